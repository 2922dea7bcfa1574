// Accepts or rejects a characteristic polynomial. See "Characteristic polynomials" in docs/method.md.
import { isOne, withoutZeroRoots, type RingPolynomial } from "../cyclotomic";
import { degree, type Polynomial } from "../polynomial";
import type { SparseMatrix } from "../matrix/sparse";
import { residues } from "../modular";
import { isUsablePrime } from "../primes";
import { checkAnnihilation } from "./horner";
import { areIndependent, seesWhole, type CyclicPart } from "./independence";
import { leftOverFactor } from "./left-over";
import { multiplicitiesHold } from "./multiplicities";

const MOST_SPARSE_ENTRIES = 20;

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
  const holds = suitsOnePass(matrix, parts)
    ? holdsInOnePass(matrix, parts[0], prime, onStep)
    : holdInTwoPasses(matrix, parts, prime, onStep);
  if (!holds) return undefined;

  // The product of the factors is now known to divide the characteristic polynomial.
  const missing = factors.reduce((count, factor) => count - degree(factor), matrix.ends.length);
  if (missing > 0) {
    if (ring.rank > 1) return undefined;
    const known = factors.map((factor) => factor.flat());
    factors.push(leftOverFactor(matrix, known, missing, onStep).map((value) => [value]));
  }
  return factors.map(withoutZeroRoots).filter((factor) => degree(factor) > 0);
}

/** Independence modulo the prime, and then annihilation over the integers. */
function holdInTwoPasses(
  matrix: SparseMatrix,
  parts: readonly CyclicPart[],
  prime: number,
  onStep?: () => void,
): boolean {
  if (!areIndependent(matrix, parts, matrix.ring.embeddings(prime)[0])) return false;
  const isAnnihilated = ({ vector }: CyclicPart): boolean => {
    const claim = { matrix, polynomial: parts[0].polynomial, start: Array.from(vector, BigInt) };
    return checkAnnihilation(claim, onStep) !== undefined;
  };
  return parts.every(isAnnihilated);
}

/** With one part both passes are the same Horner's rule, and a sparse probe costs the exact one little. */
function suitsOnePass({ ring }: SparseMatrix, parts: readonly CyclicPart[]): boolean {
  if (parts.length !== 1 || ring.rank > 1) return false;
  return parts[0].probe.filter((entry) => entry !== 0).length <= MOST_SPARSE_ENTRIES;
}

function holdsInOnePass(
  matrix: SparseMatrix,
  { polynomial, vector, probe }: CyclicPart,
  prime: number,
  onStep?: () => void,
): boolean {
  const start = Array.from(vector, BigInt);
  const ends = [Array.from(probe, BigInt)];
  const readings = checkAnnihilation({ matrix, polynomial, start, ends }, onStep);
  if (!readings) return false;
  return seesWhole(residues(readings[0], prime), residues(polynomial.flat(), prime), prime);
}

function isWellFormed(matrix: SparseMatrix, { polynomial, vector, probe }: CyclicPart): boolean {
  const size = matrix.ends.length;
  const isInRing = polynomial.every(({ length }) => length === matrix.ring.rank);
  const isMonic = polynomial.length > 0 && isOne(polynomial[0]);
  return isInRing && isMonic && vector.length === size && probe.length === size;
}
