// Exact steps x ↦ B·x + c·start on vectors of long integers, which the kernel holds as limbs.
import { bitsOf } from "../integers";
import { delayLinesOf, SlidingVector, type DelayLines } from "../matrix/delay-lines";
import { rowStart, type SparseMatrix } from "../matrix/sparse";
import { height, unpack } from "../polynomial";
import { arenas } from "./arena";
import { LIMB_GROUP, limbBitsFor, MOST_WEIGHT } from "./kernel";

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

/**
 * The vector x, which starts at zero. Its registers hold x in delay lines, then a gap and a reading for each end,
 * then the coefficient times each power of the digits' base. Making one ends any other use of the matrix arena.
 */
export class LimbMachine {
  /** The room for each number. */
  readonly bits: number;
  private readonly arena = arenas.matrices;
  private readonly limbs: number;
  private readonly limbBits: number;
  private readonly program: Program;
  private readonly instructions: number;
  private readonly terms: number;
  private readonly registers: SlidingVector;

  /** `bits` is the least room for each number. */
  constructor(map: LinearMap, bits: number) {
    const { arena } = this;
    this.program = new Program(map);
    this.limbBits = limbBitsFor(this.program.greatestWeight);
    this.limbs = LIMB_GROUP * Math.ceil(bits / (LIMB_GROUP * this.limbBits));
    this.bits = this.limbs * this.limbBits;
    arena.clear();
    this.instructions = arena.storeIntegers(this.program.instructions);
    this.terms = arena.storeIntegers(this.program.terms());
    this.registers = new SlidingVector(arena, this.program.registers, this.limbs);
  }

  /** False if a number outgrew its room, after which the machine is of no use. */
  step(coefficient: readonly bigint[]): boolean {
    const { arena, limbs, limbBits, program } = this;
    const base = 2 ** limbBits;
    for (const [coordinate, value] of coefficient.entries()) {
      for (let place = 0; place < program.startPlaces; place++) {
        const digits = unpack(value << BigInt(place * DIGIT_BITS), limbBits, limbs).map(Number);
        if (Math.abs(digits[limbs - 1]) >= base) return false;
        this.registers.at(program.coefficientRegister(coordinate, place)).set(digits);
      }
    }
    const count = program.instructions.length / 3;
    const overflow = this.registers.step((from, to) =>
      arena.kernel.combineLimbs(count, this.instructions, this.terms, limbs, base, from, to),
    );
    return overflow === 0;
  }

  /** The end times x as it was before the last step. */
  reading(end: number): bigint {
    return fromLimbs(this.registers.at(this.program.readingRegister(end)), this.limbBits);
  }

  /** Limbs are smaller than their base, so only zero limbs spell zero. */
  isZero(): boolean {
    const { places } = this.program.lines;
    return places.every((place) => this.registers.at(place).every((limb) => limb === 0));
  }
}

function fromLimbs(limbs: Float64Array, limbBits: number): bigint {
  if (limbs.length === 1) return BigInt(limbs[0]);
  const half = limbs.length >> 1;
  const high = fromLimbs(limbs.subarray(half), limbBits) << BigInt(half * limbBits);
  return high + fromLimbs(limbs.subarray(0, half), limbBits);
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

/** One step, written for `Kernel.combineLimbs`. A row with long weights is a Horner's rule on their digits. */
class Program {
  readonly instructions: number[] = [];
  readonly lines: DelayLines;
  readonly startPlaces: number;
  readonly registers: number;
  /** The most that the sizes of one instruction's weights add up to. */
  greatestWeight = 1;
  private readonly termRoom: Int32Array;
  private termCount = 0;
  // The instruction being written.
  private target = 0;
  private keep = 0;
  private weight = 0;

  constructor(private readonly map: LinearMap) {
    const { matrix, ends } = map;
    const entries = digitsOf(matrix.entries.flat());
    const start = digitsOf(map.start);
    const readers = ends.map(digitsOf);
    this.lines = delayLinesOf(matrix, (row) => map.start[Math.floor(row / map.rank)] !== 0n);
    this.startPlaces = start.places;
    this.registers = this.coefficientRegister(map.rank, 0);
    const rowTerms = (matrix.cells.length / 2) * entries.places + matrix.ends.length * start.places;
    const mostTerms = readers.reduce((count, { digits }) => count + digits.length, rowTerms);
    this.termRoom = new Int32Array(2 * mostTerms);
    for (const row of this.lines.summed) this.writeRow(row, entries, start);
    readers.forEach((end, i) => this.writeEnd(this.readingRegister(i), end));
  }

  terms(): Int32Array {
    return this.termRoom.subarray(0, 2 * this.termCount);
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
    this.endInstruction(0);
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
    this.endInstruction(0);
  }

  /** Multiplies the target's sum so far by the digits' base, which is no work while that is still 0. */
  private shiftUp(): void {
    if (this.weight > 0) this.endInstruction(DIGIT_BASE);
  }

  private addTerm(register: number, weight: number): void {
    if (weight === 0) return;
    const size = Math.abs(weight);
    if (this.weight + size > MOST_WEIGHT) this.endInstruction(1);
    this.termRoom[2 * this.termCount] = register;
    this.termRoom[2 * this.termCount + 1] = weight;
    this.termCount++;
    this.weight += size;
  }

  /** The next instruction begins from this one's result times `nextKeep`. */
  private endInstruction(nextKeep: number): void {
    this.instructions.push(this.target, this.keep, this.termCount);
    this.greatestWeight = Math.max(this.greatestWeight, this.weight);
    this.keep = nextKeep;
    this.weight = nextKeep;
  }
}
