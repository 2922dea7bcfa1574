// Which lines of a spec have a row of lenses above them, and what belongs in each row.
import type { Range } from "vscode-languageserver";
import type { RawStatement } from "../language/parser";
import { isError, touches, type Span } from "../language/problems";
import type { Spec, Task } from "../language/validate";
import type { OpenFile } from "./open-file";

export interface Row {
  readonly range: Range;
  /** Of its line, which the row shares. */
  readonly indent: number;
  hasActions: boolean;
  hasVerdict: boolean;
  /** Whether results belong here that an error keeps away. */
  isBroken: boolean;
  readonly tasks: Task[];
}

/** The statements that give a spec its arcs. Its results belong to them, if it has no `count`. */
export const GRAPH_KEYWORDS = ["jumps", "graph", "row"];

export const statementsWith = ({ block }: Spec, ...keywords: string[]): RawStatement[] =>
  block.statements.filter(({ tokens }) => keywords.includes(tokens[0].text));

/**
 * The actions go above the spec, each result above the name of its quantity, and the verdict above
 * the first claim. Rows are placed by keywords, so they stay while a statement is broken, and the
 * text does not jump.
 */
export function rowsOf(file: OpenFile, spec: Spec): Row[] {
  const rows = new Map<number, Row>();
  function rowAt(span: Span): Row {
    const range = file.rangeOf({ start: span.start, end: span.start });
    const { line, character } = range.start;
    const before = file.document.text.slice(span.start - character, span.start);
    const indent = before.length - before.trimStart().length;
    const empty = { hasActions: false, hasVerdict: false, isBroken: false, tasks: [] };
    const row = rows.get(line) ?? { range, indent, ...empty };
    rows.set(line, row);
    return row;
  }

  const start = spec.block.header?.keyword ?? spec.block.statements[0].span;
  const counts = statementsWith(spec, "count");
  const claims = statementsWith(spec, "expect");
  const graph = statementsWith(spec, ...GRAPH_KEYWORDS).at(0)?.span ?? start;
  const isIn = (statements: readonly RawStatement[], { span }: Task): boolean =>
    statements.some((statement) => touches(statement.span, span.start));
  function placeOf(task: Task): Span {
    if (isIn(counts, task)) return task.span;
    return isIn(claims, task) ? claims[0].span : graph;
  }

  rowAt(start).hasActions = true;
  if (claims.length > 0) rowAt(claims[0].span).hasVerdict = true;
  for (const task of spec.tasks) rowAt(placeOf(task)).tasks.push(task);
  if (spec.tasks.length === 0 || spec.problems.some(isError)) {
    const places = counts.length > 0 ? counts.map(({ span }) => span) : [graph];
    for (const row of places.map(rowAt)) row.isBroken = row.tasks.length === 0;
  }
  return [...rows.values()].sort((a, b) => a.range.start.line - b.range.start.line);
}
