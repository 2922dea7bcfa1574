import { createReadStream } from "node:fs";
import { stat, writeFile } from "node:fs/promises";
import writeFileAtomic from "write-file-atomic";
import type { Source } from "../batch/located-problems";
import { decode } from "../language/decode";
import { fileTooLarge, readDocument } from "../language/document";
import { INPUT_LIMITS } from "../language/input-limits";

/** Wrong usage, or a file that cannot be read or written. The exit status is 2. */
export class UsageError extends Error {}

// In any encoding, more bytes than this are too many characters.
const MOST_BYTES = 4 * INPUT_LIMITS.fileCharacters + 4;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

const reasonOf = (error: unknown): string =>
  REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? (error as Error).message;

/** "-" is standard input. */
export async function readSource(path: string): Promise<Source> {
  const file = path === "-" ? "<stdin>" : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === "-"
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) <= MOST_BYTES) continue;
      return {
        file,
        document: {
          text: "",
          isRead: false,
          specs: [],
          comments: [],
          problems: [fileTooLarge(MOST_BYTES, "bytes or more")],
        },
      };
    }
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}`);
  }
  return { file, document: readDocument(decode(Buffer.concat(chunks))) };
}

/** Refuses a target that is one of the inputs, under any name. */
export async function checkTarget(
  out: string | undefined,
  inputs: readonly string[],
): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [out ?? "", ...inputs].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (
    target?.isFile() &&
    sources.some((source) => source?.ino === target.ino && source.dev === target.dev)
  ) {
    throw new UsageError(`${out} is an input file. Choose another path for --out.`);
  }
}

export const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (target) => target.isFile(),
    () => false,
  );

/** A file is replaced in one step, so a failure leaves the old one whole. */
export async function writeOutput(out: string | undefined, text: string): Promise<void> {
  if (out === undefined || out === "-")
    return new Promise((resolve) => process.stdout.write(text, () => resolve()));
  try {
    const isDevice = await stat(out).then(
      (target) => !target.isFile(),
      () => false,
    );
    await (isDevice ? writeFile(out, text) : writeFileAtomic(out, text));
  } catch (error) {
    throw new UsageError(`cannot write ${out}: ${reasonOf(error)}`);
  }
}
