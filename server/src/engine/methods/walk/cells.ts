// A state of the path machine is a string with one cell for each slot, then one for each vertex of the left
// boundary, then the number of closed cycles.
import { range } from "../../../algebra/integers";
import type { StateDescription, VertexState } from "../counter";
import type { Sweep } from "../../graph/sweep";

export const EMPTY = 0;
export const FULL = 1;
/** An open cell is END or START plus twice the cell at the path's other end. Undirected paths have two ENDs. */
export const END = 2;
export const START = 3;

export const kindOf = (cell: number): number => (cell < END ? cell : END + (cell & 1));
export const mateOf = (cell: number): number => (cell >> 1) - 1;
export const open = (kind: number, mate: number): number => kind + 2 * mate;

export function cellsOf(state: string): number[] {
  const cells = new Array<number>(state.length);
  for (let i = 0; i < state.length; i++) cells[i] = state.charCodeAt(i);
  return cells;
}

export const stateOf = (cells: readonly number[]): string => String.fromCharCode(...cells);

export const closedCycles = (state: string): number => state.charCodeAt(state.length - 1);

export const withoutCycles = (state: string): string =>
  closedCycles(state) === 0 ? state : stateOf(cellsOf(state).with(-1, 0));

/** The kinds of the frontier's cells, as a number in base 4. */
export function patternOf(state: string, { width }: Sweep): number {
  let pattern = 0;
  for (let i = width - 1; i >= 0; i--) pattern = 4 * pattern + kindOf(state.charCodeAt(i));
  return pattern;
}

/** The state in which the arcs that wrap around have given the frontier these kinds. */
export function wrapped(pattern: number, { width, slots }: Sweep, directed: boolean): string {
  const cells = new Array<number>(slots + width + 1).fill(EMPTY);
  for (let i = 0; i < width; i++, pattern = Math.floor(pattern / 4)) {
    const kind = pattern % 4;
    cells[i] = kind < END ? kind : open(kind, slots + i);
    cells[slots + i] = kind < END ? kind : open(directed ? kind ^ 1 : kind, i);
  }
  return stateOf(cells);
}

/** The number of cycles once the frontier is glued to the left boundary; undefined if the two do not fit. */
export function gluedCycles(
  state: string,
  { width, slots, rows }: Sweep,
  twist: number,
  directed: boolean,
): number | undefined {
  const glue: number[] = [];
  for (let i = 0; i < width; i++) {
    const left = slots + i - (i % rows) + ((i + rows - twist) % rows);
    const kind = kindOf(state.charCodeAt(i));
    if (kindOf(state.charCodeAt(left)) !== (directed && kind >= END ? kind ^ 1 : kind))
      return undefined;
    [glue[i], glue[left]] = [left, i];
  }
  const seen = new Set<number>();
  let cycles = closedCycles(state);
  for (let i = 0; i < width; i++) {
    if (state.charCodeAt(i) < END || seen.has(i)) continue;
    cycles++;
    for (let at = i; !seen.has(at); at = glue[mateOf(state.charCodeAt(at))])
      seen.add(at).add(mateOf(state.charCodeAt(at)));
  }
  return cycles;
}

export function describeCells(state: string, { width, slots }: Sweep): StateDescription {
  const vertices = range(2 * width).map((i): VertexState => {
    const cell = state.charCodeAt(i < width ? i : i - width + slots);
    const mate = mateOf(cell);
    if (cell < END) return { kind: cell === FULL ? "full" : "empty" };
    return {
      kind: kindOf(cell) === END ? "end" : "start",
      mate: mate < slots ? mate : mate - slots + width,
    };
  });
  return { vertices, cycles: closedCycles(state) };
}
