// The fields are a promise to scripts: add to them, and never change one.
import type { Result } from "../../engine/results/result";
import type { Problem } from "../../language/problems";
import { closedFormPieces } from "../closed-form-text";
import { ASCII } from "../notation";
import { claimJson } from "../verdict-text";

export interface Diagnostic extends Pick<Problem, "severity" | "code" | "message"> {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface JsonSpec {
  readonly name: string;
  readonly file: string;
  readonly results: readonly Result[];
}

export function jsonReport(specs: readonly JsonSpec[], diagnostics: readonly Diagnostic[]): string {
  const written = specs.map(({ name, file, results }) => ({
    name,
    file,
    results: results.map(resultJson),
  }));
  return `${JSON.stringify({ formatVersion: 1, specs: written, diagnostics }, undefined, 2)}\n`;
}

function resultJson({
  quantity,
  status,
  recurrence,
  growth,
  values,
  moments,
  verdicts,
}: Result): object {
  return {
    quantity,
    status,
    recurrence: recurrence && {
      signature: recurrence.signature,
      firstN: recurrence.firstN,
      initialValues: recurrence.initialValues,
    },
    growth,
    values: Object.fromEntries(values.map(({ n, value }) => [n, value])),
    generatingFunction: recurrence && {
      start: recurrence.generatingFunction.start,
      numerator: recurrence.generatingFunction.numerator,
    },
    factors:
      recurrence?.factors.map(({ coefficients, power }) => ({ coefficients, power })) ?? null,
    closedForm: recurrence?.closedForm
      ? closedFormPieces(ASCII, recurrence.closedForm).join(" ")
      : null,
    moments: moments
      ? {
          mean: moments.mean,
          variance: moments.variance,
          values: Object.fromEntries(moments.table.map(({ n, ...row }) => [n, row])),
        }
      : null,
    claims: verdicts.map(claimJson),
  };
}
