// Quantities in which each vertex looks only at its own edges and at its neighbours' colours.
// A solution on a ring is then a periodic one on the endless cylinder, so the count is a trace.
// That holds by construction: a rule is never shown another vertex's tally, nor anything else.
import type { Frontier } from "./frontier";
import type { Room, Vertex } from "../graph/steps";
import type { Machine } from "./machine";

/** One end's view of an edge. */
export interface Meeting {
  readonly colour: number;
  readonly neighbour: number;
  readonly choice: number;
  readonly isTail: boolean;
}

/** Each vertex picks a colour, each edge makes a choice, and each vertex keeps a tally from 0. */
export interface LocalRule {
  /** Each is 1 unless it is given. */
  readonly colours?: number;
  readonly edgeChoices?: number;
  /** Whether an edge may join these colours. */
  allows?(tail: number, head: number): boolean;
  /** How many different tallies there are, where no vertex has more edge ends than this. */
  tallies?(degree: number): number;
  /** The tally after one more edge end, or undefined if that is too much. Their order must not matter. */
  meet?(tally: number, meeting: Meeting): number | undefined;
  /** Whether a vertex that has met all of its edges may leave. */
  isContent?(tally: number, colour: number): boolean;
  /**
   * What a vertex shows once it has met all of its edges. With this, the sets that count are those
   * from which no element can be removed without a change in what some vertex shows.
   */
  shows?(tally: number, colour: number): boolean;
}

/** A vertex's mark is colour + colours·tally. */
export function localMachine(rule: LocalRule, { degree }: Room): Machine {
  const { colours = 1, edgeChoices, allows, meet, isContent, shows } = rule;
  const colourOf = (frontier: Frontier, { slot }: Vertex): number => frontier.mark(slot) % colours;
  const tallyOf = (frontier: Frontier, { slot }: Vertex): number =>
    Math.floor(frontier.mark(slot) / colours);

  function count(frontier: Frontier, vertex: Vertex, meeting: Meeting): boolean {
    if (!meet || !vertex.isWhole) return true;
    const tally = meet(tallyOf(frontier, vertex), meeting);
    if (tally !== undefined) frontier.setMark(vertex.slot, meeting.colour + colours * tally);
    return tally !== undefined;
  }

  return {
    marks: colours * (rule.tallies?.(degree) ?? 1),
    vertexChoices: colours,
    edgeChoices,
    leaveChoices: shows ? 2 : 1,
    enter(frontier, { slot }, colour) {
      frontier.setMark(slot, colour);
      return true;
    },
    edge(frontier, tail, head, choice) {
      const from = colourOf(frontier, tail);
      const to = colourOf(frontier, head);
      return (
        (allows?.(from, to) ?? true) &&
        count(frontier, tail, { colour: from, neighbour: to, choice, isTail: true }) &&
        count(frontier, head, { colour: to, neighbour: from, choice, isTail: false })
      );
    },
    leave(frontier, vertex, choice) {
      if (!vertex.isWhole) return choice === 0;
      const tally = tallyOf(frontier, vertex);
      const colour = colourOf(frontier, vertex);
      const shown = Number(shows?.(tally, colour) ?? false);
      return choice === shown && (isContent?.(tally, colour) ?? true);
    },
  };
}
