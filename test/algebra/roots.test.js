// Counting and finding the roots of polynomials whose roots were planted.
import fc from "fast-check";
import { expect, test } from "vitest";
import { bigField, toComplex } from "../../server/src/algebra/analysis/big-complex";
import { countRoots } from "../../server/src/algebra/analysis/root-count";
import { smallestRoots } from "../../server/src/algebra/analysis/smallest-roots";
import { product } from "../../server/src/algebra/polynomial";

/** The factor whose roots are the reciprocals of a ± bi. */
const factorOf = ([a, b]) => (b === 0 ? [1, -a] : [1, -2 * a, a * a + b * b]).map(BigInt);
const sizesOf = ([a, b]) => new Array(b === 0 ? 1 : 2).fill(1 / Math.hypot(a, b));

// So many roots so close together make the terms cancel heavily.
const point = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.constantFrom(0, 0, 1, 7, 24));
const planted = fc
  .uniqueArray(point, { selector: String, minLength: 1, maxLength: 60, size: "max" })
  .filter((points) => points.every(([a, b]) => a !== 0 || b !== 0))
  .map((points) => ({ polynomial: product(points.map(factorOf)), sizes: points.flatMap(sizesOf) }));

test("the roots in a disc are counted", () => {
  fc.assert(
    fc.property(planted, fc.nat(2000), ({ polynomial, sizes }, square) => {
      const radius = 1 / Math.sqrt(square + 0.5);
      const inside = sizes.filter((size) => size < radius);
      expect(countRoots(polynomial, Math.log2(radius)).count).toBe(inside.length);
    }),
  );
});

test("a root on the circle leaves the count open", () => {
  const withRootAtOneHalf = product([factorOf([2, 0]), factorOf([0, 3])]);
  expect(countRoots(withRootAtOneHalf, -1).count).toBeUndefined();
});

test("the smallest roots are found, all of them where they tie", () => {
  fc.assert(
    fc.property(planted, ({ polynomial, sizes }) => {
      const least = Math.min(...sizes);
      const tied = sizes.filter((size) => size < least * (1 + 1e-9));
      const roots = smallestRoots(polynomial, Infinity).at(bigField(128));
      const found = roots.map((root) => toComplex(root)).map(({ re, im }) => Math.hypot(re, im));
      expect(found).toEqual(tied.map(() => expect.closeTo(least, 14)));
      expect(smallestRoots(polynomial, Math.log2(least) - 0.001)).toBeUndefined();
    }),
    { numRuns: 30 },
  );
});
