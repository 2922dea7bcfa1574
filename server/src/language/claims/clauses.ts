// Splits a claim made of equations into its clauses, and reads those that are ranges.
import { grouped, INPUT_LIMITS } from "../input-limits";
import { isSymbol, isWord, type Token } from "../lexer";
import { fail, spanning, type Span } from "../problems";
import { isClosing, isOpening, splitAt } from "./tidy";
import type { Range } from "./written-claim";

const JOINING_WORDS = ["for", "all", "if", "when", "with", "and", "where"];

/** For "n > k" and the like: which end of the range k gives, and what must be added to it. */
const BOUNDS = new Map<string, readonly ["from" | "to", number]>([
  [">", ["from", 1]],
  ["≥", ["from", 0]],
  [">=", ["from", 0]],
  ["<", ["to", -1]],
  ["≤", ["to", 0]],
  ["<=", ["to", 0]],
]);

export const isComparison = ({ text }: Token): boolean => BOUNDS.has(text);
export const isEquals = (token: Token): boolean => isSymbol(token, "=");
export const spanOf = (tokens: readonly Token[]): Span =>
  spanning(tokens[0], tokens[tokens.length - 1]);

export function clausesOf(tokens: readonly Token[]): Token[][] {
  const separates = (token: Token): boolean =>
    isSymbol(token, ",") || (token.kind === "word" && JOINING_WORDS.includes(token.text));
  return splitAt(tokens, separates)
    .flatMap((clause) => {
      // A range may follow in brackets, with no word before it.
      const opening = clause.findLastIndex(isOpening);
      const inside = clause.slice(opening + 1, -1);
      const hasRange = opening >= 0 && isClosing(clause.at(-1)) && inside.some(isComparison);
      return hasRange ? [clause.slice(0, opening), inside] : [clause];
    })
    .filter((clause) => clause.length > 0);
}

/** "n > 4 and n < 9" is one range. */
export function addRange(ranges: Range[], range: Range): void {
  const last = ranges.at(-1);
  const completes = last?.to === undefined && range.from === undefined;
  if (!last || !completes) ranges.push(range);
  else ranges[ranges.length - 1] = { ...last, to: range.to, span: spanning(last.span, range.span) };
}

/** "n > 7", "5 ≤ n" or "5 ≤ n < 20". */
export function readRange(tokens: readonly Token[]): Range {
  const span = spanOf(tokens);
  const refuse = (): never =>
    fail("syntax", span, 'Write the range of a recurrence as in "for n > 7" or "for n >= 8".');
  const at = tokens.findIndex((token) => isWord(token, "n"));
  if (at < 0) refuse();
  const ends: { from?: number; to?: number } = {};
  const before = tokens.slice(0, at).reverse();
  for (const side of [before, tokens.slice(at + 1)].filter(({ length }) => length > 0)) {
    const bound = BOUNDS.get(side[0].text);
    if (!bound || side.length !== 2 || !/^\d+$/.test(side[1].text)) return refuse();
    const [end, step] = bound;
    const mirrored = end === "from" ? "to" : "from";
    const own = side === before ? mirrored : end;
    if (own in ends) refuse();
    const number = Number(side[1].text);
    if (number > INPUT_LIMITS.values)
      fail("too-large", side[1], `A range can name n up to ${grouped(INPUT_LIMITS.values)}.`);
    ends[own] = side === before ? number - step : number + step;
  }
  return { span, ...ends };
}
