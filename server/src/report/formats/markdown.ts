import type { Recurrence } from "../../engine/results/result";
import type { MatrixPicture } from "../../engine/view/shapes";
import { grouped } from "../../language/input-limits";
import { asMarkdown } from "../escape";
import { blockPolynomial, matrixTex, readingText } from "../matrices";
import { inLines, texLines } from "../lines";
import { folded, TEX } from "../notation";
import { type Finding, type SpecReport } from "../report";
import { claimLength, verdictText } from "../verdict-text";
import { analysisDisplays, initialValuesTex, MOST_TYPESET, recurrenceTex } from "../typeset";
import { definitionText, familyText, meaningText, methodText, orderText } from "../words";

const MOST_DIGITS = 1000;

const display = (tex: string): string => `$$\n${tex}\n$$`;

export function markdownReport(specs: readonly SpecReport[]): string {
  return specs
    .flatMap(({ name, family, findings }) => [
      `# ${asMarkdown(name)}`,
      `${familyText(family, 1000)} ${definitionText(family)}`,
      ...findings.flatMap(findingParagraphs),
    ])
    .map((paragraph) => `${paragraph}\n`)
    .join("\n");
}

function findingParagraphs(finding: Finding): string[] {
  const { question, result, matrix } = finding;
  const { recurrence, refusal, omitted, verdicts, growth, growthFailure } = result;
  return [
    `## ${result.quantity}`,
    meaningText(result.quantity, question.family),
    ...(refusal ? [`**Too large: nothing is proved about the whole family.** ${refusal}`] : []),
    ...(recurrence
      ? [
          `**Theorem.** The minimal recurrence has ${orderText(result, question.family)}:`,
          ...recurrenceParagraphs(recurrence),
        ]
      : []),
    ...analysisDisplays(result, 60).flatMap(({ title, tex, note }) => [
      `**${title}.**`,
      display(tex),
      ...(note ? [note] : []),
    ]),
    ...(recurrence?.order && !growth && !growthFailure
      ? ["**Growth.** No formula $c(n) n^{k} r^{n}$ with a periodic $c(n)$ is true."]
      : []),
    ...table(finding),
    ...(omitted ? [`Left out from n = ${folded(omitted.n)} on: ${omitted.reason}`] : []),
    ...(verdicts.length > 0
      ? [
          "### Claims",
          verdicts
            .map((verdict, i) => `- ${verdictText(verdict, claimLength(question, i))}`)
            .join("\n"),
        ]
      : []),
    "### Method",
    methodText(result),
    ...(matrix ? matrixParagraphs(matrix) : []),
  ];
}

function recurrenceParagraphs(recurrence: Recurrence): string[] {
  const { order, signature, initialValues, firstN } = recurrence;
  const list = (items: readonly string[]): string =>
    `\`\`\`\n${inLines(
      items.map((item, i) => (i < items.length - 1 ? `${item},` : item)),
      110,
    ).join("\n")}\n\`\`\``;
  const typeset = [
    display(recurrenceTex(recurrence, 60)),
    ...(order > 0 ? ["with the initial values", display(initialValuesTex(recurrence, 60))] : []),
  ];
  if (signature.length < order)
    return [
      ...typeset,
      "The formulas are shortened. `circulant run --format json` gives all of them.",
    ];
  if (order === 0) return typeset;
  const isShort = order <= MOST_TYPESET && !typeset.join().includes("digits");
  const values = isShort
    ? []
    : [`Initial values in full, from n = ${firstN}:`, list(initialValues)];
  return [
    ...typeset,
    `${isShort ? "Signature" : "The formulas are shortened. The whole signature"}, in the order of the OEIS:`,
    list(signature),
    ...values,
  ];
}

function table({ question: { modulus }, result: { values, moments } }: Finding): string[] {
  if (values.length === 0) return [];
  const byIndex = new Map(moments?.table.map((row) => [row.n, [row.mean, row.variance]]));
  const extra = byIndex.size > 0;
  const head = [
    "n",
    modulus ? `a(n) mod ${modulus}` : "a(n)",
    ...(extra ? ["Mean number of cycles", "Variance"] : []),
  ];
  const rows = values.map(({ n, value }) =>
    [n, value, ...(extra ? (byIndex.get(n) ?? ["", ""]) : [])].map((cell) =>
      folded(cell, MOST_DIGITS),
    ),
  );
  const note = rows.some((row) => row.join().includes("…"))
    ? [
        `Numbers of over ${grouped(MOST_DIGITS)} digits are shortened; the JSON format has them in full.`,
      ]
    : [];
  return [
    "### Values",
    [head, head.map(() => "---:"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
    ...note,
  ];
}

function matrixParagraphs(matrix: MatrixPicture): string[] {
  const { labels, blocks, reading } = matrix;
  const isLaplacian = reading.kind === "determinant";
  if (labels.length === 0) return [];
  const polynomials = blocks.map((block, k) =>
    display(
      texLines([`\\det(x - B_{${k}}) =`, ...(blockPolynomial(TEX, block, Infinity) ?? [])], 60),
    ),
  );
  return [
    `### ${isLaplacian ? "Laplacian" : "Transfer matrix"}`,
    readingText(matrix, "A"),
    display(`A = ${matrixTex(matrix)}`),
    ...(isLaplacian
      ? []
      : [
          `A column is the state left and a row the state reached, in the order ${labels.map((label) => `\`${label}\``).join(", ")}.`,
        ]),
    ...(blocks.length > 0
      ? ["The block $B_{k}$ holds the states with $k$ ones.", ...polynomials]
      : []),
  ];
}
