import { NEAR_TIE, smallestRoots } from "../../algebra/analysis/smallest-roots";
import { log2 } from "../../algebra/integers";
import { withinLimits } from "../../algebra/limit-error";
import { degree, norm } from "../../algebra/polynomial";
import { termsAt } from "../../algebra/series/far-terms";
import { grouped } from "../../language/input-limits";
import { firstIndex } from "../../language/spec";
import type { Counter, Monitor } from "../methods/counter";
import { allowance } from "../methods/direct";
import type { Graphs } from "../graph/graphs";
import { ENGINE_LIMITS } from "../engine-limits";
import type { Exact, Result } from "./result";
import { denominatorDigits, exactValue, reducedValue } from "./sequence";
import type { Solution } from "../methods/solve";

export interface Table {
  /** Those that are within reach, in ascending order of n. */
  readonly values: ReadonlyMap<bigint, Exact>;
  readonly omitted?: Result["omitted"];
}

/** Finds a(n) for ascending n, exactly or in 0 … modulus − 1. */
export type Tabulator = (indices: readonly bigint[], modulus?: bigint) => Table;

// For all the direct counts of one table.
const DIRECT_SECONDS = 3;
const MOST_MISSES = 200;
const MOST_BITS_AT_ONCE = 2 ** 30;

export const byRecurrence =
  (solution: Solution, graphs: Graphs, monitor: Monitor): Tabulator =>
  (indices, modulus) => {
    const { fraction } = solution;
    const first = firstIndex(graphs.size);
    const order = degree(fraction.denominator);
    const isNear =
      (indices.at(-1) ?? 0n) - first < 2000n &&
      graphs.unit === 1n &&
      log2(norm(fraction.denominator.slice(0, 3))) < 20;
    const gain = isNear || modulus ? 0 : bitsPerStep(solution);
    const kept: bigint[] = [];
    let omitted: Table["omitted"];
    let digits = 0;
    let seconds = 0;
    for (const [i, n] of indices.entries()) {
      const bits = modulus ? log2(modulus) : gain > 0 ? gain * Number(n - first) : 0;
      const follows = i >= order && indices[i - order] === n - BigInt(order);
      const own = bits * Math.log10(2) + (modulus ? 0 : denominatorDigits(n, graphs));
      const isFar = n - first > 2000n && !follows;
      digits += own;
      const reason = tooLong(
        n,
        own,
        digits,
        isFar && !modulus ? workingBits(solution, Number(n - first)) : 0,
      );
      if (reason) {
        omitted = { n: `${n}`, reason };
        break;
      }
      kept.push(n);
      seconds += 6e-7 * own + 3e-10 * order * bits;
      if (isFar)
        seconds += modulus
          ? log2(n) * order * (2e-6 + 1e-7 * bits)
          : 4e-8 * workingBits(solution, Number(n - first));
    }
    monitor.expect(seconds);
    const counts = termsAt(
      fraction,
      kept.map((n) => n - first),
      modulus,
    );
    return {
      values: new Map(
        kept.map((n, i) => [
          n,
          modulus ? reducedValue(counts[i], n, graphs, modulus) : exactValue(counts[i], n, graphs),
        ]),
      ),
      omitted,
    };
  };

function tooLong(n: bigint, digits: number, total: number, working: number): string | undefined {
  const about = (count: number): string =>
    count < 1e18 ? grouped(Number(count.toPrecision(2))) : "over 10^18";
  const name = n < 10n ** 20n ? `a(${n})` : "This value";
  const advice = `the limit is ${grouped(ENGINE_LIMITS.digits)}. Add "modulo 10^9+7", say, to get`;
  if (digits > ENGINE_LIMITS.digits)
    return `${name} has about ${about(digits)} digits; ${advice} its remainder.`;
  if (total > ENGINE_LIMITS.digits)
    return `The values up to here have about ${about(total)} digits in all; ${advice} their remainders.`;
  if (working <= MOST_BITS_AT_ONCE) return undefined;
  return `${name} needs polynomials of about ${about(working / 2 ** 23)} MB; the limit is ${MOST_BITS_AT_ONCE / 2 ** 23} MB. Add "modulo 10^9+7", say, to get its remainder.`;
}

const knownGains = new WeakMap<Solution, number>();

/** log₂ of the greatest root, which is 0 for a sequence that grows like a polynomial. */
function bitsPerStep(solution: Solution): number {
  let gain = knownGains.get(solution);
  if (gain === undefined) {
    gain = solution.fraction.factors.reduce(
      (most, { polynomial }) =>
        Math.max(
          most,
          withinLimits(() => -(smallestRoots(polynomial, -most)?.size ?? 0)) ??
            log2(norm(polynomial)),
        ),
      0,
    );
    knownGains.set(solution, (gain = gain < NEAR_TIE / 4 ? 0 : gain));
  }
  return gain;
}

/** The size of the largest polynomial on the way to a far term: halfway, it has some terms, each with the growth of as many roots. */
function workingBits(solution: Solution, index: number): number {
  const gain = bitsPerStep(solution);
  return gain === 0
    ? 0
    : (gain * index * Math.min(degree(solution.fraction.denominator), index / 2)) / 3;
}

export const byDirectCounts =
  (graphs: Graphs, counter: Counter, seconds = DIRECT_SECONDS): Tabulator =>
  (indices, modulus) => {
    const values = new Map<bigint, Exact>();
    const spend = allowance(seconds);
    let misses = 0;
    for (const n of indices) {
      if (denominatorDigits(n, graphs) > ENGINE_LIMITS.digits) break;
      const count = withinLimits(() => counter.direct(graphs, n, spend));
      if (count !== undefined)
        values.set(
          n,
          modulus ? reducedValue(count, n, graphs, modulus) : exactValue(count, n, graphs),
        );
      else if (++misses === MOST_MISSES) break;
    }
    return { values };
  };
