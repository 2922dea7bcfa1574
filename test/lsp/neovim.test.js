// The server under a headless Neovim, with the configuration that docs/editor.md gives.
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { CLI, execute, scratchFolder } from "../support/cli.js";
import { findProgram, ROOT } from "../support/setup.mjs";

const neovim = process.platform !== "win32" && findProgram("nvim");

const SPEC = 'circulant "𝔘" {\njumps 0..2\nexpect permanent(6)=12 }\n';

test.skipIf(!neovim)("Neovim gets problems, hovers, lenses, fixes and formatting", async () => {
  const folder = scratchFolder();
  const manual = readFileSync(join(ROOT, "docs", "editor.md"), "utf8");
  const command = `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`;
  writeFileSync(join(folder, "init.lua"), /```lua\n(.*?)```/s.exec(manual)[1]);
  writeFileSync(join(folder, "circulant"), command, { mode: 0o755 });
  writeFileSync(join(folder, "spec.circ"), SPEC);

  // With a home of its own, Neovim reads and writes none of the user's files.
  const env = { HOME: folder, PATH: folder + delimiter + process.env.PATH };
  const script = `lua dofile([[${join(ROOT, "test", "lsp", "neovim.lua")}]])`;
  const args = ["--headless", "-n", "-u", "init.lua", "spec.circ", "-c", script];
  const { stdout, stderr } = await execute(neovim, args, { cwd: folder, env });
  const seen = JSON.parse(stdout);

  expect(seen.failure, stderr).toBeUndefined();
  expect(seen).toMatchObject({
    filetype: "circulant",
    problem: expect.stringContaining("permanent(6) is 20"),
    hover: { kind: "markdown", value: expect.stringContaining("a(n) = 2a(n−1) − a(n−3)") },
    symbols: [{ name: "𝔘", children: [{ name: "jumps" }, { name: "expect" }] }],
    lines: ['circulant "𝔘" {', "  jumps 0..2", "  expect permanent(6) = 20", "}"],
  });
  expect(seen.completions.map(({ label }) => label)).toContain("undirected");
  expect(seen.lenses.map(({ command }) => command.title)).toContain("✗ 1 of 1 claim fails");
  expect(stdout).not.toMatch(/command:|editor\.action|circulant\.(show|export|search)/);
});
