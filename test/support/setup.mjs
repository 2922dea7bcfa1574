// What the project's commands need on a fresh clone. Only Node's own modules may be imported here.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const isWindows = process.platform === "win32";

/** Throws if the command fails. */
export function run(command, args, options = {}) {
  // On Windows, npm and code are batch files, which only a shell can start.
  const shell = isWindows && command !== process.execPath;
  const { status, error } = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: ROOT,
    stdio: "inherit",
    shell,
    ...options,
  });
  if (status !== 0)
    throw new Error(`"${[command, ...args].join(" ")}" failed${error ? `: ${error.message}` : ""}`);
}

export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const endings = isWindows ? [".cmd", ".exe"] : [""];
  return names
    .flatMap((name) =>
      folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))),
    )
    .find(existsSync);
}

export const findBrowser = () =>
  process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");

/** Runs `work` unless it has already succeeded for these files' contents. */
export function once(stamp, inputs, work) {
  const digest = inputs
    .reduce(
      (hash, path) => hash.update(readFileSync(path)),
      createHash("sha256").update(process.versions.modules),
    )
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  work();
  writeFileSync(stamp, digest);
}

export function installDependencies() {
  once(join(ROOT, "node_modules", ".installed"), [join(ROOT, "package-lock.json")], () =>
    run("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"]),
  );
}

/** `wanted` maps programs to Debian packages. Installs the missing ones where that needs no password, and returns the rest. */
export function installPrograms(wanted) {
  const missing = () => Object.keys(wanted).filter((program) => !findProgram(program));
  if (missing().length > 0 && process.getuid?.() === 0 && findProgram("apt-get")) {
    const packages = missing().flatMap((program) => wanted[program].split(" "));
    const options = {
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
      stdio: ["ignore", "ignore", "inherit"],
    };
    console.log(`Installing ${packages.join(", ")}`);
    run("apt-get", ["update", "-qq"], options);
    run(
      "apt-get",
      [
        "-o",
        "DPkg::Lock::Timeout=300",
        "install",
        "-y",
        "-qq",
        "--no-install-recommends",
        ...packages,
      ],
      options,
    );
  }
  return missing();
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
