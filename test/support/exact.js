// Arithmetic on the strings that results hold, modulo a prime that the engine never uses.
const PRIME = 2n ** 127n - 1n;

export const mod = (a) => ((a % PRIME) + PRIME) % PRIME;

function inverse(a) {
  let result = 1n;
  for (let e = PRIME - 2n; e > 0n; e >>= 1n, a = mod(a * a)) if (e & 1n) result = mod(result * a);
  return result;
}

export function residueOf(text) {
  const [top, bottom] = text.split("/").map(BigInt);
  return bottom ? mod(top * inverse(mod(bottom))) : mod(top);
}

/** a(firstN), a(firstN + 1), … from the signature and the initial values alone. */
export function unrolled({ signature, initialValues }, count) {
  const taps = signature.map(residueOf);
  const terms = initialValues.map(residueOf);
  while (terms.length < count)
    terms.push(mod(taps.reduce((sum, c, j) => sum + c * terms.at(-1 - j), 0n)));
  return terms;
}

/** A recurrence of order d is minimal exactly when the d × d Hankel matrix of its terms is regular. */
export function hankelIsRegular(terms, order) {
  const rows = Array.from({ length: order }, (_, i) => terms.slice(i, i + order));
  for (let k = 0; k < order; k++) {
    const at = rows.findIndex((row) => row[k] !== 0n);
    if (at < 0) return false;
    const [pivot] = rows.splice(at, 1);
    rows.forEach((row, i) => (rows[i] = row.map((x, j) => mod(x * pivot[k] - row[k] * pivot[j]))));
  }
  return true;
}

/** A double that is close to an exact value, as [sign, log₂ of its size]. */
export function magnitude(text) {
  const [top, bottom = "1"] = text.replace("-", "").split("/");
  const log = (digits) =>
    Math.log2(Number(digits.slice(0, 17))) + Math.max(0, digits.length - 17) * Math.log2(10);
  const sign = text.startsWith("-") ? -1 : 1;
  return [text === "0" ? 0 : sign, log(top) - log(bottom)];
}
