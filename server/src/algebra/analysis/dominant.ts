// The part of a sequence that comes from its roots of greatest size.
import { lcm, log2, maximum, range } from "../integers";
import { LimitError } from "../limit-error";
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
import { radix, rootFreeRadius, significantPart } from "./roots";
import { NEAR_TIE, smallestRoots, type RootSet } from "./smallest-roots";

const LONGEST_PERIOD = 20_000;

export interface Dominant {
  /** The precision at which to start. */
  readonly bits: number;
  /** The common size of the roots, and their terms with each root divided by it. */
  at(field: BigField): { rate: Big; terms: Term<Big>[] };
}

/** Needs a sequence that does not end in zeros. */
export function dominantPart(sequence: Sequence): Dominant {
  const byRadius = sequence.fraction.factors.map((factor) => ({
    ...factor,
    radius: rootFreeRadius(factor.polynomial),
  }));
  let found: { roots: RootSet; power: number }[] = [];
  let least = Infinity;
  for (const { polynomial, power } of byRadius.sort((a, b) => a.radius - b.radius)) {
    const roots = smallestRoots(polynomial, least);
    if (!roots) continue;
    least = Math.min(least, roots.size);
    found = [...found, { roots, power }].filter((each) => each.roots.size < least + NEAR_TIE);
  }
  return {
    // Large roots can differ by a smaller share of their size: weights 10^20 and 10^20 + 1 do.
    bits: Math.min(2 ** 15, Math.ceil(192 + 16 * Math.abs(least) + log2(sequence.ratio))),
    at(field) {
      const poles = found.flatMap(({ roots, power }) =>
        roots.at(field).map((x) => ({ x, power, norm: field.multiply(x, conjugate(x)) })),
      );
      const { norm } = poles.reduce((best, pole) =>
        field.subtract(pole.norm, best.norm).re < 0n ? pole : best,
      );
      const terms = poles
        .filter((pole) => isNoise(field, field.subtract(pole.norm, norm), sizeOf(norm)))
        .map(({ x, power }) =>
          termOfPole(field, sequence, x, power, (polynomial) =>
            significantPart(polynomial, sizeOf(x), field.bits + 32 * power),
          ),
        );
      const rate = radix(
        field,
        realPart(field.multiply(terms[0].root, conjugate(terms[0].root))),
        2,
        0,
      );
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

/** Whether a value is zero but for rounding, among values of size 2^scale. */
export const isNoise = (field: BigField, value: Big, scale: number): boolean =>
  sizeOf(value) < scale - field.bits / 2;

/** The least m with root^m = 1 for every term; undefined if there is none. */
export function periodOf(field: BigField, terms: readonly Term<Big>[]): number | undefined {
  let period = 1n;
  for (const { root } of terms) {
    const turn = angleOf(root) / (2 * Math.PI);
    let order = 1;
    while (order <= LONGEST_PERIOD && Math.abs(turn * order - Math.round(turn * order)) > 1e-9)
      order++;
    if (
      order > LONGEST_PERIOD ||
      !isNoise(field, field.subtract(raise(field, root, order), field.integer(1n)), 0)
    )
      return undefined;
    period = lcm(period, BigInt(order));
  }
  if (period > LONGEST_PERIOD)
    throw new LimitError(
      `The constants repeat with a period of ${period}; the limit is ${LONGEST_PERIOD}.`,
    );
  return Number(period);
}

/** For each n modulo the period, the coefficient of n^degree·rate^n; exactly 0 where the terms cancel. */
export function coefficientsOf(
  field: BigField,
  terms: readonly Term<Big>[],
  degree: number,
  period: number,
): Big[] {
  const zero = field.integer(0n);
  let parts = terms.map(({ polynomial }) => polynomial[degree] ?? zero);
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
  for (let round = 1; round <= 6; round++) {
    const next = work(bigField(bits * 2 ** round));
    if (JSON.stringify(next) === JSON.stringify(answer)) return next;
    answer = next;
  }
  throw new LimitError(`The digits do not settle at a precision of ${bits * 64} bits.`);
}
