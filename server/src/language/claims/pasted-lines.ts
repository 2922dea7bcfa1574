// Text pasted from elsewhere: how far it runs, and how to make a claim of it.
import type { Cursor } from "../cursor";
import { isSymbol, isWord, type Token } from "../lexer";
import { fail, pointAt, replacement } from "../problems";

/** Whether a statement is "expect", or pasted text that was meant as a claim. */
export const isClaim = (tokens: readonly Token[]): boolean =>
  isWord(tokens[0], "expect") || isWord(tokens[0], "signature");

/** Whether the statement that begins at `start` goes on past the line end at `at`. */
export const claimGoesOn = (tokens: readonly Token[], start: number, at: number): boolean =>
  isWord(tokens[start], "expect") &&
  isSymbol(tokens[at - 1], ",") &&
  tokens.at(at + 1)?.kind === "number";

/** Stops at a statement that is a claim without its "expect". */
export function refusePasted({ tokens: [first] }: Cursor): void {
  if (!isWord(first, "signature")) return;
  const fix = replacement("Make it a claim", pointAt(first.start), "expect ");
  fail("unknown-statement", first, 'A claim starts with "expect".', fix);
}
