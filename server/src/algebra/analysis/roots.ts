// Roots of square-free integer polynomials with constant term 1, at whatever precision it takes to tell them apart.
import { log2, maximum } from "../integers";
import { LimitError } from "../limit-error";
import { degree, type Polynomial } from "../polynomial";
import { aberth, startingPoints, type Located } from "./aberth";
import { bigField, fromPolar, sizeOf, toComplex, type Big, type BigField } from "./big-complex";
import { DOUBLES, raise, valueAndSlope } from "./field";

export const MOST_BITS = 2 ** 16;
// Of one search in big numbers, in complex operations at 128 bits.
const MOST_WORK = 2e7;

const knownSizes = new WeakMap<Polynomial, number[]>();

function sizesOf(polynomial: Polynomial): number[] {
  const sizes = knownSizes.get(polynomial) ?? polynomial.map(log2);
  knownSizes.set(polynomial, sizes);
  return sizes;
}

/** Without the high terms that are below the precision wherever log₂|x| ≤ radius. */
export function significantPart(polynomial: Polynomial, radius: number, bits: number): Polynomial {
  const sizes = sizesOf(polynomial).map((size, j) => size + j * radius);
  const floor = maximum(sizes) - bits - 16;
  return polynomial.slice(0, sizes.findLastIndex((size) => size > floor) + 1);
}

/** The coefficients of polynomial(scale·x). */
export function scaledBy(field: BigField, polynomial: Polynomial, scale: Big): Big[] {
  let power = field.integer(1n);
  return polynomial.map((c, j) =>
    field.multiply(field.integer(c), j === 0 ? power : (power = field.multiply(power, scale))),
  );
}

/** log₂ of a radius within which there is no root (Cauchy's bound). */
export function rootFreeRadius(polynomial: Polynomial): number {
  const sizes = sizesOf(polynomial).slice(1);
  let high = -maximum(sizes.map((size, j) => size / (j + 1)));
  let low = high - 1;
  for (let round = 0; round < 12; round++) {
    const middle = (low + high) / 2;
    if (sizes.reduce((total, size, j) => total + 2 ** (size + (j + 1) * middle), 0) < 1)
      low = middle;
    else high = middle;
  }
  return low;
}

/** The roots with log₂|x| ≤ radius, each close enough for Newton's method. Infinity asks for all of them. */
export function rootsWithin(polynomial: Polynomial, radius: number, mostWork = MOST_WORK): Big[] {
  const centre =
    radius < Infinity ? radius : -sizesOf(polynomial)[degree(polynomial)] / degree(polynomial);
  const scale = fromPolar(centre, 0);
  let earlier: Big[] = [];
  for (let bits = DOUBLES.bits; bits <= MOST_BITS; bits = Math.max(128, 2 * bits)) {
    const field = bigField(Math.max(bits, 64));
    const part = radius < Infinity ? significantPart(polynomial, radius, bits) : polynomial;
    const scaled = scaledBy(field, part, scale);
    const starts =
      earlier.length === degree(part)
        ? earlier
        : startingPoints(scaled.map(sizeOf)).map(([size, angle]) => fromPolar(size, angle));
    const rounds = Math.min(100 + bits, mostWork / (3 * part.length ** 2 * (bits / 128) ** 1.3));
    if (bits > DOUBLES.bits && rounds < 8) break;
    const found =
      bits === DOUBLES.bits ? inDoubles(scaled, starts) : aberth(field, scaled, starts, rounds);
    const inside = found.filter(
      ({ root, error }) => radius === Infinity || !(sizeOf(root) > Math.log2(1 + 2 ** error)),
    );
    if (
      found.length === starts.length &&
      inside.every(({ root, error, gap }) => error < Math.min(gap - 8, sizeOf(root) - 18))
    ) {
      return inside.map(({ root }) => field.multiply(root, scale));
    }
    // A nudge separates points that rounding has made equal.
    earlier = found.map(({ root }, i) => field.add(root, fromPolar(sizeOf(root) - bits + 8, i)));
  }
  throw new LimitError(
    `The roots of a factor of degree ${degree(polynomial)} are too close together to tell apart.`,
  );
}

function inDoubles(scaled: readonly Big[], starts: readonly Big[]): Located<Big>[] {
  const found = aberth(
    DOUBLES,
    scaled.map((c) => toComplex(c)),
    starts.map((start) => toComplex(start)),
    150,
  );
  const usable = found.filter(({ root }) => Number.isFinite(DOUBLES.size(root)));
  return usable.map((each) => ({
    ...each,
    root: fromPolar(DOUBLES.size(each.root), Math.atan2(each.root.im, each.root.re)),
  }));
}

/** A root to the field's precision, by Newton's method. */
export function polished(field: BigField, polynomial: Polynomial, start: Big): Big {
  const coefficients = significantPart(polynomial, sizeOf(start), field.bits).map(field.integer);
  let root = start;
  for (let last = Infinity; ;) {
    const [value, slope] = valueAndSlope(field, coefficients, root);
    const step = field.divide(value, slope);
    const size = sizeOf(step) - sizeOf(root);
    if (size > last - 1) return root;
    root = field.subtract(root, step);
    if (size < 8 - field.bits) return root;
    last = size;
  }
}

/** The k-th root of `value` that is nearest to the given angle. */
export function radix(field: BigField, value: Big, k: number, angle: number): Big {
  let root = fromPolar(sizeOf(value) / k, angle);
  for (let good = 20; good < 2 * field.bits; good *= 2) {
    const others = field.multiply(field.integer(BigInt(k - 1)), root);
    root = field.divide(
      field.add(others, field.divide(value, raise(field, root, k - 1))),
      field.integer(BigInt(k)),
    );
  }
  return root;
}
