import { computeAll, hasGaps, isGap } from "../batch/compute";
import { render } from "../batch/render";
import type { Calculator } from "../jobs/calculator";
import { narrowed } from "../language/document";
import { FormatError } from "../report/report";
import type { OpenFile } from "./open-file";
import type { Requests } from "./protocol";

type Export = Requests["circulant/export"];

/** Computes whatever is still missing, since an export is asked for. It writes no file. */
export async function exportText(
  file: OpenFile,
  { format, target }: Export["params"],
  calculator: Calculator,
  signal: AbortSignal,
): Promise<Export["result"]> {
  const spec = target && file.find(target.spec);
  if (target && !spec) return { problem: "That spec is no longer in the document." };
  const document = spec ? narrowed(file.document, [spec], target?.quantity) : file.document;
  if (format === "bfile" && document.specs.flatMap(({ tasks }) => tasks).length > 1)
    return { problem: "A b-file holds one sequence. Choose one spec and one quantity." };
  const computed = await computeAll(
    {
      sources: [{ file: file.uri, document }],
      calculator,
      running: () => ({ budget: Infinity, signal }),
    },
    format,
  );
  if (signal.aborted) return { problem: "The export was cancelled." };
  const reason = computed.diagnostics.find(isGap) ?? computed.diagnostics.at(0);
  // A message may quote the document, and notifications would make links of that.
  const where = reason ? `See the problem on line ${reason.line}.` : "";
  try {
    const text = render(format, computed);
    if (text === "" || computed.specs.every(({ findings }) => findings.length === 0))
      return { problem: `There is no result to export. ${where}` };
    return {
      value: {
        text,
        gaps: hasGaps(computed) ? `Some results are missing from the export. ${where}` : undefined,
      },
    };
  } catch (error) {
    if (error instanceof FormatError) return { problem: error.message };
    throw error;
  }
}
