import { reduce } from "../primes";
import { LANES, LIMB_BITS, type Kernel } from "./kernel";

const PAGE = 2 ** 16;
const RUN = 120;
const LIMB = 2 ** LIMB_BITS;

/** The kernel without WebAssembly: the fallback, and the baseline that the benchmark compares with. */
export function plainKernel(): Kernel {
  let reals = new Float64Array(0);
  let integers = new Int32Array(0);

  function stridedDot(a: number, b: number, length: number, stride: number, q: number): number {
    const heap = reals;
    let sum = 0;
    for (let i = 0; i < length; sum = reduce(sum, q)) {
      for (const stop = Math.min(length, i + RUN); i < stop; i++)
        sum += heap[a + i * stride] * heap[b + i * stride];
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

  return {
    memory: {
      get buffer() {
        return reals.buffer;
      },
      grow(pages) {
        const larger = new Float64Array(reals.length + (pages * PAGE) / 8);
        larger.set(reals);
        reals = larger;
        integers = new Int32Array(larger.buffer);
      },
    },

    dot: (a, b, length, prime) => stridedDot(a >> 3, b >> 3, length, 1, prime),

    addMultiple: (target, source, length, factor, prime) =>
      stridedAdd(target >> 3, source >> 3, length, 1, factor, prime),

    multiplyLanes(rows, ends, cells, table, primes, x, y) {
      const heap = reals;
      const index = integers;
      for (let row = 0, first = 0; row < rows; row++) {
        const end = index[(ends >> 2) + row];
        for (let lane = 0; lane < LANES; lane++) {
          const q = heap[(primes >> 3) + lane];
          let sum = 0;
          for (let k = first; k < end; sum = reduce(sum, q)) {
            for (const stop = Math.min(end, k + RUN); k < stop; k++) {
              const cell = (cells >> 2) + 2 * k;
              sum +=
                heap[(x >> 3) + index[cell] * LANES + lane] *
                heap[(table >> 3) + index[cell + 1] * LANES + lane];
            }
          }
          heap[(y >> 3) + row * LANES + lane] = sum;
        }
        first = end;
      }
    },

    dotLanes(rows, a, b, primes, out) {
      for (let lane = 0; lane < LANES; lane++) {
        reals[(out >> 3) + lane] = stridedDot(
          (a >> 3) + lane,
          (b >> 3) + lane,
          rows,
          LANES,
          reals[(primes >> 3) + lane],
        );
      }
    },

    addMultipleLanes(rows, target, source, factors, primes) {
      for (let lane = 0; lane < LANES; lane++) {
        const factor = reals[(factors >> 3) + lane];
        const q = reals[(primes >> 3) + lane];
        stridedAdd((target >> 3) + lane, (source >> 3) + lane, rows, LANES, factor, q);
      }
    },

    combineLimbs(count, instructions, terms, limbs, x, y) {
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
          const low = reduce(sum, LIMB);
          heap[target + limb] = low + carry;
          carry = (sum - low) / LIMB;
        }
        if (carry !== 0) overflow = 1;
        firstTerm = endOfTerms;
      }
      return overflow;
    },
  };
}
