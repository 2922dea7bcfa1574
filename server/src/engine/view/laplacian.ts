import { factorial, range, sum } from "../../algebra/integers";
import { rational } from "../../algebra/rational";
import { graphAt, type Graphs } from "../graph/graphs";
import { checkLimit, ENGINE_LIMITS } from "../engine-limits";
import { collectCells } from "./entries";
import type { MatrixPicture } from "./shapes";

/** The Laplacian of one member, without the row and column of vertex 0. */
export function laplacianPicture(
  graphs: Graphs,
  isEulerian: boolean,
  n: number,
  mostStates: number = ENGINE_LIMITS.drawnStates,
): MatrixPicture {
  const { vertices, arcs, unit } = graphAt(graphs, BigInt(n));
  const size = Number(vertices);
  checkLimit("The number of vertices to draw is", vertices - 1n, mostStates);
  const cells = collectCells((add) => {
    for (let from = 1; from < size; from++) {
      for (const { offset, weight } of arcs) {
        const to = (from + Number(offset)) % size;
        add(from - 1, from - 1, rational(weight, unit));
        if (to > 0) add(from - 1, to - 1, rational(-weight, unit));
      }
    }
  });
  const factor = `${(isEulerian ? factorial(Number(sum(arcs.map(({ weight }) => weight))) - 1) : 1n) ** vertices}`;
  return {
    ...cells,
    labels: range(size - 1).map((i) => `${i + 1}`),
    blocks: [],
    reading: { kind: "determinant", n, factor },
    rows: 1,
    legend: "",
  };
}
