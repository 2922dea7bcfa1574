// The protocol's rules on when a message may be handled, which the library leaves to each server.
import {
  ErrorCodes,
  LSPErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type ConnectionOptions,
  type RequestMessage,
  type ResponseMessage,
} from "vscode-languageserver";

type Phase = "new" | "serving" | "shut down";

interface Refusal {
  readonly code: number;
  readonly message: string;
}

// Only a handler can send a response, so a request that comes at the wrong time is sent to this one.
const REFUSE = "circulant/refuse";

/** A connection that serves only between `initialize` and `shutdown`, and answers every request. */
export function orderlyConnection(connect: (options: ConnectionOptions) => Connection): Connection {
  let phase: Phase = "new";

  /** The message to handle in place of this one, if any. */
  function admitted(message: Message): Message | undefined {
    if (Message.isNotification(message))
      return phase === "serving" || message.method === "exit" ? message : undefined;
    if (!Message.isRequest(message)) return message;
    const refusal = refusalOf(message, phase);
    if (refusal) return { ...message, method: REFUSE, params: refusal } as RequestMessage;
    if (message.method === "initialize") phase = "serving";
    if (message.method === "shutdown") phase = "shut down";
    return message;
  }

  const connection = connect({
    connectionStrategy: { cancelUndispatched: cancelledResponse },
    messageStrategy: {
      handleMessage(message, handle) {
        const own = admitted(message);
        return own && handle(own);
      },
    },
  });
  connection.onRequest(REFUSE, ({ code, message }: Refusal) => new ResponseError(code, message));
  return connection;
}

function refusalOf({ method }: RequestMessage, phase: Phase): Refusal | undefined {
  const isInitialize = method === "initialize";
  if (phase === "shut down")
    return { code: ErrorCodes.InvalidRequest, message: "The server has been shut down." };
  if (phase === "new" && !isInitialize)
    return { code: ErrorCodes.ServerNotInitialized, message: 'Send "initialize" first.' };
  if (phase === "serving" && isInitialize)
    return { code: ErrorCodes.InvalidRequest, message: "The server is initialized already." };
  return undefined;
}

/** For a request that is cancelled while it is still in the queue. */
function cancelledResponse(request: Message): ResponseMessage {
  return {
    jsonrpc: request.jsonrpc,
    id: (request as RequestMessage).id,
    error: { code: LSPErrorCodes.RequestCancelled, message: "The request was cancelled." },
  };
}
