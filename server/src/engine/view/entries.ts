import { overPower, plus, rationalText, type Rational } from "../../algebra/rational";
import type { Transfer } from "./transfer";
import type { EntryPicture, MatrixPicture, StateDescription } from "./shapes";

const MOST_ROUTES = 4;

export type Cells = Pick<MatrixPicture, "rowOf" | "columnOf" | "valueOf" | "values">;

/** Entries at one place add up, and zeros are left out. The result is in reading order. */
export function collectCells(
  fill: (add: (row: number, column: number, value: Rational) => void) => void,
): Cells {
  const stride = 2 ** 24;
  const sums = new Map<number, Rational>();
  const indices = new Map<string, number>();
  fill((row, column, value) => {
    const earlier = sums.get(row * stride + column);
    sums.set(row * stride + column, earlier ? plus(earlier, value) : value);
  });
  const cells = [...sums].filter(([, { top }]) => top !== 0n).sort((a, b) => a[0] - b[0]);
  const valueOf = cells.map(([, value]) => {
    const text = rationalText(value);
    return indices.get(text) ?? indices.set(text, indices.size).size - 1;
  });
  return {
    rowOf: cells.map(([at]) => Math.floor(at / stride)),
    columnOf: cells.map(([at]) => at % stride),
    valueOf,
    values: [...indices.keys()],
  };
}

/**
 * Marks are bits, the newest vertex first, as in the paper. A path state is its left boundary, a bar and its frontier,
 * oldest first: a path runs from a capital letter to the same small one.
 */
export function stateLabel(
  { vertices, cycles }: StateDescription,
  { width }: { width: number },
  undirected: boolean,
): string {
  const suffix = cycles > 0 ? ` +${cycles}` : "";
  if (width === 0) return `∅${suffix}`;
  if (vertices.length === width)
    return vertices
      .map(({ kind }) => (kind === "full" ? 1 : 0))
      .reverse()
      .join("");
  const letters = new Map<number, string>();
  const symbol = (i: number): string => {
    const vertex = vertices[i];
    if (!("mate" in vertex)) return vertex.kind === "full" ? "●" : "○";
    const letter = letters.get(vertex.mate) ?? String.fromCharCode(97 + letters.size);
    if (!letters.has(vertex.mate)) letters.set(i, letter);
    return vertex.kind === "start" && !undirected ? letter.toUpperCase() : letter;
  };
  const side = (first: number): string =>
    Array.from({ length: width }, (_, i) => symbol(first + i)).join("");
  return `${side(width)}|${side(0)}${suffix}`;
}

export function stepPicture(
  transfer: Transfer,
  from: number,
  to: number,
  scale: { unit: bigint; units: number; undirected: boolean },
): EntryPicture {
  const { rows, width } = transfer.sweep;
  const found: EntryPicture["routes"] = [];
  const routes = found;
  const states = { before: transfer.describe(from), after: transfer.describe(to) };
  return {
    rows,
    span: width / rows,
    undirected: scale.undirected,
    ...states,
    routes,
    hasMoreRoutes: found.length > MOST_ROUTES,
  };
}
