// Integers of known size from their residues: the one rule for when enough primes have been taken.
import { Lift } from "../lift";
import { height } from "../polynomial";
import { primes } from "../primes";

export interface BoundedIntegers {
  readonly length: number;
  /** None of them is greater than this in size. */
  readonly bound: bigint;
  modulo(q: number): ArrayLike<number>;
  /** `modulo` needs q ≡ 1 modulo this. */
  readonly primeClass?: number;
}

/** A true value differs from the lifted one by a multiple of the modulus, so by nothing if by less than it. */
export const isExact = ({ values, modulus }: Lift, bound: bigint): boolean =>
  modulus > bound && modulus > bound + height(values);

export function boundedIntegers(integers: BoundedIntegers): bigint[] {
  const lift = new Lift(integers.length);
  const stream = primes(integers.primeClass);
  while (!isExact(lift, integers.bound)) {
    const q = stream.next().value;
    lift.add(integers.modulo(q), q);
  }
  return lift.values;
}
