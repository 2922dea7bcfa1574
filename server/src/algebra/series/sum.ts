// Adds generating functions and puts the sum in lowest terms.
import { splitGcd, squareFreeFactors, type Factor } from "../gcd";
import { range, sum } from "../integers";
import { add, degree, equal, multiply, product, raised, type Polynomial } from "../polynomial";
import { FactoredFraction, type CoprimeSum, type ReducedFraction } from "./factored";
import type { Fraction } from "./fraction";
import { areAlikePowerSums, PowerSums } from "./power-sums";

export type { ReducedFraction };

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

/** The sum in lowest terms, multiplied out. */
export function reducedSum(fractions: readonly Fraction[]): ReducedFraction {
  const { numerator, denominator, factors } = factoredSum(fractions);
  return { numerator, denominator, factors };
}

/** The sum over a positive `divisor`, in lowest terms. No gcd is taken of two polynomials of full size. */
export function factoredSum(fractions: readonly Fraction[], divisor = 1n): FactoredFraction {
  const parts = mergeEqualDenominators(fractions);
  const base = coprimeBase(parts.map((part) => part.denominator));
  const summed = areAlikePowerSums(parts) ? byMultiplicities(parts, base) : byGroups(parts, base);
  return new FactoredFraction({ ...summed, divisor });
}

type Summed = Omit<CoprimeSum, "divisor">;

/** Each root is a simple pole with the residue multiplicity·λ^first, so it stays unless its multiplicity is 0. */
function byMultiplicities(parts: readonly PowerSums[], base: readonly Shared[]): Summed {
  const summands = base.flatMap(({ polynomial, powers }) => {
    const multiplicity = sum(parts.map(({ times }, part) => times * BigInt(powers[part])));
    if (multiplicity === 0n) return [];
    const { numerator, denominator } = new PowerSums(polynomial, multiplicity, parts[0].first);
    return [{ numerator, denominator, factors: [{ polynomial, power: 1 }] }];
  });
  return { summands, factors: summands.flatMap(({ factors }) => factors) };
}

/** Only parts that share a factor can cancel, so only those are added up. */
function byGroups(parts: readonly Fraction[], base: readonly Shared[]): Summed {
  const remaining = new Map<Shared, Factor[]>();
  const summands = groupsOf(parts.length, base).map((group) => {
    const own = base.filter(({ powers }) => group.some((part) => powers[part] > 0));
    const subtotals = group.map((part) => ({
      numerator: parts[part].numerator,
      powers: own.map(({ powers }) => powers[part]),
    }));
    const total = sumOver(own, subtotals);
    let { numerator } = total;
    const factors = own.flatMap((shared, i) => {
      const left = cancelled(numerator, { polynomial: shared.polynomial, power: total.powers[i] });
      numerator = left.numerator;
      remaining.set(shared, left.factors);
      return left.factors;
    });
    return { numerator, denominator: multiplyOut(factors), factors };
  });
  return { summands, factors: base.flatMap((shared) => remaining.get(shared) ?? []) };
}

/** The parts, in the smallest groups between which no factor is shared. */
function groupsOf(count: number, base: readonly Shared[]): number[][] {
  let groups = range(count).map((part) => [part]);
  for (const { powers } of base) {
    const shares = (group: readonly number[]): boolean => group.some((part) => powers[part] > 0);
    groups = [...groups.filter((group) => !shares(group)), groups.filter(shares).flat()];
  }
  return groups;
}

/** What is left above and below of a numerator over a power of a square-free polynomial. */
function cancelled(top: Polynomial, bottom: Factor): { numerator: Polynomial; factors: Factor[] } {
  const factors: Factor[] = [];
  let numerator = top;
  // The roots that have cancelled each time so far. The others stay at the current power.
  let cancelling = bottom.polynomial;
  for (let power = bottom.power; power > 0 && degree(cancelling) > 0; power--) {
    const { common, restOfA, restOfB } = splitGcd(cancelling, numerator);
    if (degree(restOfA) > 0) factors.push({ polynomial: restOfA, power });
    cancelling = common;
    numerator = restOfB;
  }
  return { numerator, factors };
}

export function multiplyOut(factors: readonly Factor[]): Polynomial {
  const present = factors.filter(({ power }) => power > 0);
  return product(present.map(({ polynomial, power }) => raised(polynomial, power)));
}

/** The same sum, with one part for each denominator and none that is zero. */
export function mergeEqualDenominators(fractions: readonly Fraction[]): Fraction[] {
  const merged: Fraction[] = [];
  for (const fraction of fractions) {
    const at = merged.findIndex((other) => equal(other.denominator, fraction.denominator));
    if (at < 0) merged.push(fraction);
    else merged[at] = overOneDenominator([merged[at], fraction]);
  }
  return merged.filter(({ numerator }) => numerator.length > 0);
}

function overOneDenominator(pair: readonly Fraction[]): Fraction {
  const [{ numerator, denominator }, other] = pair;
  if (!areAlikePowerSums(pair)) return { numerator: add(numerator, other.numerator), denominator };
  return new PowerSums(denominator, pair[0].times + pair[1].times, pair[0].first);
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
