import fc from "fast-check";
import { expect, test } from "vitest";
import { bigField, toComplex } from "../../server/src/algebra/analysis/big-complex";
import { countRoots } from "../../server/src/algebra/analysis/root-count";
import { smallestRoots } from "../../server/src/algebra/analysis/smallest-roots";
import { product } from "../../server/src/algebra/polynomial";

// Each a ± bi is the reciprocal of a root. Many of them so close together make the terms cancel heavily.
const planted = fc
  .uniqueArray(fc.tuple(fc.integer({ min: -40, max: 40 }), fc.constantFrom(0, 0, 1, 7, 24)), {
    selector: String,
    minLength: 1,
    maxLength: 60,
    size: "max",
  })
  .filter((pairs) => pairs.every(([a, b]) => a !== 0 || b !== 0))
  .map((pairs) => ({
    polynomial: product(
      pairs.map(([a, b]) => (b === 0 ? [1, -a] : [1, -2 * a, a * a + b * b]).map(BigInt)),
    ),
    sizes: pairs.flatMap(([a, b]) => new Array(b === 0 ? 1 : 2).fill(1 / Math.hypot(a, b))),
  }));

test("the roots in a disc are counted", () => {
  fc.assert(
    fc.property(planted, fc.nat(2000), ({ polynomial, sizes }, square) => {
      const radius = 1 / Math.sqrt(square + 0.5);
      expect(countRoots(polynomial, Math.log2(radius)).count).toBe(
        sizes.filter((size) => size < radius).length,
      );
    }),
  );
});

test("a root on the circle leaves the count open", () => {
  expect(
    countRoots(
      product([
        [1n, -2n],
        [1n, 0n, 9n],
      ]),
      -1,
    ).count,
  ).toBeUndefined();
});

test("the smallest roots are found, all of them where they tie", () => {
  fc.assert(
    fc.property(planted, ({ polynomial, sizes }) => {
      const least = Math.min(...sizes);
      const found = smallestRoots(polynomial, Infinity)
        .at(bigField(128))
        .map((root) => toComplex(root));
      expect(found.map(({ re, im }) => Math.hypot(re, im))).toEqual(
        sizes.filter((size) => size < least * (1 + 1e-9)).map(() => expect.closeTo(least, 14)),
      );
      expect(smallestRoots(polynomial, Math.log2(least) - 0.001)).toBeUndefined();
    }),
    { numRuns: 30 },
  );
});
