// Accepts or rejects a greatest common divisor. See "Lowest terms" in docs/method.md.
import { gcdMod, residues, type Residues } from "../modular";
import { degree, quotient, trimmed, type Polynomial } from "../polynomial";

/** a = common·restOfA and b = common·restOfB. */
export interface Split {
  readonly common: Polynomial;
  readonly restOfA: Polynomial;
  readonly restOfB: Polynomial;
}

/**
 * Judges divisors of a and b, where a(0) = 1. It works out the gcd modulo each prime that it is given, and
 * shows it to the search, so that this is done once and the bound on the degree is never taken on trust.
 */
export class GcdCheck {
  private mostDegree = Infinity;

  constructor(
    private readonly a: Polynomial,
    private readonly b: Polynomial,
  ) {}

  /**
   * The gcd modulo a prime, up to a constant. The true gcd divides it and keeps its degree, unless the prime
   * divides a's leading coefficient: such a prime shows nothing.
   */
  modulo(q: number): Residues | undefined {
    const image = residues(this.a, q);
    if (image[degree(this.a)] === 0) return undefined;
    const divisor = gcdMod(image, residues(this.b, q), q);
    this.mostDegree = Math.min(this.mostDegree, divisor.length - 1);
    return divisor;
  }

  /** The split, if the candidate divides both exactly and no common divisor can have a greater degree. */
  accept(candidate: Polynomial): Split | undefined {
    const common = trimmed(candidate);
    if (common[0] !== 1n) return undefined;
    if (degree(common) < this.mostDegree) return undefined;
    if (degree(common) === 0) return { common, restOfA: this.a, restOfB: this.b };
    const restOfA = quotient(this.a, common);
    const restOfB = restOfA && quotient(this.b, common);
    return restOfB && { common, restOfA, restOfB };
  }
}
