// What the matrix view draws. All of it is plain JSON.
import type { Progression } from "../../algebra/series/subsequence";
import type { Exact } from "../results/result";

export type { Exact, Progression };

/** What a state says about one vertex. An open vertex ends a path, whose other end is at `mate`. */
export type VertexState =
  { readonly kind: "empty" | "full" } | { readonly kind: "start" | "end"; readonly mate: number };

export interface StateDescription {
  readonly vertices: readonly VertexState[];
  readonly cycles: number;
}

/** "engine" is the matrix that gave the result; "paper" is A = diag(Ā, …, Ā). */
export type MatrixVariant = "engine" | "paper";

export interface MatrixBlock {
  readonly start: number;
  readonly size: number;
  /** The characteristic polynomial from its highest power down, cut short where it is long; missing where it is dear. */
  readonly polynomial?: readonly Exact[];
}

/** With T lines, the member n = firstN + r + k·T is `copies` cylinders of line r's k-th length and twist. */
export interface Closing {
  readonly firstN: number;
  readonly lines: readonly {
    readonly columns: Progression;
    readonly twist: Progression;
    readonly copies: number;
  }[];
}

export type Reading =
  /** trace(R^−twist·A^columns)^copies, where R sends state i to rotation[i]. */
  | { readonly kind: "trace"; readonly closing: Closing; readonly rotation: readonly number[] }
  /** mⱼ = ends[twist][j]·A^columns·start. The count is Σ weights[j]·[ε^j] (Σ mⱼ·ε^j)^copies. */
  | {
      readonly kind: "walk";
      readonly closing: Closing;
      readonly start: readonly number[];
      readonly ends: Readonly<Record<number, readonly (readonly number[])[]>>;
      /** Empty where the graph must be connected: the count is then m₀ for one copy, and 0 for more. */
      readonly weights: readonly number[];
    }
  /** beta·A^(N − 2·reach)·initial. */
  | {
      readonly kind: "paper";
      readonly reach: number;
      readonly beta: readonly Exact[];
      readonly initial: readonly Exact[];
    }
  /** factor·det(A), for the member n. */
  | { readonly kind: "determinant"; readonly n: number; readonly factor: Exact };

/** Sparse: entry k is values[valueOf[k]], in row rowOf[k] (the state reached) and column columnOf[k] (the state left). */
export interface MatrixPicture {
  readonly labels: readonly string[];
  readonly rowOf: readonly number[];
  readonly columnOf: readonly number[];
  readonly valueOf: readonly number[];
  readonly values: readonly Exact[];
  readonly blocks: readonly MatrixBlock[];
  readonly reading: Reading;
  /** The number of rows of the cylinder. */
  readonly rows: number;
  /** What a full vertex means. */
  readonly legend: string;
}

export type Place = readonly [column: number, row: number];

/** One step of the sweep. `before` covers columns 0 … span − 1, and `after` columns 1 … span. */
export interface EntryPicture {
  readonly rows: number;
  readonly span: number;
  readonly undirected: boolean;
  readonly before: StateDescription;
  readonly after: StateDescription;
  /** An arc with no jump marks a vertex that is put in the set. */
  readonly routes: readonly {
    readonly weight: Exact;
    readonly arcs: readonly {
      readonly from: Place;
      readonly to: Place;
      readonly jump: number | null;
    }[];
  }[];
  readonly hasMoreRoutes: boolean;
}

export interface GraphArc {
  readonly from: number;
  readonly to: number;
  readonly jump: number;
  readonly kind: "lattice" | "hook" | "new";
}

export interface GraphPicture {
  readonly n: number;
  readonly vertices: number;
  readonly undirected: boolean;
  /** Of each vertex in the lattice, and after them of those that n + 1 adds. Only "new" arcs touch these. */
  readonly places: readonly Place[];
  readonly arcs: readonly GraphArc[];
  readonly left: readonly number[];
  readonly right: readonly number[];
}

export interface CoverPicture {
  /** Each cycle's vertices in order; null if no cover was found. */
  readonly cycles: readonly (readonly number[])[] | null;
  /** Whether the search shows that there is none. */
  readonly exhausted: boolean;
}

/** Each root is (re + i·im)·10^exponent. */
export interface RootsPicture {
  readonly exponent: number;
  readonly roots: readonly {
    readonly re: number;
    readonly im: number;
    readonly multiplicity: number;
  }[];
  /** How many roots are left out, because their factor is too large to solve quickly. */
  readonly missing: number;
}
