// npm run test:desktop: the editor suite in a desktop VS Code, which is downloaded for it.
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkNodeVersion } from "../support/node-versions.mjs";
import { installDependencies, main, ROOT, run } from "../support/setup.mjs";

await main(async () => {
  checkNodeVersion(process);
  installDependencies();
  run("npm", ["run", "--silent", "package"]);
  const { runTests, runVSCodeCommand } = await import("@vscode/test-electron");
  const scratch = mkdtempSync(join(tmpdir(), "circulant-desktop-"));
  const extensions = join(scratch, "extensions");
  const workspace = join(scratch, "examples");
  try {
    cpSync(join(ROOT, "examples"), workspace, { recursive: true });
    await runVSCodeCommand([
      "--install-extension",
      join(ROOT, "circulant.vsix"),
      `--extensions-dir=${extensions}`,
    ]);
    const installed = readdirSync(extensions).find((name) => name.startsWith("circulant."));
    await runTests({
      extensionDevelopmentPath: join(extensions, installed),
      extensionTestsPath: join(ROOT, "test", "editor", "suite", "index.cjs"),
      launchArgs: [workspace, "--disable-workspace-trust"],
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
