import type { Cyclotomic, Element, Embedding } from "../cyclotomic";
import { radical } from "../gcd";
import { range } from "../integers";
import { LANES } from "../kernel/kernel";
import { Lift } from "../lift";
import { gcdMod, residues, type Residues } from "../modular";
import { degree, derivative, equal, quotient } from "../polynomial";
import { primes } from "../primes";
import { checkAnnihilation } from "../proof/horner";
import { invariantFactors } from "./invariant-factors";
import { leftOver, mostLeftOver } from "./left-over";
import { LaneMatrix, randomVectors } from "./lanes";
import type { SparseMatrix } from "./sparse";
import { normOf, type RingPolynomial } from "./traces";

/** The invariant factors modulo one prime, as coordinates in the ring. */
interface Image {
  readonly prime: number;
  readonly factors: readonly Residues[];
  /** Vectors whose span has these factors modulo this prime. */
  readonly generators: readonly Float64Array[];
}

/**
 * Polynomials whose product is det(1 − xB), proved. They are found modulo primes and lifted; then:
 * - the first, P, has P(B)·v = 0 exactly for each generator v, so it holds every eigenvalue on their span;
 * - the others divide it, and one prime that keeps its roots apart shows that their product divides the determinant;
 * - if the span is not quite the whole space, exact traces give the small factor that is left.
 */
export function characteristicFactors(matrix: SparseMatrix, onStep?: () => void): RingPolynomial[] {
  const { ring } = matrix;
  const images = new Images(matrix, onStep);
  let lifts: Lift[] = [];
  let witness: Image | undefined;
  for (let depth = Infinity; ;) {
    for (const image of images.next(depth)) {
      const differs = image.factors.findIndex(
        ({ length }, i) => length !== lifts[i]?.values.length,
      );
      if (differs >= 0) {
        // An unlucky prime shortens a factor, so a longer one shows that the earlier primes were unlucky.
        if (image.factors[differs].length < (lifts[differs]?.values.length ?? 0)) continue;
        [lifts, witness] = [[], undefined];
        if (depth < Infinity) break;
        lifts = image.factors.map(({ length }) => new Lift(length));
      }
      image.factors.forEach((factor, i) => lifts[i].add(factor, image.prime));
      if (depth === Infinity) witness = image;
    }
    depth = witness ? lifts.findLastIndex((lift) => !lift.looksFinal()) + 1 : Infinity;
    if (depth > 0 || !witness) continue;
    const factors = lifts.map(({ values }) => elements(values, ring));
    depth = Infinity;
    if (!proves(matrix, factors, witness, onStep)) continue;
    const left = factors.reduce((count, { length }) => count - (length - 1), matrix.ends.length);
    if (left > 0)
      factors.push(
        elements(
          leftOver(
            matrix,
            lifts.map(({ values }) => values),
            left,
            onStep,
          ),
          ring,
        ),
      );
    return factors.map(withoutZeroRoots).filter(({ length }) => length > 1);
  }
}

function proves(
  matrix: SparseMatrix,
  factors: Element[][],
  { prime, generators }: Image,
  onStep?: () => void,
): boolean {
  if (factors.length > 1 && !multiplicitiesHold(matrix.ring, factors.map(withoutZeroRoots), prime))
    return false;
  return generators.every((v) =>
    checkAnnihilation({ matrix, polynomial: factors[0], start: Array.from(v, BigInt) }, onStep),
  );
}

function multiplicitiesHold(
  ring: Cyclotomic,
  factors: readonly RingPolynomial[],
  q: number,
): boolean {
  const norms = factors.map((factor) => normOf(ring, factor));
  const roots = radical(norms[0]);
  const image = residues(roots, q);
  const apart =
    image[degree(roots)] !== 0 && gcdMod(image, residues(derivative(roots), q), q).length === 1;
  return (
    apart &&
    norms.every((each, i) => i === 0 || equal(each, norms[i - 1]) || quotient(norms[i - 1], each))
  );
}

const elements = (coordinates: readonly bigint[], { rank }: Cyclotomic): Element[] =>
  range(coordinates.length / rank).map((i) => coordinates.slice(i * rank, (i + 1) * rank));

const withoutZeroRoots = (factor: Element[]): RingPolynomial =>
  factor.slice(0, factor.findLastIndex((element) => element.some((c) => c !== 0n)) + 1);

/** Runs the matrix modulo fresh primes, each in all of its embeddings. */
class Images {
  private readonly primes: Generator<number, never>;
  private readonly random: () => Float64Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly onStep?: () => void,
  ) {
    this.primes = primes(matrix.ring.order);
    this.random = randomVectors(matrix.ends.length);
  }

  next(depth: number): Image[] {
    const { matrix } = this;
    const { ring } = matrix;
    const groups = range(Math.max(1, Math.floor(LANES / ring.rank))).map(() =>
      ring.embeddings(this.primes.next().value),
    );
    const embeddings = groups.flat();
    const chains = range(Math.ceil(embeddings.length / LANES)).map((batch) => {
      const lanes = range(LANES).map(
        (lane): Embedding => embeddings[batch * LANES + lane] ?? embeddings[0],
      );
      return invariantFactors(
        new LaneMatrix(matrix, lanes, this.onStep),
        this.random,
        depth,
        mostLeftOver(matrix),
      );
    });
    const found = chains.flatMap((chain) => chain.factors);
    const shape = (lane: Residues[]): string => lane.map((f) => f.length).join();
    return groups.flatMap((group, g) => {
      const lanes = found
        .slice(g * ring.rank, (g + 1) * ring.rank)
        .filter((lane) => lane !== undefined);
      if (lanes.length < ring.rank || lanes.some((lane) => shape(lane) !== shape(lanes[0])))
        return [];
      const factors = lanes[0].map((_, i) =>
        ring.interpolate(
          group,
          lanes.map((lane) => lane[i]),
        ),
      );
      return [{ prime: group[0].prime, factors, generators: chains[0].generators }];
    });
  }
}
