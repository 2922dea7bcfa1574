import type { Rational } from "../algebra/rational";
import type { Cursor } from "./cursor";
import { readExpression, type Context, type Value } from "./expressions";
import { isSymbol } from "./lexer";
import { grouped, INPUT_LIMITS } from "./input-limits";
import { changeTo, fail, pointAt, quoted, replacement, type Span } from "./problems";
import { linearText, type Linear } from "./spec";

/** One value, with the text that it comes from. The members of a range share theirs. */
export interface Item<T> {
  readonly value: T;
  readonly span: Span;
}

export interface List<T> {
  readonly items: readonly Item<T>[];
  /** As the formatter writes it. */
  readonly plain: string;
}

/** Reads one entry of a list, and gives its values and its plain form. `count` values came before it. */
export type EntryReader<T> = (
  cursor: Cursor,
  spacesSeparate: boolean,
  count: number,
) => [T[], string];

const CLOSERS: Readonly<Record<string, string>> = { "{": "}", "[": "]", "(": ")" };

/** Reads all that is left. In a list that has commas, a space separates nothing. */
export function readList<T>(whole: Cursor, readEntry: EntryReader<T>): List<T> {
  const cursor = withoutBrackets(whole);
  const items: Item<T>[] = [];
  const entries: string[] = [];
  const hasCommas = cursor.tokens.slice(cursor.at, -1).some((token) => isSymbol(token, ","));
  if (cursor !== whole && !cursor.next) return { items, plain: "[]" };
  do {
    const start = cursor.at;
    const [values, plain] = readEntry(cursor, !hasCommas, items.length);
    const span = cursor.spanFrom(start);
    const { next } = cursor;
    for (const value of values) items.push({ value, span });
    entries.push(plain);
    if (!next || cursor.take(",") || (next.spaced && !hasCommas)) continue;
    if (!next.spaced || next.kind !== "number") cursor.unexpected('"," or the end of the list');
    fail(
      "syntax",
      next,
      `A comma is missing before ${quoted(next.text)}.`,
      replacement("Add the comma", pointAt(span.end), ","),
    );
  } while (cursor.next);
  return { items, plain: entries.join(", ") };
}

function withoutBrackets(cursor: Cursor): Cursor {
  const opening = cursor.next;
  const { tokens } = cursor;
  if (!opening || !isSymbol(opening, "{", "[", "(")) return cursor;
  let end = cursor.at + 1;
  for (let depth = 1; end < tokens.length; end++) {
    depth += isSymbol(tokens[end], opening.text)
      ? 1
      : isSymbol(tokens[end], CLOSERS[opening.text])
        ? -1
        : 0;
    if (depth === 0) break;
  }
  if (end === tokens.length)
    fail(
      "syntax",
      opening,
      `This bracket is not closed. Add "${CLOSERS[opening.text]}" after the list.`,
    );
  // Round brackets that close early belong to the first entry.
  if (opening.text === "(" && end < tokens.length - 1) return cursor;
  cursor.at++;
  const inner = cursor.split(end);
  cursor.at++;
  cursor.finish();
  return inner;
}

function whole({ slope, offset }: Value, span: Span): Linear {
  if (slope.bottom !== 1n)
    fail(
      "bad-number",
      span,
      "The coefficient of n must be a whole number. For half the size, write size 2n and the jump n.",
    );
  if (offset.bottom !== 1n)
    fail(
      "bad-number",
      span,
      "This must be a whole number. A range is written 1..5, with two dots.",
    );
  return { slope: slope.top, offset: offset.top };
}

function readOne(cursor: Cursor, context: Context): Value {
  const start = cursor.at;
  const values = readExpression(cursor, context);
  return values.length === 1
    ? values[0]
    : fail("syntax", cursor.spanFrom(start), "A ± can only stand in a single jump.");
}

const withoutN = (span: Span): never =>
  fail("bad-number", span, "This must be a number; n cannot stand here.");

/** All that is left, as one expression with whole coefficients. */
export function readLinear(cursor: Cursor, wanted: string): Item<Linear> & { plain: string } {
  const start = cursor.at;
  const value = readOne(cursor, {
    wanted,
    spacesSeparate: false,
    mostDigits: INPUT_LIMITS.literalDigits,
  });
  const span = cursor.spanFrom(start);
  const plain = cursor.plain(start);
  cursor.finish();
  return { value: whole(value, span), span, plain };
}

/** Whole expressions and ranges of them. `things` names them in the plural. */
export const linearEntries =
  (wanted: string, things: string, most: number): EntryReader<Linear> =>
  (cursor, spacesSeparate, count) => {
    const start = cursor.at;
    const context = { wanted, spacesSeparate, mostDigits: INPUT_LIMITS.literalDigits };
    const values = readExpression(cursor, context).map((value) =>
      whole(value, cursor.spanFrom(start)),
    );
    const [from] = values;
    const checkCount = (more: bigint): void => {
      const total = BigInt(count) + more;
      const shown = total < 10n ** 18n ? grouped(total) : "over 10^18";
      if (total > most)
        fail(
          "too-large",
          cursor.spanFrom(start),
          `This makes ${shown} ${things}; the limit is ${grouped(most)}.`,
        );
    };
    if (!cursor.take(".."))
      return (checkCount(BigInt(values.length)), [values, cursor.plain(start)]);
    const to = whole(readOne(cursor, context), cursor.spanFrom(start));
    const span = cursor.spanFrom(start);
    const length = to.offset - from.offset + 1n;
    if (values.length > 1)
      fail(
        "ambiguous",
        span,
        "It is not clear how far the ± reaches. Write two ranges, as in -3..-1, 1..3.",
      );
    if (from.slope !== to.slope)
      fail(
        "bad-range",
        span,
        "The length of this range changes with n. Its ends must differ by a number, as in n..n+2.",
      );
    if (length < 1n)
      fail(
        "bad-range",
        span,
        "This range is empty. Put the smaller end first.",
        changeTo(span, `${linearText(to)}..${linearText(from)}`),
      );
    checkCount(length);
    return [
      Array.from({ length: Number(length) }, (_, i) => ({
        slope: from.slope,
        offset: from.offset + BigInt(i),
      })),
      cursor.plain(start),
    ];
  };

export const indexEntries: EntryReader<bigint> = (cursor, spacesSeparate, count) => {
  const start = cursor.at;
  const [values, plain] = linearEntries(
    "a value of n, such as 10 or 1..20",
    "values",
    INPUT_LIMITS.values,
  )(cursor, spacesSeparate, count);
  return [
    values.map(({ slope, offset }) => (slope === 0n ? offset : withoutN(cursor.spanFrom(start)))),
    plain,
  ];
};

export const rationalEntries =
  (mostDigits: number): EntryReader<Rational> =>
  (cursor, spacesSeparate) => {
    const start = cursor.at;
    const { slope, offset } = readOne(cursor, {
      wanted: "a number, such as 2, -1 or 3/2",
      spacesSeparate,
      mostDigits,
    });
    return [[slope.top === 0n ? offset : withoutN(cursor.spanFrom(start))], cursor.plain(start)];
  };
