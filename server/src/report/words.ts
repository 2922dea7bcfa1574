// What a family, a quantity and a proof are, in sentences that hold no markup and no text of the user's.
import { maximum, mod } from "../algebra/integers";
import { multivariateText } from "../algebra/multivariate";
import { graphsOf } from "../engine/graph/graphs";
import type { Result } from "../engine/results/result";
import type { Proof } from "../engine/methods/solve";
import { grouped } from "../language/input-limits";
import { QUANTITIES, type QuantityName } from "../language/quantities";
import { firstIndex, isOneGraph, isWeighted, linearText, type Family } from "../language/spec";
import { folded } from "./notation";

export const plural = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** The first of a list, with a word on how many more there are. */
export function listed(items: readonly string[], most: number, total = items.length): string {
  const shown = items.slice(0, most);
  return (
    shown.join(", ") + (total > shown.length ? `, … (${grouped(total - shown.length)} more)` : "")
  );
}

export function familyText(family: Family, most = 24): string {
  const { size, jumps, undirected, multigraph } = family;
  const kind = `${undirected ? "undirected" : "directed"} circulant ${multigraph ? "multigraph" : "graph"}`;
  const weights = isWeighted(family)
    ? `, weighted ${listed(
        jumps.map(({ weight }) => folded(multivariateText(weight))),
        most,
      )}`
    : "";
  const range = isOneGraph(family) ? "" : `, for n ≥ ${folded(`${firstIndex(size)}`)}`;
  const jumpList = listed(
    jumps.map((jump) => folded(linearText(jump))),
    most,
  );
  return `The ${kind} on ${folded(linearText(size))} vertices with ${jumps.length === 1 ? "jump" : "jumps"} ${jumpList}${weights}${range}.`;
}

export function definitionText({ undirected, multigraph }: Family): string {
  const arcs = undirected
    ? "Vertex i is joined to i + s and i - s (mod N) for each jump s"
    : "Each jump s gives an arc from every vertex i to i + s (mod N)";
  return `${arcs}, where N is the number of vertices. Jumps that meet modulo N ${multigraph ? "add up" : "give one arc"}.`;
}

export function meaningText(quantity: QuantityName, family: Family): string {
  const { meaning, weighted } = QUANTITIES[quantity];
  const what = (isWeighted(family) && weighted) || meaning;
  const note =
    quantity === "permanent"
      ? ", which is the permanent of the adjacency matrix"
      : quantity === "spanning-trees" && !family.undirected
        ? ", with all arcs leading to vertex 0"
        : "";
  return `${isOneGraph(family) ? "The value" : "a(n)"} is ${what}${note}.`;
}

/** The paper's bound on the order of a permanent's recurrence. */
export function paperBound(family: Family): string | undefined {
  const {
    size: { slope: p, offset },
    arcs,
    unit,
  } = graphsOf(family);
  if (arcs.length === 0) return undefined;
  // The paper wants 0 ≤ s < p, and shifts the jumps so that the least constant is s.
  const s = mod(offset, p);
  const offsets = arcs.map((arc) => arc.offset - arc.slope * ((offset - s) / p));
  const reach =
    offsets.reduce((a, b) => (a > b ? a : b)) - offsets.reduce((a, b) => (a < b ? a : b));
  const isConstant = arcs.every(({ slope }) => slope === 0n);
  const bits = isConstant ? reach : p * (reach + s);
  const less = isConstant && bits > 0n && arcs.every(({ weight }) => weight === unit) ? 1n : 0n;
  return bits <= 30n ? grouped(2n ** bits - less) : `2^${folded(`${bits}`)}${less ? " - 1" : ""}`;
}

export function orderText({ quantity, recurrence }: Result, family: Family): string {
  const bound = quantity === "permanent" ? paperBound(family) : undefined;
  return `order ${grouped(recurrence?.order ?? 0)}${bound ? ` (the paper's bound is ${bound})` : ""}`;
}

export const statusText = (result: Result, family: Family): string =>
  result.status === "too-large"
    ? "too large"
    : result.recurrence
      ? `proved, ${orderText(result, family)}`
      : "exact";

export const valueHeading = (modulus: bigint | undefined): string =>
  modulus ? `a(n) mod ${folded(`${modulus}`)}` : "a(n)";

function proofText({ kind, width, states, blocks }: Proof): string {
  const size = `${plural(states, "state")} (width ${width})`;
  if (kind === "trace") {
    const split = `${plural(blocks.length, "block")} of size at most ${grouped(Math.max(0, maximum(blocks)))}`;
    return `The count is a trace of a power of a transfer matrix on ${size}. The characteristic polynomials of its ${split} were found modulo primes and then verified over the integers.`;
  }
  if (kind === "walk") {
    return `The count is a sum over walks in a transfer matrix on ${size}. A polynomial that annihilates the start vector was found modulo primes and then verified over the integers.`;
  }
  return `By the matrix-tree theorem the count comes from a resultant (width ${width}), which bounds the order by ${grouped(states)}. The recurrence was verified exactly on that many consecutive terms.`;
}

export function methodText({ proof, recurrence, status }: Result): string {
  if (!proof)
    return status === "proved"
      ? "Counted directly and exactly."
      : "Any values were counted directly, one graph at a time.";
  return [
    proofText(proof),
    proof.period > 1
      ? `The number of independent pieces depends on n mod ${proof.period}, and each class was solved apart.`
      : "",
    proof.countedDirectly > 0
      ? `${plural(proof.countedDirectly, "small graph")}, in which jumps meet, ${proof.countedDirectly === 1 ? "was" : "were"} counted directly.`
      : "",
    recurrence
      ? "The generating function is in lowest terms, so the order is minimal."
      : "This graph is one member of that family.",
  ]
    .filter(Boolean)
    .join(" ");
}
