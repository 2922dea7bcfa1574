import { abs, compare } from "../algebra/integers";
import { LimitError } from "../algebra/limit-error";
import type { QuantityName } from "../language/quantities";
import type { Monitor } from "./counter";
import { allowance, countDirectly, OutOfSteps } from "./direct";
import { graphAt, spreadOf, type Graph, type Graphs } from "./graphs";
import { COUNTERS } from "./quantities";
import { exactValue, reducedValue } from "./sequence";
import { solve, type Proof } from "./solve";
import { byRecurrence, type Tabulator } from "./values";

const MOST_SLOPE = 12n;
// Both ways get these allowances in turn, so the cheaper one wins at a few times its own cost.
const TURNS = [0.05, 0.5, 5, 50];

/** The narrowest family, among those of sizes pn + s with a small p, that has this graph as its n-th member. */
export function familyOf({ vertices, arcs, undirected, unit }: Graph): { graphs: Graphs; n: bigint } {
  const candidates = [];
  for (let p = 1n; p <= MOST_SLOPE && p <= vertices; p++) {
    const n = vertices / p, size = { slope: p, offset: vertices % p };
    const placed = arcs.map((arc) => {
      const centred = 2n * arc.offset > vertices ? arc.offset - vertices : arc.offset;
      const slope = ((2n * abs(centred) + n - 1n) / (2n * n)) * (centred < 0n ? -1n : 1n);
      return { ...arc, slope, offset: centred - slope * n };
    });
    // An edge that is its own reverse must stay so in the whole family.
    const isSymmetric = placed.every(({ slope, offset }) => 2n * (slope * n + offset) !== vertices || 2n * slope === p && 2n * offset === size.offset);
    if (isSymmetric || !undirected) candidates.push({ graphs: { size, arcs: placed, undirected, unit, merges: false }, n });
  }
  const width = ({ graphs }: { graphs: Graphs }): bigint => spreadOf({ ...graphs, arcs: [...graphs.arcs, { slope: 0n, offset: 0n, weight: 0n, jump: 0 }] });
  return candidates.sort((a, b) => compare(width(a), width(b)))[0];
}

/** Counts the graph with `vertices` vertices of a family of size n, directly or as a member of a narrow family. */
export function countOneGraph(graphs: Graphs, vertices: bigint, quantity: QuantityName, monitor: Monitor): { tabulate: Tabulator; proof?: Proof } {
  const graph = graphAt(graphs, vertices), family = familyOf(graph);
  const directly = (seconds: number): { tabulate: Tabulator } => {
    const count = countDirectly(graph, COUNTERS[quantity], allowance(seconds));
    return { tabulate: (_, modulus) => ({ values: new Map([[vertices, modulus ? reducedValue(count, vertices, graphs, modulus) : exactValue(count, vertices, graphs)]]) }) };
  };
  const asMember = (seconds: number): { tabulate: Tabulator; proof: Proof } => {
    const expect = (needed: number): void => {
      if (needed > seconds) throw new OutOfSteps();
      monitor.expect(needed);
    };
    const solution = solve(family.graphs, quantity, { ...monitor, expect }), tabulate = byRecurrence(solution, family.graphs, monitor);
    return {
      proof: solution.proof,
      tabulate(_, modulus) {
        const { values, omitted } = tabulate([family.n], modulus);
        return { values: new Map([...values.values()].map((value) => [vertices, value])), omitted: omitted && { n: `${vertices}`, reason: omitted.reason.replace(/^a\(\d+\)/, "The value") } };
      },
    };
  };
  // A way that fails for any reason but its allowance would fail again.
  const ways = new Set([directly, asMember]), reasons: string[] = [];
  for (const seconds of TURNS) {
    for (const way of ways) {
      const isLast = seconds === TURNS.at(-1);
      try {
        if (way === directly) monitor.expect(seconds);
        return way(way === asMember && (isLast || ways.size === 1) ? Infinity : seconds);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        if (error instanceof OutOfSteps && !isLast) continue;
        ways.delete(way);
        reasons.push(`${way === directly ? "Counted directly" : "As a member of a family"}: ${error.message}`);
      }
    }
  }
  throw new LimitError(reasons.join(" "));
}
