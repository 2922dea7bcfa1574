import { maximum } from "../integers";
import { degree } from "../polynomial";
import { primes } from "../primes";
import { irregularTerms, termsMod } from "../series/fraction";
import { digitsOf } from "./big-complex";
import { coefficientsOf, dominantPart, periodOf, settled } from "./dominant";
import type { Sequence } from "./poles";

/** a(n) ~ constants[n mod constants.length]·n^degree·rate^n. A constant of 0 means that those terms end in zeros. */
export interface Growth {
  readonly rate: string;
  readonly degree: number;
  readonly constants: readonly string[];
}

/** Null where no formula of that shape is true. */
export function growthOf(sequence: Sequence): Growth | null {
  if (sequence.fraction.factors.length === 0) return null;
  const dominant = dominantPart(sequence);
  const growth = settled(dominant.bits, (field): Growth | null => {
    const { rate, terms } = dominant.at(field);
    const power = maximum(terms.map(({ polynomial }) => polynomial.length - 1));
    const leading = terms.filter(({ polynomial }) => polynomial.length > power);
    const period = periodOf(field, leading);
    return period === undefined
      ? null
      : {
          rate: digitsOf(rate),
          degree: power,
          constants: coefficientsOf(field, leading, power, period).map(digitsOf),
        };
  });
  return growth && zerosAreReal(sequence, growth.constants) ? growth : null;
}

/** Where the leading terms cancel, smaller ones may be left, and then "~ 0" would be false. */
function zerosAreReal({ fraction, first }: Sequence, constants: readonly string[]): boolean {
  if (!constants.includes("0")) return true;
  const period = constants.length;
  const start = irregularTerms(fraction);
  const stream = primes();
  const count = start + degree(fraction.denominator) + 64 * period;
  return [stream.next().value, stream.next().value, stream.next().value].every((q) =>
    termsMod(fraction, count, q).every(
      (value, k) => k < start || value === 0 || constants[(k + first) % period] !== "0",
    ),
  );
}
