import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import type { Link, Stop, Sweep } from "../graph/sweep";

/** Reports one choice at a stop: the state it leads to, its weight, and the links it uses. */
export type Go<State> = (next: State, weight: bigint, first?: Link, second?: Link) => void;

/** The choices at each vertex. States are primitives, so that equal states are one key. */
export interface Machine<State extends number | string> {
  readonly sweep: Sweep;
  step(state: State, stop: Stop, go: Go<State>): void;
  /** After the last stop, puts the frontier back in its standard slots. */
  leave(state: State): State;
}

/** One way through a column. */
export interface Route {
  readonly weight: bigint;
  readonly used: readonly { readonly stop: Stop; readonly link: Link }[];
}

/** The reachable states, and the steps between them as parallel lists. */
export interface Exploration<State> {
  readonly states: State[];
  readonly from: number[];
  readonly to: number[];
  readonly weights: bigint[];
}

/** The states that one column leads to, with their weights. `spend` hears of the work before each stop. */
export function crossColumn<State extends number | string>(
  machine: Machine<State>,
  start: State,
  spend?: (states: number, stop: Stop) => void,
): [State, bigint][] {
  let layer = new Map([[start, 1n]]);
  for (const stop of machine.sweep.stops) {
    const next = new Map<State, bigint>();
    spend?.(layer.size, stop);
    for (const [state, ways] of layer) {
      machine.step(state, stop, (reached, weight) =>
        next.set(reached, (next.get(reached) ?? 0n) + ways * weight),
      );
      if (next.size > ENGINE_LIMITS.states) checkStates(next.size);
    }
    layer = next;
  }
  return Array.from(layer, ([state, ways]) => [machine.leave(state), ways]);
}

/** Up to `most` of the ways through a column that end in an accepted state. */
export function routes<State extends number | string>(
  machine: Machine<State>,
  start: State,
  accepts: (end: State) => boolean,
  most: number,
): Route[] {
  let layer = new Map<State, Route[]>([[start, [{ weight: 1n, used: [] }]]]);
  for (const stop of machine.sweep.stops) {
    const next = new Map<State, Route[]>();
    for (const [state, sofar] of layer) {
      machine.step(state, stop, (reached, weight, ...links) => {
        const used = links.flatMap((link) => (link ? [{ stop, link }] : []));
        const longer = sofar.map((route) => ({
          weight: route.weight * weight,
          used: [...route.used, ...used],
        }));
        next.set(reached, [...(next.get(reached) ?? []), ...longer].slice(0, most));
      });
    }
    layer = next;
  }
  return [...layer]
    .flatMap(([state, found]) => (accepts(machine.leave(state)) ? found : []))
    .slice(0, most);
}

/** Numbers the states in the order found, the starts first. `grown` hears of the count now and then, and may throw. */
export function explore<State>(
  starts: readonly State[],
  successors: (state: State) => [State, bigint][],
  grown?: (states: number) => void,
): Exploration<State> {
  const found: Exploration<State> = { states: [...starts], from: [], to: [], weights: [] };
  const { states } = found;
  const indices = new Map(starts.map((state, i) => [state, i]));
  for (let from = 0; from < states.length; from++) {
    for (const [next, weight] of successors(states[from])) {
      let to = indices.get(next);
      if (to === undefined) indices.set(next, (to = states.push(next) - 1));
      found.from.push(from);
      found.to.push(to);
      found.weights.push(weight);
    }
    if (from % 256 > 0) continue;
    checkStates(states.length);
    checkLimit(
      "The number of matrix entries is at least",
      found.to.length,
      8 * ENGINE_LIMITS.states,
    );
    grown?.(states.length);
  }
  return found;
}

export const checkStates = (count: number): void =>
  checkLimit("The number of states is at least", count, ENGINE_LIMITS.states);
