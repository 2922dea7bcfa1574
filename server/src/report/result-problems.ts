// What a result adds to a file's diagnostics.
import type { Result, Verdict } from "../engine/results/result";
import type { PlacedClaim } from "../language/claims/placed-claims";
import { error, replacement, softened, type Problem } from "../language/problems";
import type { Spec, Task } from "../language/validate";
import { folded } from "./notation";
import { verdictText } from "./verdict-text";

export const failureProblem = ({ span }: Task, message: string): Problem =>
  error(
    "engine-failure",
    span,
    `The computation failed, so there is no result (${message}). This is a fault in Circulant; please report it with the spec.`,
  );

export const limitProblem = ({ span, question }: Task, message: string): Problem =>
  error("too-large", span, `Too large for "${question.quantity}". ${message}`);

export function resultProblems(spec: Spec, task: Task, result: Result): Problem[] {
  const { refusal, omitted, growthFailure, verdicts } = result;
  const problems: Problem[] = [];
  if (refusal !== undefined) problems.push(limitProblem(task, refusal));
  if (omitted)
    problems.push(
      error(
        "too-large",
        spec.indices.find(({ value }) => `${value}` === omitted.n)?.span ?? task.span,
        omitted.reason,
      ),
    );
  if (growthFailure)
    problems.push(
      softened(
        "warning",
        error("no-growth", task.span, `The growth formula could not be found. ${growthFailure}`),
      ),
    );
  return [
    ...problems,
    ...task.claims.flatMap((placed, i) =>
      claimProblems(placed, verdicts[i], result, task.question.modulus),
    ),
  ];
}

function claimProblems(
  { claim, span, numbers, quantity }: PlacedClaim,
  verdict: Verdict,
  { recurrence }: Result,
  modulus: bigint | undefined,
): Problem[] {
  if (verdict.kind === "holds") return [];
  if (verdict.kind === "undecided") return [error("too-large", span, verdictText(verdict, 0))];
  if (verdict.kind === "fails") {
    const signature =
      recurrence?.signature.length === recurrence?.order && numbers.length > 0
        ? recurrence?.signature.join(", ")
        : undefined;
    return [
      error(
        "wrong-signature",
        span,
        verdictText(verdict, 0),
        ...(signature ? [replacement("Change to the minimal signature", span, signature)] : []),
      ),
    ];
  }
  const { indices, values } = claim.kind === "values" ? claim : { indices: [], values: [] };
  return verdict.corrections.flatMap((right, i) => {
    if (right === null) return [];
    const name = `${quantity}(${folded(`${indices[i]}`)})`;
    const { top, bottom } = values[i];
    if (right === undefined)
      return [
        error("too-large", numbers[i], `${name} is out of reach, so this number was not checked.`),
      ];
    const reduced =
      modulus !== undefined && bottom === 1n && top >= 0n && top < modulus
        ? ` modulo ${folded(`${modulus}`)}`
        : "";
    return [
      error(
        "wrong-value",
        numbers[i],
        `${name} is ${folded(right, 200)}${reduced}.`,
        replacement(`Change to ${folded(right)}`, numbers[i], right),
      ),
    ];
  });
}
