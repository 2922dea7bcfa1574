import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../../package.json";
import { DEFAULT_LIMITS, MOST_LIMITS } from "../jobs/pool";
import { FORMATS } from "../report/formats/names";
import { UsageError } from "./files";
import { matrix } from "./matrix-command";
import { check, run } from "./run";

const numberFrom =
  (least: number, most: number, isWhole = true) =>
  (text: string): number => {
    const value = Number(text);
    if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(
      `Give a ${isWhole ? "whole " : ""}number from ${least} to ${most}.`,
    );
  };

const program = new Command("circulant")
  .description("Exact, proved, minimal recurrences for families of circulant graphs.")
  .version(version)
  .exitOverride();

function command<Files, Options>(
  name: string,
  description: string,
  action: (files: Files, options: Options) => Promise<number>,
): Command {
  return program
    .command(name)
    .description(description)
    .option("--spec <name>", "only the spec with this name")
    .option("--quantity <name>", "only this quantity")
    .option(
      "--time-limit <seconds>",
      "for each recurrence",
      numberFrom(0.1, MOST_LIMITS.seconds, false),
      DEFAULT_LIMITS.seconds,
    )
    .option(
      "--memory-limit <megabytes>",
      "for each thread's heap",
      numberFrom(64, MOST_LIMITS.megabytes),
      DEFAULT_LIMITS.megabytes,
    )
    .action(
      async (files: Files, options: Options) =>
        void (process.exitCode = await action(files, options)),
    );
}

const formatOption = (choices: readonly string[]): Option =>
  new Option("--format <format>", "what to write").choices(choices).default(choices[0]);
const outOption = (): Option =>
  new Option("--out <path>", "write to this file instead of standard output");

command("run", "compute the specs' results", run)
  .argument("<file...>", ".circ files, or - for standard input")
  .addOption(formatOption(Object.keys(FORMATS)))
  .addOption(outOption());

command("check", "report errors and wrong claims", check).argument(
  "<file...>",
  ".circ files, or - for standard input",
);

command("matrix", "write the matrix behind one result", matrix)
  .argument("<file>", "a .circ file, or - for standard input")
  .addOption(formatOption(["gp", "latex", "json"]))
  .addOption(outOption())
  .option("--paper", "the paper's full matrix A, with its vectors")
  .option(
    "-n <n>",
    "the member whose Laplacian is written, for trees and Eulerian circuits",
    numberFrom(1, 1e6),
  );

program
  .command("lsp")
  .description("start the language server")
  .requiredOption("--stdio", "talk over standard input and output")
  .option("--clientProcessId <id>", "end when this process does")
  // A bundle of its own, so that the other commands start without loading it.
  .action(async () => void (await import(pathToFileURL(join(__dirname, "server.js")).href)));

// A reader such as `head` may stop early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE")
    process.stderr.write(`circulant: cannot write the output: ${error.message}\n`);
  process.exit(error.code === "EPIPE" ? process.exitCode : 2);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError)
    return void (process.exitCode = error.exitCode === 0 ? 0 : 2);
  process.stderr.write(
    `circulant: ${error instanceof UsageError ? error.message : error instanceof Error ? error.stack : String(error)}\n`,
  );
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
