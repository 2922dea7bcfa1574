// Asks for as much of each result as a format needs, and no more.
import type { Result } from "../engine/results/result";
import type { Calculator } from "../jobs/calculator";
import type { Outcome } from "../jobs/messages";
import type { RunOptions } from "../jobs/pool";
import { INPUT_LIMITS } from "../language/input-limits";
import { firstIndex, isOneGraph, type Question } from "../language/spec";
import type { Format } from "../report/formats/names";
import { B_FILE, isTooLongForBFile } from "../report/formats/oeis";
import type { Finding } from "../report/report";
import { drawnGraphs, drawnMember } from "./drawn";

// Past this order, a Markdown file with the whole recurrence would have megabytes of digits.
const MOST_ORDER_IN_MARKDOWN = 1100;
const MOST_STATES_IN_MARKDOWN = 16;
const TERMS_FOR_A_DATA_LINE = 100;

export async function gather(
  calculator: Calculator,
  question: Question,
  format: Format,
  options: RunOptions,
): Promise<Outcome<Finding>> {
  const found = async (asked: Question, isFull: boolean): Promise<Outcome<Finding>> => {
    const outcome = await calculator.result(asked, isFull ? "full" : "summary", options);
    return outcome.state === "done"
      ? { state: "done", value: { question: asked, result: outcome.value } }
      : outcome;
  };
  if (format === "oeis")
    return found(
      withTerms(question, firstIndex(question.family.size), TERMS_FOR_A_DATA_LINE),
      true,
    );
  if (format === "bfile") return gatherTerms(question, (asked) => found(asked, false));
  const first = await found(question, format === "json" || format === "gp" || format === "sage");
  if (format !== "markdown" || first.state !== "done" || first.value.result.status !== "proved")
    return first;
  const outcome = isCutShort(first.value.result) ? await found(question, true) : first;
  if (outcome.state !== "done" || isOneGraph(question.family)) return outcome;
  const graphs = drawnGraphs(question.family);
  const { kind, states } = outcome.value.result.proof ?? {};
  if (kind !== "determinant" && (states ?? 0) > MOST_STATES_IN_MARKDOWN) return outcome;
  const query = {
    graphs,
    quantity: question.quantity,
    variant: "engine" as const,
    n: drawnMember(question.family, 7),
    mostStates: MOST_STATES_IN_MARKDOWN,
  };
  const matrix = await calculator.draw("matrix", query, options);
  return matrix.state === "done"
    ? { state: "done", value: { ...outcome.value, matrix: matrix.value } }
    : outcome;
}

const isCutShort = ({ recurrence }: Result): boolean =>
  recurrence !== null &&
  recurrence.signature.length < recurrence.order &&
  recurrence.order <= MOST_ORDER_IN_MARKDOWN;

/** Exact values for `count` consecutive n. */
export function withTerms(question: Question, from: bigint, count: number): Question {
  const indices = Array.from(
    { length: isOneGraph(question.family) ? 1 : count },
    (_, i) => from + BigInt(i),
  );
  return { ...question, indices, modulus: undefined, claims: [] };
}

/** From the least tabulated n to the greatest, or by default as far as a b-file goes. The growth says how far that is. */
async function gatherTerms(
  question: Question,
  find: (asked: Question) => Promise<Outcome<Finding>>,
): Promise<Outcome<Finding>> {
  const { indices, hasDefaultIndices } = question;
  const span = Number(indices[indices.length - 1] - indices[0]) + 1;
  const most = hasDefaultIndices ? B_FILE.terms : Math.min(span, INPUT_LIMITS.values);
  for (let count = Math.min(most, 16); ;) {
    const outcome = await find(withTerms(question, indices[0], count));
    if (outcome.state !== "done") return outcome;
    const { values, growth } = outcome.value.result;
    if (count === most || values.length < count || values.some(isTooLongForBFile)) return outcome;
    const digitsPerTerm = Math.max(0, Math.log10(Number(growth?.rate ?? Infinity)));
    count = Math.min(most, Math.max(2 * count, Math.ceil((1.05 * B_FILE.digits) / digitsPerTerm)));
  }
}
