// The roots nearest to zero. Counting closes in on their size, so that the thousands of others are never solved for.
import { gcd, range } from "../integers";
import type { Polynomial } from "../polynomial";
import { angleOf, bigField, fromPolar, sizeOf, type Big, type BigField } from "./big-complex";
import { valueAndSlope } from "./field";
import { countRoots } from "./root-count";
import { polished, radix, rootFreeRadius, rootsWithin, significantPart } from "./roots";

/** In log₂. Roots whose sizes are closer than this are compared at full precision. */
export const NEAR_TIE = 1e-4;

/** Some roots of a polynomial, which can be had at any precision. */
export interface RootSet {
  /** log₂ of the least of their sizes, to a tenth of NEAR_TIE. */
  readonly size: number;
  at(field: BigField): Big[];
}

/** With those that nearly tie with them; undefined if log₂ of their size is above `ceiling`. */
export function smallestRoots(polynomial: Polynomial, ceiling: number): RootSet | undefined {
  // A polynomial in x^k is solved for x^k.
  const k = Number(
    polynomial.reduce(
      (common, c, j) => (c === 0n || common === 1n ? common : gcd(common, BigInt(j))),
      0n,
    ),
  );
  const inner = k === 1 ? polynomial : polynomial.filter((_, j) => j % k === 0);
  const tie = k * NEAR_TIE;
  const most = k * ceiling + tie;
  let bits = 128;
  let low = rootFreeRadius(inner);
  let high = low;
  let starts: Big[] | undefined;
  const count = (radius: number): number | undefined => {
    const found = countRoots(inner, radius, bits);
    bits = found.bits;
    return found.count;
  };
  do {
    if (high >= most) return undefined;
    [low, high] = [high, Math.min(most, high + 0.25)];
  } while (count(high) === 0);
  [low, high] = narrowed(low, high, tie / 10, (radius) => count(radius) === 0);
  return {
    size: high / k,
    at(field) {
      starts ??=
        count(high + tie) === 1
          ? [loneRoot(bigField(bits), inner, low - tie, high + tie)]
          : rootsWithin(inner, high + 2 * tie).filter((root) => sizeOf(root) < high + tie);
      // Counting has shown how many bits the polynomial's terms lose to each other.
      const roots = starts.map((start) => polished(bigField(field.bits + bits), inner, start));
      return k === 1
        ? roots
        : roots.flatMap((root) =>
            range(k).map((turn) => radix(field, root, k, (angleOf(root) + 2 * Math.PI * turn) / k)),
          );
    },
  };
}

/** Halves an interval, keeping `isLow` true at its lower end and false at its upper one. */
function narrowed(
  low: number,
  high: number,
  width: number,
  isLow: (middle: number) => boolean,
): [number, number] {
  for (let steps = Math.log2((high - low) / width); steps > 0; steps--) {
    const middle = (low + high) / 2;
    if (isLow(middle)) low = middle;
    else high = middle;
  }
  return [low, high];
}

/** A root that is alone in a disc round 0 is real, and the polynomial changes its sign there. */
function loneRoot(field: BigField, polynomial: Polynomial, low: number, high: number): Big {
  const coefficients = significantPart(polynomial, high, field.bits).map(field.integer);
  const isPositive = (x: Big): boolean => valueAndSlope(field, coefficients, x)[0].re > 0n;
  const sign = field.integer(isPositive(fromPolar(high, 0)) ? -1n : 1n);
  const at = (size: number): Big => field.multiply(sign, fromPolar(size, 0));
  return at(narrowed(low, high, 1e-12, (size) => isPositive(at(size)))[0]);
}
