import { range } from "../integers";
import { LANES } from "../kernel/kernel";
import { Lift } from "../lift";
import { trimmed } from "../polynomial";
import { primes } from "../primes";
import type { Fraction } from "../series/fraction";
import { Horner } from "./horner";
import { LaneMatrix, randomVectors } from "./lanes";
import type { SparseMatrix } from "./sparse";

/**
 * For an integer matrix made of a square A and further rows β, the sequences t ↦ β·Aᵗ·v, over one denominator Q.
 * Q is found modulo primes. Horner's rule then proves Q(A)·v = 0 exactly, and reads the numerators on its way.
 */
export function walkFractions(
  matrix: SparseMatrix,
  v: Float64Array,
  onStep?: () => void,
): Fraction[] {
  const { ring, ends } = matrix;
  const square = { ...matrix, ends: ends.subarray(0, v.length) };
  const stream = primes();
  const random = randomVectors(v.length);
  let lift = new Lift(1);
  for (;;) {
    const lanes = new LaneMatrix(
      square,
      range(LANES).flatMap(() => ring.embeddings(stream.next().value)),
      onStep,
    );
    lanes
      .recurrences(lanes.vector(random()), lanes.vector(v), lift.values.length - 1, v.length)
      .forEach(({ recurrence }, lane) => {
        if (recurrence.length > lift.values.length) lift = new Lift(recurrence.length);
        if (recurrence.length === lift.values.length) lift.add(recurrence, lanes.primes[lane]);
      });
    if (!lift.looksFinal()) continue;
    const numerators = new Horner(
      matrix,
      lift.values.map((c) => [c]),
      ends.length - v.length,
      onStep,
    ).annihilate(v);
    if (numerators)
      return numerators.map((numerator) => ({
        numerator: trimmed(numerator),
        denominator: trimmed(lift.values),
      }));
  }
}
