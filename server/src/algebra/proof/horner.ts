// Decides P(B)·v = 0 over the integers. Horner's rule keeps the numbers about as small as P's coefficients.
import type { Element } from "../cyclotomic";
import { bitsOf, range } from "../integers";
import { DIGIT_BITS } from "../kernel/limb-program";
import { LimbMachine } from "../kernel/limbs";
import { forEachInRow, overIntegers, type SparseMatrix } from "../matrix/sparse";
import { height } from "../polynomial";

export type Vector = readonly bigint[];

/** The claim that P(B)·start = 0, for a square B over Z[ζ] and a vector of integers. */
export interface Annihilation {
  readonly matrix: SparseMatrix;
  /** P's coefficients, from the highest power down. */
  readonly polynomial: readonly Element[];
  readonly start: Vector;
  /** Rows to read on the way. Only for a matrix over the integers. */
  readonly ends?: readonly Vector[];
}

/** Horner's last vector, and what each end read from the vectors before it. */
interface Outcome {
  readonly isZero: boolean;
  readonly readings: bigint[][];
}

// The kernel multiplies digit by digit, which bigints beat once the entries are longer than this.
const MOST_KERNEL_ENTRY_BITS = 8 * DIGIT_BITS;

/**
 * Undefined if the claim is false. Otherwise β·x₀ … β·x_(d−1) for each end β, where d is P's degree,
 * x₀ = p₀·start and xⱼ = B·xⱼ₋₁ + pⱼ·start.
 */
export function checkAnnihilation(
  claim: Annihilation,
  onStep?: () => void,
): bigint[][] | undefined {
  const suitsKernel = bitsOf(height(claim.matrix.entries.flat())) <= MOST_KERNEL_ENTRY_BITS;
  const { isZero, readings } = suitsKernel ? inKernel(claim, onStep) : inBigints(claim, onStep);
  return isZero ? readings.map((values) => values.slice(1)) : undefined;
}

function inBigints(claim: Annihilation, onStep?: () => void): Outcome {
  const { polynomial, start, ends = [] } = claim;
  const { rank } = claim.matrix.ring;
  const matrix = overIntegers(claim.matrix);
  const readings = ends.map((): bigint[] => []);
  let vector = range(matrix.ends.length).map(() => 0n);
  for (const coefficient of polynomial) {
    ends.forEach((end, i) => readings[i].push(dot(end, vector)));
    vector = vector.map((_, row, before) => {
      let total = start[Math.floor(row / rank)] * coefficient[row % rank];
      forEachInRow(matrix, row, (column, [entry]) => (total += entry * before[column]));
      return total;
    });
    onStep?.();
  }
  return { isZero: vector.every((value) => value === 0n), readings };
}

const dot = (a: Vector, b: Vector): bigint =>
  a.reduce((total, value, i) => total + value * b[i], 0n);

/** The same steps as `inBigints`. */
function inKernel(claim: Annihilation, onStep?: () => void): Outcome {
  const { matrix, polynomial, start, ends = [] } = claim;
  const { rank } = matrix.ring;
  const machine = new LimbMachine({ matrix: overIntegers(matrix), start, rank, ends });
  const readings = ends.map((): bigint[] => []);
  for (const coefficient of polynomial) {
    machine.step(coefficient);
    readings.forEach((values, i) => values.push(machine.reading(i)));
    onStep?.();
  }
  return { isZero: machine.isZero(), readings };
}
