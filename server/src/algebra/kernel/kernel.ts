// The contract of the inner loops, which server/kernel/loops.ts and plain.ts both keep.

/** How many primes one pass over a sparse matrix serves. Eight doubles fill a cache line. */
export const LANES = 8;
/** A long integer is a list of signed limbs, the lowest first. Their number is a multiple of this. */
export const LIMB_GROUP = 4;
/** The most that the sizes of one instruction's weights may add up to. */
export const MOST_WEIGHT = 2 ** 23 - 1;

/**
 * The bits of the limbs' base, where no instruction's weights add up to more than `weight`. With limbs below
 * the base, sums stay below 2^52 and so are exact. A new limb is at most half of the base, plus a carry of at
 * most `weight`, and so is below the base again.
 */
export const limbBitsFor = (weight: number): number => 52 - (32 - Math.clz32(weight));

/** WebAssembly's memory grows by pages. */
export const PAGE_BYTES = 2 ** 16;

/**
 * The inner loops. Arrays are byte addresses in `memory`. Residues are doubles below 2^23 + 2 in size.
 * A lane vector holds LANES residues for each row, and `primes` the lanes' primes followed by their reciprocals.
 * A matrix is `ends` (for each row, the 32-bit index after its last cell) and `cells` (pairs of 32-bit integers).
 */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): unknown };

  /** Σ aᵢ·bᵢ modulo the prime. */
  dot(a: number, b: number, length: number, prime: number): number;

  /** target += factor·source modulo the prime. */
  addMultiple(target: number, source: number, length: number, factor: number, prime: number): void;

  /** target = start + aFactor·a + bFactor·b modulo the prime. The target may be `start`. */
  addTwoMultiples(
    target: number,
    start: number,
    a: number,
    b: number,
    length: number,
    aFactor: number,
    bFactor: number,
    prime: number,
  ): void;

  /** y = M·x modulo the prime. A cell is a column and an index into `table`. */
  multiply(
    rows: number,
    ends: number,
    cells: number,
    table: number,
    prime: number,
    x: number,
    y: number,
  ): void;

  /**
   * The same in every lane, where `table` is a lane vector. `one` is the index of the entry 1, or −1.
   * Most cells of a transfer matrix hold it and need no product, and a row with only that needs no sum.
   * Row r is written to row targets[r] of y. Any moduli will do for which the sums stay below 2^53.
   */
  multiplyLanes(
    rows: number,
    ends: number,
    cells: number,
    table: number,
    one: number,
    primes: number,
    x: number,
    y: number,
    targets: number,
  ): void;

  /** out = Σ aᵢ·bᵢ in every lane. */
  dotLanes(rows: number, a: number, b: number, primes: number, out: number): void;

  /** target += factor·source, with a factor for each lane. */
  addMultipleLanes(
    rows: number,
    target: number,
    source: number,
    factors: number,
    primes: number,
  ): void;

  /**
   * Runs `count` instructions on registers of `limbs` limbs each, exactly. An instruction is three 32-bit
   * integers: a target, a weight `keep`, and the index after its last term. A term is a register and a weight.
   * It sets y[target] = keep·y[target] + Σ weight·x[register]. Returns 1 if a number outgrew its limbs.
   */
  combineLimbs(
    count: number,
    instructions: number,
    terms: number,
    limbs: number,
    base: number,
    x: number,
    y: number,
  ): number;
}
