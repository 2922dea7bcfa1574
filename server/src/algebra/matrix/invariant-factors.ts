// Wiedemann's method for the invariant factors of a matrix modulo primes. It searches, and proves nothing.
import { maximum } from "../integers";
import { multiplyMod, reciprocalMod, remainderMod, type Residues } from "../modular";
import type { LaneMatrix, LaneVector, Observation } from "./lanes";

/** In one lane: the minimal polynomial of a vector, and a probe that sees all of it. */
export interface InvariantFactor {
  /** From its leading 1 down. */
  readonly recurrence: Residues;
  readonly vector: Int32Array;
  readonly probe: Int32Array;
}

const NOTHING = new Float64Array(0);

/**
 * For each lane, its first `depth` invariant factors, the largest first; or undefined if it was unlucky.
 * Each round splits off a cyclic subspace, and moves a new random vector into its complement.
 * It stops early once no more than `spare` dimensions are left.
 */
export function invariantFactors(
  matrix: LaneMatrix,
  random: () => Int32Array,
  depth: number,
  spare: number,
): (InvariantFactor[] | undefined)[] {
  const subspaces: CyclicSubspace[] = [];
  let lucky = matrix.primes.map(() => true);
  let dimensionsLeft = matrix.size;
  let order = matrix.size;
  while (dimensionsLeft > spare && subspaces.length < depth && lucky.includes(true)) {
    const vector = matrix.vector(random());
    const probe = matrix.vector(random());
    for (const subspace of subspaces) subspace.projectAway(vector, lucky);
    const seen = matrix.recurrences(probe, vector, Math.min(dimensionsLeft, order));
    const orders = seen.map(({ recurrence }, lane) => (lucky[lane] ? recurrence.length - 1 : 0));
    order = maximum(orders);
    lucky = orders.map((own) => own > 0 && own === order);
    subspaces.push(new CyclicSubspace(matrix, vector, probe, seen));
    dimensionsLeft -= order;
  }
  return lucky.map((isLucky, lane) =>
    isLucky ? subspaces.map((subspace) => subspace.inLane(lane)) : undefined,
  );
}

/** The span of v, Bv, B²v, … in every lane, with a probe u that tells its vectors apart. */
class CyclicSubspace {
  /** In each lane, the inverse of the numerator of u·Bᵗ·v modulo the polynomial. */
  private readonly reciprocals: Residues[] = [];

  constructor(
    private readonly matrix: LaneMatrix,
    private readonly vector: LaneVector,
    private readonly probe: LaneVector,
    private readonly seen: readonly Observation[],
  ) {}

  inLane(lane: number): InvariantFactor {
    return {
      recurrence: this.seen[lane].recurrence,
      vector: this.matrix.read(this.vector, lane),
      probe: this.matrix.read(this.probe, lane),
    };
  }

  /** Subtracts from `other` the vector h(B)·v that the probe cannot tell from it. */
  projectAway(other: LaneVector, lucky: readonly boolean[]): void {
    const { matrix } = this;
    const order = this.seen[lucky.indexOf(true)].recurrence.length - 1;
    const sequences = matrix.sequences(this.probe, other, order);
    const multipliers = sequences.map((terms, lane) =>
      lucky[lane] ? this.multiplierFor(terms, lane) : NOTHING,
    );
    const minusOnes = matrix.primes.map(() => -1);
    matrix.addMultiple(other, matrix.apply(multipliers, this.vector), minusOnes);
  }

  /** The h for which the probe reads these terms from h(B)·v. */
  private multiplierFor(terms: Residues, lane: number): Residues {
    const q = this.matrix.primes[lane];
    const { recurrence, terms: ownTerms } = this.seen[lane];
    const polynomial = recurrence.toReversed();
    // Σ terms[t] / z^(t+1) is this over the polynomial, and applying h(B) multiplies it by h.
    const numerator = (sequence: Residues): Residues =>
      multiplyMod(sequence, recurrence, q, recurrence.length - 1).reverse();
    this.reciprocals[lane] ??= reciprocalMod(numerator(ownTerms), polynomial, q);
    return remainderMod(multiplyMod(numerator(terms), this.reciprocals[lane], q), polynomial, q);
  }
}
