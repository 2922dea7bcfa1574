// A sum that is kept in its factors must say all that the multiplied-out fraction does.
import { deserialize, serialize } from "node:v8";
import fc from "fast-check";
import { expect, test } from "vitest";
import { growthOf } from "../../server/src/algebra/analysis/growth";
import { splitGcd } from "../../server/src/algebra/gcd";
import { mod, range, sum } from "../../server/src/algebra/integers";
import { degree, product, trimmed } from "../../server/src/algebra/polynomial";
import { ONE } from "../../server/src/algebra/rational";
import { FactoredFraction, orderOf } from "../../server/src/algebra/series/factored";
import { PowerSums } from "../../server/src/algebra/series/power-sums";
import { factoredSum } from "../../server/src/algebra/series/sum";
import { slowSeries } from "./references";

const COUNT = 30;
const small = fc.constantFrom(-2n, -1n, 0n, 1n, 2n);
const coefficients = fc.array(small, { maxLength: 4 }).map(trimmed);
const root = fc.constantFrom(-2n, -1n, 1n, 2n, 3n);
const withRoots = (roots) => product(roots.map((each) => [1n, -each]));
const roots = fc.array(root, { maxLength: 3 });

function expectReduced(total, terms) {
  const { numerator, denominator } = new FactoredFraction(deserialize(serialize(total)));
  expect(slowSeries({ numerator, denominator }, COUNT)).toEqual(terms);
  expect(splitGcd(denominator, numerator).common).toEqual([1n]);
  expect(orderOf(total)).toBe(degree(denominator));
  expect(total.numeratorLength()).toBe(numerator.length);
  expect(total.upTo(3)).toEqual({
    numerator: trimmed(numerator.slice(0, 3)),
    denominator: trimmed(denominator.slice(0, 3)),
  });
  const indices = range(COUNT).map(BigInt);
  expect(total.termsAt(indices)).toEqual(terms);
  expect(total.termsAt(indices, 12n)).toEqual(terms.map((term) => mod(term, 12n)));
}

test("power sums with signed multiplicities are in lowest terms, wherever each starts", () => {
  const part = fc.record({ roots, times: small, first: fc.constantFrom(1, 1, 1, 1, 2) });
  const property = fc.property(fc.array(part, { maxLength: 4 }), coefficients, (parts, changes) => {
    const termOf = ({ roots, times, first }, k) =>
      times * sum(roots.map((each) => each ** BigInt(first + k)));
    const terms = range(COUNT).map(
      (k) => sum(parts.map((each) => termOf(each, k))) + (changes[k] ?? 0n),
    );
    const sums = parts.map(
      ({ roots, times, first }) => new PowerSums(withRoots(roots), times, first),
    );
    expectReduced(factoredSum(sums).plus(changes), terms);
  });
  fc.assert(property, { numRuns: 300 });
});

test("any fractions are in lowest terms, and keep their growth", () => {
  const part = fc.record({ numerator: coefficients, denominator: roots.map(withRoots) });
  const property = fc.property(fc.array(part, { maxLength: 4 }), (parts) => {
    const series = parts.map((each) => slowSeries(each, COUNT));
    const terms = range(COUNT).map((k) => sum(series.map((own) => own[k])));
    const total = factoredSum(parts);
    expectReduced(total, terms);
    const growth = (fraction) => growthOf({ fraction, first: 1, factor: ONE, ratio: 1n });
    const { numerator, denominator, factors } = total;
    expect(growth(total)).toEqual(growth({ numerator, denominator, factors }));
  });
  fc.assert(property, { numRuns: 60 });
});

test("a divisor need divide only the whole sum", () => {
  const parts = [new PowerSums([1n, -3n], 1n, 1), new PowerSums([1n, -1n], -1n, 1)];
  const total = factoredSum(parts, 2n).plus([5n]);
  const terms = range(COUNT).map((k) => (3n ** BigInt(k + 1) - 1n) / 2n + (k === 0 ? 5n : 0n));
  expectReduced(total, terms);
  const { constants } = growthOf({ fraction: total, first: 1, factor: ONE, ratio: 1n });
  expect(constants).toEqual(["0.5"]);
});
