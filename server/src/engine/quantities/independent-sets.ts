import { markCounter } from "../methods/trace/by-traces";

export const independentSets = markCounter({
  reach: "later",
  startsEmpty: true,
  legend: "has an earlier neighbour in the set",
  step(marks, { self, links }, go) {
    go(marks, 1n);
    const isFree = !(marks & self.bit) && self.weight === 0n;
    if (isFree)
      go(
        links.reduce((barred, { bit }) => barred | bit, marks),
        1n,
        self,
      );
  },
});
