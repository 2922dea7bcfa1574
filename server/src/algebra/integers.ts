export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

export const compare = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

export const sum = (values: Iterable<bigint>): bigint =>
  [...values].reduce((total, value) => total + value, 0n);

/** The remainder in 0 … m − 1, where `%` would keep the sign of `a`. */
export function mod(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/** [g, u, v] with g = gcd(a, b) = u·a + v·b. */
export function extendedGcd(a: bigint, b: bigint): [bigint, bigint, bigint] {
  let [u, v, nextU, nextV] = [1n, 0n, 0n, 1n];
  while (b !== 0n) {
    const quotient = a / b;
    [a, b, u, nextU, v, nextV] = [
      b,
      a - quotient * b,
      nextU,
      u - quotient * nextU,
      nextV,
      v - quotient * nextV,
    ];
  }
  return a < 0n ? [-a, -u, -v] : [a, u, v];
}

/** Throws unless `a` is prime to `m`. */
export function inverseMod(a: bigint, m: bigint): bigint {
  const [divisor, inverse] = extendedGcd(mod(a, m), m);
  if (divisor !== 1n) throw new RangeError(`${a} has no inverse modulo ${m}`);
  return mod(inverse, m);
}

export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  let result = 1n % m;
  for (base = mod(base, m); exponent > 0n; exponent >>= 1n, base = (base * base) % m) {
    if (exponent & 1n) result = (result * base) % m;
  }
  return result;
}

/** log₂|a| to double precision, for any size of `a`; −∞ for 0. */
export function log2(a: bigint): number {
  const size = Math.abs(Number(a));
  if (size < Infinity) return Math.log2(size);
  const dropped = 4 * abs(a).toString(16).length - 64;
  return dropped + Math.log2(Math.abs(Number(a >> BigInt(dropped))));
}

/** A number of bits b with |a| < 2^b. */
export const bitsOf = (a: bigint): number => (a === 0n ? 0 : Math.floor(log2(a) + 1e-6) + 1);

/** Approximate: for estimates and limits. */
export function binomial(n: number, k: number): number {
  let result = 1;
  for (let i = 1; i <= Math.min(k, n - k) && result < Infinity; i++)
    result = (result * (n - i + 1)) / i;
  return Math.round(result);
}

export function factorial(n: number): bigint {
  let result = 1n;
  for (let i = 2n; i <= n; i++) result *= i;
  return result;
}

/** 0, 1, … count − 1. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const divisors = (n: number): number[] => range(n + 1).filter((d) => d > 0 && n % d === 0);

/** The greatest of any number of values; spreading them into Math.max overflows the stack. */
export const maximum = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.max(a, b), -Infinity);
