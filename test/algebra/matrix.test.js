import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Cyclotomic } from "../../server/src/algebra/cyclotomic";
import { range } from "../../server/src/algebra/integers";
import { Arena, arenas } from "../../server/src/algebra/kernel/arena";
import { plainKernel } from "../../server/src/algebra/kernel/plain";
import { simdKernel } from "../../server/src/algebra/kernel/simd";
import { characteristicFactors } from "../../server/src/algebra/matrix/characteristic";
import { Horner } from "../../server/src/algebra/matrix/horner";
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

  test("the exact check refuses a polynomial that is off by a multiple of many primes", () => {
    const fibonacci = sparse([
      [1n, 1n],
      [1n, 0n],
    ]);
    const offset = 16777213n * 16777199n * 16777183n;
    expect(new Horner(fibonacci, [[1n], [-1n], [-1n]]).annihilate([1, 0])).toEqual([]);
    expect(new Horner(fibonacci, [[1n], [-1n], [offset - 1n]]).annihilate([1, 0])).toBeUndefined();
  });

  test("walks give β·Aᵗ·v", () => {
    fc.assert(
      fc.property(square, (rows) => {
        const beta = rows.map((_, i) => BigInt(i + 1));
        const start = rows.map((_, i) => (i % 2 === 0 ? 1 : 0));
        const expected = [];
        for (let v = start.map(BigInt); expected.length < 15; v = rows.map((row) => dot(row, v)))
          expected.push(dot(beta, v));
        expect(
          slowSeries(walkFractions(sparse([...rows, beta]), Float64Array.from(start))[0], 15),
        ).toEqual(expected);
      }),
    );
  });
});
