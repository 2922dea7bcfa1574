// Each kind of set as a test on one set, and the words that apply to all of them.
import { chosen, componentCount, degreesIn, indices } from "./graph.js";

const others = (items, set) => items.filter((item) => !set.includes(item));

const hasNeighbourIn = ({ edges }, vertex, set) =>
  edges.some(
    ({ tail, head }) =>
      (tail === vertex && set.includes(head)) || (head === vertex && set.includes(tail)),
  );

const dominates = (graph, set, vertex) =>
  set.includes(vertex) || hasNeighbourIn(graph, vertex, set);
const isDominating = (graph, set) =>
  indices(graph.size).every((vertex) => dominates(graph, set, vertex));
const isConnected = ({ edges }, set) => componentCount(set, edges) === 1;
const areDistinct = (items) => new Set(items).size === items.length;
const componentsUnder = ({ size }, edges) => componentCount(indices(size), edges);

function hasPrivateNeighbour(graph, set, member) {
  const rest = others(set, [member]);
  return indices(graph.size).some(
    (vertex) => dominates(graph, [member], vertex) && !dominates(graph, rest, vertex),
  );
}

const VERTEX_SETS = {
  "independent-sets": ({ edges }, set) =>
    !edges.some(({ tail, head }) => set.includes(tail) && set.includes(head)),
  "vertex-covers": ({ edges }, set) =>
    edges.every(({ tail, head }) => set.includes(tail) || set.includes(head)),
  "dominating-sets": isDominating,
  "total-dominating-sets": (graph, set) =>
    indices(graph.size).every((vertex) => hasNeighbourIn(graph, vertex, set)),
  "connected-sets": isConnected,
  "connected-dominating-sets": (graph, set) => isConnected(graph, set) && isDominating(graph, set),
  "irredundant-sets": (graph, set) =>
    set.every((member) => hasPrivateNeighbour(graph, set, member)),
  "vertex-cuts": ({ size, edges }, set) => componentCount(others(indices(size), set), edges) >= 2,
};

const everyDegree =
  (isRight) =>
  ({ size }, set) =>
    degreesIn(size, set).every(isRight);

const EDGE_SETS = {
  matchings: everyDegree((degree) => degree <= 1),
  "edge-covers": everyDegree((degree) => degree >= 1),
  "2-factors": everyDegree((degree) => degree === 2),
  forests: (graph, set) => componentsUnder(graph, set) === graph.size - set.length,
  "connected-spanning-subgraphs": (graph, set) => componentsUnder(graph, set) === 1,
  "edge-cuts": (graph, set) => componentsUnder(graph, others(graph.edges, set)) >= 2,
};

const ARC_SETS = {
  "rook-placements": (_, set) =>
    areDistinct(set.map(({ tail }) => tail)) && areDistinct(set.map(({ head }) => head)),
};

const TESTS = { ...VERTEX_SETS, ...EDGE_SETS, ...ARC_SETS };

export const SET_NAMES = Object.keys(TESTS);

export function elementsOf(graph, base) {
  if (base in VERTEX_SETS) return indices(graph.size);
  return base in EDGE_SETS ? graph.edges : graph.arcs;
}

/** All sets of a kind, each as a list of its elements. */
export function setsOf(graph, { base, inclusion, best }) {
  const elements = elementsOf(graph, base);
  const passes = indices(2 ** elements.length).map((bits) =>
    TESTS[base](graph, chosen(elements, bits)),
  );
  const isExtreme = (bits) =>
    indices(elements.length).every((i) => {
      const isMember = ((bits >> i) & 1) === 1;
      return isMember !== (inclusion === "minimal") || !passes[bits ^ (1 << i)];
    });
  const sets = indices(passes.length)
    .filter((bits) => passes[bits] && (!inclusion || isExtreme(bits)))
    .map((bits) => chosen(elements, bits));
  if (!best) return sets;
  const sizes = new Set(sets.map(({ length }) => length));
  const bestSize = best === "minimum" ? Math.min(...sizes) : Math.max(...sizes);
  return sets.filter(({ length }) => length === bestSize);
}
