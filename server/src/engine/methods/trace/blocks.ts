import { Cyclotomic } from "../../../algebra/cyclotomic";
import { divisors, range } from "../../../algebra/integers";
import {
  cyclicComponents,
  forEachInRow,
  MatrixBuilder,
  principalSubmatrix,
  type SparseMatrix,
} from "../../../algebra/matrix/sparse";

/**
 * The diagonal blocks that carry all non-zero eigenvalues of a matrix that commutes with `rotation`.
 * A block over Z[ζ] acts where the rotation is ζ, and stands for its conjugates too.
 */
export function blocksOf(
  matrix: SparseMatrix,
  rotation: readonly number[],
  rows: number,
): SparseMatrix[] {
  const parts = rotation.every((image, state) => image === state)
    ? [matrix]
    : byCharacter(matrix, rotation, rows);
  return parts.flatMap((part) =>
    cyclicComponents(part).map((states) => principalSubmatrix(part, states)),
  );
}

function byCharacter(
  matrix: SparseMatrix,
  rotation: readonly number[],
  rows: number,
): SparseMatrix[] {
  // Each state is its orbit's leader, rotated `turns` times.
  const leaders = rotation.map(() => -1);
  const turns = rotation.map(() => 0);
  const lengths = rotation.map(() => 0);
  rotation.forEach((_, leader) => {
    for (let state = leader; leaders[state] < 0; state = rotation[state])
      [leaders[state], turns[state]] = [leader, lengths[leader]++];
  });
  return divisors(rows).map((order) => {
    const ring = new Cyclotomic(order);
    const builder = new MatrixBuilder(ring);
    // An orbit has a vector on which the rotation acts as ζ just when ζ^length = 1.
    const kept = range(rotation.length).filter(
      (state) => lengths[state] > 0 && lengths[state] % order === 0,
    );
    const position = new Map(kept.map((leader, i) => [leader, i]));
    leaders.forEach((leader, to) => {
      const i = position.get(leader);
      forEachInRow(matrix, to, (from, entry) => {
        const j = position.get(from);
        if (i !== undefined && j !== undefined)
          builder.add(i, j, ring.rotated(entry, turns[to] % order));
      });
    });
    return builder.build(kept.length);
  });
}
