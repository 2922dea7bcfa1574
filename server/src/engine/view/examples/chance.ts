// Random choices from a source of numbers in [0, 1).
import { sum } from "../../../algebra/integers";

export type Random = () => number;

export const anyOf = <T>(items: readonly T[], random: Random): T =>
  items[Math.floor(random() * items.length)];

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** An index with a chance in proportion to its count. The counts are ≥ 0, and not all 0. */
export function indexByCounts(counts: readonly bigint[], random: Random): number {
  let left = (sum(counts) * BigInt(Math.floor(random() * 2 ** 53))) >> 53n;
  return counts.findIndex((count) => {
    left -= count;
    return left < 0n;
  });
}
