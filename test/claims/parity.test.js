// A formula for even or odd n alone: its quick fix must claim just what was pasted.
import { expect, test } from "vitest";
import { holds } from "../../server/src/report/verdict-text";
import { checked, errorsOf, fixed } from "./checked";

// From n = 3 on, these are the Lucas numbers, with 2 added for even n.
const PRISM = "graph prism; count perfect-matchings\nexpect ";
// From n = 3 on, these are 2^(n/2+1) for even n, and 0 for odd n.
const CYCLE = "jumps 1; undirected; weights 2; count perfect-matchings\nexpect ";

test.each([
  [PRISM, "a(n) = a(n-1) + a(n-2) for n even", "a(2n) = a(2n-1) + a(2n-2)"],
  [PRISM, "a(n) = a(n-1) + a(n-2) - 2 if n is odd.", "a(2n+1) = a(2n) + a(2n-1) - 2."],
  [PRISM, "a_n = a_{n-1} + a_{n-2}, even n > 4", "a(2n) = a(2n-1) + a(2n-2) for n >= 3"],
  [
    PRISM,
    "a(n+2) = a(n+1) + a(n) - 2 for n odd, n >= 3",
    "a(2n+3) = a(2n+2) + a(2n+1) - 2 for n >= 1",
  ],
  [CYCLE, "a(n) = 2^(n/2+1) for n even", "a(2n) = 2^((2n)/2+1)"],
  [CYCLE, "a(2n) = 2·2ⁿ for n odd", "a(4n+2) = 2*2^(2n+1)"],
  [CYCLE, "For odd n, a(n) = 0", "a(2n+1) = 0"],
  [CYCLE, "a(n) = 0 for odd 2 < n < 9", "a(2n+1) = 0 for n >= 1 and n <= 3"],
  [CYCLE, "a(n) = 0 if n is odd, 2*a(n-2) otherwise", "a(2n+1) = 0; expect a(2n) = 2*a(2n-2)"],
  [
    CYCLE,
    "perfect-matchings a(n) = 0 for odd n > 1 and a(n) = 2a(n-2) for even n > 4",
    "perfect-matchings a(2n+1) = 0 for n >= 1; expect perfect-matchings a(2n) = 2a(2n-2) for n >= 3",
  ],
])("%#: one fix turns a formula by parity into claims that hold", (spec, pasted, mended) => {
  expect(fixed(spec + pasted)).toBe(spec + mended);
  const { verdicts, problems } = checked(spec + mended);
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(verdicts.length).toBeGreaterThan(0);
  expect(verdicts.every(holds)).toBe(true);
});

test.each([
  "a(n) = a(n-1) + a(n-2) for n odd",
  "a(n) = a(n-1) + a(n-2) for even n >= 4",
  "a(n) = a(n-1) + a(n-2) for n even, a(n-1) + a(n-2) otherwise",
])("the wrong %j stays wrong", (pasted) => {
  expect(checked(fixed(PRISM + pasted)).verdicts.some((verdict) => !holds(verdict))).toBe(true);
});

test.each([
  "a(n) = 2xn for n even",
  "a(n) = 0 for n odd, 4 for n even, n > 2",
  "a(n) = 0 for n odd, a(2) = 4",
  "a(n) = 0 for odd n > 3, 4 otherwise",
  "a(n) = 0 for k odd",
  `a(n) = a(n-${"9".repeat(400)}) for n even`,
])("%j gets advice, and no fix that might claim something else", (pasted) => {
  expect(errorsOf(PRISM + pasted)).toMatchObject([
    { code: "syntax", message: expect.stringContaining("a(2n+1)"), fixes: [] },
  ]);
});
