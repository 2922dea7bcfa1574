// The factor of a characteristic polynomial that a certificate leaves out, from exact traces.
import { abs, range, sum } from "../integers";
import { LANES } from "../kernel/kernel";
import { LaneMatrix } from "../matrix/lanes";
import { forEachInRow, type SparseMatrix } from "../matrix/sparse";
import type { Polynomial } from "../polynomial";
import { expand, nextTerm } from "../series/fraction";
import { boundedIntegers } from "./bounded-integers";

/**
 * det(1 − xB) over `factors`, for an integer matrix B. Their product must be known to divide it, and to
 * account for all but `count` eigenvalues. The quotient is then its own first count + 1 coefficients.
 */
export function leftOverFactor(
  matrix: SparseMatrix,
  factors: readonly Polynomial[],
  count: number,
  onStep?: () => void,
): bigint[] {
  const traces = [0n, ...exactTraces(matrix, count, onStep)];
  // Newton's identities give the determinant's first coefficients.
  const determinant = [1n];
  for (let k = 1; k <= count; k++) determinant.push(nextTerm(traces, determinant) / BigInt(k));
  return factors.reduce<bigint[]>(
    (numerator, denominator) => expand({ numerator, denominator }, count + 1),
    determinant,
  );
}

/** The traces of B, B², … B^count. */
function exactTraces(matrix: SparseMatrix, count: number, onStep?: () => void): bigint[] {
  const { ring } = matrix;
  return boundedIntegers({
    length: count,
    bound: traceBound(matrix, count),
    primeClass: ring.order,
    modulo(q) {
      const [embedding] = ring.embeddings(q);
      const embeddings = range(LANES).map(() => embedding);
      return new LaneMatrix(matrix, embeddings, onStep).traces(count);
    },
  });
}

/** No trace is greater in size than the sum of all entries of the same power of |B|. */
function traceBound(matrix: SparseMatrix, count: number): bigint {
  let rowSums = range(matrix.ends.length).map(() => 1n);
  let bound = 0n;
  for (let power = 1; power <= count; power++) {
    rowSums = rowSums.map((_, row, before) => {
      let total = 0n;
      forEachInRow(matrix, row, (column, [entry]) => (total += abs(entry) * before[column]));
      return total;
    });
    bound += sum(rowSums);
  }
  return bound;
}
