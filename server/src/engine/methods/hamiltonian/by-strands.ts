// Hamiltonian cycles of a ring as signed traces. See docs/method-hamiltonian.md.
import { lcm, maximum } from "../../../algebra/integers";
import type { SparseMatrix } from "../../../algebra/matrix/sparse";
import { derivative, multiply, scale, spread, subtract } from "../../../algebra/polynomial";
import type { Fraction } from "../../../algebra/series/fraction";
import { reducedSum } from "../../../algebra/series/sum";
import { checkLimit, ENGINE_LIMITS } from "../../engine-limits";
import { twistsOf, type Reduction } from "../../graph/cylinder";
import type { Method, Monitor, Solved } from "../counter";
import { blocksOf } from "../trace/blocks";
import { provedTraces, type CountedBlock } from "../trace/by-traces";
import { alongLine } from "../walk/along-line";
import type { ColumnPlan } from "./column-plan";
import { condensed } from "./condense";
import { countOfWalks, diagonalCost, provedDiagonal, type Diagonal } from "./diagonals";
import { decomposer, matrixOf, sizeOf, type Summand } from "./representations";
import { byRotation } from "./rotation-blocks";
import { directedWeight, undirectedWeight } from "./run-weights";
import { sectorsOf, type Sector } from "./sectors";
import { strandGraphOf } from "./strand-graph";

/** The coefficient of δ in the sum of δ^cycles over all covers, by where the δ comes from. */
interface Expansion {
  /** From the run's weight. The cycle winds round the ring. */
  readonly winding: readonly Summand[];
  /** From a step that closes a cycle, which then does not wind round. */
  readonly closing: readonly Summand[];
}

/** The sequences, for each twist, of a piece with 1, 2, … columns. */
type ByTwist = readonly Fraction[];

const SECONDS_PER_ATTEMPT = 1e-6;

/** Right for every member, but for an undirected one with fewer than 3 vertices. */
export function solveByStrands(
  reduction: Reduction,
  plan: ColumnPlan,
  monitor: Monitor,
): Omit<Solved, "short"> {
  const twists = twistsOf(reduction);
  const isTwisted = twists.some((twist) => twist > 0);
  const { winding, closing } = expansionOf(plan, isTwisted, monitor);
  const all = [...winding, ...closing];
  const divisor = all.reduce((common, { share }) => lcm(common, share.bottom), 1n);
  const timesOf = ({ share }: Summand): bigint => (share.top * divisor) / share.bottom;

  const counted: CountedBlock[] = [];
  const unsplit: Summand[] = [];
  for (const summand of winding) {
    const parts = isTwisted
      ? byRotation(summand, plan.rows)
      : [matrixOf(summand, summand.sector.steps)];
    if (!parts) unsplit.push(summand);
    const blocks = (parts ?? [])
      .flatMap(irreducibleBlocks)
      .map((block) => condensed(block).matrix)
      .flatMap(irreducibleBlocks);
    counted.push(...blocks.map((block) => ({ block, times: timesOf(summand) })));
  }
  const diagonals = [
    ...unsplit.map((summand) => ({ summand, last: summand.sector.steps })),
    ...closing.map((summand) => ({ summand, last: summand.sector.closings })),
  ];
  const costs = diagonals.map(diagonalCost);

  // A member that falls into pieces has no Hamiltonian cycle.
  const lines = reduction.lines.filter(({ copies }) => copies === 1);
  const clock = new Clock(
    monitor,
    costs.reduce((total, seconds) => total + seconds, 0),
  );
  const parts = provedTraces(counted, lines, plan.rows, clock.forTraces());
  const closed = { reduction, twists, sweep: { fixedColumns: 1 }, leastColumns: 1 };
  diagonals.forEach((diagonal, i) => {
    const share = costs[i] / countOfWalks(diagonal);
    const traces = tracesOf(diagonal, twists, timesOf(diagonal.summand), () => clock.walked(share));
    const counts = i < unsplit.length ? traces : traces.map(inAnyColumn);
    lines.forEach((line, j) =>
      parts[j].push(...alongLine(closed, line, (k) => counts[k], monitor)),
    );
  });
  const blocks = [
    ...counted.map(({ block }) => block.ends.length),
    ...diagonals.map(({ summand }) => sizeOf(summand)),
  ];
  const method: Method = {
    kind: "signed-traces",
    width: plan.frontier.length,
    rows: plan.rows,
    states: blocks.reduce((total, size) => total + size, 0),
    blocks,
    byWalks: diagonals.length,
  };
  return {
    parts: reduction.lines.map((line) => parts[lines.indexOf(line)] ?? []),
    divisor,
    method,
  };
}

const irreducibleBlocks = (matrix: SparseMatrix): SparseMatrix[] => blocksOf(matrix, [], 1);

export function expansionOf(plan: ColumnPlan, isTwisted: boolean, monitor: Monitor): Expansion {
  const graph = strandGraphOf(plan, isTwisted, announcing(monitor));
  const weight = plan.undirected ? undirectedWeight : directedWeight;
  let states = 0;
  const summandsOf = (sectors: Sector[], power: number): Summand[] => {
    const decomposed = decomposer(
      (forwards, backwards) => weight(forwards, backwards)[power] ?? 0n,
    );
    // Few strands are quick to decompose, so what is too large is refused soon.
    return sectors
      .sort((a, b) => a.strands - b.strands)
      .flatMap((sector) => {
        const summands = decomposed(sector);
        const sizes = summands.map(sizeOf);
        states = sizes.reduce((total, size) => total + size, states);
        checkLimit(
          "The size of the largest block is at least",
          maximum(sizes),
          ENGINE_LIMITS.blockSize,
        );
        checkLimit("The number of states is at least", states, ENGINE_LIMITS.order);
        return summands;
      });
  };
  const withClosings = graph.closings.length > 0 ? sectorsOf(graph) : [];
  return {
    winding: summandsOf(sectorsOf({ ...graph, closings: [] }), 1),
    closing: summandsOf(
      withClosings.filter(({ closings }) => closings.length > 0),
      0,
    ),
  };
}

function announcing(monitor: Monitor): (attempts: number) => void {
  let attempts = 0;
  let announced = 200_000;
  return (more) => {
    attempts += more;
    if (attempts < announced) return;
    announced = 1.3 * attempts;
    checkLimit("The number of states is at least", attempts, ENGINE_LIMITS.allStates);
    monitor.expect(2 * attempts * SECONDS_PER_ATTEMPT);
  };
}

function tracesOf(
  diagonal: Diagonal,
  twists: readonly number[],
  times: bigint,
  onWalk: () => void,
): ByTwist {
  return provedDiagonal(diagonal, twists, onWalk).map((parts) => {
    const { numerator, denominator } = reducedSum(parts);
    return { numerator: scale(numerator, times), denominator };
  });
}

/** From the runs that close their cycle in the last column: the t-th term times t + 1, which is (x·F)′. */
function inAnyColumn({ numerator, denominator }: Fraction): Fraction {
  const shifted = spread(numerator, 1, 1);
  return {
    numerator: subtract(
      multiply(derivative(shifted), denominator),
      multiply(shifted, derivative(denominator)),
    ),
    denominator: multiply(denominator, denominator),
  };
}

/** Reports the traces, and the walks that follow them, as one piece of work. */
class Clock {
  private tracing = 0;
  private walkedSoFar = 0;

  constructor(
    private readonly monitor: Monitor,
    private readonly walking: number,
  ) {}

  forTraces(): Monitor {
    return {
      solveInParallel: this.monitor.solveInParallel,
      expect: (seconds) => {
        this.tracing = Math.max(this.tracing, seconds);
        this.monitor.expect(seconds + this.walking);
      },
      progress: (done) => this.report(done * this.tracing),
    };
  }

  walked(seconds: number): void {
    this.walkedSoFar += seconds;
    this.report(this.tracing + this.walkedSoFar);
  }

  private report(seconds: number): void {
    this.monitor.progress(seconds / (this.tracing + this.walking));
  }
}
