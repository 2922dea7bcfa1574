// Counts the roots in a disc without finding any. Squaring the roots (Graeffe) pushes them away from the unit circle,
// until one coefficient outweighs all others there; its index is then the count (Rouché).
import { abs, bitsOf, maximum } from "../integers";
import { LimitError } from "../limit-error";
import { degree, multiply, norm, spread, subtract, trimmed, type Polynomial } from "../polynomial";
import { bigField, fromPolar, nearestInteger, sizeOf } from "./big-complex";
import { MOST_BITS, scaledBy, significantPart } from "./roots";

// After this many, only a root within a millionth of the circle can be undecided.
const SQUARINGS = 40;

export interface RootCount {
  /** Undefined if a root lies on the circle, or all but on it. */
  readonly count: number | undefined;
  /** The precision that it took. */
  readonly bits: number;
}

/** The roots with log₂|x| < radius. The search for enough precision starts at `bits`. */
export function countRoots(polynomial: Polynomial, radius: number, bits = 128): RootCount {
  for (; bits <= MOST_BITS; bits *= 2) {
    const count = countAt(polynomial, radius, bits);
    if (count !== "imprecise") return { count, bits };
  }
  throw new LimitError(
    `The roots of a factor of degree ${degree(polynomial)} are too close together to tell apart.`,
  );
}

function countAt(
  polynomial: Polynomial,
  radius: number,
  bits: number,
): number | undefined | "imprecise" {
  const scaled = scaledBy(
    bigField(bits + 32),
    significantPart(polynomial, radius, bits),
    fromPolar(radius, 0),
  );
  const shift = bits - Math.ceil(maximum(scaled.map(sizeOf)));
  // `error` bounds the sum of the sizes of all that rounding and cutting have changed.
  let current = trimmed(scaled.map((c) => nearestInteger({ ...c, exponent: c.exponent + shift })));
  let error = BigInt(2 * polynomial.length);
  for (let round = 0; round < SQUARINGS; round++) {
    const total = norm(current);
    const count = current.findIndex((c) => 2n * abs(c) > total + error);
    if (count >= 0) return count;
    if (total < 1024n * error) return "imprecise";
    const [even, odd] = [0, 1].map((parity) => trimmed(current.filter((_, j) => j % 2 === parity)));
    const squared = subtract(multiply(even, even), spread(multiply(odd, odd), 1, 1));
    const wider = (2n * total + error) * error;
    const unit = 1n << BigInt(Math.max(0, bitsOf(wider) - 24));
    [current, error] = [
      trimmed(squared.map((c) => c / unit)),
      wider / unit + BigInt(squared.length + 1),
    ];
  }
  return undefined;
}
