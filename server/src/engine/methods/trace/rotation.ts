// The check that lets a matrix be split by a rotation.
import { range } from "../../../algebra/integers";
import type { Entries } from "../../automata/weighing";

/** Whether the rotation brings every state back after `rows` turns, and takes each entry to an equal one. */
export function isSymmetry(
  rotation: readonly number[],
  rows: number,
  { from, to, values }: Entries<bigint>,
): boolean {
  const size = rotation.length;
  if (rotation.every((image, state) => image === state)) return true;
  const comesBack = (state: number): boolean =>
    range(rows).reduce((at) => rotation[at], state) === state;
  if (!range(size).every(comesBack)) return false;
  const byPlace = new Map(values.map((value, k) => [from[k] * size + to[k], value]));
  return values.every(
    (value, k) => (byPlace.get(rotation[from[k]] * size + rotation[to[k]]) ?? 0n) === value,
  );
}
