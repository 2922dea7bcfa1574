import { Cyclotomic } from "../../../algebra/cyclotomic";
import { range } from "../../../algebra/integers";
import { MatrixBuilder } from "../../../algebra/matrix/sparse";
import type { Transfer } from "../counter";
import type { Cylinder } from "../../graph/cylinder";
import { checkLimit, ENGINE_LIMITS } from "../../engine-limits";
import { crossColumn, explore, routes, type Go, type Machine } from "../machine";
import { planSweep, widthOf, type Stop } from "../../graph/sweep";

/** A quantity whose state is one mark, set or not, on each frontier vertex. Its count is a trace. */
export interface MarkRule {
  readonly reach: "tails" | "later";
  /** Whether every state that matters can be reached from the one with no marks. */
  readonly startsEmpty: boolean;
  /** What a mark means, in words. */
  readonly legend: string;
  /** Calls `go` for each choice at a vertex. Its weight is `unit` times the true one, as a link's already is. */
  step(marks: number, stop: Stop, go: Go<number>, unit: bigint): void;
}

export interface MarkTransfer extends Transfer {
  /** Each state's marks, as bits. */
  readonly marks: readonly number[];
  readonly reading: Transfer["reading"] & { kind: "trace" };
}

export function markMachine(rule: MarkRule, cylinder: Cylinder): Machine<number> {
  const sweep = planSweep(cylinder, rule.reach);
  return {
    sweep,
    step: (marks, stop, go) =>
      rule.step(
        marks,
        stop,
        (next, weight, link) => go(next & ~stop.retiring, weight, link),
        cylinder.unit,
      ),
    leave: (marks) =>
      sweep.exits.reduce((moved, slot, i) => moved | (((marks >> slot) & 1) << i), 0),
  };
}

export function markTransfer(rule: MarkRule, cylinder: Cylinder): MarkTransfer {
  const { rows } = cylinder;
  const width = widthOf(cylinder);
  if (!rule.startsEmpty) checkLimit("The width is", width, ENGINE_LIMITS.fullWidth);
  const machine = markMachine(rule, cylinder);
  const builder = new MatrixBuilder(new Cyclotomic(1));
  const { states, from, to, weights } = explore(
    rule.startsEmpty ? [0] : range(2 ** width),
    (marks) => crossColumn(machine, marks),
    (count) => checkLimit("The number of states is at least", count, ENGINE_LIMITS.order),
  );
  weights.forEach((weight, k) => builder.add(to[k], from[k], [weight]));
  const lastRow = range(width / rows).reduce(
    (bits, column) => bits | (1 << (column * rows + rows - 1)),
    0,
  );
  const rotated = (marks: number): number =>
    ((marks & ~lastRow) << 1) | ((marks & lastRow) >> (rows - 1));
  const indices = new Map(states.map((marks, i) => [marks, i]));
  return {
    sweep: machine.sweep,
    matrix: builder.build(states.length),
    marks: states,
    legend: rule.legend,
    describe: (state) => ({
      vertices: range(width).map((i) => ({ kind: (states[state] >> i) & 1 ? "full" : "empty" })),
      cycles: 0,
    }),
    routes: (start, end, most) =>
      routes(machine, states[start], (marks) => marks === states[end], most),
    reading: {
      kind: "trace",
      rotation: states.map((marks) => indices.get(rotated(marks)) as number),
    },
  };
}
