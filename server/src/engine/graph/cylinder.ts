import { abs, compare, divisors, extendedGcd, gcd, mod, range } from "../../algebra/integers";
import type { Progression } from "../../algebra/series/subsequence";
import { firstIndex, type Linear } from "../../language/spec";
import { heightOf, type Graph, type Graphs } from "./graphs";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";

export interface CylinderArc {
  readonly column: number;
  readonly row: number;
  readonly weight: bigint;
  readonly jump: number;
}

/** The endless graph on Z × Z_rows that one connected piece of each member is rolled from. */
export interface Cylinder {
  readonly rows: number;
  readonly arcs: readonly CylinderArc[];
  readonly undirected: boolean;
  readonly unit: bigint;
}

/** The k-th member on a line is `copies` times the cylinder, closed by equating (columns(k), twist(k)) with (0, 0). */
export interface Line {
  readonly columns: Progression;
  readonly twist: Progression;
  readonly copies: number;
}

export interface Reduction {
  readonly cylinder: Cylinder;
  /** With T lines, the k-th member on line r has n = firstIndex + r + k·T. */
  readonly lines: readonly Line[];
}

type Point = readonly [column: bigint, row: bigint];

// Finding the period walks through one full cycle of the closing point.
const LONGEST_CYCLE = 200_000;

/** The subgroup of Z × Z_g that the arcs generate: multiples of `along`, plus rows that are multiples of `gap`. */
class Subgroup {
  private along: Point = [0n, 0n];
  private gap: bigint;

  constructor(
    private readonly g: bigint,
    points: readonly Point[],
  ) {
    this.gap = g;
    for (const [column, row] of points) {
      const [oldColumn, oldRow] = this.along;
      const [d, u, v] = extendedGcd(oldColumn, column);
      this.gap = gcd(this.gap, d === 0n ? row : (column / d) * oldRow - (oldColumn / d) * row);
      this.along = [d, d === 0n ? 0n : mod(u * oldRow + v * row, this.gap)];
    }
  }

  get rows(): bigint {
    return this.g / this.gap;
  }

  get isFinite(): boolean {
    return this.along[0] === 0n;
  }

  /** The number of cosets. */
  get index(): bigint {
    return this.along[0] * this.gap;
  }

  /** A member, on the subgroup's own cylinder. */
  coordinates([column, row]: Point): Point {
    const steps = this.isFinite ? 0n : column / this.along[0];
    return [steps, mod((row - steps * this.along[1]) / this.gap, this.rows)];
  }

  /** The least k > 0 for which k·point is a member. */
  orderOf([column, row]: Point): bigint {
    const [d, shear] = this.along;
    const k = d / gcd(d, column);
    return (k * this.gap) / gcd(this.gap, k * row - ((k * column) / d) * shear);
  }
}

/** `shifted` first moves all jumps so that the lowest is 0, which leaves a permanent as it is. */
export function reduceToCylinder(
  { size, arcs, undirected, unit }: Graphs,
  shifted: boolean,
): Reduction {
  checkLimit("The coefficient of n in the size is", size.slope, ENGINE_LIMITS.sizeSlope);
  checkLimit("The constant in the size is", abs(size.offset), ENGINE_LIMITS.sizeOffset);
  const [g, u, v] = extendedGcd(size.slope, size.offset);
  const place = (jump: Linear): Point => [
    heightOf(jump, size) / g,
    v * jump.offset + u * jump.slope,
  ];
  const placed = arcs.map(place);
  const lowest = placed.toSorted((a, b) => compare(a[0], b[0]))[0];
  const points = shifted
    ? placed.map(([column, row]): Point => [column - lowest[0], row - lowest[1]])
    : placed;
  const group = new Subgroup(g, points);
  const rows = Number(group.rows);
  const first = firstIndex(size);
  const cylinder = {
    rows,
    undirected,
    unit,
    arcs: points.map((point, i) => {
      const [column, row] = group.coordinates(point);
      return {
        column: Number(column),
        row: Number(row),
        weight: arcs[i].weight,
        jump: arcs[i].jump,
      };
    }),
  };
  if (group.isFinite) {
    // No arc leaves its column, so the columns themselves are the copies.
    const columns = {
      first: Number(size.slope * first + size.offset) / rows,
      step: Number(size.slope) / rows,
    };
    return { cylinder, lines: [{ columns, twist: { first: 0, step: 0 }, copies: 1 }] };
  }
  const closing = (r: number): Point => place({ slope: -1n, offset: first + BigInt(r) });
  const cycle = group.orderOf(place({ slope: 0n, offset: 1n }));
  if (cycle > LONGEST_CYCLE)
    checkLimit("The number of components may repeat with a period of", cycle, ENGINE_LIMITS.period);
  const laps = range(Number(cycle)).map((r) => group.orderOf(closing(r)));
  const period =
    divisors(laps.length).find((t) => laps.every((k, r) => k === laps[r % t])) ?? laps.length;
  checkLimit("The number of components repeats with a period of", period, ENGINE_LIMITS.period);
  const lines = range(period).map((r): Line => {
    const [now, next] = [r, r + period]
      .map(closing)
      .map(([column, row]) => group.coordinates([laps[r] * column, laps[r] * row]));
    return {
      columns: { first: Number(now[0]), step: Number(next[0] - now[0]) },
      twist: { first: Number(now[1]), step: Number(mod(next[1] - now[1], group.rows)) },
      copies: Number(group.index / laps[r]),
    };
  });
  return { cylinder, lines };
}

/** One graph as copies of a cylinder that has a single column. */
export function asColumn(
  { vertices, arcs, undirected, unit }: Graph,
  shifted: boolean,
): { cylinder: Cylinder; copies: bigint } {
  const origin = shifted ? (arcs[0]?.offset ?? 0n) : 0n;
  const copies = arcs.reduce((common, { offset }) => gcd(common, offset - origin), vertices);
  checkLimit(
    "The number of vertices to count directly is",
    vertices / copies,
    ENGINE_LIMITS.directVertices,
  );
  const inColumn = arcs.map(({ offset, weight, jump }) => ({
    column: 0,
    row: Number(mod(offset - origin, vertices) / copies),
    weight,
    jump,
  }));
  return {
    cylinder: { rows: Number(vertices / copies), arcs: inColumn, undirected, unit },
    copies,
  };
}

export const term = ({ first, step }: Progression, k: number): number => first + k * step;

/** How many columns the longest arc spans. */
export const spanOf = ({ arcs }: Cylinder): number =>
  Math.max(0, ...arcs.map(({ column }) => Math.abs(column)));
