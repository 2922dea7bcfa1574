import { maximum } from "../integers";
import { valueAndSlope, type Approximate } from "./field";

export interface Located<T> {
  readonly root: T;
  /** log₂ of the radius of a disc round it. The discs hold all roots, and one that touches no other holds exactly one. */
  readonly error: number;
  /** log₂ of the distance to the nearest other one. */
  readonly gap: number;
}

/** Starting points, as log₂ of the size and an angle, on the circles that the Newton polygon suggests. */
export function startingPoints(sizes: readonly number[]): [size: number, angle: number][] {
  const points: [number, number][] = [];
  for (let from = 0; from < sizes.length - 1;) {
    const slope = (to: number): number => (sizes[to] - sizes[from]) / (to - from);
    let to = sizes.length - 1;
    for (let j = to - 1; j > from; j--) if (slope(j) > slope(to) + 1e-9) to = j;
    for (let k = 0; k < to - from; k++)
      points.push([-slope(to), (2 * Math.PI * k) / (to - from) + 2.4 * from + 0.7]);
    from = to;
  }
  return points;
}

/** All roots at once by the Aberth–Ehrlich iteration, in at most `rounds` rounds. */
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
  // log₂ of the rounding error in a value at z.
  const noise = (z: T): number => {
    const size = field.size(z);
    return maximum(sizes.map((own, j) => own + j * size)) + Math.log2(4 * count) - field.bits;
  };
  for (let active = roots.map((_, i) => i); active.length > 0 && rounds > 0; rounds--) {
    active = active.filter((i) => {
      const z = roots[i];
      const [value, slope] = valueAndSlope(field, coefficients, z);
      if (!(field.size(value) > noise(z))) return false;
      let correction = field.divide(slope, value);
      for (let j = 0; j < count; j++)
        if (j !== i)
          correction = field.subtract(correction, field.divide(one, field.subtract(z, roots[j])));
      roots[i] = field.subtract(z, field.divide(one, correction));
      return true;
    });
  }
  return roots.map((root, i) => {
    const distances = roots
      .filter((_, j) => j !== i)
      .map((other) => field.size(field.subtract(root, other)));
    const residual =
      Math.max(field.size(valueAndSlope(field, coefficients, root)[0]), noise(root)) + 1;
    const error = Math.log2(count) + residual - sizes[count] - distances.reduce((a, b) => a + b, 0);
    return { root, error, gap: -maximum(distances.map((distance) => -distance)) };
  });
}
