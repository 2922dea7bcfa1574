// Finds the terms of a sequence, such as a(n-1), among tokens.
import { isSymbol, isWord, type Token } from "../lexer";
import { isClosing, isOpening } from "./tidy";

export interface Index {
  /** The −1 of (n-1). */
  readonly shift: number;
  /** The position of the closing bracket. */
  readonly last: number;
}

/** The (n), (n+2) or {n-1} that starts at a position, if one does. */
export function indexAt(tokens: readonly Token[], at: number): Index | undefined {
  if (!isOpening(tokens[at]) || !isWord(tokens[at + 1], "n")) return undefined;
  if (isClosing(tokens[at + 2])) return { shift: 0, last: at + 2 };
  const [sign, number, closing] = tokens.slice(at + 2, at + 5);
  if (!isSymbol(sign, "+", "-") || !isClosing(closing) || !/^\d+$/.test(number.text))
    return undefined;
  return { shift: Number(sign.text + number.text) || 0, last: at + 4 };
}

/** The word in front of the first bracket that opens with n, as in a(n-1) or a(2n). */
export function sequenceName(tokens: readonly Token[]): Token | undefined {
  return tokens.find((token, at) => {
    if (token.kind !== "word" || token.text === "n" || !isOpening(tokens[at + 1])) return false;
    const inside = tokens.slice(at + 2, at + 5);
    const end = inside.findIndex(isClosing);
    return (end < 0 ? inside : inside.slice(0, end)).some((each) => isWord(each, "n"));
  });
}
