// A plain LSP client for the built server, over its standard streams. The benchmark uses it too.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ROOT } from "./setup.mjs";

const RICH = {
  workspace: { codeLens: { refreshSupport: true } },
  textDocument: { completion: { completionItem: { snippetSupport: true } } },
};

/** `plain` leaves out all that only our own client offers. */
export async function startServer({
  plain = false,
  settings,
  processId = null,
  dist = join(ROOT, "dist"),
} = {}) {
  const child = spawn(process.execPath, [join(dist, "cli.js"), "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const news = new EventEmitter();
  const heard = [];
  connection.onNotification((method, params) =>
    news.emit("heard", heard[heard.push({ method, ...params }) - 1]),
  );
  connection.onRequest("workspace/codeLens/refresh", () => void heard.push({ method: "refresh" }));
  connection.listen();
  const server = {
    child,
    heard,
    exited: once(child, "exit"),
    request: (...args) => connection.sendRequest(...args),
    notify: (...args) => connection.sendNotification(...args),
    statistics: () => connection.sendRequest("circulant/statistics", {}),
    /** The first notification, past or future, that fits. */
    async until(fits) {
      for (let at = 0; ; at++) {
        if (at === heard.length) await once(news, "heard");
        if (fits(heard[at])) return heard[at];
      }
    },
    open: (text, uri = `untitled:Untitled-${Math.random()}`) => new OpenDocument(server, uri, text),
    stop: () => (connection.dispose(), child.kill()),
  };
  await server.request("initialize", {
    processId,
    rootUri: null,
    capabilities: plain ? {} : RICH,
    initializationOptions: plain ? undefined : { runsCommands: true, settings },
  });
  await server.notify("initialized", {});
  return server;
}

class OpenDocument {
  constructor(server, uri, text) {
    Object.assign(this, { server, uri, lines: TextDocument.create(uri, "circulant", 1, text) });
    server.notify("textDocument/didOpen", {
      textDocument: { uri, languageId: "circulant", version: 1, text },
    });
  }

  get text() {
    return this.lines.getText();
  }

  /** Replaces a range, or all of the text. */
  edit(text, range) {
    const contentChanges = [{ text, range }];
    const version = this.lines.version + 1;
    TextDocument.update(this.lines, contentChanges, version);
    this.server.notify("textDocument/didChange", {
      textDocument: { uri: this.uri, version },
      contentChanges,
    });
    return this;
  }

  apply(edits) {
    return this.edit(TextDocument.applyEdits(this.lines, edits));
  }

  close() {
    return this.server.notify("textDocument/didClose", { textDocument: { uri: this.uri } });
  }

  ask(feature, params) {
    return this.server.request(`textDocument/${feature}`, {
      textDocument: { uri: this.uri },
      ...params,
    });
  }

  /** The position of some words' first character, or of one further on. */
  at(words, further = 0) {
    return this.lines.positionAt(this.text.indexOf(words) + further);
  }

  async hover(words) {
    return (await this.ask("hover", { position: this.at(words, 1) }))?.contents.value;
  }

  async lenses() {
    return (await this.ask("codeLens")).map(({ command }) => command);
  }

  async titles() {
    return (await this.lenses()).map(({ title }) => title);
  }

  click({ command, arguments: args }) {
    return this.server.request("workspace/executeCommand", { command, arguments: args });
  }

  isCurrent({ method, uri, version }, wanted) {
    return method === wanted && uri === this.uri && version === this.lines.version;
  }

  /** Waits until nothing runs for this version, and gives its diagnostics. */
  async settled() {
    const status = await this.server.until(
      (each) => this.isCurrent(each, "circulant/status") && each.running === 0,
    );
    const { heard } = this.server;
    return heard
      .slice(0, heard.indexOf(status))
      .findLast((each) => this.isCurrent(each, "textDocument/publishDiagnostics")).diagnostics;
  }
}
