// The formatter: one statement on each line, in its plain form, with the comments kept.
import type { Document } from "./document";
import type { Token } from "./lexer";
import { lineEnd, type Block } from "./parser";
import type { Edit, Span } from "./problems";
import type { Statement } from "./statements";
import type { Spec } from "./validate";

/** A header, a statement, a closing brace or a comment, as it will be written. */
interface Line extends Span {
  readonly text: string;
  readonly indented: boolean;
  readonly isComment?: boolean;
}

interface Style {
  readonly indent: string;
  readonly newline: string;
}

const LINE_BREAK = /\r\n|\r|\n/g;

export function format({ text, specs, comments }: Document, indent: string): Edit[] {
  const style = { indent, newline: text.match(LINE_BREAK)?.[0] ?? "\n" };
  const ownComments = commentsByBlock(specs, comments);
  return specs.flatMap((spec, i) => {
    if (isLeftAsTyped(spec)) return [];
    const { span } = spec.block;
    const sharesLine = i > 0 && lineEnd(text, specs[i - 1].block.span.end) > span.start;
    const start = takeoverStart(text, span.start, sharesLine);
    const body = layOut(linesOf(text, spec, ownComments[i]), text, style);
    const formatted = sharesLine ? style.newline + body : body;
    if (formatted === text.slice(start, span.end)) return [];
    return [{ span: { start, end: span.end }, text: formatted }];
  });
}

/** A spec that cannot be read has no plain form. Nor has one in doubt: that would settle the doubt in silence. */
function isLeftAsTyped({ block, statements, problems }: Spec): boolean {
  const isUnread = block.problems.length > 0 || statements.length < block.statements.length;
  const isInDoubt = problems.some(
    ({ code, severity, fixes }) =>
      code === "ambiguous" && severity === "warning" && fixes.length > 0,
  );
  return isUnread || isInDoubt;
}

function commentsByBlock(specs: readonly Spec[], comments: readonly Token[]): Token[][] {
  let next = 0;
  return specs.map(({ block: { span } }) => {
    const first = next;
    while (next < comments.length && comments[next].start < span.end) next++;
    return comments.slice(first, next).filter(({ start }) => start > span.start);
  });
}

/** A block starts a line, and so takes over the blank space before it. */
function takeoverStart(text: string, blockStart: number, sharesLine: boolean): number {
  let start = blockStart;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  const startsLine = start === 0 || /[\r\n]/.test(text[start - 1]);
  return sharesLine || startsLine ? start : blockStart;
}

function linesOf(text: string, { block, statements }: Spec, comments: readonly Token[]): Line[] {
  const indented = block.header !== undefined;
  const isInStatement = ({ start }: Span): boolean =>
    statements.some(({ span }) => span.start < start && start < span.end);
  const loose = comments.filter((comment) => !isInStatement(comment));
  const lines: Line[] = [
    ...statements.map((each) => ({ ...each.span, indented, text: statementText(text, each) })),
    ...braceLines(text, block, loose),
    ...loose.map((comment) => ({
      ...comment,
      text: comment.text.trimEnd(),
      indented,
      isComment: true,
    })),
  ];
  return lines.sort((a, b) => a.start - b.start);
}

/** A list that runs over several lines keeps its own layout, and so its comments. */
function statementText(text: string, { span, keyword, plain }: Statement): string {
  const typed = text.slice(span.start, span.end);
  return /[\r\n]/.test(typed) ? typed : `${keyword} ${plain}`.trimEnd();
}

function braceLines(
  text: string,
  { header, opening, closing }: Block,
  comments: readonly Token[],
): Line[] {
  if (!header || !opening || !closing) return [];
  const hasCommentBeforeBrace = comments.some(({ start }) => start < opening.start);
  const end = hasCommentBeforeBrace ? header.span.end : opening.end;
  const name = header.name && text.slice(header.name.span.start, header.name.span.end);
  const headerText = name ? `circulant ${name} {` : "circulant {";
  return [
    { start: header.span.start, end, text: headerText, indented: false },
    { start: closing.start, end: closing.end, text: "}", indented: false },
  ];
}

function layOut(lines: readonly Line[], text: string, style: Style): string {
  const gapBefore = (line: Line, before: Line): string => {
    const breaks = text.slice(before.end, line.start).match(LINE_BREAK)?.length ?? 0;
    if (line.isComment && breaks === 0) return "  ";
    // One empty line is kept, but not next to a brace.
    const keepsEmptyLine = breaks > 1 && line.indented === before.indented && line.text !== "}";
    return style.newline.repeat(keepsEmptyLine ? 2 : 1) + (line.indented ? style.indent : "");
  };
  return lines
    .map((line, i) => (i === 0 ? "" : gapBefore(line, lines[i - 1])) + line.text)
    .join("");
}
