// Decides, modulo one prime, that some vectors span independent invariant subspaces with given polynomials.
import { embed, type Embedding, type RingPolynomial } from "../cyclotomic";
import { arenas } from "../kernel/arena";
import type { SparseMatrix } from "../matrix/sparse";
import { gcdMod, type Residues } from "../modular";
import { reduce } from "../primes";

/** A claim about the span of v, Bv, B²v, … modulo a prime. */
export interface CyclicPart {
  /** The minimal polynomial of v, from its leading 1 down. */
  readonly polynomial: RingPolynomial;
  /** v. */
  readonly vector: Int32Array;
  /** A row u that tells the vectors of this span apart, and vanishes on those of all later parts. */
  readonly probe: Int32Array;
}

/** If so, the product of the polynomials is the characteristic polynomial of B on the sum of the spans. */
export function areIndependent(
  matrix: SparseMatrix,
  parts: readonly CyclicPart[],
  embedding: Embedding,
): boolean {
  const reduced = new ReducedMatrix(matrix, embedding);
  const probes = parts.map(({ probe }) => reduced.vector(probe));
  return parts.every((part, i) => {
    const polynomial = Float64Array.from(part.polynomial, (c) => embed(c, embedding));
    const start = reduced.vector(part.vector);
    const { last, readings } = reduced.horner(polynomial, start, probes.slice(0, i + 1));
    const isInvariant = isZero(last);
    const isSeenWhole = seesWhole(readings[i], polynomial, embedding.prime);
    const isHiddenFromEarlier = readings.slice(0, i).every(isZero);
    return isInvariant && isSeenWhole && isHiddenFromEarlier;
  });
}

/** Σ u·Bᵗ·v / z^(t+1) is u's readings over the polynomial, both from the highest power of z down. */
export function seesWhole(readings: Residues, polynomial: Residues, q: number): boolean {
  return gcdMod(polynomial.toReversed(), readings.toReversed(), q).length === 1;
}

const isZero = (values: Residues): boolean => values.every((value) => value === 0);

/** B under one embedding, in the kernel's memory. Its vectors are addresses there. */
class ReducedMatrix {
  private readonly arena = arenas.matrices;
  private readonly size: number;
  private readonly q: number;
  private readonly at: Record<"ends" | "cells" | "table" | "first" | "second", number>;

  constructor({ ends, cells, entries }: SparseMatrix, embedding: Embedding) {
    const { arena } = this;
    this.size = ends.length;
    this.q = embedding.prime;
    arena.clear();
    this.at = {
      ends: arena.storeIntegers(ends),
      cells: arena.storeIntegers(cells),
      table: arena.store(entries.map((entry) => embed(entry, embedding))),
      first: arena.allocate(this.size),
      second: arena.allocate(this.size),
    };
  }

  vector(integers: Int32Array): number {
    return this.arena.store(new Float64Array(integers).map((value) => reduce(value, this.q)));
  }

  /** P(B)·start for a monic P, and what each probe reads from Horner's vectors before it. */
  horner(
    polynomial: Residues,
    start: number,
    probes: readonly number[],
  ): { last: Residues; readings: Residues[] } {
    const { arena, size, q, at } = this;
    const { kernel } = arena;
    const readings = probes.map(() => new Float64Array(polynomial.length - 1));
    let current = start;
    for (let j = 1; j < polynomial.length; j++) {
      probes.forEach((probe, i) => (readings[i][j - 1] = kernel.dot(probe, current, size, q)));
      const next = current === at.first ? at.second : at.first;
      kernel.multiply(size, at.ends, at.cells, at.table, q, current, next);
      kernel.addMultiple(next, start, size, polynomial[j], q);
      current = next;
    }
    return { last: arena.read(current, size), readings };
  }
}
