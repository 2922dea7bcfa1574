import { bitsOf, maximum, range } from "../../../algebra/integers";
import { characteristicFactors } from "../../../algebra/matrix/characteristic";
import { rowSumBits } from "../../../algebra/matrix/sparse";
import { traceFraction } from "../../../algebra/matrix/traces";
import { timesGeometric } from "../../../algebra/series/subsequence";
import { termwisePower } from "../copies";
import { sweepCharge, type BlockSolver, type Counter, type Monitor } from "../counter";
import type { Reduction } from "../../graph/cylinder";
import { checkLimit, ENGINE_LIMITS } from "../../engine-limits";
import { crossColumn } from "../machine";
import { blocksOf } from "./blocks";
import { assemblyCost, blockCost } from "./costs";
import { mirrorShares } from "./mirror";
import { markMachine, markTransfer, type MarkRule } from "./rule";

// In seconds. Less work is over before another thread has started.
const WORTH_SHARING = 0.1;

const oneByOne: BlockSolver = (blocks, onSteps) => {
  const steps = blocks.map(() => 0);
  return blocks.map((block, i) =>
    characteristicFactors(block, () => void (++steps[i] % 64 === 0 && onSteps(steps))),
  );
};

/** Closing the cylinder after L columns with twist τ counts trace(rotation^−τ · A^L). */
export function markCounter(rule: MarkRule): Counter {
  return {
    shifts: rule.reach === "tails",
    transfer: ({ cylinder }) => markTransfer(rule, cylinder),
    solve: (reduction, monitor) => solveByTraces(rule, reduction, monitor),
    direct(column, copies, spend) {
      const count =
        crossColumn(markMachine(rule, column), 0, sweepCharge(spend, 1)).at(0)?.[1] ?? 0n;
      spend((Number(copies) * (bitsOf(count) - 1)) / 4 || 0);
      return count ** copies;
    },
  };
}

function solveByTraces(
  rule: MarkRule,
  { cylinder, lines }: Reduction,
  monitor: Monitor,
): ReturnType<Counter["solve"]> {
  const transfer = markTransfer(rule, cylinder);
  const { matrix, reading, sweep } = transfer;
  const { rows } = cylinder;
  const shares = mirrorShares(transfer)
    .flatMap((share) =>
      blocksOf(share.matrix, reading.rotation, rows).map((block) => ({
        block,
        times: share.times,
      })),
    )
    .map((share) => ({ ...share, cost: blockCost(share.block) }))
    .sort((a, b) => b.cost.seconds - a.cost.seconds);
  const blocks = shares.map(({ block }) => block);
  const sizes = shares.flatMap(({ block, times }) =>
    range(Number(times)).map(() => block.ends.length),
  );
  checkLimit("The size of the largest block is", maximum(sizes), ENGINE_LIMITS.blockSize);
  const costs = shares.map(({ cost }) => cost);
  const total = costs.reduce((sum, { seconds }) => sum + seconds, 0);
  const assembly = lines.reduce(
    (sum, { columns }) => sum + assemblyCost(blocks, columns.first, columns.step),
    0,
  );
  monitor.expect(total + assembly);
  const solveBlocks = (total > WORTH_SHARING && monitor.solveInParallel) || oneByOne;
  const spectrum = solveBlocks(blocks, (steps) => {
    monitor.progress(
      costs.reduce(
        (done, cost, i) => done + cost.seconds * Math.tanh((2 * steps[i]) / cost.steps),
        0,
      ) /
        (total + assembly),
    );
  }).flatMap((factors, i) => {
    const { block, times } = shares[i];
    const rootBits = rowSumBits(block);
    return factors.map((roots) => ({ ring: block.ring, roots, rootBits, times }));
  });
  const parts = lines.map(({ columns, twist, copies }) => {
    const turns = { first: rows - twist.first, step: rows - twist.step };
    const traces = spectrum.map(({ ring, roots, rootBits, times }) =>
      timesGeometric(traceFraction(ring, roots, rootBits, columns, turns), times, 1n),
    );
    return termwisePower(traces, copies, monitor);
  });
  return {
    parts,
    method: { kind: "trace", width: sweep.width, rows, states: matrix.ends.length, blocks: sizes },
  };
}
