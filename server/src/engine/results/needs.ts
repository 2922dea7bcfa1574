// Which recurrences a question needs.
import { asNumber } from "../../algebra/multivariate";
import type { QuantityName } from "../../language/quantities";
import { isOneGraph, type Question } from "../../language/spec";
import { graphsOf } from "../graph/graphs";
import { counterOf } from "../methods/counters";

/** T, TC₁ and TC₂, from which the mean and variance of the number of cycles follow. */
export const MOMENT_QUANTITIES: readonly QuantityName[] = ["permanent", "cycles", "cycles^2"];

/** Negative weights are no chances. */
export const hasMoments = ({ quantity, family }: Question): boolean =>
  quantity.startsWith("cycles") &&
  family.jumps.every(({ weight }) => (asNumber(weight)?.top ?? -1n) >= 0n);

export function whyNoRecurrence({ family, quantity }: Question): string | undefined {
  const graphs = graphsOf(family);
  return isOneGraph(family) ? undefined : counterOf(quantity, graphs).noRecurrence?.(graphs);
}

/** The quantities to solve before a question is evaluated: its own first. */
export function neededSolutions(question: Question): QuantityName[] {
  if (isOneGraph(question.family) || whyNoRecurrence(question) !== undefined) return [];
  return [...new Set([question.quantity, ...(hasMoments(question) ? MOMENT_QUANTITIES : [])])];
}
