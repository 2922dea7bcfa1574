import { mod } from "../integers";
import { degree, multiply, spread, subtract, trimmed, type Polynomial } from "../polynomial";
import { expand, nextTerm, type Fraction } from "./fraction";

// Up to here, expanding from the start is always affordable.
const NEAR = 2000n;

/** The terms at the given ascending indices, exact or in 0 … modulus − 1. */
export function termsAt(
  fraction: Fraction,
  indices: readonly bigint[],
  modulus?: bigint,
): bigint[] {
  const reduced = (value: bigint): bigint => (modulus === undefined ? value : mod(value, modulus));
  const order = degree(fraction.denominator);
  // A jump costs about as much as expanding a few terms for each unit of order, so follow any list that is denser.
  const reach = indices.findLast(
    (index, i) =>
      index <= NEAR || (index <= 10n * NEAR && index <= 8 * (i + 1) * Math.min(order, 8)),
  );
  const near = expand(fraction, Number(reach ?? -1n) + 1);
  let run: bigint[] = [];
  return indices.map((index, i) => {
    if (index < near.length) return reduced(near[Number(index)]);
    if (index - 1n !== indices[i - 1]) run = [];
    const follows = run.length >= order && index >= fraction.numerator.length;
    run.push(
      follows ? reduced(nextTerm(fraction.denominator, run)) : farTerm(fraction, index, modulus),
    );
    return run[run.length - 1];
  });
}

/** Bostan and Mori's algorithm: multiplying above and below by denominator(−x) halves the index. */
function farTerm(fraction: Fraction, index: bigint, modulus?: bigint): bigint {
  const cut = (a: Polynomial): Polynomial => {
    const needed = index < a.length ? a.slice(0, Number(index) + 1) : a;
    return trimmed(modulus === undefined ? needed : needed.map((c) => mod(c, modulus)));
  };
  let numerator = cut(fraction.numerator);
  let denominator = cut(fraction.denominator);
  while (index > 0n) {
    const [topEven, topOdd] = halves(numerator);
    const [even, odd] = halves(denominator);
    const wantsOdd = index & 1n;
    index >>= 1n;
    const times = (a: Polynomial, b: Polynomial): Polynomial => multiply(cut(a), cut(b));
    const timesX = (a: Polynomial, b: Polynomial): Polynomial =>
      index === 0n ? [] : spread(times(a, b), 1, 1);
    numerator = cut(
      wantsOdd
        ? subtract(times(topOdd, even), times(topEven, odd))
        : subtract(times(topEven, even), timesX(topOdd, odd)),
    );
    denominator = cut(subtract(times(even, even), timesX(odd, odd)));
  }
  return numerator[0] ?? 0n;
}

const halves = (a: Polynomial): Polynomial[] =>
  [0, 1].map((parity) => trimmed(a.filter((_, i) => i % 2 === parity)));
