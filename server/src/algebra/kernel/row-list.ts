// Writes the rows of a sparse matrix in the form that the kernel runs through.
import { IntList } from "../int-list";
import { ROW_HEAD } from "./kernel";

/** Each row sets one place of a vector to a sum of places of another, each with a weight or with none. */
export class RowList {
  /** As `Kernel` describes them, but with places where it has their offsets in bytes. */
  private readonly words = new IntList();
  // The row being written.
  private readonly plain = new IntList();
  private readonly weighted = new IntList();

  addPlain(place: number): void {
    this.plain.push(place);
  }

  addWeighted(place: number, weight: number): void {
    this.weighted.push(place);
    this.weighted.push(weight);
  }

  /** Sends the sum of the terms since the last row to this place. */
  endRow(target: number): void {
    const { words, plain, weighted } = this;
    words.push(target);
    words.push(plain.length);
    words.push(weighted.length);
    for (const list of [plain, weighted]) {
      for (let i = 0; i < list.length; i++) words.push(list.items[i]);
      list.length = 0;
    }
  }

  /** For vectors that have `width` doubles at each place. */
  forWidth(width: number): Int32Array {
    const words = this.words.toArray();
    const placeBytes = 8 * width;
    for (let at = 0; at < words.length;) {
      const endOfPlain = at + ROW_HEAD + words[at + 1];
      const endOfRow = endOfPlain + words[at + 2];
      words[at] *= placeBytes;
      for (at += ROW_HEAD; at < endOfPlain; at++) words[at] *= placeBytes;
      for (; at < endOfRow; at += 2) words[at] *= placeBytes;
    }
    return words;
  }
}
