import { grouped, INPUT_LIMITS } from "../input-limits";
import type { Item } from "../lists";
import { error, spanning, type Problem, type Span } from "../problems";
import type { QuantityName } from "../quantities";
import { firstIndex, isOneGraph, type Claim, type Family } from "../spec";
import type { Statement } from "../statements";

export interface PlacedClaim {
  readonly quantity: QuantityName;
  readonly claim: Claim;
  /** All of the claimed numbers, or the statement if there are none. */
  readonly span: Span;
  readonly numbers: readonly Span[];
}

export interface Surroundings {
  readonly source: string;
  readonly family: Family;
  /** All that the spec counts or names in a claim. */
  readonly quantities: readonly QuantityName[];
}

/** The claims that are well formed, among all the statements of a spec. */
export function readClaims(
  statements: readonly Statement[],
  { family, quantities }: Surroundings,
  problems: Problem[],
): PlacedClaim[] {
  return statements.flatMap((statement): PlacedClaim[] => {
    if (statement.keyword !== "expect") return [];
    const quantity = statement.quantity?.value ?? quantities[0];
    const numbers = statement.numbers.items.map(({ span }) => span);
    const values = statement.numbers.items.map(({ value }) => value);
    const span =
      numbers.length > 0 ? spanning(numbers[0], numbers[numbers.length - 1]) : statement.span;
    const placed = (claim: Claim): PlacedClaim[] => [{ quantity, claim, span, numbers }];
    const refuse = (problem: Problem): PlacedClaim[] => (problems.push(problem), []);
    if (numbers.length > INPUT_LIMITS.values) {
      return refuse(
        error(
          "too-large",
          span,
          `This claim has ${grouped(numbers.length)} numbers; the limit is ${grouped(INPUT_LIMITS.values)}.`,
        ),
      );
    }
    if (statement.signature) {
      if (!isOneGraph(family)) return placed({ kind: "signature", signature: values });
      return refuse(
        error(
          "not-applicable",
          statement.signature,
          "One graph has no recurrence. Use a size with n in it, or claim a value.",
        ),
      );
    }
    const indices =
      statement.indices?.items ??
      (isOneGraph(family) ? [{ value: family.size.offset, span }] : undefined);
    if (!indices)
      return refuse(
        error(
          "syntax",
          statement.quantity?.span ?? span,
          `Say which n the values belong to, as in ${quantity}(4..6).`,
        ),
      );
    if (indices.length !== values.length) {
      return refuse(
        error(
          "claim-count",
          span,
          `The claim is about ${indices.length} n but has ${values.length} ${values.length === 1 ? "value" : "values"}. Give one value for each n.`,
        ),
      );
    }
    const first = firstIndex(family.size);
    const bad = indices.find(({ value }) => (isOneGraph(family) ? value !== first : value < first));
    if (bad) return refuse(error("bad-index", bad.span, `There is no graph for n = ${bad.value}.`));
    return placed({ kind: "values", indices: indices.map(({ value }) => value), values });
  });
}
