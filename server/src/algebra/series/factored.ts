// A generating function that is kept as a sum of smaller ones, and multiplied out only when that is asked for.
import type { Factor } from "../gcd";
import { maximum, mod } from "../integers";
import { add, degree, multiply, scale, trimmed, type Polynomial } from "../polynomial";
import { termsAt } from "./far-terms";
import type { Fraction } from "./fraction";

/** A fraction in lowest terms, so its denominator is the sequence's minimal recurrence. */
export interface ReducedFraction extends Fraction {
  /** Square-free and pairwise coprime; their powers multiply to the denominator. */
  readonly factors: readonly Factor[];
}

/** No pole of one summand is a pole of another, so their sum is in lowest terms too. */
export interface CoprimeSum {
  readonly summands: readonly ReducedFraction[];
  /** Those of all summands. */
  readonly factors: readonly Factor[];
  /** The summands add up to this multiple of the sequence. It need not divide any one of them. */
  readonly divisor: bigint;
}

/** The degree of the product. */
export const orderOf = ({ factors }: Pick<CoprimeSum, "factors">): number =>
  factors.reduce((order, { polynomial, power }) => order + power * degree(polynomial), 0);

/** Serialising keeps only its `CoprimeSum`, from which the constructor makes it again. */
export class FactoredFraction implements CoprimeSum, ReducedFraction {
  readonly summands: readonly ReducedFraction[];
  readonly factors: readonly Factor[];
  readonly divisor: bigint;
  #whole: Fraction | undefined;

  constructor({ summands, factors, divisor }: CoprimeSum) {
    this.summands = summands;
    this.factors = factors;
    this.divisor = divisor;
  }

  /** This and the denominator can take far longer than the proof did. */
  get numerator(): Polynomial {
    return this.upTo(Infinity).numerator;
  }

  get denominator(): Polynomial {
    return this.upTo(Infinity).denominator;
  }

  /** The first `count` coefficients above and below, which give the first `count` terms. */
  upTo(count: number): Fraction {
    if (this.#whole) return cut(this.#whole, count);
    const { numerator, denominator } = sumUpTo(this.summands, count);
    const fraction = { numerator: numerator.map((c) => this.divided(c)), denominator };
    if (count === Infinity) this.#whole = fraction;
    return fraction;
  }

  /** Read backwards, the numerator starts with as many zeros as it is shorter than it could be. */
  numeratorLength(): number {
    const present = this.summands.filter(({ numerator }) => numerator.length > 0);
    if (present.length === 0) return 0;
    const excess = maximum(present.map((each) => each.numerator.length - degree(each.denominator)));
    const backwards = present.map(({ numerator, denominator }) => {
      const padding = new Array<bigint>(degree(denominator) + excess - numerator.length).fill(0n);
      return {
        numerator: [...padding, ...numerator.toReversed()],
        denominator: denominator.toReversed(),
      };
    });
    const mostLength = orderOf(this) + excess;
    for (let count = 1; count < 2 * mostLength; count *= 2) {
      const zeros = sumUpTo(backwards, count).numerator.findIndex((c) => c !== 0n);
      if (zeros >= 0) return mostLength - zeros;
    }
    return 0;
  }

  /** The terms at the given ascending indices, exact or in 0 … modulus − 1. */
  termsAt(indices: readonly bigint[], modulus?: bigint): bigint[] {
    const wider = modulus === undefined ? undefined : modulus * this.divisor;
    const totals = indices.map(() => 0n);
    for (const summand of this.summands) {
      termsAt(summand, indices, wider).forEach((term, i) => (totals[i] += term));
    }
    return totals.map((total) => this.divided(wider === undefined ? total : mod(total, wider)));
  }

  /** The same sequence, with these added to its first terms. That moves no pole. */
  plus(changes: Polynomial): FactoredFraction {
    const { factors, divisor } = this;
    const numerator = scale(changes, divisor);
    const summands = [...this.summands, { numerator, denominator: [1n], factors: [] }];
    return new FactoredFraction({ summands, factors, divisor });
  }

  private divided(multiple: bigint): bigint {
    const { divisor } = this;
    if (divisor === 1n) return multiple;
    if (multiple % divisor !== 0n) {
      throw new RangeError(`the counts are not all multiples of ${divisor}`);
    }
    return multiple / divisor;
  }
}

const cut = ({ numerator, denominator }: Fraction, count: number): Fraction => ({
  numerator: numerator.length > count ? trimmed(numerator.slice(0, count)) : numerator,
  denominator: denominator.length > count ? trimmed(denominator.slice(0, count)) : denominator,
});

/** The sum over the product of the denominators, without the powers from `count` ≥ 1 on. */
function sumUpTo(fractions: readonly Fraction[], count: number): Fraction {
  if (fractions.length <= 1)
    return cut(fractions[0] ?? { numerator: [], denominator: [1n] }, count);
  const [left, right] = halves(fractions).map((half) => sumUpTo(half, count));
  const numerator = add(
    multiply(left.numerator, right.denominator),
    multiply(right.numerator, left.denominator),
  );
  return cut({ numerator, denominator: multiply(left.denominator, right.denominator) }, count);
}

/** Two lists of about the same order, which keeps the products balanced. Neither is empty. */
function halves(fractions: readonly Fraction[]): Fraction[][] {
  const sides: Fraction[][] = [[], []];
  const lengths = [0, 0];
  for (const each of fractions.toSorted((a, b) => b.denominator.length - a.denominator.length)) {
    const side = lengths[0] <= lengths[1] ? 0 : 1;
    sides[side].push(each);
    lengths[side] += each.denominator.length;
  }
  return sides;
}
