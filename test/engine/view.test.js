// What the matrix view is sent must be the truth: its matrices and vectors, read as it says, give the values.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UNWATCHED } from "../../server/src/engine/methods/counter";
import { graphsOf } from "../../server/src/engine/graph/graphs";
import { randomCover } from "../../server/src/engine/view/cover";
import { graphPicture } from "../../server/src/engine/view/lattice";
import { entryPicture, matrixPicture } from "../../server/src/engine/view/matrix-picture";
import { hasPaperMatrix } from "../../server/src/engine/view/paper";
import { QUANTITY_NAMES } from "../../server/src/language/quantities";
import { denseRows } from "../../server/src/report/matrices";
import { adjacency, bruteForce } from "../support/brute-force.js";
import { questionOf, valuesOf } from "../support/compute.js";
import { mod, residueOf } from "../support/exact.js";
import { families, specText } from "../support/families.js";
import { readCount } from "../support/read-picture.js";

const queryOf = (text, more) => {
  const { family, quantity } = questionOf(text);
  return { graphs: graphsOf(family), quantity, variant: "engine", n: 1, ...more };
};
const pictureOf = (text, more) =>
  JSON.parse(JSON.stringify(matrixPicture(queryOf(text, more), UNWATCHED)));

describe.each(QUANTITY_NAMES)("%s", (quantity) => {
  const small = families(quantity, quantity.includes("cycles") ? 2 : 3).filter(
    ({ p, undirected }) => p < 6 && !(undirected && p > 2 && quantity.startsWith("cycles")),
  );

  test("the matrix and its vectors give the engine's values", () => {
    // From these n on, no jumps meet.
    fc.assert(
      fc.property(small, fc.integer({ min: 11, max: 14 }), (family, n) => {
        const text = specText(family, quantity);
        const sent = pictureOf(text, { n });
        expect(readCount(sent, n)).toBe(residueOf(valuesOf(`${text}\nvalues ${n}`)[0]));
      }),
      { numRuns: 20 },
    );
  });
});

test.each(["permanent", "hamiltonian-cycles", "matchings", "independent-sets"])(
  "the steps drawn for an entry of %s weigh what it does",
  (quantity) => {
    fc.assert(
      fc.property(families(quantity, 2), fc.nat(), (family, choice) => {
        const text = specText(family, quantity);
        const { rowOf, columnOf, valueOf, values } = pictureOf(text);
        const k = choice % rowOf.length;
        fc.pre(rowOf.length > 0);
        const { routes, hasMoreRoutes } = entryPicture(
          queryOf(text),
          rowOf[k],
          columnOf[k],
          UNWATCHED,
        );
        fc.pre(!hasMoreRoutes);
        expect(mod(routes.reduce((sum, { weight }) => sum + residueOf(weight), 0n))).toBe(
          residueOf(values[valueOf[k]]),
        );
      }),
      { numRuns: 30 },
    );
  },
);

test("jumps 0, 1, 2 give the appendix's A, β and T(4), and its blocks' polynomials", () => {
  const small = [
    [1, 0, 0, 0],
    [0, 1, 1, 0],
    [0, 1, 0, 0],
    [0, 0, 0, 1],
  ];
  const full = pictureOf("jumps 0, 1, 2", { variant: "paper" });
  const entry = (i, j) => `${i >> 2 === j >> 2 ? small[i % 4][j % 4] : 0}`;
  expect(denseRows(full)).toEqual(
    full.labels.map((_, i) => full.labels.map((_, j) => entry(i, j))),
  );
  expect([full.reading.beta.join(""), full.reading.initial.join("")]).toEqual([
    "1000010001100001",
    "1000021003200001",
  ]);
  expect(pictureOf("jumps 0, 1, 2").blocks.map(({ polynomial }) => polynomial.join())).toEqual([
    "1,-1",
    "1,-1,-1",
    "1,-1",
  ]);
});

test("the paper's A, β and T give the permanent for any constant jumps and weights", () => {
  const constant = families("permanent", 2)
    .filter(({ p, s }) => p === 1 && s === 0)
    .map((family) => specText(family, "permanent"));
  fc.assert(
    fc.property(constant, (text) => {
      fc.pre(hasPaperMatrix(queryOf(text).graphs, "permanent"));
      expect(readCount(pictureOf(text, { variant: "paper" }), 11)).toBe(
        residueOf(valuesOf(`${text}\nvalues 11`)[0]),
      );
    }),
    { numRuns: 30 },
  );
});

const members = fc
  .tuple(families("permanent", 3), fc.integer({ min: 1, max: 8 }))
  .map(([family, n]) => ({ family: { ...family, weights: undefined }, n }))
  .filter(({ family: { p, s }, n }) => p * n + s >= 1);

test("the lattice and its hook are the graph", () => {
  fc.assert(
    fc.property(members, ({ family, n }) => {
      const { arcs, vertices } = graphPicture(queryOf(specText(family, "permanent")).graphs, n);
      const { matrix } = adjacency({ ...family, multigraph: true }, n);
      expect(vertices).toBe(matrix.length);
      for (const { from, to, kind } of arcs) if (kind !== "new") matrix[from][to]--;
      expect(matrix.flat().filter(Boolean)).toEqual([]);
    }),
  );
});

test("jumps 0, 1, 2 have the paper's boundaries, hook and new arcs", () => {
  const { arcs, left, right } = graphPicture(queryOf("jumps 0, 1, 2").graphs, 6);
  const of = (kind) =>
    arcs.filter((arc) => arc.kind === kind).map(({ from, to }) => `${from}→${to}`);
  expect([left, right, of("hook"), of("new")]).toEqual([
    [0, 1],
    [4, 5],
    ["4→0", "5→0", "5→1"],
    ["4→6", "5→6", "6→6"],
  ]);
});

test("a random cover is a cover of the graph, and is missing only where there is none", () => {
  fc.assert(
    fc.property(
      members.filter(({ family: { p, s }, n }) => p * n + s <= 9),
      fc.boolean(),
      fc.infiniteStream(fc.nat(999)),
      ({ family, n }, oneCycle, dice) => {
        const { cycles } = randomCover(
          queryOf(specText(family, "permanent")).graphs,
          n,
          oneCycle,
          () => dice.next().value / 1000,
        );
        const { matrix } = adjacency(family, n);
        expect(cycles === null).toBe(
          bruteForce(family, oneCycle ? "hamiltonian-cycles" : "permanent", n) === "0",
        );
        if (!cycles) return;
        expect(cycles.flat().sort()).toEqual([...matrix.keys()]);
        expect(
          cycles.every((cycle) =>
            cycle.every((from, i) => matrix[from][cycle[(i + 1) % cycle.length]] > 0n),
          ),
        ).toBe(true);
        if (oneCycle) expect(cycles).toHaveLength(1);
      },
    ),
  );
});
