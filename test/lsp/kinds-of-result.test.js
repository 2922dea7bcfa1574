// How hovers and the OEIS search set each kind of result, on results that were worked out apart.
import { expect, test } from "vitest";
import { resultDetails, resultHead } from "../../server/src/lsp/hover-results";
import { PLAIN_TEXT } from "../../server/src/lsp/markup";
import { searchAddress } from "../../server/src/lsp/oeis-search";
import { WORKED } from "../report/worked-results.js";

const headOf = (finding) => resultHead(PLAIN_TEXT, finding, finding.result.values).split("\n\n");

test.each([
  ["triangle", "= 1; 2x + 1; 3x + 1; 2x² + 4x + 1;", "a(n) = a(n−1) + x·a(n−2) for n ≥ 3: proved"],
  ["size", "a(1..12) = 1, 1, 1, 1, 1, 2,", "a(n) = ⌈n/5⌉ for n ≥ 1: proved."],
  ["menage", "a(1..10) = 0, 0, 1, 2, 13, 80,", "a(n) = Σₖ r(n, k)·(n − k)! for n ≥ 1: proved"],
  ["bounds", "a(1..3) = 1, 2, 6", "Too large. The width is 20"],
  ["none", "a(1..3) = 1, 0, 3", "Exact values, with no recurrence."],
])("the hover on %s starts with its terms, and then what is proved", (kind, terms, proved) => {
  expect(headOf(WORKED[kind])).toEqual([
    expect.stringContaining(terms),
    expect.stringContaining(proved),
  ]);
});

test("long terms give way, so that the formula stays in sight", () => {
  expect(WORKED.triangle.result.values).toHaveLength(12);
  expect(headOf(WORKED.triangle)[0]).toContain("a(1..9) = ");
});

test.each([
  ["size", "Recurrence: a(n) = a(n−1) + a(n−5) − a(n−6)"],
  ["menage", "Growth: a(n) ~ n!·e⁻²"],
  ["menage", "Its recurrence: R(n) = "],
  ["bounds", "1.38 ≤ lim a(n)^(1/n) ≤ 1.39"],
  ["none", "No recurrence: The degree grows with n."],
])("the details of %s have %j", (kind, words) => {
  const finding = WORKED[kind];
  expect(resultDetails(PLAIN_TEXT, finding, finding.result.values)).toContain(words);
});

test("the OEIS is searched for a triangle by its rows, and not for several letters", () => {
  const search = (finding) => searchAddress(finding, finding.result.values);
  expect(search(WORKED.triangle).value).toContain("?q=1,3,1,4,2,1,5,5,1,6,9,2,");
  expect(search(WORKED.letters).problem).toContain("one letter only");
});
