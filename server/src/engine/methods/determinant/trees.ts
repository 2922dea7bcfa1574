import { abs, factorial, gcd, log2, sum } from "../../../algebra/integers";
import { LimitError } from "../../../algebra/limit-error";
import { graphAt, withoutZeros, type Graphs } from "../../graph/graphs";
import { Lift } from "../../../algebra/lift";
import { primes } from "../../../algebra/primes";
import { fractionFromTerms } from "../../../algebra/series/from-terms";
import { timesGeometric } from "../../../algebra/series/subsequence";
import type { Counter } from "../counter";
import { reduceToCylinder, term, type Cylinder } from "../../graph/cylinder";
import { checkLimit, ENGINE_LIMITS } from "../../engine-limits";
import { treesMod } from "./resultants";

/** The trees that lead to vertex 0, times a factor for each vertex. */
export function treeCounter(perVertex: (arcs: readonly { weight: bigint }[]) => bigint): Counter {
  return {
    solve(graphs, monitor) {
      const { cylinder, lines } = reduceToCylinder(plain(graphs), true);
      const { rows, arcs, unit } = cylinder;
      const columnsUsed = [0, ...arcs.map(({ column }) => column)];
      const span = Math.max(...columnsUsed) - Math.min(...columnsUsed);
      const width = span * rows;
      const bits = bitsPerVertex(cylinder) * rows;
      const orderBound = treeOrderBound(width, cylinder.undirected);
      const connected = lines.filter(({ copies }) => copies === 1);
      checkLimit(`At width ${width}, the order may be as high as`, orderBound, ENGINE_LIMITS.order);
      monitor.expect(
        connected.reduce((seconds, { columns }) => {
          const primesNeeded = (1.4 * bits * term(columns, 2 * orderBound)) / 24;
          const perTerm =
            rows * (3e-7 + 1.5e-7 * span + 5e-9 * span * (span + columns.step)) +
            4e-10 * orderBound +
            2e-9 * primesNeeded;
          return seconds + primesNeeded * 2 * orderBound * perTerm;
        }, 0),
      );
      const perColumn = perVertex(arcs) ** BigInt(rows);
      const parts = lines.map((line) => {
        if (line.copies > 1) return [];
        const trees = fractionFromTerms(
          {
            orderBound,
            primeClass: rows,
            bits: (count) => bits * term(line.columns, count) + 1,
            termsMod: (count, q) => treesMod(cylinder, line, count, q),
          },
          (done) => monitor.progress((connected.indexOf(line) + done) / connected.length),
        );
        return [
          timesGeometric(
            trees,
            unit * perColumn ** BigInt(line.columns.first),
            perColumn ** BigInt(line.columns.step),
          ),
        ];
      });
      return {
        short: [],
        parts,
        method: { kind: "determinant", width, rows, states: orderBound, blocks: [] },
      };
    },
    direct(graphs, n, spend) {
      const { vertices, ...graph } = graphAt(plain(graphs), n);
      if (graph.arcs.reduce((common, { offset }) => gcd(common, offset), vertices) > 1n) return 0n;
      checkLimit(
        "The number of vertices to count directly is",
        vertices,
        ENGINE_LIMITS.directVertices,
      );
      const inColumn = graph.arcs.map((arc) => ({ ...arc, column: 0, row: Number(arc.offset) }));
      const column = { ...graph, rows: Number(vertices), arcs: inColumn };
      const { rows, arcs, unit } = column;
      const bits = bitsPerVertex(column) * rows + 2;
      const lift = new Lift(1);
      const alone = { columns: { first: 1, step: 0 }, twist: { first: 0, step: 0 }, copies: 1 };
      spend((bits / 20) * rows * (5 + arcs.length / 10));
      for (const stream = primes(rows); log2(lift.modulus) <= bits;) {
        const q = stream.next().value;
        lift.add(treesMod(column, alone, 1, q), q);
      }
      return lift.values[0] * unit * perVertex(arcs) ** BigInt(rows);
    },
  };
}

export const spanningTrees = treeCounter(() => 1n);

export const directedEulerianCircuits = treeCounter((arcs) =>
  factorial(Number(sum(arcs.map(({ weight }) => weight))) - 1),
);

function plain(graphs: Graphs): Graphs {
  if (graphs.open || graphs.rings + graphs.hubs > 1)
    throw new LimitError("Trees need one closed ring.");
  return withoutZeros(graphs);
}

/** In a tree each vertex picks one arc. */
const bitsPerVertex = ({ arcs }: Cylinder): number =>
  Math.max(0, log2(sum(arcs.map(({ weight }) => abs(weight))))) + 1e-9;

/**
 * Each of the symbols' roots α but one gives a factor α^L − χ^−τ, a sum of two geometric sequences. Undirected,
 * the roots pair up as α and 1/α, and a pair gives three. One more allows for a first member that alone is connected.
 */
function treeOrderBound(width: number, undirected: boolean): number {
  if (width === 0) return 2;
  return (undirected ? 2 * 3 ** (width / 2 - 1) : 2 ** (width - 1)) + 1;
}
