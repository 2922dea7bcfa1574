// A question and its proved recurrences → the whole result.
import { growthOf } from "../../algebra/analysis/growth";
import { attempt, withinLimits } from "../../algebra/limit-error";
import type { QuantityName } from "../../language/quantities";
import { isOneGraph, type Question } from "../../language/spec";
import { checkClaims, provedSequence, VARIANT_SECONDS } from "./verdicts";
import type { Monitor } from "../methods/counter";
import { graphsOf, type Graphs } from "../graph/graphs";
import { MOMENT_DIGITS, momentGrowth, momentTable } from "./moments";
import { hasMoments, MOMENT_QUANTITIES, whyNoRecurrence } from "./needs";
import { askedOf, byDirectCounts, ofOneGraph } from "./direct-values";
import { scaledFor } from "../methods/counters";
import { recurrenceOf } from "./recurrence";
import type { Detail, Moments, Result } from "./result";
import { sequenceOf } from "./sequence";
import type { Proof, Solution } from "../methods/solve";
import { byRecurrence, type Tabulator } from "./values";

/** For each quantity that `neededSolutions` names, its solution or the reason why there is none. */
export type Solutions = Partial<Record<QuantityName, Solution | string>>;

interface Source {
  readonly tabulate: Tabulator;
  readonly solution?: Solution;
  readonly proof?: Proof;
  readonly refusal?: string;
}

export function evaluate(
  question: Question,
  solutions: Solutions,
  detail: Detail,
  monitor: Monitor,
): Result {
  const { family, quantity, indices, modulus } = question;
  const graphs = scaledFor(quantity, graphsOf(family));
  const sources = new Map<QuantityName, Source>();
  const sourceOf = (name: QuantityName): Source => {
    const source =
      sources.get(name) ?? findSource(question, graphs, name, solutions[name], monitor);
    sources.set(name, source);
    return source;
  };
  const { tabulate, solution, proof, refusal } = sourceOf(quantity);
  const { values, omitted } = tabulate(indices, modulus);
  const evidence = {
    tabulate,
    sequence: solution && (() => provedSequence(solution, graphs)),
    tabulatorOf: (variant: Question["family"]) =>
      byDirectCounts(graphsOf(variant), quantity, { seconds: VARIANT_SECONDS }),
  };
  const verdicts = checkClaims(question, evidence, monitor);
  const [growth, growthFailure] = solution
    ? attempt(() => growthOf(sequenceOf(solution, graphs)))
    : [];
  return {
    quantity,
    status: refusal === undefined && !(isOneGraph(family) && omitted) ? "proved" : "too-large",
    recurrence: solution ? recurrenceOf(solution, graphs, detail, monitor) : null,
    growth: growth ?? null,
    values: [...values].map(([n, value]) => ({ n: `${n}`, value })),
    moments:
      hasMoments(question) && refusal === undefined
        ? momentsOf(question, graphs, values, MOMENT_QUANTITIES.map(sourceOf))
        : undefined,
    proof,
    verdicts,
    refusal,
    omitted,
    growthFailure,
    noRecurrence: whyNoRecurrence(question),
  };
}

function findSource(
  question: Question,
  graphs: Graphs,
  quantity: QuantityName,
  solved: Solutions[QuantityName],
  monitor: Monitor,
): Source {
  if (typeof solved === "object")
    return {
      solution: solved,
      proof: solved.proof,
      tabulate: byRecurrence(solved, graphs, monitor),
    };
  const { family } = question;
  if (solved !== undefined || !isOneGraph(family)) {
    const asked = quantity === question.quantity ? askedOf(question, monitor) : undefined;
    return { refusal: solved, tabulate: byDirectCounts(graphs, quantity, { asked }) };
  }
  const [source, refusal] = attempt(() =>
    ofOneGraph(graphs, family.size.offset, quantity, monitor),
  );
  return source ?? { refusal, tabulate: () => ({ values: new Map() }) };
}

function momentsOf(
  { modulus }: Question,
  graphs: Graphs,
  values: ReadonlyMap<bigint, string>,
  sources: readonly Source[],
): Moments {
  const indices = [...values]
    .filter(([n, value]) => (modulus ? n <= 1000n : value.length <= MOMENT_DIGITS))
    .map(([n]) => n);
  const sequences = sources.flatMap(({ solution }) =>
    solution ? [sequenceOf(solution, graphs)] : [],
  );
  const growth =
    sequences.length === sources.length ? withinLimits(() => momentGrowth(sequences)) : undefined;
  return {
    table: indices.length > 0 ? momentTable(sources.map(({ tabulate }) => tabulate(indices))) : [],
    mean: null,
    variance: null,
    ...growth,
  };
}
