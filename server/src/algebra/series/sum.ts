import { splitGcd, squareFreeFactors, type Factor } from "../gcd";
import { add, degree, equal, multiply, product, raised, type Polynomial } from "../polynomial";
import type { Fraction } from "./fraction";

/** A fraction in lowest terms, so its denominator is the sequence's minimal recurrence. */
export interface ReducedFraction extends Fraction {
  /** Square-free and pairwise coprime; their powers multiply to the denominator. */
  readonly factors: readonly Factor[];
}

/** A shared factor, and its power in the denominator of each part. */
interface Shared {
  readonly polynomial: Polynomial;
  readonly powers: readonly number[];
}

/** The sum in lowest terms. Denominators stay factored, so no gcd is taken of two polynomials of full size. */
export function reducedSum(fractions: readonly Fraction[]): ReducedFraction {
  const parts = mergeEqualDenominators(fractions);
  const base = coprimeBase(parts.map((part) => part.denominator));
  const total = sumOver(base, parts, 0, parts.length);
  let { numerator } = total;
  const factors: Factor[] = [];
  base.forEach(({ polynomial }, i) => {
    for (let power = total.powers[i]; power > 0 && degree(polynomial) > 0; power--) {
      const { common, restOfA, restOfB } = splitGcd(polynomial, numerator);
      if (degree(restOfA) > 0) factors.push({ polynomial: restOfA, power });
      [polynomial, numerator] = [common, restOfB];
    }
  });
  return { numerator, denominator: multiplyOut(factors), factors };
}

export const multiplyOut = (factors: readonly Factor[]): Polynomial =>
  product(
    factors
      .filter(({ power }) => power > 0)
      .map(({ polynomial, power }) => raised(polynomial, power)),
  );

export function mergeEqualDenominators(fractions: readonly Fraction[]): Fraction[] {
  const merged: Fraction[] = [];
  for (const { numerator, denominator } of fractions) {
    const at = merged.findIndex((other) => equal(other.denominator, denominator));
    if (at < 0) merged.push({ numerator, denominator });
    else merged[at] = { numerator: add(merged[at].numerator, numerator), denominator };
  }
  return merged.filter(({ numerator }) => numerator.length > 0);
}

function coprimeBase(denominators: readonly Polynomial[]): Shared[] {
  let base: Shared[] = [];
  denominators.forEach((denominator, part) => {
    for (const factor of squareFreeFactors(denominator)) {
      let rest = factor.polynomial;
      base = base.flatMap((shared) => {
        if (degree(rest) === 0 || shared.powers[part] > 0) return [shared];
        const { common, restOfA, restOfB } = splitGcd(rest, shared.polynomial);
        rest = restOfA;
        return [
          { ...shared, polynomial: restOfB },
          { polynomial: common, powers: shared.powers.with(part, factor.power) },
        ];
      });
      base.push({
        polynomial: rest,
        powers: denominators.map((_, i) => (i === part ? factor.power : 0)),
      });
      base = base.filter(({ polynomial }) => degree(polynomial) > 0);
    }
  });
  return base;
}

/** The sum of parts[from … to − 1] over their least common denominator. Halving keeps the products balanced. */
function sumOver(
  base: Shared[],
  parts: Fraction[],
  from: number,
  to: number,
): { numerator: Polynomial; powers: number[] } {
  if (to - from <= 1)
    return {
      numerator: parts[from]?.numerator ?? [],
      powers: base.map(({ powers }) => powers[from]),
    };
  const middle = (from + to) >> 1;
  const sides = [sumOver(base, parts, from, middle), sumOver(base, parts, middle, to)];
  const powers = base.map((_, i) => Math.max(sides[0].powers[i], sides[1].powers[i]));
  const [left, right] = sides.map((side) =>
    multiply(
      side.numerator,
      multiplyOut(
        base.map(({ polynomial }, i) => ({ polynomial, power: powers[i] - side.powers[i] })),
      ),
    ),
  );
  return { numerator: add(left, right), powers };
}
