// npm start: from a fresh clone to an editor that has the extension loaded.
import { join } from "node:path";
import { findProgram, installDependencies, main, ROOT, run } from "../support/setup.mjs";
import { installEditor } from "./rig/install.mjs";
import { serveEditor } from "./rig/serve.mjs";

const examples = join(ROOT, "examples");
const paper = join(examples, "paper.circ");

await main(async () => {
  installDependencies();
  run("npm", ["run", "--silent", "package"], { stdio: ["ignore", "ignore", "inherit"] });
  run(process.execPath, ["dist/cli.js", "run", "examples/paper.circ"]);
  if (findProgram("code"))
    return run("code", ["--new-window", `--extensionDevelopmentPath=${ROOT}`, examples, paper]);
  installEditor();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit());
  const { address, password } = await serveEditor();
  console.log(
    `\nOpen      ${address(examples, { openFile: paper })}\nPassword  ${password}\n\nCtrl+C stops the editor.`,
  );
});
