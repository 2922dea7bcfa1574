// What users see, driven by mouse and keyboard, in Restricted Mode. Screenshots go to .cache/screenshots.
import { readFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/setup.mjs";
import { openEditor } from "./rig/browser.mjs";

const THEMES = {
  dark: "Dark Modern",
  light: "Light Modern",
  "high-contrast": "Dark High Contrast",
};
const WAIT = { timeout: Number(process.env.EDITOR_TIMEOUT ?? 90_000) };

let editor;
let page;
let view;
const faults = [];

const shoot = (name) =>
  page.screenshot({ path: join(ROOT, ".cache", "screenshots", `${name}.png`) });
const lens = (text) => page.locator(".codelens-decoration :is(a, span)", { hasText: text }).first();
const line = (text) => page.locator(".view-line", { hasText: text }).first();
const button = (name) => view.getByRole("button", { name, exact: true });
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const settle = () => view.locator(".stale, .outdated").first().waitFor({ state: "detached" });

async function palette(command) {
  await page.keyboard.press("F1");
  await page.keyboard.type(command);
  await page
    .locator(".quick-input-list .label-name")
    .getByText(command, { exact: true })
    .first()
    .click();
}

async function replaceText(text) {
  await page.locator(".editor-instance .view-lines").first().click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await page.keyboard.press("ControlOrMeta+V");
}

async function show(text, words, tab = "Matrix") {
  await replaceText(text);
  await view.getByText(words).first().waitFor();
  await settle();
  await view.getByRole("tab", { name: tab }).click();
}

beforeAll(async () => {
  const settings = {
    "security.workspace.trust.startupPrompt": "never",
    "security.workspace.trust.banner": "never",
    "editor.minimap.enabled": false,
    "editor.quickSuggestions": { other: "off" },
    "breadcrumbs.enabled": false,
    "window.restoreWindows": "preserve",
  };
  editor = await openEditor({ restricted: true, settings });
  page = editor.page;
  view = page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  page.on(
    "console",
    (message) =>
      /Content Security Policy/.test(message.text()) &&
      message.location().url.includes("main.js") &&
      faults.push(message.text()),
  );
  page.on(
    "pageerror",
    (error) => error.stack?.includes("webview/main.js") && faults.push(error.stack),
  );
  writeFileSync(join(editor.workspace, "scene.circ"), "");
  await page.goto(
    editor.address(editor.workspace, { openFile: join(editor.workspace, "scene.circ") }),
  );
  await page.locator(".statusbar-item", { hasText: "Circulant" }).waitFor();
  await page.keyboard.press("ControlOrMeta+B");
});

afterEach(async ({ task }) => {
  if (task.result?.state === "fail")
    await shoot(`failed-${task.name.slice(0, 30).replace(/\W+/g, "-")}`);
  expect(faults.splice(0)).toEqual([]);
});

afterAll(() => editor?.close());

test("typing a spec shows its recurrence with no click, its values on hover, and exports it", async () => {
  await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  await page.locator(".view-lines").first().click();
  await page.keyboard.type("size 3n+1\njumps 1, n, 2n+1");
  await lens(
    "4a(n−1) + 5a(n−2) − 16a(n−3) − 2a(n−4) − 8a(n−5) − 6a(n−6) + 16a(n−7) + 3a(n−8) + 4a(n−9) + a(n−10)",
  ).waitFor();
  await line("jumps").hover({ position: { x: 80, y: 8 } });
  const hover = page.locator(".monaco-hover:not(.hidden)", { hasText: "31, 169, 523" });
  await hover.waitFor();
  await shoot("hover");
  await page.mouse.move(1200, 700);
  await hover.waitFor({ state: "hidden" });
  await lens("Export Markdown").click();
  await line("Theorem").waitFor();
  await palette("Markdown: Open Preview");
  await view.locator(".katex-display").first().waitFor();
  expect(await view.locator(".katex-error").count()).toBe(0);
  await shoot("export");
  await palette("View: Close Editor");
  await line("Theorem").click();
  await palette("View: Revert and Close Editor");
  await line("Theorem").waitFor({ state: "detached" });
});

test("the matrix view shows the appendix's matrices, and an entry can be chosen by mouse and keyboard", async () => {
  await replaceText("jumps 0, 1, 2\n");
  await lens("2a(n−1) − a(n−3)").waitFor();
  await lens("Matrix view").click();
  await view.locator('[data-cell="2,1"]').click();
  await view.getByText("Entry from 01 to 10: 1").waitFor();
  await view.locator(".legend", { hasText: "jump 0" }).waitFor();
  await page.keyboard.press("ArrowRight");
  await view.getByText("Entry from 10 to 10: 0. No step leads").waitFor();
  await button("Copy for PARI/GP").click();
  await expect
    .poll(clipboard, WAIT)
    .toContain("A = [1, 0, 0, 0; 0, 1, 1, 0; 0, 1, 0, 0; 0, 0, 0, 1];");
  await view.getByLabel("The paper's full A").check();
  await view.getByText("A, 16 × 16").waitFor();
  await settle();
  await shoot("paper-matrix");
  await view.getByLabel("The paper's full A").uncheck();
});

test("the graph follows the slider, draws a cover, and is saved as SVG", async () => {
  await show("size 3n+1\njumps 1, n, 2n+1\n", "3n+1 vertices", "Graph");
  await view.getByRole("slider").fill("6");
  await view.getByText("19 vertices").waitFor();
  await button("Random cycle cover").click();
  await expect.poll(() => view.locator("figure.circle .arc.cover").count(), WAIT).toBe(19);
  await shoot("cover");
  await button("Save as SVG: As a circle").click();
  await page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  const file = join(editor.workspace, "circle.svg");
  await expect.poll(() => existsSync(file), WAIT).toBe(true);
  expect(readFileSync(file, "utf8")).toMatch(/^<svg[^>]*xmlns=[^]*stroke="rgb/);
  await button("Clear").click();
});

test("a long value is folded, and copied in full", async () => {
  await show("jumps 0, 1\nweights 1, 10\nvalues 300\n", "weighted 1, 10", "Sequence");
  await view.getByText("(301 digits)").waitFor();
  await button("Copy a(300) in full").click();
  await expect.poll(clipboard, WAIT).toBe(`${10n ** 300n + 1n}`);
});

test("4,096 states are a picture that zooms and can be walked by keyboard", async () => {
  await show("jumps 0, 1, 5, 12\n", "jumps 0, 1, 5, 12");
  await view.getByText("4,096 × 4,096").waitFor();
  const canvas = view.locator("canvas");
  const entry = () => view.locator(".chosen-entry").innerText();
  const pixels = () => canvas.evaluate((own) => own.toDataURL());
  const [firstEntry, firstPixels] = [await entry(), await pixels()];
  await settle();
  await shoot("large-matrix");
  await canvas.press("ArrowDown");
  await expect.poll(entry, WAIT).not.toBe(firstEntry);
  for (let i = 0; i < 8; i++) await canvas.press("+");
  expect(await pixels()).not.toBe(firstPixels);
  await shoot("large-matrix-zoomed");
});

test("other quantities show the matrix that was used", async () => {
  await show("jumps 1, 2\ncount hamiltonian-cycles\n", "Hamiltonian cycles");
  await view.getByText("picks the states that close it").waitFor();
  await view.locator("figure.step").waitFor();
  await settle();
  await shoot("hamiltonian");
  await show(
    "size 2n\njumps 1, n\nundirected\ncount matchings, spanning-trees\n",
    "number of matchings",
  );
  await view.getByText("is matched to an earlier vertex").first().waitFor();
  await settle();
  await shoot("matchings");
  await view.getByLabel("Quantity").selectOption("spanning-trees");
  await view.getByText("This count uses a determinant").waitFor();
  await shoot("laplacian");
});

test("a broken, too large, dear or deleted spec gets a plain explanation, and a name stays text", async () => {
  await replaceText("jumps 0, 1,, 2\n");
  await view.getByText("This spec has an error on line 1").waitFor();
  await shoot("broken");
  await replaceText("jumps 0, 1, 40\n");
  await view.getByText("The width is 40; the limit is 16").waitFor();
  await replaceText('circulant "<img src=x> [a](command:x)" { jumps 0, 1, 5, 9, 15 }\n');
  await button("Compute").click();
  await view.getByText(/Computing, \d+% of about/).waitFor();
  await shoot("computing");
  await button("Cancel").click();
  await button("Compute").waitFor();
  expect([await view.locator("h1").innerText(), await view.locator("img").count()]).toEqual([
    "<img src=x> [a](command:x)",
    0,
  ]);
  await replaceText("# nothing\n");
  await view.getByText("has been deleted").waitFor();
});

const TWO_SPECS =
  'circulant "Two ahead, one back" {\n  jumps -1, 0, 2\n  expect permanent(4..6) = 9, 13, 17\n}\n\ncirculant "Table 1" {\n  size 3n+1\n  jumps 1, n, 2n+1\n}\n';

test("the view follows the cursor until it is pinned, and survives being hidden and a reload", async () => {
  const title = (name) => view.locator("h1", { hasText: name }).waitFor();
  await replaceText(TWO_SPECS);
  await page.keyboard.press("ControlOrMeta+S");
  await line("size").click();
  await title("Table 1");
  await line("expect").click();
  await title("Two ahead");
  await button("Pin").click();
  await view.getByRole("tab", { name: "Sequence" }).click();
  await line("size").click();
  await button("Export…").click();
  await page.locator(".quick-input-list .label-name").getByText("PARI/GP").click();
  await line("For PARI/GP").waitFor();
  await palette("View: Revert and Close Editor");
  await title("Two ahead");
  await Promise.all([page.waitForEvent("load"), palette("Developer: Reload Window")]);
  await title("Two ahead");
  await view.getByText("Proved and minimal").waitFor();
  await button("Pinned").click();
  await line("size").click();
  await title("Table 1");
});

test.each(Object.keys(THEMES))("each part fits its panel in the %s theme", async (theme) => {
  await palette("Preferences: Color Theme");
  await page.getByPlaceholder("Select Color Theme").fill(THEMES[theme]);
  await page
    .locator(".quick-input-list .label-name")
    .getByText(THEMES[theme], { exact: true })
    .first()
    .click();
  await view.locator(`body.vscode-${theme}`).waitFor();
  for (const [tab, spec, ready] of [
    ["Graph", "size", "figure.lattice"],
    ["Sequence", "size", "figure.roots"],
    ["Matrix", "expect", "figure.step"],
  ]) {
    await line(spec).click();
    await view.locator("h1", { hasText: spec === "size" ? "Table 1" : "Two ahead" }).waitFor();
    await view.getByRole("tab", { name: tab }).click();
    await view.locator(ready).waitFor();
    await settle();
    expect(await view.locator("html").evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(
      0,
    );
    expect(await view.locator(".katex-error").count()).toBe(0);
    await shoot(`${theme}-${tab.toLowerCase()}`);
    await view.locator("html").evaluate((html) => html.scrollBy(0, 700));
    await shoot(`${theme}-${tab.toLowerCase()}-below`);
    await view.locator("html").evaluate((html) => html.scrollTo(0, 0));
  }
  // Wide enough for the hover to leave the matrix clear, as in the README.
  const viewport = page.viewportSize();
  await page.setViewportSize({ width: 1740, height: 700 });
  await settle();
  await line("jumps 1, n").hover({ position: { x: 110, y: 8 } });
  await page.locator(".monaco-hover:not(.hidden)", { hasText: "31, 169, 523" }).waitFor();
  await shoot(`${theme}-hover`);
  await page.mouse.move(1200, 20);
  await page.setViewportSize(viewport);
});
