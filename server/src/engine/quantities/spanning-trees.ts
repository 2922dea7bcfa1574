import { treeCounter } from "../methods/determinant/trees";

/** An undirected tree leads to vertex 0 in exactly one way, so one count serves both kinds of graph. */
export const spanningTrees = treeCounter(() => 1n);
