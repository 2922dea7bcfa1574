import fc from "fast-check";
import { trimmed } from "../../server/src/algebra/polynomial";

export const coefficient = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(10n ** 25n), 10n ** 25n));
export const polynomial = (maxLength) =>
  fc.array(coefficient, { maxLength, size: "max" }).map(trimmed);
export const unitPolynomial = (maxLength) => polynomial(maxLength).map((rest) => [1n, ...rest]);

export function schoolbook(a, b) {
  const result = new Array(a.length + b.length).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (result[i + j] += x * y)));
  return result;
}

export function slowSeries({ numerator, denominator }, count) {
  const terms = [];
  for (let k = 0; k < count; k++) {
    terms.push(
      denominator.reduce(
        (term, c, j) => (j > 0 && j <= k ? term - c * terms[k - j] : term),
        numerator[k] ?? 0n,
      ),
    );
  }
  return terms;
}
