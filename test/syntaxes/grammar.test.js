import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { KEYWORD_NAMES } from "../../server/src/language/keywords";
import { QUANTITY_NAMES } from "../../server/src/language/quantities";
import grammar from "../../syntaxes/circulant.tmLanguage.json";
import { ROOT } from "../support/setup.mjs";

test("the grammar gives the scopes that spec.circ asserts", () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    ["node_modules/vscode-tmgrammar-test/dist/unit.js", "test/syntaxes/spec.circ"],
    { cwd: ROOT, encoding: "utf8" },
  );
  expect(stdout).toContain("run successfuly");
  expect(status).toBe(0);
});

test("it knows every keyword and quantity", () => {
  const words = grammar.patterns
    .filter(({ name }) => /^(keyword\.control|storage|support)/.test(name))
    .map(({ match }) => new RegExp(`^${match.replace("(?i)", "")}$`));
  expect(
    [...KEYWORD_NAMES, ...QUANTITY_NAMES].filter((name) => !words.some((word) => word.test(name))),
  ).toEqual([]);
});
