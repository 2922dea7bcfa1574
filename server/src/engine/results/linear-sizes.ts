// A best size as a formula, read from its proved recurrence.
import { range } from "../../algebra/integers";
import { degree } from "../../algebra/polynomial";
import { rational, rationalText } from "../../algebra/rational";
import { expand, irregularTerms, type Fraction } from "../../algebra/series/fraction";
import type { SizeFormula } from "./result";

/** The sequence starts at n = `first`, and must in the end be linear on each class modulo some period. */
export function sizeFormulaOf(fraction: Fraction, first: number): SizeFormula {
  const order = degree(fraction.denominator);
  const irregular = irregularTerms(fraction);
  const from = first + irregular;
  let terms: bigint[] = [];
  for (let period = 1; ; period++) {
    const needed = order + 2 * period;
    if (terms.length < needed) terms = expand(fraction, irregular + 2 * needed).slice(irregular);
    const bend = (k: number): bigint => terms[k] - 2n * terms[k + period] + terms[k + 2 * period];
    // The bends obey the sequence's own recurrence, so this many zeros show that all are zero.
    if (range(order).some((k) => bend(k) !== 0n)) continue;
    const classes = range(period).map((residue) => {
      const k = (residue + period - (from % period)) % period;
      const rise = terms[k + period] - terms[k];
      const offset = terms[k] * BigInt(period) - rise * BigInt(from + k);
      const overPeriod = (top: bigint): string => rationalText(rational(top, BigInt(period)));
      return { slope: overPeriod(rise), offset: overPeriod(offset) };
    });
    return { from, classes };
  }
}
