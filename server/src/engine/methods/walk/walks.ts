import { gcd, range } from "../../../algebra/integers";
import { rowSumBits } from "../../../algebra/matrix/sparse";
import { walkFractions } from "../../../algebra/matrix/walks";
import type { Fraction } from "../../../algebra/series/fraction";
import { fullOrder, interleave, subsequence } from "../../../algebra/series/subsequence";
import { reducedSum } from "../../../algebra/series/sum";
import { bitsPerTerm, expectFromTerms } from "../copies";
import type { Method, Monitor } from "../counter";
import { term, type Line, type Reduction } from "../../graph/cylinder";
import { walkSeconds, walkTransfer, type WalkRule } from "./transfer";

export interface Walks {
  readonly method: Method;
  /** Parts of the sequence, along a line, of one copy's count. `combine` makes that from the binomial moments. */
  along(line: Line, combine: (moments: readonly Fraction[]) => Fraction): Fraction[];
}

/** Proves the sequences β·A^L·v for every end vector β. */
export function solveWalks(reduction: Reduction, rule: WalkRule, monitor: Monitor): Walks {
  const { matrix, reading, sweep } = walkTransfer(reduction, rule, monitor);
  const { rows, width } = sweep;
  const size = matrix.ends.length;
  const layers = rule.moment + 1;
  const outputs = [...reading.ends.values()].flat();
  const seconds = walkSeconds(size / layers, rule) * Math.max(1, rowSumBits(matrix) / 4);
  monitor.expect(seconds);
  let steps = 0;
  const fractions = walkFractions(
    {
      matrix,
      start: Array.from(reading.start, BigInt),
      ends: outputs.map((output) => Array.from(output, BigInt)),
    },
    () => {
      if (++steps % 16 === 0)
        monitor.progress(Math.tanh((steps * 2e-9 * matrix.cells.length) / seconds));
    },
  );
  const twists = [...reading.ends.keys()];
  return {
    method: { kind: "walk", width, rows, states: size, blocks: [] },
    along({ columns, twist }, combine) {
      const period = rows / Number(gcd(BigInt(rows), BigInt(twist.step)));
      const step = columns.step * period;
      return interleave(
        range(period).map((k) => {
          const at = layers * twists.indexOf(term(twist, k) % rows);
          const counts = reducedSum([combine(fractions.slice(at, at + layers))]);
          if (step > 1)
            expectFromTerms(
              range(period).map(() => fullOrder(counts)),
              step * bitsPerTerm(counts),
              monitor,
            );
          return [subsequence(counts, { first: term(columns, k), step })];
        }),
      );
    },
  };
}
