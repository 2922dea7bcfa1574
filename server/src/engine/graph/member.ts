// One graph of a family, edge by edge.
import { gcd } from "../../algebra/integers";
import { valueAt } from "../../language/spec";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import { compareArcs, offsetAt, reverseOf, touchesHub, type Arc, type Graphs } from "./graphs";
import { straightened } from "./potentials";

/** An arc, or in an undirected graph an edge with its ends in either order. */
export interface Edge {
  readonly tail: number;
  readonly head: number;
  /** The spec's jumps that give it. Its weight is the sum of theirs. */
  readonly jumps: readonly number[];
}

/** Vertex i of ring r has the number i·rings + r, and the hubs come last. Parallel edges stay apart. */
export interface Member {
  readonly vertices: number;
  readonly hubs: number;
  readonly edges: readonly Edge[];
}

const MOST_ARCS = 20 * ENGINE_LIMITS.directVertices;

export function memberOf(graphs: Graphs, n: bigint): Member {
  const offsets = graphs.arcs.map((arc) => offsetAt(arc, graphs, n));
  return spelledOut(graphs, valueAt(graphs.size, n), offsets);
}

/** The n-th member as equal pieces. Hubs and open ends leave it whole. */
export function piecesOf(graphs: Graphs, n: bigint): { piece(): Member; copies: bigint } {
  if (graphs.open || graphs.hubs > 0) return { piece: () => memberOf(graphs, n), copies: 1n };
  const length = valueAt(graphs.size, n);
  const lengths = graphs.arcs.map((arc) => [offsetAt(arc, graphs, n)]);
  const offsets = straightened(graphs, graphs.arcs, lengths).flat();
  const copies = offsets.reduce(gcd, length);
  const inPiece = offsets.map((offset) => ((offset % length) + length) / copies);
  return { piece: () => spelledOut(graphs, length / copies, inPiece), copies };
}

/** The graph with `length` vertices in each ring, and these offsets for the family's arcs. */
function spelledOut(graphs: Graphs, length: bigint, offsets: readonly bigint[]): Member {
  const { rings, hubs, open, undirected, merges, size } = graphs;
  const total = length * BigInt(rings) + BigInt(hubs);
  checkLimit("The number of vertices to count directly is", total, ENGINE_LIMITS.directVertices);
  const count = Number(length);
  checkLimit("The number of arcs to count directly is", count * offsets.length, MOST_ARCS);
  const vertex = (part: number, i: number): number =>
    part < rings ? i * rings + part : count * rings + part - rings;
  const edges: Edge[] = [];
  graphs.arcs.forEach((arc: Arc, k) => {
    // An edge is taken from the first of its two arcs, or from its lower end if the arcs are one.
    const side = undirected ? compareArcs(arc, reverseOf(arc, size)) : -1;
    const offset = Number(open ? offsets[k] : offsets[k] % length);
    const jumps = [arc.jump];
    const repeats = arc.from >= rings && arc.to >= rings ? 1 : count;
    for (let i = 0; i < repeats && side <= 0; i++) {
      const j = touchesHub(arc, graphs) ? i : i + offset;
      if (open && (j < 0 || j >= count)) continue;
      const [tail, head] = [vertex(arc.from, i), vertex(arc.to, j % count)];
      if (side < 0 || tail <= head) edges.push({ tail, head, jumps });
    }
  });
  const member = { vertices: Number(total), hubs, edges };
  return merges ? withParallels(member, undirected, "dropped") : member;
}

/** One edge in place of each set of parallel ones: the first of them, or their sum. */
export function withParallels(
  member: Member,
  undirected: boolean,
  how: "dropped" | "added",
): Member {
  const edges = new Map<number, Edge>();
  for (const edge of member.edges) {
    const { tail, head } = edge;
    const isTurned = undirected && head < tail;
    const key = isTurned ? head * member.vertices + tail : tail * member.vertices + head;
    const earlier = edges.get(key);
    if (!earlier) edges.set(key, edge);
    else if (how === "added") edges.set(key, { ...edge, jumps: [...earlier.jumps, ...edge.jumps] });
  }
  return { ...member, edges: [...edges.values()] };
}
