// Every quantity and word on random circulants, bands, rings and hubs, against its definition.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { QUANTITY_NAMES } from "../../server/src/language/quantities";
import { expectAgreement, membersUpTo, withValues } from "../support/agreement";
import { compute, directValuesOf } from "../support/compute";
import { memberOf } from "../support/definitions/graph.js";
import { SET_NAMES } from "../support/definitions/sets.js";
import { periodicFamilies } from "../support/families";

const RUNS = Number(process.env.RUNS ?? 100);
const WORDS = ["minimal", "maximal", "minimum", "maximum", "size-of-minimum", "size-of-maximum"];

const PLAIN = [
  ...QUANTITY_NAMES.filter((name) => name !== "colourings"),
  ...[1, 2, 3, 5].map((colours) => `${colours}-colourings`),
];
const WITH_WORDS = [
  ...SET_NAMES.flatMap((name) => WORDS.map((word) => `${word}-${name}`)),
  "minimum-maximal-independent-sets",
  "size-of-maximum-minimal-dominating-sets",
  "maximum-minimal-edge-cuts",
];

function smallMembers(family, quantity) {
  const members = membersUpTo(family, quantity === "5-colourings" ? 6 : 8, 11);
  const triesArcs = quantity.endsWith("rook-placements");
  return members.filter((n) => !triesArcs || memberOf(family, n).arcs.length <= 11);
}

function agreesOn(quantity, numRuns) {
  const usable = periodicFamilies(quantity, 2).filter(
    (family) => smallMembers(family, quantity).length > 0,
  );
  const property = fc.property(usable, fc.integer({ min: 9, max: 12 }), (family, n) => {
    const { noRecurrence } = expectAgreement(family, quantity, smallMembers(family, quantity));
    if (noRecurrence) return;
    // The short members are counted directly, so a long one must try the recurrence.
    const long = withValues(family, quantity, [n]);
    expect(compute(long).values).toEqual(directValuesOf(long));
  });
  fc.assert(property, { numRuns });
}

describe("values agree with the brute force from the first n, and the recurrence is canonical", () => {
  test.each(PLAIN)("%s", (quantity) => agreesOn(quantity, RUNS / 4));
  test.each(WITH_WORDS)("%s", (quantity) => agreesOn(quantity, RUNS / 20));
});
