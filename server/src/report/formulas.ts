// A result's formulas in any notation. Where `most` cuts a sum short, dots show it.
import type { Growth } from "../algebra/analysis/growth";
import type { Exact, Recurrence } from "../engine/results/result";
import { negatedText, signed, summand, type Notation, type Summand } from "./notation";

function cut(
  notation: Notation,
  summands: readonly Summand[],
  isWhole: boolean,
  most: number,
): string[] {
  const dots = { negative: false, text: notation.dots };
  return signed(
    notation,
    isWhole && summands.length <= most ? summands : [...summands.slice(0, most), dots],
  );
}

export function recurrencePieces(
  notation: Notation,
  { signature, order }: Pick<Recurrence, "signature" | "order">,
  most = Infinity,
): string[] {
  const summands = signature.flatMap((c, j) =>
    summand(notation, c, `a(n${notation.minus}${j + 1})`),
  );
  const [first, ...rest] = cut(notation, summands, signature.length === order, most);
  return [`a(n) = ${first}`, ...rest];
}

/** The first n at which the recurrence, as an equation, holds. */
export const rangeStart = ({ firstN, order }: Recurrence): number => firstN + order;

const monomial = (notation: Notation, power: number): string =>
  power === 0 ? "" : power === 1 ? "x" : notation.power("x", `${power}`);

/** `coefficients` run from x^degree down, and may stop early. */
export function monicPieces(
  notation: Notation,
  coefficients: readonly Exact[],
  degree: number,
  most = Infinity,
): string[] {
  return cut(
    notation,
    coefficients.flatMap((c, j) => summand(notation, c, monomial(notation, degree - j))),
    coefficients.length > degree,
    most,
  );
}

export function factorPieces(
  notation: Notation,
  { factors }: Recurrence,
  most = Infinity,
): string[] {
  if (factors.length === 0) return ["1"];
  return factors.flatMap(({ coefficients, degree, power }) => {
    const pieces = monicPieces(notation, coefficients, degree, most);
    if (factors.length === 1 && power === 1) return pieces;
    return pieces
      .with(0, `(${pieces[0]}`)
      .with(-1, `${pieces.at(-1)}${power > 1 ? notation.power(")", `${power}`) : ")"}`);
  });
}

export function generatingPieces(
  notation: Notation,
  recurrence: Recurrence,
  most = Infinity,
): { top: string[]; bottom: string[] } {
  const {
    generatingFunction: { start, numerator, length },
    signature,
    order,
  } = recurrence;
  const ascending = (coefficients: readonly Exact[], from: number): Summand[] =>
    coefficients.flatMap((c, j) => summand(notation, c, monomial(notation, from + j)));
  return {
    top: cut(notation, ascending(numerator, start), numerator.length === length, most),
    bottom: cut(
      notation,
      ascending(["1", ...signature.map(negatedText)], 0),
      signature.length === order,
      most,
    ),
  };
}

export function generatingText(
  notation: Notation,
  recurrence: Recurrence,
  most = Infinity,
): string {
  const { top, bottom } = generatingPieces(notation, recurrence, most);
  const side = (pieces: string[]): string =>
    pieces.length > 1 ? `(${pieces.join(" ")})` : pieces[0];
  return recurrence.order === 0 ? top.join(" ") : `${side(top)}/${side(bottom)}`;
}

function decimal(notation: Notation, digits: string): string {
  const [mantissa, exponent] = digits.replace(/^-/, notation.minus).split("e");
  return exponent
    ? `${mantissa}${notation.times}${notation.power("10", exponent.replace("+", ""))}`
    : mantissa;
}

/** The right-hand side of "~". With several constants it has a factor c(n), which `constantsText` explains. */
export function growthText(notation: Notation, { rate, degree, constants }: Growth): string {
  const base = decimal(notation, rate);
  const constant = constants.length > 1 ? "c(n)" : decimal(notation, constants[0]);
  const factors = [
    ...(constant === "1" ? [] : [constant]),
    ...(degree === 0 ? [] : [degree === 1 ? "n" : notation.power("n", `${degree}`)]),
    ...(rate === "1"
      ? []
      : [notation.power(rate.includes("e") ? notation.group(base) : base, "n")]),
  ];
  return factors.join(notation.times) || "1";
}

/** In plain words, with no markup. */
export function constantsText({ constants }: Growth, most = 12): string {
  if (constants.length === 1) return "";
  const shown = constants.slice(0, most).join(", ") + (constants.length > most ? ", ..." : "");
  return `, where c(n) is ${shown} for n mod ${constants.length} = ${constants.length === 2 ? "0, 1" : "0, 1, ..."}`;
}
