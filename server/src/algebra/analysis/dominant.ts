// The part of a sequence that comes from its roots of greatest size.
import { lcm, log2, maximum, range } from "../integers";
import { LimitError } from "../limit-error";
import { degree, type Polynomial } from "../polynomial";
import { rational } from "../rational";
import { FactoredFraction } from "../series/factored";
import {
  angleOf,
  bigField,
  conjugate,
  realPart,
  sizeOf,
  type Big,
  type BigField,
} from "./big-complex";
import { raise } from "./field";
import { termOfPole, type Sequence, type Term } from "./poles";
import { kthRoot, rootFreeRadius, significantPart } from "./roots";
import { NEAR_TIE, smallestRoots, type RootSet } from "./smallest-roots";

const LONGEST_PERIOD = 20_000;
// More precision than this is used only to break a tie, and then no more than MOST_TIE_BITS.
const USUAL_BITS = 2 ** 15;
const MOST_TIE_BITS = 2 ** 17;
const MOST_DOUBLINGS = 6;

export interface Dominant {
  /** The precision at which to start. */
  readonly bits: number;
  /** The common size of the roots, and their terms with each root divided by it. */
  at(field: BigField): { rate: Big; terms: Term<Big>[] };
}

/** Poles of one order that may be among the nearest to zero. */
interface Candidates {
  readonly roots: RootSet;
  readonly order: number;
  /** Whether they come from a linear factor. */
  readonly isWhole: boolean;
  /** The summand that has them. */
  readonly owner: Sequence;
}

interface Pole {
  readonly x: Big;
  readonly order: number;
  /** It is one of this many whose powers are exactly equal. */
  readonly stride: number;
  readonly owner: Sequence;
}

/** Needs a sequence that does not end in zeros. */
export function dominantPart(sequence: Sequence): Dominant {
  const candidates = candidatesOf(summandsOf(sequence));
  return {
    bits: precisionFor(candidates, sequence.ratio),
    at(field) {
      const terms = nearestPoles(field, candidates).map(({ x, order, owner }) => {
        const shorten = (polynomial: Polynomial): Polynomial =>
          significantPart(polynomial, sizeOf(x), field.bits + 32 * order);
        return termOfPole(field, owner, x, order, shorten);
      });
      const rate = kthRoot(field, squaredSize(field, terms[0].root), 2, 0);
      return {
        rate,
        terms: terms.map(({ root, polynomial }) => ({
          root: field.divide(root, rate),
          polynomial,
        })),
      };
    },
  };
}

/** Sequences that add up to this one, and have no pole in common. */
function summandsOf(sequence: Sequence): Sequence[] {
  const { fraction: sum, factor } = sequence;
  if (!(sum instanceof FactoredFraction)) return [sequence];
  const divided = rational(factor.top, factor.bottom * sum.divisor);
  return sum.summands.map((fraction) => ({ ...sequence, fraction, factor: divided }));
}

/** The most promising factors go first, so that the others need only be shown to have no smaller root. */
function candidatesOf(summands: readonly Sequence[]): Candidates[] {
  const byRadius = summands
    .flatMap((owner) => owner.fraction.factors.map((factor) => ({ ...factor, owner })))
    .map((factor) => ({ ...factor, radius: rootFreeRadius(factor.polynomial) }))
    .sort((a, b) => a.radius - b.radius);
  const found: Candidates[] = [];
  let least = Infinity;
  for (const { polynomial, power, owner } of byRadius) {
    const roots = smallestRoots(polynomial, least);
    if (!roots) continue;
    least = Math.min(least, roots.size);
    found.push({ roots, order: power, isWhole: degree(polynomial) === 1, owner });
  }
  return found.filter(({ roots }) => roots.size < least + NEAR_TIE);
}

/** Large roots can differ by a smaller share of their size: weights 10^20 and 10^20 + 1 do. */
function precisionFor(candidates: readonly Candidates[], ratio: bigint): number {
  const rootBits = Math.abs(maximum(candidates.map(({ roots }) => -roots.size)));
  // Whole roots differ by 1 at least. For others, the factor 16 is a generous guess.
  const tieBits = (candidates.every(({ isWhole }) => isWhole) ? 2 : 16) * rootBits;
  const enough = Math.ceil(192 + tieBits + log2(ratio));
  const isTied = (bits: number): boolean => {
    const poles = nearestPoles(bigField(bits), candidates);
    return poles.length > poles[0].stride;
  };
  let bits = Math.min(USUAL_BITS, enough);
  while (bits < enough && isTied(bits)) {
    if (bits >= MOST_TIE_BITS) {
      throw new LimitError(`The greatest roots still tie at a precision of ${bits} bits.`);
    }
    bits = Math.min(2 * bits, enough);
  }
  return bits;
}

/** The pole nearest to zero, and those that this precision cannot tell from it in size. */
function nearestPoles(field: BigField, candidates: readonly Candidates[]): Pole[] {
  const poles = candidates.flatMap(({ roots, order, owner }) =>
    roots.at(field).map((x) => ({ x, order, stride: roots.stride, owner })),
  );
  const squares = poles.map(({ x }) => squaredSize(field, x));
  const least = squares.reduce((a, b) => (field.subtract(b, a).re < 0n ? b : a));
  return poles.filter((_, i) => isNoise(field, field.subtract(squares[i], least), sizeOf(least)));
}

const squaredSize = (field: BigField, x: Big): Big => realPart(field.multiply(x, conjugate(x)));

/** Whether a value is zero but for rounding, among values of size 2^scale. */
export const isNoise = (field: BigField, value: Big, scale: number): boolean =>
  sizeOf(value) < scale - field.bits / 2;

/** The least m with root^m = 1 for every term; undefined if none is found. */
export function periodOf(field: BigField, terms: readonly Term<Big>[]): number | undefined {
  let period = 1n;
  for (const { root } of terms) {
    const order = orderOf(field, root);
    if (order === undefined) return undefined;
    period = lcm(period, BigInt(order));
  }
  if (period > LONGEST_PERIOD) {
    throw new LimitError(
      `The constants repeat with a period of ${period}; the limit is ${LONGEST_PERIOD}.`,
    );
  }
  return Number(period);
}

/** The angle in doubles suggests the order of a root of unity, and the full precision confirms it. */
function orderOf(field: BigField, root: Big): number | undefined {
  const turn = angleOf(root) / (2 * Math.PI);
  for (let order = 1; order <= LONGEST_PERIOD; order++) {
    if (Math.abs(turn * order - Math.round(turn * order)) > 1e-9) continue;
    const miss = field.subtract(raise(field, root, order), field.integer(1n));
    return isNoise(field, miss, 0) ? order : undefined;
  }
  return undefined;
}

/** For each n modulo the period, the coefficient of n^power·rate^n; 0 where the terms cancel but for noise. */
export function coefficientsOf(
  field: BigField,
  terms: readonly Term<Big>[],
  power: number,
  period: number,
): Big[] {
  const zero = field.integer(0n);
  let parts = terms.map(({ polynomial }) => polynomial[power] ?? zero);
  const scale = maximum(parts.map(sizeOf));
  return range(period).map(() => {
    const total = realPart(parts.reduce(field.add, zero));
    parts = parts.map((part, i) => field.multiply(part, terms[i].root));
    return isNoise(field, total, scale) ? zero : total;
  });
}

/** The first answer that doubling the precision does not change. */
export function settled<T>(bits: number, work: (field: BigField) => T): T {
  let answer = work(bigField(bits));
  for (let doublings = 1; doublings <= MOST_DOUBLINGS; doublings++) {
    const next = work(bigField(bits * 2 ** doublings));
    if (JSON.stringify(next) === JSON.stringify(answer)) return next;
    answer = next;
  }
  throw new LimitError(
    `The digits do not settle at a precision of ${bits * 2 ** MOST_DOUBLINGS} bits.`,
  );
}
