// Estimates in seconds on one laptop core, fitted to the benchmark. They decide what runs unasked, never a result.
import { rowSumBits, type SparseMatrix } from "../../../algebra/matrix/sparse";

/** A guess at the size of the characteristic polynomial's coefficients. */
function coefficientBits(block: SparseMatrix): number {
  const bits = rowSumBits(block);
  return block.ends.length * Math.max(0.045 * bits, 0.5 * (bits - 4));
}

export function blockCost(block: SparseMatrix): { seconds: number; steps: number } {
  const size = block.ends.length;
  const cells = block.cells.length / 2;
  const steps = 2.5 * size * Math.ceil((block.ring.rank * (coefficientBits(block) + 30)) / 192);
  return { steps, seconds: steps * (2e-9 * cells + 8e-9 * size + 1e-6) };
}

export function assemblyCost(blocks: readonly SparseMatrix[], first: number, step: number): number {
  let order = 0;
  let bits = 0;
  let traces = 0;
  for (const block of blocks) {
    const { rank } = block.ring;
    const size = rank * block.ends.length;
    const ownBits = rank * step * coefficientBits(block) + first * rowSumBits(block);
    if (step > 1 || block.ring.order > 1)
      traces +=
        (ownBits / 24) * size * (2e-10 * (first + (step + 2) * size) + (2e-9 * ownBits) / 10);
    order += size;
    bits += ownBits;
  }
  return traces + 1.2e-7 * order * bits;
}
