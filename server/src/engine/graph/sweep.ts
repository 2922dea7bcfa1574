import { range } from "../../algebra/integers";
import { spanOf, type Cylinder, type CylinderArc } from "./cylinder";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";

/** An arc between the vertex at hand and another, which sits `column` columns into the frontier. */
export interface Link extends CylinderArc {
  readonly slot: number;
  /** 2^slot. */
  readonly bit: number;
  /** Whether it leaves the vertex at hand. */
  readonly outward: boolean;
}

/** One vertex of the column, with the arcs that are decided there. */
export interface Stop {
  /** The vertex itself, as a link. Its weight is that of its loop, or 0. */
  readonly self: Link;
  readonly links: readonly Link[];
  /** The bits of the vertices that no later stop touches. */
  readonly retiring: number;
}

/**
 * A plan for adding one column, vertex by vertex. A vertex holds a slot from its first arc to its last.
 * Between columns, the frontier vertex in column j and row r is in slot j·rows + r.
 */
export interface Sweep {
  readonly rows: number;
  /** The number of frontier vertices between columns. */
  readonly width: number;
  readonly slots: number;
  readonly stops: readonly Stop[];
  /** After the last stop, the slot of each vertex of the next frontier. */
  readonly exits: readonly number[];
}

/**
 * Which arcs a stop decides: those that enter it ("tails", for a cylinder whose least column is 0), those that leave
 * it for a later vertex ("later"), or all those between it and a later vertex ("both").
 */
export type Reach = "tails" | "later" | "both";

type Touch = Omit<Link, "slot" | "bit">;

const MOST_SLOTS = 31;

export const widthOf = (cylinder: Cylinder): number => spanOf(cylinder) * cylinder.rows;

export function planSweep(cylinder: Cylinder, reach: Reach): Sweep {
  checkLimit("The width is", widthOf(cylinder), ENGINE_LIMITS.width);
  const orders = [range(cylinder.rows), breadthFirst(cylinder)];
  const [best] = orders
    .map((order) => planInOrder(cylinder, reach, order))
    .sort((a, b) => a.slots - b.slots);
  checkLimit("The number of vertices to keep in mind at once is at least", best.slots, MOST_SLOTS);
  return best;
}

/** Rows in an order that keeps neighbours close, and so the frontier small. */
function breadthFirst({ rows, arcs }: Cylinder): number[] {
  const seen = new Set([0]);
  for (const row of seen)
    for (const arc of arcs) seen.add((row + arc.row) % rows).add((row + rows - arc.row) % rows);
  for (let row = 0; row < rows; row++) seen.add(row);
  return [...seen];
}

function planInOrder(cylinder: Cylinder, reach: Reach, order: readonly number[]): Sweep {
  const { rows, arcs } = cylinder;
  const span = spanOf(cylinder);
  const width = span * rows;
  const turn = new Int32Array(rows);
  order.forEach((row, i) => (turn[row] = i));
  const loop = arcs.find(({ column, row }) => column === 0 && row === 0) ?? {
    weight: 0n,
    jump: -1,
  };
  const slotOf = new Map(range(width).map((vertex) => [vertex, vertex]));
  const free: number[] = [];
  const stops: Stop[] = [];
  let slots = width;
  const linked = (touch: Touch): Link => {
    const vertex = touch.column * rows + touch.row;
    const slot = slotOf.get(vertex) ?? free.pop() ?? slots++;
    slotOf.set(vertex, slot);
    return { ...touch, slot, bit: 1 << slot };
  };
  // How many stops have yet to touch each vertex of the oldest column.
  const waiting = new Int32Array(rows).fill(arcs.filter(({ column }) => column === span).length);
  for (const row of order) {
    const entering = (arc: CylinderArc, column: number): Touch => ({
      ...arc,
      column,
      row: (row + rows - arc.row) % rows,
      outward: false,
    });
    const leaving = arcs.map((arc): Touch => ({
      ...arc,
      row: (row + arc.row) % rows,
      outward: true,
    }));
    const isLater = (other: Touch): boolean =>
      other.column > 0 || (other.column === 0 && turn[other.row] > turn[row]);
    const touches =
      reach === "tails"
        ? arcs.map((arc) => entering(arc, span - arc.column))
        : [
            ...leaving,
            ...(reach === "both" ? arcs.map((arc) => entering(arc, -arc.column)) : []),
          ].filter(isLater);
    const itself = { ...loop, column: reach === "tails" ? span : 0, row, outward: true };
    const self = reach === "tails" ? { ...itself, slot: -1, bit: 0 } : linked(itself);
    const links = touches.map(linked);
    const done =
      reach === "tails"
        ? links.filter((link) => link.column === 0 && --waiting[link.row] === 0)
        : [self];
    free.push(...done.map(({ slot }) => slot));
    stops.push({ self, links, retiring: done.reduce((bits, { bit }) => bits | bit, 0) });
    if (slots > MOST_SLOTS) break;
  }
  return {
    rows,
    width,
    slots,
    stops,
    exits: range(width).map((vertex) => slotOf.get(vertex + rows) ?? 0),
  };
}
