import { factorial, sum } from "../../algebra/integers";
import { treeCounter } from "../methods/determinant/trees";

/** The BEST theorem: trees, times (degree − 1)! for each vertex. Here a weight is a number of parallel arcs. */
export const eulerianCircuits = treeCounter((arcs) =>
  factorial(Number(sum(arcs.map(({ weight }) => weight))) - 1),
);
