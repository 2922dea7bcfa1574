// What one pole of a generating function adds to its sequence, in exact or in approximate numbers.
import { range } from "../integers";
import type { Polynomial } from "../polynomial";
import type { Rational } from "../rational";
import type { ReducedFraction } from "../series/sum";
import { raise, type Field } from "./field";

/** a(n) = factor·b(n − first) / ratio^n, where `fraction` generates the integers b(0), b(1), … */
export interface Sequence {
  readonly fraction: ReducedFraction;
  readonly first: number;
  readonly factor: Rational;
  readonly ratio: bigint;
}

/** polynomial(n)·root^n. */
export interface Term<T> {
  readonly root: T;
  readonly polynomial: readonly T[];
}

/** What a pole x of the given order adds to a(n). `shorten` may drop terms that do not matter at x. */
export function termOfPole<T>(
  field: Field<T>,
  { fraction, first, factor, ratio }: Sequence,
  x: T,
  order: number,
  shorten = (a: Polynomial): Polynomial => a,
): Term<T> {
  const { integer, add, multiply, divide } = field;
  // With x·(1 − u) for the variable, the fraction is this series in u, over u^order.
  const top = expansionAt(field, shorten(fraction.numerator), x, order);
  const bottom = expansionAt(field, shorten(fraction.denominator), x, 2 * order).slice(order);
  const series = seriesQuotient(field, top, bottom);

  // u^(−j−1) generates C(k + j, j) / x^k, where k = n − first. `binomial` is that in powers of n, scaled.
  const scale = divide(
    multiply(raise(field, x, first), integer(factor.top)),
    integer(factor.bottom),
  );
  let binomial = [scale];
  const polynomial = range(order).map(() => integer(0n));
  for (let j = 0; j < order; j++) {
    binomial.forEach((coefficient, power) => {
      polynomial[power] = add(polynomial[power], multiply(coefficient, series[order - 1 - j]));
    });
    binomial = timesLinear(field, binomial, j + 1 - first, j + 1);
  }
  return { root: divide(integer(1n), multiply(x, integer(ratio))), polynomial };
}

/** The first `count` coefficients in u of polynomial(x·(1 − u)), by Horner's rule. */
function expansionAt<T>(field: Field<T>, polynomial: Polynomial, x: T, count: number): T[] {
  const { integer, add, subtract, multiply } = field;
  let sum = range(count).map(() => integer(0n));
  for (const coefficient of polynomial.toReversed()) {
    sum = sum.map((own, i, before) => multiply(i === 0 ? own : subtract(own, before[i - 1]), x));
    sum[0] = add(sum[0], integer(coefficient));
  }
  return sum;
}

/** As many coefficients of the power series top / bottom as `top` has. Needs bottom[0] ≠ 0. */
function seriesQuotient<T>(field: Field<T>, top: readonly T[], bottom: readonly T[]): T[] {
  const series: T[] = [];
  top.forEach((coefficient, k) => {
    let rest = coefficient;
    for (let j = 0; j < k; j++)
      rest = field.subtract(rest, field.multiply(series[j], bottom[k - j]));
    series.push(field.divide(rest, bottom[0]));
  });
  return series;
}

/** polynomial(n)·(n + shift) / divisor. */
function timesLinear<T>(
  field: Field<T>,
  polynomial: readonly T[],
  shift: number,
  divisor: number,
): T[] {
  const zero = field.integer(0n);
  return [...polynomial, zero].map((own, power) => {
    const shifted = field.multiply(own, field.integer(BigInt(shift)));
    const sum = field.add(shifted, polynomial[power - 1] ?? zero);
    return field.divide(sum, field.integer(BigInt(divisor)));
  });
}
