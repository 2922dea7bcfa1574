import { computeAll, hasGaps } from "../batch/compute";
import { diagnosticLines } from "../batch/located-problems";
import { render } from "../batch/render";
import { isError } from "../language/problems";
import type { Format } from "../report/formats/names";
import { FormatError } from "../report/report";
import { isFile, writeOutput } from "./files";
import { checkSingle, withSession, type CommonOptions } from "./session";

/** Gives the exit status. */
export async function run(
  paths: readonly string[],
  options: CommonOptions & { readonly format: Format },
): Promise<number> {
  const { format, out = "-" } = options;
  const computed = await withSession(paths, options, (work) => {
    if (format === "bfile") checkSingle(work.sources, "a b-file holds one sequence");
    return computeAll(work, format);
  });
  if (format !== "json" || out !== "-") process.stderr.write(diagnosticLines(computed.diagnostics));
  try {
    const text = render(format, computed);
    // A report with gaps in it must not replace a whole one.
    if (out !== "-" && (text === "" || (hasGaps(computed) && (await isFile(out)))))
      process.stderr.write(`circulant: ${out} was left as it is.\n`);
    else await writeOutput(out, text);
    return computed.diagnostics.some(isError) ? 1 : 0;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    process.stderr.write(`circulant: ${error.message}\n`);
    return 1;
  }
}

export async function check(paths: readonly string[], options: CommonOptions): Promise<number> {
  const { diagnostics } = await withSession(paths, options, (work) => computeAll(work, "text"));
  await writeOutput(undefined, diagnosticLines(diagnostics));
  return diagnostics.some(isError) ? 1 : 0;
}
