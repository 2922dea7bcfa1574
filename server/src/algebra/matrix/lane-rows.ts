// The rows of a sparse matrix, for the kernel's product in lanes.
import { isOne } from "../cyclotomic";
import { LANES } from "../kernel/kernel";
import { RowList } from "../kernel/row-list";
import { rowStart, type SparseMatrix } from "./sparse";

/** Its weights point into a lane vector of the matrix's entries. Most cells hold 1, and need none. */
export function laneRows(matrix: SparseMatrix, targetOf = (row: number): number => row): RowList {
  const { ends, cells } = matrix;
  const ones = matrix.entries.map(isOne);
  const list = new RowList();
  ends.forEach((end, row) => {
    for (let cell = rowStart(matrix, row); cell < end; cell++) {
      const column = cells[2 * cell];
      const entry = cells[2 * cell + 1];
      if (ones[entry]) list.addPlain(column);
      else list.addWeighted(column, 8 * LANES * entry);
    }
    list.endRow(targetOf(row));
  });
  return list;
}
