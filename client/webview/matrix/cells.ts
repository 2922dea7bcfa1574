// Finds and writes the entries of a sparse matrix picture.
import type { MatrixPicture, VectorEntry } from "../../../server/src/lsp/protocol";
import { entryText } from "../../../server/src/report/matrices";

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

const MOST_CELL_CHARACTERS = 8;

/** Short enough for a cell. */
export function cellText(value: VectorEntry): string {
  const text = entryText(value).replaceAll(" ", "");
  return text.length > MOST_CELL_CHARACTERS ? `${text.slice(0, MOST_CELL_CHARACTERS - 2)}…` : text;
}

export interface NamedVector {
  readonly name: string;
  readonly values: readonly VectorEntry[];
}

/** The rows that end a walk, and at last the column that starts it. */
export function vectorsOf({ reading }: MatrixPicture): NamedVector[] {
  if (reading.kind === "paper")
    return [
      { name: "β", values: reading.beta },
      { name: `T̄(${2 * reading.reach})`, values: reading.initial },
    ];
  if (reading.kind !== "walk") return [];
  const twists = Object.entries(reading.ends);
  const ends = twists.flatMap(([twist, moments]) =>
    moments.map((values, j) => {
      const name = ["β", moments.length > 1 && `j=${j}`, twists.length > 1 && `τ=${twist}`];
      return { name: name.filter(Boolean).join(", "), values };
    }),
  );
  return [...ends, { name: "v", values: reading.start }];
}
