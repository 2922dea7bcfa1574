// The check that lets a matrix be split by a rotation.
import type { Entries } from "../../automata/weighing";

/** Whether the rotation permutes the states, and takes each entry to an equal one. */
export function isSymmetry(
  rotation: readonly number[],
  { from, to, values }: Entries<bigint>,
): boolean {
  const size = rotation.length;
  if (rotation.every((image, state) => image === state)) return true;
  if (new Set([...rotation, -1]).size <= size) return false;
  const byPlace = new Map(values.map((value, k) => [from[k] * size + to[k], value]));
  return values.every(
    (value, k) => (byPlace.get(rotation[from[k]] * size + rotation[to[k]]) ?? 0n) === value,
  );
}
