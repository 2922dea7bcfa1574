import { CodeActionKind, type CodeAction, type Range } from "vscode-languageserver";
import { specAt } from "../language/document";
import type { Board } from "./board";
import { asDiagnostic, problemsOf } from "./diagnostics";
import type { OpenFile } from "./open-file";
import { COMMANDS, SERVER_COMMANDS, type Target } from "./protocol";
import { estimateText, isLong } from "./work-text";

export interface FixOptions {
  /** Whether an edit can name the version that it is for. */
  readonly versionedEdits: boolean;
  readonly runsCommands: boolean;
}

export function codeActions(
  file: OpenFile,
  range: Range,
  board: Board,
  { versionedEdits, runsCommands }: FixOptions,
): CodeAction[] {
  const { uri, version } = file;
  const start = file.offsetAt(range.start);
  const end = file.offsetAt(range.end);
  const fixes = problemsOf(file, board)
    .filter(({ span }) => span.start <= end && start <= span.end)
    .flatMap((problem): CodeAction[] => {
      const common = { kind: CodeActionKind.QuickFix, diagnostics: [asDiagnostic(file, problem)] };
      const title = "Switch the language to XML";
      if (problem.code === "not-circulant" && runsCommands)
        return [
          { ...common, title, command: { title, command: COMMANDS.switchToXml, arguments: [uri] } },
        ];
      return problem.fixes.map((fix) => {
        const edits = fix.edits.map((edit) => file.textEdit(edit));
        const edit = versionedEdits
          ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
          : { changes: { [uri]: edits } };
        return { ...common, title: fix.title, isPreferred: problem.fixes.length === 1, edit };
      });
    });
  return [...fixes, ...workActions(file, start, board)];
}

/** For editors that show no lenses. */
function workActions(file: OpenFile, offset: number, board: Board): CodeAction[] {
  const spec = specAt(file.document, offset);
  return (spec?.tasks ?? []).flatMap(({ question }) => {
    const work = board.workOn(question);
    const { quantity } = question;
    const action = (title: string, command: string): CodeAction[] =>
      spec
        ? [
            {
              title,
              kind: CodeActionKind.QuickFix,
              command: {
                title,
                command,
                arguments: [{ spec: file.addressOf(spec), quantity } satisfies Target],
              },
            },
          ]
        : [];
    if (work.state === "deferred")
      return action(`Compute ${quantity} (${estimateText(work)})`, SERVER_COMMANDS.compute);
    return work.state === "running" && isLong(work)
      ? action(`Cancel ${quantity}`, SERVER_COMMANDS.cancel)
      : [];
  });
}
