import { grouped } from "../../language/input-limits";
import { asPlainText } from "../escape";
import { folded, inLines } from "../notation";
import { type Finding, type SpecReport } from "../report";
import { claimLength, verdictText } from "../verdict-text";
import { analysisLines, initialValuesLine, isShortened, recurrenceLine } from "../summary";
import { familyText, meaningText, methodText, statusText, valueHeading } from "../words";

const WIDTH = 110;
const MOST_ROWS = 50;
const MOST_DIGITS = 80;

export function textReport(specs: readonly SpecReport[]): string {
  const text = specs
    .map(({ name, family, findings }) =>
      [
        asPlainText(name),
        `  ${familyText(family)}`,
        ...findings.flatMap((finding) => ["", ...findingLines(finding)]),
      ].join("\n"),
    )
    .join("\n\n");
  return `${text}\n${isShortened(text) ? "\nWhat is long is shortened (…). --format json gives all of it.\n" : ""}`;
}

function findingLines(finding: Finding): string[] {
  const { question, result } = finding;
  const { recurrence, refusal, verdicts } = result;
  const wrapped = (pieces: readonly string[]): string[] =>
    inLines(pieces, WIDTH).map((line, i) => (i > 0 ? `    ${line}` : line));
  const sentence = (text: string): string[] => wrapped(text.split(/ (?![^()]*digits\))(?<![+−] )/));
  const lines = [
    meaningText(result.quantity, question.family),
    ...(refusal ? sentence(refusal) : []),
    ...(recurrence ? wrapped(recurrenceLine(recurrence)) : []),
    ...[...(recurrence ? initialValuesLine(recurrence) : []), ...analysisLines(finding)].flatMap(
      ({ label, text }) => sentence(`${label}: ${text}`),
    ),
    ...sentence(`Method: ${methodText(result)}`),
    ...verdicts.map((verdict, i) => `Claim: ${verdictText(verdict, claimLength(question, i))}`),
    ...tableLines(finding),
  ];
  return [
    `  ${result.quantity}: ${statusText(result, question.family)}`,
    ...lines.map((line) => `    ${line}`),
  ];
}

function tableLines({ question: { modulus }, result: { values, moments } }: Finding): string[] {
  if (values.length === 0) return [];
  const byIndex = new Map(moments?.table.map((row) => [row.n, [row.mean, row.variance]]));
  const head = ["n", valueHeading(modulus), ...(byIndex.size > 0 ? ["mean", "variance"] : [])];
  const shown =
    values.length > MOST_ROWS
      ? [...values.slice(0, MOST_ROWS - 1), values[values.length - 1]]
      : values;
  const rows = [
    head,
    ...shown.map(({ n, value }) => [
      folded(n),
      folded(value, MOST_DIGITS),
      ...(byIndex.get(n) ?? []).map((each) => folded(each, 30)),
    ]),
  ];
  const widths = head.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) =>
        column === 0 ? cell.padStart(widths[0]) : cell.padEnd(widths[column]),
      )
      .join("  ")
      .trimEnd(),
  );
  return values.length > MOST_ROWS
    ? lines.toSpliced(-1, 0, `… (${grouped(values.length - MOST_ROWS)} more rows)`)
    : lines;
}
