// The one graph that `row` describes.
import { isOne, multivariateText } from "../../algebra/multivariate";
import { laidOut, removal } from "../fixes";
import { grouped, INPUT_LIMITS } from "../input-limits";
import { error, replacement, type Problem } from "../problems";
import type { Family, Jump } from "../spec";
import type { StatementSet } from "../statement-set";
import type { StatementOf } from "../statements";

/** A row of zeros and ones is a graph without weights. */
export const hasWeights = ({ weights }: StatementOf<"row">): boolean =>
  weights.items.some(({ value }) => value.length > 0 && !isOne(value)) ||
  weights.items.every(({ value }) => value.length === 0);

export function rowGraph(
  row: StatementOf<"row">,
  statements: StatementSet,
  problems: Problem[],
): Pick<Family, "size" | "jumps" | "multigraph"> {
  const entries = row.weights.items.map(({ value }) => value);
  const { length } = entries;
  const undirected = statements.has("undirected");
  const all = entries.map((weight, j): Jump => ({
    slope: 0n,
    offset: BigInt(j),
    from: 0,
    to: 0,
    weight,
  }));
  const present = all.filter(
    ({ weight }, j) => weight.length > 0 && !(undirected && 2 * j > length),
  );
  // A family has at least one jump, even for the zero matrix.
  const jumps = present.length > 0 ? present : [all[0]];
  if (jumps.length > INPUT_LIMITS.jumps) {
    const message = `This makes ${grouped(jumps.length)} jumps; the limit is ${grouped(INPUT_LIMITS.jumps)}.`;
    problems.push(error("too-large", row.span, message));
  }
  problems.push(...wrongSize(statements, length), ...asymmetry(row, statements));
  const size = { slope: 0n, offset: BigInt(length) };
  const hasMiddle = undirected && jumps.some(({ offset }) => 2n * offset === size.offset);
  if (hasMiddle && hasWeights(row) && problems.length === 0)
    problems.push(unclearMiddle(row, jumps, statements.source));
  return { size, jumps, multigraph: hasWeights(row) };
}

/** On one graph with weights, the jump of half the size would meet its reverse and count twice. */
function unclearMiddle(row: StatementOf<"row">, jumps: readonly Jump[], source: string): Problem {
  const half = row.weights.items.length / 2;
  const offsets = [...jumps.slice(0, -1).map(({ offset }) => offset), "n"];
  const weights = jumps.map(({ weight }) => multivariateText(weight));
  const family = ["size 2n", `jumps ${offsets.join(", ")}`, `weights ${weights.join(", ")}`];
  const text = laidOut(source, row.span, [...family, `values ${half}`]);
  return error(
    "ambiguous",
    row.weights.items[half].span,
    `With weights, the undirected jump ${half} could be one edge or two. As the jump n of size 2n it is one.`,
    replacement('Write it with "size 2n"', row.span, text),
  );
}

function wrongSize(statements: StatementSet, length: number): Problem[] {
  const size = statements.first("size");
  if (!size) return [];
  const { slope, offset } = size.size.value;
  if (slope === 0n && offset === BigInt(length)) return [];
  const message = `The size is the length of the row, which is ${length}.`;
  return [error("conflicting-statements", size.span, message, removal(size))];
}

function asymmetry(
  { weights: { items } }: StatementOf<"row">,
  statements: StatementSet,
): Problem[] {
  const undirected = statements.first("undirected");
  if (!undirected) return [];
  const texts = items.map(({ value }) => multivariateText(value));
  const j = texts.findIndex((text, i) => i > 0 && text !== texts[texts.length - i]);
  if (j < 0) return [];
  const message = `An undirected graph has a symmetric matrix, but the entries for the jumps ${j} and ${texts.length - j} differ.`;
  return [error("conflicting-statements", items[j].span, message, removal(undirected))];
}
