// Sets of vertices that dominate less when any one member is removed.
import type { Definition } from "./definition";
import { DOMINATION, DOMINATION_MARKS, isDominated } from "./dominating-sets";

export const irredundantSets: Definition = {
  elements: "vertices",
  pieces: "multiply",
  marks: DOMINATION_MARKS,
  rule: { ...DOMINATION, shows: isDominated },
};
