// The language status item: how the server and the active document's results are doing.
import { Disposable, languages, LanguageStatusSeverity, window } from "vscode";
import type { LanguageStatusItem } from "vscode";
import type { Status } from "../../server/src/lsp/protocol";
import { LANGUAGE, type Server } from "./connection";

const STATE_WORDS = [
  ["running", "computing"],
  ["deferred", "waiting for Compute"],
  ["stopped", "too large or failed"],
  ["done", "done"],
] as const;

export function statusItem(server: Server): Disposable {
  const item = languages.createLanguageStatusItem("circulant.status", { language: LANGUAGE });
  const statuses = new Map<string | undefined, Status>();
  let isStopped = false;
  item.name = "Circulant";
  item.text = "Circulant";

  function update(): void {
    if (isStopped) showStopped(item);
    else showResults(item, statuses.get(window.activeTextEditor?.document.uri.toString()));
  }

  update();
  return Disposable.from(
    item,
    window.onDidChangeActiveTextEditor(update),
    server.onStatus((status) => {
      const isClosed = status.version < 0;
      if (isClosed) statuses.delete(status.uri);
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

function showStopped(item: LanguageStatusItem): void {
  item.detail = "The server has stopped";
  item.busy = false;
  item.severity = LanguageStatusSeverity.Error;
  item.command = { title: "Restart", command: "circulant.restartServer" };
}

function showResults(item: LanguageStatusItem, status: Status | undefined): void {
  const { Warning, Information } = LanguageStatusSeverity;
  const counts = STATE_WORDS.flatMap(([state, words]) =>
    status?.[state] ? [`${status[state]} ${words}`] : [],
  );
  item.detail = counts.join(", ") || "Ready";
  item.busy = Boolean(status?.running);
  item.severity = status?.stopped ? Warning : Information;
  item.command = { title: "Show Log", command: "circulant.showLog" };
}
