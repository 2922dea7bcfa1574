import { MarkupKind, type Hover } from "vscode-languageserver";
import { specAt } from "../language/document";
import {
  BLOCK_HELP,
  isKeyword,
  KEYWORDS,
  SIGNATURE_HELP,
  type KeywordHelp,
} from "../language/keywords";
import { touches, type Span } from "../language/problems";
import { QUANTITIES } from "../language/quantities";
import type { Spec, Task } from "../language/validate";
import { asMarkdown } from "../report/escape";
import { folded } from "../report/notation";
import { type Finding } from "../report/report";
import { claimLength, verdictText } from "../report/verdict-text";
import { analysisLines, initialValuesLine, isShortened, recurrenceLine } from "../report/summary";
import { familyText, listed, meaningText, methodText, statusText } from "../report/words";
import type { Board } from "./board";
import type { OpenFile } from "./open-file";
import { COMMANDS, SERVER_COMMANDS, type Target } from "./protocol";
import { estimateText, progressText } from "./work-text";

/** What is under the pointer: some help, the results of some tasks, or both. */
export interface Topic {
  readonly span: Span;
  readonly spec: Spec;
  readonly tasks: readonly Task[];
  readonly help?: string;
  /** The claim whose verdict is wanted, in the only task. */
  readonly claim?: number;
}

// Several results in one hover leave out their details.
const MOST_DETAILED = 2;

export const helpText = ({ example, help }: KeywordHelp): string =>
  `\`\`\`circulant\n${example}\n\`\`\`\n\n${help}`;

export function topicAt({ document }: OpenFile, offset: number): Topic | undefined {
  const spec = specAt(document, offset);
  if (!spec) return undefined;
  const { header } = spec.block;
  const { tasks } = spec;
  const at = (span: Span | undefined): span is Span => span !== undefined && touches(span, offset);
  if (at(header?.name?.span)) return { span: header.name.span, spec, tasks };
  if (at(header?.keyword))
    return { span: header.keyword, spec, tasks: [], help: helpText(BLOCK_HELP) };
  const word = spec.block.statements.find(({ tokens }) => at(tokens[0]))?.tokens[0];
  const statement = spec.statements.find(({ span }) => at(span));
  // In a spec of one line there may be nothing else to point at, so the word "jumps" shows the results too.
  if (word && isKeyword(word.text))
    return {
      span: word,
      spec,
      tasks: word.text === "jumps" ? tasks : [],
      help: helpText(KEYWORDS[word.text]),
    };
  if (statement?.keyword !== "count" && statement?.keyword !== "expect")
    return statement && { span: statement.span, spec, tasks };
  const named = (
    statement.keyword === "count" ? statement.quantities.items : [statement.quantity]
  ).find((item) => item && at(item.span));
  const own = tasks.filter(
    ({ question, claims }) =>
      question.quantity === named?.value ||
      claims.some(({ span }) => touches(statement.span, span.start)),
  );
  if (named)
    return {
      span: named.span,
      spec,
      tasks: own,
      help: own.length > 0 ? undefined : `**${named.value}**: ${QUANTITIES[named.value].meaning}.`,
    };
  if (statement.keyword === "count") return undefined;
  const claim = own[0]?.claims.findIndex(({ span }) => touches(statement.span, span.start)) ?? -1;
  const isAtSignature = statement.parts.some((part) => part.kind === "signature" && at(part.word));
  const help = isAtSignature ? helpText(SIGNATURE_HELP) : undefined;
  return claim >= 0 || help
    ? { span: statement.span, spec, tasks: claim >= 0 ? own : [], claim, help }
    : undefined;
}

export function hover(
  file: OpenFile,
  { span, spec, tasks, help, claim }: Topic,
  board: Board,
  runsCommands: boolean,
): Hover | null {
  const link = (text: string, command: string, target: Target): string =>
    `[${text}](command:${command}?${encodeURIComponent(JSON.stringify([target])).replace(/[()]/g, (bracket) => (bracket === "(" ? "%28" : "%29"))})`;
  const whole: Target = {
    spec: file.addressOf(spec),
    quantity: tasks.length === 1 ? tasks[0].question.quantity : undefined,
  };
  const sections = tasks.map(({ question }) => {
    const work = board.workOn(question);
    const { quantity } = question;
    const head = `**${quantity}**`;
    if (work.state === "running") return `${head}: ${progressText(work)}`;
    if (work.state === "refused" || work.state === "failed")
      return `${head}: no result. ${asMarkdown(work.message)}`;
    if (work.state === "deferred") {
      const how = runsCommands
        ? link("Compute", SERVER_COMMANDS.compute, { ...whole, quantity })
        : 'Use the code action "Compute".';
      return `${head}: not computed, as it takes ${estimateText(work)}. ${how}`;
    }
    if (claim !== undefined)
      return verdictText(work.value.verdicts[claim], claimLength(question, claim));
    return resultText({ question, result: work.value }, tasks.length <= MOST_DETAILED);
  });
  if (sections.length > 0 && spec.family && claim === undefined) {
    const rest = runsCommands
      ? `${link("Export the whole result", COMMANDS.exportAs, whole)}.`
      : "`circulant run --format json` gives the whole result.";
    const links = runsCommands
      ? `${link("Matrix view", COMMANDS.showMatrix, whole)} · ${link("Export Markdown", COMMANDS.exportMarkdown, whole)}`
      : "";
    const footer = [
      sections.some(isShortened) || tasks.length > MOST_DETAILED ? `*Shortened.* ${rest}` : "",
      links,
    ]
      .filter(Boolean)
      .join(" · ");
    sections[0] = [
      `${spec.block.header?.name ? `**${asMarkdown(spec.name)}**: ` : ""}${familyText(spec.family)}`,
      footer,
      sections[0],
    ]
      .filter(Boolean)
      .join("\n\n");
  }
  const value = [...sections, ...(help ? [help] : [])].join("\n\n---\n\n");
  return value
    ? { range: file.rangeOf(span), contents: { kind: MarkupKind.Markdown, value } }
    : null;
}

function resultText(finding: Finding, isDetailed: boolean): string {
  const {
    question: { family, modulus },
    result,
  } = finding;
  const { quantity, recurrence, refusal, values } = result;
  const pieces = recurrence && recurrenceLine(recurrence);
  const counted = listed(
    values.slice(0, 12).map(({ n, value }) => `a(${folded(n)}) = ${folded(value)}`),
    12,
    values.length,
  );
  const lines = [
    ...(recurrence
      ? initialValuesLine(recurrence)
      : values.length > 0
        ? [{ label: modulus ? `Values modulo ${folded(`${modulus}`)}` : "Values", text: counted }]
        : []),
    ...(isDetailed
      ? [...analysisLines(finding), { label: "Method", text: methodText(result) }]
      : []),
  ];
  return [
    `**${quantity}**: ${statusText(result, family)}. ${refusal ?? meaningText(quantity, family)}`,
    ...(pieces ? [`**${pieces.slice(0, -1).join(" ")}**${pieces.at(-1)}`] : []),
    lines.map(({ label, text }) => `- *${label}:* ${text}`).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}
