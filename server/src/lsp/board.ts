import type { Result } from "../engine/results/result";
import type { Calculator } from "../jobs/calculator";
import { questionKey } from "../jobs/keys";
import type { Outcome, Progress } from "../jobs/messages";
import type { Question } from "../language/spec";

export type Work =
  | Exclude<Outcome<Result>, { state: "cancelled" }>
  /** `estimate` is there for work that someone asked for. */
  | { readonly state: "running"; readonly progress?: Progress; readonly estimate?: number };

interface Entry {
  readonly question: Question;
  readonly uris: Set<string>;
  work: Work;
  controller?: AbortController;
}

// Keys that are pressed this close together start one job, not one each.
const SETTLE_MS = 20;

/**
 * The state of every question in the open documents. It is looked up by what is asked and never by where,
 * so a result cannot be shown for any text but the one that it answers.
 */
export class Board {
  budget = 0;
  private readonly entries = new Map<string, Entry>();
  private readonly keysOf = new Map<string, Set<string>>();
  private readonly waiters = new Set<() => void>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly calculator: Calculator,
    private readonly changed: (uri: string) => void,
  ) {}

  get running(): number {
    return [...this.entries.values()].filter(({ work }) => work.state === "running").length;
  }

  workOn(question: Question): Work {
    return this.entries.get(questionKey(question))?.work ?? { state: "running" };
  }

  /** Replaces a document's questions. */
  show(uri: string, questions: readonly Question[]): void {
    for (const key of this.keysOf.get(uri) ?? []) this.entries.get(key)?.uris.delete(uri);
    this.keysOf.delete(uri);
    if (questions.length > 0) this.keysOf.set(uri, new Set(questions.map(questionKey)));
    for (const question of questions) {
      const key = questionKey(question);
      const entry = this.entries.get(key) ?? {
        question,
        uris: new Set<string>(),
        work: this.firstWork(question),
      };
      this.entries.set(key, entry);
      entry.uris.add(uri);
    }
    this.timer ??= setTimeout(() => this.startAndStop(), SETTLE_MS);
  }

  /** Runs a question whatever it costs, or again after a failure. */
  compute(question: Question): void {
    const entry = this.entries.get(questionKey(question));
    const work = entry?.work;
    if (entry && (work?.state === "deferred" || work?.state === "failed"))
      this.start(entry, Infinity, work.state === "deferred" ? work.seconds : 0);
  }

  cancel(question: Question): void {
    const entry = this.entries.get(questionKey(question));
    if (entry?.work.state !== "running") return;
    entry.controller?.abort();
    this.set(entry, {
      state: "deferred",
      seconds: entry.work.progress?.seconds ?? entry.work.estimate ?? this.budget,
    });
  }

  /** After the limits or the cache have changed, what was put off or refused may be possible. */
  retry(isWorthIt: (work: Work) => boolean): void {
    for (const entry of this.entries.values())
      if (isWorthIt(entry.work)) this.start(entry, this.budget);
  }

  /** Resolves when none of the questions is running, or after `ms`. Long work is not waited for. */
  settled(questions: readonly Question[], ms: number): Promise<void> {
    const pending = [...questions];
    const isQuick = (work: Work): boolean =>
      work.state === "running" && work.estimate === undefined;
    return new Promise((resolve) => {
      const finish = (): void => (clearTimeout(timer), this.waiters.delete(check), resolve());
      const check = (): void => {
        while (
          pending.length > 0 &&
          !(
            this.entries.has(questionKey(pending[pending.length - 1])) &&
            isQuick(this.workOn(pending[pending.length - 1]))
          )
        )
          pending.pop();
        if (pending.length === 0) finish();
      };
      const timer = setTimeout(finish, ms);
      this.waiters.add(check);
      check();
    });
  }

  private firstWork(question: Question): Work {
    const known = this.calculator.known(question, "summary");
    return known ? { state: "done", value: known } : { state: "running" };
  }

  /** New work starts before outdated work stops, so that a proof that both need runs on. */
  private startAndStop(): void {
    this.timer = undefined;
    for (const entry of this.entries.values())
      if (entry.uris.size > 0 && entry.work.state === "running" && !entry.controller)
        this.start(entry, this.budget);
    for (const [key, { uris, controller }] of this.entries)
      if (uris.size === 0 && this.entries.delete(key)) controller?.abort();
    this.waiters.forEach((check) => check());
  }

  private start(entry: Entry, budget: number, estimate?: number): void {
    const { signal } = (entry.controller = new AbortController());
    if (entry.work.state !== "running") this.set(entry, { state: "running", estimate });
    const update = (work: Work | { state: "cancelled" }): void =>
      void (signal.aborted || work.state === "cancelled" || this.set(entry, work));
    this.calculator
      .result(entry.question, "summary", {
        budget,
        signal,
        onProgress: (progress) => update({ state: "running", progress, estimate }),
      })
      .then(update, (error: unknown) => update({ state: "failed", message: String(error) }));
  }

  private set(entry: Entry, work: Work): void {
    entry.work = work;
    entry.uris.forEach(this.changed);
    this.waiters.forEach((check) => check());
  }
}
