// An export opens as a new, unsaved document. Saving is then the editor's own, so nothing is overwritten unasked.
import {
  CancellationTokenSource,
  env,
  ProgressLocation,
  ViewColumn,
  window,
  workspace,
} from "vscode";
import type { Format, Requests, Target } from "../../server/src/lsp/protocol";
import { FORMATS } from "../../server/src/report/formats/names";
import type { Server } from "./connection";
import { specEditor, withOneQuantity } from "./targets";

// A quicker export needs no notification.
const QUIET_MS = 800;

async function fetchText(
  server: Server,
  params: Requests["circulant/export"]["params"],
): Promise<string | undefined> {
  const source = new CancellationTokenSource();
  const pending = server.request("circulant/export", params, source.token);
  const timer = setTimeout(
    () =>
      void window.withProgress(
        {
          location: ProgressLocation.Notification,
          title: "Computing the export…",
          cancellable: true,
        },
        (_, token) => {
          token.onCancellationRequested(() => source.cancel());
          return pending.catch(() => undefined);
        },
      ),
    QUIET_MS,
  );
  const reply = await pending
    .catch((error: Error) => ({ problem: `The export failed: ${error.message}` }))
    .finally(() => clearTimeout(timer));
  if (source.token.isCancellationRequested) return undefined;
  if ("problem" in reply) return void window.showErrorMessage(reply.problem);
  if (reply.value.gaps) void window.showWarningMessage(reply.value.gaps);
  return reply.value.text;
}

async function show(format: Format, content: string | undefined): Promise<void> {
  if (content === undefined) return;
  await window.showTextDocument(
    await workspace.openTextDocument({ language: FORMATS[format].language, content }),
    { viewColumn: ViewColumn.Beside, preview: false },
  );
}

export async function exportSpec(server: Server, format: Format, target: Target): Promise<void> {
  await show(format, await fetchText(server, { uri: target.spec.uri, format, target }));
}

export async function exportDocument(server: Server, format: Format): Promise<void> {
  const uri = specEditor()?.document.uri.toString();
  if (uri) await show(format, await fetchText(server, { uri, format }));
}

export async function exportAs(server: Server, target: Target): Promise<void> {
  const items = Object.entries(FORMATS).map(([format, { label, holds }]) => ({
    label,
    description: holds,
    format: format as Format,
  }));
  const format = (await window.showQuickPick(items, { placeHolder: "Export as" }))?.format;
  const chosen = format === "bfile" ? await withOneQuantity(server, target) : target;
  if (format && chosen) await exportSpec(server, format, chosen);
}

export async function copyForOeis(server: Server, target: Target): Promise<void> {
  const chosen = await withOneQuantity(server, target);
  const text =
    chosen && (await fetchText(server, { uri: chosen.spec.uri, format: "oeis", target: chosen }));
  if (text === undefined) return;
  await env.clipboard.writeText(text);
  window.setStatusBarMessage("Copied for the OEIS", 4000);
}
