// The inner loops, in AssemblyScript with 128-bit SIMD. Their contract is the `Kernel` interface in
// ../src/algebra/kernel/kernel.ts, and plain.ts beside it is the same arithmetic in TypeScript.

// Products are below 2^46 (plus a hair), so this many of them add up exactly in a double.
const RUN: i32 = 120;
const LIMB: f64 = 16777216;

function reduce(x: v128, q: v128, inverse: v128): v128 {
  return f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, inverse)), q));
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function dot(a: usize, b: usize, length: i32, prime: f64): f64 {
  const q = f64x2.splat(prime);
  const inverse = f64x2.splat(1 / prime);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  while (length >= 8) {
    for (let run = min(length >> 3, RUN); run > 0; run--, length -= 8, a += 64, b += 64) {
      s0 = addProduct(s0, v128.load(a), v128.load(b));
      s1 = addProduct(s1, v128.load(a, 16), v128.load(b, 16));
      s2 = addProduct(s2, v128.load(a, 32), v128.load(b, 32));
      s3 = addProduct(s3, v128.load(a, 48), v128.load(b, 48));
    }
    s0 = reduce(s0, q, inverse);
    s1 = reduce(s1, q, inverse);
    s2 = reduce(s2, q, inverse);
    s3 = reduce(s3, q, inverse);
  }
  const pair = f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3));
  let sum = f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  for (; length > 0; length--, a += 8, b += 8) sum += load<f64>(a) * load<f64>(b);
  return sum - nearest(sum / prime) * prime;
}

export function addMultiple(
  target: usize,
  source: usize,
  length: i32,
  factor: f64,
  prime: f64,
): void {
  const q = f64x2.splat(prime);
  const inverse = f64x2.splat(1 / prime);
  const c = f64x2.splat(factor);
  for (; length >= 4; length -= 4, target += 32, source += 32) {
    v128.store(target, reduce(addProduct(v128.load(target), c, v128.load(source)), q, inverse));
    v128.store(
      target,
      reduce(addProduct(v128.load(target, 16), c, v128.load(source, 16)), q, inverse),
      16,
    );
  }
  for (; length > 0; length--, target += 8, source += 8) {
    const sum = load<f64>(target) + factor * load<f64>(source);
    store<f64>(target, sum - nearest(sum / prime) * prime);
  }
}

export function multiplyLanes(
  rows: i32,
  ends: usize,
  cells: usize,
  table: usize,
  primes: usize,
  x: usize,
  y: usize,
): void {
  let k = 0;
  for (let row = 0; row < rows; row++, ends += 4, y += 64) {
    const end = load<i32>(ends);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    do {
      for (const stop = min(end, k + RUN); k < stop; k++, cells += 8) {
        const from = x + (load<usize>(cells) << 6);
        const weight = table + (load<usize>(cells, 4) << 6);
        s0 = addProduct(s0, v128.load(weight), v128.load(from));
        s1 = addProduct(s1, v128.load(weight, 16), v128.load(from, 16));
        s2 = addProduct(s2, v128.load(weight, 32), v128.load(from, 32));
        s3 = addProduct(s3, v128.load(weight, 48), v128.load(from, 48));
      }
      s0 = reduce(s0, v128.load(primes), v128.load(primes, 64));
      s1 = reduce(s1, v128.load(primes, 16), v128.load(primes, 80));
      s2 = reduce(s2, v128.load(primes, 32), v128.load(primes, 96));
      s3 = reduce(s3, v128.load(primes, 48), v128.load(primes, 112));
    } while (k < end);
    v128.store(y, s0);
    v128.store(y, s1, 16);
    v128.store(y, s2, 32);
    v128.store(y, s3, 48);
  }
}

export function dotLanes(rows: i32, a: usize, b: usize, primes: usize, out: usize): void {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  while (rows > 0) {
    for (let run = min(rows, RUN); run > 0; run--, rows--, a += 64, b += 64) {
      s0 = addProduct(s0, v128.load(a), v128.load(b));
      s1 = addProduct(s1, v128.load(a, 16), v128.load(b, 16));
      s2 = addProduct(s2, v128.load(a, 32), v128.load(b, 32));
      s3 = addProduct(s3, v128.load(a, 48), v128.load(b, 48));
    }
    s0 = reduce(s0, v128.load(primes), v128.load(primes, 64));
    s1 = reduce(s1, v128.load(primes, 16), v128.load(primes, 80));
    s2 = reduce(s2, v128.load(primes, 32), v128.load(primes, 96));
    s3 = reduce(s3, v128.load(primes, 48), v128.load(primes, 112));
  }
  v128.store(out, s0);
  v128.store(out, s1, 16);
  v128.store(out, s2, 32);
  v128.store(out, s3, 48);
}

export function addMultipleLanes(
  rows: i32,
  target: usize,
  source: usize,
  factors: usize,
  primes: usize,
): void {
  for (; rows > 0; rows--, target += 64, source += 64) {
    for (let at: usize = 0; at < 64; at += 16) {
      const sum = addProduct(
        v128.load(target + at),
        v128.load(factors + at),
        v128.load(source + at),
      );
      v128.store(target + at, reduce(sum, v128.load(primes + at), v128.load(primes + at, 64)));
    }
  }
}

export function combineLimbs(
  count: i32,
  instructions: usize,
  terms: usize,
  limbs: i32,
  x: usize,
  y: usize,
): i32 {
  const registerBytes = (<usize>limbs) << 3;
  const base = f64x2.splat(LIMB);
  const inverse = f64x2.splat(1 / LIMB);
  let firstTerm = terms;
  let overflow = 0;
  for (let i = 0; i < count; i++) {
    const target = y + load<usize>(instructions) * registerBytes;
    const keep = f64x2.convert_low_i32x4_s(v128.load32_splat(instructions, 4));
    const endOfTerms = terms + (load<usize>(instructions, 8) << 3);
    let carry = f64x2.splat(0);
    for (let at: usize = 0; at < registerBytes; at += 32) {
      let s0 = f64x2.mul(keep, v128.load(target + at));
      let s1 = f64x2.mul(keep, v128.load(target + at, 16));
      for (let term = firstTerm; term < endOfTerms; term += 8) {
        const from = x + at + load<usize>(term) * registerBytes;
        const weight = f64x2.convert_low_i32x4_s(v128.load32_splat(term, 4));
        s0 = addProduct(s0, weight, v128.load(from));
        s1 = addProduct(s1, weight, v128.load(from, 16));
      }
      // Each limb keeps its low part, and gains the high part of the limb below it.
      const high0 = f64x2.nearest(f64x2.mul(s0, inverse));
      const high1 = f64x2.nearest(f64x2.mul(s1, inverse));
      const low0 = f64x2.sub(s0, f64x2.mul(high0, base));
      const low1 = f64x2.sub(s1, f64x2.mul(high1, base));
      v128.store(target + at, f64x2.add(low0, f64x2.shuffle(carry, high0, 1, 2)));
      v128.store(target + at, f64x2.add(low1, f64x2.shuffle(high0, high1, 1, 2)), 16);
      carry = high1;
    }
    overflow |= <i32>(f64x2.extract_lane(carry, 1) !== 0);
    firstTerm = endOfTerms;
    instructions += 12;
  }
  return overflow;
}
