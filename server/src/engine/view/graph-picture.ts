// One member of a family with all of its arcs, those of a complement included.
import { range } from "../../algebra/integers";
import type { Multivariate } from "../../algebra/multivariate";
import { valueAt } from "../../language/spec";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import { vertexCount, type Graphs } from "../graph/graphs";
import { memberOf } from "../graph/member";
import { UNIT_WEIGHT } from "./exact-weights";
import { latticePicture } from "./lattice";
import type { GraphArc, GraphPicture } from "./shapes";

const MOST_ARCS = 20 * ENGINE_LIMITS.drawnVertices;

export const verticesAt = (graphs: Graphs, n: number): bigint =>
  valueAt(vertexCount(graphs), BigInt(n));

/** Whether the graph has the arcs that no jump gives. */
export const isDense = ({
  complement,
  elsewhere,
}: Pick<Graphs, "complement" | "elsewhere">): boolean => complement || elsewhere !== undefined;

/** Whether it is one closed ring with only the arcs of its jumps, as in the paper. */
export const isCirculant = (graphs: Graphs): boolean =>
  graphs.rings + graphs.hubs === 1 && !graphs.open && !isDense(graphs);

export function graphPicture(graphs: Graphs, n: number): GraphPicture {
  const { rings, hubs, open, undirected, size } = graphs;
  const vertices = drawnVertices(graphs, n);
  const arcs = arcsOf(graphs, n, undirected);
  checkLimit("The number of arcs to draw is", arcs.length, MOST_ARCS);
  const hasLattice = isCirculant(graphs) && size.slope <= ENGINE_LIMITS.drawnVertices;
  const lattice = hasLattice ? latticePicture(graphs, n) : undefined;
  return { n, vertices, rings, hubs, open, undirected, arcs, lattice };
}

/** Refuses a member that is too large to draw. */
export function drawnVertices(graphs: Graphs, n: number): number {
  const vertices = verticesAt(graphs, n);
  checkLimit("The number of vertices to draw is", vertices, ENGINE_LIMITS.drawnVertices);
  return Number(vertices);
}

/** An undirected edge is there once with `asEdges`, and otherwise as both of its arcs. */
export function arcsOf(graphs: Graphs, n: number, asEdges: boolean): GraphArc[] {
  const { vertices, edges } = memberOf({ ...graphs, undirected: asEdges }, BigInt(n));
  const given = edges.map(({ tail, head, jumps }) => ({ from: tail, to: head, jump: jumps[0] }));
  if (!isDense(graphs)) return given;

  checkLimit("The number of vertices to draw is", vertices, ENGINE_LIMITS.drawnVertices);
  const taken = new Set(given.map(({ from, to }) => `${from},${to}`));
  const hasLoops = !(graphs.complement && graphs.undirected);
  const isOther = ({ from, to }: GraphArc): boolean => {
    if (taken.has(`${from},${to}`)) return false;
    if (from === to) return hasLoops;
    return !asEdges || (from < to && !taken.has(`${to},${from}`));
  };
  const pairs = range(vertices).flatMap((from) =>
    range(vertices).map((to) => ({ from, to, jump: null })),
  );
  return [...(graphs.complement ? [] : given), ...pairs.filter(isOther)];
}

export const weightOf = ({ jump }: GraphArc, { weights, elsewhere }: Graphs): Multivariate =>
  jump === null ? (elsewhere ?? UNIT_WEIGHT) : weights[jump];
