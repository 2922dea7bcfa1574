import { TextDocument } from "vscode-languageserver-textdocument";
import type { Document } from "../language/document";
import { error, limited, type Problem } from "../language/problems";
import { asPlainText } from "../report/escape";
import type { Diagnostic } from "../report/formats/json";

export interface Source {
  readonly file: string;
  readonly document: Document;
}

/** The file's own problems and the given ones, with lines and columns from 1. */
export function diagnosticsOf({ file, document }: Source, found: readonly Problem[]): Diagnostic[] {
  const lines = TextDocument.create(file, "circulant", 0, document.text);
  const isEmpty = document.isRead && document.specs.length + document.problems.length === 0;
  const empty = isEmpty
    ? [
        error(
          "no-spec",
          { start: 0, end: 0 },
          'This file has no spec. A line such as "jumps 0, 1, 2" makes one.',
        ),
      ]
    : [];
  return limited([...empty, ...document.problems, ...found]).map(
    ({ span, severity, code, message }) => {
      const start = lines.positionAt(span.start);
      const end = lines.positionAt(span.end);
      return {
        file,
        line: start.line + 1,
        column: start.character + 1,
        endLine: end.line + 1,
        endColumn: end.character + 1,
        severity,
        code,
        message,
      };
    },
  );
}

export const diagnosticLines = (diagnostics: readonly Diagnostic[]): string =>
  diagnostics
    .map(
      ({ file, line, column, severity, message }) =>
        `${asPlainText(file)}:${line}:${column}: ${severity}: ${message}\n`,
    )
    .join("");
