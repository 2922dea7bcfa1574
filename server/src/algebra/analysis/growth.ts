// The asymptotic formula of a sequence. It is numerical, but for the constants that it calls 0.
import { maximum } from "../integers";
import { endsInZeros } from "../proof/zero-terms";
import { digitsOf, type BigField } from "./big-complex";
import { coefficientsOf, dominantPart, periodOf, settled, type Dominant } from "./dominant";
import type { Sequence } from "./poles";

/** a(n) ~ constants[n mod constants.length]·n^degree·rate^n. A constant of 0 means that those terms end in zeros. */
export interface Growth {
  readonly rate: string;
  readonly degree: number;
  readonly constants: readonly string[];
}

/** Null where no formula of that shape was found, which does not prove that none is true. */
export function growthOf(sequence: Sequence): Growth | null {
  if (sequence.fraction.factors.length === 0) return null;
  const dominant = dominantPart(sequence);
  const growth = settled(dominant.bits, (field) => formulaAt(field, dominant));
  return growth && zerosAreReal(sequence, growth.constants) ? growth : null;
}

function formulaAt(field: BigField, dominant: Dominant): Growth | null {
  const { rate, terms } = dominant.at(field);
  const degree = maximum(terms.map(({ polynomial }) => polynomial.length - 1));
  const leading = terms.filter(({ polynomial }) => polynomial.length > degree);
  const period = periodOf(field, leading);
  if (period === undefined) return null;
  const constants = coefficientsOf(field, leading, degree, period);
  return { rate: digitsOf(rate), degree, constants: constants.map(digitsOf) };
}

/** Where the leading terms cancel, smaller ones may be left, and then "~ 0" would be false. */
function zerosAreReal({ fraction, first }: Sequence, constants: readonly string[]): boolean {
  // The fraction's term k is a(first + k).
  const classes = constants.map((_, k) => constants[(first + k) % constants.length] === "0");
  return !classes.includes(true) || endsInZeros(fraction, classes);
}
