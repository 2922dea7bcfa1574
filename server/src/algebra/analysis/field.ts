// What the formulas for roots and poles ask of their numbers, and the quickest such numbers.

export interface Field<T> {
  integer(value: bigint): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
}

/** Complex numbers with `bits` of relative precision. */
export interface Approximate<T> extends Field<T> {
  readonly bits: number;
  /** log₂ of the absolute value. */
  size(a: T): number;
}

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const DOUBLES: Approximate<Complex> = {
  bits: 50,
  integer: (value) => ({ re: Number(value), im: 0 }),
  add: (a, b) => ({ re: a.re + b.re, im: a.im + b.im }),
  subtract: (a, b) => ({ re: a.re - b.re, im: a.im - b.im }),
  multiply: (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re }),
  divide(a, b) {
    // Scaled, since the squares of a polynomial's values overflow long before the values do.
    const scale = Math.abs(b.re) + Math.abs(b.im);
    const re = b.re / scale;
    const im = b.im / scale;
    const norm = (re * re + im * im) * scale;
    return { re: (a.re * re + a.im * im) / norm, im: (a.im * re - a.re * im) / norm };
  },
  size: ({ re, im }) => Math.log2(Math.hypot(re, im)),
};

/** For a whole exponent of 0 or more. */
export function raise<T>(field: Field<T>, base: T, exponent: number): T {
  let result = field.integer(1n);
  for (const bit of exponent.toString(2)) {
    result = field.multiply(result, result);
    if (bit === "1") result = field.multiply(result, base);
  }
  return result;
}

/** A polynomial's value and derivative. Its coefficients run from the constant term up. */
export function valueAndSlope<T>(field: Field<T>, coefficients: readonly T[], x: T): [T, T] {
  let value = field.integer(0n);
  let slope = value;
  for (let j = coefficients.length - 1; j >= 0; j--) {
    slope = field.add(field.multiply(slope, x), value);
    value = field.add(field.multiply(value, x), coefficients[j]);
  }
  return [value, slope];
}
