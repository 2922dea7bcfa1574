import { range } from "../../../algebra/integers";
import { add, scale, spread, trimmed, type Polynomial } from "../../../algebra/polynomial";
import { sweepCharge, type Spend } from "../counter";
import type { Cylinder } from "../../graph/cylinder";
import { crossColumn } from "../machine";
import { closedCycles, wrapped } from "./cells";
import { pathMachine, type PathRule } from "./machine";

// Up to here, a table over all vertex sets is cheaper than the pairings of a dense graph.
const MOST_FOR_SUBSETS = 16;

/** The weight of the cycle covers of one column, by their number of cycles. Under `oneCycle` only that entry is right. */
export function coversByCycles(column: Cylinder, rule: PathRule, spend: Spend): Polynomial {
  const { rows, arcs } = column;
  if (rows <= MOST_FOR_SUBSETS && arcs.length > 2) {
    spend((2 ** rows * rows * arcs.length) / 4);
    const covers = bySubsets(column, rule.oneCycle);
    return rule.directed ? covers : covers.map((weight) => weight / 2n);
  }
  const machine = pathMachine(column, rule);
  const covers = new Array<bigint>(rows + 1).fill(0n);
  for (const [state, weight] of crossColumn(
    machine,
    wrapped(0, machine.sweep, rule.directed),
    sweepCharge(spend, 6),
  )) {
    covers[closedCycles(state)] += weight;
  }
  return trimmed(covers);
}

/** Builds a cover cycle by cycle. Each starts at the least vertex not yet used, which is left out of `used` until it closes. */
function bySubsets({ rows, arcs }: Cylinder, oneCycle: boolean): Polynomial {
  const full = 2 ** rows - 1;
  const paths = range(full + 1).map(() => new Map<number, Polynomial>());
  const firstFree = (used: number): number => 31 - Math.clz32(~used & (used + 1));
  paths[0].set(0, [1n]);
  for (let used = 0; used < full; used++) {
    const start = firstFree(used);
    for (const [at, covers] of paths[used]) {
      for (const { row, weight } of arcs) {
        const head = (at + row) % rows;
        const next = used | (1 << head);
        const closes = head === start;
        if (next === used || (closes && oneCycle && next !== full)) continue;
        const end = closes ? firstFree(next) : head;
        const longer = weight === 1n ? covers : scale(covers, weight);
        paths[next].set(
          end,
          add(paths[next].get(end) ?? [], closes ? spread(longer, 1, 1) : longer),
        );
      }
    }
    paths[used].clear();
  }
  return paths[full].get(rows) ?? [];
}
