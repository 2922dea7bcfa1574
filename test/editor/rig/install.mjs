// Installs the browser VS Code from npm packages, with the Node that it needs.
import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { canFetchNode, copyOfNode, fetchNode, majorOf } from "../../support/node-versions.mjs";
import {
  canInstallPrograms,
  findProgram,
  installPrograms,
  missingPrograms,
  QUIETLY,
  ROOT,
  run,
  stampFor,
  TERSE_NPM,
} from "../../support/setup.mjs";

export const RIG = join(ROOT, ".cache", "editor");

const WORKBENCH = join(RIG, "node_modules", "code-server", "lib", "vscode");
// This release of code-server runs on no other.
const NODE_MAJOR = 20;
// Programs, and their Debian packages.
const COMPILERS = { python3: "python3", make: "make", "g++": "g++" };

const here = (name) => new URL(name, import.meta.url);
const hasRightNode = (host) => majorOf(host) === NODE_MAJOR;

const stamp = stampFor(
  join(RIG, ".installed"),
  ["package-lock.json", "install.mjs"].map((name) => readFileSync(here(name))),
);

/** The program that runs the editor, once it is installed. */
export function editorNode() {
  if (hasRightNode(process)) return process.execPath;
  return join(copyOfNode(NODE_MAJOR).folder, "bin", "node");
}

/** Why the editor cannot be installed, if it cannot. `host` is `process`, or a stand-in for it. */
export function editorObstacle(host) {
  if (host.platform === "win32") return "The browser editor runs on Linux and macOS only.";
  if (!hasRightNode(host) && !canFetchNode(host))
    return `On ${host.platform} ${host.arch}, the browser editor needs Node ${NODE_MAJOR}.`;
  const missing = missingPrograms(Object.keys(COMPILERS));
  if (missing.length === 0 || stamp.isCurrent() || canInstallPrograms()) return undefined;
  return `The browser editor compiles a few modules. Install ${missing.join(", ")} first.`;
}

/** Native modules are compiled against the headers in `fetchedNode`, or else the running Node's. */
function installPackages(fetchedNode) {
  const env = { ...process.env, JOBS: "max", npm_config_build_from_source: "true" };
  if (fetchedNode) {
    env.npm_config_nodedir = fetchedNode;
    // conda-forge keeps libuv's headers beside Node's folder of them, not in it.
    env.CPATH = join(fetchedNode, "include");
  }
  const npm = (cwd, ...args) => run("npm", [...TERSE_NPM, ...args], { ...QUIETLY, cwd, env });

  rmSync(join(RIG, "node_modules"), { recursive: true, force: true });
  for (const name of ["package.json", "package-lock.json"])
    copyFileSync(here(name), join(RIG, name));
  // The install scripts would download binaries, so the few modules that are needed are compiled.
  npm(RIG, "ci", "--ignore-scripts");
  npm(RIG, "rebuild", "argon2");
  for (const folder of [WORKBENCH, join(WORKBENCH, "extensions")])
    npm(folder, "install", "--ignore-scripts", "--omit=dev");
  symlinkSync("node_modules", join(WORKBENCH, "node_modules.asar"));
  npm(WORKBENCH, "rebuild", "@vscode/spdlog", "native-watchdog");
  npm(WORKBENCH, "explore", "node-pty", "--", "node-gyp", "rebuild", "--silent");
}

/** Without ripgrep, only the search in files is missing. */
function linkRipgrep() {
  const folder = join(WORKBENCH, "node_modules", "@vscode", "ripgrep", "bin");
  mkdirSync(folder, { recursive: true });
  const ripgrep = findProgram("rg");
  if (ripgrep) symlinkSync(ripgrep, join(folder, "rg"));
}

/** Call it only where `editorObstacle` finds none. */
export function installEditor() {
  const fetchedNode = hasRightNode(process) ? undefined : fetchNode(NODE_MAJOR);
  if (stamp.isCurrent()) return;
  installPrograms({ ...COMPILERS, rg: "ripgrep" });
  console.log("Installing the browser editor into .cache/editor (about 330 MB, once)");
  mkdirSync(RIG, { recursive: true });
  installPackages(fetchedNode);
  linkRipgrep();
  stamp.write();
}
