// Exact formulas for sequences whose recurrence has only linear and quadratic factors.
import type { Factor } from "../gcd";
import { compare, log2 } from "../integers";
import { withinLimits } from "../limit-error";
import { degree, norm, quotient, type Polynomial } from "../polynomial";
import { rational, ZERO } from "../rational";
import { orderOf } from "../series/factored";
import { bigField, nearestInteger, sizeOf, type Big } from "./big-complex";
import { termOfPole, type Sequence, type Term } from "./poles";
import { polished, rootsWithin } from "./roots";
import { conjugateSurd, simplifiedRoot, surdField, type Surd } from "./surd";

export interface ExactTerm extends Term<Surd> {
  readonly radicand: bigint;
}

// Past these, a factorisation or closed form is too long to read.
const MOST_DEGREE = 24;
const MOST_BITS = 400;
const MOST_START = 100;
// For finding the roots, in complex operations.
const MOST_WORK = 1e6;

/** Splits off linear and quadratic factors. Roots only suggest them; exact division decides. */
export function withSmallFactors(factors: readonly Factor[]): Factor[] {
  const split = factors.flatMap(({ polynomial, power }) =>
    smallFactorsOf(polynomial).map((small) => ({ polynomial: small, power })),
  );
  return split.sort(byDegreeAndRoots);
}

function byDegreeAndRoots({ polynomial: a }: Factor, { polynomial: b }: Factor): number {
  return degree(a) - degree(b) || compare(b[1], a[1]);
}

/** The polynomial itself where it is too long to try. */
function smallFactorsOf(polynomial: Polynomial): Polynomial[] {
  const isShort = degree(polynomial) <= MOST_DEGREE && log2(norm(polynomial)) <= MOST_BITS;
  if (degree(polynomial) <= 1 || !isShort) return [polynomial];
  const found: Polynomial[] = [];
  let rest = polynomial;
  for (const guess of withinLimits(() => guessedFactors(polynomial)) ?? []) {
    const left = guess.at(-1) === 0n ? undefined : quotient(rest, guess);
    if (!left) continue;
    found.push(guess);
    rest = left;
  }
  return degree(rest) > 0 ? [...found, rest] : found;
}

/** 1 − λx for each λ that looks whole, and then (1 − λx)(1 − μx) for each pair whose sum does. */
function guessedFactors(polynomial: Polynomial): Polynomial[] {
  const field = bigField(Math.ceil(96 + 2 * log2(norm(polynomial))));
  const roots = rootsWithin(polynomial, Infinity, MOST_WORK).map((x) =>
    field.divide(field.integer(1n), polished(field, polynomial, x)),
  );
  const looksWhole = (value: Big): boolean =>
    sizeOf(field.subtract(value, field.integer(nearestInteger(value)))) < -20;
  const guesses = roots.filter(looksWhole).map((root) => [1n, -nearestInteger(root)]);
  roots.forEach((root, i) => {
    for (const other of roots.slice(0, i)) {
      const sum = field.add(root, other);
      if (!looksWhole(sum)) continue;
      guesses.push([1n, -nearestInteger(sum), nearestInteger(field.multiply(root, other))]);
    }
  });
  return guesses;
}

/** a(n) as a sum of terms, from where the recurrence holds. `factors` come from `withSmallFactors`. */
export function closedFormOf(
  sequence: Sequence,
  factors: readonly Factor[],
): ExactTerm[] | undefined {
  if (orderOf({ factors }) > MOST_DEGREE) return undefined;
  const { numerator, denominator } = sequence.fraction;
  const isLong =
    numerator.length > MOST_START ||
    sequence.first > MOST_START ||
    log2(norm(numerator) + norm(denominator)) > MOST_BITS;
  if (isLong || factors.some(({ polynomial }) => degree(polynomial) > 2)) return undefined;
  return factors.flatMap((factor) =>
    degree(factor.polynomial) === 1
      ? [linearTerm(sequence, factor)]
      : quadraticTerms(sequence, factor),
  );
}

function linearTerm(sequence: Sequence, { polynomial, power }: Factor): ExactTerm {
  const pole = { whole: rational(-1n, polynomial[1]), part: ZERO };
  return { ...termOfPole(surdField(1n), sequence, pole, power), radicand: 1n };
}

/** The term of one root of 1 + bx + ax², and its conjugate. */
function quadraticTerms(sequence: Sequence, { polynomial: [, b, a], power }: Factor): ExactTerm[] {
  const { outside, radicand } = simplifiedRoot(b * b - 4n * a);
  const pole = { whole: rational(-b, 2n * a), part: rational(-outside, 2n * a) };
  const { root, polynomial } = termOfPole(surdField(radicand), sequence, pole, power);
  return [
    { root, polynomial, radicand },
    { root: conjugateSurd(root), polynomial: polynomial.map(conjugateSurd), radicand },
  ];
}
