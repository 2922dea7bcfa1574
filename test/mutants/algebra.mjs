// Mutants of the proof checks and the arithmetic under them. frame/patches.mjs describes the fields.
export default [
  {
    name: "walks: the readings are a step early",
    file: "server/src/algebra/proof/horner.ts",
    find: "values.slice(1)",
    replace: "values",
    test: "test/algebra/matrix.test.js",
    only: "SIMD kernel walks",
  },
];
