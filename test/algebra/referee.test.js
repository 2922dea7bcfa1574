// A referee should need only docs/method.md and the folder of checks. These tests keep that so.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");

function sourcesIn(folder) {
  const names = readdirSync(new URL(folder, ROOT), { recursive: true });
  return names.filter((name) => name.endsWith(".ts")).map((name) => read(`${folder}/${name}`));
}

test("every function that the method names exists", () => {
  const sources = sourcesIn("server/src").join("\n");
  const names = read("docs/method.md").match(/(?<=`)[A-Za-z]+(?=`)/g);
  const wordsOfTheManual = ["firstN", "modulo", "multigraph"];
  const isDeclared = (name) =>
    new RegExp(`(function|const|class) ${name}\\b|^ +${name}\\(.*\\): `, "m").test(sources);
  expect(names).toContain("checkSpectrum");
  expect(names.filter((name) => !isDeclared(name) && !wordsOfTheManual.includes(name))).toEqual([]);
});

test("no check calls on a search or on a guess", () => {
  const checks = sourcesIn("server/src/algebra/proof").join("\n");
  const searches =
    /\/(gcd|berlekamp-massey|characteristic|invariant-factors|walks|from-terms|sum)"/g;
  expect(checks).toContain("checkSpectrum");
  expect(checks.match(searches)).toBeNull();
  expect(checks.match(/looksFinal|randomVectors|log2|\/analysis\//g)).toBeNull();
});
