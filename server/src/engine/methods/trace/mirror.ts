import { forEachInRow, MatrixBuilder, type SparseMatrix } from "../../../algebra/matrix/sparse";
import type { MarkTransfer } from "./rule";

/** A part of a matrix whose traces count `times` times. */
export interface Share {
  readonly matrix: SparseMatrix;
  readonly times: bigint;
}

/**
 * With symmetric jumps, reading a state backwards and swapping marked with unmarked turns the matrix into its
 * transpose. The states with k marks then have the same traces as those with k blanks, and only half need solving.
 * The symmetry is checked entry by entry, never assumed.
 */
export function mirrorShares({ matrix, marks, sweep: { width } }: MarkTransfer): Share[] {
  const whole = [{ matrix, times: 1n }];
  const size = marks.length;
  const indices = new Map(marks.map((set, state) => [set, state]));
  const bits = marks.map((set) => [...set.toString(2).padStart(width, "0")]);
  const counts = bits.map((own) => own.filter((bit) => bit === "1").length);
  const mirror = bits.map((own) =>
    indices.get(2 ** width - 1 - parseInt(own.toReversed().join(""), 2)),
  );
  const entries = new Map<number, bigint>();
  for (let to = 0; to < size; to++)
    forEachInRow(matrix, to, (from, [weight]) => entries.set(to * size + from, weight));
  const halves = [1n, 2n].map((times) => ({ times, builder: new MatrixBuilder(matrix.ring) }));
  for (const [at, weight] of entries) {
    const to = Math.floor(at / size);
    const from = at % size;
    const [mirroredTo, mirroredFrom] = [mirror[to], mirror[from]];
    if (counts[to] !== counts[from] || mirroredTo === undefined || mirroredFrom === undefined)
      return whole;
    if (entries.get(mirroredFrom * size + mirroredTo) !== weight) return whole;
    if (2 * counts[to] <= width)
      halves[2 * counts[to] < width ? 1 : 0].builder.add(to, from, [weight]);
  }
  return halves.map(({ times, builder }) => ({ times, matrix: builder.build(size) }));
}
