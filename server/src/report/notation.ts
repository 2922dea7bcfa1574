// Three ways to write the same formulas: for hovers, for typesetting, and in the ASCII of the OEIS.
import type { Exact } from "../engine/results/result";
import { grouped } from "../language/input-limits";

export interface Notation {
  readonly minus: string;
  readonly times: string;
  /** Between a coefficient and a symbol. */
  readonly beside: string;
  readonly dots: string;
  readonly phi: string;
  /** A whole number without a sign. */
  digits(digits: string): string;
  /** `isFactor` says that more follows in the same product. */
  fraction(top: string, bottom: string, isFactor: boolean): string;
  power(base: string, exponent: string): string;
  root(radicand: string): string;
  group(inner: string): string;
}

const SUPERSCRIPTS: Readonly<Record<string, string>> = {
  ...Object.fromEntries([..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((symbol, digit) => [digit, symbol])),
  n: "ⁿ",
  "-": "⁻",
};

/** A long number keeps its ends, and says how long it is. */
export function folded(value: Exact, most = 40): string {
  return value.replace(/\d+/g, (digits) =>
    digits.length <= most
      ? digits
      : `${digits.slice(0, 10)}…${digits.slice(-6)} (${grouped(digits.length)} digits)`,
  );
}

export const UNICODE: Notation = {
  minus: "−",
  times: "·",
  beside: "",
  dots: "…",
  phi: "φ",
  digits: (digits) => (digits.length <= 40 ? digits : `[${folded(digits)}]`),
  fraction: (top, bottom, isFactor) => (isFactor ? `(${top}/${bottom})` : `${top}/${bottom}`),
  power: (base, exponent) => base + [...exponent].map((symbol) => SUPERSCRIPTS[symbol]).join(""),
  root: (radicand) => `√${radicand}`,
  group: (inner) => `(${inner})`,
};

export const TEX: Notation = {
  minus: "-",
  times: " \\cdot ",
  beside: "",
  dots: "\\cdots",
  phi: "\\varphi",
  digits: (digits) =>
    digits.length <= 40
      ? digits
      : `[${digits.slice(0, 10)} \\ldots ${digits.slice(-6)} \\text{ (${digits.length} digits)}]`,
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
  power: (base, exponent) => `${base}^{${exponent}}`,
  root: (radicand) => `\\sqrt{${radicand}}`,
  group: (inner) => (inner.includes("\\frac") ? `\\left(${inner}\\right)` : `(${inner})`),
};

export const ASCII: Notation = {
  minus: "-",
  times: "*",
  beside: "*",
  dots: "...",
  phi: "phi",
  digits: (digits) => digits,
  fraction: UNICODE.fraction,
  power: (base, exponent) => `${base}^${exponent}`,
  root: (radicand) => `sqrt(${radicand})`,
  group: UNICODE.group,
};

/** One summand: its sign, and the rest already written. */
export interface Summand {
  readonly negative: boolean;
  readonly text: string;
}

/** coefficient·symbol, or the number alone if there is no symbol. Zero gives no summand. */
export function summand(
  notation: Notation,
  coefficient: Exact,
  symbol = "",
  joint = notation.beside,
): Summand[] {
  const negative = coefficient.startsWith("-");
  const [top, bottom] = coefficient
    .slice(negative ? 1 : 0)
    .split("/")
    .map(notation.digits);
  if (top === "0") return [];
  const number = bottom === undefined ? top : notation.fraction(top, bottom, symbol !== "");
  return [
    { negative, text: symbol === "" ? number : number === "1" ? symbol : number + joint + symbol },
  ];
}

/** The summands with their signs, as pieces to join by spaces or to break into lines. */
export function signed(notation: Notation, summands: readonly Summand[]): string[] {
  if (summands.length === 0) return ["0"];
  return summands.map(({ negative, text }, i) =>
    i === 0
      ? (negative ? notation.minus : "") + text
      : `${negative ? notation.minus : "+"} ${text}`,
  );
}

export const numberText = (notation: Notation, value: Exact): string =>
  signed(notation, summand(notation, value))[0];

export const negatedText = (value: Exact): Exact =>
  value === "0" ? value : value.startsWith("-") ? value.slice(1) : `-${value}`;

/** Pieces gathered into lines of about `width` characters. */
export function inLines(
  pieces: readonly string[],
  width: number,
  length = (piece: string): number => piece.length,
): string[] {
  const lines: string[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    if (used + length(piece) > width) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(piece);
    used += length(piece) + 1;
  }
  return lines.map((line) => line.join(" "));
}

/** Display mathematics that fits a page. */
export function texLines(pieces: readonly string[], width = 72): string {
  const lines = inLines(pieces, width, (piece) => piece.replace(/\\[a-z]+|[{}^ ]/g, "").length + 2);
  return lines.length === 1
    ? lines[0]
    : `\\begin{aligned}\n${lines.map((line, i) => `& ${i > 0 ? "\\quad {}" : ""}${line}`).join(" \\\\\n")}\n\\end{aligned}`;
}
