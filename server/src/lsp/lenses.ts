import type { CodeLens, Command } from "vscode-languageserver";
import type { Result } from "../engine/results/result";
import { grouped } from "../language/input-limits";
import type { Spec, Task } from "../language/validate";
import { rangeStart, recurrencePieces } from "../report/formulas";
import { folded, UNICODE } from "../report/notation";
import { plural } from "../report/words";
import { fails, holds } from "../report/verdict-text";
import type { Board } from "./board";
import type { OpenFile } from "./open-file";
import { COMMANDS, SERVER_COMMANDS, type Target } from "./protocol";
import type { Settings } from "./settings";
import { estimateText, isLong, progressText } from "./work-text";

// All of a spec's lenses share one row, which should fit a laptop's editor.
const ROW_CHARACTERS = 130;

const label = (title: string, tooltip?: string): Command => ({ title, command: "", tooltip });

/** One row for each spec, broken or not, so that the text never jumps. */
export function lenses(file: OpenFile, board: Board, shown: Settings["lenses"]): CodeLens[] {
  return file.document.specs.flatMap((spec, index) => {
    const target: Target = { spec: file.addressOf(spec, index) };
    const range = file.rangeOf(spec.block.header?.keyword ?? spec.block.statements[0].tokens[0]);
    const actions = [
      { title: "Matrix view", command: COMMANDS.showMatrix, arguments: [target] },
      { title: "Export Markdown", command: COMMANDS.exportMarkdown, arguments: [target] },
    ];
    const commands = [
      ...(shown.results ? resultCommands(spec, target, board) : []),
      ...(shown.actions ? actions : []),
    ];
    return commands.map((command) => ({ range, command }));
  });
}

function resultCommands(spec: Spec, target: Target, board: Board): Command[] {
  if (spec.tasks.length === 0) return [label("No result until the errors are mended")];
  const results = spec.tasks
    .map(({ question }) => board.workOn(question))
    .map((work) => (work.state === "done" ? work.value : undefined));
  // The shortest recurrences are written out first, for as long as the row has room.
  const titles = results.map((result) => result && resultTitles(result));
  const isWritten = new Set<number>();
  let room = ROW_CHARACTERS - titles.reduce((used, title) => used + (title?.short.length ?? 0), 0);
  for (const [i, title] of [...titles.entries()].sort(
    ([, a], [, b]) => (a?.long.length ?? 0) - (b?.long.length ?? 0),
  )) {
    if (title && (room -= title.long.length - title.short.length) >= 0) isWritten.add(i);
  }
  const commands = spec.tasks.map((task, i) =>
    taskCommand(
      task,
      board,
      { ...target, quantity: task.question.quantity },
      titles[i]?.[isWritten.has(i) ? "long" : "short"],
    ),
  );
  return [...commands, ...claimCommands(spec, results)];
}

function resultTitles({ quantity, recurrence, values, status }: Result): {
  long: string;
  short: string;
} {
  const short = `${quantity}: ${status === "too-large" ? "too large" : recurrence ? `order ${grouped(recurrence.order)}` : folded(values[0]?.value ?? "")}`;
  if (!recurrence || recurrence.signature.length < recurrence.order) return { long: short, short };
  return {
    long: `${quantity}: ${recurrencePieces(UNICODE, recurrence).join(" ")} for n ≥ ${rangeStart(recurrence)}`,
    short,
  };
}

function taskCommand({ question }: Task, board: Board, target: Target, title = ""): Command {
  const work = board.workOn(question);
  const { quantity } = question;
  const run = (text: string, command: string): Command => ({
    title: text,
    command,
    arguments: [target],
  });
  switch (work.state) {
    case "done":
      return { ...run(title, COMMANDS.showSequence), tooltip: "Show the sequence" };
    case "deferred":
      return run(`Compute ${quantity} (${estimateText(work)})`, SERVER_COMMANDS.compute);
    case "running":
      return isLong(work)
        ? run(`${quantity}: ${progressText(work)} (Cancel)`, SERVER_COMMANDS.cancel)
        : label(`${quantity}: ${progressText(work)}`);
    case "refused":
      return label(`${quantity}: too large`, work.message);
    case "failed":
      return run(`${quantity}: failed (Compute again)`, SERVER_COMMANDS.compute);
  }
}

function claimCommands(spec: Spec, results: readonly (Result | undefined)[]): Command[] {
  const written = spec.block.statements.filter(({ tokens }) => tokens[0].text === "expect").length;
  const verdicts = results.flatMap((result) => result?.verdicts ?? []);
  const right = verdicts.filter(holds).length;
  const wrong = verdicts.filter(fails).length;
  if (written === 0) return [];
  if (wrong > 0)
    return [label(`✗ ${wrong} of ${plural(written, "claim")} ${wrong === 1 ? "fails" : "fail"}`)];
  if (right < written)
    return [label(`${written - right} of ${plural(written, "claim")} not checked`)];
  return [label(`✓ ${plural(written, "claim")} ${written === 1 ? "holds" : "hold"}`)];
}
