// What a reader may expect of every source file, and ESLint cannot see from one file alone.
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/setup.mjs";

const isCode = (path) => /\.(tsx?|[cm]?js)$/.test(path);

function codeIn(folder) {
  const paths = readdirSync(join(ROOT, folder), { recursive: true });
  return paths.filter(isCode).map((path) => join(folder, path));
}

const PRODUCT = ["client", "server"].flatMap(codeIn);
const TOOLS = [...readdirSync(ROOT).filter(isCode), ...["scripts", "test"].flatMap(codeIn)];
const ENTRY_POINTS = ["main", "index"];

function opensWithComment(path) {
  const text = readFileSync(join(ROOT, path), "utf8");
  return /^(#!.*\r?\n)?(\/\/|\/\*)/.test(text);
}

test("every file opens with a comment on what it is for", () => {
  expect([...PRODUCT, ...TOOLS].filter((path) => !opensWithComment(path))).toEqual([]);
});

test("no two files of the product share a name, but for entry points", () => {
  const nameOf = (path) => parse(path).name;
  const files = PRODUCT.filter((path) => !ENTRY_POINTS.includes(nameOf(path)));
  const hasNamesake = (path) =>
    files.some((other) => other !== path && nameOf(other) === nameOf(path));
  expect(files.filter(hasNamesake)).toEqual([]);
});
