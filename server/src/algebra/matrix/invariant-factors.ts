import { multiplyMod, reciprocalMod, remainderMod, type Residues } from "../modular";
import type { LaneMatrix, LaneVector } from "./lanes";

/** A cyclic subspace: its generator v, a probe u that tells its vectors apart, and its polynomial in each lane. */
interface Link {
  readonly u: LaneVector;
  readonly v: LaneVector;
  /** Constant term 1, so reversed. */
  readonly recurrences: readonly Residues[];
  readonly terms: readonly Residues[];
  reciprocals?: readonly Residues[];
}

export interface Chain {
  /** For each lane, its invariant factors (reversed, the largest first), or undefined if the lane was unlucky. */
  readonly factors: (Residues[] | undefined)[];
  /** The integer vectors from which the subspaces were made. */
  readonly generators: readonly Float64Array[];
}

/**
 * The first `depth` invariant factors of a matrix modulo each lane's prime, by Wiedemann's method: split off a
 * cyclic subspace, project a new vector into its complement, and repeat. `expected` guesses their degrees.
 * It stops early once no more than `spare` dimensions are left.
 *
 * Each subspace is checked to be invisible to the earlier probes, so they are independent. Hence in a lucky lane
 * the factors multiply to the characteristic polynomial on the space that the generators span.
 */
export function invariantFactors(
  matrix: LaneMatrix,
  random: () => Float64Array,
  depth: number,
  spare: number,
): Chain {
  const links: Link[] = [];
  const generators: Float64Array[] = [];
  let lucky = matrix.primes.map(() => true);
  for (
    let left = matrix.size, most = left;
    left > spare && links.length < depth && lucky.includes(true);
  ) {
    generators.push(random());
    const u = matrix.vector(random());
    const v = matrix.vector(generators[links.length]);
    for (const link of links) projectAway(matrix, v, link, lucky);
    const found = matrix.recurrences(u, v, Math.min(left, most));
    const recurrences = found.map(({ recurrence }) => recurrence);
    most = Math.max(...recurrences.map(({ length }, lane) => (lucky[lane] ? length - 1 : 0)));
    lucky = lucky.map((was, lane) => was && most > 0 && recurrences[lane].length - 1 === most);
    if (links.length > 0)
      lucky = independent(matrix, v, recurrences, links).map((is, lane) => is && lucky[lane]);
    links.push({ u, v, recurrences, terms: found.map(({ terms }) => terms) });
    left -= most;
  }
  return {
    factors: lucky.map((is, lane) =>
      is ? links.map((link) => link.recurrences[lane]) : undefined,
    ),
    generators,
  };
}

/** Subtracts from v the vector h(B)·link.v that the link's probe cannot tell from it. */
function projectAway(
  matrix: LaneMatrix,
  v: LaneVector,
  link: Link,
  lucky: readonly boolean[],
): void {
  const order = link.recurrences[lucky.indexOf(true)].length - 1;
  const none = new Float64Array(0);
  // Σ terms[t]·x^(−t−1) is this over the link's polynomial, and applying h(B) multiplies it by h.
  const numerator = (terms: Residues, lane: number): Residues =>
    multiplyMod(terms, link.recurrences[lane], matrix.primes[lane], order).reverse();
  const monic = link.recurrences.map((recurrence) => recurrence.toReversed());
  const reciprocals = (link.reciprocals ??= matrix.primes.map((q, lane) =>
    lucky[lane] ? reciprocalMod(numerator(link.terms[lane], lane), monic[lane], q) : none,
  ));
  const [seen] = matrix.sequences([link.u], v, order);
  const multipliers = matrix.primes.map((q, lane) =>
    lucky[lane]
      ? remainderMod(multiplyMod(numerator(seen[lane], lane), reciprocals[lane], q), monic[lane], q)
      : none,
  );
  matrix.addMultiple(
    v,
    matrix.apply(multipliers, link.v),
    matrix.primes.map(() => -1),
  );
}

/** In each lane, whether every earlier probe vanishes on all of v, Bv, B²v, … */
function independent(
  matrix: LaneMatrix,
  v: LaneVector,
  recurrences: readonly Residues[],
  links: readonly Link[],
): boolean[] {
  const order = Math.max(...recurrences.map(({ length }) => length - 1));
  const seen = matrix.sequences(
    links.map(({ u }) => u),
    v,
    order,
  );
  const rest = matrix.apply(
    recurrences.map((recurrence) => recurrence.toReversed()),
    v,
  );
  return recurrences.map(
    (_, lane) =>
      matrix.isZero(rest, lane) && seen.every((lanes) => lanes[lane].every((x) => x === 0)),
  );
}
