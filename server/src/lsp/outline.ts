import {
  FoldingRangeKind,
  SymbolKind,
  type DocumentSymbol,
  type FoldingRange,
} from "vscode-languageserver";
import { asPlainText } from "../report/escape";
import { listed } from "../report/words";
import type { OpenFile } from "./open-file";
import type { OutlineEntry } from "./protocol";

const MOST_DETAIL = 60;

export function symbols(file: OpenFile): DocumentSymbol[] {
  return file.document.specs.map(({ name, block, statements, quantities }) => ({
    name: asPlainText(name).trim() || "unnamed",
    detail: listed(quantities, 3),
    kind: SymbolKind.Struct,
    range: file.rangeOf(block.span),
    selectionRange: file.rangeOf(
      block.header?.name?.span ?? block.header?.keyword ?? block.statements[0].span,
    ),
    children: statements.map(({ keyword, plain, span }) => ({
      name: keyword,
      detail: plain.length > MOST_DETAIL ? `${plain.slice(0, MOST_DETAIL)}…` : plain,
      kind: SymbolKind.Property,
      range: file.rangeOf(span),
      selectionRange: file.rangeOf(span),
    })),
  }));
}

export function foldingRanges(file: OpenFile): FoldingRange[] {
  const { specs, comments, text } = file.document;
  const runs: FoldingRange[] = [];
  const blocks = specs
    .filter(({ block }) => block.header)
    .map(({ block }) => {
      const { start, end } = file.rangeOf(block.span);
      return { startLine: start.line, endLine: block.closing ? end.line - 1 : end.line };
    });
  for (const comment of comments) {
    const { line, character } = file.rangeOf(comment).start;
    const last = runs.at(-1);
    if (text.slice(comment.start - character, comment.start).trim() !== "") continue;
    if (last?.endLine === line - 1) last.endLine = line;
    else runs.push({ startLine: line, endLine: line, kind: FoldingRangeKind.Comment });
  }
  return [...blocks, ...runs].filter(({ startLine, endLine }) => endLine > startLine);
}

export function outline(file: OpenFile): OutlineEntry[] {
  return file.document.specs.map((spec, index) => {
    const { start, end } = file.rangeOf(spec.block.span);
    return { spec: file.addressOf(spec, index), lines: [start.line, end.line] };
  });
}
