// Sums of the powers of a polynomial's roots, which is what the traces of a matrix's powers are.
import { degree, trimmed, type Polynomial } from "../polynomial";
import type { Fraction } from "./fraction";
import { dropTerms } from "./subsequence";

/** The sequence k ↦ times·Σ λ^(first + k), where the denominator is Π (1 − λx). */
export class PowerSums implements Fraction {
  readonly numerator: Polynomial;

  constructor(
    readonly denominator: Polynomial,
    readonly times: bigint,
    readonly first: number,
  ) {
    // Newton's identities: from the power 0 on, the sums are d − x·P′/P.
    const order = degree(denominator);
    const numerator = trimmed(denominator.map((value, j) => times * value * BigInt(order - j)));
    this.numerator = dropTerms({ numerator, denominator }, first).numerator;
  }
}

/** Whether all are power sums that start at the same power. */
export function areAlikePowerSums(fractions: readonly Fraction[]): fractions is PowerSums[] {
  const [one] = fractions;
  if (!(one instanceof PowerSums)) return false;
  return fractions.every((other) => other instanceof PowerSums && other.first === one.first);
}
