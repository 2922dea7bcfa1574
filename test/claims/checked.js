// Checks a spec as the command line does, but on this thread, and applies quick fixes to it.
import { readDocument } from "../../server/src/language/document";
import { isAsked, resultProblems } from "../../server/src/report/result-problems";
import { answer } from "../support/compute";

/** The verdicts of a file's only spec, and its problems, each with the text that it marks. */
export function checked(text) {
  const { specs, problems } = readDocument(text);
  const [spec] = specs;
  const tasks = spec.tasks.filter((task) => isAsked(spec, task));
  const results = tasks.map(({ question }) => answer(question));
  const found = tasks.flatMap((task, i) => resultProblems(spec, task, results[i]));
  return {
    verdicts: results.flatMap(({ verdicts }) => verdicts),
    problems: [...problems, ...found].map((problem) => ({
      ...problem,
      marked: text.slice(problem.span.start, problem.span.end),
    })),
  };
}

export const errorsOf = (text) =>
  checked(text).problems.filter(({ severity }) => severity === "error");

export function applied(text, { edits }) {
  return edits
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce((all, { span, text }) => all.slice(0, span.start) + text + all.slice(span.end), text);
}

/** The text after the first fix of its only error. */
export function fixed(text) {
  const errors = errorsOf(text);
  if (errors.length !== 1) throw new Error(`${errors.length} errors: ${errors[0]?.message}`);
  return applied(text, errors[0].fixes[0]);
}
