import type { Rational } from "../algebra/rational";
import { refusePasted } from "./claims/pasted-lines";
import { readClaim, type WrittenClaim } from "./claims/read-claim";
import { Cursor } from "./cursor";
import { isKeyword, KEYWORD_NAMES, nearest, type Keyword } from "./keywords";
import { isSymbol, isWord, type Token } from "./lexer";
import { INPUT_LIMITS } from "./input-limits";
import {
  indexEntries,
  linearEntries,
  rationalEntries,
  readLinear,
  readList,
  type Item,
  type List,
} from "./lists";
import type { RawStatement } from "./parser";
import { changeTo, fail, quoted, replacement, type Span } from "./problems";
import { QUANTITIES, QUANTITY_NAMES, quantityNamed, type QuantityName } from "./quantities";
import type { Linear } from "./spec";

interface Arguments {
  size: { size: Item<Linear> };
  jumps: { jumps: List<Linear> };
  weights: { weights: List<Rational> };
  undirected: object;
  multigraph: object;
  count: { quantities: List<QuantityName> };
  values: { indices: List<bigint> };
  modulo: { modulus: Item<Linear> };
  expect: WrittenClaim;
}

export type StatementOf<K extends Keyword> = Arguments[K] & {
  readonly keyword: K;
  readonly span: Span;
  /** What follows the keyword, as the formatter writes it. */
  readonly plain: string;
};

export type Statement = { [K in Keyword]: StatementOf<K> }[Keyword];

/** Throws Unreadable. */
export function readStatement(source: string, { tokens, span }: RawStatement): Statement {
  const [first] = tokens;
  const keyword = first.text;
  const cursor = new Cursor(source, tokens, first);
  refusePasted(cursor);
  if (first.kind !== "word") cursor.unexpected('a statement, such as "jumps 0, 1, 2"');
  if (!isKeyword(keyword)) return unknownStatement(first, span);
  cursor.at++;
  cursor.take(":", "=");
  switch (keyword) {
    case "size": {
      const size = readLinear(cursor, "a size, such as 3n+1");
      return { keyword, span, size, plain: size.plain };
    }
    case "modulo": {
      const modulus = readLinear(cursor, "a modulus, such as 1000000007");
      return { keyword, span, modulus, plain: modulus.plain };
    }
    case "jumps": {
      const jumps = filled(
        readList(
          cursor,
          linearEntries("a jump, such as 2, n+1 or 0..3", "jumps", INPUT_LIMITS.jumps),
        ),
        span,
      );
      return { keyword, span, jumps, plain: jumps.plain };
    }
    case "weights": {
      const weights = filled(readList(cursor, rationalEntries(INPUT_LIMITS.literalDigits)), span);
      return { keyword, span, weights, plain: weights.plain };
    }
    case "count": {
      const quantities = filled(readList(cursor, quantityEntry), span);
      return { keyword, span, quantities, plain: quantities.plain };
    }
    case "values": {
      const indices = filled(readList(cursor, indexEntries), span);
      return { keyword, span, indices, plain: indices.plain };
    }
    case "expect":
      return { keyword, span, ...readClaim(cursor, readQuantity) };
    default:
      cursor.finish(`a line end or ";" after "${keyword}"`);
      return { keyword, span, plain: "" };
  }
}

const filled = <T>(list: List<T>, span: Span): List<T> =>
  list.items.length > 0
    ? list
    : fail("syntax", span, "This list is empty. Give at least one entry.");

function unknownStatement(word: Token, statement: Span): never {
  // The nearest word to "directed" would be its opposite.
  if (word.text === "directed") {
    fail(
      "unknown-statement",
      word,
      'A graph is directed unless the spec says "undirected". Remove this.',
      replacement("Remove it", statement, ""),
    );
  }
  const guess = nearest(word.text, [...KEYWORD_NAMES, "circulant"]);
  const unknown = `There is no statement ${quoted(word.text)}.`;
  if (guess)
    fail("unknown-statement", word, `${unknown} Did you mean "${guess}"?`, changeTo(word, guess));
  return fail("unknown-statement", word, `${unknown} Use one of: ${KEYWORD_NAMES.join(", ")}.`);
}

function quantityEntry(cursor: Cursor): [QuantityName[], string] {
  const { value } = readQuantity(cursor);
  const alias = QUANTITIES[value].aliases.find(
    (name) => name.endsWith(cursor.plain(cursor.at - 1)) && !name.includes("^"),
  );
  return [[value], alias ?? value];
}

function readQuantity(cursor: Cursor): Item<QuantityName> {
  const start = cursor.at;
  if (cursor.next?.kind !== "word") cursor.unexpected("a quantity, such as permanent");
  const joinsOn = isSymbol(cursor.peek(1), "-", "^");
  const spelling = (length: number): string =>
    cursor.tokens
      .slice(start, start + length)
      .map(({ text }) => text)
      .join(joinsOn ? "" : " ");
  const lengths = joinsOn
    ? [3]
    : cursor.peek(1)?.kind === "word" && !isWord(cursor.peek(1), "signature")
      ? [2, 1]
      : [1];
  for (const length of lengths) {
    const value = quantityNamed(spelling(length));
    cursor.at = Math.min(start + length, cursor.tokens.length);
    if (value) return { value, span: cursor.spanFrom(start) };
  }
  const names = QUANTITY_NAMES.flatMap((name) => [name, ...QUANTITIES[name].aliases]);
  const guesses = lengths.map((length) => ({
    length,
    name: nearest(spelling(length).replace(/[ _]/g, "-"), names),
  }));
  const { length, name } = guesses.find((guess) => guess.name) ?? guesses[guesses.length - 1];
  cursor.at = Math.min(start + length, cursor.tokens.length);
  const span = cursor.spanFrom(start);
  const unknown = `There is no quantity ${quoted(cursor.typed(span))}.`;
  if (name && !spelling(length).includes("^"))
    fail("unknown-quantity", span, `${unknown} Did you mean "${name}"?`, changeTo(span, name));
  return fail("unknown-quantity", span, `${unknown} Use one of: ${QUANTITY_NAMES.join(", ")}.`);
}
