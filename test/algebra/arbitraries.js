// Random polynomials and matrices for the tests of the algebra.
import fc from "fast-check";
import { trimmed } from "../../server/src/algebra/polynomial";

export const coefficient = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(10n ** 25n), 10n ** 25n));

export const polynomial = (maxLength) =>
  fc.array(coefficient, { maxLength, size: "max" }).map(trimmed);

/** With constant term 1. */
export const unitPolynomial = (maxLength) => polynomial(maxLength).map((rest) => [1n, ...rest]);

export const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

export const squareOf = (entry, size) => listOf(listOf(entry, size), size);
