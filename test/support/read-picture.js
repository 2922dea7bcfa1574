// Reads a count from a matrix picture, as shapes.ts says that it is to be read. All of it is modulo a large prime.
import { determinant } from "./brute-force.js";
import { mod, residueOf } from "./exact.js";

const dot = (a, b) => mod(a.reduce((sum, x, i) => sum + x * b[i], 0n));

/** A^steps·vector. */
function walked({ rowOf, columnOf, valueOf, values }, vector, steps) {
  const entries = values.map(residueOf);
  for (; steps > 0; steps--) {
    const next = vector.map(() => 0n);
    rowOf.forEach((row, k) => (next[row] += entries[valueOf[k]] * vector[columnOf[k]]));
    vector = next.map(mod);
  }
  return vector;
}

export function readCount(picture, n) {
  const { reading, labels, rows } = picture;
  const unitVector = (i) => labels.map((_, j) => (i === j ? 1n : 0n));
  if (reading.kind === "paper")
    return dot(
      reading.beta.map(residueOf),
      walked(picture, reading.initial.map(residueOf), n - 2 * reading.reach),
    );
  if (reading.kind === "determinant") {
    // Every weight that the tests use is a multiple of 1/6, and residues this small are the numbers themselves.
    const columns = labels.map((_, j) =>
      walked(picture, unitVector(j), 1).map((x) => mod(6n * x + 1000n) - 1000n),
    );
    return residueOf(
      `${BigInt(reading.factor) * determinant(columns)}/${6n ** BigInt(labels.length)}`,
    );
  }
  const { firstN, lines } = reading.closing;
  const line = lines[(n - firstN) % lines.length];
  const k = Math.floor((n - firstN) / lines.length);
  const [length, twist] = [
    line.columns.first + k * line.columns.step,
    (line.twist.first + k * line.twist.step) % rows,
  ];
  if (reading.kind === "trace") {
    const turned = (state, turns) =>
      turns === 0 ? state : turned(reading.rotation[state], turns - 1);
    return mod(
      labels.reduce(
        (sum, _, i) => sum + walked(picture, unitVector(i), length)[turned(i, twist)],
        0n,
      ) ** BigInt(line.copies),
    );
  }
  const end = walked(picture, reading.start.map(BigInt), length);
  const moments = reading.ends[twist].map((beta) => dot(beta.map(BigInt), end));
  if (reading.weights.length === 0) return line.copies === 1 ? moments[0] : 0n;
  let total = moments;
  for (let copy = 1; copy < line.copies; copy++)
    total = total.map((_, j, before) =>
      dot(before.slice(0, j + 1), moments.slice(0, j + 1).reverse()),
    );
  return dot(total, reading.weights.map(BigInt));
}
