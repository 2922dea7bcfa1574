// Each quantity from its definition. Nothing here or in definitions/ is shared with the engine.
import {
  acyclicOrientationCount,
  colouringCount,
  eulerianOrientationCount,
} from "./definitions/assignments.js";
import { matrixOf, memberOf } from "./definitions/graph.js";
import * as matrices from "./definitions/adjacency.js";
import {
  chordlessCycles,
  eulerianCircuitCount,
  paths,
  simpleCycles,
} from "./definitions/routes.js";
import { SET_NAMES, setsOf } from "./definitions/sets.js";

export { alwaysEqual } from "./definitions/graph.js";
export { determinant } from "./definitions/adjacency.js";

const WORDS = /^(size-of-)?(?:(minimum|maximum)-)?(?:(minimal|maximal)-)?(.*?)(-by-size)?$/;
// With more arcs, trying every trail takes too long.
const MOST_ARCS_TO_WALK = 14;

/** The entries are `unit` times the true ones. definitions/graph.js says what a family is. */
export function adjacency(family, n) {
  const graph = memberOf(family, n);
  return { matrix: matrixOf(graph), unit: graph.unit };
}

/** The value as the command line writes it. A polynomial in x is taken at the integer `x`. */
export function bruteForce(family, quantity, n, x = 1) {
  const [top, bottom] = fractionOf(memberOf(family, n), quantity, BigInt(x));
  const common = gcd(top, bottom);
  return common === bottom ? `${top / common}` : `${top / common}/${bottom / common}`;
}

function gcd(a, b) {
  if (b !== 0n) return gcd(b, a % b);
  return a < 0n ? -a : a;
}

function fractionOf(graph, quantity, x) {
  const { size, unit } = graph;
  if (quantity in BY_MATRIX)
    return [BY_MATRIX[quantity](matrixOf(graph), graph, x), unit ** BigInt(size)];
  if (quantity in ROUTES) return totalWeight(graph, ROUTES[quantity](graph), 1n);
  if (quantity in COUNTS) return [COUNTS[quantity](graph, x), 1n];
  if (/^\d+-colourings$/.test(quantity)) return [colouringCount(graph, parseInt(quantity)), 1n];
  const [, isSize, best, inclusion, base, isBySize] = WORDS.exec(quantity);
  if (!SET_NAMES.includes(base)) throw new Error(`${quantity} has no brute force`);
  const sets = setsOf(graph, { base, inclusion, best });
  return isSize ? [BigInt(sets[0]?.length ?? 0), 1n] : totalWeight(graph, sets, isBySize ? x : 1n);
}

/** Each element has the factor x, and an edge its weight too. */
function totalWeight({ size, arcs, unit }, sets, x) {
  const most = BigInt(Math.max(size, arcs.length));
  const weightOf = (set) =>
    set.reduce(
      (product, element) => product * x * (element.weight ?? unit),
      unit ** (most - BigInt(set.length)),
    );
  return [sets.reduce((sum, set) => sum + weightOf(set), 0n), unit ** most];
}

const overCovers = (factor) => (matrix, _, x) =>
  matrices
    .permutations(matrix)
    .reduce((sum, weight, cycles) => sum + weight * factor(BigInt(cycles), x), 0n);

function hamiltonianCycles(matrix, { size, undirected }) {
  if (undirected && size < 3) return 0n;
  return matrices.permutations(matrix)[1] / (undirected ? 2n : 1n);
}

/** Each has a factor `unit` for each vertex. */
const BY_MATRIX = {
  permanent: matrices.permanent,
  "permanent-by-cycles": overCovers((cycles, x) => x ** cycles),
  cycles: overCovers((cycles) => cycles),
  "cycles^2": overCovers((cycles) => cycles ** 2n),
  "cycles^3": overCovers((cycles) => cycles ** 3n),
  "cycles^4": overCovers((cycles) => cycles ** 4n),
  "hamiltonian-cycles": hamiltonianCycles,
  determinant: matrices.determinant,
  "spanning-trees": (matrix, { unit }) => unit * matrices.trees(matrix),
  "perfect-matchings": (matrix, { unit }) => matrices.matchings(matrix, unit, 0n),
  matchings: (matrix, { unit }) => matrices.matchings(matrix, unit, unit),
  "independent-sets": matrices.independentSets,
};

const ROUTES = {
  paths,
  "hamiltonian-paths": (graph) => paths(graph).filter(({ length }) => length === graph.size - 1),
  "simple-cycles": simpleCycles,
  "chordless-cycles": chordlessCycles,
};

const COUNTS = {
  "eulerian-circuits": (graph) =>
    graph.undirected || graph.edges.length <= MOST_ARCS_TO_WALK
      ? eulerianCircuitCount(graph)
      : matrices.directedEulerianCircuits(matrixOf(graph)),
  "eulerian-orientations": eulerianOrientationCount,
  "acyclic-orientations": acyclicOrientationCount,
  colourings: (graph, x) => colouringCount(graph, Number(x)),
};
