// With symmetric jumps, reading a state backwards and swapping marked with unmarked turns the matrix
// into its transpose. The states with k marks then have the same traces as those with k blanks, and
// only half need solving. The symmetry is checked entry by entry, never assumed.
import { forEachInRow, MatrixBuilder, type SparseMatrix } from "../../../algebra/matrix/sparse";

/** A part of a matrix whose traces count `times` times. */
export interface Share {
  readonly matrix: SparseMatrix;
  readonly times: bigint;
}

/** `marks` has each state's marked vertices, as `width` bits, of which there are at most 30. */
export function mirrorShares(
  matrix: SparseMatrix,
  rotation: readonly number[],
  marks: readonly number[],
  width: number,
): Share[] {
  const whole = [{ matrix, times: 1n }];
  const size = marks.length;
  const indices = new Map(marks.map((set, state) => [set, state]));
  const mirror = marks.map((set) => indices.get(mirrored(set, width)) ?? -1);
  if (indices.size < size || mirror.includes(-1)) return whole;
  const counts = marks.map(countOfBits);
  // Transposing turns the twist round, so the mirror must turn it back.
  if (rotation.some((image, state) => rotation[mirror[image]] !== mirror[state])) return whole;
  if (rotation.some((image, state) => counts[image] !== counts[state])) return whole;
  const entries = new Map<number, bigint>();
  for (let to = 0; to < size; to++) {
    forEachInRow(matrix, to, (from, [weight]) => entries.set(to * size + from, weight));
  }
  const middle = new MatrixBuilder(matrix.ring);
  const lowerHalf = new MatrixBuilder(matrix.ring);
  for (const [at, weight] of entries) {
    const to = Math.floor(at / size);
    const from = at % size;
    if (counts[to] !== counts[from]) return whole;
    if (entries.get(mirror[from] * size + mirror[to]) !== weight) return whole;
    if (2 * counts[to] === width) middle.add(to, from, [weight]);
    if (2 * counts[to] < width) lowerHalf.add(to, from, [weight]);
  }
  return [
    { matrix: middle.build(size), times: 1n },
    { matrix: lowerHalf.build(size), times: 2n },
  ];
}

function mirrored(set: number, width: number): number {
  let image = 0;
  for (let i = 0; i < width; i++) image = 2 * image + 1 - ((set >> i) & 1);
  return image;
}

function countOfBits(set: number): number {
  let count = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) count++;
  return count;
}
