// A model's matrix, with what the view says about its states.
import { range } from "../../algebra/integers";
import type { SparseMatrix } from "../../algebra/matrix/sparse";
import type { QuantityName } from "../../language/quantities";
import type { Line } from "../graph/cylinder";
import type { Graphs } from "../graph/graphs";
import type { Monitor } from "../methods/counter";
import { subjectOf } from "../methods/counters";
import { sparseMatrixOf } from "../methods/integer-matrix";
import { modelOf, systemOf } from "../methods/model";
import { integerValuation } from "../methods/subject";
import type { StateDescription } from "./shapes";

export interface Transfer {
  readonly sweep: { readonly width: number; readonly rows: number };
  readonly lines: readonly Line[];
  readonly matrix: SparseMatrix;
  readonly legend: string;
  describe(state: number): StateDescription;
  readonly reading:
    | { readonly kind: "trace"; readonly rotation: ArrayLike<number> }
    | { readonly kind: "walk"; readonly start: number[]; readonly ends: Map<number, number[][]> };
}

export function transferOf(
  graphs: Graphs,
  quantity: QuantityName,
  monitor: Monitor,
): Transfer | undefined {
  const subject = subjectOf(quantity, graphs);
  if (!subject) return undefined;
  const model = modelOf(graphs, subject, monitor);
  const { size, entries, reading } = systemOf(model, integerValuation(graphs, subject));
  const { frontier } = model.sweep;
  const { marks } = subject.definition;
  return {
    sweep: { width: frontier.length, rows: model.reduction.cylinder.rows },
    lines: model.reduction.lines,
    matrix: sparseMatrixOf(entries, size),
    legend: (typeof marks === "function" ? marks(1) : marks?.[1]) ?? "",
    describe: (state) => ({
      vertices: frontier.map(({ slot }) => ({
        kind: model.stateAt(state).mark(slot) ? "full" : "empty",
      })),
      cycles: 0,
    }),
    reading:
      reading.kind === "trace"
        ? reading
        : {
            kind: "walk",
            start: reading.start.map(Number),
            ends: new Map(
              range(reading.ends.length).map((i) => [
                model.twists[i],
                [reading.ends[i].map(Number)],
              ]),
            ),
          },
  };
}
