import { divisors, gcd, range } from "./integers";
import { residues, type Residues } from "./modular";
import { divide, product, spread, subtract, type Polynomial } from "./polynomial";
import { inverse, reduce, residue, rootsOfUnity } from "./primes";

/** An element of Z[ζ]: its coordinates on 1, ζ, … ζ^(rank − 1). */
export type Element = readonly bigint[];

/** One way to send Z[ζ] into the integers modulo a prime. */
export interface Embedding {
  readonly prime: number;
  /** The images of ζ⁰ … ζ^(order − 1). */
  readonly powers: readonly number[];
}

function cyclotomicPolynomial(order: number): Polynomial {
  return divide(
    subtract(spread([1n], 1, order), [1n]),
    product(divisors(order).slice(0, -1).map(cyclotomicPolynomial)),
  );
}

/** The ring Z[ζ] for a root of unity ζ of the given order. Order 1 gives the integers. */
export class Cyclotomic {
  readonly rank: number;
  private readonly modulus: Polynomial;

  constructor(readonly order: number) {
    this.modulus = cyclotomicPolynomial(order);
    this.rank = this.modulus.length - 1;
  }

  /** Σ coefficients[t]·ζ^t. */
  element(coefficients: readonly bigint[]): Element {
    const rest = range(Math.max(coefficients.length, this.rank)).map((t) => coefficients[t] ?? 0n);
    for (let top = rest.length - 1; top >= this.rank; top--) {
      for (let j = 0; j < this.rank; j++) rest[top - this.rank + j] -= rest[top] * this.modulus[j];
    }
    return rest.slice(0, this.rank);
  }

  /** a·ζ^t. */
  rotated(a: Element, t: number): Element {
    return this.element([...new Array<bigint>(t).fill(0n), ...a]);
  }

  /** All `rank` embeddings modulo a prime ≡ 1 (mod order). */
  embeddings(prime: number): Embedding[] {
    const roots = rootsOfUnity(this.order, prime);
    const units = range(this.order).filter((k) => gcd(BigInt(k), BigInt(this.order)) === 1n);
    return units.map((k) => ({ prime, powers: roots.map((_, t) => roots[(k * t) % this.order]) }));
  }

  /** The coordinates, element after element, of the list that has the given image under each embedding. */
  interpolate(embeddings: readonly Embedding[], images: readonly Residues[]): Residues {
    const { rank } = this;
    const q = embeddings[0].prime;
    const modulus = residues(this.modulus, q);
    const result = new Float64Array(images[0].length * rank);
    embeddings.forEach(({ powers }, e) => {
      // Lagrange's basis polynomial is the modulus divided by (y − root), scaled to 1 at the root.
      const root = powers[1 % this.order];
      const basis = new Float64Array(rank);
      for (let t = rank - 1; t >= 0; t--)
        basis[t] = reduce(modulus[t + 1] + (basis[t + 1] ?? 0) * root, q);
      const scale = inverse(
        basis.reduceRight((value, c) => reduce(value * root + c, q), 0),
        q,
      );
      basis.forEach((c, t) => {
        const factor = reduce(c * scale, q);
        images[e].forEach(
          (value, i) => (result[i * rank + t] = reduce(result[i * rank + t] + factor * value, q)),
        );
      });
    });
    return result;
  }
}

export function embed(a: Element, { prime, powers }: Embedding): number {
  return a.reduce((value, c, t) => reduce(value + residue(c, prime) * powers[t], prime), 0);
}
