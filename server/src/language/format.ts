import type { Document } from "./document";
import type { Token } from "./lexer";
import { lineEnd } from "./parser";
import type { Edit, Span } from "./problems";
import type { Spec } from "./validate";

interface Piece extends Span {
  readonly text: string;
  readonly indented: boolean;
  readonly isComment?: boolean;
}

/** One statement on each line, in its plain form. Comments stay, and a spec that cannot be read is left as typed. */
export function format({ text, specs, comments }: Document, indent: string): Edit[] {
  const newline = /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
  let next = 0;
  return specs.flatMap((spec, i) => {
    const { span, problems, statements } = spec.block;
    const own: Token[] = [];
    for (; next < comments.length && comments[next].start < span.end; next++)
      if (comments[next].start > span.start) own.push(comments[next]);
    if (problems.length > 0 || spec.statements.length < statements.length) return [];
    // A block starts a line, and takes over the blank space before it.
    let start = span.start;
    while (text[start - 1] === " " || text[start - 1] === "\t") start--;
    const sharesLine = i > 0 && lineEnd(text, specs[i - 1].block.span.end) > span.start;
    const formatted =
      (sharesLine ? newline : "") + layOut(piecesOf(text, spec, own), text, indent, newline);
    if (!sharesLine && start > 0 && !/[\r\n]/.test(text[start - 1])) start = span.start;
    return formatted === text.slice(start, span.end)
      ? []
      : [{ span: { start, end: span.end }, text: formatted }];
  });
}

function piecesOf(
  text: string,
  { block: { header, opening, closing }, statements }: Spec,
  comments: readonly Token[],
): Piece[] {
  const typed = ({ start, end }: Span): string => text.slice(start, end);
  const indented = header !== undefined;
  const pieces = statements.map(({ span, keyword, plain }): Piece =>
    // A list that runs over several lines keeps its own layout, and so its comments.
    ({
      ...span,
      indented,
      text: /[\r\n]/.test(typed(span)) ? typed(span) : `${keyword} ${plain}`.trimEnd(),
    }),
  );
  const loose = comments.filter(
    (comment) =>
      !statements.some(({ span }) => span.start < comment.start && comment.start < span.end),
  );
  if (header && closing) {
    const end = loose.some(({ start }) => start < (opening?.start ?? 0))
      ? header.span.end
      : (opening ?? header.span).end;
    pieces.push({
      start: header.span.start,
      end,
      text: `circulant ${header.name ? `${typed(header.name.span)} ` : ""}{`,
      indented: false,
    });
    pieces.push({ start: closing.start, end: closing.end, text: "}", indented: false });
  }
  for (const { start, end, text: comment } of loose)
    pieces.push({ start, end, text: comment.trimEnd(), indented, isComment: true });
  return pieces.sort((a, b) => a.start - b.start);
}

function layOut(pieces: readonly Piece[], text: string, indent: string, newline: string): string {
  return pieces
    .map((piece, i) => {
      if (i === 0) return piece.text;
      const before = pieces[i - 1];
      const breaks = text.slice(before.end, piece.start).match(/\r\n|\r|\n/g)?.length ?? 0;
      if (piece.isComment && breaks === 0) return `  ${piece.text}`;
      const keepsGap =
        breaks > 1 && piece.indented === before.indented && (piece.indented || piece.text !== "}");
      return newline.repeat(keepsGap ? 2 : 1) + (piece.indented ? indent : "") + piece.text;
    })
    .join("");
}
