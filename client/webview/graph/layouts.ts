import type { GraphArc, GraphPicture } from "../../../server/src/lsp/protocol";
import { lengthOf, type Curve, type Point } from "../arrow";

export interface Layout {
  readonly points: readonly Point[];
  readonly radius: number;
  curveOf(arc: GraphArc): Curve;
}

const LARGEST_RADIUS = 10;

/** `rank` tells apart arcs that join the same two vertices. */
const rankOf = (arcs: readonly GraphArc[], arc: GraphArc): number =>
  arcs.filter(({ from, to }) => from === arc.from && to === arc.to).indexOf(arc);

export function circleLayout({ vertices, arcs }: GraphPicture): Layout {
  const size = 150;
  const angle = (vertex: number): number => (2 * Math.PI * vertex) / vertices - Math.PI / 2;
  const points = Array.from({ length: vertices }, (_, i): Point => [
    size * Math.cos(angle(i)),
    size * Math.sin(angle(i)),
  ]);
  return {
    points,
    radius: Math.max(2, Math.min(LARGEST_RADIUS, (1.7 * size) / vertices)),
    curveOf(arc) {
      const from = points[arc.from];
      const to = points[arc.to];
      const rank = rankOf(arcs, arc);
      const steps = (arc.to - arc.from + vertices) % vertices;
      if (steps === 0) return { from, to, bend: angle(arc.from) + 1.3 * rank };
      // Short chords are bent inwards, where they would otherwise run through the vertices that they pass.
      const near = Math.min(steps, vertices - steps);
      const inwards = near > 1 && 5 * near < vertices ? (near === steps ? -0.3 : 0.4) : 0.09;
      return { from, to, bend: inwards * lengthOf(from, to) + 9 * rank };
    },
  };
}

export function latticeLayout({ places, arcs }: GraphPicture): Layout {
  const gap = 52;
  const points = places.map(([column, row]): Point => [column * gap, row * 1.3 * gap]);
  return {
    points,
    radius: LARGEST_RADIUS,
    curveOf(arc) {
      const from = points[arc.from];
      const to = points[arc.to];
      const length = lengthOf(from, to);
      const rank = rankOf(arcs, arc);
      if (length === 0) return { from, to, bend: -Math.PI / 2 + 1.3 * rank };
      const isNeighbour =
        length < 1.7 * gap && !arcs.some((other) => other.from === arc.to && other.to === arc.from);
      return {
        from,
        to,
        bend:
          (isNeighbour && arc.kind !== "hook"
            ? 0
            : Math.min(70, length * (arc.kind === "hook" ? 0.14 : 0.2))) +
          9 * rank,
      };
    },
  };
}
