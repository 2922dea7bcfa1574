// The mean and variance of the number of cycles, from the permanent T and the sums TC₁ and TC₂.
import { digitsOf, sizeOf, type Big, type BigField } from "../../algebra/analysis/big-complex";
import {
  coefficientsOf,
  dominantPart,
  isNoise,
  periodOf,
  settled,
} from "../../algebra/analysis/dominant";
import type { Growth } from "../../algebra/analysis/growth";
import type { Sequence } from "../../algebra/analysis/poles";
import { divisors, maximum, range } from "../../algebra/integers";
import { minus, over, rationalText, times, type Rational } from "../../algebra/rational";
import type { Exact, Moments } from "./result";
import type { Table } from "./values";

/** Longer values get no mean, since putting a fraction in lowest terms takes time quadratic in its digits. */
export const MOMENT_DIGITS = 12_000;

function parsed(text: Exact): Rational {
  const [top, bottom = "1"] = text.split("/");
  return { top: BigInt(top), bottom: BigInt(bottom) };
}

/** `tables` are in the order of MOMENT_QUANTITIES. An n with no cover, or with very long values, gets no row. */
export function momentTable(tables: readonly Table[]): Moments["table"] {
  let budget = 20 * MOMENT_DIGITS ** 2;
  return [...tables[0].values].flatMap(([n, covers]) => {
    const [first, second] = [tables[1].values.get(n), tables[2].values.get(n)];
    if (
      !first ||
      !second ||
      covers === "0" ||
      second.length > MOMENT_DIGITS ||
      (budget -= second.length ** 2) < 0
    )
      return [];
    const mean = over(parsed(first), parsed(covers));
    return [
      {
        n: `${n}`,
        mean: rationalText(mean),
        variance: rationalText(minus(over(parsed(second), parsed(covers)), times(mean, mean))),
      },
    ];
  });
}

/** With weights that are not negative, the three sequences grow at the same rate, so their leading polynomials decide. */
export function momentGrowth(sequences: readonly Sequence[]): Pick<Moments, "mean" | "variance"> {
  const unknown = { mean: null, variance: null };
  if (sequences.some(({ fraction }) => fraction.factors.length === 0)) return unknown;
  const parts = sequences.map(dominantPart);
  return settled(maximum(parts.map(({ bits }) => bits)), (field) => {
    const terms = parts.map((part) => part.at(field).terms);
    const period = periodOf(field, terms.flat());
    if (period === undefined) return unknown;
    // By sequence, then by power of n, then by n modulo the period.
    const [[covers], first, second] = terms.map((own, i) =>
      range(i + 1).map((power) => coefficientsOf(field, own, power, period)),
    );
    if (covers.some(({ re }) => re === 0n)) return unknown;
    const means = range(period).map((r) =>
      first.map((constants) => field.divide(constants[r], covers[r])),
    );
    const variances = means.map(([a, b], r) =>
      [field.multiply(a, a), field.multiply(field.add(a, a), b), field.multiply(b, b)].map(
        (square, power) => field.subtract(field.divide(second[power][r], covers[r]), square),
      ),
    );
    const scale = maximum(means.flat().map(sizeOf));
    return { mean: leading(field, means, scale), variance: leading(field, variances, 2 * scale) };
  });
}

/** From a polynomial in n for each residue class. Null if their degrees differ. */
function leading(
  field: BigField,
  polynomials: readonly (readonly Big[])[],
  scale: number,
): Growth | null {
  const degrees = polynomials.map((polynomial) =>
    polynomial.findLastIndex((c) => !isNoise(field, c, scale)),
  );
  const degree = Math.max(0, ...degrees);
  if (degrees.some((own) => Math.max(0, own) < degree)) return null;
  const constants = polynomials.map((polynomial, r) =>
    degrees[r] < 0 ? "0" : digitsOf(polynomial[degree]),
  );
  const period = divisors(constants.length).find((length) =>
    constants.every((c, r) => c === constants[r % length]),
  );
  return { rate: "1", degree, constants: constants.slice(0, period) };
}
