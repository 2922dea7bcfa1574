// Claimed values: n with no graph, lists that name no n, and values that were meant for something else.
import { expect, test } from "vitest";
import { readDocument } from "../../server/src/language/document";
import { refusalProblems, resultProblems } from "../../server/src/report/result-problems";
import { answer } from "../support/compute";
import { applied, checked, errorsOf, fixed } from "./checked";

test("an n with no graph gets a warning, and the other numbers are checked", () => {
  const { verdicts, problems } = checked("jumps 0..3; expect permanent(0..4) = 7, 1, 2, 6, 25");
  expect(verdicts[0].corrections).toEqual([null, null, null, "24"]);
  expect(problems).toMatchObject([
    { severity: "warning", code: "bad-index", marked: "7" },
    { severity: "error", code: "wrong-value", marked: "25" },
  ]);
});

test("a list that names no n is placed where it fits, and says so", () => {
  const text = "jumps 0..3; expect 7, 1, 2, 6, 24, 45, 80";
  const { verdicts, problems } = checked(text);
  expect(verdicts[0].start).toBe(0);
  expect(problems.map(({ code, marked }) => `${code} ${marked.slice(0, 4)}`)).toEqual([
    "bad-index 7",
    "ambiguous 7, 1",
    "wrong-value 45",
  ]);
  expect(applied(text, problems[1].fixes[0])).toContain("expect a(0..) = 7, 1,");
});

test.each([
  ["jumps 0..3; expect a(1..) = 6, 24, 44", "n + 2", "jumps 0..3; expect a(3..) = 6, 24, 44"],
  ["jumps 0..3; expect a(1..4) = 1, 1, 2, 6", "n - 1", "jumps 0..3; expect a(0..3) = 1, 1, 2, 6"],
  ["jumps 0..3; expect a(3, 5) = 24, 80", "n + 1", "jumps 0..3; expect a(4, 6) = 24, 80"],
  [
    "jumps 1, 2; undirected; expect spanning-trees(2..5) = 2, 12, 36, 125",
    'right with "multigraph"',
    "jumps 1, 2; undirected; multigraph; expect spanning-trees(2..5) = 2, 12, 36, 125",
  ],
  [
    "jumps 1\n  expect a(3..6) = 2, 4, 2, 4",
    'right with "undirected"',
    "jumps 1\n  undirected\n  expect a(3..6) = 2, 4, 2, 4",
  ],
  [
    "jumps 0..2; expect 4, 3, 5, 6, 9, 13, 20",
    'right with "multigraph"',
    "jumps 0..2; multigraph; expect a(0..) = 4, 3, 5, 6, 9, 13, 20",
  ],
  [
    "size 5; jumps 1; expect spanning-trees = 5",
    'right with "undirected"',
    "size 5; jumps 1; undirected; expect spanning-trees = 5",
  ],
])("%j gets one error and its fix", (text, words, mended) => {
  const [{ message, fixes }] = errorsOf(text);
  expect(message).toContain(words);
  expect(fixed(text)).toBe(mended);
  expect(fixes.map((fix) => errorsOf(applied(text, fix)))).toEqual([[], []]);
});

test.each(["a(4..6) = 24, 44, 144", "a(8) = 144", "a(4..6) = 1, 1, 1"])(
  "%s is just wrong",
  (claim) => {
    const [verdict] = checked(`jumps 0..3; expect ${claim}`).verdicts;
    expect([verdict.corrections.some(Boolean), verdict.nearMiss]).toEqual([true, undefined]);
  },
);

test('a wrong claim about "cycles" of an undirected graph says what they are', () => {
  const text = "jumps 1, 2; undirected; count cycles; expect cycles(5, 6) = 37, 63";
  const [first, second] = errorsOf(text);
  expect([first, second].map(({ message }) => message.includes("cycle covers"))).toEqual([
    true,
    false,
  ]);
  expect(applied(text, first.fixes[0])).toBe(text.replaceAll("cycles", "simple-cycles"));
  expect(errorsOf("jumps 1, 2; expect cycles(5) = 37")[0].message).not.toContain("simple");
});

test("what nobody asked for is no error when it is too large", () => {
  const codes = (text) => {
    const [spec] = readDocument(`jumps 1, 40; undirected; ${text}`).specs;
    return spec.tasks.map((task) => [
      ...resultProblems(spec, task, answer({ ...task.question, indices: [] })).map((p) => p.code),
      ...refusalProblems(spec, task, "").map(() => "stopped"),
    ]);
  };
  expect(codes("expect independent-sets(5) = 6")).toEqual([[], ["wrong-value", "stopped"]]);
  expect(codes("expect independent-sets(3) = 4")).toEqual([[], ["stopped"]]);
  expect(codes("expect independent-sets signature 1")).toEqual([[], ["too-large", "stopped"]]);
  expect(codes("count independent-sets; expect a(3) = 4")).toEqual([["too-large", "stopped"]]);
  expect(codes("")).toEqual([["too-large", "stopped"]]);
});
