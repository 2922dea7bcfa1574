// Finds the recurrence of a matrix's walks modulo primes, until `checkWalks` accepts it.
import { range } from "../integers";
import { LANES } from "../kernel/kernel";
import { Lift } from "../lift";
import { primes } from "../primes";
import { checkWalks, type Walks } from "../proof/walk-recurrence";
import type { Fraction } from "../series/fraction";
import { LaneMatrix, randomVectors } from "./lanes";

/**
 * For each end β, the sequence t ↦ β·Aᵗ·start. They share one denominator, the minimal polynomial of
 * `start`, so they need not be in lowest terms. `onStep` hears of each product by A.
 */
export function walkFractions(walks: Walks, onStep?: () => void): Fraction[] {
  const { matrix, start } = walks;
  const size = matrix.ends.length;
  if ([start, ...walks.ends].some(({ length }) => length !== size)) {
    throw new RangeError(`a vector does not fit a matrix of size ${size}`);
  }
  const stream = primes();
  const random = randomVectors(size);
  let lift = new Lift(1);
  for (;;) {
    const embeddings = range(LANES).flatMap(() => matrix.ring.embeddings(stream.next().value));
    const lanes = new LaneMatrix(matrix, embeddings, onStep);
    const found = lanes.recurrences(lanes.vector(random()), lanes.longVector(start), size);
    found.forEach(({ recurrence }, lane) => {
      // An unlucky prime or probe can only shorten the recurrence, so the longest one seen wins.
      if (recurrence.length > lift.values.length) lift = new Lift(recurrence.length);
      if (recurrence.length === lift.values.length) lift.add(recurrence, lanes.primes[lane]);
    });
    const fractions = lift.looksFinal() ? checkWalks(walks, lift.values, onStep) : undefined;
    if (fractions) return fractions;
  }
}
