// Exact arithmetic on polynomials, integers and fractions.
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitGcd, squareFreeFactors } from "../../server/src/algebra/gcd";
import {
  add,
  multiply,
  product,
  quotient,
  raised,
  trimmed,
} from "../../server/src/algebra/polynomial";
import { binomial, bitsOf, extendedGcd, factorial, gcd } from "../../server/src/algebra/integers";
import { overPower, rational } from "../../server/src/algebra/rational";
import { multiplyOut } from "../../server/src/algebra/series/sum";
import { polynomial, unitPolynomial } from "./arbitraries";
import { schoolbook } from "./references";

test("products equal the schoolbook's", () => {
  fc.assert(
    fc.property(polynomial(40), polynomial(40), (a, b) => {
      expect(multiply(a, b)).toEqual(trimmed(schoolbook(a, b)));
    }),
  );
});

test("division undoes a product and notices a remainder", () => {
  fc.assert(
    fc.property(polynomial(30), unitPolynomial(30), (a, b) => {
      expect(quotient(multiply(a, b), b)).toEqual(a);
      if (b.length > 1) expect(quotient(add(multiply(a, b), [1n]), b)).toBeUndefined();
    }),
  );
});

test("a quotient may have far larger coefficients than what is divided", () => {
  const ones = new Array(30).fill(1n);
  const dividend = raised(multiply(ones, [1n, -1n]), 24);
  expect(quotient(dividend, raised([1n, -1n], 24))).toEqual(raised(ones, 24));
});

test("the gcd holds a planted factor and leaves coprime rests", () => {
  fc.assert(
    fc.property(unitPolynomial(15), unitPolynomial(15), polynomial(15), (planted, a, b) => {
      const first = multiply(planted, a);
      const second = multiply(planted, b);
      const { common, restOfA, restOfB } = splitGcd(first, second);
      expect(quotient(common, planted)).toBeDefined();
      expect(multiply(common, restOfA)).toEqual(first);
      expect(multiply(common, restOfB)).toEqual(second);
      expect(splitGcd(restOfA, restOfB).common).toEqual([1n]);
    }),
  );
});

test("bit lengths and binomials are exact", () => {
  for (const bits of [0, 1, 4, 5, 53, 64, 1024, 5000]) {
    expect(bitsOf((1n << BigInt(bits)) - 1n)).toBe(bits);
    expect(bitsOf(-(1n << BigInt(bits)))).toBe(bits + 1);
  }
  for (let k = 0; k <= 56; k++) {
    expect(BigInt(binomial(56, k))).toBe(factorial(56) / factorial(k) / factorial(56 - k));
  }
  expect([binomial(2, 3), binomial(-1, 0), binomial(1e9, 5e8)]).toEqual([0, 1, Infinity]);
});

test("the extended gcd is a combination of its arguments", () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt(), (a, b) => {
      const [divisor, u, v] = extendedGcd(a, b);
      expect([divisor, u * a + v * b]).toEqual([gcd(a, b), gcd(a, b)]);
    }),
  );
});

test("square-free factors multiply back", () => {
  fc.assert(
    fc.property(unitPolynomial(6), unitPolynomial(6), (a, b) => {
      const whole = product([a, raised(b, 3), raised([1n, -1n], 2)]);
      const factors = squareFreeFactors(whole);
      expect(multiplyOut(factors)).toEqual(whole);
      for (const factor of factors) expect(squareFreeFactors(factor.polynomial)).toHaveLength(1);
    }),
  );
});

test("dividing by a power gives lowest terms", () => {
  const smooth = fc
    .array(fc.constantFrom(2n, 3n, 5n, 7n, -1n), { maxLength: 40, size: "max" })
    .map((all) => all.reduce((a, b) => a * b, 1n));
  fc.assert(
    fc.property(smooth, fc.bigInt(1n, 360n), fc.bigInt(0n, 12n), (top, base, exponent) => {
      expect(overPower(top, base, exponent)).toEqual(rational(top, base ** exponent));
    }),
  );
});
