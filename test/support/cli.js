import { execFile } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./setup.mjs";

export const CLI = join(ROOT, "dist", "cli.js");

/** Never rejects: a failure is a status. */
export const execute = (program, args, { input = "", ...options } = {}) =>
  new Promise((resolve) => {
    const child = execFile(
      program,
      args,
      { cwd: ROOT, maxBuffer: 2 ** 28, ...options },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    // A program may end without reading its input.
    child.stdin.on("error", () => undefined).end(input);
  });

export const circulant = (args, options) => execute(process.execPath, [CLI, ...args], options);

/** The output for a spec that must have no error. */
export async function exported(format, input, ...args) {
  const { status, stdout, stderr } = await circulant(["run", "-", "--format", format, ...args], {
    input,
  });
  if (status !== 0) throw new Error(`exit ${status}: ${stderr}${stdout.slice(-500)}`);
  return stdout;
}

/** A folder that lasts for one test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "circulant-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of dist/ in which each computing thread first runs `fault`, with node:worker_threads as `threads`. */
export function faultyBuild(fault) {
  const dist = scratchFolder();
  const worker = readFileSync(join(ROOT, "dist", "worker.js"), "utf8");
  for (const name of ["cli.js", "server.js"])
    copyFileSync(join(ROOT, "dist", name), join(dist, name));
  writeFileSync(
    join(dist, "worker.js"),
    `{ const threads = require("node:worker_threads"); ${fault} }\n${worker}`,
  );
  return dist;
}
