import { LimitError } from "../../../algebra/limit-error";
import type { QuantityName } from "../../../language/quantities";
import type { Monitor } from "../counter";
import { allowance, OutOfSteps } from "../direct";
import { familyOf } from "../../graph/narrow-family";
import type { Graphs } from "../../graph/graphs";
import { counterOf, scaledFor } from "../counters";
import { exactValue, reducedValue } from "../../results/sequence";
import { solve, type Proof } from "../solve";
import { byRecurrence, type Tabulator } from "../../results/values";

// Both ways get these allowances in turn, so the cheaper one wins at a few times its own cost.
const TURNS = [0.05, 0.5, 5, 50];

/** Counts the graph with `vertices` vertices of a family of size n, directly or as a member of a narrow family. */
export function countOneGraph(
  graphs: Graphs,
  vertices: bigint,
  quantity: QuantityName,
  monitor: Monitor,
): { tabulate: Tabulator; proof?: Proof } {
  const family = familyOf(graphs, vertices);
  const directly = (seconds: number): { tabulate: Tabulator } => {
    const count = counterOf(quantity, graphs).direct(graphs, vertices, allowance(seconds));
    return {
      tabulate: (_, modulus) => ({
        values: new Map([
          [
            vertices,
            modulus
              ? reducedValue(count, vertices, graphs, modulus)
              : exactValue(count, vertices, graphs),
          ],
        ]),
      }),
    };
  };
  const asMember = (seconds: number): { tabulate: Tabulator; proof: Proof } => {
    const why = counterOf(quantity, graphs).noRecurrence?.(graphs);
    if (why) throw new LimitError(why);
    const expect = (needed: number): void => {
      if (needed > seconds) throw new OutOfSteps();
      monitor.expect(needed);
    };
    const solution = solve(family.graphs, quantity, { ...monitor, expect });
    const tabulate = byRecurrence(solution, scaledFor(quantity, family.graphs), monitor);
    return {
      proof: solution.proof,
      tabulate(_, modulus) {
        const { values, omitted } = tabulate([family.n], modulus);
        return {
          values: new Map([...values.values()].map((value) => [vertices, value])),
          omitted: omitted && {
            n: `${vertices}`,
            reason: omitted.reason.replace(/^a\(\d+\)/, "The value"),
          },
        };
      },
    };
  };
  // A way that fails for any reason but its allowance would fail again.
  const ways = new Set([directly, asMember]);
  const reasons: string[] = [];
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
        reasons.push(
          `${way === directly ? "Counted directly" : "As a member of a family"}: ${error.message}`,
        );
      }
    }
  }
  throw new LimitError(reasons.join(" "));
}
