// Asks the server for something that may need a long computation, and tells the user what came of it.
import { CancellationTokenSource, ProgressLocation, window, type CancellationToken } from "vscode";
import type { Reply } from "../../server/src/lsp/protocol";

// A quicker answer needs no notification.
const QUIET_MS = 800;

/**
 * The value, or nothing if the user has cancelled or has been shown a problem. `subject` is
 * like "the export".
 */
export async function askPatiently<T>(
  subject: string,
  ask: (token: CancellationToken) => Promise<Reply<T>>,
): Promise<T | undefined> {
  const source = new CancellationTokenSource();
  const pending = ask(source.token).catch((error: Error) => ({
    problem: `Computing ${subject} failed: ${error.message}`,
  }));
  const timer = setTimeout(() => showProgress(`Computing ${subject}…`, pending, source), QUIET_MS);
  const reply = await pending;
  clearTimeout(timer);
  if (source.token.isCancellationRequested) return undefined;
  if ("value" in reply) return reply.value;
  void window.showErrorMessage(reply.problem);
  return undefined;
}

function showProgress(
  title: string,
  work: Promise<unknown>,
  source: CancellationTokenSource,
): void {
  const options = { location: ProgressLocation.Notification, title, cancellable: true };
  void window.withProgress(options, (_, token) => {
    token.onCancellationRequested(() => source.cancel());
    return work;
  });
}
