// The rings Z[ζ] of roots of unity, and their images modulo primes.
import { divisors, gcd, range } from "./integers";
import { residues, scaleMod, type Residues } from "./modular";
import { divide, product, spread, subtract, type Polynomial } from "./polynomial";
import { inverse, reduce, residue, rootsOfUnity } from "./primes";

/** An element of Z[ζ]: its coordinates on 1, ζ, … ζ^(rank − 1). */
export type Element = readonly bigint[];

/** A polynomial over Z[ζ] that starts with 1: Π (1 − λx) from the constant term up, or Π (z − λ) from the top down. */
export type RingPolynomial = readonly Element[];

/** One way to send Z[ζ] into the integers modulo a prime. */
export interface Embedding {
  readonly prime: number;
  /** The images of ζ⁰ … ζ^(order − 1). */
  readonly powers: readonly number[];
}

function cyclotomicPolynomial(order: number): Polynomial {
  const allRoots = subtract(spread([1n], 1, order), [1n]);
  const lowerOrders = divisors(order).slice(0, -1);
  return divide(allRoots, product(lowerOrders.map(cyclotomicPolynomial)));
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

  /** The elements whose coordinates follow each other in a list. */
  elements(coordinates: readonly bigint[]): Element[] {
    const { rank } = this;
    return range(coordinates.length / rank).map((i) => coordinates.slice(i * rank, (i + 1) * rank));
  }

  /** a·ζ^t, for t ≥ 0. */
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
    const result = new Float64Array(images[0].length * rank);
    embeddings.forEach(({ powers }, e) => {
      const basis = this.lagrangeBasis(powers[1 % this.order], q);
      images[e].forEach((image, i) => {
        for (let t = 0; t < rank; t++) {
          result[i * rank + t] = reduce(result[i * rank + t] + image * basis[t], q);
        }
      });
    });
    return result;
  }

  /** The element that is 1 where ζ goes to `root`, and 0 under every other embedding. */
  private lagrangeBasis(root: number, q: number): Residues {
    const modulus = residues(this.modulus, q);
    // The modulus divided by y − root.
    const others = new Float64Array(this.rank);
    for (let t = this.rank - 1; t >= 0; t--) {
      others[t] = reduce(modulus[t + 1] + (others[t + 1] ?? 0) * root, q);
    }
    const atRoot = others.reduceRight((value, c) => reduce(value * root + c, q), 0);
    return scaleMod(others, inverse(atRoot, q), q);
  }
}

export const isOne = (a: Element): boolean => a.every((c, t) => c === (t === 0 ? 1n : 0n));

/** The residue that an embedding makes of an element. */
export function embed(a: Element, { prime, powers }: Embedding): number {
  return a.reduce((value, c, t) => reduce(value + residue(c, prime) * powers[t], prime), 0);
}

/** Without the factors of λ = 0, which add nothing to the trace of a power. */
export function withoutZeroRoots(polynomial: RingPolynomial): RingPolynomial {
  const last = polynomial.findLastIndex((element) => element.some((c) => c !== 0n));
  return polynomial.slice(0, last + 1);
}
