// Determinants of open bands: the recurrence of a family, and the count of one graph.
import { log2 } from "../../../algebra/integers";
import { Lift } from "../../../algebra/lift";
import { primes } from "../../../algebra/primes";
import type { Fraction } from "../../../algebra/series/fraction";
import { fractionFromTerms } from "../../../algebra/series/from-terms";
import type { Progression } from "../../../algebra/series/subsequence";
import { checkLimit, ENGINE_LIMITS } from "../../engine-limits";
import { term, type Cylinder } from "../../graph/cylinder";
import type { Graph } from "../../graph/graphs";
import type { Method, Monitor, Spend } from "../counter";
import { STEPS_PER_SECOND } from "../direct";
import { bandTermsMod, liveVertices, secondsPerColumn, type BandMatrix } from "./band-terms";
import { secondsFromTerms } from "./estimates";
import { countBits } from "./matrices";
import { bandOrderBound, cutRanks, regularLength } from "./order-bounds";

const MOST_LIVE_VERTICES = 2000;

/** The generating function of the determinants at these lengths. */
export function solveBand(
  matrix: BandMatrix,
  band: Cylinder,
  columns: Progression,
  monitor: Monitor,
): { fraction: Fraction; method: Method } {
  checkLimit("The band's ends have a length of", regularLength(band), ENGINE_LIMITS.bandEnds);
  const width = bandWidth(band);
  const orderBound = bandOrderBound(band, columns);
  checkLimit(`At width ${width}, the order may be as high as`, orderBound, ENGINE_LIMITS.order);
  checkFront(band);
  const bits = (count: number): number => countBits(band, term(columns, count));
  const columnsPerTerm = term(columns, orderBound) / orderBound;
  const secondsPerTerm = columnsPerTerm * secondsPerColumn(band, columns.step);
  // The order is seldom near its bound, so half as many terms as a full search would take are checked.
  monitor.expect(secondsFromTerms(orderBound, bits(orderBound), secondsPerTerm) / 2);
  const fraction = fractionFromTerms(
    { orderBound, bits, termsMod: (count, q) => bandTermsMod(matrix, band, columns, count, q) },
    (done) => monitor.progress(done),
  );
  const method: Method = { kind: "determinant", width, rows: 1, states: orderBound, blocks: [] };
  return { fraction, method };
}

export function bandMemberCount(matrix: BandMatrix, graph: Graph, spend: Spend): bigint {
  const { vertices } = graph;
  checkLimit("The number of vertices to count directly is", vertices, ENGINE_LIMITS.directVertices);
  const length = Number(vertices);
  const arcs = graph.arcs.map((arc) => ({ ...arc, column: Number(arc.offset), row: 0 }));
  const band = { ...graph, rows: 1, arcs };
  checkFront(band);
  const bits = countBits(band, length) + 1;
  spend((bits / 23 + 1) * length * secondsPerColumn(band, length) * STEPS_PER_SECOND);
  const lift = new Lift(1);
  for (const stream = primes(); log2(lift.modulus) <= bits;) {
    const q = stream.next().value;
    lift.add(bandTermsMod(matrix, band, { first: length, step: 1 }, 1, q), q);
  }
  return lift.values[0];
}

export const bandWidth = (band: Cylinder): number => cutRanks(band).reduce((a, b) => a + b);

function checkFront(band: Cylinder): void {
  checkLimit("The number of vertices across the band is", liveVertices(band), MOST_LIVE_VERTICES);
}
