import { Lift } from "./lift";
import { gcdMod, residues, scaleMod } from "./modular";
import { degree, derivative, equal, quotient, subtract, type Polynomial } from "./polynomial";
import { inverse, primes } from "./primes";

export interface Factor {
  readonly polynomial: Polynomial;
  readonly power: number;
}

/** a = common·restOfA and b = common·restOfB. */
export interface Split {
  readonly common: Polynomial;
  readonly restOfA: Polynomial;
  readonly restOfB: Polynomial;
}

/**
 * The greatest common divisor, with constant term 1. Needs a(0) = 1.
 * Proved: its degree modulo a prime is an upper bound, and exact division shows that the bound is met.
 */
export function splitGcd(a: Polynomial, b: Polynomial): Split {
  if (equal(a, b)) return { common: a, restOfA: [1n], restOfB: [1n] };
  let lift: Lift | undefined;
  for (const stream = primes(); ;) {
    const q = stream.next().value;
    const image = residues(a, q);
    if (image[degree(a)] === 0) continue;
    const divisor = gcdMod(image, residues(b, q), q);
    if (divisor.length === 1) return { common: [1n], restOfA: a, restOfB: b };
    if (!lift || divisor.length < lift.values.length) lift = new Lift(divisor.length);
    if (divisor.length > lift.values.length) continue;
    lift.add(scaleMod(divisor, inverse(divisor[0], q), q), q);
    const common = divisor.length === a.length ? a : lift.looksFinal() ? lift.values : undefined;
    const restOfA = common && quotient(a, common);
    const restOfB = restOfA && quotient(b, common);
    if (restOfB) return { common, restOfA, restOfB };
  }
}

/** Yun's algorithm: square-free, pairwise coprime factors whose powers multiply to a. Needs a(0) = 1. */
export function squareFreeFactors(a: Polynomial): Factor[] {
  const factors: Factor[] = [];
  let { restOfA: roots, restOfB: slope } = splitGcd(a, derivative(a));
  for (let power = 1; degree(roots) > 0; power++) {
    const { common, restOfA, restOfB } = splitGcd(roots, subtract(slope, derivative(roots)));
    if (degree(common) > 0) factors.push({ polynomial: common, power });
    [roots, slope] = [restOfA, restOfB];
  }
  return factors;
}

/** The polynomial with each root of `a` once. Needs a(0) = 1. */
export const radical = (a: Polynomial): Polynomial => splitGcd(a, derivative(a)).restOfA;
