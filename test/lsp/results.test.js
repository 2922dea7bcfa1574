// Hovers, lenses, claims, exports and the matrix view's requests, over a real connection.
import markdownIt from "markdown-it";
import { expect, test } from "vitest";
import { HOSTILE_NAMES, withName } from "../support/names.js";
import { ownServer, PATIENT, sharedServer } from "./serving.js";

const server = sharedServer();

async function opened(text, uri) {
  const document = server.open(text, uri);
  await document.settled();
  return document;
}

test("the scene: a lens with the recurrence, and a hover with all about it", async () => {
  const document = await opened(
    "circulant scene {\n  size 3n+1\n  jumps 1, n, 2n+1\n  count permanent\n}",
  );
  expect(await document.titles()).toEqual([
    expect.stringMatching(
      /^permanent: a\(n\) = 4a\(n−1\) \+ 5a\(n−2\) .* \+ a\(n−10\) for n ≥ 12$/,
    ),
    "Matrix view",
    "Export Markdown",
  ]);
  for (const words of ["scene", "1, n", "permanent"]) {
    const hover = await document.hover(words);
    for (const part of [
      "on 3n+1 vertices with jumps 1, n, 2n+1",
      "order 10 (the paper's bound is 64)",
      "for n ≥ 12",
      "31, 169, 523",
      "verified over the integers",
    ])
      expect(hover).toContain(part);
  }
});

test("a long result is its order in the lens, and shortened with a link in the hover", async () => {
  const document = await opened("jumps 0, 1, 4, 7, 10");
  const hover = await document.hover("0, 1");
  expect((await document.titles())[0]).toBe("permanent: order 1,023");
  expect(hover).toContain("*Shortened.* [Export the whole result](command:circulant.exportAs?");
  expect(hover.length).toBeLessThan(4000);
});

test("lenses keep their rows while a spec is broken, and show no old result", async () => {
  const text = "circulant a {\n  jumps 0, 1\n}\ncirculant b {\n  jumps 0, 1, 2\n}\n";
  const document = await opened(text);
  for (const [whole, broken] of [
    ["0, 1\n", "0, 1,,\n"],
    ["circulant a", "circulan a"],
    ["a {", "a"],
    ["1\n}", "1\n"],
    ["jumps 0, 1\n", "\n"],
  ]) {
    await document.edit(text.replace(whole, broken)).settled();
    const lenses = await document.ask("codeLens");
    expect(lenses.map(({ range }) => range.start.line)).toEqual([0, 0, 0, 3, 3, 3]);
    expect([lenses[0].command.title, lenses[3].command.title]).toEqual([
      "No result until the errors are mended",
      expect.stringContaining("2a(n−1) − a(n−3)"),
    ]);
  }
});

test("a comment, another block, other values or another spelling prove nothing anew", async () => {
  const document = await opened("circulant a { jumps 0, 2, 5 }");
  const { proofsStarted } = await server.statistics();
  for (const text of [
    "# why\ncirculant a { jumps 0, 2, 5 }",
    "circulant b { JUMPS {5 0 2}; values 50 }",
    "circulant b { jumps 0, 2, 5 }\ncirculant c { jumps ,, }",
  ])
    await document.edit(text).settled();
  expect((await server.statistics()).proofsStarted).toBe(proofsStarted);
  await document.edit("jumps 0, 2, 5, 6").settled();
  expect((await server.statistics()).proofsStarted).toBe(proofsStarted + 1);
});

test("wrong claims are errors with fixes, and a lens says when all hold", async () => {
  const document = await opened(
    "jumps 0..2\nexpect permanent(4..6) = 9, 13, 12\nexpect permanent signature 1, 1\n",
  );
  expect(await document.titles()).toContain("✗ 2 of 2 claims fail");
  for (const [typed, words] of [
    ["12", "permanent(6) is 20"],
    ["1, 1", "first fails at n = 5, where it gives 15 and the value is 13"],
  ]) {
    const [{ range, message }] = await document.settled();
    const [fix] = await document.ask("codeAction", { range, context: { diagnostics: [] } });
    expect([document.lines.getText(range), message]).toEqual([
      typed,
      expect.stringContaining(words),
    ]);
    document.apply(fix.edit.changes[document.uri]);
  }
  expect(await document.settled()).toEqual([]);
  expect(await document.titles()).toContain("✓ 2 claims hold");
  expect(await document.hover("2, 0, -1")).toContain("holds for all n ≥ 6");
});

test("a spec past the limits gets its size and the limit", async () => {
  expect(await server.open("jumps 0, 1, 40").settled()).toMatchObject([
    { code: "too-large", message: expect.stringContaining("The width is 40; the limit is 16") },
  ]);
});

test.each(HOSTILE_NAMES)("the name %j makes no link in a hover", async (name) => {
  const hover = await (await opened(withName(name))).hover("0, 1");
  const parts = markdownIt({ html: true, linkify: true })
    .parse(hover, {})
    .flatMap(({ children }) => children ?? []);
  expect(
    parts
      .filter(({ type }) => /link_open|image|html/.test(type))
      .map((part) => part.attrGet("href")?.split("?")[0]),
  ).toEqual(["command:circulant.showMatrix", "command:circulant.exportMarkdown"]);
});

test("an export is of one spec or of the document, and says what it lacks", async () => {
  const document = await opened(
    "circulant a { jumps 1 }\ncirculant b { jumps 0, 1 }\ncirculant c { jumps ,, }",
  );
  const { uri } = document;
  const [, b, c] = await server.request("circulant/outline", { uri });
  const exported = (target) =>
    server.request("circulant/export", { uri, format: "markdown", target });
  const one = await exported({ spec: b.spec });
  const all = await exported();
  expect([one.value.text.match(/^# .*/gm), one.value.gaps]).toEqual([["# b"], undefined]);
  expect([all.value.text.match(/^# .*/gm), all.value.gaps]).toEqual([
    ["# a", "# b"],
    expect.stringContaining("line 3"),
  ]);
  expect(await exported({ spec: c.spec })).toEqual({
    problem: "There is no result to export. See the problem on line 3.",
  });
});

test("the view gets sparse data on demand, and none for a spec that has changed", async () => {
  const document = await opened("jumps 0, 1, 12");
  const [{ spec }] = await server.request("circulant/outline", { uri: document.uri });
  await expect
    .poll(async () => (await server.request("circulant/overview", { spec })).work.state, PATIENT)
    .toBe("done");
  const { key, quantity } = await server.request("circulant/overview", { spec });
  const matrix = () =>
    server.request("circulant/matrix", { spec, key, quantity, variant: "engine", n: 1 });
  const { labels, rowOf } = (await matrix()).value;
  expect([labels.length, rowOf.length]).toEqual([4096, 5120]);
  document.edit("jumps 0, 1");
  expect(await matrix()).toEqual({ problem: "The spec has changed." });
  document.edit("");
  expect(await server.request("circulant/overview", { spec })).toMatchObject({
    state: "absent",
    message: expect.stringContaining("deleted"),
  });
});

test("a plain client gets hovers and diagnostics, and nothing that only ours understands", async () => {
  const plain = await ownServer({ plain: true });
  const document = plain.open("jumps 0..2\nexpect permanent(6) = 12");
  await plain.until(({ diagnostics }) => diagnostics?.[0]?.code === "wrong-value");
  const hover = await document.hover("0..2");
  expect([hover.includes("2a(n−1) − a(n−3)"), hover.includes("command:")]).toEqual([true, false]);
  expect(new Set(plain.heard.map(({ method }) => method))).toEqual(
    new Set(["textDocument/publishDiagnostics"]),
  );
});

test("settings switch lenses off, and set the budget and the limits", async () => {
  const own = await ownServer({ settings: { automaticSeconds: 0, lenses: { actions: false } } });
  const document = own.open("jumps 0, 1, 6");
  const configure = (circulant) =>
    own.notify("workspace/didChangeConfiguration", { settings: { circulant } });
  await document.settled();
  expect(await document.titles()).toEqual([expect.stringMatching(/^Compute permanent \(about/)]);
  await configure({ lenses: { actions: false }, limits: { seconds: 5 } });
  await expect.poll(() => document.titles(), PATIENT).toEqual(["permanent: order 63"]);
  expect((await document.edit("jumps 0, 1, 5, 9, 15").settled())[0].message).toContain(
    "the time limit is 5 s",
  );
});
