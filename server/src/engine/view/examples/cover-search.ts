// A cycle cover or Hamiltonian cycle from a randomised search, for graphs whose automaton is too large.
import { range } from "../../../algebra/integers";
import type { GraphArc } from "../shapes";
import { anyOf, shuffled, type Random } from "./chance";
import { reversedArc, type Ground } from "./sampling";

export type Searched<T> = T | "none" | "not-found";

type Heads = readonly (readonly number[])[];

const ATTEMPTS = 12;

export function searchedCover(
  ground: Ground,
  oneCycle: boolean,
  random: Random,
): Searched<GraphArc[]> {
  const { vertices, undirected } = ground;
  if (oneCycle && undirected && vertices < 3) return "none";
  const arcs = undirected ? [...ground.arcs, ...ground.arcs.map(reversedArc)] : ground.arcs;
  const leaving = range(vertices).map((vertex) => arcs.filter(({ from }) => from === vertex));
  const heads = leaving.map((own) => own.map(({ to }) => to));
  const tails = oneCycle ? cycleWithRestarts(heads, random) : anyCover(heads, random);
  if (typeof tails === "string") return tails;
  return tails.map((from, to) =>
    anyOf(
      leaving[from].filter((arc) => arc.to === to),
      random,
    ),
  );
}

/** Gives each of `starts` a head of its own, by augmenting paths. The result has each head's tail. */
function matching(
  size: number,
  starts: readonly number[],
  choices: (from: number) => readonly number[],
): number[] | undefined {
  const tails = range(size).fill(-1);
  const place = (from: number, seen: Set<number>): boolean =>
    choices(from).some((to) => {
      if (seen.has(to)) return false;
      seen.add(to);
      if (tails[to] >= 0 && !place(tails[to], seen)) return false;
      tails[to] = from;
      return true;
    });
  return starts.every((from) => place(from, new Set())) ? tails : undefined;
}

function anyCover(heads: Heads, random: Random): Searched<number[]> {
  const starts = shuffled(range(heads.length), random);
  return matching(heads.length, starts, (from) => shuffled(heads[from], random)) ?? "none";
}

/** A search that has gone astray early rarely recovers, so it starts again with twice the steps. */
function cycleWithRestarts(heads: Heads, random: Random): Searched<number[]> {
  for (let attempt = 0; attempt <= ATTEMPTS; attempt++) {
    const found = hamiltonianCycle(heads, random, 4 * heads.length * 2 ** attempt);
    if (found !== "not-found") return found;
  }
  return "not-found";
}

/** Depth first, keeping a cover of the vertices not yet on the path, so that most dead ends are seen at once. */
function hamiltonianCycle(heads: Heads, random: Random, steps: number): Searched<number[]> {
  const size = heads.length;
  const tails = range(size);
  const onPath = new Set([0]);
  const canBeCovered = (end: number): boolean => {
    const open = range(size).filter((from) => !onPath.has(from) || from === end);
    const freeHeads = (from: number): number[] =>
      heads[from].filter((to) => to !== from && (to === 0 || !onPath.has(to)));
    return matching(size, open, freeHeads) !== undefined;
  };
  const extend = (end: number): boolean => {
    tails[0] = end;
    if (onPath.size === size) return heads[end].includes(0);
    steps -= size / 50 + 1;
    if (steps < 0 || !canBeCovered(end)) return false;
    for (const to of shuffled(heads[end], random)) {
      if (onPath.has(to)) continue;
      tails[to] = end;
      onPath.add(to);
      if (extend(to)) return true;
      onPath.delete(to);
    }
    return false;
  };
  if (extend(0)) return tails;
  return steps < 0 ? "not-found" : "none";
}
