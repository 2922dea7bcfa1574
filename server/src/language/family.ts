// The statements that describe the graphs → a Family.
import { mod } from "../algebra/integers";
import { constant } from "../algebra/multivariate";
import { ONE, rationalText } from "../algebra/rational";
import { error, replacement, softened, spanning, type Problem, type Span } from "./problems";
import {
  isOneGraph,
  jumpKey,
  linearText,
  opposite,
  SIZE_N,
  type Family,
  type Jump,
  type Linear,
} from "./spec";
import type { StatementOf } from "./statements";

export interface FamilyStatements {
  readonly size: StatementOf<"size"> | undefined;
  readonly jumps: StatementOf<"jumps">;
  readonly weights: StatementOf<"weights"> | undefined;
  readonly undirected: boolean;
  readonly multigraph: boolean;
}

const PLAIN = {
  rings: [],
  hubs: [],
  open: false,
  complement: false,
  elsewhere: undefined,
  named: undefined,
};

export function readFamily(statements: FamilyStatements, problems: Problem[]): Family {
  const { undirected, weights } = statements;
  const size = statements.size?.size.value ?? SIZE_N;
  const { items } = statements.jumps.jumps;
  if (statements.size && (size.slope < 0n || (size.slope === 0n && size.offset < 1n))) {
    problems.push(
      error(
        "bad-size",
        statements.size.size.span,
        "A size is pn + s with p at least 1, or a number of vertices from 1 up.",
      ),
    );
    return { ...PLAIN, size: SIZE_N, jumps: [], undirected, multigraph: false };
  }
  if (weights) checkWeightCount(weights, items.length, problems);
  const jumps: Jump[] = [];
  const seen = new Map<string, { value: Linear; span: Span }>();
  const reported = new Set<Span>();
  const report = (problem: Problem, span: Span): void =>
    void (reported.has(span) || (reported.add(span), problems.push(problem)));
  items.forEach(({ value, span }, i) => {
    if (isOneGraph({ size }) && value.slope !== 0n) {
      report(
        error(
          "bad-size",
          span,
          `The size ${size.offset} is one graph, so n has no value here. Write a number, or a size such as 3n+1.`,
        ),
        span,
      );
    }
    const same = seen.get(jumpKey(value, size));
    const mirror = undirected ? seen.get(jumpKey(opposite(value), size)) : undefined;
    const earlier = same ?? mirror;
    if (!same) seen.set(jumpKey(value, size), { value, span });
    if (!earlier)
      return void jumps.push({
        ...value,
        from: 0,
        to: 0,
        weight: constant(weights?.weights.items[i]?.value ?? ONE),
      });
    const repeats = `The jump ${linearText(value)} gives the same ${same ? "arcs" : "edges"} as the earlier ${linearText(earlier.value)} for every n`;
    if (weights)
      report(
        error(
          "repeated-jump",
          span,
          `${repeats}, so its weight is unclear. Keep one of the two, with one weight.`,
        ),
        span,
      );
    else if (same && same.span !== span) {
      const alone = items[i - 1].span !== span && items[i + 1]?.span !== span;
      const fixes = alone
        ? [
            replacement(
              "Remove the repeated jump",
              { start: items[i - 1].span.end, end: span.end },
              "",
            ),
          ]
        : [];
      report(
        softened(
          "warning",
          error("repeated-jump", span, `${repeats}, so it counts once. Remove it.`, ...fixes),
        ),
        span,
      );
    }
  });
  const family = {
    ...PLAIN,
    size,
    jumps,
    undirected,
    multigraph: statements.multigraph || weights !== undefined,
  };
  if (isOneGraph(family) && family.multigraph && jumpsMeet(family)) {
    const message = `Some jumps meet on ${size.offset} vertices and add up, as they do in "size n" at n = ${size.offset}. An undirected jump of half the size then counts twice.`;
    problems.push(softened("information", error("jumps-meet", statements.jumps.span, message)));
  }
  return family;
}

function checkWeightCount(
  { weights: { items } }: StatementOf<"weights">,
  jumps: number,
  problems: Problem[],
): void {
  if (items.length === jumps) return;
  const span = spanning(items[0].span, items[items.length - 1].span);
  const missing = jumps - items.length;
  const fix =
    missing > 0
      ? replacement(
          `Give the other ${missing === 1 ? "jump" : `${missing} jumps`} the weight 1`,
          span,
          [
            ...items.map(({ value }) => rationalText(value)),
            ...new Array<string>(missing).fill("1"),
          ].join(", "),
        )
      : replacement(
          `Remove the last ${missing === -1 ? "weight" : `${-missing} weights`}`,
          { start: items[jumps - 1].span.end, end: span.end },
          "",
        );
  problems.push(
    error(
      "weight-count",
      span,
      `There ${jumps === 1 ? "is 1 jump" : `are ${jumps} jumps`} but ${items.length} ${items.length === 1 ? "weight" : "weights"}. Give one for each jump; a range or a ± is several jumps.`,
      fix,
    ),
  );
}

function jumpsMeet({ size, jumps, undirected }: Family): boolean {
  const offsets = new Set(
    jumps.flatMap(({ offset }) => (undirected ? [offset, -offset] : [offset])),
  );
  return new Set([...offsets].map((offset) => mod(offset, size.offset))).size < offsets.size;
}
