// What the Markdown and LaTeX exports say alike: a title, a theorem and a reference.
import { grouped } from "../../language/input-limits";
import { paperBound, PAPER } from "../paper-bound";
import type { Finding, SpecReport } from "../report";
import { analysisDisplays, provedDisplays, type Display } from "../typeset";
import { orderText } from "../words";

/** A formula of the theorem. Its `leadIn` is part of a sentence, where a title would stand apart. */
export interface Step extends Display {
  readonly leadIn?: string;
}

/** The name that a spec gets when it has none, such as "C(n; 0..3)", as a formula. */
export function titleTex(name: string): string | undefined {
  if (!/^C\([\dnN+*^()\- ]+; [\dnN+*^()\-±.,… ]+\)$/.test(name)) return undefined;
  // An exponent in brackets would need a parser, and is plain enough as text.
  if (/\^(?!\d)|\^\d+\^|\d{25}/.test(name)) return undefined;
  return name
    .replace(/\^(\d+)/g, "^{$1}")
    .replace(/ *\.\.+ */g, ", …, ")
    .replaceAll("…", "\\ldots")
    .replaceAll("±", "\\pm ")
    .replaceAll("*", " \\cdot ")
    .replace(/[,;] */g, (mark) => `${mark[0]}\\allowbreak `);
}

function leadInOf({ title }: Display, { question, result }: Finding): string | undefined {
  const { factorialSum, variables } = result;
  if (title === "Size") return "The size is";
  if (title === "Sum") return "The count is";
  if (title === "Initial values") return "with the initial values";
  if (title !== "Recurrence") return undefined;
  if (factorialSum)
    return `The polynomial's minimal recurrence has order ${grouped(factorialSum.recurrence.order)}:`;
  const order = orderText(result, question.family, `the bound of ${PAPER.authors}`);
  const field = variables?.length ? `, over the rational functions in ${variables.join(", ")}` : "";
  return `The minimal recurrence has ${order}${field}:`;
}

/** What was proved, and then what follows from it. */
export function theoremSteps(finding: Finding, width: number): Step[] {
  const proved = provedDisplays(finding, width);
  return [
    ...proved.map((display) => ({ ...display, leadIn: leadInOf(display, finding) })),
    ...analysisDisplays(finding.result, width),
  ];
}

export const hasTheorem = ({ result }: Finding): boolean =>
  Boolean(result.recurrence ?? result.factorialSum ?? result.sizeFormula);

/** Whether the spec's theorems give the paper's bound, so that it needs the reference. */
export const citesPaper = ({ family, findings }: SpecReport): boolean =>
  findings.some(({ result }) => result.recurrence && paperBound(family, result.quantity));

/** `emphasized` sets the paper's title. */
export const referenceText = (emphasized: (title: string) => string): string =>
  `The bound on the order is from ${PAPER.fullNames}, ${emphasized(PAPER.title)}.`;
