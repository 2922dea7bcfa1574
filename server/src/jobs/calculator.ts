import { deserialize } from "node:v8";
import { LRUCache } from "lru-cache";
import { graphsOf } from "../engine/graph/graphs";
import { neededSolutions } from "../engine/results/needs";
import type { Detail, Result } from "../engine/results/result";
import type { QuantityName } from "../language/quantities";
import type { Family, Question } from "../language/spec";
import { Flights } from "./flights";
import { questionKey, solutionKey } from "./keys";
import type { Job, Jobs, Outcome, Packed } from "./messages";
import { Pool, type Limits, type PoolOptions, type RunOptions } from "./pool";

export const DEFAULT_CACHE_MEGABYTES = 256;

// Means and variances need two more recurrences, which must not hold up the one that was asked for.
const MOST_SECONDS_FOR_MOMENTS = 30;
// Keys and bookkeeping, so that many tiny entries are bounded too.
const ENTRY_OVERHEAD = 1000;

/** What is worth keeping: a value, or the limit that it met. */
type Kept = Outcome<Packed> & { state: "done" | "refused" };

/** Answers questions from a bounded cache, or by jobs. Proofs are kept apart from results, so new values reuse them. */
export class Calculator {
  readonly pool: Pool;
  /** How many recurrences have been sent to be proved. */
  proofsStarted = 0;
  private cache = newCache(DEFAULT_CACHE_MEGABYTES);
  private readonly flights = new Flights<Packed>();

  constructor(options: PoolOptions) {
    this.pool = new Pool(options);
  }

  get cachedBytes(): number {
    return this.cache.calculatedSize;
  }

  /** Empties the cache, since what was refused may now be allowed. */
  configure(limits: Limits, cacheMegabytes = DEFAULT_CACHE_MEGABYTES): void {
    this.pool.setLimits(limits);
    this.cache = newCache(cacheMegabytes);
  }

  /** The result, if it is at hand without any work. */
  known(question: Question, detail: Detail): Result | undefined {
    const kept = this.cache.get(`${detail} ${questionKey(question)}`);
    return kept?.state === "done" ? (deserialize(kept.value) as Result) : undefined;
  }

  async result(question: Question, detail: Detail, options: RunOptions): Promise<Outcome<Result>> {
    const known = this.known(question, detail);
    const solutions: Jobs["evaluate"]["input"]["solutions"] = {};
    if (known) return { state: "done", value: known };
    for (const quantity of neededSolutions(question)) {
      const isExtra = quantity !== question.quantity;
      const budget = isExtra
        ? Math.min(4 * options.budget, MOST_SECONDS_FOR_MOMENTS)
        : options.budget;
      const solved = await this.solution(question.family, quantity, { ...options, budget });
      if (solved.state === "done") solutions[quantity] = solved.value;
      else if (solved.state === "refused") solutions[quantity] = solved.message;
      else if (!isExtra || solved.state !== "deferred") return solved;
      if (typeof solutions[question.quantity] === "string") break;
    }
    return unpacked(
      await this.cached(
        `${detail} ${questionKey(question)}`,
        { kind: "evaluate", input: { question, solutions, detail } },
        options,
      ),
    );
  }

  /** A picture for the matrix view. These are quick, and not kept. */
  async draw<K extends Exclude<keyof Jobs, "solve" | "evaluate">>(
    kind: K,
    input: Jobs[K]["input"],
    options: RunOptions,
  ): Promise<Outcome<Jobs[K]["output"]>> {
    return unpacked(await this.pool.run({ kind, input } as Job, options));
  }

  async roots(
    { family, quantity }: Question,
    options: RunOptions,
  ): Promise<Outcome<Jobs["roots"]["output"]>> {
    const solved = await this.solution(family, quantity, options);
    return solved.state === "done"
      ? this.draw("roots", { graphs: graphsOf(family), solution: solved.value }, options)
      : solved;
  }

  private solution(
    family: Family,
    quantity: QuantityName,
    options: RunOptions,
  ): Promise<Outcome<Packed>> {
    return this.cached(
      solutionKey(family, quantity),
      { kind: "solve", input: { graphs: graphsOf(family), quantity } },
      options,
    );
  }

  private async cached(key: string, job: Job, options: RunOptions): Promise<Outcome<Packed>> {
    const { cache } = this;
    return (
      cache.get(key) ??
      this.flights.join(key, options, async (shared) => {
        if (job.kind === "solve") this.proofsStarted++;
        const outcome = await this.pool.run(job, shared);
        if (outcome.state === "done" || outcome.state === "refused") cache.set(key, outcome);
        return outcome;
      })
    );
  }
}

function newCache(megabytes: number): LRUCache<string, Kept> {
  return new LRUCache({
    maxSize: Math.ceil(megabytes * 2 ** 20),
    sizeCalculation: (kept) => ENTRY_OVERHEAD + (kept.state === "done" ? kept.value.length : 0),
  });
}

const unpacked = <T>(outcome: Outcome<Packed>): Outcome<T> =>
  outcome.state === "done" ? { state: "done", value: deserialize(outcome.value) as T } : outcome;
