import { range } from "../../../algebra/integers";
import type { Cylinder } from "../../graph/cylinder";
import type { Go, Machine } from "../machine";
import { planSweep, type Link, type Stop } from "../../graph/sweep";
import { cellsOf, EMPTY, END, FULL, kindOf, mateOf, open, START, stateOf } from "./cells";

export interface PathRule {
  /** Otherwise paths have no direction, so each cycle counts once rather than twice. Loops are then left out. */
  readonly directed: boolean;
  readonly oneCycle: boolean;
}

/** Gives each vertex its two arcs, and keeps track of which path ends belong together. */
export function pathMachine(cylinder: Cylinder, { directed, oneCycle }: PathRule): Machine<string> {
  const sweep = planSweep(cylinder, directed ? "both" : "later");
  const cycles = sweep.slots + sweep.width;
  const destination = range(cycles);
  sweep.exits.forEach((slot, i) => (destination[slot] = i));

  /** The cells after adding an arc, or undefined if it does not fit. */
  function joined(cells: readonly number[], tail: number, head: number): number[] | undefined {
    const from = cells[tail];
    const to = cells[head];
    if (
      from === FULL ||
      to === FULL ||
      (directed && (kindOf(from) === START || kindOf(to) === END))
    )
      return undefined;
    const next = cells.slice();
    const start = from === EMPTY ? tail : mateOf(from);
    const end = to === EMPTY ? head : mateOf(to);
    next[tail] = next[head] = FULL;
    if (start === head) next[cycles]++;
    else [next[start], next[end]] = [open(directed ? START : END, end), open(END, start)];
    return next;
  }

  function step(state: string, { self, links }: Stop, go: Go<string>): void {
    const cells = cellsOf(state);
    const own = self.slot;
    const using = (before: readonly number[], { slot, outward }: Link): number[] | undefined =>
      outward ? joined(before, own, slot) : joined(before, slot, own);
    const finish = (
      next: number[] | undefined,
      weight: bigint,
      first?: Link,
      second?: Link,
    ): void => {
      if (next?.[own] !== FULL) return;
      if (oneCycle && next[cycles] > 0 && next.some((cell) => cell > FULL)) return;
      next[own] = EMPTY;
      go(stateOf(next), weight, first, second);
    };
    if (cells[own] === FULL) return finish(cells, 1n);
    if (cells[own] === EMPTY && directed && self.weight !== 0n)
      finish(using(cells, self), self.weight, self);
    links.forEach((first, i) => {
      const next = using(cells, first);
      if (!next || cells[own] !== EMPTY) return finish(next, first.weight, first);
      for (const second of links.slice(i + 1))
        finish(using(next, second), first.weight * second.weight, first, second);
    });
  }

  function leave(state: string): string {
    const cells = new Array<number>(state.length).fill(EMPTY);
    for (let i = 0; i < cycles; i++) {
      const cell = state.charCodeAt(i);
      if (cell !== EMPTY)
        cells[destination[i]] =
          cell === FULL ? cell : open(kindOf(cell), destination[mateOf(cell)]);
    }
    cells[cycles] = state.charCodeAt(cycles);
    return stateOf(cells);
  }

  return { sweep, step, leave };
}
