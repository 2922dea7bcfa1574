// Accepts or rejects a characteristic polynomial. See "Characteristic polynomials" in docs/method.md.
import { isOne, withoutZeroRoots, type RingPolynomial } from "../cyclotomic";
import { degree, type Polynomial } from "../polynomial";
import type { SparseMatrix } from "../matrix/sparse";
import { isUsablePrime } from "../primes";
import { checkAnnihilation } from "./horner";
import { areIndependent, type CyclicPart } from "./independence";
import { leftOverFactor } from "./left-over";
import { multiplicitiesHold } from "./multiplicities";

/** The evidence for the characteristic polynomial of a matrix B. Nothing in it is trusted. */
export interface SpectrumCertificate {
  /** The first one's polynomial holds every root of the others. */
  readonly parts: readonly CyclicPart[];
  /** Modulo this prime, in its first embedding, the parts are independent. */
  readonly prime: number;
  /** Where there are several parts: what to divide the first one's norm by, to leave each root once. */
  readonly repeated: Polynomial;
}

/** Polynomials whose product is det(1 − xB), or undefined if the certificate does not prove them. */
export function checkSpectrum(
  matrix: SparseMatrix,
  { parts, prime, repeated }: SpectrumCertificate,
  onStep?: () => void,
): RingPolynomial[] | undefined {
  const { ring } = matrix;
  const factors = parts.map(({ polynomial }) => polynomial);
  if (!isUsablePrime(prime, ring.order)) return undefined;
  if (!parts.every((part) => isWellFormed(matrix, part))) return undefined;
  if (parts.length > 1 && !multiplicitiesHold(ring, factors, repeated, prime)) return undefined;
  if (!areIndependent(matrix, parts, ring.embeddings(prime)[0])) return undefined;

  const isAnnihilated = ({ vector }: CyclicPart): boolean => {
    const claim = { matrix, polynomial: factors[0], start: Array.from(vector, BigInt) };
    return checkAnnihilation(claim, onStep) !== undefined;
  };
  if (!parts.every(isAnnihilated)) return undefined;

  // The product of the factors is now known to divide the characteristic polynomial.
  const missing = factors.reduce((count, factor) => count - degree(factor), matrix.ends.length);
  if (missing > 0) {
    if (ring.rank > 1) return undefined;
    const known = factors.map((factor) => factor.flat());
    factors.push(leftOverFactor(matrix, known, missing, onStep).map((value) => [value]));
  }
  return factors.map(withoutZeroRoots).filter((factor) => degree(factor) > 0);
}

function isWellFormed(matrix: SparseMatrix, { polynomial, vector, probe }: CyclicPart): boolean {
  const size = matrix.ends.length;
  const isInRing = polynomial.every(({ length }) => length === matrix.ring.rank);
  const isMonic = polynomial.length > 0 && isOne(polynomial[0]);
  return isInRing && isMonic && vector.length === size && probe.length === size;
}
