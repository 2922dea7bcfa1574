// Reads what follows "expect".
import type { Rational } from "../../algebra/rational";
import type { Cursor } from "../cursor";
import { INPUT_LIMITS } from "../input-limits";
import { nearest } from "../keywords";
import { isSymbol } from "../lexer";
import { indexEntries, rationalEntries, readList, type Item, type List } from "../lists";
import { changeTo, fail, type Span } from "../problems";
import type { QuantityName } from "../quantities";

export interface WrittenClaim {
  /** Missing where the claim says "a", or names nothing. */
  readonly quantity?: Item<QuantityName>;
  readonly signature?: Span;
  readonly indices?: List<bigint>;
  readonly numbers: List<Rational>;
}

export function readClaim(
  cursor: Cursor,
  readQuantity: (cursor: Cursor) => Item<QuantityName>,
): WrittenClaim & { plain: string } {
  const quantity = readQuantity(cursor);
  const word = cursor.next;
  const readNumbers = (): List<Rational> =>
    readList(cursor, rationalEntries(INPUT_LIMITS.claimDigits));
  if (word?.kind === "word" && nearest(word.text, ["signature"])) {
    if (word.text !== "signature")
      fail("syntax", word, 'Did you mean "signature"?', changeTo(word, "signature"));
    cursor.at++;
    cursor.take(":", "=");
    const numbers = readNumbers();
    return {
      quantity,
      signature: word,
      numbers,
      plain: `${quantity.value} signature ${numbers.plain}`,
    };
  }
  if (!isSymbol(word, "(", "=")) cursor.unexpected('"(4..6) = …" or "signature …"');
  const equals = cursor.tokens.findIndex((token, i) => i >= cursor.at && isSymbol(token, "=", ":"));
  if (equals < 0)
    fail(
      "syntax",
      cursor.tokens[cursor.tokens.length - 1],
      'Add "=" and the values, as in: expect permanent(4..6) = 9, 13, 20',
    );
  const indices = equals > cursor.at ? readList(cursor.split(equals), indexEntries) : undefined;
  cursor.at++;
  const numbers = readNumbers();
  return {
    quantity,
    indices,
    numbers,
    plain: `${quantity.value}${indices ? `(${indices.plain})` : ""} = ${numbers.plain}`,
  };
}
