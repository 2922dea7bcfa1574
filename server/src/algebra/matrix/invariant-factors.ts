// Wiedemann's method for the invariant factors of a matrix modulo primes. It searches, and proves nothing.
import { maximum } from "../integers";
import {
  gcdMod,
  multiplyMod,
  reciprocalMod,
  remainderMod,
  seriesMod,
  type Residues,
} from "../modular";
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
  // The parts of those that a new vector can still reach, and the polynomials that confine it to them.
  let reachable: CyclicSubspace[] = [];
  let confining: Residues[] | undefined;
  let lucky = matrix.primes.map(() => true);
  let dimensionsLeft = matrix.size;
  let order = matrix.size;
  while (dimensionsLeft > spare && subspaces.length < depth && lucky.includes(true)) {
    const free = matrix.vector(random());
    const vector = confining ? matrix.applied(confining, free) : free;
    const probe = matrix.vector(random());
    for (const subspace of reachable) subspace.projectAway(vector, lucky);
    const seen = matrix.recurrences(probe, vector, Math.min(dimensionsLeft, order));
    const orders = seen.map(({ recurrence }, lane) => (lucky[lane] ? recurrence.length - 1 : 0));
    order = maximum(orders);
    lucky = orders.map((own) => own > 0 && own === order);
    const latest = new CyclicSubspace(matrix, vector, probe, seen);
    subspaces.push(latest);
    reachable.push(latest);
    dimensionsLeft -= order;

    // All that is left is sent to 0 by the latest polynomial, so projections need be only that long.
    const vectorsLeft = Math.min((dimensionsLeft - spare) / order, depth - subspaces.length);
    if (order === 0 || vectorsLeft <= 1 || reachable[0].orderIn(lucky) < 2 * order) continue;
    const cofactors = subspaces[0].cofactors(latest, lucky);
    if (!latest.isPrimeTo(cofactors, lucky)) continue;
    confining = cofactors;
    reachable = reachable.map((subspace) => subspace.confinedTo(latest, lucky));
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

  orderIn(lucky: readonly boolean[]): number {
    return this.seen[lucky.indexOf(true)].recurrence.length - 1;
  }

  /** In each lane, this polynomial over that of a later subspace, constant term first. */
  cofactors(later: CyclicSubspace, lucky: readonly boolean[]): Residues[] {
    const length = this.orderIn(lucky) - later.orderIn(lucky) + 1;
    return this.matrix.primes.map((q, lane) => {
      if (!lucky[lane]) return NOTHING;
      return seriesMod(
        this.seen[lane].recurrence,
        later.seen[lane].recurrence,
        length,
        q,
      ).reverse();
    });
  }

  isPrimeTo(polynomials: readonly Residues[], lucky: readonly boolean[]): boolean {
    return this.matrix.primes.every((q, lane) => {
      const own = this.seen[lane].recurrence.toReversed();
      return !lucky[lane] || gcdMod(polynomials[lane], own, q).length === 1;
    });
  }

  /** The part of this span that the polynomial of a later subspace sends to 0. */
  confinedTo(later: CyclicSubspace, lucky: readonly boolean[]): CyclicSubspace {
    const { matrix, probe } = this;
    const vector = matrix.applied(this.cofactors(later, lucky), this.vector);
    const sequences = matrix.sequences(probe, vector, later.orderIn(lucky));
    const seen = later.seen.map(({ recurrence }, lane) => ({ recurrence, terms: sequences[lane] }));
    return new CyclicSubspace(matrix, vector, probe, seen);
  }

  /** Subtracts from `other` the vector h(B)·v that the probe cannot tell from it. */
  projectAway(other: LaneVector, lucky: readonly boolean[]): void {
    const { matrix } = this;
    const sequences = matrix.sequences(this.probe, other, this.orderIn(lucky));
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
