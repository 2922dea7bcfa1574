// A formula "for n even" or "for n odd": its quick fix writes it for a(2n) or a(2n+1).
import { isWord, type Token } from "../lexer";
import { fail, replacement } from "../problems";
import { linearText } from "../spec";
import { clausesOf, isComparison, isEquals, readRange, spanOf } from "./clauses";
import { indexAt, isPastLimit } from "./terms";
import type { Range } from "./written-claim";

const MESSAGE = "Write a formula for even n with a(2n), and one for odd n with a(2n+1).";

interface Condition {
  /** Of n, modulo 2. */
  readonly remainder: number;
  readonly range?: Range;
}

const isParity = (token: Token): boolean => isWord(token, "even") || isWord(token, "odd");

/** Stops at equations that name a parity. `lead` is what starts a further claim on their quantity. */
export function refuseParity(source: string, tokens: readonly Token[], lead: string): void {
  const word = tokens.find(isParity);
  if (!word) return;
  const claims = claimsOf(source, tokens);
  if (!claims) fail("syntax", word, MESSAGE);
  const fix = replacement("Write it with 2n for n", spanOf(tokens), claims.join(`; ${lead}`));
  fail("syntax", word, MESSAGE, fix);
}

/** One for each case, or undefined where it is not plain which condition goes with which formula. */
function claimsOf(source: string, tokens: readonly Token[]): string[] | undefined {
  const isOtherwise = isWord(tokens.at(-1), "otherwise");
  const clauses = clausesOf(isOtherwise ? tokens.slice(0, -1) : tokens);
  const parities = clauses.filter((clause) => clause.some(isParity));
  const others = clauses.filter((clause) => !parities.includes(clause));
  const ranges = others.filter((clause) => clause.some(isComparison));
  const formulas = others.filter((clause) => !ranges.includes(clause));

  const conditions = parities.flatMap(conditionOf);
  if (conditions.length !== parities.length) return undefined;
  if (isOtherwise) {
    if (conditions.length > 1 || conditions[0].range) return undefined;
    conditions.push({ remainder: 1 - conditions[0].remainder });
  }
  if (conditions.length !== formulas.length) return undefined;
  if (ranges.length > 0) {
    if (ranges.length > 1 || conditions.length > 1 || conditions[0].range) return undefined;
    conditions[0] = { ...conditions[0], range: readRange(ranges[0]) };
  }

  // A later case may leave out its left side.
  const leftSide = formulas[0].slice(0, formulas[0].findIndex(isEquals) + 1);
  if (leftSide.length === 0 || formulas.flat().some(hidesN)) return undefined;
  if (formulas.some(hasHugeIndex)) return undefined;
  return formulas.map((formula, at) => {
    const equation = formula.some(isEquals) ? formula : [...leftSide, ...formula];
    return rewritten(source, equation, conditions[at].remainder) + rangeText(conditions[at]);
  });
}

/** As in xn, where n is not a token that could be replaced. */
const hidesN = ({ kind, text }: Token): boolean =>
  kind === "word" && text !== "n" && text.includes("n");

/** Such an index is refused anyway, and may have lost digits as a number. */
const hasHugeIndex = (tokens: readonly Token[]): boolean =>
  tokens.some((_, at) => {
    const index = indexAt(tokens, at);
    return index !== undefined && isPastLimit(index);
  });

/** "n is odd" or "even n > 4" as a list of one, and anything else as an empty list. */
function conditionOf(clause: readonly Token[]): Condition[] {
  if (clause.filter(isParity).length > 1) return [];
  const remainder = clause.some((token) => isWord(token, "odd")) ? 1 : 0;
  const rest = clause.filter((token) => !isParity(token) && !isWord(token, "is"));
  if (rest.some(isComparison)) return [{ remainder, range: readRange(rest) }];
  return rest.length === 1 && isWord(rest[0], "n") ? [{ remainder }] : [];
}

/** What pn + s becomes with 2n + remainder for n, in brackets. */
function substituted(stride: number, shift: number, remainder: number): string {
  const offset = BigInt(stride * remainder + shift);
  return `(${linearText({ slope: BigInt(2 * stride), offset })})`;
}

/** An equation with 2n + remainder for n. */
function rewritten(source: string, tokens: readonly Token[], remainder: number): string {
  let text = "";
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.spaced && at > 0) text += " ";
    const index = indexAt(tokens, at);
    if (index) {
      text += substituted(index.stride, index.shift, remainder);
      at = index.last;
    } else if (isWord(token, "n")) {
      text += operatorBefore(source, token, tokens[at - 1]) + substituted(1, 0, remainder);
    } else text += token.kind === "word" ? source.slice(token.start, token.end) : token.text;
  }
  return text;
}

/** What must be written out when an n becomes a bracket. */
function operatorBefore(source: string, n: Token, previous: Token | undefined): string {
  if (source[n.start] === "ⁿ") return "^";
  // A bracket right after a letter would make a term of it.
  return previous?.kind === "word" ? "*" : "";
}

function rangeText({ remainder, range }: Condition): string {
  const ends: string[] = [];
  if (range?.from !== undefined) ends.push(`n >= ${Math.ceil((range.from - remainder) / 2)}`);
  if (range?.to !== undefined) ends.push(`n <= ${Math.floor((range.to - remainder) / 2)}`);
  return ends.length > 0 ? ` for ${ends.join(" and ")}` : "";
}
