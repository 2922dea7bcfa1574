// The matrix-tree theorem on a closed cylinder. Its characters are the pairs (z, χ) with χ^rows = 1 and
// z^L·χ^τ = 1, and the Laplacian has the eigenvalue P_χ(z) = Σ weight·(1 − z^column·χ^row) for each.
// The trees that lead to one vertex weigh the product of all eigenvalues but P₁(1), divided by L·rows.
import { range } from "../../../algebra/integers";
import type { Residues } from "../../../algebra/modular";
import { inverse, power, reduce, residue, rootsOfUnity } from "../../../algebra/primes";
import { term, type Cylinder, type Line } from "../../graph/cylinder";

/** The weight of the trees in one copy, for the first `count` members of a line. Needs q ≡ 1 (mod rows). */
export function treesMod(
  { rows, arcs }: Cylinder,
  { columns, twist }: Line,
  count: number,
  q: number,
): Residues {
  const roots = rootsOfUnity(rows, q);
  const weights = arcs.map(({ weight }) => residue(weight, q));
  const lowest = Math.min(0, ...arcs.map(({ column }) => column));
  const highest = Math.max(0, ...arcs.map(({ column }) => column));
  const trees = new Float64Array(count).fill(inverse(rows, q));
  for (let chi = 0; chi < rows; chi++) {
    const symbol = new Array<number>(highest - lowest + 1).fill(0);
    arcs.forEach(({ column, row }, i) => {
      symbol[-lowest] = reduce(symbol[-lowest] + weights[i], q);
      symbol[column - lowest] = reduce(
        symbol[column - lowest] - weights[i] * roots[(chi * row) % rows],
        q,
      );
    });
    // For χ = 1, both the symbol and z^L − 1 lose their factor z − 1; its product over the other z is ±L.
    const modulus = withoutLeadingZeros(chi === 0 ? overZMinusOne(symbol, q) : symbol);
    const powers = new PowersOfZ(modulus, q, chi === 0);
    for (let k = 0; k < count; k++) {
      const length = term(columns, k);
      const phase = roots[(chi * (rows - (term(twist, k) % rows))) % rows];
      const rest = powers.at(length);
      if (chi > 0 && rest.length > 0) rest[0] = reduce(rest[0] - phase, q);
      const sign = length % 2 === 0 ? -1 : 1;
      const productOfZ = sign * phase;
      const outside = reduce(power(inverse(productOfZ, q), -lowest, q) * (chi === 0 ? sign : 1), q);
      trees[k] = reduce(
        reduce(trees[k] * outside, q) *
          productOverRoots(chi === 0 ? length - 1 : length, rest, modulus, q),
        q,
      );
    }
  }
  return trees;
}

/** z^L, or 1 + z + … + z^(L − 1), modulo a polynomial, for ascending L. */
class PowersOfZ {
  private readonly value: number[];
  private readonly monic: number[];
  private exponent = 0;

  constructor(
    modulus: readonly number[],
    private readonly q: number,
    private readonly summed: boolean,
  ) {
    const scale = modulus.length > 0 ? inverse(modulus[modulus.length - 1], q) : 0;
    this.monic = modulus.slice(0, -1).map((c) => reduce(c * scale, q));
    this.value = range(this.monic.length).map((i) => (i === 0 && !summed ? 1 : 0));
  }

  at(exponent: number): number[] {
    const { value, monic, q } = this;
    for (; this.exponent < exponent && value.length > 0; this.exponent++) {
      const top = value[value.length - 1];
      for (let i = value.length - 1; i > 0; i--)
        value[i] = reduce(value[i - 1] - top * monic[i], q);
      value[0] = reduce((this.summed ? 1 : 0) - top * monic[0], q);
    }
    return value.slice();
  }
}

/** The product of b over the roots of a monic polynomial of the given degree, whose remainder modulo b is `rest`. */
function productOverRoots(degree: number, rest: number[], b: readonly number[], q: number): number {
  let result = 1;
  for (let divisor = [...b]; ;) {
    if (degree === 0 || divisor.length <= 1)
      return reduce(result * power(divisor[0] ?? 0, degree, q), q);
    const own = divisor.length - 1;
    if (withoutLeadingZeros(rest).length === 0) return 0;
    result = reduce(
      result * power(divisor[own], degree - rest.length + 1, q) * ((degree * own) % 2 ? -1 : 1),
      q,
    );
    for (
      const scale = inverse(rest[rest.length - 1], q);
      divisor.length >= rest.length;
      divisor.pop()
    ) {
      const factor = reduce(divisor[divisor.length - 1] * scale, q);
      const shift = divisor.length - rest.length;
      for (let i = 0; i < rest.length - 1; i++)
        divisor[shift + i] = reduce(divisor[shift + i] - factor * rest[i], q);
    }
    [degree, divisor, rest] = [own, rest, divisor];
  }
}

function withoutLeadingZeros(a: number[]): number[] {
  while (a.length > 0 && a[a.length - 1] === 0) a.pop();
  return a;
}

function overZMinusOne(a: readonly number[], q: number): number[] {
  let partial = 0;
  return a.slice(0, -1).map((c) => (partial = reduce(partial - c, q)));
}
