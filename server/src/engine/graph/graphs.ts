import { compare, lcm, mod } from "../../algebra/integers";
import {
  isOneGraph,
  jumpKey,
  opposite,
  reducedJump,
  SIZE_N,
  valueAt,
  type Family,
  type Linear,
} from "../../language/spec";

interface Weighted {
  /** The spec's weight times `unit`. */
  readonly weight: bigint;
  /** The index of the spec's jump that it comes from. */
  readonly jump: number;
}

export type Arc = Linear & Weighted;

interface Shape {
  readonly undirected: boolean;
  /** The weights' common denominator. The engine counts unit^N times the true value, which is an integer. */
  readonly unit: bigint;
}

/** A family as the engine sees it: every arc spelt out once, with an integer weight that is not zero. */
export interface Graphs extends Shape {
  readonly size: Linear;
  readonly arcs: readonly Arc[];
  /** Whether arcs that meet at some n become one arc of weight 1. */
  readonly merges: boolean;
}

/** One circulant. Its arcs have different offsets, in 0 … vertices − 1. */
export interface Graph extends Shape {
  readonly vertices: bigint;
  readonly arcs: readonly (Weighted & { readonly offset: bigint })[];
}

export function graphsOf(family: Family): Graphs {
  const { jumps, undirected } = family;
  const size = isOneGraph(family) ? SIZE_N : family.size;
  const unit = jumps.reduce(
    (common, { weight }) => lcm(common, weight[0]?.coefficient.bottom ?? 1n),
    1n,
  );
  const arcs = new Map<string, Arc>();
  jumps.forEach((jump, index) => {
    const { top, bottom } = jump.weight[0]?.coefficient ?? { top: 0n, bottom: 1n };
    const weight = (top * unit) / bottom;
    for (const way of undirected ? [jump, opposite(jump)] : [jump]) {
      if (weight !== 0n)
        arcs.set(jumpKey(way, size), { ...reducedJump(way, size), weight, jump: index });
    }
  });
  const sorted = [...arcs.values()].sort(
    (a, b) => compare(a.slope, b.slope) || compare(a.offset, b.offset),
  );
  return { size, arcs: sorted, undirected, unit, merges: !family.multigraph };
}

/** The same for families that differ only in how they are written. */
export function graphsKey({ size, arcs, undirected, unit, merges }: Graphs): string {
  return [
    size.slope,
    size.offset,
    undirected,
    unit,
    merges,
    ...arcs.flatMap(({ slope, offset, weight }) => [slope, offset, weight]),
  ].join();
}

export function graphAt({ size, arcs, undirected, unit, merges }: Graphs, n: bigint): Graph {
  const vertices = valueAt(size, n);
  const met = new Map<bigint, Graph["arcs"][number]>();
  for (const arc of arcs) {
    const offset = mod(valueAt(arc, n), vertices);
    const earlier = met.get(offset);
    met.set(offset, {
      offset,
      jump: (earlier ?? arc).jump,
      weight: earlier && !merges ? earlier.weight + arc.weight : arc.weight,
    });
  }
  return {
    vertices,
    arcs: [...met.values()].filter(({ weight }) => weight !== 0n),
    undirected,
    unit,
  };
}

/** Where a jump leads along the cylinder, in vertices. */
export const heightOf = (jump: Linear, size: Linear): bigint =>
  size.slope * jump.offset - size.offset * jump.slope;

/** The greatest height minus the least. */
export function spreadOf({ arcs, size }: Pick<Graphs, "arcs" | "size">): bigint {
  const heights = arcs.map((arc) => heightOf(arc, size)).sort(compare);
  return arcs.length === 0 ? 0n : heights[arcs.length - 1] - heights[0];
}
