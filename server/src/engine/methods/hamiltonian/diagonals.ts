// Proves the sequences t ↦ trace(X·Aᵗ), which no characteristic polynomial gives, as sums of walks.
import { range } from "../../../algebra/integers";
import { forEachInRow, rowSumBits, type SparseMatrix } from "../../../algebra/matrix/sparse";
import { walkFractions } from "../../../algebra/matrix/walks";
import { checkWalks, type Walks } from "../../../algebra/proof/walk-recurrence";
import { fullOrder, type Fraction } from "../../../algebra/series/fraction";
import { mergeEqualDenominators } from "../../../algebra/series/sum";
import { insertedTraces, scatteredVectors } from "./first-order";
import { matrixOf, sizeOf, type Summand } from "./representations";
import type { Move } from "./strand-graph";

/** With A the summand's steps and R its rotation, X is R^twist times the matrix of the `last` moves. */
export interface Diagonal {
  readonly summand: Summand;
  readonly last: readonly Move[];
}

/** A state that stands for the `count` that rotations make of it. */
interface Leader {
  readonly state: number;
  readonly count: bigint;
}

/** The trace is the sum of (row i of X)·Aᵗ·eᵢ, to which only the states that the last moves reach add. */
function leadersOf({ summand, last }: Diagonal): Leader[] {
  const rotated = new Map(summand.sector.rotations.map(({ from, to }) => [from, to]));
  const waiting = new Set(last.map(({ to }) => to));
  const leaders: Leader[] = [];
  for (const state of waiting) {
    let count = 0n;
    for (let at = state; waiting.delete(at); at = rotated.get(at) ?? at) count++;
    leaders.push({ state, count });
  }
  return leaders;
}

export const countOfWalks = (diagonal: Diagonal): number =>
  leadersOf(diagonal).length * diagonal.summand.dimension;

// `insertedTraces` costs about as much as this many walks.
const WALKS_AT_ONCE = 16;

const suitsOneWalk = (diagonal: Diagonal): boolean =>
  diagonal.summand.sector.rotations.length === 0 && countOfWalks(diagonal) > WALKS_AT_ONCE;

/** In seconds on one laptop core. */
export function diagonalCost(diagonal: Diagonal): number {
  const { summand } = diagonal;
  const size = sizeOf(summand);
  const matrix = matrixOf(summand, summand.sector.steps);
  const bits = rowSumBits(matrix);
  const limbs = 4 + (size * Math.max(0.045 * bits, 0.5 * (bits - 4))) / 24;
  const step = limbs * (4e-10 * (matrix.cells.length / 2) + 1e-9 * size + 2e-7);
  return (countOfWalks(diagonal) + 3) * size * step;
}

/** For each twist, fractions whose sum generates the traces. `onWalk` hears of each walk that is proved. */
export function provedDiagonal(
  diagonal: Diagonal,
  twists: readonly number[],
  onWalk: () => void,
): Fraction[][] {
  const { summand } = diagonal;
  const { sector, dimension } = summand;
  const matrix = matrixOf(summand, sector.steps);
  const last = matrixOf(summand, diagonal.last);
  const atOnce = suitsOneWalk(diagonal) ? insertedTraces(matrix, last) : undefined;
  if (atOnce) return [[atOnce]];
  const rotation = matrixOf(summand, sector.rotations);
  const recurrence = likelyRecurrence(matrix);
  let sums = twists.map((): Fraction[] => []);
  for (const { state, count } of leadersOf(diagonal)) {
    for (const basis of range(dimension)) {
      const start = new Array<bigint>(sizeOf(summand)).fill(0n);
      start[state * dimension + basis] = 1n;
      const ends = twists.map((twist) => {
        const row = range(twist).reduce((before) => rowTimes(before, rotation), start);
        return rowTimes(row, last).map((value) => value * count);
      });
      const walks: Walks = { matrix, start, ends };
      const fractions = checkWalks(walks, recurrence) ?? walkFractions(walks);
      sums = sums.map((sum, i) => mergeEqualDenominators([...sum, fractions[i]]));
      onWalk();
    }
  }
  return sums;
}

/** That of a scattered vector, which nearly always holds for every other. Each use of it is checked. */
function likelyRecurrence(matrix: SparseMatrix): bigint[] {
  const [start, end] = scatteredVectors(matrix.ends.length);
  const [fraction] = walkFractions({ matrix, start, ends: [end] });
  return range(fullOrder(fraction) + 1).map((j) => fraction.denominator[j] ?? 0n);
}

function rowTimes(row: readonly bigint[], matrix: SparseMatrix): bigint[] {
  const result = row.map(() => 0n);
  row.forEach((value, i) => {
    if (value === 0n) return;
    forEachInRow(matrix, i, (column, [entry]) => (result[column] += value * entry));
  });
  return result;
}
