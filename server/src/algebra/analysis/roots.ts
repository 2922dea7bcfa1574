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
const ROUNDS_IN_DOUBLES = 150;

const knownSizes = new WeakMap<Polynomial, number[]>();

export const tooClose = (polynomial: Polynomial): LimitError =>
  new LimitError(
    `The roots of a factor of degree ${degree(polynomial)} are too close together to tell apart.`,
  );

/** log₂ of the size of each coefficient. */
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
  return polynomial.map((coefficient, j) => {
    if (j > 0) power = field.multiply(power, scale);
    return field.multiply(field.integer(coefficient), power);
  });
}

/** log₂ of a radius within which there is no root: there the constant term outweighs all others (Cauchy). */
export function rootFreeRadius(polynomial: Polynomial): number {
  const sizes = sizesOf(polynomial).slice(1);
  const otherTerms = (radius: number): number =>
    sizes.reduce((total, size, j) => total + 2 ** (size + (j + 1) * radius), 0);
  let high = -maximum(sizes.map((size, j) => size / (j + 1)));
  let low = high - 1;
  for (let round = 0; round < 12; round++) {
    const middle = (low + high) / 2;
    if (otherTerms(middle) < 1) low = middle;
    else high = middle;
  }
  return low;
}

/** The roots with log₂|x| ≤ radius, each close enough for Newton's method. Infinity asks for all of them. */
export function rootsWithin(polynomial: Polynomial, radius: number, mostWork = MOST_WORK): Big[] {
  const wantsAll = radius === Infinity;
  const meanRadius = -sizesOf(polynomial)[degree(polynomial)] / degree(polynomial);
  // The search is for x / scale, so that the roots that matter are near the unit circle.
  const scale = fromPolar(wantsAll ? meanRadius : radius, 0);
  let earlier: Big[] = [];
  for (let bits = DOUBLES.bits; bits <= MOST_BITS; bits = Math.max(128, 2 * bits)) {
    const field = bigField(Math.max(bits, 64));
    const part = wantsAll ? polynomial : significantPart(polynomial, radius, bits);
    const scaled = scaledBy(field, part, scale);
    const starts = earlier.length === degree(part) ? earlier : freshStarts(scaled);
    const workPerRound = 3 * part.length ** 2 * (bits / 128) ** 1.3;
    const rounds = Math.min(100 + bits, mostWork / workPerRound);
    if (bits > DOUBLES.bits && rounds < 8) break;
    const found =
      bits === DOUBLES.bits ? inDoubles(scaled, starts) : aberth(field, scaled, starts, rounds);
    const wanted = found.filter((located) => wantsAll || !isOutsideUnitDisc(located));
    if (found.length === starts.length && wanted.every(isIsolated)) {
      return wanted.map(({ root }) => field.multiply(root, scale));
    }
    // A nudge separates points that rounding has made equal.
    earlier = found.map(({ root }, i) => field.add(root, fromPolar(sizeOf(root) - bits + 8, i)));
  }
  throw tooClose(polynomial);
}

const freshStarts = (coefficients: readonly Big[]): Big[] =>
  startingPoints(coefficients.map(sizeOf)).map(([size, angle]) => fromPolar(size, angle));

const isOutsideUnitDisc = ({ root, error }: Located<Big>): boolean =>
  sizeOf(root) > Math.log2(1 + 2 ** error);

/** Whether the error is far below both the distance to the next root and the root's own size. */
const isIsolated = ({ root, error, gap }: Located<Big>): boolean =>
  error < Math.min(gap - 8, sizeOf(root) - 18);

/** The quick first try. Roots that overflow are left out. */
function inDoubles(scaled: readonly Big[], starts: readonly Big[]): Located<Big>[] {
  const coefficients = scaled.map((coefficient) => toComplex(coefficient));
  const points = starts.map((start) => toComplex(start));
  const found = aberth(DOUBLES, coefficients, points, ROUNDS_IN_DOUBLES);
  const usable = found.filter(({ root }) => Number.isFinite(DOUBLES.size(root)));
  return usable.map(({ root, error, gap }) => ({
    root: fromPolar(DOUBLES.size(root), Math.atan2(root.im, root.re)),
    error,
    gap,
  }));
}

/** A root to the field's precision, by Newton's method. */
export function polished(field: BigField, polynomial: Polynomial, start: Big): Big {
  const coefficients = significantPart(polynomial, sizeOf(start), field.bits).map(field.integer);
  let root = start;
  let lastStepSize = Infinity;
  for (;;) {
    const [value, slope] = valueAndSlope(field, coefficients, root);
    const step = field.divide(value, slope);
    const stepSize = sizeOf(step) - sizeOf(root);
    // A step that has not halved is rounding noise.
    if (stepSize > lastStepSize - 1) return root;
    root = field.subtract(root, step);
    if (stepSize < 8 - field.bits) return root;
    lastStepSize = stepSize;
  }
}

/** The k-th root of a non-zero value that lies at the given angle, by Newton's method. */
export function kthRoot(field: BigField, value: Big, k: number, angle: number): Big {
  let root = fromPolar(sizeOf(value) / k, angle);
  for (let goodBits = 20; goodBits < 2 * field.bits; goodBits *= 2) {
    const kept = field.multiply(field.integer(BigInt(k - 1)), root);
    const corrected = field.divide(value, raise(field, root, k - 1));
    root = field.divide(field.add(kept, corrected), field.integer(BigInt(k)));
  }
  return root;
}
