// Tables of values: from a proved recurrence, or failing that, one graph at a time.
import { withinLimits } from "../../algebra/limit-error";
import { degree } from "../../algebra/polynomial";
import { NEAR, termsAt } from "../../algebra/series/far-terms";
import { firstIndex } from "../../language/spec";
import type { Counter, Monitor } from "../methods/counter";
import { allowance } from "../methods/direct";
import type { Graphs } from "../graph/graphs";
import { ENGINE_LIMITS } from "../engine-limits";
import type { Exact, Result } from "./result";
import { denominatorDigits, exactValue, reducedValue } from "./sequence";
import {
  bitsPerStep,
  exactCost,
  growsSlowly,
  remainderCost,
  whyTooLong,
  type ValueCost,
} from "./value-sizes";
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
// A table gives up after this many graphs that were too large to count.
const MOST_MISSES = 200;

/** The values up to the first one that would pass a limit. */
export const byRecurrence =
  (solution: Solution, graphs: Graphs, monitor: Monitor): Tabulator =>
  (indices, modulus) => {
    const costOf = costsOf(solution, graphs, indices, modulus);
    const kept: bigint[] = [];
    let omitted: Table["omitted"];
    let digits = 0;
    let seconds = 0;
    for (const [i, n] of indices.entries()) {
      const cost = costOf(i);
      const reason = whyTooLong(n, cost, digits);
      if (reason) {
        omitted = { n: `${n}`, reason };
        break;
      }
      kept.push(n);
      digits += cost.digits;
      seconds += cost.seconds;
    }
    monitor.expect(seconds);
    const first = firstIndex(graphs.size);
    const positions = kept.map((n) => n - first);
    const counts = termsAt(solution.fraction, positions, modulus);
    const values = new Map(kept.map((n, i) => [n, valueOf(counts[i], n, graphs, modulus)]));
    return { values, omitted };
  };

/** The cost of the value at indices[i], once those before it are known. */
function costsOf(
  { fraction }: Solution,
  graphs: Graphs,
  indices: readonly bigint[],
  modulus?: bigint,
): (i: number) => ValueCost {
  const first = firstIndex(graphs.size);
  const order = degree(fraction.denominator);
  // Finding the growth takes longer than a table of near and short values does.
  const isNear = (indices.at(-1) ?? 0n) - first < NEAR;
  const isShort = isNear && graphs.unit === 1n && growsSlowly(fraction.denominator);
  const gain = isShort || modulus ? 0 : bitsPerStep(fraction);
  return (i) => {
    const n = indices[i];
    const follows = i >= order && indices[i - order] === n - BigInt(order);
    const place = { index: n - first, isFar: n - first > NEAR && !follows };
    if (modulus) return remainderCost(order, modulus, place);
    return exactCost(order, gain, place, denominatorDigits(n, graphs));
  };
}

const valueOf = (count: bigint, n: bigint, graphs: Graphs, modulus?: bigint): Exact =>
  modulus ? reducedValue(count, n, graphs, modulus) : exactValue(count, n, graphs);

/** The values of those graphs that can be counted within `seconds` in all. */
export const byDirectCounts =
  (graphs: Graphs, counter: Counter, seconds = DIRECT_SECONDS): Tabulator =>
  (indices, modulus) => {
    const values = new Map<bigint, Exact>();
    const spend = allowance(seconds);
    let misses = 0;
    for (const n of indices) {
      if (misses === MOST_MISSES || denominatorDigits(n, graphs) > ENGINE_LIMITS.digits) break;
      const count = withinLimits(() => counter.direct(graphs, n, spend));
      if (count === undefined) misses++;
      else values.set(n, valueOf(count, n, graphs, modulus));
    }
    return { values };
  };
