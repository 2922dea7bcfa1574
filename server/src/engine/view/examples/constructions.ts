// Examples of the things that are counted by determinants or by deletion and contraction, and so have no runs.
import { range } from "../../../algebra/integers";
import { breadthFirst, placesIn } from "../../graph/turns";
import type { GraphArc } from "../shapes";
import { anyOf, shuffled, type Random } from "./chance";
import type { Searched } from "./cover-search";
import { reversedArc, type Ground } from "./sampling";

const MOST_COLOURING_STEPS = 200_000;

const hasLoop = ({ arcs }: Ground): boolean => arcs.some(({ from, to }) => from === to);

/** Grows from vertex 0, to which all of its arcs lead. */
export function spanningTree(ground: Ground, random: Random): Searched<GraphArc[]> {
  const { vertices, undirected } = ground;
  const arcs = undirected ? [...ground.arcs, ...ground.arcs.map(reversedArc)] : ground.arcs;
  const reached = new Set([0]);
  const tree: GraphArc[] = [];
  while (reached.size < vertices) {
    const joining = arcs.filter(({ from, to }) => reached.has(to) && !reached.has(from));
    if (joining.length === 0) return "none";
    const arc = anyOf(joining, random);
    tree.push(arc);
    reached.add(arc.from);
  }
  return tree;
}

/** Hierholzer's method: walks until it is stuck, and splices in a detour wherever an arc is left. */
export function eulerianCircuit(
  { arcs, undirected }: Ground,
  random: Random,
): Searched<GraphArc[]> {
  if (arcs.length === 0) return "none";
  const unused = new Set(shuffled(arcs, random));
  const walk: GraphArc[] = [];
  const backwards: GraphArc[] = [];
  do {
    const at = walk.at(-1)?.to ?? arcs[0].from;
    const next = [...unused].find(({ from, to }) => from === at || (undirected && to === at));
    if (next) {
      unused.delete(next);
      walk.push(next.from === at ? next : reversedArc(next));
    } else if (walk.length > 0) backwards.push(...walk.splice(-1));
    else break;
  } while (backwards.length < arcs.length);
  const circuit = backwards.reverse();
  const isClosed = circuit.every(({ to }, i) => to === circuit[(i + 1) % circuit.length].from);
  return isClosed && unused.size === 0 ? circuit : "none";
}

/** Every edge leads forwards in a random order of the vertices. */
export function acyclicOrientation(ground: Ground, random: Random): Searched<GraphArc[]> {
  if (hasLoop(ground)) return "none";
  const places = placesIn(shuffled(range(ground.vertices), random));
  return ground.arcs.map((arc) => (places[arc.from] < places[arc.to] ? arc : reversedArc(arc)));
}

/** Each vertex's colour, by backtracking. */
export function properColouring(
  ground: Ground,
  colours: number,
  random: Random,
): Searched<number[]> {
  if (hasLoop(ground)) return "none";
  const { vertices, arcs } = ground;
  const edges = arcs.map(({ from, to }) => ({ tail: from, head: to }));
  const neighbours = range(vertices).map((): number[] => []);
  for (const { tail, head } of edges) {
    neighbours[tail].push(head);
    neighbours[head].push(tail);
  }
  const order = breadthFirst(vertices, edges);
  const given = range(vertices).fill(-1);
  let steps = MOST_COLOURING_STEPS / colours;
  const colourFrom = (turn: number): boolean => {
    if (turn === vertices) return true;
    if (--steps < -vertices) return false;
    const vertex = order[turn];
    const barred = new Set(neighbours[vertex].map((other) => given[other]));
    const free = range(colours).filter((colour) => !barred.has(colour));
    for (const colour of shuffled(free, random)) {
      given[vertex] = colour;
      if (colourFrom(turn + 1)) return true;
    }
    given[vertex] = -1;
    return false;
  };
  if (colourFrom(0)) return given;
  return steps < -vertices ? "not-found" : "none";
}

/** For the chromatic polynomial: with the fewest colours, from 3 up, with which the search succeeds. */
export function anyColouring(ground: Ground, random: Random): Searched<number[]> {
  if (hasLoop(ground)) return "none";
  for (let colours = 3; ; colours++) {
    const found = properColouring(ground, colours, random);
    if (typeof found !== "string") return found;
  }
}
