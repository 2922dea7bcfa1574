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
    this.terms = arena.storeIntegers(this.program.terms);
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

/** How many signed digits the greatest of these values has. */
const placesFor = (values: readonly bigint[]): number =>
  Math.ceil((bitsOf(height(values)) + 1) / DIGIT_BITS);

/** `places` digits of each value in turn, the lowest first. */
function digitsOf(values: readonly bigint[], places: number): Int32Array {
  const digits = new Int32Array(values.length * places);
  values.forEach((value, i) => {
    if (places === 1) digits[i] = Number(value);
    else if (value !== 0n) digits.set(unpack(value, DIGIT_BITS, places).map(Number), i * places);
  });
  return digits;
}

/** One step, written for `Kernel.combineLimbs`. A row with long weights is a Horner's rule on their digits. */
class Program {
  readonly instructions: number[] = [];
  readonly terms: number[] = [];
  readonly startPlaces: number;
  readonly registers: number;
  // The instruction being written.
  private target = 0;
  private keep = 0;
  private weight = 0;

  constructor(private readonly map: LinearMap) {
    this.startPlaces = placesFor(map.start);
    this.registers = this.coefficientRegister(map.rank, 0);
    this.writeRows();
    map.ends.forEach((end, i) => this.writeEnd(end, map.matrix.ends.length + i));
  }

  coefficientRegister(coordinate: number, place: number): number {
    const { matrix, ends } = this.map;
    return matrix.ends.length + ends.length + coordinate * this.startPlaces + place;
  }

  private writeRows(): void {
    const { matrix, start, rank } = this.map;
    const { startPlaces } = this;
    const entries = matrix.entries.flat();
    const places = placesFor(entries);
    const entryDigits = digitsOf(entries, places);
    const startDigits = digitsOf(start, startPlaces);
    matrix.ends.forEach((end, row) => {
      this.writeRegister(row, places, (place) => {
        for (let cell = rowStart(matrix, row); cell < end; cell++) {
          const entry = matrix.cells[2 * cell + 1];
          this.addTerm(matrix.cells[2 * cell], entryDigits[entry * places + place]);
        }
        if (place > 0) return;
        const first = Math.floor(row / rank) * startPlaces;
        for (let shift = 0; shift < startPlaces; shift++) {
          this.addTerm(this.coefficientRegister(row % rank, shift), startDigits[first + shift]);
        }
      });
    });
  }

  private writeEnd(end: readonly bigint[], target: number): void {
    const places = placesFor(end);
    const digits = digitsOf(end, places);
    this.writeRegister(target, places, (place) => {
      end.forEach((_, column) => this.addTerm(column, digits[column * places + place]));
    });
  }

  private writeRegister(target: number, places: number, addTerms: (place: number) => void): void {
    this.target = target;
    this.keep = 0;
    this.weight = 0;
    for (let place = places - 1; place >= 0; place--) {
      addTerms(place);
      const isStillZero = this.weight === 0;
      if (place === 0 || !isStillZero) this.endInstruction(DIGIT_BASE);
    }
  }

  private addTerm(register: number, weight: number): void {
    if (weight === 0) return;
    if (this.weight + Math.abs(weight) > MOST_WEIGHT) this.endInstruction(1);
    this.terms.push(register, weight);
    this.weight += Math.abs(weight);
  }

  /** The next instruction begins from this one's result times `nextKeep`. */
  private endInstruction(nextKeep: number): void {
    this.instructions.push(this.target, this.keep, this.terms.length / 2);
    this.keep = nextKeep;
    this.weight = nextKeep;
  }
}
