// One member of a family, straight from the manual's definitions.
//
// A family is { p, s, jumps, weights, rings, hubs, open, undirected, multigraph }. A jump is
// [slope, offset, from, to], with the parts 0 by default, and a weight is [top, bottom].

export const indices = (count) => [...Array(count).keys()];

const remainder = (a, m) => ((a % m) + m) % m;

/** Whether two jumps, each { slope, offset }, lead equally far for every n. */
export const alwaysEqual = (a, b, p, s) =>
  [10007, 20011].every((n) => ((a.slope - b.slope) * n + a.offset - b.offset) % (p * n + s) === 0);

/**
 * `edges` has each edge once, parallel ones apart, as { tail, head, weight }. `arcs` is the same
 * but that an undirected edge gives both of its arcs. Weights are `unit` times the true ones.
 */
export function memberOf(family, n) {
  const { p, s, jumps, weights, rings = 1, hubs = 0, open, undirected, multigraph } = family;
  const length = p * n + s;
  const unit = (weights ?? []).reduce((all, [, bottom]) => all * BigInt(bottom), 1n);
  const vertex = (part, i) => (part < rings ? part * length + i : rings * length + part - rings);
  let edges = [];
  let arcs = [];
  jumps.forEach(([slope, offset, from = 0, to = 0], k) => {
    const weight = weights ? (BigInt(weights[k][0]) * unit) / BigInt(weights[k][1]) : 1n;
    const reverse = { slope: -slope, offset: -offset };
    const isOwnReverse = undirected && from === to && alwaysEqual({ slope, offset }, reverse, p, s);
    for (const i of indices(from >= rings && to >= rings ? 1 : length)) {
      const j = i + slope * n + offset;
      if (open && (j < 0 || j >= length)) continue;
      const arc = { tail: vertex(from, i), head: vertex(to, remainder(j, length)), weight };
      arcs.push(arc);
      if (undirected && !isOwnReverse) arcs.push({ tail: arc.head, head: arc.tail, weight });
      if (!isOwnReverse || arc.tail <= arc.head) edges.push(arc);
    }
  });
  if (!multigraph && !weights) {
    arcs = withoutRepeats(arcs, false);
    edges = withoutRepeats(edges, undirected);
  }
  return { size: rings * length + hubs, edges, arcs, unit, undirected };
}

function withoutRepeats(edges, undirected) {
  const keyOf = ({ tail, head }) => (undirected ? [tail, head].sort() : [tail, head]).join();
  return [...new Map(edges.map((edge) => [keyOf(edge), edge])).values()];
}

export function matrixOf({ size, arcs }) {
  const matrix = indices(size).map(() => new Array(size).fill(0n));
  for (const { tail, head, weight } of arcs) matrix[tail][head] += weight;
  return matrix;
}

/** The number of components of the given vertices, under those of the edges that join two of them. */
export function componentCount(vertices, edges) {
  const leaders = new Map(vertices.map((vertex) => [vertex, vertex]));
  const leaderOf = (vertex) =>
    leaders.get(vertex) === vertex ? vertex : leaderOf(leaders.get(vertex));
  for (const { tail, head } of edges) {
    if (leaders.has(tail) && leaders.has(head)) leaders.set(leaderOf(tail), leaderOf(head));
  }
  return vertices.filter((vertex) => leaders.get(vertex) === vertex).length;
}

/** A loop adds 2. */
export function degreesIn(size, edges) {
  const degrees = new Array(size).fill(0);
  for (const { tail, head } of edges) {
    degrees[tail]++;
    degrees[head]++;
  }
  return degrees;
}

/** The items whose bits are set. */
export const chosen = (items, bits) => items.filter((_, i) => (bits >> i) & 1);
