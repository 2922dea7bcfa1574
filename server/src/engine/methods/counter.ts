import type { SparseMatrix } from "../../algebra/matrix/sparse";
import type { RingPolynomial } from "../../algebra/matrix/traces";
import type { Fraction } from "../../algebra/series/fraction";
import type { Cylinder, Reduction } from "../graph/cylinder";
import type { Graph } from "../graph/graphs";
import type { Route } from "./machine";
import type { Stop, Sweep } from "../graph/sweep";

/** Each block's `characteristicFactors`. The dearest blocks come first, and `onSteps` hears of the steps taken on each. */
export type BlockSolver = (
  blocks: readonly SparseMatrix[],
  onSteps: (steps: ArrayLike<number>) => void,
) => RingPolynomial[][];

/** How the caller follows, and may stop, a computation. */
export interface Monitor {
  /** The work ahead should take about this long on a laptop core. Throws if that is more than allowed. */
  expect(seconds: number): void;
  /** `done` runs from 0 to 1. */
  progress(done: number): void;
  /** Where the caller has cores to spare. */
  readonly solveInParallel?: BlockSolver;
}

export const UNWATCHED: Monitor = { expect: () => undefined, progress: () => undefined };

/** The facts that a report gives about a proof. */
export interface Method {
  readonly kind: "trace" | "walk" | "determinant";
  readonly width: number;
  readonly rows: number;
  /** The size of the transfer matrix, or for a determinant the bound on the order. */
  readonly states: number;
  /** For a trace, the sizes of the blocks whose characteristic polynomials were proved. */
  readonly blocks: readonly number[];
}

/** One quantity. All of its counts are unit^N times the true value, and add up arcs that meet. */
export interface Counter {
  /** Whether adding a constant to all jumps leaves the count as it is. */
  readonly shifts: boolean;
  /** For each line, fractions whose sum generates the counts of its members. */
  solve(reduction: Reduction, monitor: Monitor): { parts: Fraction[][]; method: Method };
  /** The count for copies of one column. `spend` hears of the work, and throws when that is too much. */
  direct(column: Cylinder, copies: bigint, spend: Spend): bigint;
  /** Graphs for which `solve` need not be right. They must have at most two vertices. */
  isException?(graph: Graph): boolean;
  /** The matrix that `solve` uses, where it uses one. */
  transfer?(reduction: Reduction, monitor: Monitor): Transfer;
  /** Where the count is a combination of binomial moments, their coefficients. */
  readonly momentWeights?: readonly bigint[];
  /** Where the count is a number of trees times a factor for each vertex, that factor. */
  perVertex?(arcs: readonly { readonly weight: bigint }[]): bigint;
}

/** Takes a number of steps, each about one lookup in a map. */
export type Spend = (steps: number) => void;

/** Charges a sweep over one graph, whose counts grow longer from stop to stop. */
export function sweepCharge(
  spend: Spend,
  stepsPerLink: number,
): (states: number, stop: Stop) => void {
  let stops = 0;
  return (states, { links }) =>
    spend(states * (links.length + 1) * (stepsPerLink + ++stops / 2000));
}

/** What a state says about one vertex. An open vertex ends a path, whose other end is at `mate`. */
export type VertexState =
  { readonly kind: "empty" | "full" } | { readonly kind: "start" | "end"; readonly mate: number };

export interface StateDescription {
  /** The frontier in its standard slots, and after it the left boundary where that is remembered. */
  readonly vertices: readonly VertexState[];
  /** For moments, how many of the closed cycles are singled out; for Hamiltonian cycles, how many are closed. */
  readonly cycles: number;
}

/** A transfer matrix, with a row for each state that is reached and a column for each that is left. */
export interface Transfer {
  readonly sweep: Sweep;
  readonly matrix: SparseMatrix;
  /** What a full vertex means, in words. */
  readonly legend: string;
  describe(state: number): StateDescription;
  routes(from: number, to: number, most: number): Route[];
  readonly reading:
    | {
        readonly kind: "trace";
        /** Each state, moved on by one row. */ readonly rotation: readonly number[];
      }
    | {
        readonly kind: "walk";
        readonly start: readonly number[];
        /** For each twist that occurs, a row vector for each binomial moment. */
        readonly ends: ReadonlyMap<number, readonly (readonly number[])[]>;
      };
}
