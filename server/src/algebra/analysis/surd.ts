// Exact numbers with one square root in them, for closed forms.
import { abs } from "../integers";
import { minus, negated, over, plus, rational, times, ZERO, type Rational } from "../rational";
import type { Field } from "./field";

/** whole + part·√radicand, where the radicand is the field's. */
export interface Surd {
  readonly whole: Rational;
  readonly part: Rational;
}

export const conjugateSurd = ({ whole, part }: Surd): Surd => ({ whole, part: negated(part) });

/** Q(√radicand). It can divide only by numbers whose conjugate is not 0. */
export function surdField(radicand: bigint): Field<Surd> {
  const multiply = (a: Surd, b: Surd): Surd => {
    const bothRoots = times(times(a.part, b.part), rational(radicand));
    return {
      whole: plus(times(a.whole, b.whole), bothRoots),
      part: plus(times(a.whole, b.part), times(a.part, b.whole)),
    };
  };
  return {
    multiply,
    integer: (value) => ({ whole: rational(value), part: ZERO }),
    add: (a, b) => ({ whole: plus(a.whole, b.whole), part: plus(a.part, b.part) }),
    subtract: (a, b) => ({ whole: minus(a.whole, b.whole), part: minus(a.part, b.part) }),
    divide(a, b) {
      const norm = multiply(b, conjugateSurd(b)).whole;
      const { whole, part } = multiply(a, conjugateSurd(b));
      return { whole: over(whole, norm), part: over(part, norm) };
    },
  };
}

/** √value as outside·√radicand, with small square factors taken out. */
export function simplifiedRoot(value: bigint): { outside: bigint; radicand: bigint } {
  let outside = 1n;
  let radicand = value;
  for (let d = 2n; d < 1000n && d * d <= abs(radicand); d++) {
    while (radicand % (d * d) === 0n) {
      radicand /= d * d;
      outside *= d;
    }
  }
  return { outside, radicand };
}
