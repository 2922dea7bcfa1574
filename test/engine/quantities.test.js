import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UNWATCHED } from "../../server/src/engine/methods/counter";
import { evaluate } from "../../server/src/engine/results/evaluate";
import { QUANTITY_NAMES } from "../../server/src/language/quantities";
import { bruteForce } from "../support/brute-force";
import { compute, questionOf, valuesOf } from "../support/compute";
import { hankelIsRegular, mod, residueOf, unrolled } from "../support/exact";
import { families, specText } from "../support/families";

const reachOf = (quantity) => (quantity.startsWith("cycles") ? 2 : 3);
const mostVertices = (quantity) =>
  quantity.includes("cycles") ? 9 : quantity === "permanent" ? 12 : 18;

function indicesUpTo({ p, s }, vertices) {
  return Array.from({ length: vertices + 4 }, (_, i) => i + 1).filter(
    (n) => p * n + s >= 1 && p * n + s <= vertices,
  );
}

const withValues = (family, quantity, indices) =>
  `${specText(family, quantity)}\nvalues ${indices.join(", ")}`;

describe.each(QUANTITY_NAMES)("%s", (quantity) => {
  const anyFamily = families(quantity, reachOf(quantity));

  test("values and recurrence agree with brute force from the first n, and the recurrence is canonical", () => {
    fc.assert(
      fc.property(anyFamily, (family) => {
        const indices = indicesUpTo(family, mostVertices(quantity));
        const expected = indices.map((n) => bruteForce(family, quantity, n));
        const { values, recurrence } = compute(withValues(family, quantity, indices));
        const { order, firstN, signature } = recurrence;
        expect(values.map(({ value }) => value)).toEqual(expected);
        const terms = unrolled(recurrence, 2 * order + 30);
        indices.forEach(
          (n, i) => n >= firstN && expect(terms[n - firstN]).toBe(residueOf(expected[i])),
        );
        expect(signature.at(-1)).not.toBe("0");
        if (order <= 30) expect(hankelIsRegular(terms, order)).toBe(true);
        if (!indices.includes(firstN - 1)) return;
        const longer = [residueOf(expected[indices.indexOf(firstN - 1)]), ...terms];
        expect(
          mod(signature.reduce((sum, c, j) => sum + residueOf(c) * longer[order - 1 - j], 0n)),
        ).not.toBe(longer[order]);
      }),
    );
  });

  test("direct counts agree with brute force, and with the recurrence on graphs too large for that", () => {
    fc.assert(
      fc.property(anyFamily, (family) => {
        const indices = indicesUpTo(family, 22);
        const small = indicesUpTo(family, 8);
        const text = withValues(family, quantity, indices);
        const direct = evaluate(
          questionOf(text),
          { [quantity]: "refused" },
          "summary",
          UNWATCHED,
        ).values;
        expect(direct.slice(0, small.length).map(({ value }) => value)).toEqual(
          small.map((n) => bruteForce(family, quantity, n)),
        );
        expect(direct.length).toBeGreaterThanOrEqual(indicesUpTo(family, 12).length);
        expect(compute(text).values).toEqual(expect.arrayContaining(direct));
      }),
      { numRuns: 25 },
    );
  });

  test("one graph has the value that it has in its family", () => {
    const constant = anyFamily.filter(({ p, s }) => p === 1 && s === 0);
    fc.assert(
      fc.property(constant, fc.constantFrom(1, 2, 3, 4, 6, 7, 30, 301, 5000), (family, size) => {
        const alone = specText(
          { ...family, jumps: family.jumps.map(([, offset]) => [0, offset]) },
          quantity,
        ).replace(/^size .*/, `size ${size}`);
        expect(compute(alone)).toMatchObject({
          status: "proved",
          recurrence: null,
          growth: null,
          values: compute(withValues(family, quantity, [size])).values,
        });
      }),
      { numRuns: 12 },
    );
  });
});

test.each([
  ["size 2n; jumps 1, n; undirected", "size 400000; jumps 1, 200000; undirected", 200000],
  ["size 3n+1; jumps 1, n, 2n+1", "size 300001; jumps 1, 100000, 200001", 100000],
])("a large graph is found in a narrow family: %s", (family, alone, n) => {
  expect(valuesOf(`${alone}; modulo 10^9+7`)).toEqual(
    valuesOf(`${family}; values ${n}; modulo 10^9+7`),
  );
});

test("a family past the limits keeps the values that a direct count reaches", () => {
  const family = {
    p: 1,
    s: 0,
    jumps: [
      [0, 0],
      [0, 1],
      [0, 40],
    ],
  };
  const result = compute(withValues(family, "permanent", [5, 11, 1000]));
  expect(result).toMatchObject({
    status: "too-large",
    recurrence: null,
    refusal: "The width is 40; the limit is 16.",
  });
  expect(result.values).toEqual(
    [5, 11].map((n) => ({ n: `${n}`, value: bruteForce(family, "permanent", n) })),
  );
});

test.each([
  [
    "jumps 0, 1, 7, 8",
    {
      p: 1,
      s: 0,
      jumps: [
        [0, 0],
        [0, 1],
        [0, 7],
        [0, 8],
      ],
    },
  ],
  [
    "a twist of order 5",
    {
      p: 5,
      s: 0,
      jumps: [
        [0, 0],
        [1, 0],
        [3, 1],
      ],
    },
  ],
  [
    "three lanes",
    {
      p: 1,
      s: 0,
      jumps: [
        [0, 0],
        [0, 3],
        [0, 9],
      ],
    },
  ],
])("wider permanents agree with brute force: %s", (_, family) => {
  const indices = indicesUpTo(family, 20);
  expect(valuesOf(withValues(family, "permanent", indices))).toEqual(
    indices.map((n) => bruteForce(family, "permanent", n)),
  );
});
