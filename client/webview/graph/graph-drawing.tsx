import type { JSX } from "preact";
import type { GraphArc, GraphPicture } from "../../../server/src/lsp/protocol";
import { Arrow, outline, viewBoxOf } from "../arrow";
import { colourOf } from "../parts";
import { circleLayout, latticeLayout } from "./layouts";

interface Props {
  readonly graph: GraphPicture;
  readonly shape: "circle" | "lattice";
  /** A cover to draw on top, each cycle in its own colour. */
  readonly cycles: readonly (readonly number[])[] | undefined;
}

export function GraphDrawing({ graph, shape, cycles }: Props): JSX.Element {
  const { vertices, undirected, left, right } = graph;
  const { points, radius, curveOf } = (shape === "circle" ? circleLayout : latticeLayout)(graph);
  const arcs = graph.arcs.filter(({ kind }) => kind !== "new" || shape === "lattice");
  const edges = undirected ? oneWay(arcs) : arcs;
  const box = viewBoxOf(
    [...points, ...arcs.flatMap((arc) => outline(curveOf(arc)))],
    shape === "circle" ? 14 : 34,
  );
  const cover = (cycles ?? []).flatMap((cycle, index) =>
    cycle.flatMap((from, i) => {
      const arc = arcs.find(
        (each) =>
          each.kind !== "new" && each.from === from && each.to === cycle[(i + 1) % cycle.length],
      );
      return arc ? [{ arc, index }] : [];
    }),
  );
  const boundary = (members: readonly number[], name: string, side: number): JSX.Element | false =>
    members.length > 0 && (
      <g class={`boundary ${name}`}>
        {members.map((vertex) => (
          <rect
            key={vertex}
            x={points[vertex][0] - 17}
            y={points[vertex][1] - 17}
            width="34"
            height="34"
            rx={name === "L" ? 5 : 17}
          />
        ))}
        <text
          x={points[members.at(side) ?? 0][0]}
          y={side === 0 ? box[1] + 9 : box[1] + box[3] - 8}
        >
          {name}(n)
        </text>
      </g>
    );
  return (
    <div class="scroller">
      <svg
        class="drawing"
        role="img"
        aria-label={`The graph on ${vertices} vertices as a ${shape}`}
        viewBox={box.join(" ")}
        style={{ maxWidth: `${1.1 * box[2]}px`, minWidth: `${0.5 * box[2]}px` }}
      >
        {shape === "lattice" && (
          <>
            {boundary(left, "L", 0)}
            {boundary(right, "R", -1)}
          </>
        )}
        <g class={cycles ? "faded" : ""}>
          {edges.map((arc, i) => (
            <Arrow
              key={i}
              curve={curveOf(arc)}
              radius={radius}
              colour={cycles ? "var(--ink)" : colourOf(arc.jump)}
              kind={arc.kind}
              hasHead={!undirected}
            />
          ))}
        </g>
        {cover.map(({ arc, index }, i) => (
          <Arrow
            key={i}
            curve={curveOf(arc)}
            radius={radius}
            colour={colourOf(index)}
            kind={`cover ${arc.kind}`}
            hasHead
          />
        ))}
        {points.map(([x, y], vertex) => (
          <g key={vertex}>
            <circle
              class={vertex < vertices ? "vertex" : "vertex ghost"}
              cx={x}
              cy={y}
              r={radius}
            />
            {vertex < vertices && radius >= 9 && (
              <text class="vertex-name" x={x} y={y}>
                {vertex}
              </text>
            )}
          </g>
        ))}
      </svg>
    </div>
  );
}

/** One of the two arcs of each edge. */
const oneWay = (arcs: readonly GraphArc[]): GraphArc[] => arcs.filter(({ from, to }) => from <= to);
