import { abs } from "./integers";
import { inverse, reduce, residue } from "./primes";

/** A list of integers, rebuilt from its residues by the Chinese remainder theorem. */
export class Lift {
  /** The representatives nearest to zero. */
  readonly values: bigint[];
  modulus = 1n;

  constructor(length: number) {
    this.values = new Array<bigint>(length).fill(0n);
  }

  /** Takes in a new prime. Values before `from` are known to be final and are skipped. */
  add(residues: ArrayLike<number>, q: number, from = 0): void {
    const { values, modulus } = this;
    const prime = BigInt(q), scale = inverse(residue(modulus, q), q);
    for (let i = from; i < values.length; i++) {
      const digit = reduce(reduce(residues[i] - Number(values[i] % prime), q) * scale, q);
      if (digit !== 0) values[i] += modulus * BigInt(digit);
    }
    this.modulus *= prime;
  }

  /** Whether the values sit well inside the modulus. A hint to try a proof, never a proof. */
  looksFinal(): boolean {
    const room = this.modulus >> 16n;
    return room > 0n && this.values.every((value) => abs(value) < room);
  }
}
