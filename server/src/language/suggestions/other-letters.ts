// A letter other than n in a size or a jump: another name for the index, or a parameter.
import type { Token } from "../lexer";
import type { RawStatement } from "../parser";
import { error, type Problem } from "../problems";

/** In `jumps`, what comes before a ":" or an arrow is a name. */
function lettersIn({ tokens }: RawStatement): Token[] {
  if (!["size", "jumps"].includes(tokens[0].text)) return [];
  const colon = tokens.findIndex(({ text }, i) => text === ":" && i > 1);
  if (colon < 0 && tokens.some(({ text }) => text === "->")) return [];
  return tokens.slice(colon + 1).filter(({ kind, text }) => kind === "word" && text.length === 1);
}

/** A better problem than `found`, if that one stops at such a letter. */
export function otherLetter(
  found: Problem,
  raw: RawStatement,
  all: readonly RawStatement[],
): Problem | undefined {
  const letter = lettersIn(raw).find(({ start }) => start === found.span.start);
  if (!letter || letter.text === "n") return undefined;
  const size = all.find(({ tokens }) => tokens[0].text === "size");
  const inSize = size ? lettersIn(size) : [];
  const isIndex = inSize.length > 0 && inSize.every(({ text }) => text === letter.text);
  if (!isIndex) {
    const advice = `Write a number for ${letter.text}, with one spec for each of its values.`;
    return error(found.code, letter, `Only n can vary in a family. ${advice}`);
  }
  const uses = all.flatMap(lettersIn).filter(({ text }) => text === letter.text);
  const edits = uses.map(({ start, end }) => ({ span: { start, end }, text: "n" }));
  const message = `The index of a family is always called n. Write n for ${letter.text}.`;
  return error(found.code, letter, message, { title: `Rename ${letter.text} to n`, edits });
}
