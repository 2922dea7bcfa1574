// One member as the paper's lattice: vertex u·n + v sits in row u and column v, and the last of the p rows has n + s.
import { abs, mod, range } from "../../algebra/integers";
import { valueAt } from "../../language/spec";
import type { Graphs } from "../graph/graphs";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import type { GraphArc, GraphPicture, Place } from "./shapes";

export function graphPicture({ size, arcs, undirected }: Graphs, n: number): GraphPicture {
  const total = valueAt(size, BigInt(n));
  const vertices = Number(total);
  const p = Number(size.slope);
  checkLimit(
    "The number of vertices to draw is",
    total + size.slope,
    ENGINE_LIMITS.drawnVertices + p,
  );
  checkLimit("The number of rows to draw is", size.slope, ENGINE_LIMITS.drawnVertices);
  checkLimit(
    "The number of arcs to draw is",
    vertices * arcs.length,
    20 * ENGINE_LIMITS.drawnVertices,
  );
  const placesAt = (length: number): Place[] =>
    range(Number(valueAt(size, BigInt(length)))).map((vertex) => {
      const row = Math.min(Math.floor(vertex / length), p - 1);
      return [vertex - row * length, row];
    });
  const own = placesAt(n);
  const isOld = new Set(own.map(String));
  const places = [...own, ...placesAt(n + 1).filter((place) => !isOld.has(String(place)))];
  const vertexAt = new Map(places.map((place, vertex) => [String(place), vertex]));
  const drawn: GraphArc[] = [];
  let reach = 0n;
  places.forEach(([column, row], from) => {
    for (const arc of arcs) {
      // Going past the last row comes back s columns earlier.
      const rows = BigInt(row) + arc.slope;
      const step = arc.offset - (rows >= size.slope ? size.offset : 0n);
      const inLattice = vertexAt.get(String([BigInt(column) + step, rows % size.slope]));
      const isInside = inLattice !== undefined && inLattice < vertices;
      if (abs(step) > reach) reach = abs(step);
      if (inLattice !== undefined && !(isInside && from < vertices))
        drawn.push({ from, to: inLattice, jump: arc.jump, kind: "new" });
      if (from >= vertices) continue;
      drawn.push({
        from,
        to: Number(mod(BigInt(from) + valueAt(arc, BigInt(n)), total)),
        jump: arc.jump,
        kind: isInside ? "lattice" : "hook",
      });
    }
  });
  const lengths = range(p).map((row) => own.filter((place) => place[1] === row).length);
  const where = (holds: (place: Place) => boolean): number[] =>
    range(vertices).filter((vertex) => holds(own[vertex]));
  return {
    n,
    vertices,
    undirected,
    places,
    arcs: drawn,
    left: where(([column]) => column < reach),
    right: where(([column, row]) => lengths[row] - column <= reach),
  };
}
