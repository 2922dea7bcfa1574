// The statements of one spec, looked up by keyword.
import type { Keyword } from "./keywords";
import type { Statement, StatementOf } from "./statements";

export class StatementSet {
  /** `source` is the text of the whole file. */
  constructor(
    readonly source: string,
    readonly list: readonly Statement[],
  ) {}

  all<K extends Keyword>(keyword: K): StatementOf<K>[] {
    return this.list.filter((each): each is Statement & StatementOf<K> => each.keyword === keyword);
  }

  first<K extends Keyword>(keyword: K): StatementOf<K> | undefined {
    return this.list.find((each): each is Statement & StatementOf<K> => each.keyword === keyword);
  }

  /** With one more statement, which hides any other of its keyword. */
  withFirst(statement: Statement): StatementSet {
    return new StatementSet(this.source, [statement, ...this.list]);
  }

  has(keyword: Keyword): boolean {
    return this.first(keyword) !== undefined;
  }

  /** The statement that gives the arcs; the last of them, if there are several. */
  get arcs(): Statement | undefined {
    return this.list.findLast(({ keyword }) => ["jumps", "graph", "row"].includes(keyword));
  }
}
