// The Chinese remainder theorem, a prime at a time.
import { abs } from "./integers";
import { inverse, reduce, residue } from "./primes";

// Values this many bits below the modulus are unlikely to be there by chance.
const SPARE_BITS = 16n;

/** A list of integers, rebuilt from its residues. */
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
    const scale = inverseOfModulus(residue(modulus, q), q);
    for (let i = 0; i < values.length; i++) {
      const miss = reduce(residues[i] - Number(values[i] % prime), q);
      const digit = reduce(miss * scale, q);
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
    const modulusModQ = residue(modulus, q);
    const scaleP = inverseOfModulus(residue(modulus, p), p);
    const scaleQ = inverseOfModulus(reduce(modulusModQ * p, q), q);
    for (let i = from; i < values.length; i++) {
      const known = Number(values[i] % both);
      const missP = reduce(modP[i] - known, p);
      const lowDigit = reduce(missP * scaleP, p);
      const missQ = reduce(modQ[i] - known - lowDigit * modulusModQ, q);
      const highDigit = reduce(missQ * scaleQ, q);
      values[i] += modulus * BigInt(lowDigit + p * highDigit);
    }
    this.modulus *= both;
  }

  /** Whether the values sit well inside the modulus. A hint to try a proof, never a proof. */
  looksFinal(): boolean {
    const room = this.modulus >> SPARE_BITS;
    return room > 0n && this.values.every((value) => abs(value) < room);
  }
}

/** A prime that came twice would make the modulus promise more than the values keep. */
function inverseOfModulus(image: number, q: number): number {
  if (image === 0) throw new RangeError(`the prime ${q} was taken twice`);
  return inverse(image, q);
}
