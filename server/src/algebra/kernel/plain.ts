// The kernel without WebAssembly: the fallback, and the baseline that the benchmark compares with.
import { reduce } from "../primes";
import { LANES, PAGE_BYTES, type Kernel } from "./kernel";

// This many products of residues add up exactly in a double.
const RUN = 120;

/** An address in bytes is shifted by 3 for an index of a double, and by 2 for one of a 32-bit integer. */
export function plainKernel(): Kernel {
  let reals = new Float64Array(0);
  let integers = new Int32Array(0);

  function stridedDot(a: number, b: number, length: number, stride: number, q: number): number {
    const heap = reals;
    let sum = 0;
    for (let first = 0; first < length; first += RUN) {
      const stop = Math.min(length, first + RUN);
      for (let i = first; i < stop; i++) sum += heap[a + i * stride] * heap[b + i * stride];
      sum = reduce(sum, q);
    }
    return sum;
  }

  function stridedAdd(
    target: number,
    source: number,
    length: number,
    stride: number,
    factor: number,
    q: number,
  ): void {
    const heap = reals;
    for (let i = 0; i < length * stride; i += stride)
      heap[target + i] = reduce(heap[target + i] + factor * heap[source + i], q);
  }

  function stridedMultiply(
    rows: number,
    ends: number,
    cells: number,
    table: number,
    q: number,
    x: number,
    y: number,
    stride: number,
    targets?: number,
  ): void {
    const heap = reals;
    const index = integers;
    let cell = 0;
    for (let row = 0; row < rows; row++) {
      const end = index[ends + row];
      let sum = 0;
      while (cell < end) {
        for (const stop = Math.min(end, cell + RUN); cell < stop; cell++) {
          const column = index[cells + 2 * cell];
          const entry = index[cells + 2 * cell + 1];
          sum += heap[table + entry * stride] * heap[x + column * stride];
        }
        sum = reduce(sum, q);
      }
      const target = targets === undefined ? row : index[targets + row];
      heap[y + target * stride] = sum;
    }
  }

  return {
    memory: {
      get buffer() {
        return reals.buffer;
      },
      grow(pages) {
        const larger = new Float64Array(reals.length + (pages * PAGE_BYTES) / 8);
        larger.set(reals);
        reals = larger;
        integers = new Int32Array(larger.buffer);
      },
    },

    dot: (a, b, length, prime) => stridedDot(a >> 3, b >> 3, length, 1, prime),

    addMultiple: (target, source, length, factor, prime) =>
      stridedAdd(target >> 3, source >> 3, length, 1, factor, prime),

    addTwoMultiples(target, start, a, b, length, aFactor, bFactor, prime) {
      const heap = reals;
      for (let i = 0; i < length; i++) {
        const multiples = aFactor * heap[(a >> 3) + i] + bFactor * heap[(b >> 3) + i];
        heap[(target >> 3) + i] = reduce(heap[(start >> 3) + i] + multiples, prime);
      }
    },

    multiply: (rows, ends, cells, table, prime, x, y) =>
      stridedMultiply(rows, ends >> 2, cells >> 2, table >> 3, prime, x >> 3, y >> 3, 1),

    multiplyLanes(rows, ends, cells, table, _one, primes, x, y, targets) {
      for (let lane = 0; lane < LANES; lane++) {
        const q = reals[(primes >> 3) + lane];
        const inLane = (address: number): number => (address >> 3) + lane;
        stridedMultiply(
          rows,
          ends >> 2,
          cells >> 2,
          inLane(table),
          q,
          inLane(x),
          inLane(y),
          LANES,
          targets >> 2,
        );
      }
    },

    dotLanes(rows, a, b, primes, out) {
      for (let lane = 0; lane < LANES; lane++) {
        const q = reals[(primes >> 3) + lane];
        reals[(out >> 3) + lane] = stridedDot((a >> 3) + lane, (b >> 3) + lane, rows, LANES, q);
      }
    },

    addMultipleLanes(rows, target, source, factors, primes) {
      for (let lane = 0; lane < LANES; lane++) {
        const factor = reals[(factors >> 3) + lane];
        const q = reals[(primes >> 3) + lane];
        stridedAdd((target >> 3) + lane, (source >> 3) + lane, rows, LANES, factor, q);
      }
    },

    combineLimbs(count, instructions, terms, limbs, base, x, y) {
      const heap = reals;
      const index = integers;
      let overflow = 0;
      let firstTerm = terms >> 2;
      for (let i = 0; i < count; i++) {
        const instruction = (instructions >> 2) + 3 * i;
        const target = (y >> 3) + index[instruction] * limbs;
        const keep = index[instruction + 1];
        const endOfTerms = (terms >> 2) + 2 * index[instruction + 2];
        let carry = 0;
        for (let limb = 0; limb < limbs; limb++) {
          let sum = keep * heap[target + limb];
          for (let term = firstTerm; term < endOfTerms; term += 2) {
            sum += index[term + 1] * heap[(x >> 3) + index[term] * limbs + limb];
          }
          const low = reduce(sum, base);
          heap[target + limb] = low + carry;
          carry = (sum - low) / base;
        }
        if (carry !== 0) overflow = 1;
        firstTerm = endOfTerms;
      }
      return overflow;
    },
  };
}
