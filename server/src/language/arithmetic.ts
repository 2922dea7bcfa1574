// Exact arithmetic on what is typed, which stops before a number or a polynomial gets too large.
import { abs, log2 } from "../algebra/integers";
import { asNumber, constant, productOf, scaled, type Multivariate } from "../algebra/multivariate";
import { ONE, over, type Rational } from "../algebra/rational";
import { grouped, INPUT_LIMITS } from "./input-limits";
import { fail, type Span } from "./problems";

export interface Bounds {
  readonly digits: number;
  /** Where given, the expression is a polynomial in any letters but n. Otherwise it is linear in n. */
  readonly polynomial?: { readonly degree: number; readonly terms: number };
}

export const LINEAR_BOUNDS: Bounds = { digits: INPUT_LIMITS.literalDigits };

export const WEIGHT_BOUNDS: Bounds = {
  digits: INPUT_LIMITS.literalDigits,
  polynomial: { degree: INPUT_LIMITS.weightDegree, terms: INPUT_LIMITS.weightTerms },
};

const DIGITS_PER_BIT = Math.log10(2);

const degreeOf = (value: Multivariate): number =>
  value.reduce((most, { powers }) => {
    const degree = powers.reduce((sum, [, power]) => sum + power, 0);
    return Math.max(most, degree);
  }, 0);

const bitsOf = ({ top, bottom }: Rational): number => log2(abs(top) > bottom ? top : bottom);

const shown = (count: number): string => (count < 1e15 ? grouped(count) : "over 10^15");

export function checkDigits(digits: number, most: number, span: Span): void {
  if (digits <= most) return;
  fail(
    "too-large",
    span,
    `This number has ${shown(digits)} digits; the limit is ${grouped(most)}.`,
  );
}

function checkDegree(degree: number, { polynomial }: Bounds, span: Span): void {
  if (!polynomial && degree > 1) notLinear(span);
  if (!polynomial || degree <= polynomial.degree) return;
  const most = grouped(polynomial.degree);
  fail("too-large", span, `This has degree ${shown(degree)}; the limit is ${most}.`);
}

const notLinear = (span: Span): never =>
  fail("bad-number", span, "Only expressions that are linear in n, such as 3n+1, can be used.");

/** The value itself, if it is within the bounds. */
export function checked(value: Multivariate, bounds: Bounds, span: Span): Multivariate {
  for (const { coefficient } of value)
    checkDigits(Math.floor(bitsOf(coefficient) * DIGITS_PER_BIT), bounds.digits, span);
  const most = bounds.polynomial?.terms ?? Infinity;
  if (value.length > most) {
    const terms = grouped(value.length);
    fail("too-large", span, `This has at least ${terms} terms; the limit is ${grouped(most)}.`);
  }
  return value;
}

export function product(
  a: Multivariate,
  b: Multivariate,
  bounds: Bounds,
  span: Span,
): Multivariate {
  checkDegree(degreeOf(a) + degreeOf(b), bounds, span);
  return checked(productOf(a, b), bounds, span);
}

export function quotient(
  a: Multivariate,
  b: Multivariate,
  bounds: Bounds,
  span: Span,
): Multivariate {
  const divisor = asNumber(b);
  if (!divisor && !bounds.polynomial) notLinear(span);
  if (!divisor)
    fail("bad-number", span, "This must be a polynomial, so it cannot divide by a letter.");
  if (divisor.top === 0n) fail("bad-number", span, "This divides by 0.");
  return checked(scaled(a, over(ONE, divisor)), bounds, span);
}

/** For an exponent from 0 up. */
export function power(
  base: Multivariate,
  exponent: bigint,
  bounds: Bounds,
  span: Span,
): Multivariate {
  const number = asNumber(base);
  if (number) return constant(numberPower(number, exponent, bounds, span));
  if (!bounds.polynomial) notLinear(span);
  checkDegree(degreeOf(base) * Number(exponent), bounds, span);
  let result = constant(ONE);
  for (const bit of exponent.toString(2)) {
    result = product(result, result, bounds, span);
    if (bit === "1") result = product(result, base, bounds, span);
  }
  return result;
}

function numberPower(base: Rational, exponent: bigint, bounds: Bounds, span: Span): Rational {
  const bits = bitsOf(base);
  if (bits > 0) {
    const digits = Math.floor(bits * DIGITS_PER_BIT * Number(exponent) + 1e-6) + 1;
    checkDigits(digits, bounds.digits, span);
  }
  // The powers of 0 and ±1 repeat, and V8 refuses a huge exponent even for them.
  const reduced = bits === 0 && exponent > 2n ? 2n + (exponent % 2n) : exponent;
  return { top: base.top ** reduced, bottom: base.bottom ** reduced };
}
