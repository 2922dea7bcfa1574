// Runs suite/, the tests that use VS Code's API, in the browser editor.
import { join } from "node:path";
import { format } from "node:util";
import { expect, test } from "vitest";
import { ROOT } from "../support/setup.mjs";
import { openEditor } from "./rig/browser.mjs";

test("the editor suite passes in the browser editor", async () => {
  const { page, address, workspace, installed, close } = await openEditor();
  const log = [];
  try {
    // The two hooks through which VS Code reports on extension tests in a browser.
    await page.exposeFunction("codeAutomationLog", (_, parts) => log.push(format(...parts)));
    const exit = new Promise((resolve) => void page.exposeFunction("codeAutomationExit", resolve));
    await page.goto(
      address(workspace, {
        extensionDevelopmentPath: installed,
        extensionTestsPath: join(ROOT, "test", "editor", "suite", "index.cjs"),
      }),
    );
    expect(await exit, log.join("\n")).toBe(0);
    expect(log.join("\n")).toMatch(/[1-9]\d* passing/);
  } finally {
    await close();
  }
});
