// Polynomials pasted as the OEIS lists them: a triangle of coefficients, read by rows.
import { expect, test } from "vitest";
import { holds, verdictText } from "../../server/src/report/verdict-text";
import { checked, errorsOf, fixed } from "./checked";

// The path on n vertices has C(n + 1 − k, k) independent sets of size k.
const SPEC = "graph path; count independence-polynomial\nexpect ";

test.each([
  ["1,1, 1,2, 1,3,1, 1,4,3, 1,5,6,1", 1],
  ["1,3,1, 1,4,3, 1,5,6,1, 1,6", 3],
  ["1, 2, 3,1, 4,3, 5,6,1, 6,10,4", 1],
])("%s are rows from n = %i", (numbers, start) => {
  const { verdicts, problems } = checked(SPEC + numbers);
  expect([problems, holds(verdicts[0])]).toEqual([[], true]);
  expect(verdictText(verdicts[0], 0)).toContain(`rows of coefficients from n = ${start}.`);
});

test("a row for n = 0 is set aside with a warning", () => {
  const { verdicts, problems } = checked(`${SPEC}1, 1,1, 1,2, 1,3,1, 1,4,3`);
  expect(problems).toMatchObject([{ code: "bad-index", severity: "warning" }]);
  expect(holds(verdicts[0])).toBe(true);
});

test("a wrong coefficient is named and put right", () => {
  const text = `${SPEC}1,1, 1,2, 1,3,1, 1,4,3, 1,5,7,1`;
  const message = "The coefficient of degree 2 in independent-sets-by-size(5) is 6.";
  expect(errorsOf(text)).toMatchObject([{ code: "wrong-value", marked: "7", message }]);
  expect(fixed(text)).toBe(text.replace("7", "6"));
});

test("numbers that are no such triangle are wrong values", () => {
  const [verdict] = checked(`${SPEC}2, 3, 5, 8, 13`).verdicts;
  expect([holds(verdict), verdict.cells]).toEqual([false, undefined]);
});
