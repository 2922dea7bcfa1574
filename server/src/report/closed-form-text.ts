// A closed form, the sum over roots r of a polynomial in n times rⁿ, in any notation.
import type { ExactTerm } from "../algebra/analysis/closed-form";
import type { Surd } from "../algebra/analysis/surd";
import { abs, lcm } from "../algebra/integers";
import { rationalText, type Rational } from "../algebra/rational";
import type { Notation } from "./notation";
import { enclosed, exactText, powerText, quotientText, signed, summand } from "./sums";
import type { Summand } from "./sums";

/** Whether the root is (1 ± √5)/2. */
function isGolden({ root, radicand }: ExactTerm): boolean {
  const isHalf = ({ top, bottom }: Rational): boolean => abs(top) === 1n && bottom === 2n;
  return radicand === 5n && root.whole.top > 0n && isHalf(root.whole) && isHalf(root.part);
}

export const usesGoldenRatio = (terms: readonly ExactTerm[]): boolean => terms.some(isGolden);

const isOne = ({ whole, part }: Surd): boolean => part.top === 0n && rationalText(whole) === "1";

/** The root's absolute value, but 0 for the root 1, whose term is a polynomial and comes last. */
function rankOf({ root, radicand }: ExactTerm): number {
  if (isOne(root)) return 0;
  const approximate = ({ top, bottom }: Rational): number => Number(top) / Number(bottom);
  const whole = approximate(root.whole);
  const part = approximate(root.part) * Math.sqrt(Math.abs(Number(radicand)));
  return radicand < 0n ? Math.hypot(whole, part) : Math.abs(whole + part);
}

/** a(n) as a sum, with the greatest roots first. */
export function closedFormPieces(notation: Notation, terms: readonly ExactTerm[]): string[] {
  const summands = terms
    .toSorted((a, b) => rankOf(b) - rankOf(a))
    .flatMap((term) => rootSummands(notation, term));
  return enclosed("a(n) = ", signed(notation, summands));
}

/** What one root adds, with the highest power of n first. */
function rootSummands(notation: Notation, term: ExactTerm): Summand[] {
  const ascending = term.polynomial.flatMap((coefficient, degree) => {
    const factors = [powerText(notation, "n", degree), exponential(notation, term)].filter(Boolean);
    if (coefficient.part.top !== 0n) {
      const surd = notation.group(surdText(notation, coefficient, term.radicand));
      return [{ negative: false, text: [surd, ...factors].join(notation.times) }];
    }
    const joint = degree > 0 ? notation.beside : notation.times;
    return summand(notation, rationalText(coefficient.whole), factors.join(notation.times), joint);
  });
  return ascending.reverse();
}

/** rⁿ, or nothing for the root 1. */
function exponential(notation: Notation, term: ExactTerm): string {
  const { root, radicand } = term;
  if (isOne(root)) return "";
  if (isGolden(term)) {
    const conjugate = notation.group(`${notation.minus}1/${notation.phi}`);
    return notation.power(root.part.top > 0n ? notation.phi : conjugate, "n");
  }
  const base = surdText(notation, root, radicand);
  const standsAlone = /^(\d+|i)$/.test(base);
  return notation.power(standsAlone ? base : notation.group(base), "n");
}

/** whole + part·√radicand, over one denominator. */
function surdText(notation: Notation, { whole, part }: Surd, radicand: bigint): string {
  if (part.top === 0n) return exactText(notation, rationalText(whole));
  const common = lcm(whole.bottom, part.bottom);
  const scaled = ({ top, bottom }: Rational): string => `${(top * common) / bottom}`;
  const imaginary = radicand < 0n ? "i" : "";
  const squareRoot = abs(radicand) === 1n ? "" : notation.root(notation.digits(`${abs(radicand)}`));
  const symbol = [imaginary, squareRoot].filter(Boolean).join(notation.beside);
  const top = [...summand(notation, scaled(whole)), ...summand(notation, scaled(part), symbol)];
  return quotientText(notation, signed(notation, top), common);
}
