// Reads a claim made of equations: a recurrence, its range and initial values, or a generating function.
import type { Multivariate } from "../../algebra/multivariate";
import { Cursor } from "../cursor";
import { isWord, type Token } from "../lexer";
import type { Item } from "../lists";
import { fail, spanning } from "../problems";
import { addRange, clausesOf, isComparison, isEquals, readRange, spanOf } from "./clauses";
import type { FormulaReader } from "./formula";
import { sequenceName } from "./terms";
import { isClosing, isOpening, splitAt } from "./tidy";
import type { Part, Range, WrittenRecurrence } from "./written-claim";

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
