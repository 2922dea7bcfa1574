// Each quantity from its definition, on the adjacency matrix. Nothing here is shared with the engine.

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
const indices = (count) => [...Array(count).keys()];

/** `family` is { p, s, jumps: [[slope, offset]], weights?: [[top, bottom]], undirected, multigraph }. */
export function adjacency({ p, s, jumps, weights, undirected, multigraph }, n) {
  const size = p * n + s;
  const unit = (weights ?? []).reduce((all, [, bottom]) => all * BigInt(bottom), 1n);
  const arcs = [];
  jumps.forEach(([slope, offset], i) => {
    const weight = weights ? (BigInt(weights[i][0]) * unit) / BigInt(weights[i][1]) : 1n;
    for (const sign of undirected ? [1, -1] : [1]) {
      const arc = { slope: sign * slope, offset: sign * offset, weight };
      if (!arcs.some((other) => alwaysEqual(arc, other, p, s))) arcs.push(arc);
    }
  });
  const matrix = indices(size).map(() => new Array(size).fill(0n));
  for (const { slope, offset, weight } of arcs) {
    matrix.forEach((row, i) => {
      const j = (((i + slope * n + offset) % size) + size) % size;
      row[j] = multigraph || weights ? row[j] + weight : 1n;
    });
  }
  return { matrix, unit };
}

export const alwaysEqual = (a, b, p, s) =>
  [10007, 20011].every((n) => ((a.slope - b.slope) * n + a.offset - b.offset) % (p * n + s) === 0);

/** The weight of all permutations, by their number of cycles. */
function permutations(matrix) {
  const size = matrix.length;
  const image = [];
  const taken = [];
  const totals = new Array(size + 1).fill(0n);
  (function place(i, weight, cycles) {
    if (i === size) return void (totals[cycles] += weight);
    for (let j = 0; j < size; j++) {
      if (taken[j] || matrix[i][j] === 0n) continue;
      let end = j;
      while (end < i) end = image[end];
      [image[i], taken[j]] = [j, true];
      place(i + 1, weight * matrix[i][j], cycles + (end === i ? 1 : 0));
      taken[j] = false;
    }
  })(0, 1n, 0);
  return totals;
}

/** A recursion on the least vertex of a set, remembered by the set. */
function overSets(size, rule) {
  const known = new Map([[0n, 1n]]);
  const count = (left) => {
    if (!known.has(left))
      known.set(left, rule((left & -left).toString(2).length - 1, left & (left - 1n), count));
    return known.get(left);
  };
  return count((1n << BigInt(size)) - 1n);
}

const bit = (i) => 1n << BigInt(i);

const matchings = (matrix, unit, single) =>
  overSets(matrix.length, (v, rest, count) =>
    matrix[v].reduce(
      (sum, w, u) => (w !== 0n && rest & bit(u) ? sum + w * unit * count(rest ^ bit(u)) : sum),
      single ? single * count(rest) : 0n,
    ),
  );

const independentSets = (matrix) =>
  overSets(
    matrix.length,
    (v, rest, count) =>
      count(rest) +
      (matrix[v][v] === 0n
        ? count(matrix[v].reduce((left, w, u) => (w === 0n ? left : left & ~bit(u)), rest))
        : 0n),
  );

const permanent = (matrix) =>
  overSets(2 * matrix.length, (v, rest, count) =>
    matrix[v].reduce(
      (sum, w, u) =>
        w !== 0n && rest & bit(matrix.length + u)
          ? sum + w * count(rest ^ bit(matrix.length + u))
          : sum,
      0n,
    ),
  );

/** Bareiss's elimination. */
export function determinant(matrix) {
  const rows = matrix.map((row) => [...row]);
  let previous = 1n;
  let sign = 1n;
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (pivot < 0) return 0n;
    if (pivot !== k) [rows[k], rows[pivot], sign] = [rows[pivot], rows[k], -sign];
    for (let i = k + 1; i < rows.length; i++)
      rows[i] = rows[i].map((x, j) => (x * rows[k][k] - rows[i][k] * rows[k][j]) / previous);
    previous = rows[k][k];
  }
  return sign * previous;
}

/** Small graphs try every choice of one arc for each vertex; larger ones use Kirchhoff's determinant. */
function trees(matrix) {
  const size = matrix.length;
  const parent = [];
  if (size > 6)
    return determinant(
      matrix
        .map((row, i) =>
          row.map((w, j) => (i === j ? row.reduce((a, b) => a + b) : 0n) - w).slice(1),
        )
        .slice(1),
    );
  const leadsHome = (v) => indices(size).reduce((at) => (at === 0 ? 0 : parent[at]), v) === 0;
  return (function choose(v) {
    if (v >= size) return indices(size).every(leadsHome) ? 1n : 0n;
    return matrix[v].reduce(
      (sum, w, u) => (w === 0n ? sum : sum + w * ((parent[v] = u), choose(v + 1))),
      0n,
    );
  })(1);
}

/** Walks every trail that starts with one fixed arc, or for many arcs applies the BEST theorem. */
function eulerianCircuits(matrix) {
  const left = matrix.map((row) => row.map(Number));
  const degree = left[0].reduce((a, b) => a + b);
  const arcs = degree * matrix.length;
  if (arcs > 14)
    return (
      trees(matrix) *
      indices(degree).reduce((all, i) => all * BigInt(i || 1), 1n) ** BigInt(matrix.length)
    );
  const walk = (at, steps) =>
    steps === arcs
      ? 1
      : left[at].reduce((sum, ways, to) => (ways ? sum + ways * take(at, to, steps) : sum), 0);
  const take = (from, to, steps) => {
    left[from][to]--;
    const count = walk(to, steps + 1);
    left[from][to]++;
    return count;
  };
  return BigInt(take(0, left[0].findIndex(Boolean), 0));
}

const moment = (power) => (matrix) =>
  permutations(matrix).reduce((sum, weight, cycles) => sum + weight * BigInt(cycles ** power), 0n);

const SCALED = {
  permanent,
  cycles: moment(1),
  "cycles^2": moment(2),
  "cycles^3": moment(3),
  "cycles^4": moment(4),
  "hamiltonian-cycles": (matrix, _, undirected) =>
    undirected && matrix.length < 3 ? 0n : permutations(matrix)[1] / (undirected ? 2n : 1n),
  "eulerian-circuits": eulerianCircuits,
  "spanning-trees": (matrix, unit) => unit * trees(matrix),
  "perfect-matchings": (matrix, unit) => matchings(matrix, unit, 0n),
  matchings: (matrix, unit) => matchings(matrix, unit, unit),
  "independent-sets": independentSets,
};

/** The value as the command line writes it. */
export function bruteForce(family, quantity, n) {
  const { matrix, unit } = adjacency(family, n);
  const top = SCALED[quantity](matrix, unit, family.undirected);
  const bottom = unit ** BigInt(matrix.length);
  const common = gcd(top, bottom);
  return common === bottom ? `${top / common}` : `${top / common}/${bottom / common}`;
}
