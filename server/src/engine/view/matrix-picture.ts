import { range } from "../../algebra/integers";
import { characteristicFactors } from "../../algebra/matrix/characteristic";
import { forEachInRow, principalSubmatrix } from "../../algebra/matrix/sparse";
import { product } from "../../algebra/polynomial";
import { overPower, rationalText } from "../../algebra/rational";
import type { QuantityName } from "../../language/quantities";
import { firstIndex } from "../../language/spec";
import type { Monitor } from "../methods/counter";
import { transferOf, type Transfer } from "./transfer";
import type { StateDescription } from "./shapes";
import type { Graphs } from "../graph/graphs";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import { SUMMARY_LENGTH } from "../results/recurrence";
import { collectCells, stateLabel, stepPicture } from "./entries";
import { laplacianPicture } from "./laplacian";
import { paperEntry, paperPicture } from "./paper";
import type { EntryPicture, MatrixBlock, MatrixPicture, MatrixVariant, Reading } from "./shapes";

export interface MatrixQuery {
  readonly graphs: Graphs;
  readonly quantity: QuantityName;
  readonly variant: MatrixVariant;
  /** The member whose matrix is shown, where the count is a determinant. */
  readonly n: number;
  /** Larger matrices are refused. */
  readonly mostStates?: number;
}

const LARGEST_BLOCK_WITH_POLYNOMIAL = 1000;

const marksIn = ({ vertices }: StateDescription): number =>
  vertices.filter(({ kind }) => kind === "full").length;

/** The transfer matrix, and its states in the order shown: a permanent's by their number of marks. */
function arranged(
  { graphs, quantity, mostStates }: MatrixQuery,
  monitor: Monitor,
): { transfer: Transfer; order: number[]; reading: Reading } | undefined {
  const transfer = transferOf(graphs, quantity, monitor);
  if (!transfer) return undefined;
  const order = range(transfer.matrix.ends.length);
  const closing = { firstN: Number(firstIndex(graphs.size)), lines: transfer.lines };
  checkLimit(
    "The number of states to draw is",
    order.length,
    mostStates ?? ENGINE_LIMITS.drawnStates,
  );
  if (transfer.reading.kind === "walk") {
    const { start, ends } = transfer.reading;
    return {
      transfer,
      order,
      reading: {
        kind: "walk",
        closing,
        start,
        ends: Object.fromEntries(ends),
        weights: [],
      },
    };
  }
  const marks = order.map((state) => marksIn(transfer.describe(state)));
  const { rotation } = transfer.reading;
  const position = inverse(order.sort((a, b) => marks[a] - marks[b] || a - b));
  return {
    transfer,
    order,
    reading: { kind: "trace", closing, rotation: order.map((state) => position[rotation[state]]) },
  };
}

function inverse(order: readonly number[]): Int32Array {
  const position = new Int32Array(order.length);
  order.forEach((state, i) => (position[state] = i));
  return position;
}

/** How many factors `unit` an entry holds: one for each vertex of the column, or for paths one for each arc. */
function unitsIn(transfer: Transfer, from: StateDescription, to: StateDescription): number {
  const { rows, width } = transfer.sweep;
  const ends = ({ vertices }: StateDescription): number =>
    vertices
      .slice(0, width)
      .reduce((sum, { kind }) => sum + (kind === "full" ? 2 : kind === "empty" ? 0 : 1), 0);
  return transfer.reading.kind === "trace" ? rows : rows + (ends(to) - ends(from)) / 2;
}

export function matrixPicture(query: MatrixQuery, monitor: Monitor): MatrixPicture {
  const { graphs, quantity, variant, n } = query;
  const { unit } = graphs;
  const isPermanent = quantity === "permanent";
  if (variant === "paper") return paperPicture(graphs, quantity, query.mostStates);
  const found = arranged(query, monitor);
  if (!found)
    return laplacianPicture(graphs, quantity === "eulerian-circuits", n, query.mostStates);
  const { transfer, order, reading } = found;
  const position = inverse(order);
  const states = order.map((state) => transfer.describe(state));
  const cells = collectCells((add) =>
    order.forEach((state, row) =>
      forEachInRow(transfer.matrix, state, (from, [weight]) => {
        add(
          row,
          position[from],
          overPower(
            weight,
            unit,
            unit === 1n ? 0n : BigInt(unitsIn(transfer, states[position[from]], states[row])),
          ),
        );
      }),
    ),
  );
  return {
    ...cells,
    labels: states.map((state) =>
      stateLabel(state, transfer.sweep, graphs.undirected && quantity === "hamiltonian-cycles"),
    ),
    blocks: isPermanent ? blocksByMarks(transfer, order, states.map(marksIn), unit) : [],
    reading,
    rows: transfer.sweep.rows,
    legend: transfer.legend,
  };
}

function blocksByMarks(
  { matrix, sweep }: Transfer,
  order: readonly number[],
  marks: readonly number[],
  unit: bigint,
): MatrixBlock[] {
  return range(sweep.width + 1).map((k) => {
    const start = marks.indexOf(k);
    const size = marks.lastIndexOf(k) + 1 - start;
    if (size > LARGEST_BLOCK_WITH_POLYNOMIAL) return { start, size };
    const polynomial = product(
      characteristicFactors(principalSubmatrix(matrix, order.slice(start, start + size))).map(
        (factor) => factor.flat(),
      ),
    );
    const coefficient = (j: number): string =>
      rationalText(overPower(polynomial[j] ?? 0n, unit, BigInt(j * sweep.rows)));
    return { start, size, polynomial: range(Math.min(size, SUMMARY_LENGTH) + 1).map(coefficient) };
  });
}

/** The step that an entry stands for. A Laplacian's entries stand for none. */
export function entryPicture(
  query: MatrixQuery,
  row: number,
  column: number,
  monitor: Monitor,
): EntryPicture | undefined {
  if (query.variant === "paper") return paperEntry(query.graphs, row, column);
  const found = arranged(query, monitor);
  const from = found?.order[column];
  const to = found?.order[row];
  if (!found || from === undefined || to === undefined) return undefined;
  const { transfer } = found;
  const { unit, undirected } = query.graphs;
  const isCover = query.quantity === "permanent" || query.quantity.startsWith("cycles");
  return stepPicture(transfer, from, to, {
    unit,
    units: unitsIn(transfer, transfer.describe(from), transfer.describe(to)),
    undirected: undirected && !isCover,
  });
}
