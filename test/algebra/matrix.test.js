import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Cyclotomic } from "../../server/src/algebra/cyclotomic";
import { range } from "../../server/src/algebra/integers";
import { Arena, arenas } from "../../server/src/algebra/kernel/arena";
import { plainKernel } from "../../server/src/algebra/kernel/plain";
import { simdKernel } from "../../server/src/algebra/kernel/simd";
import { characteristicFactors } from "../../server/src/algebra/matrix/characteristic";
import { MatrixBuilder } from "../../server/src/algebra/matrix/sparse";
import { walkFractions } from "../../server/src/algebra/matrix/walks";
import { product, raised, trimmed } from "../../server/src/algebra/polynomial";
import { slowSeries } from "./arbitraries";

const entry = fc.constantFrom(0n, 0n, 0n, 0n, 1n, 1n, -1n, 2n, 16777213n, 10n ** 20n);
const square = fc.integer({ min: 1, max: 5 }).chain((size) => {
  const sized = (item) => fc.array(item, { minLength: size, maxLength: size });
  return sized(sized(entry));
});

function sparse(rows) {
  const builder = new MatrixBuilder(new Cyclotomic(1));
  rows.forEach((row, i) => row.forEach((value, j) => builder.add(i, j, [value])));
  return builder.build(rows.length);
}

const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0n);

/** det(1 − xB) by Faddeev and LeVerrier. */
function denseCharacteristic(rows) {
  const coefficients = [1n];
  let m = rows.map((row) => row.map(() => 0n));
  for (let k = 1; k <= rows.length; k++) {
    const columns = rows.map((_, j) =>
      m.map((row, i) => row[j] + (i === j ? coefficients[k - 1] : 0n)),
    );
    m = rows.map((row) => columns.map((column) => dot(row, column)));
    coefficients.push(-m.reduce((sum, row, i) => sum + row[i], 0n) / BigInt(k));
  }
  return trimmed(coefficients);
}

const blockDiagonal = (blocks) =>
  blocks.flatMap((block, b) =>
    block.map((row) => blocks.flatMap((other, c) => (b === c ? row : other.map(() => 0n)))),
  );

describe.each([
  ["SIMD", simdKernel],
  ["plain", plainKernel],
])("with the %s kernel", (_, makeKernel) => {
  const usual = { ...arenas };
  beforeAll(
    () =>
      void Object.assign(arenas, {
        polynomials: new Arena(makeKernel),
        matrices: new Arena(makeKernel),
      }),
  );
  afterAll(() => void Object.assign(arenas, usual));

  test("characteristic polynomials are right, with repeated eigenvalues too", () => {
    fc.assert(
      fc.property(square, square, fc.integer({ min: 0, max: 3 }), (a, b, repeats) => {
        const rows = blockDiagonal([a, ...range(repeats).map(() => b)]);
        const factors = characteristicFactors(sparse(rows)).map((factor) => factor.map(([c]) => c));
        expect(product(factors)).toEqual(denseCharacteristic(rows));
      }),
    );
  });

  test("a large matrix with a few repeated eigenvalues gets them from its traces", () => {
    const ring = range(45).map((i) =>
      range(45).map((j) => (j === (i + 1) % 45 || (i === 7 && j === 3) ? 1n : 0n)),
    );
    const own = denseCharacteristic(ring);
    fc.assert(
      fc.property(square, (rows) => {
        const factors = characteristicFactors(sparse(blockDiagonal([rows, ring, rows, rows]))).map(
          (factor) => factor.flat(),
        );
        expect(product(factors)).toEqual(product([own, raised(denseCharacteristic(rows), 3)]));
      }),
      { numRuns: 30 },
    );
  });

  test("eigenvalues that agree modulo the first prime stay apart", () => {
    const rows = blockDiagonal([[[1n]], [[1n]], [[16777214n]]]);
    expect(product(characteristicFactors(sparse(rows)).map((factor) => factor.flat()))).toEqual(
      denseCharacteristic(rows),
    );
  });

  test("walks give β·Aᵗ·start for integers of any size", () => {
    const long = fc.oneof(
      fc.constant(0n),
      fc.bigInt(-3n, 3n),
      fc.bigInt(-(2n ** 100n), 2n ** 100n),
    );
    const walks = fc
      .tuple(fc.nat(24), fc.constantFrom(1n, 2n ** 19n, 2n ** 70n, 2n ** 200n))
      .chain(([size, most]) => {
        const sized = (item) => fc.array(item, { minLength: size, maxLength: size });
        return fc.tuple(
          sized(sized(fc.bigInt(-most, most))),
          sized(long),
          fc.array(sized(long), { maxLength: 2 }),
        );
      });
    fc.assert(
      fc.property(walks, ([rows, start, ends]) => {
        const vectors = [start];
        while (vectors.length < 2 * rows.length + 2)
          vectors.push(rows.map((row) => dot(row, vectors.at(-1))));
        const fractions = walkFractions({ matrix: sparse(rows), start, ends });
        expect(fractions.map((fraction) => slowSeries(fraction, vectors.length))).toEqual(
          ends.map((end) => vectors.map((vector) => dot(end, vector))),
        );
      }),
      { numRuns: 40, examples: [[[[], [], [[]]]], [[[[2n]], [0n], [[1n]]]]] },
    );
  });
});
