import { diagnosticLines, diagnosticsOf } from "../batch/located-problems";
import { drawnGraphs, drawnMember } from "../batch/drawn";
import { isError } from "../language/problems";
import { firstIndex, isOneGraph } from "../language/spec";
import { matrixGp, matrixTex, MOST_LATEX_STATES } from "../report/matrices";
import { failureProblem, limitProblem } from "../report/result-problems";
import { UsageError, writeOutput } from "./files";
import { checkSingle, withSession, type CommonOptions } from "./session";

export interface MatrixOptions extends CommonOptions {
  readonly format: "gp" | "latex" | "json";
  readonly paper?: boolean;
  readonly n?: number;
}

const DEFAULT_VERTICES = 10;

/** Gives the exit status. */
export function matrix(path: string, options: MatrixOptions): Promise<number> {
  return withSession([path], options, async ({ sources, calculator, running }) => {
    checkSingle(sources, "this writes one matrix");
    const [source] = sources;
    const task = source.document.specs.flatMap(({ tasks }) => tasks).at(0);
    const diagnostics = diagnosticsOf(source, []);
    if (!task || diagnostics.some(isError))
      return (process.stderr.write(diagnosticLines(diagnostics)), 1);
    const { family, quantity } = task.question;
    const { format, paper, n } = options;
    const first = firstIndex(family.size);
    if (n !== undefined && (isOneGraph(family) || n < first))
      throw new UsageError(isOneGraph(family) ? "one graph takes no -n" : `n starts at ${first}`);
    const query = {
      graphs: drawnGraphs(family),
      quantity,
      variant: paper ? ("paper" as const) : ("engine" as const),
      n: n ?? drawnMember(family, DEFAULT_VERTICES),
    };
    const outcome = await calculator.draw(
      "matrix",
      { ...query, mostStates: format === "latex" ? MOST_LATEX_STATES : undefined },
      running("matrix"),
    );
    if (outcome.state !== "done") {
      const problem =
        outcome.state === "refused"
          ? limitProblem(task, outcome.message)
          : failureProblem(task, "message" in outcome ? outcome.message : outcome.state);
      return (process.stderr.write(diagnosticLines(diagnosticsOf(source, [problem]))), 1);
    }
    const picture = outcome.value;
    const { labels, rowOf, columnOf, valueOf, values, blocks, reading } = picture;
    const json = (): object => ({
      formatVersion: 1,
      states: labels,
      entries: rowOf.map((row, k) => [row, columnOf[k], values[valueOf[k]]]),
      blocks,
      reading,
    });
    await writeOutput(
      options.out,
      format === "gp"
        ? matrixGp(picture)
        : `${format === "latex" ? matrixTex(picture) : JSON.stringify(json())}\n`,
    );
    return 0;
  });
}
