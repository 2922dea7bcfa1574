// The small factor of a characteristic polynomial that a few vectors do not see.
import { abs, range, sum } from "../integers";
import { LANES } from "../kernel/kernel";
import { Lift } from "../lift";
import type { Polynomial } from "../polynomial";
import { primes } from "../primes";
import { expand, nextTerm } from "../series/fraction";
import { LaneMatrix } from "./lanes";
import { forEachInRow, type SparseMatrix } from "./sparse";

/** Up to this degree, traces cost less than a vector for each further invariant factor. */
export const mostLeftOver = ({ ring, ends }: SparseMatrix): number =>
  ring.rank === 1 ? Math.min(48, Math.floor(ends.length / 8)) : 0;

/** det(1 − xB) over factors whose product is known to divide it, and which account for all but `count` eigenvalues. */
export function leftOver(
  matrix: SparseMatrix,
  factors: readonly Polynomial[],
  count: number,
  onStep?: () => void,
): bigint[] {
  const traces = [0n, ...exactTraces(matrix, count, onStep)];
  const start = [1n];
  // Newton's identities give the determinant's first coefficients.
  for (let k = 1; k <= count; k++) start.push(nextTerm(traces, start) / BigInt(k));
  return factors.reduce<bigint[]>(
    (numerator, denominator) => expand({ numerator, denominator }, count + 1),
    start,
  );
}

/** Of B, B², … B^count. */
function exactTraces(matrix: SparseMatrix, count: number, onStep?: () => void): bigint[] {
  const lift = new Lift(count);
  const bound = traceBound(matrix, count);
  for (const stream = primes(matrix.ring.order); lift.modulus <= 4n * bound;) {
    const [embedding] = matrix.ring.embeddings(stream.next().value);
    lift.add(
      new LaneMatrix(
        matrix,
        range(LANES).map(() => embedding),
        onStep,
      ).traces(count),
      embedding.prime,
    );
  }
  return lift.values;
}

/** No trace is greater in size than the sum of all entries of the same power of |B|. */
function traceBound(matrix: SparseMatrix, count: number): bigint {
  let rowSums = range(matrix.ends.length).map(() => 1n);
  let bound = 0n;
  for (let t = 0; t < count; t++) {
    rowSums = rowSums.map((_, row, before) => {
      let total = 0n;
      forEachInRow(matrix, row, (column, [entry]) => (total += abs(entry) * before[column]));
      return total;
    });
    bound += sum(rowSums);
  }
  return bound;
}
