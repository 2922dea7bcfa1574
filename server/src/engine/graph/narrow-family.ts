import { abs, compare } from "../../algebra/integers";
import { spreadOf, type Graph, type Graphs } from "./graphs";

const MOST_SLOPE = 12n;

/** The narrowest family, among those of sizes pn + s with a small p, that has this graph as its n-th member. */
export function familyOf({ vertices, arcs, undirected, unit }: Graph): {
  graphs: Graphs;
  n: bigint;
} {
  const candidates = [];
  for (let p = 1n; p <= MOST_SLOPE && p <= vertices; p++) {
    const n = vertices / p;
    const size = { slope: p, offset: vertices % p };
    const placed = arcs.map((arc) => {
      const centred = 2n * arc.offset > vertices ? arc.offset - vertices : arc.offset;
      const slope = ((2n * abs(centred) + n - 1n) / (2n * n)) * (centred < 0n ? -1n : 1n);
      return { ...arc, slope, offset: centred - slope * n };
    });
    // An edge that is its own reverse must stay so in the whole family.
    const isSymmetric = placed.every(
      ({ slope, offset }) =>
        2n * (slope * n + offset) !== vertices || (2n * slope === p && 2n * offset === size.offset),
    );
    if (isSymmetric || !undirected)
      candidates.push({ graphs: { size, arcs: placed, undirected, unit, merges: false }, n });
  }
  const width = ({ graphs }: { graphs: Graphs }): bigint =>
    spreadOf({ ...graphs, arcs: [...graphs.arcs, { slope: 0n, offset: 0n, weight: 0n, jump: 0 }] });
  return candidates.sort((a, b) => compare(width(a), width(b)))[0];
}
