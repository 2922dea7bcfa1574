// Opens an export as a new, unsaved document. Saving is then the editor's own, so nothing is
// overwritten unasked.
import { commands, Position, Range, Selection, ViewColumn, window, workspace } from "vscode";
import type { Format } from "../../server/src/lsp/protocol";
import { FORMATS } from "../../server/src/report/formats/names";

const TOP = new Position(0, 0);

/**
 * It opens beside the document that it comes from. Markdown opens over that document, with its
 * preview beside it, so that each gets half of the window.
 */
export async function showExport(text: string, format: Format, sourceUri: string): Promise<void> {
  const hasPreview = format === "markdown";
  const source = window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === sourceUri,
  );
  const sourceColumn = source?.viewColumn ?? ViewColumn.One;
  const viewColumn = hasPreview ? sourceColumn : sourceColumn + 1;

  // It starts empty, since VS Code gives a new document that has text a second tab of its own accord.
  const document = await workspace.openTextDocument({ language: FORMATS[format].language });
  const editor = await window.showTextDocument(document, { viewColumn, preview: false });
  const whole = new Range(TOP, new Position(document.lineCount, 0));
  await editor.edit((edit) => edit.replace(whole, text));
  editor.selection = new Selection(TOP, TOP);
  editor.revealRange(editor.selection);
  if (!hasPreview) return;

  // Without VS Code's own Markdown extension there is no preview, and the text must do.
  await commands
    .executeCommand("markdown.showPreviewToSide", document.uri)
    .then(undefined, () => undefined);
}
