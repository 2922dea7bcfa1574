import { abs, log2, sum } from "../../../algebra/integers";
import { Lift } from "../../../algebra/lift";
import { primes } from "../../../algebra/primes";
import { fractionFromTerms } from "../../../algebra/series/from-terms";
import { timesGeometric } from "../../../algebra/series/subsequence";
import type { Counter } from "../counter";
import { term, type Cylinder } from "../../graph/cylinder";
import { checkLimit, ENGINE_LIMITS } from "../../engine-limits";
import { treesMod } from "./resultants";

/** The trees that lead to vertex 0, times a factor for each vertex. */
export function treeCounter(perVertex: NonNullable<Counter["perVertex"]>): Counter {
  return {
    shifts: false,
    perVertex,
    solve({ cylinder, lines }, monitor) {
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
        parts,
        method: { kind: "determinant", width, rows, states: orderBound, blocks: [] },
      };
    },
    direct(column, copies, spend) {
      if (copies > 1n) return 0n;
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
