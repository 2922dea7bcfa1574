// What the project's commands need on a fresh clone. Only Node's own modules may be imported here.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { windowsCommandLine } from "./windows-quoting.mjs";

export const ROOT = resolve(fileURLToPath(import.meta.url), "../../..");

/** For `run`: shows a command's errors, and nothing else. */
export const QUIETLY = { stdio: ["ignore", "ignore", "inherit"] };

/** Keeps npm to the work that it was asked for. */
export const TERSE_NPM = ["--loglevel=error", "--no-audit", "--no-fund"];

const isWindows = process.platform === "win32";

/** Throws if the command fails. */
export function run(command, args, options = {}) {
  const all = { cwd: ROOT, stdio: "inherit", ...options };
  // On Windows, npm and code are batch files, which only a shell can start.
  const needsShell = isWindows && !command.endsWith(".exe");
  const { status, error } = needsShell
    ? spawnSync(windowsCommandLine(command, args), { ...all, shell: true })
    : spawnSync(command, args, all);
  if (status === 0) return;
  const reason = error ? `: ${error.message}` : "";
  throw new Error(`"${[command, ...args].join(" ")}" failed${reason}`);
}

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const endings = isWindows ? [".cmd", ".exe"] : [""];
  const files = names.flatMap((name) => endings.map((ending) => name + ending));
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync);
}

export function findBrowser() {
  return process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");
}

/** Work that need not be done again until one of `inputs`, which are strings or bytes, changes. */
export function stampFor(path, inputs) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(input);
  const digest = hash.digest("hex");
  return {
    isCurrent: () => existsSync(path) && readFileSync(path, "utf8") === digest,
    write: () => writeFileSync(path, digest),
  };
}

export function installDependencies() {
  const lockfile = readFileSync(join(ROOT, "package-lock.json"));
  const inputs = [process.versions.modules, lockfile];
  const stamp = stampFor(join(ROOT, "node_modules", ".installed"), inputs);
  if (stamp.isCurrent()) return;
  console.log("Installing the build tools into node_modules");
  run("npm", ["ci", "--ignore-scripts", ...TERSE_NPM], QUIETLY);
  stamp.write();
}

export function missingPrograms(programs) {
  return programs.filter((program) => !findProgram(program));
}

/** Whether Debian's packages can be installed without a password. */
export function canInstallPrograms() {
  return process.getuid?.() === 0 && findProgram("apt-get") !== undefined;
}

/** `wanted` maps programs to Debian packages. Installs those that are missing, where it can. */
export function installPrograms(wanted) {
  const packages = missingPrograms(Object.keys(wanted)).flatMap((name) => wanted[name].split(" "));
  if (packages.length === 0 || !canInstallPrograms()) return;
  console.log(`Installing ${packages.join(", ")}`);
  const options = { ...QUIETLY, env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  const waitForOthers = ["-o", "DPkg::Lock::Timeout=300"];
  const install = ["install", "-y", "-qq", "--no-install-recommends"];
  run("apt-get", ["update", "-qq"], options);
  run("apt-get", [...waitForOthers, ...install, ...packages], options);
}

/** For a script's last line: a failure is one sentence, not a stack. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
