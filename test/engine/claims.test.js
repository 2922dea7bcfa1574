// The verdicts on claimed values and signatures.
import { expect, test } from "vitest";
import { compute, valuesOf } from "../support/compute";

const verdict = (claim, family = "jumps -1..1") =>
  compute(`${family}; expect permanent${claim}`).verdicts[0];

test.each([
  ["(4..6) = 9, 13, 12", { kind: "values", corrections: [null, null, "20"] }],
  ["(6, 4) = 20, 18/2", { kind: "values", corrections: [null, null] }],
  ["(10^12) = 1", { kind: "values", corrections: [undefined] }],
  [" signature 2, 0, -1", { kind: "holds", from: 3 }],
  [" signature 3, -2, -1, 1", { kind: "holds", from: 3 }],
  [" signature 2, 0, -1, 0", { kind: "holds", from: 2 }],
  [" signature 5/2, -1, -1, 1/2", { kind: "holds", from: 3 }],
  [" signature 1, 1", { kind: "fails", n: 5, predicted: "15", actual: "13" }],
  [" signature []", { kind: "fails", n: 3, predicted: "0", actual: "6" }],
])("expect permanent%s", (claim, expected) => {
  expect(verdict(claim)).toEqual(expected);
});

test("signatures are decided with rational weights", () => {
  const family = "size 2n; jumps 0, 1; weights 1/2, 3";
  expect(verdict(" signature 37/4, -9/4", family)).toEqual({ kind: "holds", from: 1 });
  expect(verdict(" signature 9", family)).toEqual({
    kind: "fails",
    n: 2,
    predicted: "333/4",
    actual: "1297/16",
  });
});

test("under a modulus a claim may be a remainder or the whole value", () => {
  expect(verdict("(6, 6, 6, 6) = 6, 20, 5, 27", "jumps -1..1; modulo 7").corrections).toEqual([
    null,
    null,
    "6",
    "20",
  ]);
});

test("past the limits a claim is checked where a direct count reaches, and never passed unchecked", () => {
  expect(verdict("(4, 1001) = 2, 1", "jumps 0, 1, 40, 400").corrections).toEqual([null, undefined]);
  expect(verdict(" signature 1", "jumps 0, 1, 40")).toEqual({ kind: "undecided" });
});

function powerMod(base, exponent, modulus) {
  return [...exponent.toString(2)].reduce(
    (result, bit) => (result * result * (bit === "1" ? base : 1n)) % modulus,
    1n,
  );
}

test("far values", () => {
  expect(valuesOf("jumps 0, 1; weights 2, 3; values 10^6")).toEqual([
    `${2n ** 1000000n + 3n ** 1000000n}`,
  ]);
  // 1/2 is 5·10^11 modulo 10^12 − 1.
  const modulus = 10n ** 12n - 1n;
  const expected =
    (powerMod(5n * 10n ** 11n, 10n ** 18n, modulus) + powerMod(3n, 10n ** 18n, modulus)) % modulus;
  expect(valuesOf("jumps 0, 1; weights 1/2, 3; values 10^18; modulo 10^12-1")).toEqual([
    `${expected}`,
  ]);
  expect(valuesOf("jumps 1; undirected; count spanning-trees; values 10^100")).toEqual([
    `${10n ** 100n}`,
  ]);
});

test("a value that is too long is left out, with its size", () => {
  const { values, omitted, recurrence } = compute("jumps -1..1; values 4, 10^18");
  expect([values, recurrence.order]).toEqual([[{ n: "4", value: "9" }], 3]);
  expect(omitted.reason).toContain("about 210,000,000,000,000,000 digits; the limit is 50,000,000");
});
