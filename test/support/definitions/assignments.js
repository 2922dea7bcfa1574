// Orientations and colourings, by trying every one.
import { indices } from "./graph.js";

function orientationCount({ edges }, isWanted) {
  const oriented = (bits) =>
    edges.map(({ tail, head }, i) => ((bits >> i) & 1 ? [tail, head] : [head, tail]));
  return BigInt(indices(2 ** edges.length).filter((bits) => isWanted(oriented(bits))).length);
}

function isBalanced(arcs) {
  const [tails, heads] = [0, 1].map((end) => arcs.map((arc) => arc[end]).sort());
  return tails.join() === heads.join();
}

/** Takes away the arcs out of sources, until none is left or none can go. */
function isAcyclic(arcs) {
  const rest = arcs.filter(([tail]) => arcs.some(([, head]) => head === tail));
  return rest.length === 0 || (rest.length < arcs.length && isAcyclic(rest));
}

export const eulerianOrientationCount = (graph) => orientationCount(graph, isBalanced);

export const acyclicOrientationCount = (graph) => orientationCount(graph, isAcyclic);

export function colouringCount({ size, edges }, colours) {
  const clashes = (given) =>
    edges.some(
      ({ tail, head }) => Math.max(tail, head) === given.length - 1 && given[tail] === given[head],
    );
  function extensions(given) {
    if (clashes(given)) return 0;
    if (given.length === size) return 1;
    return indices(colours).reduce((count, colour) => count + extensions([...given, colour]), 0);
  }
  return BigInt(extensions([]));
}
