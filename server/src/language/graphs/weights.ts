// Checks the weights of a spec: their number, and their letters.
import { lettersOf, multivariateText, type Multivariate } from "../../algebra/multivariate";
import { INPUT_LIMITS } from "../input-limits";
import { spanOf, type Item, type List } from "../lists";
import { error, replacement, type Fix, type Problem } from "../problems";
import type { StatementSet } from "../statement-set";

/** From "weights", "row" and "elsewhere". */
export function weightsIn(statements: StatementSet): Item<Multivariate>[] {
  return statements.list.flatMap((statement) => {
    if (statement.keyword === "weights" || statement.keyword === "row")
      return statement.weights.items;
    return statement.keyword === "elsewhere" ? [statement.weight] : [];
  });
}

export function tooManyLetters(statements: StatementSet): Problem[] {
  const weights = weightsIn(statements);
  const { length } = lettersOf(weights.map(({ value }) => value));
  if (length <= INPUT_LIMITS.letters) return [];
  const message = `The weights have ${length} letters; the limit is ${INPUT_LIMITS.letters}.`;
  const lettered = weights.filter(({ value }) => lettersOf([value]).length > 0);
  return [error("too-large", spanOf({ items: lettered }), message)];
}

export function wrongWeightCount(weights: List<Multivariate>, jumps: number): Problem[] {
  const { length } = weights.items;
  if (length === jumps) return [];
  const there = jumps === 1 ? "is 1 jump" : `are ${jumps} jumps`;
  const given = length === 1 ? "1 weight" : `${length} weights`;
  const message = `There ${there} but ${given}. Give one for each jump; a range or a ± is several jumps.`;
  const fix = length < jumps ? filling(weights, jumps) : trimming(weights, jumps);
  return [error("weight-count", spanOf(weights), message, fix)];
}

function filling(weights: List<Multivariate>, jumps: number): Fix {
  const missing = jumps - weights.items.length;
  const title = `Give the other ${missing === 1 ? "jump" : `${missing} jumps`} the weight 1`;
  return replacement(title, spanOf(weights), weights.plain + ", 1".repeat(missing));
}

function trimming(weights: List<Multivariate>, jumps: number): Fix {
  const { items } = weights;
  const extra = items.length - jumps;
  const title = `Remove the last ${extra === 1 ? "weight" : `${extra} weights`}`;
  const whole = spanOf(weights);
  const lastKept = items[jumps - 1].span;
  const endsInRange = lastKept === items[jumps].span;
  if (!endsInRange) return replacement(title, { start: lastKept.end, end: whole.end }, "");
  const kept = items.slice(0, jumps).map(({ value }) => multivariateText(value));
  return replacement(title, whole, kept.join(", "));
}
