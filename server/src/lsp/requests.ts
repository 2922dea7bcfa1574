// What the handlers of our own requests share: their types, cancellation and the form of a reply.
import { setMaxListeners } from "node:events";
import type { CancellationToken, Connection } from "vscode-languageserver";
import type { Outcome } from "../jobs/messages";
import type { Reply, Requests } from "./protocol";

type Handler<Method extends keyof Requests> = (
  params: Requests[Method]["params"],
  signal: AbortSignal,
) => Requests[Method]["result"] | Promise<Requests[Method]["result"]>;

export function onOwnRequest<Method extends keyof Requests>(
  connection: Connection,
  method: Method,
  answer: Handler<Method>,
): void {
  connection.onRequest(
    method,
    (params: Requests[Method]["params"], token: CancellationToken): unknown =>
      answer(params, signalOf(token)),
  );
}

export function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  // One export may have a job for each of a thousand specs.
  setMaxListeners(0, controller.signal);
  // A token that is cancelled already may never fire.
  if (token.isCancellationRequested) controller.abort();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}

/** `whenTooLong` is the problem for work that is over its budget. */
export function replyOf<T>(outcome: Outcome<T>, whenTooLong: string): Reply<T> {
  switch (outcome.state) {
    case "done":
      return { value: outcome.value };
    case "deferred":
      return { problem: whenTooLong };
    case "cancelled":
      return { problem: "This was cancelled." };
    default:
      return { problem: outcome.message };
  }
}
