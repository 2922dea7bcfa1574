import { LimitError } from "../../algebra/limit-error";
import { grouped } from "../../language/input-limits";
import type { Counter, Spend } from "./counter";
import { asColumn } from "../graph/cylinder";
import type { Graph } from "../graph/graphs";

const STEPS_PER_SECOND = 8e6;

export class OutOfSteps extends LimitError {}

/** An allowance of work, counted in steps so that it runs out at the same place on every machine. */
export function allowance(seconds: number): Spend {
  const most = seconds * STEPS_PER_SECOND;
  let spent = 0;
  return (steps) => {
    if (spent + steps > most)
      throw new OutOfSteps(`The count needs more than the limit of ${grouped(most)} steps.`);
    spent += steps;
  };
}

/** unit^N times the value for one graph, with no recurrence. */
export function countDirectly(graph: Graph, counter: Counter, spend: Spend): bigint {
  const { cylinder, copies } = asColumn(graph, counter.shifts);
  spend(4 * cylinder.rows * (cylinder.arcs.length + 1));
  return counter.direct(cylinder, copies, spend);
}
