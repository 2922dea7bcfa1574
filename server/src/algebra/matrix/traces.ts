import { embed, type Cyclotomic, type Element } from "../cyclotomic";
import { log2 } from "../integers";
import { Lift } from "../lift";
import { fromPowerSumsMod, multiplyMod, powerSumsMod } from "../modular";
import { norm, trimmed, type Polynomial } from "../polynomial";
import { primes, reduce } from "../primes";
import type { Fraction } from "../series/fraction";
import { dropTerms, type Progression } from "../series/subsequence";

/** Π (1 − λx) over non-zero λ, with coefficients in Z[ζ]. */
export type RingPolynomial = readonly Element[];

/**
 * The sequence k ↦ Σ ζ^turns(k)·λ^powers(k), summed over the roots λ and over all conjugates of ζ.
 * `powers` starts at 1 or more, `turns` is not negative, and every |λ| is below 2^rootBits.
 */
export function traceFraction(
  ring: Cyclotomic,
  roots: RingPolynomial,
  rootBits: number,
  powers: Progression,
  turns: Progression,
): Fraction {
  const order = ring.rank * (roots.length - 1);
  if (ring.order === 1 && powers.step === 1) {
    const denominator = roots.map(([c]) => c);
    return dropTerms(
      { numerator: trimmed(denominator.map((c, j) => c * BigInt(order - j))), denominator },
      powers.first,
    );
  }
  // The denominator is a product of rank·step rotated conjugates of `roots`, and the numerator has one of them
  // replaced by the numerator of the power sums from `first` on. Sizes multiply, which bounds the lift.
  const bits =
    ring.rank * powers.step * log2(norm(roots.flat())) +
    powers.first * rootBits +
    log2(BigInt(order * (powers.first + 2))) +
    2;
  const numerator = new Lift(order);
  const denominator = new Lift(order + 1);
  for (const stream = primes(ring.order); log2(denominator.modulus) <= bits;) {
    const q = stream.next().value;
    const sums = new Float64Array(order + 1);
    const terms = new Float64Array(order);
    for (const embedding of ring.embeddings(q)) {
      const traces = powerSumsMod(
        Float64Array.from(roots, (c) => embed(c, embedding)),
        powers.first + powers.step * order,
        q,
      );
      const add = (target: Float64Array, firstPower: number, firstTurn: number): void =>
        target.forEach((value, k) => {
          const phase = embedding.powers[(firstTurn + k * turns.step) % ring.order];
          target[k] = reduce(value + phase * traces[firstPower + k * powers.step], q);
        });
      add(sums, 0, 0);
      add(terms, powers.first, turns.first);
    }
    const image = fromPowerSumsMod(sums, q);
    denominator.add(image, q);
    numerator.add(multiplyMod(terms, image, q, order), q);
  }
  return { numerator: trimmed(numerator.values), denominator: denominator.values };
}

/** The product of all conjugates. */
export function normOf(ring: Cyclotomic, roots: RingPolynomial): Polynomial {
  if (ring.rank === 1 || roots.length === 1) return roots.map(([c]) => c);
  return traceFraction(ring, roots, 0, { first: 1, step: 1 }, { first: 0, step: 0 }).denominator;
}
