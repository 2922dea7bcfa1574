// Connects each request to the file that answers it.
import { setMaxListeners } from "node:events";
import {
  CodeActionKind,
  TextDocumentSyncKind,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
} from "vscode-languageserver";
import { version } from "../../../package.json";
import type { Calculator } from "../jobs/calculator";
import { format } from "../language/format";
import type { Question } from "../language/spec";
import { completions } from "./completion";
import { exportText } from "./export-request";
import { codeActions } from "./fixes";
import { hover, topicAt } from "./hover";
import { lenses } from "./lenses";
import type { OpenFile } from "./open-file";
import { foldingRanges, outline, symbols } from "./outline";
import { overview, subjectKey } from "./overview";
import { PICTURES, type Scene } from "./pictures";
import {
  SERVER_COMMANDS,
  type InitializationOptions,
  type Reply,
  type Requests,
  type Subject,
  type Target,
} from "./protocol";
import { readSettings } from "./settings";
import { questionsOf, Workspace } from "./workspace";

// Hovers have no change event, and some clients cannot refresh lenses, so these wait for quick results.
const WAIT_MS = 1500;
// Long enough to spare most specs a "computing…" that would only flicker.
const BRIEF_WAIT_MS = 120;
const PICTURE_SECONDS = 20;

export function serve(connection: Connection, calculator: Calculator): void {
  const workspace = new Workspace(connection, calculator);
  const { board } = workspace;
  let capabilities: ClientCapabilities = {};
  let runsCommands = false;
  let settings = readSettings(undefined);

  function configure(section: unknown): void {
    const before = settings;
    settings = readSettings(section);
    board.budget = settings.automaticSeconds;
    const hasNewLimits = JSON.stringify(before.limits) !== JSON.stringify(settings.limits);
    const hasNewBudget = before.automaticSeconds !== settings.automaticSeconds;
    if (hasNewLimits) calculator.configure(settings.limits, settings.limits.cacheMegabytes);
    board.retry((work) =>
      work.state === "deferred"
        ? hasNewBudget
        : hasNewLimits &&
          (work.state === "refused" ||
            (work.state === "done" && work.value.status === "too-large")),
    );
    workspace.refreshLenses();
  }

  connection.onInitialize((params) => {
    const options = (params.initializationOptions ?? {}) as InitializationOptions;
    [capabilities, runsCommands] = [params.capabilities, options.runsCommands === true];
    configure(options.settings);
    workspace.listens = {
      lensRefresh: capabilities.workspace?.codeLens?.refreshSupport === true,
      status: runsCommands,
    };
    calculator.pool.warmUp();
    return {
      serverInfo: { name: "circulant", version },
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        hoverProvider: true,
        codeLensProvider: {},
        completionProvider: { triggerCharacters: [","] },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
        documentFormattingProvider: true,
        documentSymbolProvider: true,
        foldingRangeProvider: true,
        executeCommandProvider: { commands: Object.values(SERVER_COMMANDS) },
      },
    };
  });
  connection.onDidChangeConfiguration((change) => {
    const section = (change.settings as { circulant?: unknown } | null)?.circulant;
    if (section !== undefined) configure(section);
  });
  connection.onShutdown(() => calculator.pool.close());

  function withFile<T>(
    { textDocument }: { textDocument: { uri: string } },
    answer: (file: OpenFile) => T,
  ): T | null {
    const file = workspace.file(textDocument.uri);
    return file ? answer(file) : null;
  }

  connection.onHover(async (params) => {
    const topicIn = (file: OpenFile): ReturnType<typeof topicAt> =>
      topicAt(file, file.offsetAt(params.position));
    await board.settled(
      withFile(params, topicIn)?.tasks.map(({ question }) => question) ?? [],
      WAIT_MS,
    );
    // The text may have changed during the wait.
    return withFile(params, (file) => {
      const topic = topicIn(file);
      return topic ? hover(file, topic, board, runsCommands) : null;
    });
  });
  connection.onCodeLens(async (params) => {
    await board.settled(
      withFile(params, questionsOf) ?? [],
      workspace.listens.lensRefresh ? BRIEF_WAIT_MS : WAIT_MS,
    );
    return withFile(params, (file) => lenses(file, board, settings.lenses));
  });
  connection.onCompletion((params) =>
    withFile(params, (file) =>
      completions(
        file,
        file.offsetAt(params.position),
        board,
        capabilities.textDocument?.completion?.completionItem?.snippetSupport === true,
      ),
    ),
  );
  connection.onCodeAction((params) =>
    withFile(params, (file) =>
      codeActions(file, params.range, board, {
        runsCommands,
        versionedEdits: capabilities.workspace?.workspaceEdit?.documentChanges === true,
      }),
    ),
  );
  connection.onDocumentFormatting((params) =>
    withFile(params, (file) =>
      format(
        file.document,
        params.options.insertSpaces ? " ".repeat(params.options.tabSize) : "\t",
      ).map((edit) => file.textEdit(edit)),
    ),
  );
  connection.onDocumentSymbol((params) => withFile(params, symbols));
  connection.onFoldingRanges((params) => withFile(params, foldingRanges));

  function questionsAt({ spec, quantity }: Target): Question[] {
    const tasks = workspace.file(spec.uri)?.find(spec)?.tasks ?? [];
    return tasks
      .map(({ question }) => question)
      .filter((question) => (quantity ?? question.quantity) === question.quantity);
  }

  connection.onExecuteCommand(({ command, arguments: [target] = [] }) => {
    for (const question of (target as Target | undefined)?.spec
      ? questionsAt(target as Target)
      : []) {
      if (command === SERVER_COMMANDS.compute) board.compute(question);
      if (command === SERVER_COMMANDS.cancel) board.cancel(question);
    }
  });

  function on<M extends keyof Requests>(
    method: M,
    answer: (
      params: Requests[M]["params"],
      signal: AbortSignal,
    ) => Requests[M]["result"] | Promise<Requests[M]["result"]>,
  ): void {
    connection.onRequest(
      method,
      (params: Requests[M]["params"], token: CancellationToken): unknown =>
        answer(params, signalOf(token)),
    );
  }

  on("circulant/outline", (params) => withFile({ textDocument: params }, outline) ?? []);
  on("circulant/statistics", () => ({
    cachedBytes: calculator.cachedBytes,
    proofsStarted: calculator.proofsStarted,
    running: board.running,
  }));
  on("circulant/overview", (target) => overview(workspace.file(target.spec.uri), target, board));
  on("circulant/export", async (params, signal) => {
    const file = workspace.file(params.uri);
    const reply = file
      ? await exportText(file, params, calculator, signal)
      : { problem: "That document is not open." };
    board.retry(({ state }) => state === "deferred");
    return reply;
  });
  for (const [method, draw] of Object.entries(PICTURES) as [
    string,
    (scene: Scene, params: Subject) => Promise<Reply<unknown>>,
  ][]) {
    connection.onRequest(method, (params: Subject, token: CancellationToken): unknown => {
      const question = questionsAt(params).find((each) => subjectKey(each) === params.key);
      return question
        ? draw(
            {
              question,
              calculator,
              board,
              options: { budget: PICTURE_SECONDS, signal: signalOf(token) },
            },
            params,
          )
        : { problem: "The spec has changed." };
    });
  }
}

function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  // One export may have a job for each of a thousand specs.
  setMaxListeners(0, controller.signal);
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}
