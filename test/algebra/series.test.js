import fc from "fast-check";
import { expect, test } from "vitest";
import { splitGcd } from "../../server/src/algebra/gcd";
import { bitsOf, maximum, mod, range } from "../../server/src/algebra/integers";
import { residues } from "../../server/src/algebra/modular";
import { multiply, product } from "../../server/src/algebra/polynomial";
import { termsAt } from "../../server/src/algebra/series/far-terms";
import { expand } from "../../server/src/algebra/series/fraction";
import { fractionFromTerms } from "../../server/src/algebra/series/from-terms";
import { reducedSum } from "../../server/src/algebra/series/sum";
import { polynomial, slowSeries, unitPolynomial } from "./arbitraries";

const fraction = fc.record({ numerator: polynomial(8), denominator: unitPolynomial(6) });
const small = (maxLength) => fc.array(fc.constantFrom(-2n, -1n, 1n, 2n), { maxLength });

test("long recurrences expand through residues to the same terms", () => {
  const numerators = fc.array(fc.bigInt(-(10n ** 60n), 10n ** 60n), {
    minLength: 1,
    maxLength: 300,
    size: "max",
  });
  fc.assert(
    fc.property(
      numerators,
      fc.array(fc.bigInt(-9n, 9n), { minLength: 200, maxLength: 200 }),
      (numerator, taps) => {
        const long = { numerator, denominator: [1n, ...taps.map((c, j) => c << BigInt(j)), 1n] };
        expect(expand(long, 260)).toEqual(slowSeries(long, 260));
      },
    ),
    { numRuns: 20 },
  );
});

test("far terms equal stepping, exactly and modulo anything", () => {
  fc.assert(
    fc.property(
      small(6),
      small(4),
      fc.integer({ min: 2001, max: 2300 }),
      fc.bigInt(2n, 10n ** 20n),
      (numerator, taps, n, modulus) => {
        const sequence = { numerator, denominator: [1n, ...taps] };
        const terms = slowSeries(sequence, n + 8);
        const indices = [0, 3, ...range(8).map((i) => n + i)];
        for (const asked of [indices, [n]]) {
          expect(termsAt(sequence, asked.map(BigInt))).toEqual(asked.map((i) => terms[i]));
          expect(termsAt(sequence, asked.map(BigInt), modulus)).toEqual(
            asked.map((i) => mod(terms[i], modulus)),
          );
        }
      },
    ),
    { numRuns: 30 },
  );
});

test("a sum has the summed terms and is in lowest terms", () => {
  const pieces = fc
    .array(fc.constantFrom([1n, -1n], [1n, 1n], [1n, -1n, -1n], [1n, 0n, -1n], [1n, -2n]), {
      maxLength: 4,
    })
    .map(product);
  const part = fc.record({
    numerator: fc.tuple(small(3), pieces).map(([a, b]) => multiply(a, b)),
    denominator: pieces,
  });
  fc.assert(
    fc.property(fc.array(part, { maxLength: 5 }), (parts) => {
      const total = reducedSum(parts);
      const series = parts.map((each) => slowSeries(each, 40));
      expect(slowSeries(total, 40)).toEqual(
        range(40).map((k) => series.reduce((sum, terms) => sum + terms[k], 0n)),
      );
      expect(splitGcd(total.denominator, total.numerator).common).toEqual([1n]);
    }),
  );
});

test("terms and an order bound give back the sequence", () => {
  fc.assert(
    fc.property(fraction, (given) => {
      const terms = slowSeries(given, 40);
      const found = fractionFromTerms({
        orderBound: 10,
        bits: (count) => maximum(terms.slice(0, count).map(bitsOf)),
        termsMod: (count, q) => residues(terms.slice(0, count), q),
      });
      expect(slowSeries(found, 40)).toEqual(terms);
    }),
  );
});
