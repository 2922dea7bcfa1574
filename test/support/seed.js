// Seeds the property tests.
import fc from "fast-check";

// Every run tries the same cases, unless SEED and RUNS ask for others or more.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2007),
  numRuns: Number(process.env.RUNS ?? 100),
});
