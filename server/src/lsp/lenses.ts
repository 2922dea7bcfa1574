// The lenses: a spec's actions, its results and the verdict on its claims.
import type { CodeLens, Command } from "vscode-languageserver";
import { touches, type Span } from "../language/problems";
import { spellingOf } from "../language/quantities";
import type { Question } from "../language/spec";
import type { Spec } from "../language/validate";
import { plural } from "../report/phrases";
import { isAsked } from "../report/result-problems";
import { shortForms } from "../report/summary";
import { fails, holds } from "../report/verdict-text";
import { hasMetALimit, type Board } from "./board";
import { rowsOf, statementsWith, type Row } from "./lens-rows";
import type { OpenFile } from "./open-file";
import { COMMANDS, SERVER_COMMANDS, type Target } from "./protocol";
import type { Settings } from "./settings";
import { estimateText, isLong, progressText } from "./work-text";

export interface LensOptions {
  readonly shown: Settings["lenses"];
  /** Whether the client has the matrix view and the exports. */
  readonly runsCommands: boolean;
}

/** A lens with the titles that it can have, from the fullest to the shortest. */
interface Choice extends Omit<Command, "title"> {
  readonly titles: readonly string[];
}

// What an editor of half a laptop's screen shows of a row.
const ROW_CHARACTERS = 80;
// A row's only result comes last and so hides nothing. It may fill a whole editor.
const LONE_RESULT_CHARACTERS = 130;
const SEPARATOR = " | ";

const ACTIONS = [
  { title: "Matrix view", command: COMMANDS.showMatrix },
  { title: "Export Markdown", command: COMMANDS.exportMarkdown },
  { title: "Search the OEIS", command: COMMANDS.searchOeis },
];

/** A lens that cannot be clicked. */
const label = (title: string): Command => ({ title, command: "" });

export function lenses(file: OpenFile, board: Board, options: LensOptions): CodeLens[] {
  const { shown, runsCommands } = options;
  return file.document.specs.flatMap((spec, index) => {
    const target: Target = { spec: file.addressOf(spec, index) };

    function commandsIn(row: Row): Command[] {
      const commands: Command[] = [];
      if (row.hasVerdict && shown.results) commands.push(label(verdictTitle(spec, board)));
      if (row.hasActions && shown.actions && runsCommands)
        commands.push(...ACTIONS.map((action) => ({ ...action, arguments: [target] })));
      if (!shown.results) return commands;
      if (row.isBroken) return [...commands, label("No result until the errors are mended")];
      const results = row.tasks
        .filter((task) => isAsked(spec, task) || !hasMetALimit(board.workOn(task.question)))
        .map(({ question }) => resultChoice(question, board, target, runsCommands));
      const left = ROW_CHARACTERS - widthOf(commands.map(({ title }) => title));
      return [...commands, ...fitted(results, results.length > 1 ? left : LONE_RESULT_CHARACTERS)];
    }

    return rowsOf(file, spec).flatMap((row) =>
      commandsIn(row).map((command) => ({ range: row.range, command })),
    );
  });
}

const widthOf = (titles: readonly string[]): number => titles.join(SEPARATOR).length;

/**
 * Shortens the longest title until the row fits. The shortest titles lack the quantities' names,
 * which stand on the line below, so they are taken all together or not at all.
 */
function fitted(choices: readonly Choice[], room: number): Command[] {
  const remaining = choices.map(({ titles }) => [...titles]);
  const isTooWide = (): boolean => widthOf(remaining.map(([title]) => title)) > room;
  while (isTooWide()) {
    const shortenable = remaining.filter((titles) => titles.length > 2);
    const longest = shortenable.sort((a, b) => b[0].length - a[0].length).at(0);
    if (!longest) break;
    longest.shift();
  }
  const position = isTooWide() && choices.length > 1 ? -1 : 0;
  return choices.map(({ command, arguments: args, tooltip }, i) => ({
    title: remaining[i].at(position) ?? "",
    command,
    arguments: args,
    tooltip,
  }));
}

function resultChoice(
  question: Question,
  board: Board,
  { spec }: Target,
  runsCommands: boolean,
): Choice {
  const { quantity } = question;
  const name = spellingOf(quantity);
  const named = (...phrases: string[]): string[] => [
    ...phrases.map((phrase) => `${name}: ${phrase}`),
    phrases[phrases.length - 1],
  ];
  const run = (command: string, titles: string[], tooltip: string): Choice => ({
    titles,
    command,
    arguments: [{ spec, quantity } satisfies Target],
    tooltip,
  });
  const work = board.workOn(question);
  switch (work.state) {
    case "done": {
      const titles = named(...shortForms({ question, result: work.value }));
      if (!runsCommands) return { titles, command: "" };
      return run(COMMANDS.showSequence, titles, `Show the sequence of ${name}`);
    }
    case "deferred": {
      const estimate = estimateText(work);
      const titles = [`Compute ${name} (${estimate})`, `Compute (${estimate})`];
      return run(SERVER_COMMANDS.compute, titles, `Compute ${name}`);
    }
    case "running": {
      if (!isLong(work)) return { titles: named(progressText(work)), command: "" };
      const titles = named(`${progressText(work)} (Cancel)`);
      return run(SERVER_COMMANDS.cancel, titles, `Cancel ${name}`);
    }
    case "refused":
      return { titles: named("too large"), command: "", tooltip: work.message };
    case "failed":
      return run(SERVER_COMMANDS.compute, named("failed (Compute again)"), work.message);
  }
}

function verdictTitle(spec: Spec, board: Board): string {
  // A statement can make several claims. One that made none counts as a claim that was not checked.
  const placed = spec.tasks.flatMap((task) => task.claims);
  const isRead = (statement: Span): boolean =>
    placed.some(({ span }) => touches(statement, span.start));
  const unread = statementsWith(spec, "expect").filter(({ span }) => !isRead(span));
  const written = placed.length + unread.length;
  const verdicts = spec.tasks.flatMap(({ question }) => board.resultOf(question)?.verdicts ?? []);
  const right = verdicts.filter(holds).length;
  const wrong = verdicts.filter(fails).length;
  const claims = plural(written, "claim");
  if (wrong > 0) return `✗ ${wrong} of ${claims} ${wrong === 1 ? "fails" : "fail"}`;
  if (right < written) return `${written - right} of ${claims} not checked`;
  return `✓ ${claims} ${written === 1 ? "holds" : "hold"}`;
}
