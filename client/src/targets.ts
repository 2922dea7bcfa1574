// Which spec and which quantity a command means.
import { window, type TextEditor } from "vscode";
import type { OutlineEntry, Target } from "../../server/src/lsp/protocol";
import { LANGUAGE, type Server } from "./connection";

export const isTarget = (value: unknown): value is Target =>
  typeof (value as Target | undefined)?.spec?.uri === "string";

/** The active editor, or one that is still visible while the matrix view or an export has the focus. */
export function specEditor(): TextEditor | undefined {
  const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(
    (each) => each?.document.languageId === LANGUAGE,
  );
  if (!editor)
    void window.showInformationMessage('Open a .circ file first, or run "Circulant: New Spec".');
  return editor;
}

export async function specAtCursor(
  server: Server,
  editor: TextEditor,
): Promise<{ entries: OutlineEntry[]; current: OutlineEntry | undefined }> {
  const entries = await server.request("circulant/outline", {
    uri: editor.document.uri.toString(),
  });
  const { line } = editor.selection.active;
  return {
    entries,
    current:
      entries.length === 1
        ? entries[0]
        : entries.find(({ lines: [first, last] }) => first <= line && line <= last),
  };
}

/** The spec at the cursor; between specs, the user's choice. */
export async function chooseSpec(server: Server): Promise<Target | undefined> {
  const editor = specEditor();
  if (!editor) return undefined;
  const { entries, current } = await specAtCursor(server, editor);
  if (entries.length === 0)
    return void window.showInformationMessage(
      'This document has no spec yet. A line such as "jumps 0, 1, 2" makes one.',
    );
  // A backslash keeps "$(…)" in a name from turning into an icon.
  const items = entries.map(({ spec, lines }) => ({
    spec,
    label: spec.name.replaceAll("$(", "\\$("),
    description: `line ${lines[0] + 1}`,
  }));
  const chosen = current ?? (await window.showQuickPick(items, { placeHolder: "Which spec?" }));
  return chosen && { spec: chosen.spec };
}

export async function withOneQuantity(server: Server, target: Target): Promise<Target | undefined> {
  if (target.quantity) return target;
  const overview = await server.request("circulant/overview", target);
  if (overview.state === "absent" || overview.quantities.length === 1) return target;
  const chosen = await window.showQuickPick(
    overview.quantities.map((quantity) => ({ label: quantity, quantity })),
    { placeHolder: "Which quantity?" },
  );
  return chosen && { ...target, quantity: chosen.quantity };
}
