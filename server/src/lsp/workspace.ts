import { CodeLensRefreshRequest, TextDocuments, type Connection } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Calculator } from "../jobs/calculator";
import type { Question } from "../language/spec";
import { Board, type Work } from "./board";
import { asDiagnostic, problemsOf } from "./diagnostics";
import { OpenFile } from "./open-file";
import { STATUS, type Status } from "./protocol";

// Results that arrive together are announced together.
const GATHER_MS = 10;
// The editor waits 250 ms or more after each refresh, so a faster stream of them would show nothing.
const REFRESH_MS = 600;

export const questionsOf = ({ document }: OpenFile): Question[] =>
  document.specs.flatMap(({ tasks }) => tasks.map(({ question }) => question));

/** The open documents, and the news about them that goes to the client. */
export class Workspace {
  readonly board: Board;
  listens = { lensRefresh: false, status: false };
  private readonly documents = new TextDocuments(TextDocument);
  private readonly files = new Map<string, OpenFile>();
  private readonly announcements = new Map<string, NodeJS.Timeout>();
  private readonly lastCost = new Map<string, number>();
  private refreshTimer: NodeJS.Timeout | undefined;
  private refreshedAt = 0;

  constructor(
    private readonly connection: Connection,
    calculator: Calculator,
  ) {
    this.board = new Board(calculator, (uri) => {
      this.announceSoon(uri, Math.max(GATHER_MS, 5 * (this.lastCost.get(uri) ?? 0)));
      this.refreshLenses();
    });
    this.documents.onDidChangeContent(({ document: { uri } }) => {
      this.files.delete(uri);
      this.announceSoon(uri, 0);
    });
    this.documents.onDidClose(({ document: { uri } }) => {
      this.files.delete(uri);
      this.lastCost.delete(uri);
      this.board.show(uri, []);
      this.send(connection.sendDiagnostics({ uri, diagnostics: [] }));
      this.sendStatus(uri, -1, []);
    });
    this.documents.listen(connection);
  }

  /** The newest version. It is read when it is first needed, so a burst of edits is read once. */
  file(uri: string): OpenFile | undefined {
    const lines = this.documents.get(uri);
    const known = this.files.get(uri);
    if (!lines || known) return known;
    const file = new OpenFile(lines);
    this.files.set(uri, file);
    this.board.show(uri, questionsOf(file));
    return file;
  }

  refreshLenses(): void {
    if (!this.listens.lensRefresh) return;
    this.refreshTimer ??= setTimeout(
      () => {
        [this.refreshTimer, this.refreshedAt] = [undefined, Date.now()];
        this.send(this.connection.sendRequest(CodeLensRefreshRequest.type));
      },
      Math.max(GATHER_MS, this.refreshedAt + REFRESH_MS - Date.now()),
    );
  }

  private announceSoon(uri: string, ms: number): void {
    if (ms > 0 && this.announcements.has(uri)) return;
    clearTimeout(this.announcements.get(uri));
    this.announcements.set(
      uri,
      setTimeout(() => this.announce(uri), ms),
    );
  }

  private announce(uri: string): void {
    const file = this.file(uri);
    const started = Date.now();
    this.announcements.delete(uri);
    if (!file) return;
    this.send(
      this.connection.sendDiagnostics({
        uri,
        version: file.version,
        diagnostics: problemsOf(file, this.board).map((problem) => asDiagnostic(file, problem)),
      }),
    );
    this.sendStatus(
      uri,
      file.version,
      questionsOf(file).map((question) => this.board.workOn(question)),
    );
    this.lastCost.set(uri, Date.now() - started);
  }

  private sendStatus(uri: string, version: number, works: readonly Work[]): void {
    const states = works.map((work) =>
      work.state === "done" && work.value.status === "too-large" ? "refused" : work.state,
    );
    const count = (...wanted: Work["state"][]): number =>
      states.filter((state) => wanted.includes(state)).length;
    const status: Status = {
      uri,
      version,
      done: count("done"),
      running: count("running"),
      deferred: count("deferred"),
      stopped: count("refused", "failed"),
    };
    if (this.listens.status) this.send(this.connection.sendNotification(STATUS, status));
  }

  /** A client that has gone away needs no news. */
  private send(sending: Promise<unknown>): void {
    sending.catch(() => undefined);
  }
}
