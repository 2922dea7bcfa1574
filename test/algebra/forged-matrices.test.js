// The checks for matrices must reject every false certificate, and the searches must get past primes that lie.
import { describe, expect, test } from "vitest";
import { Cyclotomic } from "../../server/src/algebra/cyclotomic";
import { range } from "../../server/src/algebra/integers";
import { Arena, arenas } from "../../server/src/algebra/kernel/arena";
import { LimbMachine } from "../../server/src/algebra/kernel/limbs";
import { plainKernel } from "../../server/src/algebra/kernel/plain";
import {
  characteristicFactors,
  SpectrumSearch,
} from "../../server/src/algebra/matrix/characteristic";
import { walkFractions } from "../../server/src/algebra/matrix/walks";
import { product } from "../../server/src/algebra/polynomial";
import { primes } from "../../server/src/algebra/primes";
import { checkAnnihilation } from "../../server/src/algebra/proof/horner";
import { checkSpectrum } from "../../server/src/algebra/proof/spectrum";
import { checkWalks } from "../../server/src/algebra/proof/walk-recurrence";
import {
  denseCharacteristic,
  diagonal,
  FIRST_PRIME,
  productOfPrimes,
  slowSeries,
  sparse,
} from "./references";

const Q = BigInt(FIRST_PRIME);
const FIBONACCI = [
  [1n, 1n],
  [1n, 0n],
];

const overIntegers = (coefficients) => coefficients.map((value) => [BigInt(value)]);

/** The monic polynomial with these roots. */
const withRoots = (...roots) => product(roots.map((root) => [1n, -BigInt(root)]));

const part = (polynomial, vector, probe = vector) => ({
  polynomial: overIntegers(polynomial),
  vector: Int32Array.from(vector),
  probe: Int32Array.from(probe),
});

/** The determinant that the check makes of these parts, if it accepts them. */
function accepted(rows, parts, others) {
  const certificate = { parts, prime: FIRST_PRIME, repeated: [1n], ...others };
  const factors = checkSpectrum(sparse(rows), certificate);
  return factors && product(factors.map((factor) => factor.flat()));
}

describe("a characteristic polynomial", () => {
  test("is accepted with a true certificate", () => {
    expect(accepted(FIBONACCI, [part([1, -1, -1], [1, 0])])).toEqual([1n, -1n, -1n]);
    const parts = [part(withRoots(2, 3), [1, 0, 1]), part(withRoots(2), [0, 1, 0])];
    expect(accepted(diagonal(2n, 2n, 3n), parts)).toEqual(withRoots(2, 2, 3));
  });

  // A single part is checked in one pass or in two, according to how many entries its probe has.
  describe.each([
    ["a sparse probe", 1],
    ["a dense probe", 30],
  ])("from %s", (_, entries) => {
    const rows = diagonal(...range(30).map((i) => BigInt(i + 2)));
    const ones = (count) => range(30).map((i) => Number(i < count));
    const onFirstRow = (polynomial) => accepted(rows, [part(polynomial, ones(1), ones(entries))]);

    test("is accepted with its vector's own factor", () => {
      expect(onFirstRow(withRoots(2))).toEqual(denseCharacteristic(rows));
    });

    test("is rejected with a coefficient that is wrong, though right modulo the prime", () => {
      expect(onFirstRow(withRoots(2n + Q))).toBeUndefined();
    });

    test("is rejected with a root too many", () => {
      // It annihilates the vector, but is not its minimal polynomial.
      expect(onFirstRow(withRoots(2, 77))).toBeUndefined();
    });
  });

  test("is rejected with dependent vectors", () => {
    const twice = [part(withRoots(2), [1, 0]), part(withRoots(2), [5, 0])];
    expect(accepted(diagonal(2n, 3n), twice)).toBeUndefined();
  });

  test("is rejected with a later factor that is not its vector's", () => {
    const parts = [part(withRoots(2, 3), [1, 1, 0]), part(withRoots(2), [0, 0, 1])];
    expect(accepted(diagonal(2n, 3n, 3n), parts)).toBeUndefined();
  });

  test("is rejected with a later vector whose eigenvalue only looks like the first", () => {
    const parts = [part(withRoots(2), [1, 0]), part(withRoots(2), [0, 1])];
    expect(accepted(diagonal(2n, 2n + Q), parts)).toBeUndefined();
  });

  test("is rejected with a later factor that divides the first only modulo the prime", () => {
    const parts = [part(withRoots(2), [1, 0]), part(withRoots(2n + Q), [0, 1])];
    expect(accepted(diagonal(2n, 2n), parts)).toBeUndefined();
  });

  /** The eigenvalues are a, b and b, where a ≡ b, and the parts claim a, b and a. */
  function wrongMultiplicity(a, b, others) {
    const rows = [
      [a, 1n, 0n],
      [0n, b, 0n],
      [0n, 0n, b],
    ];
    const parts = [part(withRoots(a, b), [0, 1, 0], [1, 0, 0]), part(withRoots(a), [0, 0, 1])];
    return accepted(rows, parts, others);
  }

  test("is rejected with a multiplicity that is wrong, where the prime merges two roots", () => {
    expect(wrongMultiplicity(2n, 2n + Q)).toBeUndefined();
  });

  test("is rejected with a multiplicity that is wrong, where the prime merges a root with 0", () => {
    expect(wrongMultiplicity(Q, 0n)).toBeUndefined();
  });

  test("is rejected with a simple root that is called repeated", () => {
    expect(wrongMultiplicity(2n, 2n + Q, { repeated: withRoots(2) })).toBeUndefined();
  });

  test("is rejected with a modulus that is no prime", () => {
    const parts = [part([1, -1, -1], [1, 0])];
    expect(accepted(FIBONACCI, parts, { prime: 4093 * 4091 })).toBeUndefined();
  });

  test("is rejected with a factor that is not monic", () => {
    expect(accepted(diagonal(0n), [part([1n + Q, 0n], [1])])).toBeUndefined();
  });

  test("is rejected with a vector or a coefficient of the wrong length", () => {
    const right = part(withRoots(2), [1]);
    const withoutCoordinates = { ...right, polynomial: [[1n], []] };
    expect(accepted([[2n]], [right])).toEqual(withRoots(2));
    expect(accepted([[0n]], [withoutCoordinates])).toBeUndefined();
    expect(accepted([[2n]], [part(withRoots(2), [1, 1], [1])])).toBeUndefined();
    expect(accepted([[2n]], [part(withRoots(2), [1], [1, 1])])).toBeUndefined();
  });

  test("gets a missing factor from traces that fool the first primes", () => {
    const large = 1n + productOfPrimes(6);
    expect(accepted(diagonal(2n, large), [part(withRoots(2), [1, 0])])).toEqual(
      withRoots(2, large),
    );
  });

  test("is rejected with a missing factor over roots of unity", () => {
    const matrix = sparse(diagonal([0n, 1n], [0n, 1n]), new Cyclotomic(4));
    const certificate = new SpectrumSearch(matrix).nextCertificate();
    const shortened = { ...certificate, parts: certificate.parts.slice(0, 1) };
    expect(checkSpectrum(matrix, certificate)).toHaveLength(2);
    expect(checkSpectrum(matrix, shortened)).toBeUndefined();
  });

  test("is rejected with a prime that lacks the roots of unity", () => {
    const matrix = sparse([[2n]], new Cyclotomic(5));
    const certificate = new SpectrumSearch(matrix).nextCertificate();
    expect(checkSpectrum(matrix, certificate)).toHaveLength(1);
    expect(
      checkSpectrum(matrix, { ...certificate, prime: primes(7).next().value }),
    ).toBeUndefined();
  });

  test.each([1, 8, 9, 16, 24])("is found where the first %i primes all lie", (count) => {
    const zero = productOfPrimes(count);
    const cases = [diagonal(1n + zero), diagonal(1n, 1n, 1n + zero), diagonal(zero, 0n, zero, 2n)];
    for (const rows of cases) {
      const factors = characteristicFactors(sparse(rows)).map((factor) => factor.flat());
      expect(product(factors)).toEqual(denseCharacteristic(rows));
    }
  });
});

describe("Horner's rule", () => {
  const holds = (rows, polynomial, start) =>
    checkAnnihilation({ matrix: sparse(rows), polynomial: overIntegers(polynomial), start }) !==
    undefined;

  test.each([
    ["in the kernel", 3n],
    ["in bigints", 3n ** 200n],
  ])("%s tells zero from a remainder in any row", (_, root) => {
    const rows = diagonal(root, root, root + 1n);
    expect(holds(rows, withRoots(root), [1n, -1n, 0n])).toBe(true);
    expect(holds(rows, withRoots(root), [1n, -1n, 1n])).toBe(false);
  });

  // 2^1024 is zero in any number of limbs that is too small for it.
  const overflowPassesForZero = () => holds([[2n ** 16n]], [1, ...range(64).map(() => 0)], [1n]);

  test("does not take an overflow in the SIMD kernel for zero", () => {
    expect(overflowPassesForZero()).toBe(false);
  });

  test("does not take an overflow in the plain kernel for zero", ({ onTestFinished }) => {
    const usual = arenas.matrices;
    onTestFinished(() => {
      arenas.matrices = usual;
    });
    arenas.matrices = new Arena(plainKernel);
    expect(overflowPassesForZero()).toBe(false);
  });

  test("hands the kernel no coefficient that outgrows its limbs", ({ onTestFinished }) => {
    const usual = arenas.matrices;
    onTestFinished(() => {
      arenas.matrices = usual;
    });
    const kernel = plainKernel();
    const { multiplyLimbs } = kernel;
    kernel.multiplyLimbs = (rows, end, limbs, base, x, y) => {
      // The kernel's sums are exact only for limbs below the base.
      expect(new Float64Array(kernel.memory.buffer, x).some((limb) => limb >= base)).toBe(false);
      return multiplyLimbs(rows, end, limbs, base, x, y);
    };
    arenas.matrices = new Arena(() => kernel);
    const coefficient = 3n ** 2000n;
    const machine = new LimbMachine({ matrix: sparse([[0n]]), start: [1n], rank: 1, ends: [[1n]] });
    machine.step([coefficient]);
    machine.step([0n]);
    expect(machine.reading(0)).toBe(coefficient);
  });

  test("adds up thousands of large products exactly", () => {
    const size = 9001;
    const weight = 2n ** 19n - 1n;
    const start = new Array(size).fill(3n ** 300n);
    const matrix = sparse(range(size).map(() => []));
    const ends = [new Array(size).fill(weight)];
    const readings = checkAnnihilation({ matrix, polynomial: overIntegers([1, 0]), start, ends });
    expect(readings).toEqual([[BigInt(size) * weight * start[0]]]);
  });
});

describe("a recurrence for walks", () => {
  const walks = { matrix: sparse(FIBONACCI), start: [1n, 0n], ends: [[0n, 1n]] };

  test("is accepted if true", () => {
    const [fraction] = checkWalks(walks, [1n, -1n, -1n]);
    expect(slowSeries(fraction, 7)).toEqual([0n, 1n, 1n, 2n, 3n, 5n, 8n]);
  });

  test("is rejected with a wrong coefficient or a missing one", () => {
    expect(checkWalks(walks, [1n, -1n, productOfPrimes(8) - 1n])).toBeUndefined();
    expect(checkWalks(walks, [1n, -1n])).toBeUndefined();
  });

  test("is rejected unless it starts with 1", () => {
    expect(checkWalks(walks, [0n, 0n])).toBeUndefined();
    expect(checkWalks(walks, [2n, -2n, -2n])).toBeUndefined();
  });

  test("is found where the first primes all lie", () => {
    const zero = productOfPrimes(8);
    const termsOf = (entry, start) =>
      slowSeries(walkFractions({ matrix: sparse([[entry]]), start: [start], ends: [[1n]] })[0], 3);
    expect(termsOf(1n + zero, 1n)).toEqual([1n, 1n + zero, (1n + zero) ** 2n]);
    expect(termsOf(2n, zero)).toEqual([zero, 2n * zero, 4n * zero]);
  });
});
