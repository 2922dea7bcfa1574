// Compares a fraction of polynomials with the bounds that are claimed for it.
import { expect } from "vitest";
import { boundsOfFraction } from "../../server/src/algebra/proof/letter-checks";

export function expectWithin(fraction, claimed, ring) {
  const actual = boundsOfFraction(fraction, ring);
  for (const part of ["numerator", "denominator"]) {
    expect(actual[part].norm).toBeLessThanOrEqual(claimed[part].norm);
    actual[part].degrees.forEach((degree, set) => {
      expect(degree).toBeLessThanOrEqual(claimed[part].degrees[set]);
    });
  }
}
