// Programs that define a(n). Where there are several sequences, they are a1(n), a2(n), …
import type { Recurrence } from "../../engine/results/result";
import { asComment } from "../escape";
import type { Finding, SpecReport } from "../report";
import { familyText, meaningText } from "../words";

interface Language {
  readonly comment: string;
  /** Python reads an encoding from either of the first two lines, so no name may stand there. */
  readonly heading: string;
  byRecurrence(name: string, recurrence: Recurrence): string[];
  byTable(name: string, values: Finding["result"]["values"]): string[];
}

const GP: Language = {
  comment: "\\\\",
  heading: "PARI/GP",
  byRecurrence(
    name,
    { signature, initialValues, irregularValues, firstN, order, generatingFunction: { start } },
  ) {
    const body =
      order === 0
        ? "0"
        : `Vecrev(lift(Mod('x, 'x^${order} - Pol(signature))^(n - ${firstN})), ${order}) * initial~`;
    return [
      `${name}(n) = {`,
      ...(order > 0
        ? [
            `  my(signature = [${signature.join(", ")}]);`,
            `  my(initial = [${initialValues.join(", ")}]);`,
          ]
        : []),
      `  if(n < ${start}, error("n starts at ${start}"));`,
      ...(irregularValues.length > 0
        ? [`  if(n < ${firstN}, return([${irregularValues.join(", ")}][n - ${start - 1}]));`]
        : []),
      `  ${body}`,
      "};",
    ];
  },
  byTable: (name, values) => [
    `${name}(n) = mapget(Map(Mat([${values.map(({ n, value }) => `${n}, ${value}`).join("; ")}])), n);`,
  ],
};

const SAGE: Language = {
  comment: "#",
  heading: "SageMath",
  byRecurrence: (
    name,
    { signature, initialValues, irregularValues, firstN, order, generatingFunction: { start } },
  ) => [
    `def ${name}(n):`,
    `    if n < ${start}:`,
    `        raise ValueError("n starts at ${start}")`,
    ...(irregularValues.length > 0
      ? [`    if n < ${firstN}:`, `        return [${irregularValues.join(", ")}][n - ${start}]`]
      : []),
    ...(order === 0
      ? ["    return 0"]
      : [
          "    # Sage lists coefficients in the reverse of the OEIS order: that of the oldest term comes first.",
          `    coefficients = [${signature.toReversed().join(", ")}]`,
          `    initial = [${initialValues.join(", ")}]`,
          "    R = PolynomialRing(QQ, 'x')",
          `    remainder = pow(R.gen(), n - ${firstN}, R.gen()**${order} - R(coefficients)) % (R.gen()**${order} - R(coefficients))`,
          "    return sum(c * value for c, value in zip(remainder.list(), initial))",
        ]),
  ],
  byTable: (name, values) => [
    `def ${name}(n):`,
    `    return {${values.map(({ n, value }) => `${n}: ${value}`).join(", ")}}[n]`,
  ],
};

const program =
  ({ comment, heading, byRecurrence, byTable }: Language) =>
  (specs: readonly SpecReport[]): string => {
    const all = specs.flatMap(({ name, findings }) =>
      findings.map((finding) => ({ name, ...finding })),
    );
    const parts = all.map(
      ({ name, question: { family, quantity, modulus }, result: { recurrence, values } }, i) => {
        const own = all.length === 1 ? "a" : `a${i + 1}`;
        const table =
          values.length === 0
            ? "No value is within reach."
            : `There is no recurrence here, only the values that were counted${modulus ? `, modulo ${modulus}` : ""}.`;
        const notes = [
          `${name}: ${quantity}`,
          familyText(family),
          meaningText(quantity, family),
          ...(recurrence ? [] : [table]),
        ];
        const code = recurrence
          ? byRecurrence(own, recurrence)
          : values.length > 0
            ? byTable(own, values)
            : [];
        return [...notes.map((note) => `${comment} ${asComment(note)}`), ...code].join("\n");
      },
    );
    return `${[`${comment} For ${heading}, from Circulant.`, ...parts].join("\n\n")}\n`;
  };

export const gpProgram = program(GP);
export const sageProgram = program(SAGE);
