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
  const { add, subtract, multiply, divide } = field;
  const whole = (value: number): T => field.integer(BigInt(value));
  const zero = whole(0);
  // Coefficients in u, where the variable is x·(1 − u).
  const expansion = (polynomial: Polynomial, count: number): T[] =>
    shorten(polynomial).reduceRight(
      (sum, c) =>
        sum.map((own, i) =>
          i === 0
            ? add(multiply(own, x), field.integer(c))
            : multiply(subtract(own, sum[i - 1]), x),
        ),
      range(count).map(() => zero),
    );
  const top = expansion(fraction.numerator, order);
  const bottom = expansion(fraction.denominator, 2 * order).slice(order);
  const series: T[] = [];
  for (const c of top)
    series.push(
      divide(
        series.reduce(
          (rest, earlier, j) => subtract(rest, multiply(earlier, bottom[series.length - j])),
          c,
        ),
        bottom[0],
      ),
    );
  // u^(−j−1) generates C(k + j, j)/x^k, and k = n − first.
  let choose = [
    divide(
      multiply(raise(field, x, first), field.integer(factor.top)),
      field.integer(factor.bottom),
    ),
  ];
  let polynomial = range(order).map(() => zero);
  for (let j = 0; j < order; j++) {
    polynomial = polynomial.map((sum, i) =>
      add(sum, multiply(choose[i] ?? zero, series[order - 1 - j])),
    );
    choose = [...choose, zero].map((own, i, all) =>
      divide(add(multiply(own, whole(j + 1 - first)), all[i - 1] ?? zero), whole(j + 1)),
    );
  }
  return { root: divide(whole(1), multiply(x, field.integer(ratio))), polynomial };
}
