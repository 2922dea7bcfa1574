import type { ExactTerm } from "../algebra/analysis/closed-form";
import type { Surd } from "../algebra/analysis/surd";
import { abs, lcm } from "../algebra/integers";
import { rationalText } from "../algebra/rational";
import { numberText, signed, summand, type Notation, type Summand } from "./notation";

const GOLDEN: Readonly<Record<string, (notation: Notation) => string>> = {
  "1/2 1/2": ({ phi }) => phi,
  "1/2 -1/2": (notation) => notation.group(`${notation.minus}1/${notation.phi}`),
};

const goldenName = ({ root, radicand }: ExactTerm): ((notation: Notation) => string) | undefined =>
  radicand === 5n ? GOLDEN[`${rationalText(root.whole)} ${rationalText(root.part)}`] : undefined;

export const usesGoldenRatio = (terms: readonly ExactTerm[]): boolean => terms.some(goldenName);

const sizeOf = ({ root: { whole, part }, radicand }: ExactTerm): number => {
  const [a, b] = [whole, part].map(({ top, bottom }) => Number(top) / Number(bottom));
  const scaled = b * Math.sqrt(Math.abs(Number(radicand)));
  return radicand < 0n ? Math.hypot(a, scaled) : Math.abs(a + scaled);
};

/** a(n) as a sum: the greatest roots first, and the part that is a polynomial last. */
export function closedFormPieces(notation: Notation, terms: readonly ExactTerm[]): string[] {
  const rank = (term: ExactTerm): number => (exponential(notation, term) === "" ? 0 : sizeOf(term));
  const summands = terms
    .toSorted((a, b) => rank(b) - rank(a))
    .flatMap((term) =>
      term.polynomial
        .flatMap((coefficient, degree) => {
          const factors = [
            degree === 0 ? "" : degree === 1 ? "n" : notation.power("n", `${degree}`),
            exponential(notation, term),
          ].filter(Boolean);
          const symbol = factors.join(notation.times);
          const joint = symbol.startsWith("n") ? notation.beside : notation.times;
          if (coefficient.part.top === 0n)
            return summand(notation, rationalText(coefficient.whole), symbol, joint);
          return [
            {
              negative: false,
              text: [
                notation.group(surdText(notation, coefficient, term.radicand)),
                ...factors,
              ].join(notation.times),
            },
          ];
        })
        .reverse(),
    );
  const [first, ...rest] = signed(notation, summands);
  return [`a(n) = ${first}`, ...rest];
}

function exponential(notation: Notation, term: ExactTerm): string {
  const base = goldenName(term)?.(notation) ?? surdText(notation, term.root, term.radicand);
  if (base === "1") return "";
  return notation.power(
    goldenName(term) || /^(\d+|i)$/.test(base) ? base : notation.group(base),
    "n",
  );
}

function surdText(notation: Notation, { whole, part }: Surd, radicand: bigint): string {
  if (part.top === 0n) return numberText(notation, rationalText(whole));
  const common = lcm(whole.bottom, part.bottom);
  const size = abs(radicand);
  const symbol = [
    radicand < 0n ? "i" : "",
    size === 1n ? "" : notation.root(notation.digits(`${size}`)),
  ]
    .filter(Boolean)
    .join(notation.beside);
  const summands: Summand[] = [
    ...summand(notation, `${(whole.top * common) / whole.bottom}`),
    ...summand(notation, `${(part.top * common) / part.bottom}`, symbol),
  ];
  const top = signed(notation, summands).join(" ");
  const isStacked = notation.fraction("", "", false) !== "/";
  return common === 1n
    ? top
    : notation.fraction(
        summands.length > 1 && !isStacked ? `(${top})` : top,
        notation.digits(`${common}`),
        false,
      );
}
