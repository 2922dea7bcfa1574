// Turns the words of a formula into its symbols: letters, n, and terms of the sequence.
import type { Cursor } from "../cursor";
import { grouped, INPUT_LIMITS } from "../input-limits";
import { isWord, type Token } from "../lexer";
import type { Item } from "../lists";
import { fail, quoted, spanning } from "../problems";
import { indexAt, isPastLimit } from "./terms";
import { isClosing, isOpening } from "./tidy";

/** Starts the symbol of a term: a(2n-1) is "@2,-1". No letter can be mistaken for one. */
export const TERM = "@";

/** Each word that comes out is one symbol. `name` is the sequence's, and `letters` is added to. */
export function symbolsOf(
  cursor: Cursor,
  name: string | undefined,
  letters: Item<string>[],
): Token[] {
  const { tokens } = cursor;
  const symbols: Token[] = [];
  const addLetters = (word: Token, text: string): void => {
    if (!/^\p{L}*$/u.test(text)) refuseWord(word, text);
    for (const letter of text) {
      // The raised n of 2ⁿ counts as a letter in Unicode.
      if (letter === "ⁿ") symbols.push({ ...word, kind: "symbol", text: "^" });
      const symbol = letter.normalize("NFKC");
      symbols.push({ ...word, text: symbol });
      if (symbol !== "n") letters.push({ value: symbol, span: word });
    }
  };
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.kind !== "word") {
      symbols.push(token);
      continue;
    }
    const isName = name !== undefined && token.text.endsWith(name) && isOpening(tokens[at + 1]);
    const index = isName ? indexAt(tokens, at + 1) : undefined;
    if (!isName || !index) {
      if (isName) refuseOtherIndex(tokens, at);
      addLetters(token, cursor.typed(token));
      continue;
    }
    const span = spanning(token, tokens[index.last]);
    if (isPastLimit(index))
      fail("too-large", span, `The numbers in an index go up to ${grouped(INPUT_LIMITS.values)}.`);
    // A coefficient may be set right against the name, as in xa(n-1).
    addLetters(token, cursor.typed(token).slice(0, token.text.length - name.length));
    symbols.push({ ...token, ...span, text: `${TERM}${index.stride},${index.shift}` });
    at = index.last;
  }
  return symbols;
}

function refuseWord(word: Token, typed: string): never {
  const advice = "A claim can use numbers, the weights' letters, n and its own sequence.";
  return fail("bad-number", word, `${quoted(typed)} has no meaning here. ${advice}`);
}

/** Refuses a(n/2) and a(3), but not a(b+1), which is a product where a is also a weight. */
function refuseOtherIndex(tokens: readonly Token[], at: number): void {
  let last = at + 2;
  while (last < tokens.length - 1 && !isClosing(tokens[last])) last++;
  const inside = tokens.slice(at + 2, last);
  const hasLetters = inside.some((token) => token.kind === "word" && !isWord(token, "n"));
  if (hasLetters || inside.length === 0) return;
  fail(
    "bad-index",
    spanning(tokens[at], tokens[last]),
    "In a recurrence, each index must be linear in n, as in a(n-1) or a(2n+1).",
  );
}
