// The exports that machines read: the OEIS's formats and the programs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { circulant, execute, exported, scratchFolder } from "../support/cli.js";
import { valuesOf } from "../support/compute.js";
import { HOSTILE_NAMES, withName } from "../support/names.js";
import { findProgram } from "../support/setup.mjs";

const inGp = async (input) => {
  const { stdout, stderr } = await execute("gp", ["-q", "-f", "-s", "200M"], { input });
  expect(stderr).toBe("");
  return stdout.trim().split("\n");
};

test("a b-file has consecutive n, and stops before a term passes 1,000 digits", async () => {
  const expected = Array.from(
    { length: 999 },
    (_, i) => `${i + 1} ${10n ** BigInt(i + 1) + 1n}\n`,
  ).join("");
  expect(await exported("bfile", withName("Möbius", "jumps 0, 1; weights 1, 10; modulo 7"))).toBe(
    expected,
  );
  expect(await exported("bfile", "size n-2; jumps -1..1; values 5, 8")).toBe(
    "5 6\n6 9\n7 13\n8 20\n",
  );
  expect((await exported("bfile", "jumps 1")).split("\n").at(-2)).toBe("10000 1");
});

test("a b-file takes no fraction, and one sequence of several can be chosen", async () => {
  expect(
    await circulant(["run", "-", "--format", "bfile"], { input: "jumps 1; weights 1/2" }),
  ).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("integers only") });
  expect(
    await exported(
      "bfile",
      "jumps -1..1; count permanent, cycles; values 4..5",
      "--quantity",
      "cycles",
    ),
  ).toBe("4 22\n5 42\n");
});

test("an OEIS entry has its data, signature, formula and G.f. in ASCII", async () => {
  const entry = await exported("oeis", withName("Möbius", "jumps -1..1"));
  for (const part of [
    "Data: 1, 2, 6, 9, 13, 20, ",
    "Offset: 1\n",
    "signature (2,0,-1).",
    "a(n) = 2*a(n-1) - a(n-3) for n >= 6.",
    "G.f.: (x + 2*x^3 - 2*x^4 - 3*x^5)/(1 - 2*x + x^3).",
  ]) {
    expect(entry).toContain(part);
  }
  expect(entry).toMatch(/^[ -~\n]*$/);
});

const SEQUENCES = [
  "jumps -1..1",
  "size 3n+1; jumps 1, n, 2n+1",
  "size n-3; jumps 0, 1, 3; weights 2, -1/3, 1",
  "jumps 0; count hamiltonian-cycles",
  "jumps 1",
  "size 2n; jumps 1, n; undirected; count spanning-trees",
  "jumps 0, 1, 7",
  "jumps 0, 1, 2; count cycles",
  "jumps 0, 1, 2; weights 1, 1, -1",
  "size 3n; jumps 0, n, 2n-1",
];
const INDICES = [...Array(40).keys(), 300].map((i) => i + 1);
const indicesOf = (spec) => INDICES.filter((n) => n > (spec.includes("n-3") ? 3 : 0));
const expectedFor = (spec, indices = indicesOf(spec)) =>
  valuesOf(`${spec}; values ${indices.join(", ")}`).join(", ");
const NAMED = SEQUENCES.map((spec, i) => withName(HOSTILE_NAMES[i], spec)).join("\n");

describe.skipIf(!findProgram("gp"))("in PARI/GP", () => {
  test("the program gives every a(n), whatever the names", async () => {
    const calls = SEQUENCES.map(
      (spec, i) => `print(apply(a${i + 1}, [${indicesOf(spec)}]))\n`,
    ).join("");
    expect(await inGp((await exported("gp", NAMED)) + calls)).toEqual(
      SEQUENCES.map((spec) => `[${expectedFor(spec)}]`),
    );
    expect(
      await inGp(
        `${await exported("gp", "size 7; jumps 1..3; undirected; count spanning-trees")}print(a(7))`,
      ),
    ).toEqual([`${7 ** 5}`]);
  });

  test.each(SEQUENCES.filter((spec) => !spec.includes("/")))(
    "the G.f. and the closed form for the OEIS give the values of %s",
    async (spec) => {
      const entry = await exported("oeis", spec);
      const [, series] = /^G\.f\.: (.*)\.$/m.exec(entry);
      const [, form, from] = /^a\(n\) = (?!.*a\(n)(.*) for n >= (\d+)/m.exec(entry) ?? [];
      expect(await inGp(`print(vector(30, n, polcoef(${series} + O(x^40), n)))`)).toEqual([
        `[${expectedFor(spec, INDICES.slice(0, 30))}]`,
      ]);
      const later = INDICES.filter((n) => n >= from).slice(0, 20);
      if (form)
        expect(
          await inGp(
            `phi = (1 + sqrt(5))/2; i = I; print([round(real(${form})) | n <- [${later}]])`,
          ),
        ).toEqual([`[${expectedFor(spec, later)}]`]);
    },
  );

  test.each([
    ["jumps 0, 1, 7", [], "trace(A^9)"],
    ["jumps 0, 1, 3; weights 2, 1/2, -1", ["--paper"], "beta * A^3 * T"],
    ["jumps 1, 2, 3; count hamiltonian-cycles", [], "beta0_0 * A^9 * v"],
    ["jumps 1, 3; count spanning-trees", ["-n", "9"], "matdet(A)"],
  ])("the matrix of %s gives a(9)", async (spec, args, formula) => {
    const { stdout } = await circulant(["matrix", "-", ...args], { input: spec });
    expect(await inGp(`${stdout}print(${formula})`)).toEqual([expectedFor(spec, [9])]);
  });
});

test("the Sage program has the coefficients reversed, and names only in comments", async () => {
  expect(await exported("sage", "jumps -1..1")).toMatch(
    /return \[1, 2\]\[n - 1\][^]*coefficients = \[-1, 0, 2\]\n {4}initial = \[6, 9, 13\]/,
  );
  const code = (program) => program.split("\n").filter((line) => !line.startsWith("#"));
  const program = await exported("sage", NAMED);
  expect(program).toMatch(/^# For SageMath, from Circulant.\n\n[ -~\n]*$/);
  expect(code(program)).toEqual(
    code(await exported("sage", SEQUENCES.map((spec, i) => withName(`${i}`, spec)).join("\n"))),
  );
});

// Sage is several gigabytes, so this runs only for those who ask: SAGE=sage npm run test:quick -- sequences
if (process.env.SAGE) {
  test("the Sage program gives every a(n)", async () => {
    const cwd = scratchFolder();
    const calls = SEQUENCES.map(
      (spec, i) => `print([a${i + 1}(n) for n in [${indicesOf(spec)}]])\n`,
    ).join("");
    writeFileSync(join(cwd, "all.sage"), (await exported("sage", NAMED)) + calls);
    const { stdout, stderr } = await execute(process.env.SAGE, ["all.sage"], { cwd });
    expect(stdout.trim().split("\n"), stderr).toEqual(
      SEQUENCES.map((spec) => `[${expectedFor(spec)}]`),
    );
  });
}
