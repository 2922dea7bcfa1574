// Characteristic polynomials, walks and traces of sparse matrices, against dense arithmetic.
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { RecurrenceFinder } from "../../server/src/algebra/berlekamp-massey";
import { Cyclotomic } from "../../server/src/algebra/cyclotomic";
import { range } from "../../server/src/algebra/integers";
import { Arena, arenas } from "../../server/src/algebra/kernel/arena";
import { LANES } from "../../server/src/algebra/kernel/kernel";
import { plainKernel } from "../../server/src/algebra/kernel/plain";
import { simdKernel } from "../../server/src/algebra/kernel/simd";
import { characteristicFactors } from "../../server/src/algebra/matrix/characteristic";
import { LaneMatrix } from "../../server/src/algebra/matrix/lanes";
import { forEachInRow, overIntegers } from "../../server/src/algebra/matrix/sparse";
import { normOf } from "../../server/src/algebra/matrix/traces";
import { walkFractions } from "../../server/src/algebra/matrix/walks";
import { residues } from "../../server/src/algebra/modular";
import { product, raised } from "../../server/src/algebra/polynomial";
import { listOf, squareOf } from "./arbitraries";
import {
  blockDiagonal,
  denseCharacteristic,
  FIRST_PRIME,
  slowSeries,
  slowWalks,
  sparse,
} from "./references";

const entry = fc.constantFrom(0n, 0n, 0n, 0n, 1n, 1n, -1n, 2n, 16777213n, 10n ** 20n);
const square = fc.integer({ min: 1, max: 5 }).chain((size) => squareOf(entry, size));

/** The determinant of the integer matrix that stands for one over Z[ζ] is the norm of its own. */
const characteristic = (matrix) =>
  product(characteristicFactors(matrix).map((factor) => normOf(matrix.ring, factor)));

function dense(matrix) {
  const size = matrix.ends.length;
  return range(size).map((row) => {
    const entries = new Array(size).fill(0n);
    forEachInRow(matrix, row, (column, [value]) => (entries[column] += value));
    return entries;
  });
}

describe.each([
  ["SIMD", simdKernel],
  ["plain", plainKernel],
])("with the %s kernel", (_, makeKernel) => {
  const usual = { ...arenas };
  beforeAll(() => {
    arenas.polynomials = new Arena(makeKernel);
    arenas.matrices = new Arena(makeKernel);
  });
  afterAll(() => {
    Object.assign(arenas, usual);
  });

  test("characteristic polynomials are right, with repeated eigenvalues too", () => {
    fc.assert(
      fc.property(square, square, fc.nat(3), (once, repeated, repeats) => {
        const rows = blockDiagonal([once, ...range(repeats).map(() => repeated)]);
        expect(characteristic(sparse(rows))).toEqual(denseCharacteristic(rows));
      }),
      { examples: [[[], [], 0]] },
    );
  });

  test("so are those over roots of unity", () => {
    const block = squareOf(listOf(fc.bigInt(-2n, 2n), 3), 2);
    fc.assert(
      fc.property(fc.constantFrom(3, 4, 5, 11), block, fc.nat(1), (order, rows, repeats) => {
        const blocks = range(repeats + 1).map(() => rows);
        const matrix = sparse(blockDiagonal(blocks), new Cyclotomic(order));
        expect(characteristic(matrix)).toEqual(denseCharacteristic(dense(overIntegers(matrix))));
      }),
      { numRuns: 12 },
    );
  });

  test("a large matrix with a few repeated eigenvalues gets them from its traces", () => {
    const isArc = (i, j) => j === (i + 1) % 45 || (i === 7 && j === 3);
    const cycleWithChord = range(45).map((i) => range(45).map((j) => (isArc(i, j) ? 1n : 0n)));
    const own = denseCharacteristic(cycleWithChord);
    fc.assert(
      fc.property(square, (rows) => {
        const matrix = sparse(blockDiagonal([rows, cycleWithChord, rows, rows]));
        expect(characteristic(matrix)).toEqual(
          product([own, raised(denseCharacteristic(rows), 3)]),
        );
      }),
      { numRuns: 20 },
    );
  });

  test("walks give β·Aᵗ·start for integers of any size", () => {
    const long = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 100n), 2n ** 100n));
    const greatestEntry = fc.constantFrom(1n, 2n ** 19n, 2n ** 70n, 2n ** 200n);
    const walks = fc.tuple(fc.nat(16), greatestEntry).chain(([size, most]) =>
      fc.record({
        rows: squareOf(fc.bigInt(-most, most), size),
        start: listOf(long, size),
        ends: fc.array(listOf(long, size), { maxLength: 2 }),
      }),
    );
    const empty = { rows: [], start: [], ends: [[]] };
    const fromZero = { rows: [[2n]], start: [0n], ends: [[1n]] };
    fc.assert(
      fc.property(walks, ({ rows, start, ends }) => {
        const count = 2 * rows.length + 2;
        const fractions = walkFractions({ matrix: sparse(rows), start, ends });
        const found = fractions.map((fraction) => slowSeries(fraction, count));
        expect(found).toEqual(slowWalks(rows, start, ends, count));
      }),
      { numRuns: 30, examples: [[empty], [fromZero]] },
    );
  });

  test("sums of a thousand large products of residues are exact", () => {
    // Every product is odd, as large as residues allow, and of one sign.
    const size = 1000;
    const large = (FIRST_PRIME - 3) / 2;
    const rows = range(size).map((row) => new Array(row === 0 ? size : 0).fill(BigInt(large)));
    const matrix = sparse(rows);
    const [embedding] = matrix.ring.embeddings(FIRST_PRIME);
    const lanes = new LaneMatrix(matrix, new Array(LANES).fill(embedding));
    const vector = lanes.vector(new Array(size).fill(large));
    const sum = BigInt(size) * BigInt(large) ** 2n;
    const expected = residues([sum, sum * BigInt(large)], FIRST_PRIME);
    expect(lanes.sequences(vector, vector, 2)[0]).toEqual(expected);
  });

  test("a long recurrence is found alike by single terms and by pairs", () => {
    const [terms] = fc.sample(listOf(fc.integer({ min: -8e6, max: 8e6 }), 1502), 1);
    const arena = new Arena(makeKernel);
    const singly = new RecurrenceFinder(arena, FIRST_PRIME);
    const inPairs = new RecurrenceFinder(arena, FIRST_PRIME);
    for (const term of terms) singly.add(term);
    for (let k = 0; k < terms.length; k += 2) inPairs.addTwo(terms[k], terms[k + 1]);
    expect(inPairs.order).toBe(751);
    expect(inPairs.recurrence()).toEqual(singly.recurrence());
  });
});
