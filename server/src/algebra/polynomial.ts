// Exact arithmetic on polynomials with integer coefficients.
import { abs, bitsOf, gcd } from "./integers";

/** Integer coefficients from the constant term up, with no zero at the end. Zero is []. */
export type Polynomial = readonly bigint[];

// Below this length the schoolbook product beats packing into one integer.
const SHORT = 12;
// V8 refuses a bigint above 2^30 bits, and a product needs several times its size as scratch.
const MOST_PACKED_BITS = 2 ** 28;

/** −1 for zero. */
export const degree = (a: readonly unknown[]): number => a.length - 1;

export function trimmed(coefficients: readonly bigint[]): Polynomial {
  return coefficients.slice(0, coefficients.findLastIndex((c) => c !== 0n) + 1);
}

export const equal = (a: Polynomial, b: Polynomial): boolean =>
  a.length === b.length && a.every((c, i) => c === b[i]);

/** The sum of the coefficients' sizes. */
export const norm = (a: Polynomial): bigint => a.reduce((total, c) => total + abs(c), 0n);

/** The greatest of the coefficients' sizes. */
export function height(a: Polynomial): bigint {
  let greatest = 0n;
  for (const coefficient of a) {
    if (abs(coefficient) > greatest) greatest = abs(coefficient);
  }
  return greatest;
}

export function add(a: Polynomial, b: Polynomial): Polynomial {
  if (a.length < b.length) [a, b] = [b, a];
  return trimmed(a.map((c, i) => (i < b.length ? c + b[i] : c)));
}

export const scale = (a: Polynomial, factor: bigint): Polynomial =>
  trimmed(a.map((c) => c * factor));

export const subtract = (a: Polynomial, b: Polynomial): Polynomial => add(a, scale(b, -1n));

export const derivative = (a: Polynomial): Polynomial =>
  a.slice(1).map((c, i) => c * BigInt(i + 1));

/** x^shift · a(x^step). */
export function spread(a: Polynomial, step: number, shift = 0): Polynomial {
  if (a.length === 0) return a;
  const result = new Array<bigint>(degree(a) * step + shift + 1).fill(0n);
  a.forEach((c, i) => (result[i * step + shift] = c));
  return result;
}

/** The coefficients at offset, offset + step, … This undoes `spread`. */
export const everyNth = (a: Polynomial, step: number, offset = 0): Polynomial =>
  trimmed(a.filter((_, j) => j % step === offset));

/** a(x) = even(x²) + x·odd(x²). */
export const evenAndOdd = (a: Polynomial): [even: Polynomial, odd: Polynomial] => [
  everyNth(a, 2, 0),
  everyNth(a, 2, 1),
];

/** The greatest k for which `a` is a polynomial in x^k; 0 for a constant. */
export function strideOf(a: Polynomial): number {
  let stride = 0n;
  for (let j = 1; j < a.length && stride !== 1n; j++) {
    if (a[j] !== 0n) stride = gcd(stride, BigInt(j));
  }
  return Number(stride);
}

/** Long products go through one integer product (Kronecker substitution), which V8 does by FFT. */
export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  if (a.length < b.length) [a, b] = [b, a];
  if (b.length === 0) return [];
  if (b.length <= SHORT) return schoolbookProduct(a, b);
  const slot = bitsOf(norm(a)) + bitsOf(norm(b)) + 1;
  const length = a.length + b.length - 1;
  if (slot * length > MOST_PACKED_BITS) {
    const half = a.length >> 1;
    const low = multiply(trimmed(a.slice(0, half)), b);
    const high = multiply(a.slice(half), b);
    return add(low, spread(high, 1, half));
  }
  const packedA = pack(a, slot);
  const packedB = a === b ? packedA : pack(b, slot);
  return unpack(packedA * packedB, slot, length);
}

function schoolbookProduct(a: Polynomial, b: Polynomial): Polynomial {
  const result = new Array<bigint>(a.length + b.length - 1).fill(0n);
  b.forEach((factor, j) => {
    if (factor === 0n) return;
    for (let i = 0; i < a.length; i++) result[i + j] += a[i] * factor;
  });
  return result;
}

/** Halving keeps the products balanced. */
export function product(factors: readonly Polynomial[]): Polynomial {
  if (factors.length <= 1) return factors[0] ?? [1n];
  const half = factors.length >> 1;
  return multiply(product(factors.slice(0, half)), product(factors.slice(half)));
}

export const raised = (a: Polynomial, exponent: number): Polynomial =>
  product(new Array<Polynomial>(exponent).fill(a));

/** a / b, or undefined if b does not divide a. Needs b(0) = ±1. */
export function quotient(a: Polynomial, b: Polynomial): Polynomial | undefined {
  if (a.length < b.length) return a.length === 0 ? a : undefined;
  if (b.length <= SHORT) return schoolbookQuotient(a, b);
  const divisorBits = bitsOf(norm(b));
  const length = a.length - b.length + 1;
  for (let slot = Math.max(bitsOf(norm(a)), divisorBits) + 64; ; slot *= 2) {
    const dividend = pack(a, slot);
    const divisor = pack(b, slot);
    const packed = dividend / divisor;
    if (packed * divisor !== dividend) return undefined;
    const result = unpack(packed, slot, length);
    // If no coefficient of result·b can spill out of its slot, equal integers mean equal polynomials.
    if (bitsOf(norm(result)) + divisorBits < slot) return result;
  }
}

function schoolbookQuotient(a: Polynomial, b: Polynomial): Polynomial | undefined {
  const rest = [...a];
  const length = a.length - b.length + 1;
  for (let i = 0; i < length; i++) {
    rest[i] *= b[0];
    for (let j = 1; j < b.length; j++) rest[i + j] -= rest[i] * b[j];
  }
  return rest.slice(length).every((c) => c === 0n) ? rest.slice(0, length) : undefined;
}

/** a / b, where b is known to divide a. */
export function divide(a: Polynomial, b: Polynomial): Polynomial {
  const result = quotient(a, b);
  if (!result) throw new RangeError("a polynomial division that should be exact left a remainder");
  return result;
}

/** The value at 2^slot. */
function pack(a: Polynomial, slot: number, from = 0, to = a.length): bigint {
  if (to - from === 1) return a[from];
  const middle = (from + to) >> 1;
  const high = pack(a, slot, middle, to) << BigInt(slot * (middle - from));
  return pack(a, slot, from, middle) + high;
}

/** Adds to `digits` the `length` signed digits of `packed` in base 2^slot. The last takes all that is left. */
export function unpack(
  packed: bigint,
  slot: number,
  length: number,
  digits: bigint[] = [],
): bigint[] {
  if (length === 1) {
    digits.push(packed);
    return digits;
  }
  const half = length >> 1;
  const low = BigInt.asIntN(half * slot, packed);
  const high = packed >> BigInt(half * slot);
  unpack(low, slot, half, digits);
  return unpack(low < 0n ? high + 1n : high, slot, length - half, digits);
}
