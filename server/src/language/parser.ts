// Splits a file into blocks and statements. It always yields a tree; statements.ts reads what follows each keyword.
import { claimGoesOn } from "./claims/pasted-lines";
import { isKeyword, nearest } from "./keywords";
import { isSymbol, isWord, strayCharacter, tokenize, type Token } from "./lexer";
import { grouped, INPUT_LIMITS } from "./input-limits";
import {
  changeTo,
  error,
  pointAt,
  quoted,
  replacement,
  spanning,
  type Problem,
  type Span,
} from "./problems";

export interface RawStatement {
  readonly span: Span;
  /** Never empty, and without comments and line ends. */
  readonly tokens: readonly Token[];
}

export interface Block {
  span: Span;
  /** Missing for bare statements. */
  readonly header?: {
    readonly keyword: Span;
    readonly span: Span;
    readonly name?: { readonly text: string; readonly span: Span };
  };
  readonly statements: RawStatement[];
  readonly problems: Problem[];
  /** The braces, where they are there. */
  opening?: Span;
  closing?: Span;
}

export interface Tree {
  readonly blocks: readonly Block[];
  readonly comments: readonly Token[];
  /** Those that belong to no block. */
  readonly problems: readonly Problem[];
}

export function parse(text: string): Tree {
  const all = tokenize(text);
  const tokens = all.filter(({ kind }) => kind !== "comment");
  const blocks: Block[] = [];
  const outside: RawStatement[] = [];
  const problems: Problem[] = [];
  let open: Block | undefined;
  const abandon = (block: Block): void => {
    const fix = replacement('Add the closing "}"', pointAt(lineEnd(text, block.span.end)), "\n}");
    if (block.opening)
      block.problems.push(
        error(
          "unclosed-block",
          block.opening,
          'This block is not closed. Add "}" after its last statement.',
          fix,
        ),
      );
  };
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at];
    if (token.kind === "newline" || isSymbol(token, ";")) at++;
    else if (isSymbol(token, "}")) {
      if (open) Object.assign(open, { closing: token, span: spanning(open.span, token) });
      else
        problems.push(
          error(
            "syntax",
            token,
            'This "}" closes no block. Remove it, or start the block with: circulant name {',
            replacement('Remove "}"', token, ""),
          ),
        );
      open = undefined;
      at++;
    } else if (startsBlock(tokens, at, open !== undefined)) {
      if (open) abandon(open);
      [open, at] = readHeader(text, tokens, at);
      blocks.push(open);
    } else {
      const end = statementEnd(tokens, at);
      const own = tokens.slice(at, end).filter(({ kind }) => kind !== "newline");
      const statement = { tokens: own, span: spanning(token, own[own.length - 1]) };
      (open?.statements ?? outside).push(statement);
      if (open) open.span = spanning(open.span, statement.span);
      at = end;
    }
  }
  if (open) abandon(open);
  const comments = all.filter(({ kind }) => kind === "comment");
  if (blocks.length === 0 && outside.length > 0) {
    return {
      blocks: [
        {
          span: spanning(outside[0].span, outside[outside.length - 1].span),
          statements: outside,
          problems,
        },
      ],
      comments,
      problems: [],
    };
  }
  return { blocks, comments, problems: [...problems, ...outside.map(outsideBlock)] };
}

function outsideBlock({ span, tokens }: RawStatement): Problem {
  const stray = strayCharacter(tokens[0]);
  return error(
    "outside-block",
    span,
    `This ${stray ? `starts with ${stray}, and ` : ""}is outside every block. ${stray ? "Remove it" : "Move it into one"}, or start a comment with #.`,
  );
}

export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && text[offset] !== "\n" && text[offset] !== "\r") offset++;
  return offset;
}

const endsLine = (token: Token | undefined): boolean =>
  token === undefined || token.kind === "newline" || isSymbol(token, ";");

/** A header whose keyword is misspelt or half deleted still starts a block, so that the block keeps its lens. */
function startsBlock(tokens: readonly Token[], at: number, inBlock: boolean): boolean {
  const first = tokens[at];
  if (isWord(first, "circulant")) return true;
  if (first.kind === "word" && isKeyword(first.text)) return false;
  let brace = at;
  while (!endsLine(tokens[brace]) && !isSymbol(tokens[brace], "{", "}")) brace++;
  if (!isSymbol(tokens[brace], "{")) return false;
  return (
    nearest(first.text, ["circulant"]) !== undefined ||
    (!inBlock && (endsLine(tokens[brace + 1]) || isKeyword(tokens[brace + 1].text)))
  );
}

function readHeader(text: string, tokens: readonly Token[], start: number): [Block, number] {
  const keyword = tokens[start];
  const problems: Problem[] = [];
  if (!isWord(keyword, "circulant")) {
    const fix = nearest(keyword.text, ["circulant"])
      ? changeTo(keyword, "circulant")
      : replacement('Insert "circulant"', pointAt(keyword.start), "circulant ");
    problems.push(
      error("unknown-statement", keyword, 'A block starts with the word "circulant".', fix),
    );
  }
  const from = isSymbol(keyword, "{")
    ? start
    : start + (isSymbol(tokens[start + 1], ":", "=") ? 2 : 1);
  let to = from;
  while (!endsLine(tokens[to]) && !isSymbol(tokens[to], "{", "}")) to++;
  const name = to > from ? readName(text, tokens.slice(from, to), problems) : undefined;
  const span = spanning(keyword, tokens[Math.max(start, to - 1)]);
  let brace = to;
  while (tokens[brace]?.kind === "newline") brace++;
  const opening = isSymbol(tokens[brace], "{") ? tokens[brace] : undefined;
  if (!opening)
    problems.push(
      error(
        "syntax",
        span,
        'Add "{" after the name.',
        replacement('Add "{"', pointAt(span.end), " {"),
      ),
    );
  return [
    {
      span: spanning(span, opening ?? span),
      header: { keyword, span, name },
      statements: [],
      problems,
      opening,
    },
    opening ? brace + 1 : to,
  ];
}

function readName(
  text: string,
  tokens: readonly Token[],
  problems: Problem[],
): { text: string; span: Span } {
  const span = spanning(tokens[0], tokens[tokens.length - 1]);
  const typed = text.slice(span.start, span.end);
  const isString = tokens.length === 1 && tokens[0].kind === "string";
  const inner = typed.slice(1, -1);
  const name = !isString
    ? typed
    : typed.startsWith('"')
      ? inner.replace(/\\(["\\])/g, "$1")
      : inner;
  if (!isString && !/^[\p{L}\p{M}\p{N}_.-]+$/u.test(typed)) {
    const fix = replacement(
      "Put the name in double quotes",
      span,
      `"${typed.replace(/^"|"$/g, "").replace(/["\\]/g, "\\$&")}"`,
    );
    problems.push(
      error(
        "syntax",
        span,
        `The name ${quoted(typed)} needs a pair of double quotes, as it is more than one plain word.`,
        fix,
      ),
    );
  }
  const most = INPUT_LIMITS.nameCharacters;
  if (name.length > most)
    problems.push(
      error(
        "too-large",
        span,
        `The name has ${grouped(name.length)} characters; the limit is ${most}.`,
      ),
    );
  return { text: name.slice(0, most), span };
}

/** A list in brackets may go on over several lines, but never past a line that starts a statement. */
function statementEnd(tokens: readonly Token[], start: number): number {
  const open: string[] = [];
  for (let at = start; at < tokens.length; at++) {
    const token = tokens[at];
    const next = tokens.at(at + 1);
    if (isSymbol(token, ";") || (isSymbol(token, "}") && open.at(-1) !== "{")) return at;
    if (token.kind === "newline" && claimGoesOn(tokens, start, at)) continue;
    if (
      token.kind === "newline" &&
      (open.length === 0 || !next || isKeyword(next.text) || isWord(next, "circulant"))
    )
      return at;
    if (isSymbol(token, "{", "[", "(")) open.push(token.text);
    if (isSymbol(token, "}", "]", ")")) open.pop();
  }
  return tokens.length;
}
