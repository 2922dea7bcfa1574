// Sets of edges with no cycle.
import type { Definition } from "./definition";
import { areConnected, connect, SAME_COMPONENT, startComponent } from "./states/partition";

export const forests: Definition = {
  elements: "edges",
  pieces: "multiply",
  tie: SAME_COMPONENT,
  machine: () => ({
    ties: 1,
    edgeChoices: 2,
    enter: startComponent,
    edge: (frontier, tail, head, isTaken) =>
      !isTaken || (!areConnected(frontier, tail, head) && connect(frontier, tail, head)),
  }),
};
