// The rings and hubs that a spec names, and the places where it names them.
import type { Item } from "../language/lists";
import type { Span } from "../language/problems";
import type { Statement } from "../language/statements";
import type { Spec } from "../language/validate";

export interface Part {
  readonly name: string;
  readonly kind: "ring" | "hub";
  /** Where it is declared. */
  readonly span: Span;
}

export function declaredParts({ statements }: Spec): Part[] {
  return statements.flatMap((statement) => {
    if (statement.keyword !== "rings" && statement.keyword !== "hubs") return [];
    const kind = statement.keyword === "rings" ? "ring" : "hub";
    return statement.names.items.map(({ value, span }) => ({ name: value, kind, span }));
  });
}

/** Letter case matters only where it tells two names apart. */
export function partNamed(parts: readonly Part[], typed: string): Part | undefined {
  const alike = parts.filter(({ name }) => name.toLowerCase() === typed.toLowerCase());
  return alike.length === 1 ? alike[0] : alike.find(({ name }) => name === typed);
}

export function partNamesIn(statement: Statement): readonly Item<string>[] {
  if (statement.keyword === "rings" || statement.keyword === "hubs") return statement.names.items;
  const ends = statement.keyword === "jumps" ? statement.ends : undefined;
  return ends ? [ends.from, ends.to] : [];
}
