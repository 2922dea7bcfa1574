// States in which each vertex is tied to all of its component, itself included, or else is in none.
import { lowestSlot, type Frontier } from "../../automata/frontier";
import type { Vertex } from "../../graph/steps";

export const SAME_COMPONENT = "are connected";

export function startComponent(frontier: Frontier, { slot }: Vertex): true {
  frontier.setTied(slot, 1 << slot);
  return true;
}

export const isInComponent = (frontier: Frontier, { slot }: Vertex): boolean =>
  frontier.tied(slot) !== 0;

export const areConnected = (frontier: Frontier, a: Vertex, b: Vertex): boolean =>
  (frontier.tied(a.slot) & (1 << b.slot)) !== 0;

/** Makes one component of two. Nothing happens if either vertex is in none. */
export function connect(frontier: Frontier, a: Vertex, b: Vertex): true {
  if (!isInComponent(frontier, a) || !isInComponent(frontier, b)) return true;
  const both = frontier.tied(a.slot) | frontier.tied(b.slot);
  for (let rest = both; rest !== 0; rest &= rest - 1) frontier.setTied(lowestSlot(rest), both);
  return true;
}

/** Whether a component is complete once this vertex leaves. */
export const isLastOfComponent = (frontier: Frontier, { slot }: Vertex): boolean =>
  frontier.tied(slot) === 1 << slot;

/** For a count that needs exactly one component. The flag says that it is complete. */
export const ONE_COMPONENT = {
  start: (frontier: Frontier, vertex: Vertex): boolean =>
    frontier.flag === 0 && startComponent(frontier, vertex),
  leave(frontier: Frontier, vertex: Vertex): boolean {
    if (!isLastOfComponent(frontier, vertex)) return true;
    frontier.flag = 1;
    return !frontier.hasTies(vertex.slot);
  },
  accepts: ({ flag }: Frontier): boolean => flag === 1,
  flag: (): string => "the component is complete",
};

/** For a count that needs two components or more. The flag counts the complete ones, up to 2. */
export const SEVERAL_COMPONENTS = {
  leave(frontier: Frontier, vertex: Vertex): true {
    if (isLastOfComponent(frontier, vertex)) frontier.flag = Math.min(2, frontier.flag + 1);
    return true;
  },
  accepts: ({ flag }: Frontier): boolean => flag === 2,
  flag: (flag: number): string =>
    flag === 1 ? "one component is complete" : "two or more components are complete",
};
