// The sequence of traces that one factor of a characteristic polynomial stands for.
import type { Cyclotomic, RingPolynomial } from "../cyclotomic";
import { degree, trimmed } from "../polynomial";
import { twistedFraction } from "../proof/twisted-traces";
import type { Fraction } from "../series/fraction";
import { dropTerms, type Progression } from "../series/subsequence";

export type { RingPolynomial };
export { normOf } from "../proof/twisted-traces";

/**
 * The sequence k ↦ Σ ζ^turns(k)·λ^powers(k), summed over all conjugates of ζ and the λ of roots = Π (1 − λx).
 * `powers` rises, `turns` is not negative, and every |λ| is below 2^rootBits.
 */
export function traceFraction(
  ring: Cyclotomic,
  roots: RingPolynomial,
  rootBits: number,
  powers: Progression,
  turns: Progression,
): Fraction {
  if (ring.order > 1 || powers.step !== 1) {
    return twistedFraction({ ring, roots, rootBits, powers, turns });
  }
  // Newton's identities: the power sums are d − x·P′/P.
  const denominator = roots.flat();
  const numerator = denominator.map((value, j) => value * BigInt(degree(denominator) - j));
  return dropTerms({ numerator: trimmed(numerator), denominator }, powers.first);
}
