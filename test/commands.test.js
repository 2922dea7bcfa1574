// What `npm start` and `npm test` do before they build, on hosts that are simulated.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { editorObstacle } from "./editor/rig/install.mjs";
import { CLI, execute, scratchFolder } from "./support/cli.js";
import { checkNodeVersion, copyOfNode } from "./support/node-versions.mjs";
import { ROOT } from "./support/setup.mjs";
import { windowsCommandLine } from "./support/windows-quoting.mjs";

const host = (node, platform = "linux", arch = "x64") => ({ versions: { node }, platform, arch });

/** The line that cmd.exe passes on. Any run of letters between two % counts as a variable. */
function afterTheShell(line) {
  const expanded = line.replace(/%\w+%/g, "a variable's value");
  return expanded.replace(/"[^"]*"|\^(.)|[&|<>]/g, (whole, escaped) => {
    if (whole.startsWith('"')) return whole;
    if (escaped === undefined) throw new Error(`The shell would obey the ${whole} in ${line}`);
    return escaped;
  });
}

/** The arguments of a Windows program. A quote after an odd number of backslashes is only text. */
function argumentsIn(line) {
  const found = [""];
  let isInQuotes = false;
  for (const [piece, backslashes] of line.matchAll(/(\\*)"|[^]/g)) {
    if (backslashes !== undefined) {
      const isEscaped = backslashes.length % 2 === 1;
      const kept = "\\".repeat(Math.floor(backslashes.length / 2));
      found[found.length - 1] += isEscaped ? `${kept}"` : kept;
      if (!isEscaped) isInQuotes = !isInQuotes;
    } else if (piece === " " && !isInQuotes) {
      found.push("");
    } else {
      found[found.length - 1] += piece;
    }
  }
  return found;
}

function expectToArrive(args) {
  const received = argumentsIn(afterTheShell(windowsCommandLine("code", args)));
  expect(received).toEqual(["code", ...args]);
}

test("on Windows, a program receives its arguments as they were given", () => {
  expectToArrive(["--extensionDevelopmentPath=C:\\My files\\", "C:\\R&D\\%PATH%\\examples"]);
  const argument = fc.string({ unit: fc.constantFrom(..."a \\%^&|()é") });
  fc.assert(fc.property(fc.array(argument), expectToArrive));
  expect(ROOT.endsWith(sep)).toBe(false);
});

test.each(["20.19.0", "22.12.0", "24.0.0", "26.1.0"])("Node %s is taken", (node) => {
  expect(() => checkNodeVersion(host(node))).not.toThrow();
  expect(editorObstacle(host(node)) ?? "").not.toContain("Node");
});

test.each(["18.20.4", "20.11.1", "21.7.0", "22.2.0"])("Node %s is refused", (node) => {
  expect(() => checkNodeVersion(host(node))).toThrow("Use 20.19, 22.12, 24.0");
});

test("where no Node 20 can be fetched, the browser editor asks for it", () => {
  expect(editorObstacle(host("24.0.0", "freebsd"))).toContain("needs Node 20");
});

test.runIf(process.platform !== "win32")("Node comes from npm only without micromamba", () => {
  const folder = scratchFolder();
  vi.stubEnv("PATH", folder);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(copyOfNode(22).command[0]).toBe("npm");

  writeFileSync(join(folder, "micromamba"), "");
  const [program, args] = copyOfNode(22).command;
  expect(program).toBe("micromamba");
  expect(args.join(" ")).toContain("--override-channels --channel conda-forge");
});

test.each(["test/run.mjs", "test/editor/start.mjs"])(
  "%s says before any work that the browser editor cannot run",
  async (script) => {
    const folder = scratchFolder();
    const onWindows = join(folder, "windows.cjs");
    writeFileSync(onWindows, 'Object.defineProperty(process, "platform", { value: "win32" });');
    // With nothing on PATH, any work that did start would fail in other words.
    const answer = await execute(process.execPath, ["--require", onWindows, script], {
      env: { PATH: folder },
    });
    expect(answer).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("runs on Linux and macOS only"),
    });
  },
);

test.runIf(process.platform !== "win32")("a build leaves the command executable", () => {
  expect(statSync(CLI).mode & 0o111).toBe(0o111);
});

test.each(["package-lock.json", "test/editor/rig/package-lock.json"])(
  "%s works with any registry",
  (lockfile) => {
    const { packages } = JSON.parse(readFileSync(join(ROOT, lockfile), "utf8"));
    expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
  },
);
