import { asTex } from "../escape";
import { TEX } from "../notation";
import { exactText as numberText } from "../sums";
import type { Finding, SpecReport } from "../report";
import { analysisDisplays, initialValuesTex, MOST_TYPESET, recurrenceTex } from "../typeset";
import { definitionText, familyText, meaningText, methodText, orderText } from "../words";

const PREAMBLE = String.raw`\documentclass{article}
\usepackage{amsmath,amsthm,longtable}
\usepackage[margin=2.5cm]{geometry}
\newtheorem{theorem}{Theorem}
\begin{document}`;

const display = (tex: string): string => `\\[\n${tex}\n\\]`;

/** A whole document. Its body can be pasted into any paper that loads the same packages. */
export function latexReport(specs: readonly SpecReport[]): string {
  const body = specs.flatMap(({ name, family, findings }) => [
    `\\section*{${asTex(name)}}`,
    asTex(`${familyText(family, 200)} ${definitionText(family)}`),
    ...findings.flatMap(findingParagraphs),
  ]);
  return `${[PREAMBLE, ...body, "\\end{document}"].join("\n\n")}\n`;
}

function findingParagraphs(finding: Finding): string[] {
  const {
    question: { family },
    result,
  } = finding;
  const { recurrence, refusal, quantity } = result;
  const meaning = asTex(meaningText(quantity, family)).replace("a(n)", () => "$a(n)$");
  if (!recurrence)
    return [
      `\\paragraph{${asTex(quantity)}} ${meaning} ${asTex([refusal && `Too large. ${refusal}`, methodText(result)].filter(Boolean).join(" "))}`,
      ...table(finding),
    ];
  const theorem = [
    `\\begin{theorem}[${asTex(quantity)}]`,
    `${meaning} Its minimal recurrence has ${asTex(orderText(result, family))}:`,
    display(recurrenceTex(recurrence, 60)),
    ...(recurrence.order > 0
      ? ["with the initial values", display(initialValuesTex(recurrence, 60))]
      : []),
    ...(recurrence.order > MOST_TYPESET
      ? ["(The formulas are shortened; the JSON export has all their terms.)"]
      : []),
    ...analysisDisplays(result, 60).flatMap(({ title, tex, note }) => [
      `${title}:`,
      display(tex),
      ...(note ? [asTex(note)] : []),
    ]),
    "\\end{theorem}",
  ];
  return [
    theorem.join("\n"),
    `\\begin{proof}\n${asTex(methodText(result))}\n\\end{proof}`,
    ...table(finding),
  ];
}

function table({ question: { modulus }, result: { values } }: Finding): string[] {
  if (values.length === 0) return [];
  const cell = (value: string): string =>
    `$${numberText({ ...TEX, fraction: (top, bottom) => `${top}/${bottom}` }, value)}$`;
  const head = `$n$ & $a(n)${modulus ? ` \\bmod ${numberText(TEX, `${modulus}`)}` : ""}$ \\\\ \\hline \\endhead`;
  return [
    [
      "\\begin{longtable}{r|r}",
      head,
      ...values.map(({ n, value }) => `${cell(n)} & ${cell(value)} \\\\`),
      "\\end{longtable}",
    ].join("\n"),
  ];
}
