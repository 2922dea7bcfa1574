import { abs } from "../integers";
import { Lift } from "../lift";
import { residues, residuesTwice, seriesMod, type Residues } from "../modular";
import { degree, norm, type Polynomial } from "../polynomial";
import { primes } from "../primes";

/** A sequence of integers from index 0, as its generating function. The denominator has constant term 1. */
export interface Fraction {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

/** How many terms come before those from which the denominator's recurrence gives all the rest. */
export const irregularTerms = ({ numerator, denominator }: Fraction): number =>
  Math.max(0, numerator.length - degree(denominator));

export function termsMod({ numerator, denominator }: Fraction, count: number, q: number): Residues {
  return seriesMod(
    residues(numerator.slice(0, count), q),
    residues(denominator.slice(0, count + 1), q),
    count,
    q,
  );
}

/** The first `count` terms. */
export function expand(fraction: Fraction, count: number): bigint[] {
  // Residues pay once each term is a sum of many products.
  if (Math.min(count, degree(fraction.denominator)) > 150) return expandByResidues(fraction, count);
  const terms: bigint[] = [];
  while (terms.length < count)
    terms.push(nextTerm(fraction.denominator, terms) + (fraction.numerator[terms.length] ?? 0n));
  return terms;
}

/** The term that the recurrence puts after `terms`. */
export function nextTerm(denominator: Polynomial, terms: readonly bigint[]): bigint {
  let term = 0n;
  for (let j = Math.min(terms.length, degree(denominator)); j > 0; j--)
    term -= denominator[j] * terms[terms.length - j];
  return term;
}

function expandByResidues(fraction: Fraction, count: number): bigint[] {
  const numerator = fraction.numerator.slice(0, count);
  const denominator = fraction.denominator.slice(0, count);
  const lift = new Lift(count);
  const constant = norm(numerator);
  const gain = norm(denominator);
  let final = 0;
  for (const stream = primes(); final < count;) {
    const p = stream.next().value;
    const q = stream.next().value;
    const tops = residuesTwice(numerator, p, q);
    const bottoms = residuesTwice(denominator, p, q);
    lift.addTwo(
      seriesMod(tops[0], bottoms[0], count, p),
      p,
      seriesMod(tops[1], bottoms[1], count, q),
      q,
      final,
    );
    // denominator·terms ≡ numerator, and while both sides stay below the modulus they are equal.
    const room = (lift.modulus - constant) / gain;
    while (final < count && abs(lift.values[final]) < room) final++;
  }
  return lift.values;
}
