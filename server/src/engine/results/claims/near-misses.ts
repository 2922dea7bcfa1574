// Looks for what claimed values are right for: other n, or a graph that differs by one word.
import { range } from "../../../algebra/integers";
import {
  firstIndex,
  isOneGraph,
  isWeighted,
  type Family,
  type Question,
} from "../../../language/spec";
import type { NearMiss } from "../result";
import type { Tabulator } from "../values";
import { correctionsOf, type Entry } from "./claimed-values";

export interface Tables {
  readonly tabulate: Tabulator;
  /** Counts the same quantity on another family, and gives up early. */
  readonly tabulatorOf?: (family: Family) => Tabulator;
}

interface Fit {
  readonly shift: number;
  readonly right: number;
  readonly wrong: number;
  /** The positions of the entries that are right. */
  readonly matched: ReadonlySet<number>;
}

/** How many of the first values are tried, and how far they are moved. */
const SAMPLE = 12;
const MOST_SHIFT = 12;
/** Past this, the neighbours of a value cost too much for a guess. */
const MOST_INDEX = 2000n;

/** 0, 1, −1, 2, −2, … */
const SHIFTS = range(2 * MOST_SHIFT + 1).map((i) => (i % 2 === 1 ? (i + 1) / 2 : 0 - i / 2));

/** The n at which a run of values fits best, or the family's first if it fits nowhere. */
export function startOfRun(entries: readonly Entry[], question: Question, tables: Tables): number {
  const first = Number(firstIndex(question.family.size));
  const shifts = SHIFTS.filter((shift) => first + shift >= 0);
  const fits = fitsOf(entries.slice(0, SAMPLE), shifts, question, tables.tabulate);
  const [best] = fits.toSorted((a, b) => b.right - b.wrong - (a.right - a.wrong));
  return first + (best.right >= 2 && best.right > best.wrong ? best.shift : 0);
}

/** `wrong` holds the positions of the wrong entries. In a run, n is a guess, so a variant may move it too. */
export function nearMissOf(
  entries: readonly Entry[],
  wrong: readonly number[],
  isRun: boolean,
  question: Question,
  { tabulate, tabulatorOf }: Tables,
): NearMiss | undefined {
  const sample = entries.slice(0, SAMPLE);
  const toExplain = wrong.filter((position) => position < SAMPLE);
  if (toExplain.length === 0 || sample.some(({ n }) => n > MOST_INDEX)) return undefined;
  const explains = ({ shift, right, wrong, matched }: Fit): boolean => {
    if (wrong > 0) return false;
    if (shift === 0) return matched.has(toExplain[0]) && right >= Math.min(2, sample.length);
    // One value, or values that mostly move to n with no graph, could fit by chance.
    return right >= 2 && 2 * right > sample.length && toExplain.some((at) => matched.has(at));
  };
  const search = (
    shifts: number[],
    table: Tabulator,
    add: NearMiss["add"],
  ): NearMiss | undefined => {
    const fit = fitsOf(sample, shifts, question, table).find(explains);
    return fit && { add, shift: fit.shift, compared: fit.right };
  };
  const shifted = isOneGraph(question.family) ? undefined : search(SHIFTS, tabulate, []);
  if (shifted || !tabulatorOf) return shifted;
  for (const add of variantsOf(question.family)) {
    const words = Object.fromEntries(add.map((word) => [word, true]));
    const found = search(isRun ? SHIFTS : [0], tabulatorOf({ ...question.family, ...words }), add);
    if (found) return found;
  }
  return undefined;
}

function variantsOf(family: Family): NearMiss["add"][] {
  // Weights may clash once a jump goes both ways, and a complement has no parallel arcs.
  const canUndirect = !family.undirected && !isWeighted(family);
  const canMultiply = !family.multigraph && !family.complement;
  const variants: NearMiss["add"][] = [];
  if (canUndirect) variants.push(["undirected"]);
  if (canMultiply) variants.push(["multigraph"]);
  if (canUndirect && canMultiply) variants.push(["undirected", "multigraph"]);
  return variants;
}

/** How well the entries fit under each shift, from one table for them all. */
function fitsOf(
  entries: readonly Entry[],
  shifts: readonly number[],
  { family, modulus }: Question,
  tabulate: Tabulator,
): Fit[] {
  const first = firstIndex(family.size);
  const trials = shifts
    .flatMap((shift) =>
      entries.map(({ n, value }, position) => ({ n: n + BigInt(shift), value, shift, position })),
    )
    .filter(({ n }) => n >= first);
  const corrections = correctionsOf(trials, tabulate, modulus);
  return shifts.map((shift) => {
    const right = trials.filter((trial, i) => trial.shift === shift && corrections[i] === null);
    const wrong = trials.filter((trial, i) => trial.shift === shift && corrections[i]);
    const matched = new Set(right.map(({ position }) => position));
    return { shift, right: right.length, wrong: wrong.length, matched };
  });
}
