// Terms of a sequence at any indices, however far out, exactly or modulo any number.
import { mod } from "../integers";
import {
  degree,
  evenAndOdd,
  multiply,
  spread,
  subtract,
  trimmed,
  type Polynomial,
} from "../polynomial";
import { expand, expandByRecurrence, nextTerm, type Fraction } from "./fraction";

/** Up to this index, expanding from the start is always affordable. */
export const NEAR = 2000n;

/** The terms at the given ascending indices, exact or in 0 … modulus − 1. */
export function termsAt(
  fraction: Fraction,
  indices: readonly bigint[],
  modulus?: bigint,
): bigint[] {
  const order = degree(fraction.denominator);
  const count = termsToExpand(indices, order);
  const reduced = (value: bigint): bigint => (modulus === undefined ? value : mod(value, modulus));
  const small = modulus === undefined ? fraction : withSmallCoefficients(fraction, modulus);
  const near =
    modulus === undefined ? expand(fraction, count) : expandByRecurrence(small, count, modulus);
  // The terms at the consecutive indices that end at the latest one.
  let run: bigint[] = [];
  return indices.map((index, i) => {
    if (index - 1n !== indices[i - 1]) run = [];
    const follows = run.length >= order && index >= fraction.numerator.length;
    let term: bigint;
    if (index < count) term = near[Number(index)];
    else if (follows) term = nextTerm(small.denominator, run);
    else term = farTerm(small, index, modulus);
    run.push(reduced(term));
    return run[run.length - 1];
  });
}

/** A jump costs about as much as expanding a few terms for each unit of order, so a denser list is expanded. */
function termsToExpand(indices: readonly bigint[], order: number): number {
  const termsPerJump = 8 * Math.min(order, 8);
  const isDenseUpTo = (index: bigint, i: number): boolean =>
    index <= 10n * NEAR && index <= (i + 1) * termsPerJump;
  const last = indices.findLast((index, i) => index <= NEAR || isDenseUpTo(index, i));
  return last === undefined ? 0 : Number(last) + 1;
}

function withSmallCoefficients({ numerator, denominator }: Fraction, modulus: bigint): Fraction {
  return {
    numerator: numerator.map((value) => value % modulus),
    denominator: denominator.map((value) => value % modulus),
  };
}

/** Bostan and Mori's algorithm: multiplying above and below by denominator(−x) halves the index. */
function farTerm(fraction: Fraction, index: bigint, modulus?: bigint): bigint {
  /** Without the powers beyond the index, which cannot matter. */
  const cut = (a: Polynomial): Polynomial => {
    const needed = index < a.length ? a.slice(0, Number(index) + 1) : a;
    return trimmed(modulus === undefined ? needed : needed.map((value) => value % modulus));
  };
  const times = (a: Polynomial, b: Polynomial): Polynomial => multiply(cut(a), cut(b));
  const timesX = (a: Polynomial, b: Polynomial): Polynomial =>
    index === 0n ? [] : spread(times(a, b), 1, 1);
  let numerator = cut(fraction.numerator);
  let denominator = cut(fraction.denominator);
  while (index > 0n) {
    const [topEven, topOdd] = evenAndOdd(numerator);
    const [even, odd] = evenAndOdd(denominator);
    const wantsOdd = index % 2n === 1n;
    index /= 2n;
    const half = wantsOdd
      ? subtract(times(topOdd, even), times(topEven, odd))
      : subtract(times(topEven, even), timesX(topOdd, odd));
    numerator = cut(half);
    denominator = cut(subtract(times(even, even), timesX(odd, odd)));
  }
  return numerator[0] ?? 0n;
}
