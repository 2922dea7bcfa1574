// The reports that people read, through the tools that typeset them.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import katex from "katex";
import markdownIt from "markdown-it";
import { expect, test } from "vitest";
import { execute, exported, scratchFolder } from "../support/cli.js";
import { HOSTILE_NAMES, withName } from "../support/names.js";
import { findProgram, ROOT } from "../support/setup.mjs";

const AWKWARD = [
  "jumps 0; count hamiltonian-cycles",
  "jumps 0, 1, 7",
  "jumps 0, 1, 2; weights 2, 1, -2",
  "jumps 0, 1; weights 10^60, -1/3; values 1..3, 200",
  "size n-3; jumps 0, 1, 2; weights 1, 1, -1",
  "jumps 6; count cycles^2",
  "size 4n; jumps 0, n, 1; values 10^18; modulo 7",
];
const ALL = [
  ...["paper", "tour"].map((name) => readFileSync(join(ROOT, "examples", `${name}.circ`), "utf8")),
  ...AWKWARD.map((body, i) => withName(`awkward ${i}`, body)),
].join("\n");
const HOSTILE = HOSTILE_NAMES.map((name) => withName(name)).join("\n");

test("Markdown has the definition, the theorem, the table, the method and the blocks", async () => {
  const report = await exported("markdown", "jumps 0, 1, 2");
  for (const part of [
    "Each jump s gives an arc",
    "a(n) = 2a(n-1) - a(n-3) \\qquad (n \\geq 6)",
    "a(3) = 6,\\  a(4) = 9,\\  a(5) = 13",
    "\\frac{x + 2x^{3} - 2x^{4} - 3x^{5}}{1 - 2x + x^{3}}",
    "| 6 | 20 |",
    "verified over the integers",
    "\\det(x - B_{1}) = x^{2} - x - 1",
  ])
    expect(report).toContain(part);
});

test("every formula in Markdown is strict KaTeX", async () => {
  const formulas = [...(await exported("markdown", ALL)).matchAll(/^\$\$\n([^]*?)\n\$\$$/gm)].map(
    ([, tex]) => tex,
  );
  expect(formulas.length).toBeGreaterThan(150);
  for (const tex of formulas)
    expect(
      () => katex.renderToString(tex, { displayMode: true, strict: "error" }),
      tex,
    ).not.toThrow();
});

test("a name stays text in Markdown", async () => {
  const tokens = markdownIt({ html: true, linkify: true }).parse(
    await exported("markdown", HOSTILE),
    {},
  );
  const titles = tokens.filter(
    (_, i) => tokens[i - 1]?.tag === "h1" && tokens[i - 1].nesting === 1,
  );
  expect(titles.map(({ children }) => children.map(({ type }) => type))).toEqual(
    HOSTILE_NAMES.map(() => ["code_inline"]),
  );
});

test("a name cannot steer a terminal", async () => {
  expect((await exported("text", HOSTILE)).replaceAll("\n", "")).not.toMatch(
    /[\p{Cc}\p{Bidi_Control}\u2028]/u,
  );
});

test.skipIf(!findProgram("pdflatex"))(
  "LaTeX compiles, whatever the names, and stays within the page",
  async () => {
    const cwd = scratchFolder();
    const source = await exported("latex", `${ALL}\n${HOSTILE}`);
    writeFileSync(join(cwd, "report.tex"), source);
    const { status, stdout } = await execute(
      "pdflatex",
      ["-halt-on-error", "-no-shell-escape", "report.tex"],
      { cwd },
    );
    expect(status, stdout.slice(-1000)).toBe(0);
    expect(source).toContain("\\begin{theorem}[permanent]");
    expect(
      [...stdout.matchAll(/Overfull \\hbox \((\d+)[^\n]*/g)]
        .filter(([, points]) => points > 40)
        .map(([line]) => line),
    ).toEqual([]);
  },
);
