// The paper's TCᵢ. The machinery gives the binomial moments mⱼ = Σ C(cycles, j), which are the coefficients of
// Σ (1 + ε)^cycles. That sum is multiplicative over components, and cycles^i is a combination of the C(cycles, j).
import { radical } from "../../algebra/gcd";
import { binomial, bitsOf, range, sum } from "../../algebra/integers";
import {
  add,
  degree,
  multiply,
  norm,
  product,
  scale,
  trimmed,
  type Polynomial,
} from "../../algebra/polynomial";
import { expand, irregularTerms, type Fraction } from "../../algebra/series/fraction";
import { fromExactTerms } from "../../algebra/series/subsequence";
import { reducedSum, type ReducedFraction } from "../../algebra/series/sum";
import { bitsPerTerm, expectFromTerms } from "../methods/copies";
import type { Counter, Monitor } from "../methods/counter";
import { coversByCycles } from "../methods/walk/direct";
import { walkTransfer } from "../methods/walk/transfer";
import { solveWalks } from "../methods/walk/walks";

export function cycleMoment(power: number): Counter {
  const rule = { directed: true, oneCycle: false, moment: power };
  const weights = range(power + 1).map((j) => surjections(power, j));
  const combined = (moments: readonly Fraction[]): Fraction => ({
    numerator: moments.reduce(
      (total: Polynomial, { numerator }, j) => add(total, scale(numerator, weights[j])),
      [],
    ),
    denominator: moments[0].denominator,
  });
  return {
    shifts: false,
    momentWeights: weights,
    transfer: (reduction, monitor) => walkTransfer(reduction, rule, monitor),
    solve(reduction, monitor) {
      const { method, along } = solveWalks(reduction, rule, monitor);
      const parts = reduction.lines.map((line) => {
        if (line.copies === 1) return along(line, combined);
        return [
          sequenceForCopies(
            weights.map((_, j) => reducedSum(along(line, (all) => all[j]))),
            line.copies,
            weights,
            monitor,
          ),
        ];
      });
      return { method, parts };
    },
    direct(column, copies, spend) {
      const covers = coversByCycles(column, rule, spend);
      spend(Number(copies) * (bitsOf(norm(covers)) - 1) || 0);
      const moments = covers.reduceRight(
        (total: Polynomial, weight) => add(multiply(total, [1n, 1n]), [weight]).slice(0, power + 1),
        [],
      );
      return countForCopies(moments, copies, weights);
    },
  };
}

/** The number of maps from i things onto j, so that x^i = Σ surjections(i, j)·C(x, j). */
function surjections(i: number, j: number): bigint {
  if (i === 0 || j === 0) return i === j ? 1n : 0n;
  return BigInt(j) * (surjections(i - 1, j) + surjections(i - 1, j - 1));
}

function countForCopies(
  moments: readonly bigint[],
  copies: bigint,
  weights: readonly bigint[],
): bigint {
  const times = (a: Polynomial, b: Polynomial): Polynomial =>
    trimmed(multiply(a, b).slice(0, weights.length));
  let total: Polynomial = [1n];
  for (const bit of copies.toString(2))
    total = times(times(total, total), bit === "1" ? trimmed(moments) : [1n]);
  return sum(total.map((moment, j) => moment * weights[j]));
}

function sequenceForCopies(
  moments: readonly ReducedFraction[],
  copies: number,
  weights: readonly bigint[],
  monitor: Monitor,
): Fraction {
  // A term is a product of `copies` moments whose indices add up to at most i. Its roots are products of their roots,
  // and the degrees of its polynomial factors add up.
  const roots = degree(
    radical(product(moments.flatMap(({ factors }) => factors.map(({ polynomial }) => polynomial)))),
  );
  const degrees = moments.map(({ factors }) =>
    Math.max(0, ...factors.map(({ power }) => power - 1)),
  );
  const slope = Math.max(...degrees.map((d, j) => (j === 0 ? 0 : (d - degrees[0]) / j)));
  const multiplicity = copies * degrees[0] + Math.ceil(slope * (moments.length - 1)) + 1;
  const bound =
    binomial(roots + copies - 1, copies) * multiplicity + Math.max(...moments.map(irregularTerms));
  expectFromTerms([bound], copies * Math.max(...moments.map(bitsPerTerm)), monitor);
  const terms = moments.map((moment) => expand(moment, 2 * bound));
  return fromExactTerms(
    range(2 * bound).map((k) =>
      countForCopies(
        terms.map((each) => each[k]),
        BigInt(copies),
        weights,
      ),
    ),
  );
}
