// Exact arithmetic on expressions that are linear in n, and the refusal of those that could be read two ways.
import { abs, log2 } from "../algebra/integers";
import {
  negated,
  ONE,
  over,
  plus,
  rational,
  times,
  ZERO,
  type Rational,
} from "../algebra/rational";
import type { Cursor } from "./cursor";
import { isSymbol, isWord, type Token } from "./lexer";
import { grouped, INPUT_LIMITS } from "./input-limits";
import { changeTo, fail, quoted, replacement, spanning, type Span } from "./problems";

export interface Value {
  readonly slope: Rational;
  readonly offset: Rational;
}

export interface Context {
  /** Completes "Expected …". */
  readonly wanted: string;
  /** Whether a space may separate two items here, so that `2 n` could be one item or two. */
  readonly spacesSeparate: boolean;
  readonly mostDigits: number;
  readonly depth?: number;
}

const constant = (offset: Rational): Value => ({ slope: ZERO, offset });
const negative = ({ slope, offset }: Value): Value => ({
  slope: negated(slope),
  offset: negated(offset),
});
const added = (a: Value, b: Value): Value => ({
  slope: plus(a.slope, b.slope),
  offset: plus(a.offset, b.offset),
});

/** The values of one expression: two if it has a ±, the one with + first. */
export function readExpression(cursor: Cursor, context: Context): Value[] {
  const start = cursor.at;
  const lead = cursor.take("+", "-", "±");
  let termStart = cursor.at;
  let values = signed([constant(ZERO)], lead, readTerm(cursor, context));
  while (isSymbol(cursor.next, "+", "-", "±")) {
    const signAt = cursor.at;
    const sign = cursor.tokens[cursor.at++];
    const looksLikeItem = sign.spaced && cursor.next?.spaced === false;
    const term = readTerm(cursor, {
      ...context,
      spacesSeparate: context.spacesSeparate && !looksLikeItem,
    });
    const left = cursor.plain(start, signAt);
    const right = cursor.plain(signAt);
    const span = cursor.spanFrom(start);
    const typed = quoted(cursor.typed(span));
    const bothPlain =
      termStart <= start + 1 && /^[-+±]?[\d./]+$/.test(left) && /^[-+±][\d./]+$/.test(right);
    if (looksLikeItem && context.spacesSeparate) {
      // Nobody writes 1 -2 for a difference, so that is a list.
      if (bothPlain) return ((cursor.at = signAt), values);
      twoReadings(span, typed, left + right, `${left}, ${right}`);
    }
    if (bothPlain) {
      const readings = [
        `${left}, ${right}`,
        ...(sign.text === "-" && !looksLikeItem ? [`${left}..${right.slice(1)}`] : []),
      ];
      fail(
        "ambiguous",
        span,
        `${typed} could be read in more than one way. Write ${readings.map(quoted).join(" or ")}, or one number.`,
        ...readings.map((text) => changeTo(span, text)),
      );
    }
    if (values.length > 1)
      fail(
        "ambiguous",
        span,
        `It is not clear how far the ± in ${typed} reaches. Use brackets, as in ±(n+1), or write out both values.`,
      );
    if (sign.text === "±" && cursor.typed(sign) !== "±")
      twoReadings(span, typed, `${left}-${right.slice(1)}`, left + right);
    values = signed(values, sign, term);
    termStart = signAt + 1;
    checkSize(values[0], span, context);
  }
  return values;
}

function signed([total]: readonly Value[], sign: Token | undefined, term: Value): Value[] {
  const terms =
    sign?.text === "±" ? [term, negative(term)] : [sign?.text === "-" ? negative(term) : term];
  return terms.map((each) => added(total, each));
}

function twoReadings(span: Span, typed: string, one: string, other: string): never {
  return fail(
    "ambiguous",
    span,
    `${typed} could be read two ways. Write ${quoted(one)} or ${quoted(other)}.`,
    changeTo(span, one),
    changeTo(span, other),
  );
}

function readTerm(cursor: Cursor, context: Context): Value {
  const start = cursor.at;
  let value = readPower(cursor, context);
  for (;;) {
    const factorAt = cursor.at;
    const { next } = cursor;
    const operator = cursor.take("*", "/");
    const implied =
      cursor.peek(-1)?.kind === "number" && (isWord(next, "n") || isSymbol(next, "("));
    if (!operator && !implied) return value;
    if (!operator && next?.spaced && context.spacesSeparate) {
      const left = cursor.plain(start, factorAt);
      const span = spanning(cursor.tokens[start], next);
      // Nobody writes 0n, so that is a list.
      if (left === "0") return value;
      twoReadings(span, quoted(cursor.typed(span)), left + next.text, `${left}, ${next.text}`);
    }
    const factor = readPower(cursor, context);
    const span = cursor.spanFrom(start);
    const divides = operator?.text === "/";
    if (factor.slope.top !== 0n && (divides || value.slope.top !== 0n)) notLinear(span);
    if (divides && factor.offset.top === 0n) fail("bad-number", span, "This divides by 0.");
    const [varying, scale] =
      factor.slope.top === 0n
        ? [value, divides ? over(ONE, factor.offset) : factor.offset]
        : [factor, value.offset];
    value = { slope: times(varying.slope, scale), offset: times(varying.offset, scale) };
    checkSize(value, span, context);
  }
}

const notLinear = (span: Span): never =>
  fail("bad-number", span, "Only expressions that are linear in n, such as 3n+1, can be used.");

function readPower(cursor: Cursor, context: Context): Value {
  const start = cursor.at;
  const base = readAtom(cursor, context);
  if (!cursor.take("^")) return base;
  if (cursor.next?.kind !== "number") cursor.unexpected("a whole number as the exponent");
  const { offset: exponent } = readAtom(cursor, context);
  const span = cursor.spanFrom(start);
  const { top, bottom } = base.offset;
  if (base.slope.top !== 0n) notLinear(span);
  if (exponent.bottom !== 1n) fail("bad-number", span, "An exponent must be a whole number.");
  const bits = log2(abs(top) > bottom ? top : bottom);
  checkDigits(
    bits === 0 ? 1 : Math.floor(bits * Math.log10(2) * Number(exponent.top) + 1e-6) + 1,
    span,
    context,
  );
  // The powers of 0 and ±1 repeat, and V8 refuses a huge exponent even for them.
  const times = bits === 0 && exponent.top > 2n ? 2n + (exponent.top % 2n) : exponent.top;
  return constant({ top: top ** times, bottom: bottom ** times });
}

function readAtom(cursor: Cursor, context: Context): Value {
  const { next } = cursor;
  const depth = (context.depth ?? 0) + 1;
  if (isWord(next, "n")) return (cursor.at++, { slope: ONE, offset: ZERO });
  if (next?.kind === "number") return (cursor.at++, constant(literal(next, cursor, context)));
  if (!next || !cursor.take("(")) return cursor.unexpected(context.wanted);
  if (depth > INPUT_LIMITS.nesting)
    fail(
      "too-large",
      next,
      `Brackets are nested ${depth} deep; the limit is ${INPUT_LIMITS.nesting}.`,
    );
  const values = readExpression(cursor, { ...context, spacesSeparate: false, depth });
  if (!cursor.take(")")) cursor.unexpected('")"');
  if (values.length > 1)
    fail(
      "syntax",
      spanning(next, cursor.last),
      "A ± cannot stand inside brackets. Write out both values.",
    );
  return values[0];
}

function literal(token: Token, cursor: Cursor, context: Context): Rational {
  const [whole, fraction = ""] = token.text.split(".");
  const { next } = cursor;
  checkDigits(
    whole.length + fraction.length,
    token,
    fraction ? { ...context, mostDigits: INPUT_LIMITS.literalDigits } : context,
  );
  if (next?.kind === "word" && !next.spaced && /^e\d+$/.test(next.text)) {
    const span = spanning(token, next);
    const power = `${token.text === "1" ? "" : `${token.text}*`}10^${next.text.slice(1)}`;
    fail("syntax", span, `Write a power of ten as ${quoted(power)}.`, changeTo(span, power));
  }
  const group = [cursor.peek(-2), cursor.peek(-3)].find(
    (before) => before?.kind === "number" && before.end + 1 === token.start,
  );
  if (group && /^0\d\d$/.test(token.text) && /[,\s]/.test(cursor.source[group.end])) {
    const fix = replacement("Join the digits", { start: group.end, end: token.start }, "");
    fail(
      "ambiguous",
      spanning(group, token),
      "This could be one number or two. Write a number without separators, and with no zero in front.",
      fix,
    );
  }
  return rational(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}

function checkSize({ slope, offset }: Value, span: Span, context: Context): void {
  const bits = Math.max(...[slope.top, slope.bottom, offset.top, offset.bottom].map(log2));
  checkDigits(Math.floor(bits * Math.log10(2)), span, context);
}

function checkDigits(digits: number, span: Span, { mostDigits }: Context): void {
  if (digits <= mostDigits) return;
  fail(
    "too-large",
    span,
    `This number has ${digits < 1e15 ? grouped(digits) : "over 10^15"} digits; the limit is ${grouped(mostDigits)}.`,
  );
}
