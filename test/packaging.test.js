// What is shipped, installed outside the checkout.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listFiles, PackageManager } from "@vscode/vsce";
import { expect, test } from "vitest";
import { execute, scratchFolder } from "./support/cli.js";
import { ROOT } from "./support/setup.mjs";

async function succeed(program, args, options) {
  const { status, stdout, stderr } = await execute(program, args, options);
  expect(status, stderr).toBe(0);
  return stdout;
}

async function expectToRun(source) {
  const cwd = scratchFolder();
  await succeed(
    "npm",
    ["install", "--no-audit", "--no-fund", "--prefer-offline", "--prefix", cwd, source],
    { cwd },
  );
  expect(
    await succeed(join(cwd, "node_modules", ".bin", "circulant"), ["run", "-"], {
      cwd,
      input: "jumps 0..2",
    }),
  ).toContain("a(n) = 2a(n−1) − a(n−3)");
}

test("the extension holds only what runs", async () => {
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  expect(
    files
      .filter(
        (file) =>
          !/^(dist\/webview\/KaTeX_.*\.woff2|client\/media\/walkthrough\/\w+\.md|syntaxes\/.*\.json)$/.test(
            file,
          ),
      )
      .sort(),
  ).toEqual([
    "LICENSE",
    "README.md",
    "client/media/icon.png",
    "dist/extension.js",
    "dist/server.js",
    "dist/third-party-notices.txt",
    "dist/webview/main.css",
    "dist/webview/main.js",
    "dist/worker.js",
    "examples/tour.circ",
    "package.json",
  ]);
  const named = readFileSync(join(ROOT, "package.json"), "utf8").match(
    /(?<=")(syntaxes|client)\/[^"]+/g,
  );
  expect(files).toEqual(expect.arrayContaining(named));
});

test("the command runs from npm pack", async () => {
  const folder = scratchFolder();
  const [{ filename, files }] = JSON.parse(
    await succeed("npm", ["pack", "--json", "--pack-destination", folder]),
  );
  expect(files.filter(({ path }) => /^(test|client|server)\//.test(path))).toEqual([]);
  await expectToRun(join(folder, filename));
});

test("the command runs from a git URL", async () => {
  // A repository of the files as they are now, committed or not.
  const cwd = scratchFolder();
  const files = (
    await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])
  ).split("\0");
  for (const file of files)
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  for (const args of [
    ["init"],
    ["add", "."],
    [
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.invalid",
      "commit",
      "--no-gpg-sign",
      "-m",
      "All",
    ],
  ])
    await succeed("git", args, { cwd });
  await expectToRun(`git+${pathToFileURL(cwd)}`);
});
