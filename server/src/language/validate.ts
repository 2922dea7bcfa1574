// A block → a Spec, with all that is wrong in it.
import { compare, gcd } from "../algebra/integers";
import { rationalText } from "../algebra/rational";
import { isClaim } from "./claims/pasted-lines";
import { readClaims, type PlacedClaim } from "./claims/placed-claims";
import { readFamily } from "./family";
import type { Keyword } from "./keywords";
import { grouped, INPUT_LIMITS } from "./input-limits";
import type { Item } from "./lists";
import { lineEnd, type Block } from "./parser";
import {
  error,
  isError,
  pointAt,
  replacement,
  softened,
  Unreadable,
  type Fix,
  type Problem,
  type Span,
} from "./problems";
import { QUANTITIES, type QuantityName } from "./quantities";
import { firstIndex, isOneGraph, linearText, type Family, type Question } from "./spec";
import { readStatement, type Statement, type StatementOf } from "./statements";

/** One quantity of a spec, with the places that its problems point at. */
export interface Task {
  readonly question: Question;
  /** The quantity's name, or the jumps where it is the default. */
  readonly span: Span;
  /** In the order of the question's claims. */
  readonly claims: readonly PlacedClaim[];
}

export interface Spec {
  readonly name: string;
  readonly block: Block;
  /** Those that could be read. */
  readonly statements: readonly Statement[];
  /** Missing where an error leaves the graphs in doubt; there are then no tasks. */
  readonly family?: Family;
  readonly quantities: readonly QuantityName[];
  readonly tasks: readonly Task[];
  /** The n that `values` asks for, as written. */
  readonly indices: readonly Item<bigint>[];
  readonly problems: readonly Problem[];
}

const DEFAULT_VALUES = 12;
const REPEATABLE: readonly Keyword[] = ["count", "values", "expect"];

export function validate(source: string, block: Block): Spec {
  // A fault in a claim or in one quantity leaves the rest of the spec working.
  const problems = [...block.problems];
  const local: Problem[] = [];
  const statements: Statement[] = [];
  for (const raw of block.statements) {
    try {
      statements.push(readStatement(source, raw));
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown;
      (isClaim(raw.tokens) ? local : problems).push(thrown.problem);
    }
  }
  const all = <K extends Keyword>(keyword: K): StatementOf<K>[] =>
    statements.filter((each): each is Statement & StatementOf<K> => each.keyword === keyword);
  const size = all("size").at(0);
  const jumps = all("jumps").at(0);
  const weights = all("weights").at(0);
  const modulo = all("modulo").at(0);
  const counted = all("count").flatMap(({ quantities }) => quantities.items);
  const indices = all("values").flatMap((each) => each.indices.items);
  const named = [
    ...(counted.length > 0
      ? counted
      : [{ value: "permanent" as const, span: jumps?.span ?? block.span }]),
    ...all("expect").flatMap(({ quantity }) => quantity ?? []),
  ];
  const wanted = named.filter(
    ({ value }, i) => named.findIndex((other) => other.value === value) === i,
  );
  const name =
    block.header?.name?.text ||
    (jumps
      ? `C(${size?.plain ?? "n"}; ${jumps.plain.length > 60 ? "…" : jumps.plain})`
      : "unnamed");
  const broken = (): Spec => ({
    name,
    block,
    statements,
    quantities: wanted.map(({ value }) => value),
    tasks: [],
    indices,
    problems: [...problems, ...local],
  });

  checkRepeats(statements, problems);
  if (!jumps && !problems.some(isError)) problems.push(missingJumps(block));
  if (!jumps || problems.some(isError)) return broken();
  const family = readFamily(
    {
      size,
      jumps,
      weights,
      undirected: all("undirected").length > 0,
      multigraph: all("multigraph").length > 0,
    },
    problems,
  );
  if (!problems.some(isError)) checkIndices(indices, family, problems);
  if (modulo) checkModulus(modulo, weights, problems);
  if (problems.some(isError)) return broken();

  const first = firstIndex(family.size);
  const defaults = Array.from(
    { length: isOneGraph(family) ? 1 : DEFAULT_VALUES },
    (_, i) => first + BigInt(i),
  );
  const hasDefaultIndices = indices.length === 0;
  const tabulated = hasDefaultIndices
    ? defaults
    : [...new Set(indices.map(({ value }) => value))].sort(compare);
  const shared = {
    family,
    modulus: modulo?.modulus.value.offset,
    indices: tabulated,
    hasDefaultIndices,
  };
  const claims = readClaims(
    statements,
    { source, family, quantities: wanted.map(({ value }) => value) },
    local,
  );
  const tasks = wanted.flatMap(({ value: quantity, span }): Task[] => {
    const misfit = misfitOf(quantity, span, family, {
      source,
      jumps,
      weights,
      undirected: all("undirected").at(0),
    });
    if (misfit) return (local.push(misfit), []);
    const own = claims.filter((claim) => claim.quantity === quantity);
    return [
      {
        question: { ...shared, quantity, claims: own.map(({ claim }) => claim) },
        span,
        claims: own,
      },
    ];
  });
  return { ...broken(), family, tasks };
}

function missingJumps({ header, statements, span, opening }: Block): Problem {
  const fix = replacement(
    "Add jumps",
    pointAt(opening?.end ?? span.start),
    opening ? "\n  jumps 0, 1, 2\n" : "jumps 0, 1, 2\n",
  );
  return error(
    "missing-jumps",
    header?.span ?? statements[0].span,
    'This spec has no jumps. Add a line such as "jumps 0, 1, 2".',
    fix,
  );
}

function checkRepeats(statements: readonly Statement[], problems: Problem[]): void {
  const seen = new Set<Keyword>();
  for (const { keyword, span, plain } of statements) {
    if (seen.has(keyword) && !REPEATABLE.includes(keyword)) {
      const advice = plain
        ? "Keep one, or put each spec in its own block: circulant name { … }"
        : "Remove this one.";
      const problem = error(
        "repeated-statement",
        span,
        `This spec already has "${keyword}". ${advice}`,
        replacement("Remove this statement", span, ""),
      );
      problems.push(plain ? problem : softened("warning", problem));
    }
    seen.add(keyword);
  }
}

/** Reports the first n that has no graph, and says whether there was none. */
function checkIndices(
  items: readonly Item<bigint>[],
  family: Family,
  problems: Problem[],
): boolean {
  const first = firstIndex(family.size);
  const one = isOneGraph(family);
  const bad = items.find(({ value }) => (one ? value !== first : value < first));
  const advice = one
    ? `This is one graph, so the only n is ${first}.`
    : `With size ${linearText(family.size)}, n starts at ${first}.`;
  if (bad)
    problems.push(
      error("bad-index", bad.span, `There is no graph for n = ${bad.value}. ${advice}`),
    );
  const excess = items.at(INPUT_LIMITS.values);
  if (excess)
    problems.push(
      error(
        "too-large",
        excess.span,
        `This makes ${grouped(items.length)} values; the limit is ${grouped(INPUT_LIMITS.values)}.`,
      ),
    );
  return !bad && !excess;
}

function checkModulus(
  { modulus: { value, span } }: StatementOf<"modulo">,
  weights: StatementOf<"weights"> | undefined,
  problems: Problem[],
): void {
  if (value.slope !== 0n || value.offset < 2n)
    return void problems.push(
      error("bad-modulus", span, "The modulus must be a whole number from 2 up."),
    );
  const bad = weights?.weights.items.find(
    (weight) => gcd(weight.value.bottom, value.offset) > 1n,
  )?.value;
  const advice = "Choose a modulus that shares no factor with the weights' denominators.";
  if (bad)
    problems.push(
      error(
        "bad-modulus",
        span,
        `The denominator of the weight ${rationalText(bad)} has no inverse modulo ${value.offset}. ${advice}`,
      ),
    );
}

interface Places {
  readonly source: string;
  readonly jumps: Statement;
  readonly weights: Statement | undefined;
  readonly undirected: Statement | undefined;
}

function misfitOf(
  quantity: QuantityName,
  span: Span,
  family: Family,
  { source, jumps, weights, undirected }: Places,
): Problem | undefined {
  const { needs, weighted } = QUANTITIES[quantity];
  const refuse = (why: string, fix: Fix): Problem =>
    error("not-applicable", span, `"${quantity}" ${why}`, fix);
  if (needs === "undirected" && !family.undirected) {
    return refuse(
      'needs an undirected graph. Add "undirected".',
      statementAfter(source, jumps.span, "undirected"),
    );
  }
  if (needs === "directed" && undirected) {
    return refuse(
      'needs a directed graph. Remove "undirected"; jumps such as ±1 give arcs both ways.',
      replacement('Remove "undirected"', undirected.span, ""),
    );
  }
  return weights && !weighted
    ? refuse(
        "takes no weights. Remove them, or count it in a spec of its own.",
        replacement("Remove the weights", weights.span, ""),
      )
    : undefined;
}

/** Adds a statement on a line of its own, unless the line already holds several. */
function statementAfter(source: string, { start, end }: Span, statement: string): Fix {
  const stop = lineEnd(source, end);
  const indent = /(?:^|[\r\n])([ \t]*)$/.exec(source.slice(Math.max(0, start - 80), start))?.[1];
  const isAlone = indent !== undefined && /^\s*(?:$|#|\/\/)/.test(source.slice(end, stop));
  return replacement(
    `Add "${statement}"`,
    pointAt(isAlone ? stop : end),
    isAlone ? `\n${indent}${statement}` : `; ${statement}`,
  );
}
