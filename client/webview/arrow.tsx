// Curved arcs between vertices, and the room that they take.
import type { JSX } from "preact";

export type Point = readonly [x: number, y: number];

export interface Curve {
  readonly from: Point;
  readonly to: Point;
  /** How far the middle lies to the left of the straight line. For a loop, the angle in which it points. */
  readonly bend: number;
}

const LOOP = 30;

const along = ([x, y]: Point, angle: number, length: number): Point => [
  x + length * Math.cos(angle),
  y + length * Math.sin(angle),
];
const angleTo = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
const text = (...points: Point[]): string =>
  points.map((point) => point.map((value) => value.toFixed(1)).join(",")).join(" ");

export const lengthOf = (from: Point, to: Point): number =>
  Math.hypot(to[0] - from[0], to[1] - from[1]);

/** The curve's control points. */
function controls({ from, to, bend }: Curve): Point[] {
  if (lengthOf(from, to) === 0)
    return [along(from, bend - 0.6, 1.3 * LOOP), along(from, bend + 0.6, 1.3 * LOOP)];
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  return [along(middle, angleTo(from, to) - Math.PI / 2, 2 * bend)];
}

/** Points that the curve passes, enough to find its bounds. */
export function outline(curve: Curve): Point[] {
  const { from, to } = curve;
  const [control, second] = controls(curve);
  if (second) return [control, second];
  const coordinate = (t: number, axis: number): number =>
    (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t * t * to[axis];
  return [0.25, 0.5, 0.75].map((t) => [coordinate(t, 0), coordinate(t, 1)]);
}

export function viewBoxOf(
  points: readonly Point[],
  margin: number,
): [x: number, y: number, width: number, height: number] {
  const [[left, right], [top, bottom]] = [0, 1].map((i) => [
    Math.min(...points.map((point) => point[i])),
    Math.max(...points.map((point) => point[i])),
  ]);
  return [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin];
}

/** An arc between two vertices of the given radius. */
export function Arrow({
  curve,
  radius,
  colour,
  kind,
  hasHead,
}: {
  curve: Curve;
  radius: number;
  colour?: string;
  kind: string;
  hasHead: boolean;
}): JSX.Element {
  const points = controls(curve);
  const back = angleTo(curve.to, points[points.length - 1]);
  const head = Math.min(9, 1.2 * radius + 1);
  const start = along(curve.from, angleTo(curve.from, points[0]), radius);
  const tip = along(curve.to, back, radius + (hasHead ? 1 : 0));
  const end = hasHead ? along(tip, back, 0.7 * head) : tip;
  const command = points.length > 1 ? "C" : "Q";
  return (
    <g class={`arc ${kind}`} style={{ color: colour }}>
      <path d={`M${text(start)} ${command}${text(...points, end)}`} />
      {hasHead && (
        <polygon points={text(tip, along(tip, back - 0.38, head), along(tip, back + 0.38, head))} />
      )}
    </g>
  );
}
