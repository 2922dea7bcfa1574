// The language server as a client feels it, over its standard streams.
import { setTimeout as pause } from "node:timers/promises";
import { startServer } from "../support/client.mjs";
import { rounded, table } from "./measure.mjs";

const SAMPLES = 60;
// A quick typist's.
const KEY_MS = 50;

async function percentile95(action) {
  const times = [];
  for (let i = 0; i < SAMPLES; i++) {
    const started = performance.now();
    await action(i);
    times.push(performance.now() - started);
    await pause(KEY_MS);
  }
  return `${rounded(times.sort((a, b) => a - b)[Math.ceil(0.95 * SAMPLES) - 1])} ms`;
}

/** Sets of width 8, no two alike, so that none is cached. */
const jumpsFor = (i) => [
  0,
  ...[1, 2, 3, 4, 5, 6, 7].filter((jump) => (2 * i + 1) & (1 << (jump - 1))),
  8,
];

export async function latency() {
  const server = await startServer();
  const typed = server.open("jumps 0, 1, 2");
  const finished = server.open("jumps 0, 1, 4, 7, 10");
  function diagnostics(i) {
    typed.edit(`jumps 0, 1, 2; count permanen${i}`);
    return server.until((each) => typed.isCurrent(each) && each.diagnostics);
  }
  const hover = () => finished.hover("0, 1");
  try {
    await finished.settled();
    const idle = [await percentile95(diagnostics), await percentile95(hover)];
    const busy = [];
    const recurrence = await percentile95((i) => typed.edit(`jumps ${jumpsFor(i)}`).settled());
    for (const [action, jump] of [
      [diagnostics, 5],
      [hover, 4],
    ]) {
      const long = server.open(`jumps 0, 1, ${jump}, 9, 16`);
      await long.settled();
      await long.click((await long.lenses())[0]);
      busy.push(await percentile95(action));
      if ((await server.statistics()).running === 0)
        busy.push(`${busy.pop()} (the job ended first)`);
      await long.close();
    }
    const row = table(
      "In the editor, at the 95th percentile",
      "From → to",
      "Idle",
      "During a width-16 job",
      "Aim",
    );
    row("edit → diagnostics", idle[0], busy[0], "50 ms");
    row("hover on a finished result", idle[1], busy[1], "50 ms");
    row("edit → new recurrence at width 8", recurrence, "", "150 ms");
  } finally {
    server.stop();
  }
}
