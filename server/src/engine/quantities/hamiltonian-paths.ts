// Paths through all vertices.
import type { Definition } from "./definition";
import { pathMachine } from "./paths";
import { arcsAt, leavePath, ONE_PATH_LEGEND } from "./states/path-ends";

export const hamiltonianPaths: Definition = {
  ...ONE_PATH_LEGEND,
  pieces: "none",
  addsParallels: true,
  machine: (room) => ({
    ...pathMachine(room),
    leave: (frontier, vertex) =>
      arcsAt(frontier, vertex) !== 0 && leavePath(frontier, vertex, room.undirected),
  }),
};
