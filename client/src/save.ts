// Saves a drawing of the matrix view as an SVG file.
import { Uri, window, workspace } from "vscode";

/** Asks where, and replaces a file in one step, so that a failure leaves the old one whole. */
export async function saveDrawing(name: string, svg: string): Promise<void> {
  const folder = workspace.workspaceFolders?.[0]?.uri;
  const target = await window.showSaveDialog({
    defaultUri: folder && Uri.joinPath(folder, `${name.replace(/\W/g, "")}.svg`),
    filters: { SVG: ["svg"] },
  });
  if (!target) return;
  const draft = target.with({ path: `${target.path}.${Date.now()}.tmp` });
  try {
    await workspace.fs.writeFile(draft, new TextEncoder().encode(svg));
    await workspace.fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    await workspace.fs.delete(draft).then(undefined, () => undefined);
    void window.showErrorMessage(`The drawing was not saved: ${(error as Error).message}`);
  }
}
