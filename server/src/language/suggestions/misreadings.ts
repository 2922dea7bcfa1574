// Warns of text that can be read, but was likely meant as something else.
import { lettersOf } from "../../algebra/multivariate";
import { entriesText } from "../list-entries";
import { weightsIn } from "../graphs/weights";
import type { Token } from "../lexer";
import { spanOf } from "../lists";
import type { RawStatement } from "../parser";
import { changeTo, quoted, replacement, spanning, warning } from "../problems";
import type { Fix, Problem, Span } from "../problems";
import { linearText, type Linear } from "../spec";
import type { StatementSet } from "../statement-set";
import { tryStatement } from "./trial";
import { rowsAsJumps } from "./rows-as-jumps";

export function misreadings(raw: readonly RawStatement[], statements: StatementSet): Problem[] {
  return [
    ...capitalNs(statements),
    ...raw.flatMap((statement) => floorDivisions(statement, statements.source)),
    ...rowsAsJumps(statements),
    ...imaginaryUnit(statements),
  ];
}

const CAPITAL_N = /(?<![a-zA-Z])N(?!\w)/g;

/** N is the index n, as letter case does not matter; but papers, and our own manual, use it for the size. */
function capitalNs(statements: StatementSet): Problem[] {
  const typed = ({ start, end }: Span): string => statements.source.slice(start, end);
  const size = statements.first("size")?.size;
  if (!size || size.value.slope <= 0n || linearText(size.value) === "n") return [];
  // Whoever writes "size 2N" does mean the index.
  if (typed(size.span).includes("N")) return [];
  const spans = statements.all("jumps").flatMap(({ jumps }) => jumps.items.map(({ span }) => span));
  return [...new Set(spans)]
    .filter((span) => typed(span).includes("N"))
    .map((span) => capitalN(typed(span), span, size.value));
}

function capitalN(entry: string, span: Span, size: Linear): Problem {
  const vertices = linearText(size);
  const asSize = tryStatement(`jumps ${entry.replace(CAPITAL_N, `(${vertices})`)}`);
  const fixes = [changeTo(span, entry.replace(CAPITAL_N, "n"))];
  if (asSize?.keyword === "jumps") {
    const text = entriesText(asSize.jumps.items);
    fixes.unshift(replacement(`Change to ${quoted(text)}, as N = ${vertices}`, span, text));
  }
  const message = `N is read as the index n. For the number of vertices, write ${vertices}.`;
  return warning("ambiguous", span, message, ...fixes);
}

const TAKES_NUMBERS = ["size", "jumps", "weights", "row", "elsewhere", "values", "modulo"];

/** "//" and a divisor: with no space before it, or with nothing but arithmetic in the comment. */
const FLOOR_DIVISION =
  /^(?:\/\/ ?(?=\d)|[ \t]+\/\/[ \t]*(?=\d[-+*/^\d\s,.()\]n]*(?:$|[;}#])))(?<divisor>\d+)/;

function floorDivisions({ tokens }: RawStatement, source: string): Problem[] {
  if (!TAKES_NUMBERS.includes(tokens[0].text)) return [];
  return tokens.flatMap((token, i) => {
    const isOperand = token.kind === "number" || token.text === "n" || token.text === ")";
    const gap = source.slice(
      token.end,
      Math.min(tokens.at(i + 1)?.start ?? Infinity, token.end + 200),
    );
    const match = isOperand && FLOOR_DIVISION.exec(gap.split(/[\r\n]/)[0]);
    if (!match) return [];
    const span = { start: token.start, end: token.end + match[0].length };
    const at = token.end + match[0].indexOf("//");
    const slashes = { start: at, end: at + 2 };
    const message =
      '"//" starts a comment, so the rest of this line is not read. To divide, write "/".';
    const division = dividing(
      token,
      tokens[i - 1],
      BigInt(match.groups?.divisor ?? 1),
      span,
      slashes,
    );
    return warning(
      "ambiguous",
      span,
      message,
      division,
      replacement("Keep the comment", slashes, " #"),
    );
  });
}

/** Rounds down, where a plain number is divided and there is a remainder. */
function dividing(dividend: Token, before: Token, divisor: bigint, span: Span, slashes: Span): Fix {
  const isPlain = /^\d+$/.test(dividend.text) && !["*", "/", "^", "-"].includes(before.text);
  const hasRemainder = isPlain && divisor > 0n && BigInt(dividend.text) % divisor !== 0n;
  if (!hasRemainder) return replacement('Divide, with "/"', slashes, "/");
  return changeTo(spanning(dividend, span), `${BigInt(dividend.text) / divisor}`);
}

/** An i that is the only letter was hardly chosen as a variable. */
function imaginaryUnit(statements: StatementSet): Problem[] {
  const lettered = weightsIn(statements).filter(({ value }) => lettersOf([value]).length > 0);
  const letters = lettersOf(lettered.map(({ value }) => value));
  if (letters.join().toLowerCase() !== "i") return [];
  const message = `${letters[0]} is read as a variable, and not as √−1. The results are polynomials in it.`;
  return [warning("ambiguous", spanOf({ items: lettered }), message)];
}
