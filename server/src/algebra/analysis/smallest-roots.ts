// The roots nearest to zero. Counting closes in on their size, so that the thousands of others are never solved for.
import { range } from "../integers";
import { everyNth, strideOf, type Polynomial } from "../polynomial";
import { angleOf, bigField, fromPolar, sizeOf, type Big, type BigField } from "./big-complex";
import { valueAndSlope } from "./field";
import { countRoots } from "./root-count";
import { kthRoot, polished, rootFreeRadius, rootsWithin, significantPart } from "./roots";

/** In log₂. Roots whose sizes are closer than this are compared at full precision. */
export const NEAR_TIE = 1e-4;
// In log₂: how fast a disc grows until it holds a root.
const WIDENING = 0.25;

/** Some roots of a polynomial, which can be had at any precision. */
export interface RootSet {
  /** log₂ of the least of their sizes, to a tenth of NEAR_TIE. */
  readonly size: number;
  /** They are the roots of a polynomial in x^stride, so they come in groups of exactly one size. */
  readonly stride: number;
  at(field: BigField): Big[];
}

/**
 * With those that nearly tie with them; undefined if log₂ of their size is above `ceiling`.
 * Needs a square-free polynomial with constant term 1 and a degree of 1 or more.
 */
export function smallestRoots(polynomial: Polynomial, ceiling: number): RootSet | undefined {
  // A polynomial in x^stride is solved for x^stride.
  const stride = strideOf(polynomial);
  const inner = stride === 1 ? polynomial : everyNth(polynomial, stride);
  const tie = stride * NEAR_TIE;
  const most = stride * ceiling + tie;
  // Counting shows how many bits the polynomial's terms lose to each other.
  let lostBits = 128;
  const count = (radius: number): number | undefined => {
    const found = countRoots(inner, radius, lostBits);
    lostBits = found.bits;
    return found.count;
  };
  const isEmpty = (radius: number): boolean => count(radius) === 0;

  const bracket = firstOccupiedRing(rootFreeRadius(inner), most, isEmpty);
  if (!bracket) return undefined;
  const { low, high } = narrowed(bracket, tie / 10, isEmpty);

  const roughRoots = (): Big[] => {
    if (count(high + tie) === 1) {
      return [loneRoot(bigField(lostBits), inner, { low: low - tie, high: high + tie })];
    }
    return rootsWithin(inner, high + 2 * tie).filter((root) => sizeOf(root) < high + tie);
  };
  let starts: Big[] | undefined;
  return {
    size: high / stride,
    stride,
    at(field) {
      starts ??= roughRoots();
      const roots = starts.map((start) => polished(bigField(field.bits + lostBits), inner, start));
      return stride === 1 ? roots : roots.flatMap((root) => allKthRoots(field, root, stride));
    },
  };
}

/** Between two radii, in log₂. */
interface Interval {
  readonly low: number;
  readonly high: number;
}

/** Widens an empty disc until it is not; undefined if it is still empty at `most`. */
function firstOccupiedRing(
  from: number,
  most: number,
  isEmpty: (radius: number) => boolean,
): Interval | undefined {
  let low = from;
  while (low < most) {
    const high = Math.min(most, low + WIDENING);
    if (!isEmpty(high)) return { low, high };
    low = high;
  }
  return undefined;
}

/** Halves an interval, keeping `isLow` true at its lower end and false at its upper one. */
function narrowed(
  { low, high }: Interval,
  width: number,
  isLow: (middle: number) => boolean,
): Interval {
  for (let steps = Math.log2((high - low) / width); steps > 0; steps--) {
    const middle = (low + high) / 2;
    if (isLow(middle)) low = middle;
    else high = middle;
  }
  return { low, high };
}

/** A root that is alone in a disc round 0 is real, and the polynomial changes its sign there. */
function loneRoot(field: BigField, polynomial: Polynomial, sizes: Interval): Big {
  const coefficients = significantPart(polynomial, sizes.high, field.bits).map(field.integer);
  const isPositive = (x: Big): boolean => valueAndSlope(field, coefficients, x)[0].re > 0n;
  const sign = field.integer(isPositive(fromPolar(sizes.high, 0)) ? -1n : 1n);
  const at = (size: number): Big => field.multiply(sign, fromPolar(size, 0));
  return at(narrowed(sizes, 1e-12, (size) => isPositive(at(size))).low);
}

function allKthRoots(field: BigField, value: Big, k: number): Big[] {
  const angles = range(k).map((turn) => (angleOf(value) + 2 * Math.PI * turn) / k);
  return angles.map((angle) => kthRoot(field, value, k, angle));
}
