import { Cyclotomic, type Element } from "../cyclotomic";
import { bitsOf, range } from "../integers";
import { norm } from "../polynomial";

/** A matrix over Z[ζ] by rows. Transfer matrices have few distinct entries, so cells point into a table. */
export interface SparseMatrix {
  readonly ring: Cyclotomic;
  /** For each row, the index after its last cell. */
  readonly ends: Int32Array;
  /** For each cell, its column and then the index of its entry. */
  readonly cells: Int32Array;
  readonly entries: readonly Element[];
}

/** Collects cells in any order. Cells at one place add up. */
export class MatrixBuilder {
  private readonly triples: number[] = [];
  private readonly entries: Element[] = [];
  private readonly indices = new Map<string | bigint, number>();

  constructor(private readonly ring: Cyclotomic) {}

  add(row: number, column: number, entry: Element): void {
    if (entry.every((c) => c === 0n)) return;
    const key = entry.length === 1 ? entry[0] : entry.join();
    let index = this.indices.get(key);
    if (index === undefined) this.indices.set(key, (index = this.entries.push(entry) - 1));
    this.triples.push(row, column, index);
  }

  build(rows: number): SparseMatrix {
    const { triples } = this;
    const ends = new Int32Array(rows);
    const cells = new Int32Array((2 * triples.length) / 3);
    for (let k = 0; k < triples.length; k += 3) if (triples[k] + 1 < rows) ends[triples[k] + 1]++;
    for (let row = 1; row < rows; row++) ends[row] += ends[row - 1];
    for (let k = 0; k < triples.length; k += 3) {
      const at = 2 * ends[triples[k]]++;
      cells[at] = triples[k + 1];
      cells[at + 1] = triples[k + 2];
    }
    return { ring: this.ring, ends, cells, entries: this.entries };
  }
}

export const rowStart = ({ ends }: SparseMatrix, row: number): number =>
  row === 0 ? 0 : ends[row - 1];

export function forEachInRow(
  matrix: SparseMatrix,
  row: number,
  visit: (column: number, entry: Element) => void,
): void {
  const { ends, cells, entries } = matrix;
  for (let k = rowStart(matrix, row); k < ends[row]; k++)
    visit(cells[2 * k], entries[cells[2 * k + 1]]);
}

/** Every row's entries sum to less than 2^this in size, and so does every eigenvalue. */
export function rowSumBits(matrix: SparseMatrix): number {
  const sizes = matrix.entries.map(norm);
  let greatest = 0n;
  matrix.ends.forEach((end, row) => {
    let total = 0n;
    for (let k = rowStart(matrix, row); k < end; k++) total += sizes[matrix.cells[2 * k + 1]];
    if (total > greatest) greatest = total;
  });
  return bitsOf(greatest);
}

const integerForms = new WeakMap<SparseMatrix, SparseMatrix>();

/** Replaces each entry by the rank × rank integer matrix that multiplies by it. */
export function overIntegers(matrix: SparseMatrix): SparseMatrix {
  const { ring } = matrix;
  const { rank } = ring;
  const known = rank === 1 ? matrix : integerForms.get(matrix);
  if (known) return known;
  const builder = new MatrixBuilder(new Cyclotomic(1));
  const multiples = new Map(
    matrix.entries.map((entry) => [entry, range(rank).map((t) => ring.rotated(entry, t))]),
  );
  for (let row = 0; row < matrix.ends.length; row++) {
    forEachInRow(matrix, row, (column, entry) => {
      multiples.get(entry)?.forEach((multiple, t) => {
        multiple.forEach((value, s) => builder.add(row * rank + s, column * rank + t, [value]));
      });
    });
  }
  const form = builder.build(matrix.ends.length * rank);
  integerForms.set(matrix, form);
  return form;
}

/** The rows and columns at `kept`, with rows of equal length together, which spares the kernel mispredicted branches. */
export function principalSubmatrix(matrix: SparseMatrix, kept: readonly number[]): SparseMatrix {
  const length = (row: number): number => matrix.ends[row] - rowStart(matrix, row);
  const position = new Map(
    kept.toSorted((a, b) => length(a) - length(b) || a - b).map((row, i) => [row, i]),
  );
  const builder = new MatrixBuilder(matrix.ring);
  for (const [row, i] of position) {
    forEachInRow(matrix, row, (column, entry) => {
      const j = position.get(column);
      if (j !== undefined) builder.add(i, j, entry);
    });
  }
  return builder.build(kept.length);
}

/** The strongly connected components that hold a cycle (Tarjan). Only they add to the trace of a power. */
export function cyclicComponents(matrix: SparseMatrix): number[][] {
  const { ends, cells } = matrix;
  const size = ends.length;
  const done = size + 1;
  const entered = new Int32Array(size);
  const low = new Int32Array(size);
  const next = range(size).map((row) => rowStart(matrix, row));
  const components: number[][] = [];
  const open: number[] = [];
  const path: number[] = [];
  let clock = 0;
  const enter = (row: number): void => {
    entered[row] = low[row] = ++clock;
    open.push(row);
    path.push(row);
  };
  for (let root = 0; root < size; root++) {
    if (!entered[root]) enter(root);
    while (path.length > 0) {
      const row = path[path.length - 1];
      if (next[row] < ends[row]) {
        const column = cells[2 * next[row]];
        if (!entered[column]) enter(column);
        else [low[row], next[row]] = [Math.min(low[row], low[column]), next[row] + 1];
        continue;
      }
      path.pop();
      if (low[row] < entered[row]) continue;
      const component = open.splice(open.lastIndexOf(row));
      for (const member of component) low[member] = done;
      let cyclic = component.length > 1;
      forEachInRow(matrix, row, (column) => (cyclic ||= column === row));
      if (cyclic) components.push(component);
    }
  }
  return components;
}
