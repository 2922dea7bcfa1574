import { Disposable, languages, LanguageStatusSeverity, window } from "vscode";
import type { Status } from "../../server/src/lsp/protocol";
import { LANGUAGE, type Server } from "./connection";

/** How the server and the active document's results are doing. */
export function statusItem(server: Server): Disposable {
  const item = languages.createLanguageStatusItem("circulant.status", { language: LANGUAGE });
  const statuses = new Map<string, Status>();
  let isStopped = false;
  item.name = "Circulant";

  function update(): void {
    const {
      done = 0,
      running = 0,
      deferred = 0,
      stopped = 0,
    } = statuses.get(window.activeTextEditor?.document.uri.toString() ?? "") ?? {};
    const counts = [
      [running, "computing"],
      [deferred, "waiting for Compute"],
      [stopped, "too large or failed"],
      [done, "done"],
    ] as const;
    item.text = "Circulant";
    item.detail = isStopped
      ? "The server has stopped"
      : counts
          .filter(([count]) => count > 0)
          .map(([count, state]) => `${count} ${state}`)
          .join(", ") || "Ready";
    item.busy = running > 0;
    item.severity = isStopped
      ? LanguageStatusSeverity.Error
      : stopped > 0
        ? LanguageStatusSeverity.Warning
        : LanguageStatusSeverity.Information;
    item.command = isStopped
      ? { title: "Restart", command: "circulant.restartServer" }
      : { title: "Show Log", command: "circulant.showLog" };
  }

  update();
  return Disposable.from(
    item,
    window.onDidChangeActiveTextEditor(update),
    server.onStatus((status) => {
      if (status.version < 0) statuses.delete(status.uri);
      else statuses.set(status.uri, status);
      update();
    }),
    server.onStartOrStop((isRunning) => {
      isStopped = !isRunning;
      statuses.clear();
      update();
    }),
  );
}
