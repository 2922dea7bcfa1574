// Whole files → results and diagnostics, for the command line and for the editor's exports alike.
import type { Result } from "../engine/results/result";
import type { Calculator } from "../jobs/calculator";
import type { RunOptions } from "../jobs/pool";
import type { Problem } from "../language/problems";
import type { QuantityName } from "../language/quantities";
import type { Spec, Task } from "../language/validate";
import type { Diagnostic } from "../report/formats/json";
import type { Format } from "../report/formats/names";
import { failureProblem, refusalProblems, resultProblems } from "../report/result-problems";
import type { Finding } from "../report/report";
import { diagnosticsOf, type Source } from "./located-problems";
import { gather } from "./gather";

export interface Work {
  readonly sources: readonly Source[];
  readonly calculator: Calculator;
  running(label: string): RunOptions;
}

export interface Computed {
  readonly specs: readonly {
    readonly file: string;
    readonly spec: Spec;
    readonly findings: readonly Finding[];
    readonly results: readonly Result[];
  }[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Answer {
  readonly finding?: Finding;
  readonly result?: Result;
  readonly problems: readonly Problem[];
}

const tooLarge = (quantity: QuantityName): Result => ({
  quantity,
  status: "too-large",
  recurrence: null,
  growth: null,
  values: [],
  verdicts: [],
  proof: undefined,
  moments: undefined,
  refusal: undefined,
  omitted: undefined,
  growthFailure: undefined,
});

export async function computeAll(work: Work, format: Format): Promise<Computed> {
  const files = await Promise.all(
    work.sources.map(async (source) => {
      const specs = await Promise.all(
        source.document.specs.map(async (spec) => {
          const answers = await Promise.all(
            spec.tasks.map((task) => computeTask(work, spec, task, format)),
          );
          const isRefused = !spec.family && spec.problems.some(({ code }) => code === "too-large");
          const results = isRefused
            ? spec.quantities.map(tooLarge)
            : answers.flatMap(({ result }) => result ?? []);
          return {
            file: source.file,
            spec,
            results,
            findings: answers.flatMap(({ finding }) => finding ?? []),
            problems: answers.flatMap(({ problems }) => problems),
          };
        }),
      );
      return {
        specs,
        diagnostics: diagnosticsOf(
          source,
          specs.flatMap(({ problems }) => problems),
        ),
      };
    }),
  );
  return {
    specs: files.flatMap(({ specs }) => specs),
    diagnostics: files.flatMap(({ diagnostics }) => diagnostics),
  };
}

async function computeTask(
  { calculator, running }: Work,
  spec: Spec,
  task: Task,
  format: Format,
): Promise<Answer> {
  const { question } = task;
  const options = running(`${question.quantity} of ${spec.name}`);
  const outcome = await gather(calculator, question, format, options);
  // The formats of the OEIS ask for their own terms, so the spec's claims are checked apart.
  const isApart = outcome.state === "done" && outcome.value.question !== question;
  const checked = isApart
    ? await gather(calculator, { ...question, indices: [] }, "text", options)
    : outcome;
  if (checked.state === "refused")
    return {
      result: tooLarge(question.quantity),
      problems: refusalProblems(spec, task, checked.message),
    };
  if (outcome.state !== "done" || checked.state !== "done")
    return {
      problems: [failureProblem(task, "message" in checked ? checked.message : checked.state)],
    };
  return {
    finding: outcome.value,
    result: outcome.value.result,
    problems: resultProblems(spec, task, checked.value.result),
  };
}

/** Whether something that was asked for is missing. A wrong claim leaves nothing out. */
export const isGap = ({ severity, code }: Diagnostic): boolean =>
  severity === "error" && code !== "wrong-value" && code !== "wrong-signature";

export const hasGaps = ({ diagnostics }: Computed): boolean => diagnostics.some(isGap);
