// Chooses among the titles that results can have, so that their row fits the editor.

/** One way to state a result. */
export interface Title {
  readonly named: string;
  /** Without the quantity's name, which stands on the line below. */
  readonly bare: string;
}

/** The characters of a row that an editor shows on a laptop, with and without another beside it. */
export const ROW_CHARACTERS = { split: 83, whole: 135 } as const;

const SEPARATOR = " | ";

/**
 * One title for each result, of its `choices`, which run from the fullest to the shortest.
 * `others` are the titles that share the row. Where nothing fits, the shortest are taken.
 */
export function fittedTitles(
  choices: readonly (readonly Title[])[],
  others: readonly string[],
  room: number,
): string[] {
  const fits = (titles: readonly string[]): boolean =>
    [...others, ...titles].join(SEPARATOR).length <= room;
  let last: string[] = [];
  for (const titles of choices.length === 1 ? alone(choices[0]) : together(choices)) {
    if (fits(titles)) return titles;
    last = titles;
  }
  return last;
}

/** A lone result cannot be mistaken for another, so it gives up its name before its formula. */
function* alone(titles: readonly Title[]): Generator<string[]> {
  for (const { named, bare } of titles) yield* [[named], [bare]];
}

/** The longest title is shortened, again and again. The names go last, and all at once. */
function* together(choices: readonly (readonly Title[])[]): Generator<string[]> {
  const remaining = choices.map((titles) => [...titles]);
  for (;;) {
    yield remaining.map(([title]) => title.named);
    const shortenable = remaining.filter((titles) => titles.length > 1);
    const longest = shortenable.sort(([a], [b]) => b.named.length - a.named.length).at(0);
    if (!longest) break;
    longest.shift();
  }
  yield remaining.map(([title]) => title.bare);
}
