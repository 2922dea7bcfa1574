// Bounds on the greatest eigenvalue of a matrix without negative entries. For a positive vector x, its K-th
// power lies between the least and the greatest (Aᴷx)ᵢ/xᵢ (Collatz and Wielandt). See docs/method.md.
import { gcd, maximum } from "../integers";
import { rowStart, type Pattern } from "../matrix/sparse";

/**
 * A = M₀·M₁ ⋯ M_(layers − 1), with the rows of one factor after those of the one before. Each cell's column is
 * a row of the next factor, and for the last factor one of the first. No cell has the weight 0.
 */
export interface LayeredMatrix extends Pattern {
  readonly layers: number;
  /** The number of rows of M₀, and so of A. */
  readonly size: number;
  /** By the index in a cell. Each is in 0 … 1, and within 2^−50 of its true value, relatively. */
  readonly weights: Float64Array;
  /** No row has more cells. */
  readonly longestRow: number;
}

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

const MOST_STEPS_IN_A_ROUND = 24;
// Vectors start a round in 2^−500 … 1, and it moves them by 2^450 at most. So nothing overflows or underflows.
const FLOOR = 2 ** -500;
const BITS_IN_A_ROUND = 450;
// The steps are those of A + shift·I, which damps the eigenvalues that are almost as large but turned.
const SHIFT_SHARE = 0.25;

/** How many products by A a round may have, if any. */
export function stepsInRound({
  weights,
  layers,
  longestRow,
}: Omit<LayeredMatrix, keyof Pattern | "size">): number {
  const spread = Math.max(2 * longestRow, maximum([...weights].map((weight) => 1 / weight)));
  return Math.min(
    MOST_STEPS_IN_A_ROUND,
    Math.floor(BITS_IN_A_ROUND / (layers * Math.log2(spread))),
  );
}

/** Closes in on the spectral radius of A within some of its rows. */
export class PowerIteration {
  bounds: Bounds = { lower: 0, upper: Infinity };
  /** Not a bound. */
  estimate = 0;
  /** The cells that a round reads. */
  readonly work: number;
  private readonly steps: number;
  /** The rows of M₀ among `rows`. */
  private readonly own: Int32Array;
  private readonly start: Float64Array;
  private readonly sums: Float64Array;

  /** `rows` ascend. `vector` has a 0 for each row of the matrix, and is this object's until `release`. */
  constructor(
    private readonly matrix: LayeredMatrix,
    private readonly rows: Int32Array,
    private readonly vector: Float64Array,
  ) {
    this.steps = stepsInRound(matrix);
    this.own = rows.subarray(0, rows.findLastIndex((row) => row < matrix.size) + 1);
    this.start = new Float64Array(this.own.length).fill(1);
    this.sums = new Float64Array(this.own.length);
    const cells = rows.reduce((count, row) => count + matrix.ends[row] - rowStart(matrix, row), 0);
    this.work = this.steps * (cells + rows.length);
  }

  release(): void {
    for (const row of this.rows) this.vector[row] = 0;
  }

  round(): void {
    const { own, start, vector, steps } = this;
    const shift = SHIFT_SHARE * this.estimate;
    for (let i = 0; i < own.length; i++) vector[own[i]] = start[i];
    for (let step = 0; step < steps; step++) this.step(shift);

    let least = Infinity;
    let greatest = 0;
    let before = 0;
    let after = 0;
    for (let i = 0; i < own.length; i++) {
      const value = vector[own[i]];
      least = Math.min(least, value / start[i]);
      greatest = Math.max(greatest, value / start[i]);
      before += start[i];
      after += value;
    }
    const margin = this.roundingError();
    this.bounds = {
      lower: Math.max(this.bounds.lower, least ** (1 / steps) * (1 - margin) - shift),
      upper: Math.min(this.bounds.upper, greatest ** (1 / steps) * (1 + margin) - shift),
    };
    this.estimate = Math.max(0, (after / before) ** (1 / steps) - shift);
    for (let i = 0; i < own.length; i++) start[i] = Math.max(FLOOR, vector[own[i]] / (after || 1));
  }

  /** Nothing is subtracted, so each sum, product and weight adds at most 2^−50 to a step's relative error. */
  private roundingError(): number {
    const { layers, longestRow } = this.matrix;
    const forRootAndShift = 1024;
    return (layers * (longestRow + 2) + forRootAndShift) * 2 ** -50;
  }

  private step(shift: number): void {
    const { rows, own, sums, vector } = this;
    const { ends, cells, weights } = this.matrix;
    // The later factors come first, and M₀ must not overwrite what it may still read.
    for (let i = rows.length - 1; i >= 0; i--) {
      const row = rows[i];
      const end = 2 * ends[row];
      let sum = 0;
      for (let at = row === 0 ? 0 : 2 * ends[row - 1]; at < end; at += 2) {
        sum += weights[cells[at + 1]] * vector[cells[at]];
      }
      if (i < own.length) sums[i] = sum;
      else vector[row] = sum;
    }
    for (let i = 0; i < own.length; i++) vector[own[i]] = sums[i] + shift * vector[own[i]];
  }
}

/** Whether A has closed walks of every large length in a strongly connected component of its layers. */
export function isAperiodic(matrix: LayeredMatrix, component: Int32Array): boolean {
  const { ends, cells, layers } = matrix;
  // Counted from 1, with 0 outside of the component and −1 until the search arrives.
  const depths = new Int32Array(ends.length);
  for (const row of component) depths[row] = -1;
  const queue = new Int32Array(component.length);
  queue[0] = component[0];
  depths[component[0]] = 1;
  let queued = 1;
  // The period is the gcd of what each cell's step misses the depths by.
  let period = 0;
  for (let i = 0; i < queued && period !== layers; i++) {
    const row = queue[i];
    for (let k = rowStart(matrix, row); k < ends[row]; k++) {
      const next = cells[2 * k];
      if (depths[next] < 0) {
        depths[next] = depths[row] + 1;
        queue[queued++] = next;
      }
      const miss = depths[next] === 0 ? 0 : depths[row] + 1 - depths[next];
      if (miss !== 0) period = Number(gcd(BigInt(period), BigInt(miss)));
    }
  }
  return period === layers;
}
