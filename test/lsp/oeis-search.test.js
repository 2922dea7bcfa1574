// The terms that "Search the OEIS" chooses. The addresses are only compared, and never opened.
import { expect, test } from "vitest";
import { sharedServer } from "./serving.js";

const server = sharedServer();

async function search(text) {
  const { uri } = server.open(text);
  const [{ spec }] = await server.request("circulant/outline", { uri });
  const { value, problem } = await server.request("circulant/oeisSearch", { spec });
  return problem ?? value.replace("https://oeis.org/search?q=", "");
}

test.each([
  ["starts where the recurrence does", "jumps 0..2", "6,9,13,20,31,49,78,125,201,324,523"],
  [
    "ignores values and modulo",
    "jumps 0..2; values 50; modulo 7",
    "6,9,13,20,31,49,78,125,201,324,523",
  ],
  [
    "starts where no jumps meet",
    "jumps 1, 2; undirected; multigraph; count spanning-trees",
    "125,384,1183,3528,10404,30250",
  ],
  ["finds the ménage numbers", "jumps 0, 1; complement", "1,2,13,80,579,4738,43387,439792"],
  ["drops signs", "jumps 0; weights -10", "1000,10000,100000,1000000,10000000"],
  ["has one term for one graph", "size 7; jumps 1..3; undirected; count spanning-trees", "16807"],
])("the search %s", async (_, text, terms) => {
  expect(await search(text)).toBe(terms);
});

test("zeros are left out, in a search that also finds entries that keep them", async () => {
  const terms = await search("jumps 1, 2; undirected; count perfect-matchings");
  expect(terms).toMatch(/^8%2014%2022%2036%2058%20[\d%]+$/);
});

test.each([
  ["jumps 0, 1; weights 2, 1/3", "whole numbers only"],
  ["jumps 0; weights 10^200", "no term that an OEIS entry could hold"],
  ["jumps ,,", "no result to search for"],
])("%j has nothing to search for", async (text, words) => {
  expect(await search(text)).toContain(words);
});
