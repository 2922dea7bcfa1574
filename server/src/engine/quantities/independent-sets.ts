// Sets of vertices in which no edge lies. The colour 1 means "in the set".
import type { Definition } from "./definition";

export const independentSets: Definition = {
  elements: "vertices",
  pieces: "multiply",
  marks: ["is not in the set", "is in the set"],
  rule: { colours: 2, allows: (tail, head) => tail + head < 2 },
};
