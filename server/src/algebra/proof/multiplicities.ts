// Decides whether counting eigenvalues modulo a prime counts them over the integers too.
import { withoutZeroRoots, type Cyclotomic, type RingPolynomial } from "../cyclotomic";
import { gcdMod, residues } from "../modular";
import { degree, derivative, equal, quotient, type Polynomial } from "../polynomial";
import { normOf } from "./twisted-traces";

/**
 * Whether every non-zero root of the factors is a root of the first one's norm, and q keeps the roots of
 * that norm apart from each other and from 0. `repeated` must divide the norm and its derivative.
 */
export function multiplicitiesHold(
  ring: Cyclotomic,
  factors: readonly RingPolynomial[],
  repeated: Polynomial,
  q: number,
): boolean {
  const norms = factors.map((factor) => normOf(ring, withoutZeroRoots(factor)));
  const dividesTheOneBefore = (norm: Polynomial, i: number): boolean =>
    i === 0 || equal(norm, norms[i - 1]) || quotient(norms[i - 1], norm) !== undefined;
  if (!norms.every(dividesTheOneBefore)) return false;

  // A divisor of the derivative has each root less often than the norm does, so the quotient loses none.
  if (repeated[0] !== 1n || !quotient(derivative(norms[0]), repeated)) return false;
  const roots = quotient(norms[0], repeated);
  if (!roots) return false;

  const image = residues(roots, q);
  const areApartFromZero = image[degree(roots)] !== 0;
  const areApart = gcdMod(image, residues(derivative(roots), q), q).length === 1;
  return areApartFromZero && areApart;
}
