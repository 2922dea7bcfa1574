import { Cyclotomic, type Element } from "../cyclotomic";
import { bitsOf, range } from "../integers";
import { arenas } from "../kernel/arena";
import { LIMB_BITS } from "../kernel/kernel";
import { norm, unpack } from "../polynomial";
import { forEachInRow, MatrixBuilder, rowSumBits, type SparseMatrix } from "./sparse";

// What Kernel.hornerStep allows for a row's weights.
const KERNEL_ROW_BITS = 20;

/**
 * Exact evaluation of P(B)·v by Horner's rule, which keeps the numbers about as small as P's coefficients.
 * The matrix may have `outputs` more rows than columns: these are read after each step and feed nothing.
 */
export class Horner {
  private readonly matrix: SparseMatrix;
  private readonly rank: number;
  private readonly fitsKernel: boolean;
  private limbs: number;

  /** `coefficients` run from the highest power down. */
  constructor(
    matrix: SparseMatrix,
    private readonly coefficients: readonly Element[],
    private readonly outputs = 0,
    private readonly onStep?: () => void,
  ) {
    this.rank = matrix.ring.rank;
    this.matrix = overIntegers(matrix);
    this.fitsKernel = rowSumBits(this.matrix) <= KERNEL_ROW_BITS;
    this.limbs = 4 * Math.ceil((bitsOf(norm(coefficients.flat())) + 40) / (4 * LIMB_BITS));
  }

  /** If P(B)·v = 0, what each output row read at each step after the first; otherwise undefined. */
  annihilate(v: ArrayLike<number>): bigint[][] | undefined {
    const start = new Float64Array(this.matrix.ends.length).map(
      (_, row) => v[Math.floor(row / this.rank)] ?? 0,
    );
    if (!this.fitsKernel) return this.inBigints(start);
    for (; ; this.limbs = 4 * Math.ceil((1.5 * this.limbs) / 4)) {
      const result = this.inLimbs(start);
      if (result !== "overflow") return result;
    }
  }

  private inLimbs(start: Float64Array): bigint[][] | undefined | "overflow" {
    const { matrix, limbs, rank } = this;
    const arena = arenas.matrices;
    const rows = matrix.ends.length;
    const size = rows - this.outputs;
    arena.clear();
    const ends = arena.storeIntegers(matrix.ends);
    const cells = arena.storeIntegers(matrix.cells);
    const v = arena.store(start);
    const cellCount = matrix.cells.length / 2;
    const addends = arena.allocate(rank * limbs);
    let x = arena.allocate(rows * limbs);
    let y = arena.allocate(rows * limbs);
    const inMemory = new Int32Array(arena.reals.buffer, cells, 2 * cellCount);
    for (let k = 0; k < cellCount; k++)
      inMemory[2 * k + 1] = Number(matrix.entries[inMemory[2 * k + 1]][0]);
    const read = range(this.outputs).map((): bigint[] => []);
    for (const coefficient of this.coefficients) {
      arena.reals.set(
        coefficient.flatMap((c) => unpack(c, LIMB_BITS, limbs).map(Number)),
        addends / 8,
      );
      if (arena.kernel.hornerStep(rows, ends, cells, limbs, x, y, v, addends, rank))
        return "overflow";
      [x, y] = [y, x];
      read.forEach((values, i) =>
        values.push(fromLimbs(arena.read(x + 8 * (size + i) * limbs, limbs))),
      );
      this.onStep?.();
    }
    // Digits are smaller than the base, so only zero digits spell zero.
    const isZero = arena.reals.subarray(x / 8, x / 8 + size * limbs).every((digit) => digit === 0);
    return isZero ? read.map((values) => values.slice(1)) : undefined;
  }

  private inBigints(start: Float64Array): bigint[][] | undefined {
    const v = Array.from(start, BigInt);
    const size = v.length - this.outputs;
    const read = range(this.outputs).map((): bigint[] => []);
    let x = v.map(() => 0n);
    for (const coefficient of this.coefficients) {
      x = v.map((entry, row) => {
        let total = entry * coefficient[row % this.rank];
        forEachInRow(this.matrix, row, (column, [weight]) => (total += weight * x[column]));
        return total;
      });
      read.forEach((values, i) => values.push(x[size + i]));
      this.onStep?.();
    }
    return x.slice(0, size).every((entry) => entry === 0n)
      ? read.map((values) => values.slice(1))
      : undefined;
  }
}

const fromLimbs = (limbs: Float64Array): bigint =>
  limbs.reduceRight((value, digit) => (value << BigInt(LIMB_BITS)) + BigInt(digit), 0n);

/** Replaces each entry by the integer matrix that multiplies by it. */
function overIntegers(matrix: SparseMatrix): SparseMatrix {
  const { ring } = matrix;
  const { rank } = ring;
  if (rank === 1) return matrix;
  const builder = new MatrixBuilder(new Cyclotomic(1));
  const blocks = new Map(
    matrix.entries.map((entry) => [entry, range(rank).map((t) => ring.rotated(entry, t))]),
  );
  for (let row = 0; row < matrix.ends.length; row++) {
    forEachInRow(matrix, row, (column, entry) =>
      blocks
        .get(entry)
        ?.forEach((image, t) =>
          image.forEach((c, s) => builder.add(row * rank + s, column * rank + t, [c])),
        ),
    );
  }
  return builder.build(matrix.ends.length * rank);
}
