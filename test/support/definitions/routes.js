// Paths, cycles and circuits, found by walking along the edges. Each is a list of its edges.
import { chosen, componentCount, degreesIn, indices } from "./graph.js";

/** The ways on from a vertex, as [edge, other end]. An undirected loop can be taken both ways. */
function exits({ edges, undirected }, vertex) {
  return edges.flatMap((edge) => [
    ...(edge.tail === vertex ? [[edge, edge.head]] : []),
    ...(undirected && edge.head === vertex ? [[edge, edge.tail]] : []),
  ]);
}

/** Calls `visit` with the vertices and edges of every path that starts with these. */
function extend(graph, vertices, edges, visit) {
  visit(vertices, edges);
  for (const [edge, next] of exits(graph, vertices.at(-1))) {
    if (!vertices.includes(next)) extend(graph, [...vertices, next], [...edges, edge], visit);
  }
}

export function paths(graph) {
  const found = [];
  for (const start of indices(graph.size)) {
    extend(graph, [start], [], (vertices, edges) => {
      const isReverse = graph.undirected && vertices.at(-1) < start;
      if (edges.length > 0 && !isReverse) found.push(edges);
    });
  }
  return found;
}

/** Each is found from its least vertex, and without directions, towards the lesser of its neighbours. */
export function simpleCycles(graph) {
  const found = [];
  for (const start of indices(graph.size)) {
    extend(graph, [start], [], (vertices, edges) => {
      if (Math.min(...vertices) < start) return;
      if (graph.undirected && (vertices.length < 3 || vertices[1] > vertices.at(-1))) return;
      for (const [edge, next] of exits(graph, vertices.at(-1))) {
        if (next === start) found.push([...edges, edge]);
      }
    });
  }
  return found;
}

export function chordlessCycles({ size, edges }) {
  return indices(2 ** size).flatMap((bits) => {
    const set = chosen(indices(size), bits);
    const induced = edges.filter(({ tail, head }) => set.includes(tail) && set.includes(head));
    const degrees = degreesIn(size, induced);
    const isCycle =
      set.every((vertex) => degrees[vertex] === 2) && componentCount(set, induced) === 1;
    return set.length >= 4 && isCycle ? [induced] : [];
  });
}

/** Those that start along the first edge, which fixes their rotation and their direction. */
export function eulerianCircuitCount(graph) {
  const [first] = graph.edges;
  if (!first) return 0n;
  const used = new Set([first]);
  const waysOn = indices(graph.size).map((vertex) => exits(graph, vertex));
  function from(vertex) {
    if (used.size === graph.edges.length) return Number(vertex === first.tail);
    let count = 0;
    for (const [edge, next] of waysOn[vertex]) {
      if (used.has(edge)) continue;
      used.add(edge);
      count += from(next);
      used.delete(edge);
    }
    return count;
  }
  return BigInt(from(first.head));
}
