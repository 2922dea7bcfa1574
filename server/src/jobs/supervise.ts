// Follows one running job: passes on its progress, and says when it is over or must be stopped.
import { deadlineOf } from "./job-limits";
import type { Order, Outcome, Packed, Progress, RunOptions } from "./messages";
import type { WorkerProcess } from "./worker-process";

export interface Ending {
  readonly outcome: Outcome<Packed>;
  /** Whether the worker may take another job. If not, it has to be stopped. */
  readonly isReusable: boolean;
}

// A cheap job that is outdated may run on for this long, since a new worker starts slow.
const GRACE_MS = 80;
// A worker never gives memory back, so one that has done a long job is replaced.
const LONG_JOB_MS = 2000;
const PROGRESS_MS = 400;

/**
 * One long multiplication reports nothing, so the time that has passed counts too, and stretches
 * an estimate that it outlasts.
 */
function byTheClock({ done, seconds }: Progress, elapsed: number): Progress {
  const total = Math.max(seconds, elapsed / 0.95);
  return { done: Math.max(done, elapsed / total), seconds: total };
}

/** When the clock stops a job, and what the job then comes to. */
function alarmFor({ job, budget, timeLimit }: Order): [seconds: number, Outcome<Packed>] {
  const deadline = deadlineOf(job, timeLimit);
  // An estimate can be too low, and then the clock enforces the budget.
  const patience = 4 * budget + 4;
  if (patience < deadline)
    return [patience, { state: "deferred", seconds: patience, atLeast: true }];
  const message = `This takes longer than the time limit of ${timeLimit} s.`;
  return [deadline, { state: "refused", message, isOutOfTime: true }];
}

/** Gives the order to an idle worker. */
export async function supervise(
  worker: WorkerProcess,
  order: Order,
  { signal, onProgress }: RunOptions,
): Promise<Ending> {
  const started = Date.now();
  const elapsedMs = (): number => Date.now() - started;
  const timers: NodeJS.Timeout[] = [];
  let cancel = (): void => undefined;
  let latest: Progress | undefined;

  const showProgress = (): void => {
    if (latest) onProgress?.(byTheClock(latest, elapsedMs() / 1000));
  };
  timers.push(setInterval(showProgress, PROGRESS_MS));

  const ending = await new Promise<Ending>((resolve) => {
    const stopAfter = (ms: number, outcome: Outcome<Packed>): void => {
      timers.push(setTimeout(() => resolve({ outcome, isReusable: false }), ms));
    };
    const [seconds, outcome] = alarmFor(order);
    stopAfter(1000 * seconds, outcome);

    cancel = () => stopAfter(Math.max(0, GRACE_MS - elapsedMs()), { state: "cancelled" });
    signal?.addEventListener("abort", cancel);

    worker.start(order, (report) => {
      if (report.state === "running") {
        latest = report;
        return;
      }
      const isSound = worker.isAlive && report.state !== "failed";
      resolve({ outcome: report, isReusable: isSound && elapsedMs() < LONG_JOB_MS });
    });
  });

  timers.forEach(clearTimeout);
  signal?.removeEventListener("abort", cancel);
  return ending;
}
