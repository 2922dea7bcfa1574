// Turns `graph NAME` into the statements that it stands for.
import { laidOut } from "../fixes";
import { parse } from "../parser";
import { error, replacement, type Fix, type Problem } from "../problems";
import { StatementSet } from "../statement-set";
import { readStatement, type Statement, type StatementOf } from "../statements";
import { speltOut } from "./named-graphs";

/** Puts the statements in place of the name. */
export function spellingOut(source: string, { graph, span, plain }: StatementOf<"graph">): Fix {
  return replacement(`Spell out "${plain}"`, span, laidOut(source, span, speltOut(graph.value)));
}

/** The spec's statements and those of its named graph, whose spans are not places in the file. */
export function withNamedGraph(statements: StatementSet, problems: Problem[]): StatementSet {
  const named = statements.first("graph");
  if (!named) return statements;
  const text = speltOut(named.graph.value).join("\n");
  const own = parse(text).blocks[0].statements.map((raw) => readStatement(text, raw));
  const ownSize = own.find(({ keyword }) => keyword === "size");
  problems.push(...sizeConflicts(statements, named, ownSize));
  return new StatementSet(statements.source, [...statements.list, ...own]);
}

/** A number picks one member of a family whose rings have n vertices. Any other size is the graph's own. */
function sizeConflicts(
  statements: StatementSet,
  named: StatementOf<"graph">,
  own: Statement | undefined,
): Problem[] {
  const given = statements.first("size");
  if (!given || given.plain === (own?.plain ?? "n")) return [];
  const { slope, offset } = given.size.value;
  if (slope === 0n && !own) return [];
  const message = `"${named.plain}" has its own size, ${own?.plain ?? "n"}. Pick its members by their n, with "values".`;
  const remove = replacement('Remove "size"', given.span, "");
  const ownSlope = own?.keyword === "size" ? own.size.value.slope : 1n;
  const picks = slope === 0n && offset % ownSlope === 0n;
  const values = `values ${offset / ownSlope}`;
  const pick = replacement(`Change to "${values}", for ${offset} vertices`, given.span, values);
  // Spelt out, a graph with no size of its own takes any other, such as n+1.
  const keepingSize = own ? [] : [spellingOut(statements.source, named)];
  return [
    error("conflicting-statements", given.span, message, picks ? pick : remove, ...keepingSize),
  ];
}
