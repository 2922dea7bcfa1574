import { Cyclotomic } from "../../../algebra/cyclotomic";
import { range } from "../../../algebra/integers";
import { cyclicComponents, MatrixBuilder } from "../../../algebra/matrix/sparse";
import type { Cylinder } from "../../graph/cylinder";
import { checkLimit } from "../../engine-limits";
import { crossColumn, explore } from "../machine";
import { widthOf } from "../../graph/sweep";
import { EMPTY, END, FULL, patternOf, START, wrapped } from "./cells";
import { pathMachine } from "./machine";

// Patterns are exact in a double up to width 26, and there are at least 2^width of them.
const MOST_PATTERNS = 70_000;

/** The ways in which arcs can cross from one end of the cylinder to the other. */
export interface Boundaries {
  /** One pattern from each orbit of the rotation that a closed walk passes, with the size of the orbit. */
  readonly orbits: ReadonlyMap<number, number>;
  /** Patterns that lie on a common closed walk have the same class. */
  readonly classes: ReadonlyMap<number, number>;
  /** A guess at the number of reachable states. */
  readonly expectedStates: number;
}

export function boundariesOf(cylinder: Cylinder, directed: boolean): Boundaries {
  const { rows } = cylinder;
  const width = widthOf(cylinder);
  const machine = pathMachine(cylinder, { directed, oneCycle: false });
  const { sweep } = machine;
  const choices = range(width).map((i) => possibleKinds(cylinder, Math.floor(i / rows), directed));
  checkLimit(
    `At width ${width}, the number of boundary patterns is`,
    choices.reduce((count, kinds) => count * kinds.length, 1),
    MOST_PATTERNS,
  );
  const digit = (pattern: number, i: number): number => Math.floor(pattern / 4 ** i) % 4;
  const orbitOf = (pattern: number): number[] =>
    range(width === 0 ? 1 : rows).map((t) =>
      range(width).reduce(
        (sum, i) => sum + digit(pattern, i) * 4 ** (i - (i % rows) + ((i + t) % rows)),
        0,
      ),
    );
  const leader = (pattern: number): number =>
    rows === 1 ? pattern : Math.min(...orbitOf(pattern));
  const all = choices.reduce(
    (patterns, kinds, i) =>
      patterns.flatMap((pattern) => kinds.map((kind) => pattern + kind * 4 ** i)),
    [0],
  );
  const { states, from, to } = explore(
    all.filter((pattern) => leader(pattern) === pattern),
    (pattern) =>
      crossColumn(machine, wrapped(pattern, sweep, directed)).map(([next]) => [
        leader(patternOf(next, sweep)),
        1n,
      ]),
  );
  const builder = new MatrixBuilder(new Cyclotomic(1));
  const orbits = new Map<number, number>();
  const classes = new Map<number, number>();
  from.forEach((source, k) => builder.add(source, to[k], [1n]));
  let expectedStates = 0;
  cyclicComponents(builder.build(states.length)).forEach((component, index) => {
    let members = 0;
    let ends = 0;
    for (const state of component) {
      const orbit = new Set(orbitOf(states[state]));
      orbits.set(states[state], orbit.size);
      for (const pattern of orbit) classes.set(pattern, index);
      members += orbit.size;
      ends += range(width).filter((i) => digit(states[state], i) >= END).length;
    }
    expectedStates +=
      component.length * members * pairings(Math.round(ends / component.length), directed);
  });
  return { orbits, classes, expectedStates };
}

/** What arcs from earlier columns can have made of a vertex in the given column of the frontier. */
function possibleKinds({ arcs }: Cylinder, column: number, directed: boolean): number[] {
  const entering = arcs.filter((arc) => arc.column > column).length;
  const leaving = arcs.filter((arc) => -arc.column > column).length;
  if (!directed) return entering > 1 ? [EMPTY, END, FULL] : [EMPTY, END];
  return [
    EMPTY,
    ...(entering ? [END] : []),
    ...(leaving ? [START] : []),
    ...(entering && leaving ? [FULL] : []),
  ];
}

/** The ways to join 2·paths ends. */
const pairings = (paths: number, directed: boolean): number =>
  range(paths).reduce((count, i) => count * (directed ? i + 1 : 2 * i + 1), 1);
