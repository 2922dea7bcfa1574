// The only place where the engine runs.
import { serialize } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import { LimitError } from "../algebra/limit-error";
import type { Monitor } from "../engine/methods/counter";
import { help, withHelpers, type Assignment } from "./helpers";
import { durationText, type Order, type Report } from "./messages";
import { runJob } from "./run-job";

const REPORT_INTERVAL = 200;
// Estimates are rough, so one that is only just over the limit gets its chance.
const BENEFIT_OF_DOUBT = 1.5;

class OverBudget extends Error {
  constructor(readonly seconds: number) {
    super();
  }
}

function monitorFor({ budget, timeLimit, helpers }: Order): Monitor {
  const started = Date.now();
  let reported = started;
  let expected = 0;
  const report = (done: number, seconds: number): void => {
    reported = Date.now();
    parentPort?.postMessage({ state: "running", done, seconds } satisfies Report);
  };
  return {
    solveInParallel: helpers > 0 ? withHelpers(__filename, helpers) : undefined,
    progress(done) {
      // Once the work is well under way, its pace says more than the estimate does.
      if (Date.now() - reported >= REPORT_INTERVAL)
        report(
          done,
          done > 0.05 ? Math.max(expected, (Date.now() - started) / 1000 / done) : expected,
        );
    },
    expect(seconds) {
      if (seconds > BENEFIT_OF_DOUBT * timeLimit)
        throw new LimitError(
          `This would take about ${durationText(seconds)}; the time limit is ${timeLimit} s.`,
        );
      if (seconds >= budget) throw new OverBudget(seconds);
      if (seconds <= expected) return;
      expected = seconds;
      if (1000 * seconds >= REPORT_INTERVAL) report(0, expected);
    },
  };
}

function answer(order: Order): Report {
  try {
    return {
      state: "done",
      value: new Uint8Array(serialize(runJob(order.job, monitorFor(order)))),
    };
  } catch (error) {
    if (error instanceof LimitError) return { state: "refused", message: error.message };
    if (error instanceof OverBudget) return { state: "deferred", seconds: error.seconds };
    if (error instanceof RangeError && /BigInt/.test(error.message))
      return {
        state: "refused",
        message: "A number on the way has over 2^30 bits, which is the limit.",
      };
    return { state: "failed", message: String(error) };
  }
}

if (workerData) help(workerData as Assignment);
else
  parentPort?.on("message", (order: Order) => {
    const report = answer(order);
    parentPort?.postMessage(report, report.state === "done" ? [report.value.buffer] : []);
  });
