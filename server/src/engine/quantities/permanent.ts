import { markCounter } from "../methods/trace/by-traces";

/** Each new vertex picks the arc that enters it, as in the paper. */
export const permanent = markCounter({
  reach: "tails",
  startsEmpty: false,
  legend: "already has its outgoing arc",
  step(marks, { links, retiring }, go) {
    for (const link of links) {
      const next = marks | link.bit;
      // A vertex that leaves the frontier with no outgoing arc can never get one.
      if (next !== marks && (next & retiring) === retiring) go(next, link.weight, link);
    }
  },
});
