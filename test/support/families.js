import fc from "fast-check";
import { QUANTITIES } from "../../server/src/language/quantities";
import { alwaysEqual } from "./brute-force";

const linear = (slope, offset) => `${slope}n${offset < 0 ? "" : "+"}${offset}`;

/** The spec of a family in the form that brute-force.js takes. */
export function specText({ p, s, jumps, weights, undirected, multigraph }, quantity) {
  return [
    `size ${linear(p, s)}`,
    `jumps ${jumps.map(([slope, offset]) => linear(slope, offset)).join(", ")}`,
    weights && `weights ${weights.map(([top, bottom]) => `${top}/${bottom}`).join(", ")}`,
    undirected && "undirected",
    multigraph && "multigraph",
    `count ${quantity}`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** Families that the quantity applies to, whose jumps' heights stay within ±reach. */
export function families(quantity, reach) {
  const { needs, weighted } = QUANTITIES[quantity];
  const weight = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.constantFrom(1, 1, 1, 2, 3));
  return fc
    .record({
      p: fc.constantFrom(1, 1, 2, 2, 3, 4, 6),
      s: fc.constantFrom(0, 0, 0, 1, 2, 3, -1, -2, -4),
    })
    .chain(({ p, s }) => {
      const span = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
      const near = span(-p, p)
        .flatMap((slope) => span(-8, 8).map((offset) => [slope, offset]))
        .filter(([slope, offset]) => Math.abs(p * offset - s * slope) <= reach);
      return fc
        .record({
          jumps: fc.array(fc.constantFrom(...near), { minLength: 1, maxLength: 5, size: "max" }),
          weights: weighted
            ? fc.option(fc.array(weight, { minLength: 5, maxLength: 5 }), {
                nil: undefined,
                freq: 2,
              })
            : fc.constant(undefined),
          undirected: needs ? fc.constant(needs === "undirected") : fc.boolean(),
          multigraph: fc.boolean(),
        })
        .map(({ jumps, weights, undirected, multigraph }) => {
          const same = (a, b, sign) =>
            alwaysEqual(
              { slope: a[0], offset: a[1] },
              { slope: sign * b[0], offset: sign * b[1] },
              p,
              s,
            );
          const distinct = jumps.filter(
            (a, i) =>
              !jumps.slice(0, i).some((b) => same(a, b, 1) || (undirected && same(a, b, -1))),
          );
          return {
            p,
            s,
            jumps: distinct,
            weights: weights?.slice(0, distinct.length),
            undirected,
            multigraph,
          };
        });
    });
}
