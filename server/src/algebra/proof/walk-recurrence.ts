// Accepts or rejects a recurrence for the walks of a matrix. See "Walks" in docs/method.md.
import type { SparseMatrix } from "../matrix/sparse";
import { trimmed } from "../polynomial";
import type { Fraction } from "../series/fraction";
import { checkAnnihilation, type Vector } from "./horner";

/** The sequences t ↦ β·Aᵗ·start, one for each end β. The integers may have any size. */
export interface Walks {
  /** A: square, over the integers. */
  readonly matrix: SparseMatrix;
  readonly start: Vector;
  readonly ends: readonly Vector[];
}

/**
 * The generating functions, if 1, q₁ … q_d has (A^d + q₁·A^(d−1) + … + q_d)·start = 0.
 * Then Horner's vectors are the coefficients of (1 + q₁x + …)·Σ Aᵗ·start·xᵗ, so the ends read the numerators.
 */
export function checkWalks(
  walks: Walks,
  recurrence: readonly bigint[],
  onStep?: () => void,
): Fraction[] | undefined {
  if (recurrence[0] !== 1n) return undefined;
  const polynomial = recurrence.map((coefficient) => [coefficient]);
  const numerators = checkAnnihilation({ ...walks, polynomial }, onStep);
  const denominator = trimmed(recurrence);
  return numerators?.map((numerator) => ({ numerator: trimmed(numerator), denominator }));
}
