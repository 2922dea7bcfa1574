// Reads the tokens of one statement from left to right.
import { isSymbol, isWord, strayCharacter, type Token } from "./lexer";
import { fail, pointAt, quoted, spanning, type Span } from "./problems";

export class Cursor {
  at = 0;

  /** `before` is where to point if there are no tokens at all. */
  constructor(
    readonly source: string,
    readonly tokens: readonly Token[],
    private readonly before: Span,
  ) {}

  get next(): Token | undefined {
    return this.tokens[this.at];
  }

  get last(): Span {
    return this.tokens[this.at - 1] ?? this.before;
  }

  peek(ahead: number): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  /** Reads the next token, which must be there. */
  advance(): Token {
    return this.tokens[this.at++];
  }

  /** Reads the next token, if it is one of these symbols. */
  take(...symbols: string[]): Token | undefined {
    return isSymbol(this.next, ...symbols) ? this.advance() : undefined;
  }

  takeWord(word: string): Token | undefined {
    return isWord(this.next, word) ? this.advance() : undefined;
  }

  /** The span from the token at `start` to the last one read. */
  spanFrom(start: number): Span {
    return start < this.at ? spanning(this.tokens[start], this.last) : pointAt(this.last.end);
  }

  /** The tokens from `start` to `end`, in plain form and without spaces. A weight's letter keeps its case. */
  plain(start: number, end = this.at): string {
    return this.tokens
      .slice(start, end)
      .map((token) => (/^[a-mo-z]$/.test(token.text) ? this.typed(token) : token.text))
      .join("");
  }

  /** A cursor for the tokens from here to `end`, which this one skips. */
  split(end: number): Cursor {
    const part = new Cursor(this.source, this.tokens.slice(this.at, end), this.last);
    this.at = end;
    return part;
  }

  typed({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** Stops at the next token, which is not what `wanted` describes. */
  unexpected(wanted: string): never {
    const { next, last } = this;
    if (!next) fail("syntax", last, `Expected ${wanted} after ${quoted(this.typed(last))}.`);
    const found = strayCharacter(next) ?? quoted(this.typed(next));
    return fail("syntax", next, `Expected ${wanted}, but found ${found}.`);
  }

  finish(wanted = 'a line end or ";"'): void {
    if (this.next) this.unexpected(wanted);
  }
}
