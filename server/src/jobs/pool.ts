import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Job, Order, Outcome, Packed, Progress, Report } from "./messages";

export interface Limits {
  /** Of one job. */
  readonly seconds: number;
  /** Of one worker's heap. */
  readonly megabytes: number;
}

export const DEFAULT_LIMITS: Limits = { seconds: 600, megabytes: 2048 };
export const MOST_LIMITS: Limits = { seconds: 86_400, megabytes: 32_768 };

export interface RunOptions {
  /** In seconds. Infinity for work that someone has asked for. */
  readonly budget: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface PoolOptions {
  readonly script: string;
  /** Keeps one worker clear of long jobs, so that typing gets its answers. */
  readonly interactive: boolean;
}

interface Ticket extends RunOptions {
  readonly job: Job;
  readonly settle: (outcome: Outcome<Packed>) => void;
}

// A cheap job that is outdated may run on for this long, since a new worker starts slow.
const GRACE_MS = 80;
// A worker never gives memory back, so one that has done a long job is replaced.
const LONG_JOB_MS = 2000;
const PROGRESS_MS = 400;
// The largest block is about a quarter of the work, so more threads would only wait for it.
const MOST_HELPERS = 3;

/** One long multiplication reports nothing, so time that has passed counts too, and stretches an estimate that it outlasts. */
function byTheClock({ done, seconds }: Progress, elapsed: number): Progress {
  const total = Math.max(seconds, elapsed / 0.95);
  return { done: Math.max(done, elapsed / total), seconds: total };
}

/** Runs jobs on worker threads. A job is stopped by ending its thread. */
export class Pool {
  limits = DEFAULT_LIMITS;
  private readonly size = Math.max(2, Math.min(4, availableParallelism()));
  private readonly queue = new Set<Ticket>();
  private readonly busy = new Map<Worker, Ticket>();
  private idle: Worker[] = [];
  private closed = false;

  constructor(private readonly options: PoolOptions) {}

  run(job: Job, options: RunOptions): Promise<Outcome<Packed>> {
    if (this.closed || options.signal?.aborted) return Promise.resolve({ state: "cancelled" });
    return new Promise((resolve) => {
      const withdraw = (): void =>
        void (this.queue.delete(ticket) && ticket.settle({ state: "cancelled" }));
      const ticket: Ticket = {
        ...options,
        job,
        settle: (outcome) => (
          options.signal?.removeEventListener("abort", withdraw),
          resolve(outcome)
        ),
      };
      options.signal?.addEventListener("abort", withdraw);
      this.queue.add(ticket);
      this.dispatch();
    });
  }

  /** Starts a worker ahead of the first job. */
  warmUp(): void {
    if (!this.closed && this.idle.length === 0 && this.busy.size < this.size)
      this.idle.push(this.spawn());
  }

  /** Idle workers are replaced, since a thread's memory limit is fixed at its start. */
  setLimits(limits: Limits): void {
    this.limits = limits;
    for (const worker of this.idle.splice(0)) void worker.terminate();
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const ticket of [...this.queue, ...this.busy.values()])
      ticket.settle({ state: "cancelled" });
    this.queue.clear();
    await Promise.all([...this.idle, ...this.busy.keys()].map((worker) => worker.terminate()));
  }

  private spawn(): Worker {
    const worker = new Worker(this.options.script, {
      resourceLimits: { maxOldGenerationSizeMb: this.limits.megabytes },
    });
    const forget = (): void => void (this.idle = this.idle.filter((other) => other !== worker));
    return worker.on("error", forget).on("exit", forget);
  }

  private dispatch(): void {
    const isLong = ({ budget }: Ticket): boolean => this.options.interactive && budget === Infinity;
    for (const ticket of this.queue) {
      if (this.closed || this.busy.size >= this.size) return;
      if (isLong(ticket) && [...this.busy.values()].filter(isLong).length >= this.size - 1)
        continue;
      this.queue.delete(ticket);
      this.start(this.idle.pop() ?? this.spawn(), ticket);
    }
    if (this.options.interactive) this.warmUp();
  }

  private start(worker: Worker, ticket: Ticket): void {
    const { job, budget, signal } = ticket;
    const { seconds, megabytes } = this.limits;
    const started = Date.now();
    const timers: NodeJS.Timeout[] = [];
    const finish = (outcome: Outcome<Packed>, reusable: boolean): void => {
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", cancel);
      worker.off("message", onMessage).off("error", onError).off("exit", onExit);
      this.busy.delete(worker);
      if (reusable && !this.closed && Date.now() - started < LONG_JOB_MS) this.idle.push(worker);
      else void worker.terminate();
      ticket.settle(outcome);
      this.dispatch();
    };
    const stopAfter = (ms: number, outcome: Outcome<Packed>): void =>
      void timers.push(setTimeout(() => finish(outcome, false), ms));
    const cancel = (): void =>
      stopAfter(Math.max(0, started + GRACE_MS - Date.now()), { state: "cancelled" });
    let latest: Progress | undefined;
    const onMessage = (report: Report): void =>
      void (report.state === "running"
        ? (latest = report)
        : finish(report, report.state !== "failed"));
    timers.push(
      setInterval(
        () => latest && ticket.onProgress?.(byTheClock(latest, (Date.now() - started) / 1000)),
        PROGRESS_MS,
      ),
    );
    const onExit = (code: number): void =>
      finish({ state: "failed", message: `its thread ended with code ${code}` }, false);
    const onError = (error: NodeJS.ErrnoException): void =>
      finish(
        error.code === "ERR_WORKER_OUT_OF_MEMORY"
          ? {
              state: "refused",
              message: `This needs more memory than the limit of ${megabytes} MB.`,
            }
          : { state: "failed", message: String(error) },
        false,
      );
    this.busy.set(worker, ticket);
    signal?.addEventListener("abort", cancel);
    stopAfter(1000 * seconds, {
      state: "refused",
      message: `This takes longer than the time limit of ${seconds} s.`,
    });
    // An estimate can be too low, and then the clock enforces the budget.
    const patience = 4 * budget + 4;
    if (patience < seconds)
      stopAfter(1000 * patience, { state: "deferred", seconds: patience, atLeast: true });
    worker.on("message", onMessage).on("error", onError).on("exit", onExit);
    const helpers = Math.min(
      MOST_HELPERS,
      availableParallelism() -
        this.busy.size -
        this.queue.size -
        (this.options.interactive ? 1 : 0),
    );
    worker.postMessage({ job, budget, timeLimit: seconds, helpers } satisfies Order);
  }
}
