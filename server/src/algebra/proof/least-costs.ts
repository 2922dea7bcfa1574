// The least cost of the walks of each length in a graph, and the check that it goes on linearly for ever.

/** Arc k leads from from[k] to to[k]. All costs are integers, small enough that sums of them are exact. */
export interface CostGraph {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly costs: Int32Array;
  /** The cost of starting in each state, or Infinity. */
  readonly start: Float64Array;
}

/** From step `onset` on, each state's least cost rises by the same amount in every `period` steps. */
export interface Periodicity {
  readonly onset: number;
  readonly period: number;
}

/** rows[t][s] is the least cost of reaching state s in t steps, or Infinity. */
export class LeastCosts {
  readonly rows: Float64Array[];

  constructor(readonly graph: CostGraph) {
    this.rows = [graph.start];
  }

  /** Makes sure of the rows up to this one. */
  extendTo(last: number): void {
    const { from, to, costs, start } = this.graph;
    while (this.rows.length <= last) {
      const before = this.rows[this.rows.length - 1];
      const after = new Float64Array(start.length).fill(Infinity);
      for (let k = 0; k < from.length; k++) {
        const cost = before[from[k]] + costs[k];
        if (cost < after[to[k]]) after[to[k]] = cost;
      }
      this.rows.push(after);
    }
  }

  /**
   * Whether two periods show it for all later ones. They do if both leave the same rises, and no arc
   * leads to a state that rises faster than its source: such an arc could undercut it one day.
   * The arcs that give least costs in the second period are then those that do in every later one.
   */
  accepts({ onset, period }: Periodicity): boolean {
    this.extendTo(onset + 2 * period);
    const { rows } = this;
    const { from, to, start } = this.graph;
    const rise = (t: number, state: number): number => rows[t + period][state] - rows[t][state];
    for (let state = 0; state < start.length; state++) {
      // A state that is not reached has the rise NaN, and one that comes or goes an infinite one.
      if (!Object.is(rise(onset, state), rise(onset + period, state))) return false;
    }
    for (let t = onset; t < onset + period; t++) {
      for (let k = 0; k < from.length; k++) {
        if (rise(t, from[k]) < rise(t + 1, to[k])) return false;
      }
    }
    return true;
  }
}
