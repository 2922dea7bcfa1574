// Adds generating functions and puts the sum in lowest terms.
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

/** A numerator, over the given power of each shared factor. */
interface Subtotal {
  readonly numerator: Polynomial;
  readonly powers: readonly number[];
}

/** The sum in lowest terms. Denominators stay factored, so no gcd is taken of two polynomials of full size. */
export function reducedSum(fractions: readonly Fraction[]): ReducedFraction {
  const parts = mergeEqualDenominators(fractions);
  const base = coprimeBase(parts.map((part) => part.denominator));
  const subtotals = parts.map(({ numerator }, part) => ({
    numerator,
    powers: base.map(({ powers }) => powers[part]),
  }));
  const total = sumOver(base, subtotals);
  let { numerator } = total;
  const factors: Factor[] = [];
  base.forEach(({ polynomial }, i) => {
    // The roots that have cancelled each time so far. The others stay at the current power.
    let cancelling = polynomial;
    for (let power = total.powers[i]; power > 0 && degree(cancelling) > 0; power--) {
      const { common, restOfA, restOfB } = splitGcd(cancelling, numerator);
      if (degree(restOfA) > 0) factors.push({ polynomial: restOfA, power });
      cancelling = common;
      numerator = restOfB;
    }
  });
  return { numerator, denominator: multiplyOut(factors), factors };
}

export function multiplyOut(factors: readonly Factor[]): Polynomial {
  const present = factors.filter(({ power }) => power > 0);
  return product(present.map(({ polynomial, power }) => raised(polynomial, power)));
}

/** The same sum, with one part for each denominator and none that is zero. */
export function mergeEqualDenominators(fractions: readonly Fraction[]): Fraction[] {
  const merged: Fraction[] = [];
  for (const { numerator, denominator } of fractions) {
    const at = merged.findIndex((other) => equal(other.denominator, denominator));
    if (at < 0) merged.push({ numerator, denominator });
    else merged[at] = { numerator: add(merged[at].numerator, numerator), denominator };
  }
  return merged.filter(({ numerator }) => numerator.length > 0);
}

/** Square-free, pairwise coprime polynomials of whose powers each denominator is a product. */
function coprimeBase(denominators: readonly Polynomial[]): Shared[] {
  const nowhere = denominators.map(() => 0);
  let base: Shared[] = [];
  denominators.forEach((denominator, part) => {
    for (const { polynomial, power } of squareFreeFactors(denominator)) {
      let unshared = polynomial;
      base = base.flatMap((shared) => {
        // The square-free factors of one denominator have nothing in common.
        if (degree(unshared) === 0 || shared.powers[part] > 0) return [shared];
        const { common, restOfA, restOfB } = splitGcd(unshared, shared.polynomial);
        unshared = restOfA;
        return [
          { polynomial: restOfB, powers: shared.powers },
          { polynomial: common, powers: shared.powers.with(part, power) },
        ];
      });
      base.push({ polynomial: unshared, powers: nowhere.with(part, power) });
      base = base.filter((shared) => degree(shared.polynomial) > 0);
    }
  });
  return base;
}

/** The sum over the least common denominator. Halving keeps the products balanced. */
function sumOver(base: readonly Shared[], subtotals: readonly Subtotal[]): Subtotal {
  if (subtotals.length <= 1) return subtotals[0] ?? { numerator: [], powers: [] };
  const middle = subtotals.length >> 1;
  const left = sumOver(base, subtotals.slice(0, middle));
  const right = sumOver(base, subtotals.slice(middle));
  const powers = base.map((_, i) => Math.max(left.powers[i], right.powers[i]));
  const extended = (side: Subtotal): Polynomial => {
    const lacking = base.map(({ polynomial }, i) => ({
      polynomial,
      power: powers[i] - side.powers[i],
    }));
    return multiply(side.numerator, multiplyOut(lacking));
  };
  return { numerator: add(extended(left), extended(right)), powers };
}
