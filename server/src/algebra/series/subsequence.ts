import { bitsOf, maximum, range } from "../integers";
import { residues } from "../modular";
import { degree, multiply, spread, subtract, trimmed } from "../polynomial";
import { expand, type Fraction } from "./fraction";
import { fractionFromTerms } from "./from-terms";

/** first + k·step, for k = 0, 1, … */
export interface Progression {
  readonly first: number;
  readonly step: number;
}

/** The least d for which a recurrence of order d, perhaps ending in zeros, holds from the first term on. */
export const fullOrder = ({ numerator, denominator }: Fraction): number =>
  Math.max(numerator.length, degree(denominator));

/** The sequence without its first `count` terms. */
export function dropTerms(fraction: Fraction, count: number): Fraction {
  const { numerator, denominator } = fraction;
  return {
    numerator: subtract(numerator, multiply(denominator, trimmed(expand(fraction, count)))).slice(
      count,
    ),
    denominator,
  };
}

/** The terms at first, first + step, … */
export function subsequence(fraction: Fraction, { first, step }: Progression): Fraction {
  if (step === 1) return dropTerms(fraction, first);
  const bound = fullOrder(fraction);
  const terms = expand(fraction, first + 2 * bound * step);
  return fromExactTerms(range(2 * bound).map((k) => terms[first + k * step]));
}

/** Parts of the sequence that takes its terms from the given sequences in turn. Each of those is a sum of parts. */
export function interleave(sequences: readonly (readonly Fraction[])[]): Fraction[] {
  const period = sequences.length;
  return sequences.flatMap((parts, r) =>
    parts.map(({ numerator, denominator }) => ({
      numerator: spread(numerator, period, r),
      denominator: spread(denominator, period),
    })),
  );
}

/** The k-th term times first·ratio^k. */
export function timesGeometric(
  { numerator, denominator }: Fraction,
  first: bigint,
  ratio: bigint,
): Fraction {
  return {
    numerator: numerator.map((c, k) => c * first * ratio ** BigInt(k)),
    denominator: denominator.map((c, k) => c * ratio ** BigInt(k)),
  };
}

/** The sequence that starts with these 2d terms and is known to obey a recurrence of order d from its start. */
export function fromExactTerms(terms: readonly bigint[]): Fraction {
  const bits = terms.map(bitsOf);
  return fractionFromTerms({
    orderBound: terms.length / 2,
    bits: (count) => Math.max(0, maximum(bits.slice(0, count))),
    termsMod: (count, q) => residues(terms.slice(0, count), q),
  });
}
