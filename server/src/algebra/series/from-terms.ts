import { shortestRecurrence } from "../berlekamp-massey";
import { bitsOf, log2 } from "../integers";
import { Lift } from "../lift";
import { multiplyMod, type Residues } from "../modular";
import { norm, trimmed } from "../polynomial";
import { primes } from "../primes";
import type { Fraction } from "./fraction";

/** An integer sequence, with the two facts about it that turn finitely many terms into a proof. */
export interface BoundedSequence {
  /** Some recurrence of at most this order holds from the first term on. */
  readonly orderBound: number;
  /** The first `count` terms are below 2^bits(count) in size. */
  bits(count: number): number;
  termsMod(count: number, q: number): Residues;
  /** `termsMod` needs q ≡ 1 modulo this. */
  readonly primeClass?: number;
}

/**
 * The generating function. What a recurrence leaves over obeys the sequence's own recurrence, so it is zero
 * for ever once it is zero `orderBound` times in a row. That is checked modulo more primes than its size allows.
 */
export function fractionFromTerms(
  sequence: BoundedSequence,
  progress?: (done: number) => void,
): Fraction {
  const { orderBound } = sequence;
  let order = -1;
  let denominator = new Lift(0);
  let numerator = new Lift(0);
  for (const stream = primes(sequence.primeClass); ;) {
    const q = stream.next().value;
    const count = orderBound + (order < 0 ? orderBound : order);
    const terms = sequence.termsMod(count, q);
    const recurrence = shortestRecurrence(terms, q);
    const found = recurrence.length - 1;
    if (found > orderBound)
      throw new RangeError(`a sequence of order ${found} broke its bound of ${orderBound}`);
    // A prime can only shorten the recurrence, so the longest one seen wins.
    if (found > order)
      [order, denominator, numerator] = [found, new Lift(found + 1), new Lift(found)];
    if (found < order || count < orderBound + order) continue;
    denominator.add(recurrence, q);
    numerator.add(multiplyMod(terms, recurrence, q, order), q);
    const needed = sequence.bits(orderBound + order) + bitsOf(norm(denominator.values)) + 2;
    if (log2(denominator.modulus) > needed) {
      return { numerator: trimmed(numerator.values), denominator: trimmed(denominator.values) };
    }
    progress?.(log2(denominator.modulus) / needed);
  }
}
