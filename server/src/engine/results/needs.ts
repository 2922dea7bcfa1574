// Which recurrences a question needs.
import { asNumber } from "../../algebra/multivariate";
import type { QuantityName } from "../../language/quantities";
import { isOneGraph, type Question } from "../../language/spec";
import { graphsOf } from "../graph/graphs";
import { kindOf } from "./kinds/kinds";

/** T, TC₁ and TC₂, from which the mean and variance of the number of cycles follow. */
export const MOMENT_QUANTITIES: readonly QuantityName[] = ["permanent", "cycles", "cycles^2"];

/** Letters and negative weights are no chances. */
export function hasMoments({ quantity, family }: Question): boolean {
  const weights = [...family.jumps.map(({ weight }) => weight), family.elsewhere ?? []];
  return (
    quantity.startsWith("cycles") && weights.every((each) => (asNumber(each)?.top ?? -1n) >= 0n)
  );
}

export function whyNoRecurrence({ family, quantity }: Question): string | undefined {
  const count = { graphs: graphsOf(family), quantity };
  return isOneGraph(family) ? undefined : kindOf(count).noRecurrence(count);
}

/** The quantities to solve before a question is evaluated: its own first. */
export function neededSolutions(question: Question): QuantityName[] {
  if (isOneGraph(question.family) || whyNoRecurrence(question) !== undefined) return [];
  return [...new Set([question.quantity, ...(hasMoments(question) ? MOMENT_QUANTITIES : [])])];
}
