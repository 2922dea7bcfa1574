// The two ways to start: a new spec to fill in, and a copy of an example.
import { SnippetString, Uri, window, workspace, type ExtensionContext } from "vscode";
import { LANGUAGE } from "./connection";

const TEMPLATE =
  "circulant ${1:example} {\n\tsize ${2:n}\n\tjumps ${3:0, 1, 2}\n\tcount ${4:permanent}\n}\n";

export async function newSpec(): Promise<void> {
  const document = await workspace.openTextDocument({ language: LANGUAGE });
  const editor = await window.showTextDocument(document);
  await editor.insertSnippet(new SnippetString(TEMPLATE));
}

/** Opens a copy, so that edits do not change the installed extension. */
export async function openExample({ extensionUri }: ExtensionContext, name: string): Promise<void> {
  const bytes = await workspace.fs.readFile(Uri.joinPath(extensionUri, "examples", name));
  const content = new TextDecoder().decode(bytes);
  const document = await workspace.openTextDocument({ language: LANGUAGE, content });
  await window.showTextDocument(document);
}
