// Where a graph's vertices stand, and how its arcs curve: on circles, along a line, or as the paper's lattice.
import type { GraphArc, GraphPicture, LatticePicture } from "../../../server/src/lsp/protocol";
import { lengthOf, type Curve, type Point } from "../arrow";

export interface Layout {
  readonly points: readonly Point[];
  readonly radius: number;
  /** `rank` tells apart arcs that join the same two vertices. */
  curveOf(arc: GraphArc & { readonly kind?: string }, rank: number): Curve;
}

/** A vertex's ring or hub, and its number in the ring. A hub has none. */
export function positionOf(graph: GraphPicture, vertex: number): { part: number; index?: number } {
  const { vertices, rings, hubs } = graph;
  const hub = vertex - (vertices - hubs);
  if (hub >= 0) return { part: rings + hub };
  return { part: vertex % rings, index: Math.floor(vertex / rings) };
}

const LARGEST_RADIUS = 10;
const CIRCLE = 150;
const GAP = 52;
const PARALLEL_GAP = 9;
const LOOP_TURN = 1.3;

const ringLength = ({ vertices, rings, hubs }: GraphPicture): number => (vertices - hubs) / rings;

const allVertices = ({ vertices }: GraphPicture): number[] =>
  Array.from({ length: vertices }, (_, vertex) => vertex);

/** Whether a third vertex lies on the straight way. */
function isBlocked(from: Point, to: Point, points: readonly Point[]): boolean {
  const length = lengthOf(from, to);
  const isOnTheWay = (point: Point): boolean =>
    point !== from && point !== to && lengthOf(from, point) + lengthOf(point, to) < length + 1;
  return points.some(isOnTheWay);
}

/** The rings from the outside in. Where there are hubs, the rings joined to them come last. */
export function ringOrder(graph: GraphPicture): number[] {
  const { rings, arcs } = graph;
  const ends = arcs.map(({ from, to }) => [from, to].map((end) => positionOf(graph, end).part));
  const atHubs = new Set(ends.filter((parts) => Math.max(...parts) >= rings).flat());
  const all = Array.from({ length: rings }, (_, ring) => ring);
  return all.sort((a, b) => Number(atHubs.has(a)) - Number(atHubs.has(b)));
}

/** For each ring, the part of a step by which it is turned to lie between its neighbours in an outer ring. */
function ringTurns(graph: GraphPicture, order: readonly number[]): number[] {
  const length = ringLength(graph);
  const turns = order.map(() => 0);
  const pairs = graph.arcs.flatMap(({ from, to }) => {
    const ends = [positionOf(graph, from), positionOf(graph, to)];
    return [ends, [ends[1], ends[0]]];
  });
  order.forEach((ring, depth) => {
    const outer = order.slice(0, depth);
    const targets = pairs.flatMap(([own, other]) => {
      if (own.part !== ring || own.index !== 0 || !outer.includes(other.part)) return [];
      const index = other.index ?? 0;
      return [turns[other.part] + (2 * index > length ? index - length : index)];
    });
    if (targets.length > 0) turns[ring] = targets.reduce((a, b) => a + b) / targets.length;
  });
  return turns;
}

export function circleLayout(graph: GraphPicture): Layout {
  const { rings, hubs, undirected } = graph;
  const length = ringLength(graph);
  const order = ringOrder(graph);
  const turns = ringTurns(graph, order);
  const outermost = CIRCLE + 15 * (rings - 1);
  const spacing = outermost / (rings + (hubs > 1 ? 0.6 : 0.3));
  const innermost = outermost - (rings - 1) * spacing;
  const polarOf = (vertex: number): [distance: number, angle: number] => {
    const { part, index } = positionOf(graph, vertex);
    // Two hubs stand side by side, off the way to vertex 0.
    if (index === undefined)
      return [hubs > 1 ? innermost / 3 : 0, (2 * Math.PI * (part - rings)) / hubs];
    const angle = (2 * Math.PI * (index + turns[part])) / length - Math.PI / 2;
    return [outermost - order.indexOf(part) * spacing, angle];
  };
  const points = allVertices(graph).map((vertex): Point => {
    const [distance, angle] = polarOf(vertex);
    return [distance * Math.cos(angle), distance * Math.sin(angle)];
  });
  const bendOf = (arc: GraphArc): number => {
    const [start, end] = [positionOf(graph, arc.from), positionOf(graph, arc.to)];
    const steps = ((end.index ?? 0) - (start.index ?? 0) + length) % length;
    const near = Math.min(steps, length - steps);
    // Short chords are bent inwards, where they would otherwise run through the vertices that they pass.
    if (start.part === end.part && near > 1 && 5 * near < length)
      return near === steps ? -0.3 : 0.4;
    if (isBlocked(points[arc.from], points[arc.to], points)) return 0.14;
    return undirected ? 0 : 0.09;
  };
  return {
    points,
    radius: Math.max(2, Math.min(LARGEST_RADIUS, (1.7 * innermost) / length, spacing / 3)),
    curveOf(arc, rank) {
      const [from, to] = [points[arc.from], points[arc.to]];
      if (from === to) return { from, to, bend: polarOf(arc.from)[1] + LOOP_TURN * rank };
      return { from, to, bend: bendOf(arc) * lengthOf(from, to) + PARALLEL_GAP * rank };
    },
  };
}

/** A row for each ring, and the hubs below them. */
export function lineLayout(graph: GraphPicture): Layout {
  const { rings, hubs, undirected } = graph;
  const order = ringOrder(graph);
  const width = (ringLength(graph) - 1) * GAP;
  const points = allVertices(graph).map((vertex): Point => {
    const { part, index } = positionOf(graph, vertex);
    if (index !== undefined) return [index * GAP, order.indexOf(part) * 1.3 * GAP];
    return [width / 2 + (part - rings - (hubs - 1) / 2) * 2 * GAP, (rings + 0.5) * 1.3 * GAP];
  });
  return {
    points,
    radius: LARGEST_RADIUS,
    curveOf(arc, rank) {
      const [from, to] = [points[arc.from], points[arc.to]];
      if (from === to) return { from, to, bend: -Math.PI / 2 + LOOP_TURN * rank };
      const length = lengthOf(from, to);
      const free = undirected ? 0 : 6;
      const bend = isBlocked(from, to, points) ? Math.min(90, 0.24 * length) : free;
      return { from, to, bend: bend + PARALLEL_GAP * rank };
    },
  };
}

export function latticeLayout({ places, arcs }: LatticePicture): Layout {
  const points = places.map(([column, row]): Point => [column * GAP, row * 1.3 * GAP]);
  const joined = new Set(arcs.map(({ from, to }) => `${from},${to}`));
  return {
    points,
    radius: LARGEST_RADIUS,
    curveOf(arc, rank) {
      const [from, to] = [points[arc.from], points[arc.to]];
      if (from === to) return { from, to, bend: -Math.PI / 2 + LOOP_TURN * rank };
      const length = lengthOf(from, to);
      const isHook = arc.kind === "hook";
      const isStraight = !isHook && length < 1.7 * GAP && !joined.has(`${arc.to},${arc.from}`);
      const bend = isStraight ? 0 : Math.min(70, length * (isHook ? 0.14 : 0.2));
      return { from, to, bend: bend + PARALLEL_GAP * rank };
    },
  };
}
