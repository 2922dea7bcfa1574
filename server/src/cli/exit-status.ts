// The ways in which the command ends.
import type { Diagnostic } from "../report/formats/json";
import { isError } from "../language/problems";

export const EXIT_STATUS = {
  success: 0,
  /** A spec has an error or a wrong claim, or is past a limit. */
  errors: 1,
  usage: 2,
} as const;

/** Wrong usage, or a file that cannot be read or written. */
export class UsageError extends Error {}

export function statusAfter(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.some(isError) ? EXIT_STATUS.errors : EXIT_STATUS.success;
}
