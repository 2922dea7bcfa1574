import { jsonReport } from "../report/formats/json";
import { latexReport } from "../report/formats/latex";
import { markdownReport } from "../report/formats/markdown";
import type { Format } from "../report/formats/names";
import { bFile, oeisEntries } from "../report/formats/oeis";
import { gpProgram, sageProgram } from "../report/formats/programs";
import { textReport } from "../report/formats/text";
import type { SpecReport } from "../report/report";
import type { Computed } from "./compute";

const RENDERERS: Readonly<
  Record<Exclude<Format, "json">, (specs: readonly SpecReport[]) => string>
> = {
  text: textReport,
  markdown: markdownReport,
  latex: latexReport,
  // Callers see to it that there is only one.
  bfile: (specs) => specs.flatMap(({ findings }) => findings.map(bFile)).join(""),
  oeis: oeisEntries,
  gp: gpProgram,
  sage: sageProgram,
};

/** Empty if there is no result to write. Throws FormatError. */
export function render(format: Format, { specs, diagnostics }: Computed): string {
  if (format === "json")
    return jsonReport(
      specs.map(({ file, spec, results }) => ({ name: spec.name, file, results })),
      diagnostics,
    );
  const reports = specs.flatMap(({ spec: { name, family }, findings }) =>
    family && findings.length > 0 ? [{ name, family, findings }] : [],
  );
  return reports.length > 0 ? RENDERERS[format](reports) : "";
}
