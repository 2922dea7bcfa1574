import type { Value } from "../../engine/results/result";
import { closedFormPieces, usesGoldenRatio } from "../closed-form-text";
import { asComment } from "../escape";
import { generatingText, rangeStart, recurrencePieces } from "../formulas";
import { wholeGrowthText } from "../growth-text";
import { ASCII } from "../notation";
import { FormatError, type Finding, type SpecReport } from "../report";
import { familyText, meaningText } from "../words";

export const B_FILE = { digits: 1000, terms: 10_000 } as const;
// The length that the OEIS asks of a data line.
const DATA_CHARACTERS = 260;

export const isTooLongForBFile = ({ value }: Value): boolean =>
  value.replace("-", "").length > B_FILE.digits;

/** The values up to the first gap or the first that is too long. */
function consecutive({ question, result: { values } }: Finding): readonly Value[] {
  const end = values.findIndex(
    (each, i) => BigInt(each.n) !== question.indices[i] || isTooLongForBFile(each),
  );
  const terms = end < 0 ? values : values.slice(0, end);
  const fraction = terms.find(({ value }) => value.includes("/"));
  if (fraction)
    throw new FormatError(
      `The OEIS takes integers only, and a(${fraction.n}) is a fraction. Scale the weights to whole numbers.`,
    );
  if (terms.length === 0)
    throw new FormatError(
      `There is no term to write: the first is out of reach or has over ${B_FILE.digits} digits.`,
    );
  return terms;
}

export const bFile = (finding: Finding): string =>
  consecutive(finding)
    .map(({ n, value }) => `${n} ${value}\n`)
    .join("");

/** The fields of an entry, under the names that the OEIS's form gives them. */
export function oeisEntries(specs: readonly SpecReport[]): string {
  return specs.flatMap(({ findings }) => findings.map(oeisEntry)).join("\n");
}

function oeisEntry(finding: Finding): string {
  const {
    question: { family, quantity },
    result: { recurrence, growth },
  } = finding;
  const terms = consecutive(finding);
  let length = -2;
  const data = terms
    .filter(({ value }, i) => (length += value.length + 2) <= DATA_CHARACTERS || i === 0)
    .map(({ value }) => value);
  const lines = [
    `Name: ${asComment(`${familyText(family, 1000)} ${meaningText(quantity, family)}`)}`,
    `Data: ${data.join(", ")}`,
    `Offset: ${terms[0].n}`,
  ];
  if (recurrence) {
    const { signature, order, closedForm, firstN } = recurrence;
    if (order > 0)
      lines.push(
        `Index entries for linear recurrences with constant coefficients, signature (${signature.join(",")}).`,
      );
    lines.push(
      `${recurrencePieces(ASCII, recurrence).join(" ")} for n >= ${rangeStart(recurrence)}.`,
      `G.f.: ${generatingText(ASCII, recurrence)}.`,
    );
    if (closedForm && order > 0)
      lines.push(
        `${closedFormPieces(ASCII, closedForm).join(" ")} for n >= ${firstN}${usesGoldenRatio(closedForm) ? ", where phi = (1 + sqrt(5))/2" : ""}.`,
      );
    if (growth)
      lines.push(
        `a(n) ~ ${wholeGrowthText(ASCII, growth, Infinity)} (constants rounded to 12 digits).`,
      );
  }
  return `${lines.join("\n")}\n`;
}
