// The small factor of a characteristic polynomial that one vector cannot see.
import { abs, range, sum } from "../integers";
import { LANES } from "../kernel/kernel";
import { Lift } from "../lift";
import { primes } from "../primes";
import { expand, nextTerm } from "../series/fraction";
import { LaneMatrix } from "./lanes";
import { forEachInRow, type SparseMatrix } from "./sparse";

/** Up to this degree, traces cost less than a vector for each further invariant factor. */
export const mostLeftOver = ({ ring, ends }: SparseMatrix): number => (ring.rank === 1 ? Math.min(64, Math.floor(ends.length / 8)) : 0);

/** det(1 − xB) / factor, where the factor is known to divide it. Both keep a zero at the end for each zero eigenvalue. */
export function leftOver(matrix: SparseMatrix, factor: readonly bigint[], onStep?: () => void): bigint[] {
  const count = matrix.ends.length + 1 - factor.length, traces = [0n, ...exactTraces(matrix, count, onStep)], start = [1n];
  // Newton's identities give the determinant's first coefficients.
  for (let k = 1; k <= count; k++) start.push(nextTerm(traces, start) / BigInt(k));
  return expand({ numerator: start, denominator: factor }, count + 1);
}

/** Of B, B², … B^count. */
function exactTraces(matrix: SparseMatrix, count: number, onStep?: () => void): bigint[] {
  const lift = new Lift(count), bound = traceBound(matrix, count);
  for (const stream = primes(matrix.ring.order); lift.modulus <= 4n * bound; ) {
    const [embedding] = matrix.ring.embeddings(stream.next().value);
    lift.add(new LaneMatrix(matrix, range(LANES).map(() => embedding), onStep).traces(count), embedding.prime);
  }
  return lift.values;
}

/** No trace is greater in size than the sum of all entries of the same power of |B|. */
function traceBound(matrix: SparseMatrix, count: number): bigint {
  let rowSums = range(matrix.ends.length).map(() => 1n), bound = 0n;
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
