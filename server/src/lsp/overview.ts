// What the matrix view needs to lay out its page for one quantity of one spec.
import { ENGINE_LIMITS } from "../engine/engine-limits";
import { subjectOf } from "../engine/methods/counters";
import { hasPaperMatrix } from "../engine/view/paper";
import { drawnGraphs, drawnMember } from "../batch/drawn";
import { questionKey } from "../jobs/keys";
import { isError } from "../language/problems";
import { firstIndex, isOneGraph, linearText, type Family, type Question } from "../language/spec";
import { folded } from "../report/notation";
import type { Finding } from "../report/report";
import { analysisDisplays, initialValuesTex, MOST_TYPESET, recurrenceTex } from "../report/typeset";
import { familyText } from "../report/family-text";
import { meaningText, orderText, valueHeading } from "../report/words";
import { methodText } from "../report/method-text";
import type { Board, Work } from "./board";
import type { OpenFile } from "./open-file";
import type { Overview, SequenceView, Target } from "./protocol";
import { estimateText, isLong, progressText } from "./work-text";

type WorkView = (Overview & { state: "present" })["work"];

const MOST_ROWS = 200;
// Formulas break into lines of this many symbols, to fit half of a laptop's screen.
const FORMULA_WIDTH = 56;
const USUAL_VERTICES = 12;
const SLIDER_VERTICES = 60;

export function overview(file: OpenFile | undefined, target: Target, board: Board): Overview {
  if (!file) return { state: "absent", message: "The document that held this spec is closed." };
  const spec = file.find(target.spec);
  if (!spec) return { state: "absent", message: "This spec has been deleted from the document." };
  const chosen = spec.tasks.find(({ question }) => question.quantity === target.quantity);
  const task = chosen ?? spec.tasks.at(0);
  const address = file.addressOf(spec);
  if (!task) {
    const problem = spec.problems.find(isError);
    const line = problem ? ` on line ${file.rangeOf(problem.span).start.line + 1}` : "";
    return {
      state: "absent",
      spec: address,
      message: `This spec has an error${line}. ${problem?.message ?? ""}`,
    };
  }
  const { question } = task;
  const { family, quantity } = question;
  const work = board.workOn(question);
  return {
    state: "present",
    spec: address,
    quantity,
    key: subjectKey(question),
    description: familyText(family),
    meaning: meaningText(quantity, family),
    quantities: spec.tasks.map((each) => each.question.quantity),
    jumps: family.jumps.map((jump) => folded(linearText(jump), 20)),
    hasPaperMatrix: hasPaperMatrix(drawnGraphs(family), quantity),
    isDeterminant: !subjectOf(quantity, family),
    members: membersOf(family),
    work: workView(question, work),
  };
}

/** Pictures also show the order in which the jumps are written. */
export const subjectKey = (question: Question): string =>
  `${questionKey(question)} ${question.family.jumps.map(linearText).join()}`;

/** The range of the slider, and where it starts. */
function membersOf(family: Family): { least: number; most: number; usual: number } {
  const least = Math.min(Number(firstIndex(family.size)), Number.MAX_SAFE_INTEGER);
  if (isOneGraph(family)) return { least, most: least, usual: least };
  const largestDrawn = drawnMember(family, ENGINE_LIMITS.drawnVertices);
  const atLeast = (vertices: number, n: number): number =>
    Math.min(Math.max(drawnMember(family, vertices), n), largestDrawn);
  return { least, most: atLeast(SLIDER_VERTICES, least + 9), usual: atLeast(USUAL_VERTICES, 5) };
}

function workView(question: Question, work: Work): WorkView {
  switch (work.state) {
    case "done": {
      const result = work.value;
      const omission = result.status === "too-large" ? result.omitted?.reason : undefined;
      const sequence = sequenceView({ question, result });
      return { state: "done", sequence, refusal: result.refusal ?? omission };
    }
    case "running":
      return { state: "running", message: progressText(work), canCancel: isLong(work) };
    case "deferred":
      return {
        state: "deferred",
        message: `This takes ${estimateText(work)}, so it was not started by itself.`,
      };
    case "refused":
      return { state: "stopped", message: `This is too large. ${work.message}` };
    case "failed":
      return { state: "stopped", message: `The computation failed (${work.message}).` };
  }
}

function sequenceView({ question: { family, modulus }, result }: Finding): SequenceView {
  const { recurrence, values, moments } = result;
  const byIndex = new Map(
    moments?.table.map((row) => [
      row.n,
      { mean: folded(row.mean, 24), variance: folded(row.variance, 24) },
    ]),
  );
  const displays = recurrence
    ? [
        { title: "Recurrence", tex: recurrenceTex(recurrence, FORMULA_WIDTH) },
        ...(recurrence.order > 0
          ? [{ title: "Initial values", tex: initialValuesTex(recurrence, FORMULA_WIDTH) }]
          : []),
        ...analysisDisplays(result, FORMULA_WIDTH),
      ]
    : [];
  return {
    heading: recurrence ? `Proved and minimal: ${orderText(result, family)}.` : "",
    displays,
    isShortened: (recurrence?.order ?? 0) > MOST_TYPESET,
    method: methodText(result),
    valueHeading: valueHeading(modulus),
    rows: values
      .slice(0, MOST_ROWS)
      .map(({ n, value }) => ({ n: folded(n, 20), value: folded(value, 32), ...byIndex.get(n) })),
    moreRows: Math.max(0, values.length - MOST_ROWS),
    hasRecurrence: recurrence !== null,
  };
}
