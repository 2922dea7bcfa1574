// npm start: from a fresh clone to an editor that has the extension loaded.
import { join } from "node:path";
import { checkNodeVersion } from "../support/node-versions.mjs";
import { findProgram, installDependencies, main, QUIETLY, ROOT, run } from "../support/setup.mjs";
import { editorObstacle, installEditor } from "./rig/install.mjs";
import { serveEditor } from "./rig/serve.mjs";

const EXAMPLES = join(ROOT, "examples");
const PAPER = join(EXAMPLES, "paper.circ");
const PARENT_ID = process.ppid;

const SUMMARY = `
Built circulant.vsix and dist/cli.js, and proved the paper's results. To read them here:
  node dist/cli.js run examples/paper.circ
`;

/** Comes before anything slow. */
function checkBrowserEditorCanRun() {
  const obstacle = editorObstacle(process);
  if (obstacle === undefined) return;
  throw new Error(
    `${obstacle}\nPut desktop VS Code's "code" on PATH, or see docs/install.md for the command line alone.`,
  );
}

function build() {
  installDependencies();
  console.log("Building the extension");
  run("npm", ["run", "--silent", "package"], QUIETLY);
  run(process.execPath, ["dist/cli.js", "check", "examples/paper.circ"]);
}

function openDesktopEditor() {
  run("code", ["--new-window", `--extensionDevelopmentPath=${ROOT}`, EXAMPLES, PAPER]);
  console.log(`${SUMMARY}\nVS Code has opened examples/.`);
}

/** The browser editor stops on our "exit" event, so every way of ending has to lead there. */
function exitWhenAskedTo() {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit());
  // A signal sent to npm ends only the shell that it put between itself and us.
  const exitIfOrphaned = () => {
    if (process.ppid !== PARENT_ID) process.exit();
  };
  if (process.env.npm_lifecycle_event) setInterval(exitIfOrphaned, 500).unref();
}

async function openBrowserEditor() {
  installEditor();
  exitWhenAskedTo();
  const { address, password } = await serveEditor();
  console.log(`${SUMMARY}\nCtrl+C stops the editor.`);
  console.log(`Password  ${password}`);
  console.log(`Open      ${address(EXAMPLES, { openFile: PAPER })}`);
}

await main(async () => {
  const hasDesktopEditor = findProgram("code") !== undefined;
  checkNodeVersion(process);
  if (!hasDesktopEditor) checkBrowserEditorCanRun();
  build();
  if (hasDesktopEditor) openDesktopEditor();
  else await openBrowserEditor();
});
