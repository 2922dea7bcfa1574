// The state of a machine: a mark on each vertex of the frontier, ties between them, and a small flag.

/** How much a machine remembers. */
export interface Memory {
  /** Marks run from 0 to one less than this. */
  readonly marks: number;
  /** The most ties from one vertex to another. */
  readonly ties: number;
}

const FLAG_BITS = 4;
const WORD_BITS = 31;

const bitsFor = (greatest: number): number => 32 - Math.clz32(greatest);

/** A slot that no vertex holds has the mark 0 and no ties. */
export class Frontier {
  /** Whether the step at hand has earned a factor x. It is no part of the state. */
  scores = false;
  /** The packed state, after `pack`. */
  readonly key: Int32Array;
  /** The flag, the marks, and then for each binary digit of the ties, a set of slots for each slot. */
  private readonly cells: Int32Array;
  private readonly spare: Int32Array;
  private readonly widths: Int32Array;
  private readonly wordOf: Int32Array;
  private readonly shiftOf: Int32Array;
  private readonly digits: number;

  /** With ties, there can be at most 31 slots. */
  constructor(
    readonly slots: number,
    { marks, ties }: Memory,
  ) {
    this.digits = bitsFor(ties);
    const count = 1 + slots + slots * this.digits;
    this.cells = new Int32Array(count);
    this.spare = new Int32Array(count);
    this.widths = new Int32Array(count).fill(slots).fill(bitsFor(marks - 1), 1, 1 + slots);
    this.widths[0] = FLAG_BITS;
    this.wordOf = new Int32Array(count);
    this.shiftOf = new Int32Array(count);
    for (let i = 1; i < count; i++) {
      const used = this.shiftOf[i - 1] + this.widths[i - 1];
      const fits = used + this.widths[i] <= WORD_BITS;
      this.wordOf[i] = this.wordOf[i - 1] + (fits ? 0 : 1);
      this.shiftOf[i] = fits ? used : 0;
    }
    this.key = new Int32Array(this.wordOf[count - 1] + 1);
  }

  /** From 0 to 15. */
  get flag(): number {
    return this.cells[0];
  }

  set flag(value: number) {
    this.cells[0] = value;
  }

  mark(slot: number): number {
    return this.cells[1 + slot];
  }

  setMark(slot: number, mark: number): void {
    this.cells[1 + slot] = mark;
  }

  /** Where there is at most one tie from a vertex to another, the slots that it is tied to, as bits. */
  tied(slot: number): number {
    return this.cells[1 + this.slots + slot];
  }

  setTied(slot: number, slots: number): void {
    this.cells[1 + this.slots + slot] = slots;
  }

  tieCount(from: number, to: number): number {
    let count = 0;
    for (let digit = 0; digit < this.digits; digit++) {
      count |= ((this.cells[this.tiesAt(from, digit)] >> to) & 1) << digit;
    }
    return count;
  }

  setTieCount(from: number, to: number, count: number): void {
    if (count >>> this.digits) throw new RangeError(`${count} ties do not fit a state`);
    for (let digit = 0; digit < this.digits; digit++) {
      const at = this.tiesAt(from, digit);
      this.cells[at] = (this.cells[at] & ~(1 << to)) | (((count >> digit) & 1) << to);
    }
  }

  /** Whether any vertex has a tie, but for the one in the slot `except`. */
  hasTies(except = -1): boolean {
    for (let at = 1 + this.slots; at < this.cells.length; at++) {
      if (this.cells[at] !== 0 && (at - 1) % this.slots !== except) return true;
    }
    return false;
  }

  /** Forgets a vertex, and all ties to it. */
  clear(slot: number): void {
    const { cells } = this;
    for (let at = 1 + slot; at < cells.length; at += this.slots) cells[at] = 0;
    for (let at = 1 + this.slots; at < cells.length; at++) cells[at] &= ~(1 << slot);
  }

  /** What slot i holds moves to destinations[i], which is −1 if it holds no vertex. */
  move(destinations: readonly number[]): void {
    const { cells, spare, slots } = this;
    spare.set(cells);
    cells.fill(0, 1);
    for (let slot = 0; slot < slots; slot++) {
      const destination = destinations[slot];
      if (destination < 0) continue;
      cells[1 + destination] = spare[1 + slot];
      for (let digit = 0; digit < this.digits; digit++) {
        for (let rest = spare[this.tiesAt(slot, digit)]; rest !== 0; rest &= rest - 1) {
          cells[this.tiesAt(destination, digit)] |= 1 << destinations[lowestSlot(rest)];
        }
      }
    }
  }

  pack(): Int32Array {
    const { cells, key, widths, wordOf, shiftOf } = this;
    for (let word = 0; word < key.length; word++) key[word] = 0;
    for (let i = 0; i < cells.length; i++) {
      // Cutting a value short would join states that differ, and miscount in silence.
      if (cells[i] >>> widths[i]) throw new RangeError(`${cells[i]} does not fit a state`);
      key[wordOf[i]] |= cells[i] << shiftOf[i];
    }
    return key;
  }

  unpack(words: Int32Array, start = 0): void {
    const { cells, widths, wordOf, shiftOf } = this;
    for (let i = 0; i < cells.length; i++) {
      cells[i] = (words[start + wordOf[i]] >>> shiftOf[i]) & ~(-1 << widths[i]);
    }
    this.scores = false;
  }

  private tiesAt(slot: number, digit: number): number {
    return 1 + this.slots * (1 + digit) + slot;
  }
}

/** The least slot in a set that is not empty. */
export const lowestSlot = (slots: number): number => 31 - Math.clz32(slots & -slots);
