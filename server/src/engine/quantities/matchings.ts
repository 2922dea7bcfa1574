import { markCounter } from "../methods/trace/by-traces";
import type { MarkRule } from "../methods/trace/rule";

/** A vertex that is still free takes a free later neighbour. */
export const pairUp: MarkRule["step"] = (marks, { self, links }, go, unit) => {
  if (marks & self.bit) return go(marks, unit);
  for (const link of links) if (!(marks & link.bit)) go(marks | link.bit, link.weight, link);
};

export const matchings = markCounter({
  reach: "later",
  startsEmpty: true,
  legend: "is matched to an earlier vertex",
  step(marks, stop, go, unit) {
    pairUp(marks, stop, go, unit);
    if (!(marks & stop.self.bit)) go(marks, unit);
  },
});
