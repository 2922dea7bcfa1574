import { divisors } from "./integers";
import { LimitError } from "./limit-error";

// Residues are doubles of either sign, at most q/2 + 1 in size. With q < 2^24 a product is below 2^46,
// so the kernel adds over a hundred of them before it has to reduce.
const PRIME_CEILING = 2 ** 24;
// Above every length and order that we divide by.
const PRIME_FLOOR = 2 ** 20;

const knownPrimes = new Map<number, number[]>();

/** The primes q ≡ 1 (mod order), downwards from 2^24. */
export function* primes(order = 1): Generator<number, never> {
  const known = knownPrimes.get(order) ?? [];
  knownPrimes.set(order, known);
  for (let index = 0; ; index++) {
    if (index === known.length) {
      let q =
        index > 0 ? known[index - 1] - order : Math.floor((PRIME_CEILING - 2) / order) * order + 1;
      while (q > PRIME_FLOOR && !isPrime(q)) q -= order;
      if (q <= PRIME_FLOOR)
        throw new LimitError(
          `The numbers pass the limit of ${Math.round(6.5 * index)} digits for this method.`,
        );
      known.push(q);
    }
    yield known[index];
  }
}

function isPrime(q: number): boolean {
  if (q % 2 === 0) return false;
  for (let d = 3; d * d <= q; d += 2) if (q % d === 0) return false;
  return true;
}

export const reduce = (x: number, q: number): number => x - Math.floor(x / q + 0.5) * q;

export const residue = (x: bigint, q: number): number => reduce(Number(x % BigInt(q)), q);

export function power(base: number, exponent: number, q: number): number {
  let result = 1;
  for (; exponent > 0; exponent = Math.floor(exponent / 2), base = reduce(base * base, q)) {
    if (exponent % 2) result = reduce(result * base, q);
  }
  return result;
}

/** `x` must not be a multiple of q. */
export function inverse(x: number, q: number): number {
  let a = q;
  let b = x < 0 ? x + q : x;
  let u = 0;
  let v = 1;
  while (b !== 0) {
    const quotient = (a / b) | 0;
    const nextB = a - quotient * b;
    const nextV = u - quotient * v;
    a = b;
    u = v;
    b = nextB;
    v = nextV;
  }
  return reduce(u, q);
}

/** ω⁰ … ω^(order − 1) for an ω of exactly that order. Needs q ≡ 1 (mod order). */
export function rootsOfUnity(order: number, q: number): number[] {
  const proper = divisors(order).slice(0, -1);
  for (let base = 2; ; base++) {
    const root = power(base, (q - 1) / order, q);
    if (proper.some((d) => power(root, d, q) === 1)) continue;
    const powers = [1];
    while (powers.length < order) powers.push(reduce(powers[powers.length - 1] * root, q));
    return powers;
  }
}
