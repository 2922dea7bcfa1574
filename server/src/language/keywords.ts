import { distance } from "fastest-levenshtein";

export interface KeywordHelp {
  readonly example: string;
  readonly help: string;
  /** What completion inserts, in the protocol's snippet syntax. */
  readonly snippet: string;
}

const TABLE = {
  size: {
    example: "size 3n+1",
    help: "The number of vertices N = pn + s, for n from 1. A plain number, as in `size 12`, is one graph. Default: `n`.",
    snippet: "size ${1:2n+1}",
  },
  jumps: {
    example: "jumps 0..3, n, 2n-1, ±5",
    help: "Each jump gives an arc i → i + jump (mod N) from every vertex i. Required.",
    snippet: "jumps ${1:0, 1, 2}",
  },
  weights: {
    example: "weights 2, -1, 3/2, 0.25",
    help: "One exact rational for each jump, in order. Implies `multigraph`. Default: all 1.",
    snippet: "weights ${1:2, -1, 3/2}",
  },
  undirected: {
    example: "undirected",
    help: "Each jump also goes backwards, with the same weight.",
    snippet: "undirected",
  },
  multigraph: {
    example: "multigraph",
    help: "Jumps that meet modulo N at some small n add up. Without this they merge into one arc.",
    snippet: "multigraph",
  },
  count: {
    example: "count permanent, cycles",
    help: "The quantities to find recurrences for. Default: `permanent`.",
    snippet: "count $0",
  },
  values: {
    example: "values 1..20, 10^6",
    help: "The n to tabulate. Default: the first dozen.",
    snippet: "values ${1:1..20}",
  },
  modulo: {
    example: "modulo 10^9+7",
    help: "Reduces the tabulated values, so that `values 10^18` is possible. The recurrence stays exact.",
    snippet: "modulo ${1:1000000007}",
  },
  expect: {
    example: "expect permanent(4..6) = 9, 13, 20\nexpect permanent signature 2, 0, -1",
    help: "A claim to check: some values, or that a recurrence holds from some n on.",
    snippet: "expect $0",
  },
} satisfies Record<string, KeywordHelp>;

export type Keyword = keyof typeof TABLE;

export const KEYWORDS: Readonly<Record<Keyword, KeywordHelp>> = TABLE;

export const KEYWORD_NAMES = Object.keys(TABLE) as Keyword[];

export const BLOCK_HELP: KeywordHelp = {
  example: "circulant tridiagonal {\n  jumps -1, 0, 1\n}",
  help: "Starts a named spec, so that one file can hold several. A name with spaces goes in double quotes.",
  snippet: "circulant ${1:name} {\n\tjumps ${2:0, 1, 2}\n\tcount ${3:permanent}\n}",
};

export const SIGNATURE_HELP: KeywordHelp = {
  example: "expect permanent signature 2, 0, -1",
  help: "Claims a(n) = c₁·a(n−1) + … + cₖ·a(n−k) from some n on, with the coefficients in the order of the OEIS. It need not be minimal.",
  snippet: "signature ${1:2, 0, -1}",
};

export const isKeyword = (word: string): word is Keyword => Object.hasOwn(TABLE, word);

/** The name that a misspelt or shortened word most likely means. */
export function nearest<Name extends string>(
  word: string,
  names: readonly Name[],
): Name | undefined {
  if (word.length > 40) return undefined;
  const gap = (name: string): number =>
    word.length > 2 && name.startsWith(word) ? 1 : distance(word, name);
  return names
    .filter((name) => gap(name) <= Math.max(2, name.length / 4) && gap(name) < word.length)
    .sort((a, b) => gap(a) - gap(b))[0];
}
