// The formatter writes the plain form and keeps the meaning; and no damage stops the reader.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDocument } from "../../server/src/language/document";
import { format } from "../../server/src/language/format";
import { damagedSpecs } from "../support/damaged.js";
import { applied } from "../support/marks.js";

const formatted = (text) => applied(text, format(readDocument(text), "  "));

test.each([
  ["SIZE=3 * n + 1;jumps:{1,n,2n+1,}", "size 3*n+1\njumps 1, n, 2n+1"],
  [
    "circulant a{ # why\r\njumps −1 0 1 // these\r\n\r\n\r\n# next\r\ncount hamiltonian cycles}",
    "circulant a {  # why\r\n  jumps -1, 0, 1  // these\r\n\r\n  # next\r\n  count hamiltonian-cycles\r\n}",
  ],
  [
    "circulant a{jumps 1} circulant b{jumps 2}",
    "circulant a {\n  jumps 1\n}\ncirculant b {\n  jumps 2\n}",
  ],
  [
    "circulant a{jumps 1,,2}\ncirculant b{jumps 2}",
    "circulant a{jumps 1,,2}\ncirculant b {\n  jumps 2\n}",
  ],
  ["jumps 1;expect permanent ( 1..2 )=1 1", "jumps 1\nexpect permanent(1..2) = 1, 1"],
  [
    'RINGS [A "b c"];hubs=h;jumps A→"b c":{0,n};jumps A -> A:1;jumps h->A',
    'rings A, "b c"\nhubs h\njumps A -> "b c": 0, n\njumps A -> A: 1\njumps h -> A',
  ],
  ["graph Petersen ( 2 );weights A a (2 - X)", "graph petersen(2)\nweights A, a, (2-X)"],
  [
    "graph cycle;count Maximal_Matchings-by-size, domination number, 3 colorings",
    "graph cycle\ncount maximal matchings by size, domination-number, 3-colourings",
  ],
  ["size 3n+1;jumps N-1", "size 3n+1;jumps N-1"],
  ["<?xml version='1.0'?>  <a/>", "<?xml version='1.0'?>  <a/>"],
])("%j", (text, expected) => {
  expect(formatted(text)).toBe(expected);
});

const runs = { numRuns: 30 * fc.readConfigureGlobal().numRuns };

test("any damaged spec is read, with its problems and fixes inside the text", () => {
  fc.assert(
    fc.property(damagedSpecs, (text) => {
      const { problems, specs } = readDocument(text);
      const edits = problems.flatMap(({ fixes }) => fixes).flatMap((fix) => fix.edits);
      const isInside = ({ start, end }) => 0 <= start && start <= end && end <= text.length;
      expect([...problems, ...edits].filter(({ span }) => !isInside(span))).toEqual([]);
      for (const spec of specs) expect(spec.tasks.length + spec.problems.length).toBeGreaterThan(0);
    }),
    runs,
  );
});

test("formatting keeps the meaning, the problems and the comments, and is idempotent", () => {
  const gist = (text) => {
    const { specs, comments, problems } = readDocument(text);
    return [
      specs.map(({ tasks }) => tasks.map(({ question }) => question)),
      comments.map((comment) => comment.text.trimEnd()),
      // Without its trailing comma, "1, //2" rightly starts to look like a division.
      problems.filter(({ message }) => !message.startsWith('"//"')).map(({ code }) => code),
    ];
  };
  fc.assert(
    fc.property(damagedSpecs, (text) => {
      const once = formatted(text);
      expect(gist(once)).toEqual(gist(text));
      expect(formatted(once)).toBe(once);
    }),
    runs,
  );
});
