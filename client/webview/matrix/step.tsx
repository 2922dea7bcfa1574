import type { JSX } from "preact";
import type { EntryPicture, Place, StateDescription } from "../../../server/src/lsp/protocol";
import { Arrow, lengthOf, outline, viewBoxOf, type Curve, type Point } from "../arrow";
import { colourOf } from "../parts";

const GAP = 44;
const RADIUS = 8;

interface Panel {
  readonly title: string;
  readonly state: StateDescription;
  /** The column in which the state's frontier starts. */
  readonly first: number;
  readonly arcs: EntryPicture["routes"][number]["arcs"];
}

/** The state that is left, each way through the step, and the state that is reached, one below the other. */
export function StepDrawing({
  step,
  from,
  to,
}: {
  step: EntryPicture;
  from: string;
  to: string;
}): JSX.Element {
  const { rows, span, before, after, routes, undirected } = step;
  const width = rows * span;
  const hasLeft = before.vertices.length > width;
  const panels: Panel[] = [
    { title: `From ${from}`, state: before, first: 0, arcs: [] },
    ...routes.map(({ arcs, weight }, i) => {
      const title = `${routes.length > 1 ? `Way ${i + 1}` : "The step"}${arcs.length === 0 ? " adds nothing" : ""}${weight === "1" ? "" : `, weight ${weight.length > 20 ? "…" : weight}`}`;
      return { title, state: before, first: 0, arcs };
    }),
    { title: `To ${to}`, state: after, first: 1, arcs: [] },
  ];
  // A cylinder of one column has no frontier, and is easier to read lying down.
  const pointOf = ([column, row]: Place): Point =>
    span === 0 ? [row * GAP, 0] : [column * GAP, row * GAP];
  const curveOf = (start: Place, end: Place, share: number): Curve => {
    const [a, b] = [pointOf(start), pointOf(end)];
    return {
      from: a,
      to: b,
      bend: lengthOf(a, b) === 0 ? -Math.PI / 2 : share * Math.min(30, 4 + lengthOf(a, b) / 7),
    };
  };
  const places = Array.from({ length: (span + 1) * rows }, (_, i): Place => [
    Math.floor(i / rows),
    i % rows,
  ]);
  const drawn = panels.map(({ title, state: { vertices }, first, arcs }) => {
    const placeOf = (i: number): Place => [
      Math.floor(i / rows) + (i < width ? first : -2 * span - 1),
      i % rows,
    ];
    const paths = vertices.flatMap((vertex, i) =>
      "mate" in vertex && (undirected ? i > vertex.mate : vertex.kind === "start")
        ? [curveOf(placeOf(i), placeOf(vertex.mate), 0.6)]
        : [],
    );
    const curves = arcs
      .filter(({ jump }) => jump !== null)
      .map((arc) => ({ ...curveOf(arc.from, arc.to, 1), jump: arc.jump ?? 0 }));
    const box = viewBoxOf(
      [
        ...[...places, ...vertices.map((_, i) => placeOf(i))].map(pointOf),
        ...[...paths, ...curves].flatMap(outline),
      ],
      RADIUS + 5,
    );
    return {
      title,
      vertices,
      placeOf,
      paths,
      curves,
      box,
      picks: arcs.filter(({ jump }) => jump === null),
      outside: places.filter(([column]) => column === (first ? 0 : span)),
      first,
    };
  });
  const left = Math.min(...drawn.map(({ box }) => box[0]));
  const right = Math.max(
    left + 200,
    ...drawn.map(({ box, title }) => Math.max(box[0] + box[2], left + 7.3 * title.length)),
  );
  const tops = drawn.reduce((all, { box }) => [...all, all[all.length - 1] + box[3] + 28], [0]);
  const height = tops[drawn.length];
  const disc = (place: Place, kind: string, radius = RADIUS): JSX.Element => (
    <circle class={`vertex ${kind}`} cx={pointOf(place)[0]} cy={pointOf(place)[1]} r={radius} />
  );
  return (
    <svg
      class="drawing"
      role="img"
      aria-label={`From ${from} to ${to}, in ${routes.length}${step.hasMoreRoutes ? " or more" : ""} ways`}
      viewBox={`${left} 0 ${right - left} ${height}`}
      style={{ maxWidth: `${right - left}px` }}
    >
      {drawn.map(({ title, vertices, placeOf, paths, curves, box, picks, outside, first }, k) => (
        <g key={k} transform={`translate(0 ${tops[k]})`}>
          <text class="caption" x={left + 4} y="10">
            {title}
          </text>
          <g transform={`translate(0 ${20 - box[1]})`}>
            {hasLeft && (
              <text class="zero" x={-GAP} y={((rows - 1) * GAP) / 2}>
                ⋯
              </text>
            )}
            {span > 0 && (
              <rect
                class="frontier"
                x={first * GAP - 13}
                y="-13"
                width={(span - 1) * GAP + 26}
                height={(rows - 1) * GAP + 26}
                rx="13"
              />
            )}
            {paths.map((curve, i) => (
              <Arrow key={i} curve={curve} radius={RADIUS} kind="path" hasHead={!undirected} />
            ))}
            {outside.map((place) => disc(place, "ghost"))}
            {vertices.map(({ kind }, i) => disc(placeOf(i), kind))}
            {picks.map(({ from: place }) => disc(place, "picked", RADIUS + 3))}
            {curves.map((curve, i) => (
              <Arrow
                key={i}
                curve={curve}
                radius={RADIUS}
                colour={colourOf(curve.jump)}
                kind="new"
                hasHead={!undirected}
              />
            ))}
          </g>
        </g>
      ))}
    </svg>
  );
}
