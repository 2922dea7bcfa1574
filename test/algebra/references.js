// Slow and plain arithmetic to compare the algebra with, and numbers that fool its first primes.
import { Cyclotomic } from "../../server/src/algebra/cyclotomic";
import { MatrixBuilder } from "../../server/src/algebra/matrix/sparse";
import { trimmed } from "../../server/src/algebra/polynomial";
import { primes } from "../../server/src/algebra/primes";

export const FIRST_PRIME = primes().next().value;

/** The product of the first primes that the algebra uses: 0 modulo each of them. */
export function productOfPrimes(count, order = 1) {
  const stream = primes(order);
  let product = 1n;
  for (let i = 0; i < count; i++) product *= BigInt(stream.next().value);
  return product;
}

export function schoolbook(a, b) {
  const result = new Array(a.length + b.length).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (result[i + j] += x * y)));
  return result;
}

export function slowSeries({ numerator, denominator }, count) {
  const terms = [];
  for (let k = 0; k < count; k++) {
    let term = numerator[k] ?? 0n;
    for (let j = 1; j <= k && j < denominator.length; j++) term -= denominator[j] * terms[k - j];
    terms.push(term);
  }
  return terms;
}

export const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0n);

/** An entry is a number, or its coordinates in the ring. */
export function sparse(rows, ring = new Cyclotomic(1)) {
  const builder = new MatrixBuilder(ring);
  rows.forEach((row, i) => {
    row.forEach((entry, j) => builder.add(i, j, ring.element([entry].flat().map(BigInt))));
  });
  return builder.build(rows.length);
}

export const blockDiagonal = (blocks) =>
  blocks.flatMap((block, b) =>
    block.map((row) => blocks.flatMap((other, c) => (b === c ? row : other.map(() => 0n)))),
  );

export const diagonal = (...entries) => blockDiagonal(entries.map((entry) => [[entry]]));

/** det(1 − xB) by Faddeev and LeVerrier. */
export function denseCharacteristic(rows) {
  const coefficients = [1n];
  let power = rows.map((row) => row.map(() => 0n));
  for (let k = 1; k <= rows.length; k++) {
    const shifted = (i, j) => power[i][j] + (i === j ? coefficients[k - 1] : 0n);
    const columns = rows.map((_, j) => rows.map((_, i) => shifted(i, j)));
    power = rows.map((row) => columns.map((column) => dot(row, column)));
    const trace = power.reduce((sum, row, i) => sum + row[i], 0n);
    coefficients.push(-trace / BigInt(k));
  }
  return trimmed(coefficients);
}

/** For each end β, β·Aᵗ·start for t < count. */
export function slowWalks(rows, start, ends, count) {
  const vectors = [start];
  while (vectors.length < count) vectors.push(rows.map((row) => dot(row, vectors.at(-1))));
  return ends.map((end) => vectors.map((vector) => dot(end, vector)));
}
