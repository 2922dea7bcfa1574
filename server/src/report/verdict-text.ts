// What became of a claim, in a sentence.
import type { Verdict } from "../engine/results/result";
import { grouped } from "../language/input-limits";
import type { Question } from "../language/spec";
import { folded } from "./notation";
import { plural } from "./words";

export const holds = (verdict: Verdict): boolean =>
  verdict.kind === "holds" ||
  (verdict.kind === "values" && verdict.corrections.every((each) => each === null));

/** A claim that was not checked neither holds nor fails. */
export const fails = (verdict: Verdict): boolean =>
  verdict.kind === "fails" || (verdict.kind === "values" && verdict.corrections.some(Boolean));

/** `length` is that of a claimed signature. */
export function verdictText(verdict: Verdict, length: number): string {
  switch (verdict.kind) {
    case "holds":
      return `The signature holds for all n ≥ ${verdict.from + length}, with initial values from n = ${verdict.from}.`;
    case "fails":
      return `The signature does not hold for all large n. It first fails at n = ${verdict.n}, where it gives ${folded(verdict.predicted)} and the value is ${folded(verdict.actual)}.`;
    case "undecided":
      return "The signature was not checked, since there is no proved recurrence.";
    case "values": {
      const count = verdict.corrections.length;
      const wrong = verdict.corrections.filter(Boolean).length;
      if (holds(verdict))
        return count === 1
          ? "The claimed value is right."
          : `All ${grouped(count)} claimed values are right.`;
      return wrong > 0
        ? `${grouped(wrong)} of ${plural(count, "claimed value")} ${wrong === 1 ? "is" : "are"} wrong.`
        : "Some claimed values are out of reach, and were not checked.";
    }
  }
}

export const claimLength = ({ claims }: Question, index: number): number => {
  const claim = claims[index];
  return claim.kind === "signature" ? claim.signature.length : claim.values.length;
};
