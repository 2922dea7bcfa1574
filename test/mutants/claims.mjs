// Each of these tries a claim on fewer n than its proof needs.
const shared = {
  file: "server/src/engine/results/claims/claimed-recurrence.ts",
  test: "test/claims/recurrences.test.js",
  only: "first fails at",
};

export default [
  {
    name: "a power of n adds too little to a claim's order",
    find: "(degree + 1) * (hasTerm",
    replace: "Math.max(1, degree) * (hasTerm",
  },
  {
    name: "a claim's order leaves out the sequence's",
    find: "hasTerm ? order : 1",
    replace: "1",
  },
  {
    name: "all bases of a claim count as one",
    find: "`${hasTerm} ${stride} ${multivariateText(base)}`",
    replace: "`${hasTerm} ${stride}`",
  },
  {
    name: "a claim's constant adds nothing to its order",
    find: "`${hasTerm} ${stride} ${multivariateText(base)}`",
    replace: "multivariateText(base)",
  },
  {
    name: "a claim is tried among the irregular terms",
    find: "leastNReaching(summands, sequence.regularFrom)",
    replace: "leastNReaching(summands, sequence.first)",
    only: "holds from",
  },
  {
    name: "a generating function's own order is left out",
    find: "steady + order + ownOrder",
    replace: "steady + order",
  },
  {
    name: "a generating function is tried without the sequence's order",
    find: "steady + order + ownOrder",
    replace: "steady + ownOrder",
  },
].map((mutant) => ({ ...shared, ...mutant }));
