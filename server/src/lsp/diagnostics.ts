import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import { limited, type Problem } from "../language/problems";
import type { Spec } from "../language/validate";
import { failureProblem, refusalProblems, resultProblems } from "../report/result-problems";
import type { Board } from "./board";
import type { OpenFile } from "./open-file";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

function workProblems(spec: Spec, board: Board): Problem[] {
  return spec.tasks.flatMap((task) => {
    const work = board.workOn(task.question);
    if (work.state === "done") return resultProblems(spec, task, work.value);
    return work.state === "refused"
      ? refusalProblems(spec, task, work.message)
      : work.state === "failed"
        ? [failureProblem(task, work.message)]
        : [];
  });
}

export const problemsOf = ({ document }: OpenFile, board: Board): Problem[] =>
  limited([...document.problems, ...document.specs.flatMap((spec) => workProblems(spec, board))]);

export const asDiagnostic = (
  file: OpenFile,
  { span, severity, code, message }: Problem,
): Diagnostic => ({
  range: file.rangeOf(span),
  severity: SEVERITIES[severity],
  code,
  message,
  source: "circulant",
});
