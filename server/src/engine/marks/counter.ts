import { bitsOf, maximum, range } from "../../algebra/integers";
import { characteristicFactors } from "../../algebra/matrix/characteristic";
import { rowSumBits, type SparseMatrix } from "../../algebra/matrix/sparse";
import { traceFraction } from "../../algebra/matrix/traces";
import { timesGeometric } from "../../algebra/series/subsequence";
import { termwisePower } from "../copies";
import { sweepCharge, type Counter, type Monitor } from "../counter";
import type { Reduction } from "../cylinder";
import { checkLimit, ENGINE_LIMITS } from "../limits";
import { crossColumn } from "../machine";
import { blocksOf } from "./blocks";
import { mirrorShares } from "./mirror";
import { markMachine, markTransfer, type MarkRule } from "./rule";

/** Closing the cylinder after L columns with twist τ counts trace(rotation^−τ · A^L). */
export function markCounter(rule: MarkRule): Counter {
  return {
    shifts: rule.reach === "tails",
    transfer: ({ cylinder }) => markTransfer(rule, cylinder),
    solve: (reduction, monitor) => solveByTraces(rule, reduction, monitor),
    direct(column, copies, spend) {
      const count = crossColumn(markMachine(rule, column), 0, sweepCharge(spend, 1)).at(0)?.[1] ?? 0n;
      spend((Number(copies) * (bitsOf(count) - 1)) / 4 || 0);
      return count ** copies;
    },
  };
}

function solveByTraces(rule: MarkRule, { cylinder, lines }: Reduction, monitor: Monitor): ReturnType<Counter["solve"]> {
  const transfer = markTransfer(rule, cylinder), { matrix, reading, sweep } = transfer, { rows } = cylinder;
  const shares = mirrorShares(transfer).flatMap((share) => blocksOf(share.matrix, reading.rotation, rows).map((block) => ({ block, times: share.times })));
  const blocks = shares.map(({ block }) => block), sizes = shares.flatMap(({ block, times }) => range(Number(times)).map(() => block.ends.length));
  checkLimit("The size of the largest block is", maximum(sizes), ENGINE_LIMITS.blockSize);
  const costs = blocks.map(blockCost), total = costs.reduce((sum, { seconds }) => sum + seconds, 0);
  const assembly = lines.reduce((sum, { columns }) => sum + assemblyCost(blocks, columns.first, columns.step), 0);
  monitor.expect(total + assembly);
  let done = 0;
  const spectrum = blocks.flatMap((block, i) => {
    let steps = 0;
    const factors = characteristicFactors(block, () => {
      if (++steps % 64 === 0) monitor.progress((done + costs[i].seconds * Math.tanh(steps / costs[i].steps)) / (total + assembly));
    });
    done += costs[i].seconds;
    const rootBits = rowSumBits(block);
    return factors.map((roots) => ({ ring: block.ring, roots, rootBits, times: shares[i].times }));
  });
  const parts = lines.map(({ columns, twist, copies }) => {
    const turns = { first: rows - twist.first, step: rows - twist.step };
    const traces = spectrum.map(({ ring, roots, rootBits, times }) => timesGeometric(traceFraction(ring, roots, rootBits, columns, turns), times, 1n));
    return termwisePower(traces, copies, monitor);
  });
  return { parts, method: { kind: "trace", width: sweep.width, rows, states: matrix.ends.length, blocks: sizes } };
}

/** A guess at the size of the characteristic polynomial's coefficients. */
function coefficientBits(block: SparseMatrix): number {
  const bits = rowSumBits(block);
  return block.ends.length * Math.max(0.045 * bits, 0.5 * (bits - 4));
}

function blockCost(block: SparseMatrix): { seconds: number; steps: number } {
  const size = block.ends.length, cells = block.cells.length / 2;
  const steps = 2.5 * size * Math.ceil((block.ring.rank * (coefficientBits(block) + 30)) / 192);
  return { steps, seconds: steps * (2e-9 * cells + 8e-9 * size + 1e-6) };
}

function assemblyCost(blocks: readonly SparseMatrix[], first: number, step: number): number {
  let order = 0, bits = 0, traces = 0;
  for (const block of blocks) {
    const { rank } = block.ring, size = rank * block.ends.length, ownBits = rank * step * coefficientBits(block) + first * rowSumBits(block);
    if (step > 1 || block.ring.order > 1) traces += (ownBits / 24) * size * (2e-10 * (first + (step + 2) * size) + 2e-9 * ownBits / 10);
    order += size;
    bits += ownBits;
  }
  return traces + 1.2e-7 * order * bits;
}
