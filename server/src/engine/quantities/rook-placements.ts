// Sets of arcs with distinct tails and distinct heads.
import type { Definition } from "./definition";
import { MATCHING } from "./matchings";

export const rookPlacements: Definition = {
  elements: "edges",
  on: "double",
  pieces: "multiply",
  marks: ["has no rook yet", "has a rook"],
  rule: MATCHING,
};
