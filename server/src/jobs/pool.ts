// Queues jobs, and runs a few at a time in worker processes. A job is stopped by ending its worker.
import { availableParallelism } from "node:os";
import { DEFAULT_LIMITS, type Limits } from "./job-limits";
import type { Job, Outcome, Packed, RunOptions } from "./messages";
import { supervise } from "./supervise";
import { WorkerProcess } from "./worker-process";

export { DEFAULT_LIMITS, MOST_LIMITS, type Limits } from "./job-limits";
export type { RunOptions } from "./messages";

export interface PoolOptions {
  readonly script: string;
  /** Keeps one worker clear of long jobs, so that typing gets its answers. */
  readonly interactive: boolean;
}

/** A job, from the time it is asked for until it is settled. */
interface Ticket extends RunOptions {
  readonly job: Job;
  readonly settle: (outcome: Outcome<Packed>) => void;
}

const LEAST_WORKERS = 2;
const MOST_WORKERS = 4;
// The largest block is about a quarter of the work, so more threads would only wait for it.
const MOST_HELPERS = 3;

const isLong = ({ budget }: Ticket): boolean => budget === Infinity;

export class Pool {
  limits = DEFAULT_LIMITS;
  private readonly size = Math.max(LEAST_WORKERS, Math.min(MOST_WORKERS, availableParallelism()));
  private readonly queue = new Set<Ticket>();
  private readonly running = new Set<Ticket>();
  /** All whose processes are still there: idle, busy, or being stopped. */
  private readonly workers = new Set<WorkerProcess>();
  private idle: WorkerProcess[] = [];
  private isClosed = false;

  constructor(private readonly options: PoolOptions) {}

  run(job: Job, options: RunOptions): Promise<Outcome<Packed>> {
    const { signal } = options;
    if (this.isClosed || signal?.aborted) return Promise.resolve({ state: "cancelled" });
    return new Promise((resolve) => {
      const settle = (outcome: Outcome<Packed>): void => {
        signal?.removeEventListener("abort", withdraw);
        resolve(outcome);
      };
      const ticket: Ticket = { ...options, job, settle };
      const withdraw = (): void => {
        const wasWaiting = this.queue.delete(ticket);
        if (wasWaiting) settle({ state: "cancelled" });
      };
      signal?.addEventListener("abort", withdraw);
      this.queue.add(ticket);
      this.dispatch();
    });
  }

  /** Starts a worker ahead of the first job. */
  warmUp(): void {
    const isNeeded = this.idle.length === 0 && this.running.size < this.size;
    if (isNeeded && !this.isClosed) this.idle.push(this.spawn());
  }

  /** A worker's memory limit is fixed at its start, so a new one retires the idle workers. */
  setLimits(limits: Limits): void {
    const isSameMemory = limits.megabytes === this.limits.megabytes;
    this.limits = limits;
    if (isSameMemory) return;
    for (const worker of this.idle.splice(0)) worker.stop();
  }

  /** Cancels every job, and resolves when no worker is left. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const ticket of [...this.queue, ...this.running]) ticket.settle({ state: "cancelled" });
    this.queue.clear();
    for (const worker of this.workers) worker.stop();
    await Promise.all([...this.workers].map(({ ended }) => ended));
  }

  private spawn(): WorkerProcess {
    const worker = new WorkerProcess(this.options.script, this.limits.megabytes);
    this.workers.add(worker);
    void worker.ended.then(() => this.workers.delete(worker));
    return worker;
  }

  private takeWorker(): WorkerProcess {
    this.idle = this.idle.filter(({ isAlive }) => isAlive);
    return this.idle.pop() ?? this.spawn();
  }

  private dispatch(): void {
    for (const ticket of this.queue) {
      if (this.running.size >= this.size) return;
      if (!this.wouldHoldUpTyping(ticket)) void this.start(ticket);
    }
    if (this.options.interactive) this.warmUp();
  }

  private wouldHoldUpTyping(ticket: Ticket): boolean {
    if (!this.options.interactive || !isLong(ticket)) return false;
    const longJobs = [...this.running].filter(isLong).length;
    return longJobs >= this.size - 1;
  }

  /** The cores that no other job and no typing is about to need. */
  private helpersToSpare(): number {
    const forTyping = this.options.interactive ? 1 : 0;
    const taken = this.running.size + this.queue.size + forTyping;
    return Math.min(MOST_HELPERS, availableParallelism() - taken);
  }

  private async start(ticket: Ticket): Promise<void> {
    this.queue.delete(ticket);
    this.running.add(ticket);
    const worker = this.takeWorker();
    const { job, budget } = ticket;
    const order = { job, budget, timeLimit: this.limits.seconds, helpers: this.helpersToSpare() };

    const { outcome, isReusable } = await supervise(worker, order, ticket);

    const isUpToDate = worker.megabytes === this.limits.megabytes;
    if (isReusable && isUpToDate) this.idle.push(worker);
    else worker.stop();
    this.running.delete(ticket);
    ticket.settle(outcome);
    this.dispatch();
  }
}
