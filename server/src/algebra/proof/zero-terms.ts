// Decides exactly whether the terms in some residue classes end in zeros. See "Growth" in docs/method.md.
import { gcd, range } from "../integers";
import { degree, everyNth, strideOf } from "../polynomial";
import { primes } from "../primes";
import { expand, irregularTerms, termsMod, type Fraction } from "../series/fraction";

/** Whether all but finitely many terms are 0 at the indices k for which `classes[k mod classes.length]` is set. */
export function endsInZeros(fraction: Fraction, classes: readonly boolean[]): boolean {
  // Over a polynomial in x^stride, every stride-th term makes a sequence of its own, of a lower order.
  const stride = Number(gcd(BigInt(strideOf(fraction.denominator)), BigInt(classes.length)));
  const denominator = everyNth(fraction.denominator, stride);
  return range(stride).every((offset) => {
    const numerator = everyNth(fraction.numerator, stride, offset);
    const own = classes.filter((_, k) => k % stride === offset);
    return !own.includes(true) || vanishes({ numerator, denominator }, own);
  });
}

/** Past the irregular terms, each class obeys a recurrence of the same order: that many zeros decide it. */
function vanishes(fraction: Fraction, classes: readonly boolean[]): boolean {
  if (fraction.numerator.length === 0) return true;
  const period = classes.length;
  const start = irregularTerms(fraction);
  const count = start + period * degree(fraction.denominator);
  const mustBeZero = (k: number): boolean => k >= start && classes[k % period];
  // A prime finds most terms that are not zero at little cost, but it cannot show that one is.
  const images = termsMod(fraction, count, primes().next().value);
  if (images.some((image, k) => mustBeZero(k) && image !== 0)) return false;
  return expand(fraction, count).every((term, k) => !mustBeZero(k) || term === 0n);
}
