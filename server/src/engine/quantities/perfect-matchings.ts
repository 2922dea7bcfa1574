import { markCounter } from "../methods/trace/by-traces";
import { pairUp } from "./matchings";

export const perfectMatchings = markCounter({
  reach: "later",
  // With no vertex left out, the states fall into classes that do not reach each other.
  startsEmpty: false,
  legend: "is matched to an earlier vertex",
  step: pairUp,
});
