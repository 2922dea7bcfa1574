import type { Counter } from "../methods/counter";
import type { Cylinder } from "../graph/cylinder";
import { coversByCycles } from "../methods/walk/direct";
import { walkTransfer, type WalkRule } from "../methods/walk/transfer";
import { solveWalks } from "../methods/walk/walks";

const ruleFor = ({ undirected }: Cylinder): WalkRule => ({
  directed: !undirected,
  oneCycle: true,
  moment: 0,
});

export const hamiltonianCycles: Counter = {
  shifts: false,
  isException: ({ undirected, vertices }) => undirected && vertices < 3n,
  transfer: (reduction, monitor) => walkTransfer(reduction, ruleFor(reduction.cylinder), monitor),
  solve(reduction, monitor) {
    const { method, along } = solveWalks(reduction, ruleFor(reduction.cylinder), monitor);
    return {
      method,
      parts: reduction.lines.map((line) =>
        line.copies > 1 ? [] : along(line, ([count]) => count),
      ),
    };
  },
  direct(column, copies, spend) {
    if (copies > 1n || (column.undirected && column.rows < 3)) return 0n;
    return coversByCycles(column, ruleFor(column), spend)[1] ?? 0n;
  },
};
