// Completion, help, fixes, formatting and the outline, over a real connection.
import fc from "fast-check";
import { expect, test } from "vitest";
import { KEYWORD_NAMES } from "../../server/src/language/keywords";
import { QUANTITY_NAMES } from "../../server/src/language/quantities";
import { damagedSpecs } from "../support/damaged.js";
import { sharedServer } from "./serving.js";

const server = sharedServer();
const OPTIONS = { tabSize: 2, insertSpaces: true };
const without = (names, ...left) => names.filter((name) => !left.includes(name));

async function offers(source) {
  const document = server.open(source.replace("|", ""));
  await document.settled();
  return document.ask("completion", { position: document.lines.positionAt(source.indexOf("|")) });
}

test.each([
  ["|", ["circulant", ...KEYWORD_NAMES]],
  ["circulant a {\n  jumps 1\n  un|\n}", without(KEYWORD_NAMES, "jumps")],
  ["circulant a { jumps 1 }\n|", ["circulant"]],
  ["jumps 1; count permanent, ham|", without(QUANTITY_NAMES, "permanent")],
  ["jumps 1; expect |", QUANTITY_NAMES],
  ["jumps 1; expect cycles |", ["signature", "(1..3) = …"]],
  ["size |", ["12", "n", "2n", "3n+1"]],
  ["jumps 1, |", []],
  ["# count |", []],
])("completion in %j", async (source, labels) => {
  expect((await offers(source)).map(({ label }) => label)).toEqual(labels);
});

test("completions have docs and snippets, and offer the true signature", async () => {
  expect((await offers("wei|")).find(({ label }) => label === "weights")).toMatchObject({
    documentation: { value: expect.stringContaining("exact rational") },
    textEdit: {
      newText: "weights ${1:2, -1, 3/2}",
      range: { start: { character: 0 }, end: { character: 3 } },
    },
  });
  expect((await offers("jumps 0..2; expect permanent |"))[0].textEdit.newText).toBe(
    "signature ${1:2, 0, -1}",
  );
});

test("every keyword explains itself, even in a broken statement", async () => {
  const document = server.open(KEYWORD_NAMES.join("\n"));
  for (const keyword of KEYWORD_NAMES)
    expect(await document.hover(keyword)).toContain(`\`\`\`circulant\n${keyword}`);
});

test("a fix and the formatter keep the document's line ends", async () => {
  const document = server.open("circulant a{\r\n\tjumps 1 # one\r\ncount matchings}\r\n");
  const [{ range }] = await document.settled();
  const [fix] = await document.ask("codeAction", { range, context: { diagnostics: [] } });
  document.apply(fix.edit.changes[document.uri]);
  document.apply(await document.ask("formatting", { options: OPTIONS }));
  expect(document.text).toBe(
    "circulant a {\r\n  jumps 1  # one\r\n  undirected\r\n  count matchings\r\n}\r\n",
  );
  expect([
    await document.settled(),
    await document.ask("formatting", { options: OPTIONS }),
  ]).toEqual([[], []]);
});

test("the outline has specs and statements, and blocks and comments fold", async () => {
  const document = server.open('# one\n# two\ncirculant "a b" {\n  size 2n\n  jumps 1, n\n}\n');
  expect(await document.ask("documentSymbol")).toMatchObject([
    {
      name: "a b",
      detail: "permanent",
      children: [
        { name: "size", detail: "2n" },
        { name: "jumps", detail: "1, n" },
      ],
    },
  ]);
  expect(await document.ask("foldingRange")).toEqual([
    { startLine: 2, endLine: 4 },
    { startLine: 0, endLine: 1, kind: "comment" },
  ]);
});

test("a Logisim file gets one hint and nothing else", async () => {
  const document = server.open('<?xml version="1.0"?>\n<project>\njumps 1\n</project>');
  const position = document.at("jumps", 1);
  expect(await document.settled()).toMatchObject([{ code: "not-circulant", severity: 4 }]);
  for (const feature of ["codeLens", "formatting", "documentSymbol", "foldingRange", "completion"])
    expect(await document.ask(feature, { position, options: OPTIONS })).toEqual([]);
  expect(await document.hover("jumps")).toBeUndefined();
});

test.each([
  "file:///c%3A/Users/a%20b/x.circ",
  "file:///C:/X.circ",
  "file://host/share/x.circ",
  "untitled:Untitled-1",
  "vscode-vfs://github/a/b/x.circ?ref=1#2",
])("%s keeps its spelling, and its positions past CRLF and astral letters", async (uri) => {
  const document = server.open(
    '# 😀\r\ncirculant "𝔘😀" { jumps 0..2; expect permanent(6) = 12 }\r\n',
    uri,
  );
  const [{ range }] = await document.settled();
  expect(range).toEqual({ start: { line: 1, character: 53 }, end: { line: 1, character: 55 } });
  expect(await document.edit("20", range).settled()).toEqual([]);
  expect((await server.request("circulant/export", { uri, format: "bfile" })).value.text).toContain(
    "\n6 20\n",
  );
});

test("every request at every position of a damaged spec is answered", async () => {
  const document = server.open("");
  await fc.assert(
    fc.asyncProperty(damagedSpecs, async (text) => {
      const { uri } = document.edit(text);
      const positions = [...Array(text.length + 2).keys()].map((offset) =>
        document.lines.positionAt(offset),
      );
      expect((await document.settled()).map(({ code }) => code)).not.toContain("engine-failure");
      await Promise.all([
        ...["codeLens", "formatting", "documentSymbol", "foldingRange"].map((feature) =>
          document.ask(feature, { options: OPTIONS }),
        ),
        ...[...positions, { line: 99, character: 999 }].flatMap((position) =>
          ["hover", "completion", "codeAction"].map((feature) =>
            document.ask(feature, {
              position,
              range: { start: position, end: position },
              context: { diagnostics: [] },
            }),
          ),
        ),
      ]);
      for (const { spec } of await server.request("circulant/outline", { uri })) {
        const { key, quantity, work } = await server.request("circulant/overview", { spec });
        if (work?.state !== "done") continue;
        await server.request("circulant/export", { uri, format: "markdown", target: { spec } });
        for (const picture of ["matrix", "entry", "graph", "cover", "plots", "value"]) {
          const reply = await server.request(`circulant/${picture}`, {
            spec,
            key,
            quantity,
            variant: "engine",
            n: 3,
            row: 0,
            column: 1,
          });
          expect(reply.problem ?? "").not.toMatch(/Error/);
        }
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  );
});
