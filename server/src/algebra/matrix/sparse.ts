// Sparse matrices over Z[ζ]: building them, reading them, and cutting them into blocks.
import { Cyclotomic, type Element } from "../cyclotomic";
import { bitsOf, range } from "../integers";
import { norm } from "../polynomial";

/** Where a matrix has cells, by rows. Transfer matrices have few distinct entries, so cells point into a table. */
export interface Pattern {
  /** For each row, the index after its last cell. */
  readonly ends: Int32Array;
  /** For each cell, its column and then the index of its entry. */
  readonly cells: Int32Array;
}

/** A matrix over Z[ζ]. */
export interface SparseMatrix extends Pattern {
  readonly ring: Cyclotomic;
  readonly entries: readonly Element[];
}

/** Collects cells in any order. Cells at one place add up. */
export class MatrixBuilder {
  /** Row, column and index of the entry, for one cell after another. */
  private triples = new Int32Array(3 * 16);
  private used = 0;
  private readonly entries: Element[] = [];
  private readonly indices = new Map<string | bigint, number>();

  constructor(private readonly ring: Cyclotomic) {}

  add(row: number, column: number, entry: Element): void {
    const index = this.indexOf(entry);
    if (index !== undefined) this.addIndexed(row, column, index);
  }

  /** For an entry that many cells hold, whose index is then looked up once. */
  addIndexed(row: number, column: number, index: number): void {
    if (this.used === this.triples.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.triples);
      this.triples = larger;
    }
    this.triples[this.used++] = row;
    this.triples[this.used++] = column;
    this.triples[this.used++] = index;
  }

  /** Undefined for 0, which needs no cell. */
  indexOf(entry: Element): number | undefined {
    if (entry.every((c) => c === 0n)) return undefined;
    const key = entry.length === 1 ? entry[0] : entry.join();
    let index = this.indices.get(key);
    if (index === undefined) {
      index = this.entries.length;
      this.entries.push(entry);
      this.indices.set(key, index);
    }
    return index;
  }

  build(rows: number): SparseMatrix {
    const triples = this.triples.subarray(0, this.used);
    const ends = new Int32Array(rows);
    const cells = new Int32Array((2 * triples.length) / 3);
    // A counting sort: `ends` first holds where each row begins, and moves on as its cells are placed.
    for (let k = 0; k < triples.length; k += 3) {
      const nextRow = triples[k] + 1;
      if (nextRow < rows) ends[nextRow]++;
    }
    for (let row = 1; row < rows; row++) ends[row] += ends[row - 1];
    for (let k = 0; k < triples.length; k += 3) {
      const at = 2 * ends[triples[k]]++;
      cells[at] = triples[k + 1];
      cells[at + 1] = triples[k + 2];
    }
    return { ring: this.ring, ends, cells, entries: this.entries };
  }
}

/** The index of a row's first cell. */
export const rowStart = ({ ends }: Pattern, row: number): number => (row === 0 ? 0 : ends[row - 1]);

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
export const rowSumBits = (matrix: SparseMatrix): number => bitsOf(greatestRowSum(matrix));

const rowSums = new WeakMap<SparseMatrix, bigint>();

/** Of the entries' sizes. */
export function greatestRowSum(matrix: SparseMatrix): bigint {
  const known = rowSums.get(matrix);
  if (known !== undefined) return known;
  const sizes = matrix.entries.map(norm);
  let greatest = 0n;
  matrix.ends.forEach((end, row) => {
    let total = 0n;
    for (let k = rowStart(matrix, row); k < end; k++) total += sizes[matrix.cells[2 * k + 1]];
    if (total > greatest) greatest = total;
  });
  rowSums.set(matrix, greatest);
  return greatest;
}

/** The same matrix with one cell at each place. */
export function withCellsAdded(matrix: SparseMatrix): SparseMatrix {
  if (!hasCellsAtOnePlace(matrix)) return matrix;
  const builder = new MatrixBuilder(matrix.ring);
  for (let row = 0; row < matrix.ends.length; row++) {
    const sums = new Map<number, Element>();
    forEachInRow(matrix, row, (column, entry) => {
      sums.set(column, sums.get(column)?.map((c, t) => c + entry[t]) ?? entry);
    });
    for (const [column, sum] of sums) builder.add(row, column, sum);
  }
  return builder.build(matrix.ends.length);
}

function hasCellsAtOnePlace(matrix: SparseMatrix): boolean {
  const latestRow = new Int32Array(matrix.ends.length).fill(-1);
  return matrix.ends.some((end, row) => {
    for (let k = rowStart(matrix, row); k < end; k++) {
      const column = matrix.cells[2 * k];
      if (latestRow[column] === row) return true;
      latestRow[column] = row;
    }
    return false;
  });
}

/** The same matrix with only some of its rows. The others are empty. */
export function withRows(matrix: SparseMatrix, isKept: (row: number) => boolean): SparseMatrix {
  const cells = new Int32Array(matrix.cells.length);
  let count = 0;
  const ends = matrix.ends.map((end, row) => {
    if (!isKept(row)) return count;
    const start = rowStart(matrix, row);
    cells.set(matrix.cells.subarray(2 * start, 2 * end), 2 * count);
    count += end - start;
    return count;
  });
  return { ...matrix, ends, cells: cells.subarray(0, 2 * count) };
}

/** Of a square matrix. */
export function transposed(matrix: SparseMatrix): SparseMatrix {
  const size = matrix.ends.length;
  // A counting sort, as in `build`.
  const ends = new Int32Array(size + 1);
  for (let at = 0; at < matrix.cells.length; at += 2) ends[matrix.cells[at] + 1]++;
  for (let row = 1; row < size; row++) ends[row] += ends[row - 1];
  const cells = new Int32Array(matrix.cells.length);
  matrix.ends.forEach((end, row) => {
    for (let k = rowStart(matrix, row); k < end; k++) {
      const at = 2 * ends[matrix.cells[2 * k]]++;
      cells[at] = row;
      cells[at + 1] = matrix.cells[2 * k + 1];
    }
  });
  return { ...matrix, ends: ends.subarray(0, size), cells };
}

/**
 * Whether each cell of `a` is in `b` too, at the images of its row and column. If both have as many cells, and
 * `image` is a permutation, then b is a renumbered. They must share their entries, and have one cell at a place.
 */
export function isFoundIn(a: SparseMatrix, b: SparseMatrix, image: readonly number[]): boolean {
  const entryAt = new Int32Array(image.length);
  const latestRow = new Int32Array(image.length).fill(-1);
  return image.every((other, row) => {
    for (let k = rowStart(b, other); k < b.ends[other]; k++) {
      latestRow[b.cells[2 * k]] = row;
      entryAt[b.cells[2 * k]] = b.cells[2 * k + 1];
    }
    for (let k = rowStart(a, row); k < a.ends[row]; k++) {
      const column = image[a.cells[2 * k]];
      if (latestRow[column] !== row || entryAt[column] !== a.cells[2 * k + 1]) return false;
    }
    return true;
  });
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
  const sorted = kept.toSorted((a, b) => length(a) - length(b) || a - b);
  const position = new Map(sorted.map((row, i) => [row, i]));
  const entries: Element[] = [];
  const newIndices = new Map<number, number>();
  const cells: number[] = [];
  const ends = Int32Array.from(sorted, (row) => {
    for (let k = rowStart(matrix, row); k < matrix.ends[row]; k++) {
      const column = position.get(matrix.cells[2 * k]);
      if (column === undefined) continue;
      const index = matrix.cells[2 * k + 1];
      const newIndex = newIndices.get(index) ?? entries.length;
      if (newIndex === entries.length) {
        newIndices.set(index, newIndex);
        entries.push(matrix.entries[index]);
      }
      cells.push(column, newIndex);
    }
    return cells.length / 2;
  });
  return { ring: matrix.ring, ends, cells: new Int32Array(cells), entries };
}

/** The strongly connected components that hold a cycle (Tarjan). Only they add to the trace of a power. */
export function cyclicComponents(matrix: Pattern): number[][] {
  const { ends, cells } = matrix;
  const size = ends.length;
  // When the search entered each row, and the earliest open row that it is known to reach.
  const entered = new Int32Array(size);
  const earliest = new Int32Array(size);
  const closed = size + 1;
  const nextCell = ends.map((_, row) => rowStart(matrix, row));
  const components: number[][] = [];
  const open: number[] = [];
  const path: number[] = [];
  let clock = 0;

  const enter = (row: number): void => {
    clock++;
    entered[row] = clock;
    earliest[row] = clock;
    open.push(row);
    path.push(row);
  };
  const follow = (row: number): void => {
    const column = cells[2 * nextCell[row]];
    if (entered[column] === 0) return enter(column);
    earliest[row] = Math.min(earliest[row], earliest[column]);
    nextCell[row]++;
  };
  const leave = (row: number): void => {
    path.pop();
    if (earliest[row] < entered[row]) return;
    const component = open.splice(open.lastIndexOf(row));
    for (const member of component) earliest[member] = closed;
    if (component.length > 1 || hasLoop(matrix, row)) components.push(component);
  };

  for (let root = 0; root < size; root++) {
    if (entered[root] === 0) enter(root);
    while (path.length > 0) {
      const row = path[path.length - 1];
      if (nextCell[row] < ends[row]) follow(row);
      else leave(row);
    }
  }
  return components;
}

function hasLoop(matrix: Pattern, row: number): boolean {
  for (let k = rowStart(matrix, row); k < matrix.ends[row]; k++) {
    if (matrix.cells[2 * k] === row) return true;
  }
  return false;
}
