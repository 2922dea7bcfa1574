// Random periodic graphs as specs, their matrices from the definition, and counts on a matrix.
import fc from "fast-check";

const RINGS = ["a", "b", "c"];
const HUBS = ["g", "h"];

/** `weights` is an arbitrary, or undefined for none. */
export function periodicGraphs({ weights, directedOnly = false, balanced = false }) {
  const shape = fc.record({
    rings: fc.integer({ min: 1, max: 3 }),
    hubs: fc.constantFrom(0, 0, 0, 1, 2),
    open: fc.constantFrom(false, false, true),
    undirected: directedOnly ? fc.constant(false) : fc.boolean(),
    multigraph: weights ? fc.constant(true) : fc.boolean(),
    size: fc.constantFrom([1, 0], [1, 0], [1, 0], [2, 0], [2, 1], [3, 0], [1, 2]),
  });
  return shape.chain((graph) => {
    const part = fc.nat(graph.rings + graph.hubs - 1);
    const reach = graph.rings === 1 && graph.size[0] === 1 ? 3 : 1;
    const jump = fc.record({
      from: part,
      to: part,
      slope: graph.open ? fc.constant(0) : fc.nat(graph.size[0] - 1),
      offset: fc.integer({ min: -reach, max: reach }),
      weight: weights ?? fc.constant(1n),
    });
    return fc.array(jump, { minLength: 2, maxLength: 7, size: "max" }).map((drawn) => {
      const jumps = balanced ? drawn.slice(0, 4).flatMap((one) => [one, reversed(one)]) : drawn;
      return { ...graph, isWeighted: !!weights, jumps: distinct(graph, jumps) };
    });
  });
}

const reversed = (jump) => ({
  ...jump,
  from: jump.to,
  to: jump.from,
  slope: -jump.slope,
  offset: -jump.offset,
});

const isAtHub = ({ rings }, { from, to }) => from >= rings || to >= rings;

/** The same for jumps that are equal for every n. */
function keyOf(graph, jump) {
  const [p, s] = graph.size;
  const laps = Math.floor(jump.slope / p);
  const length = isAtHub(graph, jump) ? [] : [jump.slope - laps * p, jump.offset - laps * s];
  return [jump.from, jump.to, ...length].join();
}

function distinct(graph, jumps) {
  const seen = new Set();
  return jumps.filter((jump) => {
    if (seen.has(keyOf(graph, jump))) return false;
    seen.add(keyOf(graph, jump));
    if (graph.undirected) seen.add(keyOf(graph, reversed(jump)));
    return true;
  });
}

/** With `vertices`, the one graph that has so many in each ring. Its jumps must then be constant. */
export function specOf(graph, vertices) {
  const { rings, hubs, size, jumps } = graph;
  const name = (part) => (part < rings ? RINGS[part] : HUBS[part - rings]);
  const length = ({ slope, offset }) => (slope === 0 ? offset : `${slope}n + (${offset})`);
  const jumpLine = (jump) =>
    `jumps ${name(jump.from)} -> ${name(jump.to)}` +
    (isAtHub(graph, jump) ? "" : `: ${length(jump)}`);
  const lines = [
    `size ${vertices ?? `${size[0]}n + ${size[1]}`}`,
    `rings ${RINGS.slice(0, rings).join(", ")}`,
    hubs > 0 && `hubs ${HUBS.slice(0, hubs).join(", ")}`,
    ...jumps.map(jumpLine),
    graph.isWeighted && `weights ${jumps.map(({ weight }) => weight).join(", ")}`,
    ...["open", "undirected", "multigraph"].filter((flag) => graph[flag]),
  ];
  return lines.filter(Boolean).join("\n");
}

/** The adjacency matrix of the n-th member, with vertex 0 of the first ring first. */
export function matrixOf(graph, n) {
  const { rings, hubs, size, open } = graph;
  const length = size[0] * n + size[1];
  const total = rings * length + hubs;
  const matrix = Array.from({ length: total }, () => new Array(total).fill(0n));
  const vertex = (part, i) => (part < rings ? part * length + i : rings * length + part - rings);
  const arcs = graph.jumps.flatMap((jump) => {
    const isOwnReverse = keyOf(graph, jump) === keyOf(graph, reversed(jump));
    return graph.undirected && !isOwnReverse ? [jump, reversed(jump)] : [jump];
  });
  for (const arc of arcs) {
    const count = arc.from >= rings && arc.to >= rings ? 1 : length;
    for (let i = 0; i < count; i++) {
      const j = isAtHub(graph, arc) ? i : i + arc.slope * n + arc.offset;
      if (open && (j < 0 || j >= length)) continue;
      const cells = matrix[vertex(arc.from, i)];
      const head = vertex(arc.to, ((j % length) + length) % length);
      cells[head] = graph.multigraph ? cells[head] + arc.weight : 1n;
    }
  }
  return matrix;
}

export const circulantOf = (row) =>
  row.map((_, i) => row.map((__, j) => BigInt(row[(j - i + row.length) % row.length])));

const total = (values) => values.reduce((a, b) => a + b, 0n);

export function determinantOf(matrix) {
  let rest = matrix;
  let previous = 1n;
  let sign = 1n;
  while (rest.length > 0) {
    const at = rest.findIndex(([first]) => first !== 0n);
    if (at < 0) return 0n;
    const [pivot, ...pivots] = rest[at];
    const divisor = previous;
    rest = rest
      .toSpliced(at, 1)
      .map(([first, ...cells]) => cells.map((c, j) => (c * pivot - first * pivots[j]) / divisor));
    sign *= at % 2 === 0 ? 1n : -1n;
    previous = pivot;
  }
  return sign * previous;
}

/** Those that lead to the first vertex. */
export function treesOf(matrix) {
  const laplacian = matrix.map((cells, i) =>
    cells.map((cell, j) => (i === j ? total(cells) : 0n) - cell),
  );
  return determinantOf(laplacian.slice(1).map((cells) => cells.slice(1)));
}

const factorialOf = (n) => (n <= 1n ? 1n : n * factorialOf(n - 1n));

/** By the BEST theorem. */
export function circuitsOf(matrix) {
  const entering = (v) => total(matrix.map((cells) => cells[v]));
  if (matrix.some((cells, v) => total(cells) !== entering(v))) return 0n;
  const kept = [...matrix.keys()].filter((v) => entering(v) > 0n);
  if (kept.length === 0) return 0n;
  const trees = treesOf(kept.map((i) => kept.map((j) => matrix[i][j])));
  return kept.reduce((count, v) => count * factorialOf(entering(v) - 1n), trees);
}

/** The closed trails through all arcs that start with one fixed arc, found one by one. */
export function trailsOf(matrix) {
  const left = matrix.map((cells) => [...cells]);
  const start = left.findIndex((cells) => total(cells) > 0n);
  if (start < 0) return 0n;
  const after = (tail, head, arcs) => {
    if (arcs === 1n) return head === start ? 1n : 0n;
    left[tail][head]--;
    const ways = left[head].map((count, next) => count && count * after(head, next, arcs - 1n));
    left[tail][head]++;
    return total(ways);
  };
  const second = left[start].findIndex((count) => count > 0n);
  return after(start, second, total(matrix.map(total)));
}

/** For each number of cycles, the weight of the permutations that have so many. */
export function coversByCycles(matrix) {
  const counts = new Array(matrix.length + 1).fill(0n);
  const isTaken = matrix.map(() => false);
  const open = (cycles, weight) => {
    const start = isTaken.indexOf(false);
    if (start < 0) counts[cycles] += weight;
    else extend(start, start, cycles, weight);
  };
  const extend = (start, end, cycles, weight) => {
    isTaken[end] = true;
    matrix[end].forEach((cell, next) => {
      if (cell === 0n) return;
      if (next === start) open(cycles + 1, weight * cell);
      else if (!isTaken[next]) extend(start, next, cycles, weight * cell);
    });
    isTaken[end] = false;
  };
  open(0, 1n);
  return counts;
}

/** By expanding along the rows, with the sets of columns that are used up. */
export function permanentOf(matrix) {
  let ways = new Map([[0, 1n]]);
  for (const cells of matrix) {
    const next = new Map();
    for (const [used, weight] of ways) {
      cells.forEach((cell, j) => {
        const now = used | (1 << j);
        if (cell !== 0n && now !== used) next.set(now, (next.get(now) ?? 0n) + weight * cell);
      });
    }
    ways = next;
  }
  return total([...ways.values()]);
}
