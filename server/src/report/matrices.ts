// A matrix picture as text. The matrix view imports this too.
import type {
  Exact,
  MatrixBlock,
  MatrixPicture,
  Progression,
  Reading,
} from "../engine/view/shapes";
import { monicPieces } from "./formulas";
import { numberText, TEX, type Notation } from "./notation";

/** A larger one does not fit on any page. */
export const MOST_LATEX_STATES = 64;
const MOST_DENSE_STATES = 64;

export function denseRows({ labels, rowOf, columnOf, valueOf, values }: MatrixPicture): Exact[][] {
  const rows = labels.map(() => labels.map(() => "0"));
  rowOf.forEach((row, k) => (rows[row][columnOf[k]] = values[valueOf[k]]));
  return rows;
}

/** With rules between the blocks. */
export function matrixTex(picture: MatrixPicture): string {
  const starts = new Set(picture.blocks.map(({ start }) => start).filter(Boolean));
  const rows = denseRows(picture);
  const columns = rows.map((_, j) => (starts.has(j) ? "|c" : "c")).join("") || "c";
  const lines = rows.map(
    (row, i) =>
      (starts.has(i) ? "\\hline " : "") +
      row.map((value) => numberText({ ...TEX, digits: (digits) => digits }, value)).join(" & "),
  );
  return `\\left(\\begin{array}{${columns}}\n${lines.join(" \\\\\n")}\n\\end{array}\\right)`;
}

/** Assigns the matrix to A, and the vectors that read it to their own names. */
export function matrixGp(picture: MatrixPicture): string {
  const {
    labels: { length: size },
    rowOf,
    columnOf,
    valueOf,
    values,
    reading,
  } = picture;
  const entries = rowOf.map((row, k) => `[${row + 1},${columnOf[k] + 1},${values[valueOf[k]]}]`);
  const matrix =
    size > 1 && size <= MOST_DENSE_STATES
      ? `A = [${denseRows(picture)
          .map((row) => row.join(", "))
          .join("; ")}];`
      : `A = matrix(${size}, ${size}); foreach([${entries.join(",")}], e, A[e[1], e[2]] = e[3]);`;
  const vectors =
    reading.kind === "paper"
      ? [`beta = [${reading.beta.join(", ")}];`, `T = [${reading.initial.join(", ")}]~;`]
      : reading.kind === "walk"
        ? [
            `v = [${reading.start.join(", ")}]~;`,
            ...Object.entries(reading.ends).flatMap(([twist, ends]) =>
              ends.map((end, j) => `beta${twist}_${j} = [${end.join(", ")}];`),
            ),
          ]
        : reading.kind === "trace" && picture.rows > 1
          ? [
              `R = matrix(${size}, ${size}); r = [${reading.rotation.map((state) => state + 1).join(", ")}]; for(j = 1, #r, R[r[j], j] = 1);`,
            ]
          : [];
  return `${[matrix, ...vectors].join("\n")}\n`;
}

export const blockPolynomial = (
  notation: Notation,
  { polynomial, size }: MatrixBlock,
  most: number,
): string[] | undefined => polynomial && monicPieces(notation, polynomial, size, most);

function inN({ first, step }: Progression, firstN: number): string {
  const offset = first - step * firstN;
  const slope = step === 0 ? "" : step === 1 ? "n" : `${step}n`;
  return slope && offset !== 0
    ? `${slope} ${offset < 0 ? "−" : "+"} ${Math.abs(offset)}`
    : slope || `${offset}`;
}

/** How a count is read from the matrix, which is called `name`. */
export function readingText(
  { reading, rows }: Pick<MatrixPicture, "reading" | "rows">,
  name: string,
): string {
  if (reading.kind === "paper") {
    return `The permanent on N vertices is β·A^(N − ${2 * reading.reach})·T(${2 * reading.reach}), for N ≥ ${2 * reading.reach}. T counts the partial covers of a short lattice by class, A adds one vertex, and β counts the ways to close each class with hook arcs.`;
  }
  if (reading.kind === "determinant") {
    const factor =
      reading.factor === "1" ? "" : ", times (degree − 1)! for each vertex by the BEST theorem";
    return `This count uses a determinant, not a transfer matrix. Shown is the Laplacian for n = ${reading.n} without the row and column of vertex 0: a(${reading.n}) is its determinant${factor}. The engine gets it for every n from the Laplacian's eigenvalues.`;
  }
  return `${closedText(reading, rows, name)} Where jumps meet at small n and merge, the graph is counted directly instead.`;
}

function closedText(
  reading: Reading & { kind: "trace" | "walk" },
  rows: number,
  name: string,
): string {
  const { firstN, lines } = reading.closing;
  const [{ columns, twist }] = lines;
  const isTwisted = lines.some((line) => line.twist.first + line.twist.step > 0);
  const count =
    reading.kind === "trace"
      ? `the trace of ${isTwisted ? "R^(−τ)·" : ""}${name}^L: it adds up the walks of L steps that return to the state they left${isTwisted ? ", turned by τ rows (R turns a state by one row)" : ""}`
      : `β·${name}^L·v: v holds each way for arcs to wrap around, and β ${reading.weights.length > 0 ? "weighs each state that fits it by its cycles" : "picks the states that close it into one cycle"}`;
  if (lines.length > 1 || lines[0].copies > 1) {
    return `The graph falls into equal independent pieces, whose number depends on n mod ${lines.length}. For a piece of L columns, the count is ${count}. The pieces' counts are then combined.`;
  }
  return `With L = ${inN(columns, firstN)}${isTwisted ? ` and τ = ${inN(twist, firstN)} mod ${rows}` : ""}, a(n) is ${count}.`;
}
