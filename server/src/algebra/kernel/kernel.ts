/** How many primes one pass over a sparse matrix serves. Eight doubles fill a cache line. */
export const LANES = 8;
export const LIMB_BITS = 24;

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

  /** y = M·x in every lane. A cell is a column and a row of the lane vector `table`. */
  multiplyLanes(
    rows: number,
    ends: number,
    cells: number,
    table: number,
    primes: number,
    x: number,
    y: number,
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
   * y[row] = (M·x)[row] + start[row]·addends[row mod period], exactly. A cell is a column and a weight.
   * Each number in x, y and addends is `limbs` (a multiple of 4) signed digits in base 2^24, the lowest first.
   * While a row's weights sum to at most 2^20 in size, and so does each start, digits stay below 2^24.
   * Returns 1 if a number outgrew its limbs.
   */
  hornerStep(
    rows: number,
    ends: number,
    cells: number,
    limbs: number,
    x: number,
    y: number,
    start: number,
    addends: number,
    period: number,
  ): number;
}
