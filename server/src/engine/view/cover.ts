// A cycle cover or Hamiltonian cycle from a randomised search. Any can come up, though not all equally often.
import { range } from "../../algebra/integers";
import { graphAt, type Graphs } from "../graph/graphs";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import type { CoverPicture } from "./shapes";

const ATTEMPTS = 12;

function shuffled<T>(items: readonly T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

export function randomCover(
  graphs: Graphs,
  n: number,
  oneCycle: boolean,
  random: () => number = Math.random,
): CoverPicture {
  const { vertices, arcs, undirected } = graphAt(graphs, BigInt(n));
  const size = Number(vertices);
  checkLimit("The number of vertices to draw is", vertices, ENGINE_LIMITS.drawnVertices);
  const heads = range(size).map((from) => arcs.map(({ offset }) => (from + Number(offset)) % size));
  if (!oneCycle) return anyCover(heads, random);
  if (undirected && size < 3) return { cycles: null, exhausted: true };
  for (let attempt = 0; ; attempt++) {
    const found = hamiltonianCycle(heads, random, 4 * size * 2 ** attempt);
    if (found.cycles || found.exhausted || attempt === ATTEMPTS) return found;
  }
}

/** Gives each of `starts` a head of its own, by augmenting paths: for each head its tail, or undefined if that cannot be done. */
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

function anyCover(heads: readonly number[][], random: () => number): CoverPicture {
  const tails = matching(heads.length, shuffled(range(heads.length), random), (from) =>
    shuffled(heads[from], random),
  );
  if (!tails) return { cycles: null, exhausted: true };
  const left = new Set(range(heads.length));
  const cycles: number[][] = [];
  for (const start of left) {
    const backwards: number[] = [];
    for (let at = start; left.delete(at); at = tails[at]) backwards.push(at);
    cycles.push(backwards.reverse());
  }
  return { cycles, exhausted: false };
}

/** Depth first, keeping a cover of the vertices not yet on the path, so that most dead ends are seen at once. */
function hamiltonianCycle(
  heads: readonly number[][],
  random: () => number,
  steps: number,
): CoverPicture {
  const path = [0];
  const onPath = new Set(path);
  const canBeCovered = (): boolean => {
    const open = range(heads.length).filter((from) => !onPath.has(from) || from === path.at(-1));
    return (
      matching(heads.length, open, (from) =>
        heads[from].filter((to) => to !== from && (to === 0 || !onPath.has(to))),
      ) !== undefined
    );
  };
  const extend = (at: number): boolean => {
    if (path.length === heads.length) return heads[at].includes(0);
    if ((steps -= heads.length / 50 + 1) < 0 || !canBeCovered()) return false;
    return shuffled(heads[at], random).some((to) => {
      if (onPath.has(to)) return false;
      path.push(to);
      onPath.add(to);
      return extend(to) || (path.pop(), onPath.delete(to), false);
    });
  };
  return extend(0) ? { cycles: [path], exhausted: false } : { cycles: null, exhausted: steps >= 0 };
}
