// Numbers lists of 32-bit integers in the order in which they first come, with no object for each.
import { IntList } from "../../algebra/int-list";

export class KeyTable {
  size = 0;
  readonly words = new IntList();
  private readonly ends = new IntList();
  /** Open addressing: 1 more than a key's number, or 0. At most half are in use. */
  private buckets = new Int32Array(16);

  /** Where a key starts in `words`. The next key's start is its end. */
  startOf(index: number): number {
    return index === 0 ? 0 : this.ends.items[index - 1];
  }

  keyAt(index: number): Int32Array {
    return this.words.items.subarray(this.startOf(index), this.startOf(index + 1));
  }

  /** The number of the key made of the first `length` words, or −1. */
  find(key: Int32Array, length = key.length): number {
    return this.buckets[this.bucketOf(key, 0, length)] - 1;
  }

  /** The same, but a new key gets the next number. */
  add(key: Int32Array, length = key.length): number {
    const bucket = this.bucketOf(key, 0, length);
    if (this.buckets[bucket] > 0) return this.buckets[bucket] - 1;
    for (let i = 0; i < length; i++) this.words.push(key[i]);
    this.ends.push(this.words.length);
    this.buckets[bucket] = ++this.size;
    if (2 * this.size > this.buckets.length) this.spread();
    return this.size - 1;
  }

  /** The bucket that holds the key, or the empty one where it belongs. */
  private bucketOf(key: Int32Array, start: number, length: number): number {
    const { buckets } = this;
    const words = this.words.items;
    const mask = buckets.length - 1;
    let hash = length;
    for (let i = 0; i < length; i++) hash = mixed(hash + key[start + i]);
    for (let bucket = hash & mask; ; bucket = (bucket + 1) & mask) {
      if (buckets[bucket] === 0) return bucket;
      const own = this.startOf(buckets[bucket] - 1);
      if (this.startOf(buckets[bucket]) - own !== length) continue;
      let same = 0;
      while (same < length && words[own + same] === key[start + same]) same++;
      if (same === length) return bucket;
    }
  }

  private spread(): void {
    this.buckets = new Int32Array((this.size < 2 ** 16 ? 4 : 2) * this.buckets.length);
    for (let index = 0; index < this.size; index++) {
      const start = this.startOf(index);
      const length = this.startOf(index + 1) - start;
      this.buckets[this.bucketOf(this.words.items, start, length)] = index + 1;
    }
  }
}

/** Scrambles 32 bits. */
export function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x2c1b3c6d);
  const twice = Math.imul(once ^ (once >>> 13), 0x297a2d39);
  return twice ^ (twice >>> 16);
}
