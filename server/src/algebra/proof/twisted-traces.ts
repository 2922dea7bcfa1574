// The generating function of twisted power sums, from its residues and a bound on its coefficients.
// See "Twisted traces" in docs/method.md.
import { embed, type Cyclotomic, type RingPolynomial } from "../cyclotomic";
import { fromPowerSumsMod, multiplyMod, powerSumsMod, type Residues } from "../modular";
import { degree, norm, trimmed, type Polynomial } from "../polynomial";
import { reduce } from "../primes";
import type { Fraction } from "../series/fraction";
import type { Progression } from "../series/subsequence";
import { boundedIntegers } from "./bounded-integers";

/** The sequence k ↦ Σ ζ^turns(k)·λ^powers(k), summed over the roots λ and over all conjugates of ζ. */
export interface TwistedTraces {
  readonly ring: Cyclotomic;
  /** Π (1 − λx). */
  readonly roots: RingPolynomial;
  /** Every conjugate of every λ is below 2^rootBits in size. A whole number, 0 or more. */
  readonly rootBits: number;
  /** Its step is 1 or more. */
  readonly powers: Progression;
  /** Not negative. */
  readonly turns: Progression;
}

type Twist = Omit<TwistedTraces, "rootBits">;

/** How many geometric sequences are summed. */
const orderOf = ({ ring, roots }: Twist): number => ring.rank * degree(roots);

/** With x^step for x, the denominator is a product of rank·step turned conjugates of `roots`. */
export const denominatorBound = ({ ring, roots, powers }: Twist): bigint =>
  norm(roots.flat()) ** BigInt(ring.rank * powers.step);

/** The numerator has one of them replaced by the numerator of the power sums from `first` on. */
export function numeratorBound(traces: TwistedTraces): bigint {
  const { first } = traces.powers;
  const powerSums = BigInt(orderOf(traces) * (first + 1)) << BigInt(first * traces.rootBits);
  return powerSums * denominatorBound(traces);
}

export function twistedFraction(traces: TwistedTraces): Fraction {
  const { ring, powers, turns } = traces;
  if (powers.step < 1) throw new RangeError("the powers of a trace must rise");
  const order = orderOf(traces);
  const coefficients = boundedIntegers({
    length: 2 * order + 1,
    bound: order === 0 ? 1n : numeratorBound(traces),
    primeClass: ring.order,
    modulo(q) {
      const starts = [UNSHIFTED, { power: powers.first, turn: turns.first }];
      const [powerSums, terms] = twistedSums(traces, starts, q);
      const denominator = fromPowerSumsMod(powerSums, q);
      return [...multiplyMod(terms, denominator, q, order), ...denominator];
    },
  });
  return {
    numerator: trimmed(coefficients.slice(0, order)),
    denominator: coefficients.slice(order),
  };
}

/** The product of all conjugates of a polynomial with constant term 1. */
export function normOf(ring: Cyclotomic, roots: RingPolynomial): Polynomial {
  if (ring.rank === 1) return roots.flat();
  const plain = { ring, roots, powers: { first: 0, step: 1 }, turns: { first: 0, step: 0 } };
  return boundedIntegers({
    length: orderOf(plain) + 1,
    bound: denominatorBound(plain),
    primeClass: ring.order,
    modulo: (q) => fromPowerSumsMod(twistedSums(plain, [UNSHIFTED], q)[0], q),
  });
}

interface Start {
  readonly power: number;
  readonly turn: number;
}

/** From here the sums are the power sums of the denominator's own roots. */
const UNSHIFTED: Start = { power: 0, turn: 0 };

/** For each start, the sums for k = 0 … order modulo q, with `powers` and `turns` beginning there. */
function twistedSums(twist: Twist, starts: readonly Start[], q: number): Residues[] {
  const { ring, roots, powers, turns } = twist;
  const order = orderOf(twist);
  const sums = starts.map(() => new Float64Array(order + 1));
  for (const embedding of ring.embeddings(q)) {
    const image = Float64Array.from(roots, (coefficient) => embed(coefficient, embedding));
    const powerSums = powerSumsMod(image, powers.first + powers.step * order + 1, q);
    starts.forEach(({ power, turn }, i) => {
      for (let k = 0; k <= order; k++) {
        const phase = embedding.powers[(turn + k * turns.step) % ring.order];
        sums[i][k] = reduce(sums[i][k] + phase * powerSums[power + k * powers.step], q);
      }
    });
  }
  return sums;
}
