// Reads a claim made of equations: a recurrence, its range and initial values, or a generating function.
import type { Multivariate } from "../../algebra/multivariate";
import { Cursor } from "../cursor";
import { grouped, INPUT_LIMITS } from "../input-limits";
import { isSymbol, isWord, type Token } from "../lexer";
import type { Item } from "../lists";
import { fail, spanning, type Span } from "../problems";
import type { FormulaReader } from "./formula";
import { sequenceName } from "./terms";
import { isClosing, isOpening, splitAt } from "./tidy";
import type { Part, Range, WrittenRecurrence } from "./written-claim";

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

const isComparison = ({ text }: Token): boolean => BOUNDS.has(text);
const isEquals = (token: Token): boolean => isSymbol(token, "=");
const spanOf = (tokens: readonly Token[]): Span => spanning(tokens[0], tokens[tokens.length - 1]);

/** A cursor for each side of an equation, or of a chain of them. */
function sidesOf(source: string, tokens: readonly Token[]): Cursor[] {
  return splitAt(tokens, isEquals).map((side) => new Cursor(source, side, spanOf(tokens)));
}

export function readEquations(
  source: string,
  tokens: readonly Token[],
  reader: FormulaReader,
): Part[] {
  const recurrences: WrittenRecurrence[] = [];
  const ranges: Range[] = [];
  const indices: Item<bigint>[] = [];
  const numbers: Item<Multivariate>[] = [];
  const ownName = (sequenceName(tokens) ?? tokens[0]).text;
  for (const clause of clausesOf(tokens)) {
    const name = sequenceName(clause);
    if (clause.some(isComparison)) addRange(ranges, readRange(clause));
    else if (name) recurrences.push(readRecurrence(source, clause, name, reader));
    else {
      const stated = readInitialValue(source, clause, ownName, reader);
      for (const index of stated.indices) {
        indices.push(index);
        numbers.push(stated.number);
      }
    }
  }
  const extra = recurrences.at(1) ?? ranges.at(recurrences.length);
  if (extra)
    fail("syntax", extra.span, "A claim holds one recurrence with one range. Give each its own.");
  const parts: Part[] = recurrences.map((recurrence) => ({ ...recurrence, range: ranges.at(0) }));
  if (indices.length === 0) return parts;
  const span = spanning(indices[0].span, numbers[numbers.length - 1].span);
  return [...parts, { kind: "values", span, indices, numbers }];
}

/** A rational function or a chain of equal ones, and perhaps the n from which it is claimed. */
export function readSeries(
  source: string,
  tokens: readonly Token[],
  reader: FormulaReader,
): Part[] {
  const clauses = clausesOf(tokens);
  const formulas = clauses.at(0) ?? tokens;
  const condition = clauses.at(1);
  const range = condition?.some(isComparison) ? readRange(condition) : undefined;
  const extra = range && range.to === undefined ? clauses.at(2) : condition;
  if (extra)
    fail(
      "syntax",
      spanOf(extra),
      'Only a range such as "for n >= 3" can follow a generating function.',
    );
  return sidesOf(source, formulas).map((side) => ({
    kind: "series",
    formula: reader.quotient(side),
    span: spanOf(side.tokens),
    range,
    rangePlace: spanOf(formulas).end,
  }));
}

function clausesOf(tokens: readonly Token[]): Token[][] {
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
function addRange(ranges: Range[], range: Range): void {
  const last = ranges.at(-1);
  const completes = last?.to === undefined && range.from === undefined;
  if (!last || !completes) ranges.push(range);
  else ranges[ranges.length - 1] = { ...last, to: range.to, span: spanning(last.span, range.span) };
}

/** "n > 7", "5 ≤ n" or "5 ≤ n < 20". */
function readRange(tokens: readonly Token[]): Range {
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

function readRecurrence(
  source: string,
  tokens: readonly Token[],
  name: Token,
  reader: FormulaReader,
): WrittenRecurrence {
  const span = spanOf(tokens);
  const sides = sidesOf(source, tokens);
  if (sides.length !== 2)
    fail("syntax", span, 'A recurrence has one "=", as in: expect a(n) = a(n-1) + a(n-2)');
  const [left, right] = sides.map((side) => reader.side(side, name.text));
  if ([...left, ...right].every(({ shift }) => shift === undefined))
    fail("syntax", span, "This equation says nothing about the sequence.");
  return { kind: "recurrence", span, name: sides[0].typed(name), left, right };
}

/** "a(3) = 6", or "a(1) = a(2) = 1". */
function readInitialValue(
  source: string,
  tokens: readonly Token[],
  ownName: string,
  reader: FormulaReader,
): { indices: Item<bigint>[]; number: Item<Multivariate> } {
  const sides = sidesOf(source, tokens);
  const value = sides[sides.length - 1];
  const terms = sides.slice(0, -1).map((side) => side.tokens);
  const isTerm = ([name, opening, index, closing, ...rest]: readonly Token[]): boolean =>
    isClosing(closing) &&
    isOpening(opening) &&
    isWord(name, ownName) &&
    /^\d{1,18}$/.test(index.text) &&
    rest.length === 0;
  if (terms.length === 0 || !terms.every(isTerm))
    fail(
      "syntax",
      spanOf(tokens),
      'Expected a recurrence, a range such as "for n > 7", or a value such as "a(3) = 6".',
    );
  return {
    indices: terms.map((term) => ({ value: BigInt(term[2].text), span: spanOf(term) })),
    number: { value: reader.polynomial(value), span: spanOf(value.tokens) },
  };
}
