// The paper's own objects for constant jumps, shifted so that the least is 0 and the greatest s̄.
// A class X = (L, R) has the index L·2^s̄ + R. Bit i of L is the indegree of vertex i, and bit j of R the outdegree
// of vertex n − s̄ + j, so that both read as in the paper's appendix.
import { range } from "../../algebra/integers";
import { LimitError } from "../../algebra/limit-error";
import { forEachInRow } from "../../algebra/matrix/sparse";
import { overPower, rational, rationalText } from "../../algebra/rational";
import type { QuantityName } from "../../language/quantities";
import { UNWATCHED } from "../methods/counter";
import { transferOf, type Transfer } from "./transfer";
import type { CylinderArc } from "../graph/cylinder";
import { spreadOf, type Graphs } from "../graph/graphs";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import { collectCells, stepPicture } from "./entries";
import type { EntryPicture, MatrixPicture } from "./shapes";

const MOST_REACH = 7n;

export function hasPaperMatrix(graphs: Graphs, quantity: QuantityName): boolean {
  const reach = spreadOf(graphs) / graphs.size.slope;
  return (
    quantity === "permanent" &&
    graphs.arcs.every(({ slope }) => slope === 0n) &&
    reach >= 1n &&
    reach <= MOST_REACH
  );
}

function smallMatrix(graphs: Graphs): {
  transfer: Transfer;
  steps: Pick<CylinderArc, "column" | "weight">[];
} {
  const { arcs } = graphs;
  const steps = arcs.map(({ offset, weight }) => ({
    column: Number(offset - arcs[0].offset),
    weight,
  }));
  return { transfer: transferOf(graphs, "permanent", UNWATCHED) as Transfer, steps };
}

/** For each set of heads that get an arc and each set of tails that give one, the total weight. */
function partialCovers(
  heads: number,
  steps: readonly Pick<CylinderArc, "column" | "weight">[],
  optional: number,
  tailOf: (head: number, column: number) => number,
): Map<number, bigint>[] {
  let covers = [new Map([[0, 1n]])];
  for (let head = 0; head < heads; head++) {
    const served = covers.map((byTails) => {
      const next = new Map<number, bigint>();
      for (const [tails, ways] of byTails) {
        for (const { column, weight } of steps) {
          const tail = tailOf(head, column);
          const more = tails | (1 << tail);
          if (tail >= 0 && more !== tails) next.set(more, (next.get(more) ?? 0n) + ways * weight);
        }
      }
      return next;
    });
    covers = head < optional ? [...covers, ...served] : served;
  }
  return covers;
}

export function paperPicture(
  graphs: Graphs,
  quantity: QuantityName,
  mostStates: number = ENGINE_LIMITS.drawnStates,
): MatrixPicture {
  if (!hasPaperMatrix(graphs, quantity))
    throw new LimitError(
      `The paper's full matrix is drawn for permanents with constant jumps that span 1 to ${MOST_REACH}.`,
    );
  const { transfer, steps } = smallMatrix(graphs);
  const reach = transfer.sweep.width;
  const count = 2 ** reach;
  const all = count - 1;
  const { unit } = graphs;
  checkLimit("The number of states to draw is", count * count, mostStates);
  const classes = range(count * count).map((index) => [Math.floor(index / count), index % count]);
  const bits = (set: number): string => set.toString(2).padStart(reach, "0");
  const ones = (set: number): number => bits(set).split("1").length - 1;
  const lattice = partialCovers(2 * reach, steps, reach, (head, column) => head - column);
  const hooks = partialCovers(reach, steps, reach, (head, column) =>
    column > head ? head - column + reach : -1,
  );
  const exact = (weight: bigint | undefined, arcs: number): string =>
    rationalText(overPower(weight ?? 0n, unit, BigInt(arcs)));
  const cells = collectCells((add) =>
    classes.forEach(([left, right], row) =>
      forEachInRow(transfer.matrix, right, (from, [weight]) =>
        add(row, left * count + from, rational(weight, unit)),
      ),
    ),
  );
  return {
    ...cells,
    labels: classes.map(([left, right]) => `${bits(left)}|${bits(right)}`),
    blocks: range(count).map((left) => ({ start: left * count, size: count })),
    reading: {
      kind: "paper",
      reach,
      beta: classes.map(([left, right]) =>
        exact(hooks[all ^ left].get(all ^ right), reach - ones(left)),
      ),
      initial: classes.map(([left, right]) =>
        exact(lattice[left].get(right * count + all), reach + ones(left)),
      ),
    },
    rows: 1,
    legend: transfer.legend,
  };
}

export function paperEntry(graphs: Graphs, row: number, column: number): EntryPicture {
  const { transfer } = smallMatrix(graphs);
  const count = 2 ** transfer.sweep.width;
  const step = stepPicture(transfer, column % count, row % count, {
    unit: graphs.unit,
    units: 1,
    undirected: false,
  });
  // A step never changes L.
  return Math.floor(row / count) === Math.floor(column / count) ? step : { ...step, routes: [] };
}
