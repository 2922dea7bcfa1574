import type { MatrixPicture } from "../../../server/src/lsp/protocol";

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface GridProps {
  readonly picture: MatrixPicture;
  readonly chosen: Cell;
  readonly choose: (cell: Cell) => void;
}

/** The index of the first entry that is not before a cell in reading order. */
export function entryFrom({ rowOf, columnOf }: MatrixPicture, { row, column }: Cell): number {
  let low = 0;
  let high = rowOf.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rowOf[middle] - row || columnOf[middle] - column) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function entryAt({ rowOf, columnOf }: MatrixPicture, index: number): Cell {
  const k = Math.max(0, Math.min(rowOf.length - 1, index));
  return { row: rowOf[k] ?? 0, column: columnOf[k] ?? 0 };
}

export function valueAt(picture: MatrixPicture, cell: Cell): string {
  const k = entryFrom(picture, cell);
  return picture.rowOf[k] === cell.row && picture.columnOf[k] === cell.column
    ? picture.values[picture.valueOf[k]]
    : "0";
}

/** Short enough for a cell. */
export const cellText = (value: string): string =>
  (value.length > 7 ? `${value.slice(0, 5)}…` : value).replace("-", "−");

/** The vectors that are drawn beside the matrix: a row that ends a walk, and a column that starts it. */
export function vectorsOf({
  reading,
}: MatrixPicture): { name: string; values: readonly (string | number)[] }[] {
  if (reading.kind === "paper")
    return [
      { name: "β", values: reading.beta },
      { name: `T̄(${2 * reading.reach})`, values: reading.initial },
    ];
  if (reading.kind !== "walk") return [];
  const twists = Object.entries(reading.ends);
  const [twist, ends] = twists[0];
  const weights = reading.weights.length > 0 ? reading.weights : [1];
  const beta = reading.start.map((_, state) =>
    weights.reduce((sum, weight, j) => sum + weight * ends[j][state], 0),
  );
  return [
    { name: twists.length > 1 ? `β, τ=${twist}` : "β", values: beta },
    { name: "v", values: reading.start },
  ];
}
