// npm run test:desktop: the editor suite in a desktop VS Code, which @vscode/test-electron downloads.
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installDependencies, main, ROOT, run } from "../support/setup.mjs";

await main(async () => {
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
    await runTests({
      extensionDevelopmentPath: join(
        extensions,
        readdirSync(extensions).find((name) => name.startsWith("circulant.")),
      ),
      extensionTestsPath: join(ROOT, "test", "editor", "suite", "index.cjs"),
      launchArgs: [workspace, "--disable-workspace-trust"],
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
