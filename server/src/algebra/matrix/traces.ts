// The sequence of traces that one factor of a characteristic polynomial stands for.
import type { Cyclotomic, RingPolynomial } from "../cyclotomic";
import { scale } from "../polynomial";
import { twistedFraction } from "../proof/twisted-traces";
import type { Fraction } from "../series/fraction";
import { PowerSums } from "../series/power-sums";
import type { Progression } from "../series/subsequence";

export type { RingPolynomial };
export { normOf } from "../proof/twisted-traces";

/**
 * The sequence k ↦ times·Σ ζ^turns(k)·λ^powers(k), summed over all conjugates of ζ and the λ of roots = Π (1 − λx).
 * `powers` rises, `turns` is not negative, and every |λ| is below 2^rootBits.
 */
export function traceFraction(
  ring: Cyclotomic,
  roots: RingPolynomial,
  rootBits: number,
  powers: Progression,
  turns: Progression,
  times = 1n,
): Fraction {
  if (ring.order === 1 && powers.step === 1)
    return new PowerSums(roots.flat(), times, powers.first);
  const { numerator, denominator } = twistedFraction({ ring, roots, rootBits, powers, turns });
  return { numerator: scale(numerator, times), denominator };
}
