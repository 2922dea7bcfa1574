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

  /** Takes in a new prime. */
  add(residues: ArrayLike<number>, q: number): void {
    const { values, modulus } = this;
    const prime = BigInt(q);
    const scale = inverse(residue(modulus, q), q);
    for (let i = 0; i < values.length; i++) {
      const digit = reduce(reduce(residues[i] - Number(values[i] % prime), q) * scale, q);
      if (digit !== 0) values[i] += modulus * BigInt(digit);
    }
    this.modulus *= prime;
  }

  /** Two primes for the bigint work of one, as their product fits a double. Values before `from` are final already. */
  addTwo(
    modP: ArrayLike<number>,
    p: number,
    modQ: ArrayLike<number>,
    q: number,
    from: number,
  ): void {
    const { values, modulus } = this;
    const both = BigInt(p * q);
    const unit = residue(modulus, q);
    const scaleP = inverse(residue(modulus, p), p);
    const scaleQ = inverse(reduce(unit * p, q), q);
    for (let i = from; i < values.length; i++) {
      const known = Number(values[i] % both);
      const low = reduce(reduce(modP[i] - known, p) * scaleP, p);
      values[i] +=
        modulus * BigInt(low + p * reduce(reduce(modQ[i] - known - low * unit, q) * scaleQ, q));
    }
    this.modulus *= both;
  }

  /** Whether the values sit well inside the modulus. A hint to try a proof, never a proof. */
  looksFinal(): boolean {
    const room = this.modulus >> 16n;
    return room > 0n && this.values.every((value) => abs(value) < room);
  }
}
