// npm run test:mutants [LIST...]: breaks each check and bound in turn, and fails if no test notices.
import { fork } from "node:child_process";
import { loadMutants } from "./patches.mjs";

/** The process that runs the trials. One that loops or dies is replaced. */
let runner;

function nextMessage() {
  return new Promise((resolve) => {
    const died = () => resolve({ error: "the test process died", dead: true });
    runner.once("exit", died);
    runner.once("message", (message) => {
      runner?.off("exit", died);
      resolve(message);
    });
  });
}

function stopRunner() {
  runner?.kill("SIGKILL");
  runner = undefined;
}

/** Runs the tests with these parts of names, against a mutant or against the sources as they are. */
async function trial(test, names, mutant) {
  if (!runner) {
    runner = fork(new URL("trials.mjs", import.meta.url));
    const { dead } = await nextMessage();
    if (dead) throw new Error("the test process did not start");
  }
  runner.send({ test, names, mutant });
  const outcome = await nextMessage();
  if (outcome.loops || outcome.dead) stopRunner();
  return outcome;
}

/** A test that fails anyway would seem to catch every mutant. */
async function faultOfTests(test, mutants) {
  const names = mutants.map(({ only = "" }) => only);
  const { error, failed } = await trial(test, names);
  return error ?? (failed.length > 0 ? `"${failed[0]}" fails without any mutant` : undefined);
}

async function verdictOn(mutant) {
  const { error, loops, failed } = await trial(mutant.test, [mutant.only ?? ""], mutant);
  if (error) return { fault: error };
  if (loops) return { note: " (it never ends)" };
  return failed.length > 0 ? {} : { fault: `${mutant.test} does not notice` };
}

const mutants = await loadMutants(process.argv.slice(2));
let failures = 0;
for (const test of new Set(mutants.map((mutant) => mutant.test))) {
  const own = mutants.filter((mutant) => mutant.test === test);
  const unfit = await faultOfTests(test, own);
  for (const mutant of own) {
    const { fault, note = "" } = unfit ? { fault: unfit } : await verdictOn(mutant);
    if (fault) failures++;
    console.log(fault ? `FAILED  ${mutant.name}: ${fault}` : `caught  ${mutant.name}${note}`);
  }
}
stopRunner();
console.log(`mutants: ${mutants.length - failures} passed, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
