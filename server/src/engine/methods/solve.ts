import { add, degree, multiply, trimmed } from "../../algebra/polynomial";
import { expand } from "../../algebra/series/fraction";
import { interleave } from "../../algebra/series/subsequence";
import { mergeEqualDenominators, reducedSum, type ReducedFraction } from "../../algebra/series/sum";
import type { QuantityName } from "../../language/quantities";
import { firstIndex, valueAt } from "../../language/spec";
import type { Counter, Method, Monitor } from "./counter";
import { reduceToCylinder } from "../graph/cylinder";
import { allowance, countDirectly } from "./direct";
import { graphAt, heightOf, type Graphs } from "../graph/graphs";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import { COUNTERS } from "../quantities";

export interface Proof extends Method {
  /** The number of residue classes of n that were solved apart, because the graph falls into components. */
  readonly period: number;
  /** How many small members were counted directly. */
  readonly countedDirectly: number;
}

/** The proved generating function of unit^N·a(n), whose first term is that of the family's first n. */
export interface Solution {
  readonly fraction: ReducedFraction;
  readonly proof: Proof;
}

const SECONDS_FOR_SMALL_MEMBERS = 120;

export function solve(graphs: Graphs, quantity: QuantityName, monitor: Monitor): Solution {
  const counter = COUNTERS[quantity];
  const reduction = reduceToCylinder(graphs, counter.shifts);
  const period = reduction.lines.length;
  const { parts, method } = counter.solve(reduction, monitor);
  const pieces = mergeEqualDenominators(
    period === 1 ? parts[0] : interleave(parts.map((line) => [reducedSum(line)])),
  );
  const orderBound = pieces.reduce((total, { denominator }) => total + degree(denominator), 0);
  checkLimit("The order may be as high as", orderBound, ENGINE_LIMITS.order);
  if (period > 1) monitor.expect(2e-8 * orderBound ** 2);
  const fraction = reducedSum(pieces);
  const exact = smallMembers(graphs, counter);
  const changes = expand(fraction, exact.length).map((value, k) => (exact[k] ?? value) - value);
  return {
    fraction: {
      ...fraction,
      numerator: add(fraction.numerator, multiply(fraction.denominator, trimmed(changes))),
    },
    proof: {
      ...method,
      period,
      countedDirectly: exact.filter((value) => value !== undefined).length,
    },
  };
}

/** Direct counts, by position, for the members in which arcs merge or the counter makes an exception. */
function smallMembers(graphs: Graphs, counter: Counter): (bigint | undefined)[] {
  const { size, arcs, merges } = graphs;
  const first = firstIndex(size);
  const suspects = new Set([first, first + 1n]);
  // Two arcs meet only where N divides the difference of their heights.
  const gaps = new Set(
    merges ? arcs.flatMap((a) => arcs.map((b) => heightOf(a, size) - heightOf(b, size))) : [],
  );
  for (const gap of gaps)
    for (let n = first; valueAt(size, n) <= gap; n++)
      if (gap % valueAt(size, n) === 0n) suspects.add(n);
  const counts: (bigint | undefined)[] = [];
  const spend = allowance(SECONDS_FOR_SMALL_MEMBERS);
  for (const n of suspects) {
    const graph = graphAt(graphs, n);
    const merged = merges && graph.arcs.length < arcs.length;
    if (merged || counter.isException?.(graph))
      counts[Number(n - first)] = countDirectly(graph, counter, spend);
  }
  return counts;
}
