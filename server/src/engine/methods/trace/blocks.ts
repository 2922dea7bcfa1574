// Splits a transfer matrix by the characters of the rotation, and then into strongly connected blocks.
import { Cyclotomic } from "../../../algebra/cyclotomic";
import { divisors, range } from "../../../algebra/integers";
import {
  cyclicComponents,
  forEachInRow,
  MatrixBuilder,
  principalSubmatrix,
  type SparseMatrix,
} from "../../../algebra/matrix/sparse";

/** Each state is its orbit's leader, rotated `turns` times. Only a leader has a length. */
interface Orbits {
  readonly leaders: readonly number[];
  readonly turns: readonly number[];
  readonly lengths: readonly number[];
}

/**
 * The diagonal blocks that carry all non-zero eigenvalues of a matrix that commutes with `rotation`.
 * A block over Z[ζ] acts where the rotation is ζ, and stands for its conjugates too.
 */
export function blocksOf(
  matrix: SparseMatrix,
  rotation: readonly number[],
  rows: number,
): SparseMatrix[] {
  const isStill = rotation.every((image, state) => image === state);
  const orbits = orbitsOf(rotation);
  const parts = isStill
    ? [matrix]
    : divisors(rows).map((order) => forCharacter(matrix, orbits, order));
  return parts.flatMap((part) =>
    cyclicComponents(part).map((states) => principalSubmatrix(part, states)),
  );
}

function orbitsOf(rotation: readonly number[]): Orbits {
  const leaders = rotation.map(() => -1);
  const turns = rotation.map(() => 0);
  const lengths = rotation.map(() => 0);
  rotation.forEach((_, leader) => {
    for (let state = leader; leaders[state] < 0; state = rotation[state]) {
      leaders[state] = leader;
      turns[state] = lengths[leader]++;
    }
  });
  return { leaders, turns, lengths };
}

/** An orbit has a vector on which the rotation acts as ζ just when ζ^length = 1. */
function forCharacter(
  matrix: SparseMatrix,
  { leaders, turns, lengths }: Orbits,
  order: number,
): SparseMatrix {
  const ring = new Cyclotomic(order);
  const builder = new MatrixBuilder(ring);
  const kept = range(lengths.length).filter(
    (state) => lengths[state] > 0 && lengths[state] % order === 0,
  );
  const position = new Map(kept.map((leader, i) => [leader, i]));
  leaders.forEach((leader, to) => {
    const row = position.get(leader);
    if (row === undefined) return;
    forEachInRow(matrix, to, (from, entry) => {
      const column = position.get(from);
      if (column !== undefined) builder.add(row, column, ring.rotated(entry, turns[to] % order));
    });
  });
  return builder.build(kept.length);
}
