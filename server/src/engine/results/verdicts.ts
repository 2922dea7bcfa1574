import { compare, lcm } from "../../algebra/integers";
import { degree, multiply, quotient, trimmed, type Polynomial } from "../../algebra/polynomial";
import {
  minus,
  over,
  overPower,
  rational,
  rationalText,
  type Rational,
} from "../../algebra/rational";
import { expand, irregularTerms } from "../../algebra/series/fraction";
import { firstIndex, valueAt, type Claim } from "../../language/spec";
import type { Graphs } from "../graph/graphs";
import type { Verdict } from "./result";
import type { Solution } from "../methods/solve";
import type { Tabulator } from "./values";

/** Under a modulus, a claimed number in 0 … modulus − 1 is a remainder. Any other is compared exactly. */
export function checkValues(
  { indices, values }: Claim & { kind: "values" },
  tabulate: Tabulator,
  modulus: bigint | undefined,
): Verdict {
  const isRemainder = ({ top, bottom }: Rational): boolean =>
    modulus !== undefined && bottom === 1n && top >= 0n && top < modulus;
  const [exact, reduced] = [false, true].map((wanted) => {
    const own = [...new Set(indices.filter((_, i) => isRemainder(values[i]) === wanted))].sort(
      compare,
    );
    return own.length > 0 ? tabulate(own, wanted ? modulus : undefined).values : undefined;
  });
  const corrections = values.map((value, i) => {
    const actual = (isRemainder(value) ? reduced : exact)?.get(indices[i]);
    return actual === rationalText(value) ? null : actual;
  });
  return { kind: "values", corrections };
}

/** A recurrence holds from some n on exactly when the minimal one divides it. */
export function checkSignature(
  signature: readonly Rational[],
  { fraction }: Solution,
  { size, unit }: Graphs,
): Verdict {
  const common = signature.reduce((all, { bottom }) => lcm(all, bottom), 1n);
  const length = signature.length;
  const first = Number(firstIndex(size));
  const claimed: Polynomial = trimmed([
    common,
    ...signature.map(
      ({ top, bottom }, j) => -top * (common / bottom) * unit ** (size.slope * BigInt(j + 1)),
    ),
  ]);
  const cofactor = quotient(claimed, fraction.denominator);
  // The product of the claim and the generating function has, at each power, what the claim leaves over there.
  if (cofactor)
    return {
      kind: "holds",
      from: first + Math.max(0, multiply(cofactor, fraction.numerator).length - length),
    };
  // Misses among the irregular first terms would say nothing about large n.
  const start = irregularTerms(fraction) + length;
  for (let count = start + 4; ; count = Math.min(2 * count, start + degree(fraction.denominator))) {
    const terms = expand(fraction, count);
    const misses = multiply(claimed, trimmed(terms)).slice(0, count);
    const k = misses.findIndex((miss, i) => i >= start && miss !== 0n);
    if (k < 0) continue;
    const value = (integer: bigint): Rational =>
      overPower(integer, unit, valueAt(size, BigInt(first + k)));
    const actual = value(terms[k]);
    return {
      kind: "fails",
      n: first + k,
      actual: rationalText(actual),
      predicted: rationalText(minus(actual, over(value(misses[k]), rational(common)))),
    };
  }
}
