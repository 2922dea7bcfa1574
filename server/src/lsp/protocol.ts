// Our own messages, declared once. The client and the matrix view import this file, so it holds only types and names.
import type {
  CoverPicture,
  EntryPicture,
  GraphPicture,
  MatrixPicture,
  MatrixVariant,
  RootsPicture,
} from "../engine/view/shapes";
import type { QuantityName } from "../language/quantities";
import type { Format } from "../report/formats/names";
import type { Display } from "../report/typeset";

export type * from "../engine/view/shapes";
export type { Display, Format, QuantityName };

/** Finds a spec again after edits: by its name, or by its place if it was only renamed. */
export interface SpecAddress {
  readonly uri: string;
  readonly name: string;
  readonly index: number;
  /** How many specs the document had. */
  readonly count: number;
}

/** The argument of every command. Without a quantity it means the whole spec. */
export interface Target {
  readonly spec: SpecAddress;
  readonly quantity?: QuantityName;
}

/** Commands that the client runs. */
export const COMMANDS = {
  exportMarkdown: "circulant.exportMarkdown",
  exportAs: "circulant.exportAs",
  showMatrix: "circulant.showMatrix",
  showSequence: "circulant.showSequence",
  switchToXml: "circulant.switchToXml",
} as const;

/** Commands that the server runs, so that any editor can offer them. */
export const SERVER_COMMANDS = {
  compute: "circulant.server.compute",
  cancel: "circulant.server.cancel",
} as const;

export interface InitializationOptions {
  /** Whether the client runs COMMANDS, so that hovers may link to them. */
  readonly runsCommands?: boolean;
  /** The section "circulant". */
  readonly settings?: unknown;
}

export interface OutlineEntry {
  readonly spec: SpecAddress;
  /** The lines of the block, from 0. */
  readonly lines: readonly [first: number, last: number];
}

export interface SequenceView {
  readonly heading: string;
  readonly displays: readonly Display[];
  readonly isShortened: boolean;
  readonly method: string;
  readonly valueHeading: string;
  /** Folded; `circulant/value` gives one in full. */
  readonly rows: readonly {
    readonly n: string;
    readonly value: string;
    readonly mean?: string;
    readonly variance?: string;
  }[];
  readonly moreRows: number;
  readonly hasRecurrence: boolean;
}

/** All that the matrix view needs to lay out its page. */
export type Overview =
  | { readonly state: "absent"; readonly message: string; readonly spec?: SpecAddress }
  | (Subject & {
      readonly state: "present";
      readonly description: string;
      readonly meaning: string;
      readonly quantities: readonly QuantityName[];
      readonly jumps: readonly string[];
      readonly hasPaperMatrix: boolean;
      /** The matrix then belongs to one n. */
      readonly isDeterminant: boolean;
      /** The n that can be drawn as a graph. */
      readonly members: { readonly least: number; readonly most: number; readonly usual: number };
      readonly work:
        | { readonly state: "done"; readonly sequence: SequenceView; readonly refusal?: string }
        | {
            readonly state: "running" | "deferred" | "stopped";
            readonly message: string;
            readonly canCancel?: boolean;
          };
    });

/** One quantity of one spec, as it was when `key` was given out. A request about an outdated one gets a problem. */
export interface Subject extends Target {
  readonly quantity: QuantityName;
  readonly key: string;
}

export type Reply<T> = { readonly value: T } | { readonly problem: string };

export interface Plots {
  /** log₁₀ of the size of the value and of the growth formula; null for 0. */
  readonly points: readonly {
    readonly n: number;
    readonly actual: number | null;
    readonly predicted: number | null;
  }[];
  readonly roots: RootsPicture;
}

/** From the matrix view, through the client, to the server. */
export interface ViewRequests {
  "circulant/matrix": {
    params: Subject & { variant: MatrixVariant; n: number };
    result: Reply<MatrixPicture>;
  };
  "circulant/entry": {
    params: Subject & { variant: MatrixVariant; row: number; column: number };
    result: Reply<EntryPicture | undefined>;
  };
  "circulant/graph": { params: Subject & { n: number }; result: Reply<GraphPicture> };
  "circulant/cover": { params: Subject & { n: number }; result: Reply<CoverPicture> };
  "circulant/plots": { params: Subject; result: Reply<Plots> };
  "circulant/value": { params: Subject & { row: number }; result: Reply<string> };
}

/** From the client to the server. */
export interface Requests extends ViewRequests {
  "circulant/outline": { params: { uri: string }; result: OutlineEntry[] };
  "circulant/overview": { params: Target; result: Overview };
  /** Of one spec, or of the whole document. `gaps` explains what is missing from the text. */
  "circulant/export": {
    params: { uri: string; format: Format; target?: Target };
    result: Reply<{ text: string; gaps?: string }>;
  };
  "circulant/statistics": {
    params: object;
    result: { cachedBytes: number; proofsStarted: number; running: number };
  };
}

/** From the server to the client, whenever a document or one of its results has changed. */
export const STATUS = "circulant/status";

export interface Status {
  readonly uri: string;
  readonly version: number;
  /** Numbers of results. */
  readonly done: number;
  readonly running: number;
  readonly deferred: number;
  readonly stopped: number;
}
