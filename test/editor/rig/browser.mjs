// Opens the browser VS Code in Chromium, for the tests to drive.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findBrowser, ROOT } from "../../support/setup.mjs";
import { serveEditor } from "./serve.mjs";

/** The editor with a copy of examples/ as its workspace, and a page that is logged in to it. */
export async function openEditor(options) {
  const editor = await serveEditor(options);
  const workspace = join(editor.profile, "examples");
  cpSync(join(ROOT, "examples"), workspace, { recursive: true });
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
  const context = await browser.newContext({
    viewport: { width: 1400, height: 860 },
    locale: "en-US",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  // Start-up is slow on a busy machine.
  context.setDefaultTimeout(Number(process.env.EDITOR_TIMEOUT ?? 90_000));
  await context.request.post(`${editor.origin}/login`, {
    form: { password: editor.password },
    maxRedirects: 0,
  });
  const page = await context.newPage();
  return { ...editor, workspace, page, close: () => browser.close().finally(editor.stop) };
}
