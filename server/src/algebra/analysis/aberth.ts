// All roots of a polynomial at once, by the Aberth–Ehrlich iteration, with a bound on the error of each.
import { maximum, range } from "../integers";
import { valueAndSlope, type Approximate } from "./field";

export interface Located<T> {
  readonly root: T;
  /** log₂ of the radius of a disc round it. The discs hold all roots, and one that touches no other holds exactly one. */
  readonly error: number;
  /** log₂ of the distance to the nearest other one. */
  readonly gap: number;
}

/**
 * Starting points, as log₂ of the size and an angle. `sizes` has log₂ of each coefficient's size, and each
 * side of their upper hull (the Newton polygon) suggests a circle.
 */
export function startingPoints(sizes: readonly number[]): [size: number, angle: number][] {
  const points: [number, number][] = [];
  let from = 0;
  while (from < sizes.length - 1) {
    const slope = (to: number): number => (sizes[to] - sizes[from]) / (to - from);
    let to = sizes.length - 1;
    for (let j = to - 1; j > from; j--) {
      if (slope(j) > slope(to) + 1e-9) to = j;
    }
    for (let k = 0; k < to - from; k++) {
      // The odd offsets keep the points off the real axis, and off those of other circles.
      const angle = (2 * Math.PI * k) / (to - from) + 2.4 * from + 0.7;
      points.push([-slope(to), angle]);
    }
    from = to;
  }
  return points;
}

/** Needs as many starts as the degree. It gives up after `rounds` rounds, which the errors then show. */
export function aberth<T>(
  field: Approximate<T>,
  coefficients: readonly T[],
  starts: readonly T[],
  rounds: number,
): Located<T>[] {
  const roots = [...starts];
  const count = roots.length;
  const one = field.integer(1n);
  const sizes = coefficients.map((c) => field.size(c));

  /** log₂ of the rounding error in a value at z. */
  function noiseAt(z: T): number {
    const size = field.size(z);
    const greatestTerm = maximum(sizes.map((own, j) => own + j * size));
    return greatestTerm + Math.log2(4 * count) - field.bits;
  }

  /** One Newton step, repelled by the other roots. False if this root is as good as the precision allows. */
  function improve(i: number): boolean {
    const z = roots[i];
    const [value, slope] = valueAndSlope(field, coefficients, z);
    // Written so that a value which has overflowed to NaN stops too.
    if (!(field.size(value) > noiseAt(z))) return false;
    let pull = field.divide(slope, value);
    for (let j = 0; j < count; j++) {
      if (j !== i) pull = field.subtract(pull, field.divide(one, field.subtract(z, roots[j])));
    }
    roots[i] = field.subtract(z, field.divide(one, pull));
    return true;
  }

  /** The radius is count·|value| over the leading coefficient and the distances to the other roots. */
  function locate(root: T, i: number): Located<T> {
    const others = roots.filter((_, j) => j !== i);
    const distances = others.map((other) => field.size(field.subtract(root, other)));
    const [value] = valueAndSlope(field, coefficients, root);
    const residual = Math.max(field.size(value), noiseAt(root)) + 1;
    const allDistances = distances.reduce((a, b) => a + b, 0);
    return {
      root,
      error: Math.log2(count) + residual - sizes[count] - allDistances,
      gap: distances.reduce((a, b) => Math.min(a, b), Infinity),
    };
  }

  let active = range(count);
  for (let round = 0; round < rounds && active.length > 0; round++) active = active.filter(improve);
  return roots.map(locate);
}
