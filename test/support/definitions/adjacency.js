// The counts that are read from an adjacency matrix. These reach larger graphs than trying every set does.
import { indices } from "./graph.js";

const bit = (i) => 1n << BigInt(i);
const total = (values) => values.reduce((sum, value) => sum + value, 0n);

/** The weight of all permutations, by their number of cycles. */
export function permutations(matrix) {
  const size = matrix.length;
  const image = [];
  const isTaken = [];
  const totals = new Array(size + 1).fill(0n);
  function place(i, weight, cycles) {
    if (i === size) totals[cycles] += weight;
    for (let j = 0; j < size && i < size; j++) {
      if (isTaken[j] || matrix[i][j] === 0n) continue;
      let end = j;
      while (end < i) end = image[end];
      image[i] = j;
      isTaken[j] = true;
      place(i + 1, weight * matrix[i][j], cycles + (end === i ? 1 : 0));
      isTaken[j] = false;
    }
  }
  place(0, 1n, 0);
  return totals;
}

/** A recursion on the least vertex of a set, remembered by the set. */
function overSets(size, rule) {
  const known = new Map([[0n, 1n]]);
  const count = (left) => {
    if (!known.has(left)) {
      const least = (left & -left).toString(2).length - 1;
      known.set(left, rule(least, left & (left - 1n), count));
    }
    return known.get(left);
  };
  return count(bit(size) - 1n);
}

/** The sum over a row's entries whose vertex, `shift` places on, is still left. */
const partners = (row, shift, rest, count) =>
  total(
    row.map((weight, u) =>
      weight !== 0n && rest & bit(shift + u) ? weight * count(rest ^ bit(shift + u)) : 0n,
    ),
  );

export const permanent = (matrix) =>
  overSets(2 * matrix.length, (v, rest, count) => partners(matrix[v], matrix.length, rest, count));

/** Each edge has the factor `unit`, and each vertex that is left out the factor `single`. */
export const matchings = (matrix, unit, single) =>
  overSets(matrix.length, (v, rest, count) => {
    const alone = single === 0n ? 0n : single * count(rest);
    return alone + unit * partners(matrix[v], 0, rest, count);
  });

export const independentSets = (matrix) =>
  overSets(matrix.length, (v, rest, count) => {
    const neighbours = total(matrix[v].map((weight, u) => (weight === 0n ? 0n : bit(u))));
    return count(rest) + (matrix[v][v] === 0n ? count(rest & ~neighbours) : 0n);
  });

/** Bareiss's elimination. */
export function determinant(matrix) {
  const rows = matrix.map((row) => [...row]);
  let previous = 1n;
  let sign = 1n;
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (pivot < 0) return 0n;
    if (pivot !== k) [rows[k], rows[pivot], sign] = [rows[pivot], rows[k], -sign];
    for (let i = k + 1; i < rows.length; i++) {
      rows[i] = rows[i].map((x, j) => (x * rows[k][k] - rows[i][k] * rows[k][j]) / previous);
    }
    previous = rows[k][k];
  }
  return sign * previous;
}

/** Small graphs try every choice of one arc for each vertex; larger ones use Kirchhoff's determinant. */
export function trees(matrix) {
  const size = matrix.length;
  const laplacian = matrix.map((row, i) =>
    row.map((weight, j) => (i === j ? total(row) : 0n) - weight),
  );
  if (size > 6) return determinant(laplacian.slice(1).map((row) => row.slice(1)));
  const parents = [0];
  const leadsHome = (v) => indices(size).reduce((at) => parents[at], v) === 0;
  function choose(v) {
    if (v >= size) return indices(size).every(leadsHome) ? 1n : 0n;
    const byParent = matrix[v].map((weight, u) => {
      parents[v] = u;
      return weight === 0n ? 0n : weight * choose(v + 1);
    });
    return total(byParent);
  }
  return choose(1);
}

/** The BEST theorem, on the vertices that have an arc. */
export function directedEulerianCircuits(matrix) {
  const leaving = matrix.map(total);
  const entering = matrix.map((_, j) => total(matrix.map((row) => row[j])));
  const used = indices(matrix.length).filter((v) => leaving[v] > 0n);
  if (used.length === 0 || leaving.join() !== entering.join()) return 0n;
  const orders = (degree) => (degree <= 1n ? 1n : (degree - 1n) * orders(degree - 1n));
  const among = used.map((i) => used.map((j) => matrix[i][j]));
  return leaving.reduce((count, degree) => count * orders(degree), trees(among));
}
