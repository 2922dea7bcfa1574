// Exact steps x ↦ B·x + c·start on vectors of long integers, which the kernel holds as limbs.
import { bitsOf } from "../integers";
import { rowStart, type SparseMatrix } from "../matrix/sparse";
import { height, unpack } from "../polynomial";
import { arenas } from "./arena";
import { LIMB_BITS, LIMB_GROUP, MOST_WEIGHT } from "./kernel";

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
 * The vector x, which starts at zero. Its registers hold x, then one reading for each end, then the
 * coefficient times each power of the digits' base. Making one ends any other use of the matrix arena.
 */
export class LimbMachine {
  /** The room for each number. */
  readonly bits: number;
  private readonly arena = arenas.matrices;
  private readonly limbs: number;
  private readonly program: Program;
  private readonly instructions: number;
  private readonly terms: number;
  private current: number;
  private next: number;

  /** `bits` is the least room for each number. */
  constructor(
    private readonly map: LinearMap,
    bits: number,
  ) {
    const { arena } = this;
    this.limbs = LIMB_GROUP * Math.ceil(bits / (LIMB_GROUP * LIMB_BITS));
    this.bits = this.limbs * LIMB_BITS;
    this.program = new Program(map);
    arena.clear();
    this.instructions = arena.storeIntegers(this.program.instructions);
    this.terms = arena.storeIntegers(this.program.terms());
    this.current = arena.allocate(this.program.registers * this.limbs);
    this.next = arena.allocate(this.program.registers * this.limbs);
  }

  /** False if a number outgrew its room, after which the machine is of no use. */
  step(coefficient: readonly bigint[]): boolean {
    const { arena, limbs, program } = this;
    for (const [coordinate, value] of coefficient.entries()) {
      for (let place = 0; place < program.startPlaces; place++) {
        const digits = unpack(value << BigInt(place * DIGIT_BITS), LIMB_BITS, limbs).map(Number);
        if (Math.abs(digits[limbs - 1]) >= 2 ** LIMB_BITS) return false;
        this.registers(program.coefficientRegister(coordinate, place), 1).set(digits);
      }
    }
    const overflow = arena.kernel.combineLimbs(
      program.instructions.length / 3,
      this.instructions,
      this.terms,
      limbs,
      this.current,
      this.next,
    );
    [this.current, this.next] = [this.next, this.current];
    return overflow === 0;
  }

  /** The end times x as it was before the last step. */
  reading(end: number): bigint {
    return fromLimbs(this.registers(this.map.matrix.ends.length + end, 1));
  }

  /** Limbs are smaller than their base, so only zero limbs spell zero. */
  isZero(): boolean {
    return this.registers(0, this.map.matrix.ends.length).every((limb) => limb === 0);
  }

  private registers(first: number, count: number): Float64Array {
    return this.arena.view(this.current + 8 * first * this.limbs, count * this.limbs);
  }
}

function fromLimbs(limbs: Float64Array): bigint {
  if (limbs.length === 1) return BigInt(limbs[0]);
  const half = limbs.length >> 1;
  const high = fromLimbs(limbs.subarray(half)) << BigInt(half * LIMB_BITS);
  return high + fromLimbs(limbs.subarray(0, half));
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

  readonly startPlaces: number;
  readonly registers: number;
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
    this.startPlaces = start.places;
    this.registers = this.coefficientRegister(map.rank, 0);
    const rowTerms = (matrix.cells.length / 2) * entries.places + matrix.ends.length * start.places;
    const mostTerms = readers.reduce((count, { digits }) => count + digits.length, rowTerms);
    this.termRoom = new Int32Array(2 * mostTerms);
    for (let row = 0; row < matrix.ends.length; row++) this.writeRow(row, entries, start);
    readers.forEach((end, i) => this.writeEnd(matrix.ends.length + i, end));
  }

  terms(): Int32Array {
    return this.termRoom.subarray(0, 2 * this.termCount);
  }

  coefficientRegister(coordinate: number, place: number): number {
    const { matrix, ends } = this.map;
    return matrix.ends.length + ends.length + coordinate * this.startPlaces + place;
  }

  private writeRow(row: number, { places, digits }: Digits, start: Digits): void {
    const { matrix, rank } = this.map;
    const { cells } = matrix;
    const firstCell = rowStart(matrix, row);
    const end = matrix.ends[row];
    this.target = row;
    for (let place = places - 1; place >= 0; place--) {
      this.shiftUp();
      for (let cell = firstCell; cell < end; cell++) {
        this.addTerm(cells[2 * cell], digits[cells[2 * cell + 1] * places + place]);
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
        this.addTerm(column, digits[column * places + place]);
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
    this.keep = nextKeep;
    this.weight = nextKeep;
  }
}
