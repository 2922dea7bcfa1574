import type { Factor } from "../gcd";
import { log2 } from "../integers";
import { withinLimits } from "../limit-error";
import { degree, norm, quotient, type Polynomial } from "../polynomial";
import { rational, ZERO } from "../rational";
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

/** Splits off linear and quadratic factors. Roots only suggest them; exact division decides. */
export function withSmallFactors(factors: readonly Factor[]): Factor[] {
  const split = factors.flatMap(({ polynomial, power }) => {
    const isSmall =
      degree(polynomial) > 1 &&
      degree(polynomial) <= MOST_DEGREE &&
      log2(norm(polynomial)) <= MOST_BITS;
    return ((isSmall && withinLimits(() => splitFactor(polynomial))) || [polynomial]).map(
      (piece) => ({ polynomial: piece, power }),
    );
  });
  return split.sort(
    (a, b) =>
      degree(a.polynomial) - degree(b.polynomial) || Number(b.polynomial[1] - a.polynomial[1]),
  );
}

function splitFactor(polynomial: Polynomial): Polynomial[] {
  const field = bigField(Math.ceil(96 + 2 * log2(norm(polynomial))));
  const pieces: Polynomial[] = [];
  const roots = rootsWithin(polynomial, Infinity, 1e6).map((x) =>
    field.divide(field.integer(1n), polished(field, polynomial, x)),
  );
  const isWhole = (value: Big): boolean =>
    sizeOf(field.subtract(value, field.integer(nearestInteger(value)))) < -20;
  let rest = polynomial;
  const attempt = (piece: Polynomial): void => {
    const left = piece.at(-1) === 0n ? undefined : quotient(rest, piece);
    if (!left) return;
    rest = left;
    pieces.push(piece);
  };
  for (const root of roots.filter(isWhole)) attempt([1n, -nearestInteger(root)]);
  roots.forEach((root, i) => {
    for (const other of roots.slice(0, i)) {
      const sum = field.add(root, other);
      if (isWhole(sum))
        attempt([1n, -nearestInteger(sum), nearestInteger(field.multiply(root, other))]);
    }
  });
  return degree(rest) > 0 ? [...pieces, rest] : pieces;
}

/** a(n) as a sum of terms, from where the recurrence holds. `factors` come from `withSmallFactors`. */
export function closedFormOf(
  sequence: Sequence,
  factors: readonly Factor[],
): ExactTerm[] | undefined {
  const { numerator, denominator } = sequence.fraction;
  const isLong =
    degree(denominator) > MOST_DEGREE ||
    numerator.length > 100 ||
    sequence.first > 100 ||
    log2(norm(numerator) + norm(denominator)) > MOST_BITS;
  if (isLong || factors.some(({ polynomial }) => degree(polynomial) > 2)) return undefined;
  return factors.flatMap(({ polynomial: [, b, a], power }): ExactTerm[] => {
    if (a === undefined)
      return [
        {
          ...termOfPole(surdField(1n), sequence, { whole: rational(-1n, b), part: ZERO }, power),
          radicand: 1n,
        },
      ];
    const { outside, radicand } = simplifiedRoot(b * b - 4n * a);
    const term = termOfPole(
      surdField(radicand),
      sequence,
      { whole: rational(-b, 2n * a), part: rational(-outside, 2n * a) },
      power,
    );
    return [
      { ...term, radicand },
      { root: conjugateSurd(term.root), polynomial: term.polynomial.map(conjugateSurd), radicand },
    ];
  });
}
