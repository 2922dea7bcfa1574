// One exact step x ↦ B·x + c·start, as rows whose weights are small enough for the kernel.
import { bitsOf } from "../integers";
import { delayLinesOf, type DelayLines } from "../matrix/delay-lines";
import { rowStart, type SparseMatrix } from "../matrix/sparse";
import { height, unpack } from "../polynomial";
import { MOST_WEIGHT } from "./kernel";
import { RowList } from "./row-list";

/** The kernel takes only small weights, so long ones are cut into signed digits of this many bits. */
export const DIGIT_BITS = 20;
const DIGIT_BASE = 2 ** DIGIT_BITS;

export interface LinearMap {
  /** Square, over the integers. */
  readonly matrix: SparseMatrix;
  /** Row r gains start[⌊r / rank⌋] times coordinate r mod rank of the step's coefficient. */
  readonly start: readonly bigint[];
  readonly rank: number;
  /** Rows that are multiplied by x at each step, and feed nothing. */
  readonly ends: readonly (readonly bigint[])[];
}

/** Numbers as `places` signed digits each, the lowest first. */
interface Digits {
  readonly places: number;
  readonly digits: Int32Array;
}

function digitsOf(values: readonly bigint[]): Digits {
  const places = Math.ceil((bitsOf(height(values)) + 1) / DIGIT_BITS);
  const digits = new Int32Array(values.length * places);
  values.forEach((value, i) => {
    if (places === 1) digits[i] = Number(value);
    else if (value !== 0n) digits.set(unpack(value, DIGIT_BITS, places).map(Number), i * places);
  });
  return { places, digits };
}

/**
 * Its registers hold x in delay lines, then a gap and a reading for each end, then the coefficient times each
 * power of the digits' base. A row with long weights becomes a Horner's rule on their digits.
 */
export class LimbProgram {
  readonly rows = new RowList();
  readonly lines: DelayLines;
  readonly startPlaces: number;
  readonly registers: number;
  /** The most that the sizes of one row's weights add up to. */
  greatestWeight = 1;
  // The row being written.
  private target = 0;
  private weight = 0;

  constructor(private readonly map: LinearMap) {
    const { matrix, ends } = map;
    const entries = digitsOf(matrix.entries.flat());
    const start = digitsOf(map.start);
    const readers = ends.map(digitsOf);
    this.lines = delayLinesOf(matrix, (row) => map.start[Math.floor(row / map.rank)] !== 0n);
    this.startPlaces = start.places;
    this.registers = this.coefficientRegister(map.rank, 0);
    for (const row of this.lines.summed) this.writeRow(row, entries, start);
    readers.forEach((end, i) => this.writeEnd(this.readingRegister(i), end));
  }

  coefficientRegister(coordinate: number, place: number): number {
    return this.readingRegister(this.map.ends.length) + coordinate * this.startPlaces + place;
  }

  readingRegister(end: number): number {
    return this.lines.length + 2 * end + 1;
  }

  private writeRow(row: number, { places, digits }: Digits, start: Digits): void {
    const { matrix, rank } = this.map;
    const { cells } = matrix;
    const firstCell = rowStart(matrix, row);
    const end = matrix.ends[row];
    this.target = this.lines.places[row];
    for (let place = places - 1; place >= 0; place--) {
      this.shiftUp();
      for (let cell = firstCell; cell < end; cell++) {
        this.addTerm(
          this.lines.places[cells[2 * cell]],
          digits[cells[2 * cell + 1] * places + place],
        );
      }
    }
    const firstDigit = Math.floor(row / rank) * start.places;
    for (let place = 0; place < start.places; place++) {
      this.addTerm(this.coefficientRegister(row % rank, place), start.digits[firstDigit + place]);
    }
    this.endRow();
  }

  private writeEnd(target: number, { places, digits }: Digits): void {
    const size = this.map.matrix.ends.length;
    this.target = target;
    for (let place = places - 1; place >= 0; place--) {
      this.shiftUp();
      for (let column = 0; column < size; column++) {
        this.addTerm(this.lines.places[column], digits[column * places + place]);
      }
    }
    this.endRow();
  }

  /** Multiplies the target's sum so far by the digits' base, which is no work while that is still 0. */
  private shiftUp(): void {
    if (this.weight > 0) this.carryOn(DIGIT_BASE);
  }

  private addTerm(register: number, weight: number): void {
    if (weight === 0) return;
    const size = Math.abs(weight);
    if (this.weight + size > MOST_WEIGHT) this.carryOn(1);
    if (weight === 1) this.rows.addPlain(register);
    else this.rows.addWeighted(register, weight);
    this.weight += size;
  }

  /** Ends a row, and begins the next from a multiple of its result. That lies in the gap before the target. */
  private carryOn(factor: number): void {
    this.endRow();
    this.addTerm(this.target - 1, factor);
  }

  private endRow(): void {
    this.rows.endRow(this.target);
    this.greatestWeight = Math.max(this.greatestWeight, this.weight);
    this.weight = 0;
  }
}
