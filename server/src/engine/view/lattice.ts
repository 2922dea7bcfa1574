// One member as the paper's lattice: vertex u·n + v sits in row u and column v, and the last of the p rows has n + s.
import { abs, mod, range } from "../../algebra/integers";
import { valueAt, type Linear } from "../../language/spec";
import type { Graphs } from "../graph/graphs";
import type { LatticePicture, Place } from "./shapes";

function placesAt(size: Linear, n: number): Place[] {
  return range(Number(valueAt(size, BigInt(n)))).map((vertex) => {
    const row = Math.min(Math.floor(vertex / n), Number(size.slope) - 1);
    return [vertex - row * n, row];
  });
}

/** For one closed ring with no hubs. */
export function latticePicture({ size, arcs }: Graphs, n: number): LatticePicture {
  const own = placesAt(size, n);
  const vertices = own.length;
  const old = new Set(own.map(String));
  const places = [...own, ...placesAt(size, n + 1).filter((place) => !old.has(String(place)))];
  const vertexAt = new Map(places.map((place, vertex) => [String(place), vertex]));

  const drawn: LatticePicture["arcs"][number][] = [];
  let reach = 0n;
  places.forEach(([column, row], from) => {
    for (const arc of arcs) {
      const { jump } = arc;
      // Going past the last row comes back s columns earlier.
      const rows = BigInt(row) + arc.slope;
      const step = arc.offset - (rows >= size.slope ? size.offset : 0n);
      if (abs(step) > reach) reach = abs(step);
      const straight = vertexAt.get(String([BigInt(column) + step, rows % size.slope]));
      if (straight !== undefined && Math.max(from, straight) >= vertices)
        drawn.push({ from, to: straight, jump, kind: "new" });
      if (from >= vertices) continue;
      const to = Number(mod(BigInt(from) + valueAt(arc, BigInt(n)), BigInt(vertices)));
      const isInside = straight !== undefined && straight < vertices;
      drawn.push({ from, to, jump, kind: isInside ? "lattice" : "hook" });
    }
  });

  const rowLength = (row: number): number => own.filter((place) => place[1] === row).length;
  const where = (holds: (place: Place) => boolean): number[] =>
    range(vertices).filter((vertex) => holds(own[vertex]));
  return {
    places,
    arcs: drawn,
    left: where(([column]) => column < reach),
    right: where(([column, row]) => rowLength(row) - column <= reach),
  };
}
