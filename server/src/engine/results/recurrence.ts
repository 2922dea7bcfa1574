import { closedFormOf, withSmallFactors } from "../../algebra/analysis/closed-form";
import { log2 } from "../../algebra/integers";
import { degree, norm } from "../../algebra/polynomial";
import { expand, irregularTerms } from "../../algebra/series/fraction";
import { bitsPerTerm } from "../methods/copies";
import type { Monitor } from "../methods/counter";
import type { Graphs } from "../graph/graphs";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import type { Detail, Exact, Recurrence } from "./result";
import { exactCoefficient, exactValue, sequenceOf } from "./sequence";
import type { Solution } from "../methods/solve";

/** A summary has whole lists up to this length, and the start of longer ones. */
export const SUMMARY_LENGTH = 64;

export function recurrenceOf(
  solution: Solution,
  graphs: Graphs,
  detail: Detail,
  monitor: Monitor,
): Recurrence {
  const { fraction } = solution;
  const { numerator, denominator } = fraction;
  const sequence = sequenceOf(solution, graphs);
  const { first } = sequence;
  const order = degree(denominator);
  const irregular = irregularTerms(fraction);
  const most = detail === "full" ? Infinity : SUMMARY_LENGTH;
  const count = irregular + Math.min(order, most);
  if (count > 10 * SUMMARY_LENGTH) {
    const bits = count * bitsPerTerm(fraction) + log2(norm(denominator.slice(0, count)));
    checkLimit(
      "The digits of the whole recurrence and its initial values number about",
      0.2 * count * bits,
      ENGINE_LIMITS.recurrenceDigits,
    );
    monitor.expect((bits / 24) * count * (2e-10 * count + 3e-10 * bits + 2e-7));
  }
  const values = expand(fraction, count).map((value, k) =>
    exactValue(value, BigInt(first + k), graphs),
  );
  const coefficients = (polynomial: readonly bigint[], sign = 1n): Exact[] =>
    polynomial.slice(0, most + 1).map((c, j) => exactCoefficient(sign * c, j, graphs));
  const factors = withSmallFactors(fraction.factors);
  return {
    order,
    firstN: first + irregular,
    signature: coefficients(denominator, -1n).slice(1),
    initialValues: values.slice(irregular),
    irregularValues: values.slice(0, irregular),
    generatingFunction: {
      start: first,
      numerator: numerator
        .slice(0, 2 * most)
        .map((c, k) => exactValue(c, BigInt(first + k), graphs)),
      length: numerator.length,
    },
    factors: factors.map(({ polynomial, power }) => ({
      degree: degree(polynomial),
      power,
      coefficients: coefficients(polynomial),
    })),
    closedForm: closedFormOf(sequence, factors),
  };
}
