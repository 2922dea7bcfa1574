import { Cyclotomic } from "../../../algebra/cyclotomic";
import { binomial, range } from "../../../algebra/integers";
import { forEachInRow, MatrixBuilder, type SparseMatrix } from "../../../algebra/matrix/sparse";
import type { Monitor, Transfer } from "../counter";
import { term, type Reduction } from "../../graph/cylinder";
import { checkLimit, ENGINE_LIMITS } from "../../engine-limits";
import { crossColumn, explore, routes } from "../machine";
import { boundariesOf } from "./boundaries";
import {
  closedCycles,
  describeCells,
  gluedCycles,
  patternOf,
  withoutCycles,
  wrapped,
} from "./cells";
import { pathMachine, type PathRule } from "./machine";

export interface WalkRule extends PathRule {
  /** The highest j for which Σ C(cycles, j) is wanted. */
  readonly moment: number;
}

export interface WalkTransfer extends Transfer {
  readonly reading: Transfer["reading"] & { kind: "walk" };
}

// Up to here, exploring costs less than a wrong guess would.
const FEW_STATES = 20_000;

/** The time that a proof takes with this many states. */
export const walkSeconds = (states: number, { moment }: WalkRule): number =>
  2.5e-5 * states + 5e-11 * (moment + 1) ** 3 * states ** 2.2;

/**
 * The matrix on the states that lie between a start and an end. Instead of counting cycles in the state, each state
 * has a copy for every j up to the moment, in which j of the closed cycles are singled out.
 */
export function walkTransfer(
  { cylinder, lines }: Reduction,
  rule: WalkRule,
  monitor: Monitor,
): WalkTransfer {
  const { directed, oneCycle, moment } = rule;
  const machine = pathMachine(cylinder, rule);
  const { sweep } = machine;
  const { orbits, classes, expectedStates } = boundariesOf(cylinder, directed);
  const layers = moment + 1;
  const plain = (state: string): string => (oneCycle ? state : withoutCycles(state));
  const closed: number[] = [];
  checkLimit(
    `At width ${sweep.width}, the number of states is about`,
    (expectedStates * layers) / 20,
    ENGINE_LIMITS.states,
  );
  const { states, from, to, weights } = explore(
    [...orbits.keys()].map((pattern) => wrapped(pattern, sweep, directed)),
    (state) => {
      const own = classes.get(patternOf(state, sweep));
      const steps = crossColumn(machine, state).filter(
        ([next]) => classes.get(patternOf(next, sweep)) === own,
      );
      for (const [next] of steps) closed.push(closedCycles(next));
      return steps.map(([next, weight]) => [plain(next), weight]);
    },
    (count) => {
      checkLimit(
        `At width ${sweep.width}, the number of states is at least`,
        count * layers,
        ENGINE_LIMITS.states,
      );
      if (count > FEW_STATES)
        monitor.expect(walkSeconds(Math.max(count, expectedStates / 2), rule));
    },
  );

  const twists = new Set(
    lines.flatMap(({ twist }) => range(sweep.rows).map((k) => term(twist, k) % sweep.rows)),
  );
  const glued = [...twists].map((twist) =>
    states.map((state) => {
      const cycles = gluedCycles(state, sweep, twist, directed);
      return oneCycle && cycles !== 1 ? undefined : cycles;
    }),
  );
  const kept = leadingTo(
    range(states.length).filter((i) => glued.some((cycles) => cycles[i] !== undefined)),
    from,
    to,
    states.length,
  );
  const position = new Int32Array(states.length).fill(-1);
  const builder = new MatrixBuilder(new Cyclotomic(1));
  kept.forEach((state, i) => (position[state] = i * layers));
  weights.forEach((weight, k) => {
    if (position[to[k]] < 0) return;
    for (let before = 0; before < layers; before++) {
      for (let chosen = 0; chosen <= Math.min(closed[k], moment - before); chosen++) {
        builder.add(position[to[k]] + before + chosen, position[from[k]] + before, [
          chosen ? weight * choose(closed[k], chosen) : weight,
        ]);
      }
    }
  });
  const layered = (value: (state: number, j: number) => number): number[] =>
    kept.flatMap((state) => range(layers).map((j) => value(state, j)));
  const stateAt = (index: number): string => states[kept[Math.floor(index / layers)]];
  const starts = [...orbits.values()];
  const ends = glued.map((cycles) =>
    range(layers).map((wanted) =>
      layered((state, j) => {
        const count = cycles[state];
        return count !== undefined && j <= wanted && wanted - j <= count
          ? binomial(count, wanted - j)
          : 0;
      }),
    ),
  );
  return {
    sweep,
    matrix: builder.build(kept.length * layers),
    legend: "has both of its arcs",
    describe: (index) => ({
      ...describeCells(stateAt(index), sweep),
      ...(oneCycle ? {} : { cycles: index % layers }),
    }),
    routes: (start, end, most) =>
      routes(
        machine,
        stateAt(start),
        (next) =>
          plain(next) === stateAt(end) && closedCycles(next) >= (end % layers) - (start % layers),
        most,
      ),
    reading: {
      kind: "walk",
      start: layered((state, j) => (j === 0 ? (starts[state] ?? 0) : 0)),
      ends: new Map([...twists].map((twist, t) => [twist, ends[t]])),
    },
  };
}

const choose = (n: number, k: number): bigint => BigInt(binomial(n, k));

/** The states from which a goal can be reached, in ascending order. */
function leadingTo(
  goals: readonly number[],
  from: readonly number[],
  to: readonly number[],
  count: number,
): number[] {
  const builder = new MatrixBuilder(new Cyclotomic(1));
  const one = [1n];
  const found = new Set(goals);
  from.forEach((source, k) => builder.add(to[k], source, one));
  const sources: SparseMatrix = builder.build(count);
  for (const state of found) forEachInRow(sources, state, (source) => found.add(source));
  return [...found].sort((a, b) => a - b);
}
