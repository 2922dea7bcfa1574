import { RecurrenceFinder } from "../berlekamp-massey";
import { embed, type Embedding } from "../cyclotomic";
import { range } from "../integers";
import { arenas } from "../kernel/arena";
import { LANES } from "../kernel/kernel";
import { residuesTwice, scratch, type Residues } from "../modular";
import { reduce } from "../primes";
import type { SparseMatrix } from "./sparse";

// A recurrence that predicts this many terms is worth trying to prove.
const SETTLING_TERMS = 8;

/** The address of a vector that has a residue in each lane. */
export type LaneVector = number;

/** A square matrix B modulo LANES primes at once. Making one ends the use of the one before. */
export class LaneMatrix {
  readonly size: number;
  readonly primes: readonly number[];
  private readonly arena = arenas.matrices;
  private readonly at: Record<"ends" | "cells" | "table" | "primes" | "scalars", number>;
  private current: LaneVector;
  private spare: LaneVector;

  constructor(
    matrix: SparseMatrix,
    embeddings: readonly Embedding[],
    private readonly onStep?: () => void,
  ) {
    const { arena } = this;
    this.size = matrix.ends.length;
    this.primes = embeddings.map(({ prime }) => prime);
    arena.clear();
    this.at = {
      ends: arena.storeIntegers(matrix.ends),
      cells: arena.storeIntegers(matrix.cells),
      table: arena.store(
        matrix.entries.flatMap((entry) => embeddings.map((embedding) => embed(entry, embedding))),
      ),
      primes: arena.store([...this.primes, ...this.primes.map((q) => 1 / q)]),
      scalars: arena.allocate(LANES),
    };
    this.current = arena.allocate(this.size * LANES);
    this.spare = arena.allocate(this.size * LANES);
  }

  vector(integers: ArrayLike<number>): LaneVector {
    const address = this.arena.allocate(this.size * LANES);
    const heap = this.arena.reals;
    for (let i = 0; i < this.size * LANES; i++) {
      heap[address / 8 + i] = reduce(integers[Math.floor(i / LANES)], this.primes[i % LANES]);
    }
    return address;
  }

  /** The same for integers of any size. */
  longVector(integers: readonly bigint[]): LaneVector {
    const address = this.arena.allocate(this.size * LANES);
    const heap = this.arena.reals;
    for (let lane = 0; lane < LANES; lane += 2) {
      const [even, odd] = residuesTwice(integers, this.primes[lane], this.primes[lane + 1]);
      for (let row = 0; row < this.size; row++) {
        heap[address / 8 + row * LANES + lane] = even[row];
        heap[address / 8 + row * LANES + lane + 1] = odd[row];
      }
    }
    return address;
  }

  /** For each probe u and each lane, u·Bᵗ·v for t < count. */
  sequences(probes: readonly LaneVector[], v: LaneVector, count: number): Residues[][] {
    const result = probes.map(() => this.primes.map(() => new Float64Array(count)));
    this.load(v);
    for (let t = 0; t < count; t++, this.step()) {
      probes.forEach((probe, i) =>
        this.measure(probe).forEach((value, lane) => (result[i][lane][t] = value)),
      );
    }
    return result;
  }

  /**
   * In each lane, u·Bᵗ·v and its shortest recurrence, whose order is at most `most`. It stops once that
   * has held for a while, so the recurrence may be too short, but never too long.
   */
  recurrences(
    u: LaneVector,
    v: LaneVector,
    most: number,
  ): { terms: Residues; recurrence: Residues }[] {
    const arena = scratch();
    const finders = this.primes.map((q) => new RecurrenceFinder(arena, q));
    const isSettled = ({ count, order }: RecurrenceFinder): boolean =>
      count >= Math.min(2 * most, 2 * order + SETTLING_TERMS);
    this.load(v);
    while (!finders.every(isSettled)) {
      this.measure(u).forEach((term, lane) => finders[lane].add(term));
      this.step();
    }
    return finders.map((finder) => ({ terms: finder.terms(), recurrence: finder.recurrence() }));
  }

  /** P(B)·v, with a polynomial P for each lane. The result lasts until the next call of any method. */
  apply(polynomials: readonly Residues[], v: LaneVector): LaneVector {
    this.arena.reals.fill(0, this.current / 8, this.current / 8 + this.size * LANES);
    for (let j = Math.max(...polynomials.map(({ length }) => length)) - 1; j >= 0; j--) {
      this.step();
      this.addMultiple(
        this.current,
        v,
        polynomials.map((polynomial) => polynomial[j] ?? 0),
      );
    }
    return this.current;
  }

  /** Σ (Bᵗ)ᵢᵢ over all i, for t from 1 to `count`. The lanes must share one prime: each takes an i of its own. */
  traces(count: number): Residues {
    const sums = new Float64Array(count);
    const [q] = this.primes;
    for (let first = 0; first < this.size; first += LANES) {
      const places = range(Math.min(LANES, this.size - first)).map(
        (lane) => (first + lane) * LANES + lane,
      );
      const heap = this.arena.reals;
      heap.fill(0, this.current / 8, this.current / 8 + this.size * LANES);
      for (const place of places) heap[this.current / 8 + place] = 1;
      for (let t = 0; t < count; t++) {
        this.step();
        sums[t] = reduce(
          places.reduce((sum, place) => sum + heap[this.current / 8 + place], sums[t]),
          q,
        );
      }
    }
    return sums;
  }

  addMultiple(target: LaneVector, source: LaneVector, factors: readonly number[]): void {
    this.arena.reals.set(factors, this.at.scalars / 8);
    this.arena.kernel.addMultipleLanes(this.size, target, source, this.at.scalars, this.at.primes);
  }

  isZero(v: LaneVector, lane: number): boolean {
    return range(this.size).every((row) => this.arena.reals[v / 8 + row * LANES + lane] === 0);
  }

  private load(v: LaneVector): void {
    this.arena.reals.copyWithin(this.current / 8, v / 8, v / 8 + this.size * LANES);
  }

  private step(): void {
    const { ends, cells, table, primes } = this.at;
    this.arena.kernel.multiplyLanes(
      this.size,
      ends,
      cells,
      table,
      primes,
      this.current,
      this.spare,
    );
    [this.current, this.spare] = [this.spare, this.current];
    this.onStep?.();
  }

  private measure(probe: LaneVector): Float64Array {
    const { scalars, primes } = this.at;
    this.arena.kernel.dotLanes(this.size, probe, this.current, primes, scalars);
    return this.arena.reals.subarray(scalars / 8, scalars / 8 + LANES);
  }
}

/** A source of vectors with entries below 2^19 in size. It is seeded, so that every run takes the same path. */
export function randomVectors(size: number): () => Float64Array {
  let counter = 0;
  const next = (): number => {
    let bits = Math.imul(++counter, 0x9e3779b1);
    for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
    return bits >> 12;
  };
  return () => new Float64Array(size).map(next);
}
