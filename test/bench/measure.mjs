// Times whole processes, ours and PARI/GP's, and prints tables.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../support/setup.mjs";

const PROBE = join(ROOT, "test", "bench", "probe.cjs");
const PIPES = ["pipe", "pipe", "pipe", "pipe"];

function timed(program, args, options) {
  const started = performance.now();
  const result = spawnSync(program, args, {
    cwd: ROOT,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    ...options,
  });
  return { ...result, seconds: (performance.now() - started) / 1000 };
}

/** One whole `circulant run` process. `isDone` is false if it refused. */
export function circulant(input, { format = "text", env } = {}) {
  const args = ["--require", PROBE, "dist/cli.js", "run", "-", "--format", format];
  const { status, stdout, output, seconds } = timed(process.execPath, args, {
    input,
    stdio: PIPES,
    env: { ...process.env, ...env },
  });
  const order =
    format === "json" && status === 0
      ? JSON.parse(stdout).specs[0].results[0].recurrence?.signature.length
      : /proved, order ([\d,]+)/.exec(stdout)?.[1];
  const { kilobytes, estimate } = JSON.parse(output[3] || "{}");
  return {
    isDone: status === 0,
    seconds,
    megabytes: Math.round(kilobytes / 1024),
    estimate,
    order: order?.toLocaleString("en-US"),
    stdout,
  };
}

/** Of all threads together, which a busy machine hardly changes. Infinity if it refused, or passed `most`. */
export function processorSeconds(input, most) {
  const script = `ulimit -t ${Math.ceil(most)}; exec "$0" --require "$1" dist/cli.js run - --time-limit ${10 * most}`;
  const { status, output } = timed("sh", ["-c", script, process.execPath, PROBE], {
    input,
    stdio: PIPES,
  });
  return status === 0 ? JSON.parse(output[3]).seconds : Infinity;
}

// A longer run is steady enough by itself.
const MOST_SECONDS_TO_REPEAT = 5;

/** The middle one of three runs, which must all succeed. */
export function median(input, options) {
  const runs = [circulant(input, options)];
  if (runs[0].seconds < MOST_SECONDS_TO_REPEAT)
    runs.push(circulant(input, options), circulant(input, options));
  if (runs.some(({ isDone }) => !isDone)) throw new Error(`No result for ${input.slice(0, 80)}`);
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

export function inUnits(seconds, unit) {
  return seconds < unit ? `U/${rounded(unit / seconds)}` : `${rounded(seconds / unit)} U`;
}

export const COST = ["Order", "Time", "Ratio", "Memory"];

/** A run's cells under the headings COST. */
export function cost({ order, seconds, megabytes }, unit) {
  return [order, `${rounded(seconds)} s`, inUnits(seconds, unit), `${megabytes} MB`];
}

export function gp(input, ...files) {
  const result = timed("gp", ["-q", "-f", "-s", "2G", ...files], { input });
  if (result.status !== 0 || result.stderr)
    throw new Error(`PARI/GP failed: ${result.error?.message ?? result.stderr}`);
  return result;
}

export const rounded = (value) => `${Number(value.toPrecision(value < 10 ? 2 : 3))}`;

/** Prints Markdown, a row at a time. Gives the function that adds one. */
export function table(title, ...head) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n`);
  row(...head);
  console.log(`|${"---|".repeat(head.length)}`);
  return row;
}
