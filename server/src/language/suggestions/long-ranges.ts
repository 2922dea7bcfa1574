// A range that runs round the ring, such as 2..n-2, is the complement of the few jumps that it leaves out.
import { INPUT_LIMITS } from "../input-limits";
import { reducedJump, type Linear } from "../spec";
import { tryStatement } from "./trial";

function jumpsIn(list: string): Linear[] | undefined {
  const statement = tryStatement(`jumps ${list}`);
  if (statement?.keyword !== "jumps") return undefined;
  return statement.jumps.items.map(({ value }) => value);
}

/** The statements for the same graphs, if the text is a `jumps` with one such range. The size must have n in it. */
export function asComplement(
  text: string,
  size: Linear,
  undirected: boolean,
): string[] | undefined {
  const list = /^jumps[\s:=[{]*(.*?)[\s\]}]*$/is.exec(text)?.[1];
  const entries = list?.split(",").filter((entry) => entry.trim()) ?? [];
  const long = entries.filter((entry) => !jumpsIn(entry));
  const ends = long.length === 1 ? long[0].split("..").map((end) => jumpsIn(end)?.[0]) : [];
  const [first, last] = ends;
  if (!first || !last || ends.length > 2 || first.slope !== 0n || last.slope !== size.slope)
    return undefined;
  // Seen from vertex 0, the range ends at this jump, and starts again at `first`.
  const end = last.offset - size.offset;
  const length = first.offset - end - 1n;
  const others = entries
    .flatMap((entry) => jumpsIn(entry) ?? [])
    .map((jump) => reducedJump(jump, size));
  if (length > INPUT_LIMITS.jumps || others.some(({ slope }) => slope !== 0n)) return undefined;
  const gap = Array.from({ length: Math.max(0, Number(length)) }, (_, i) => end + 1n + BigInt(i));
  const absent = gap.filter((jump) => others.every(({ offset }) => offset !== jump));
  const missing = undirected
    ? absent.filter((jump) => jump >= 0n && absent.includes(-jump))
    : absent;
  if (missing.length === 0) return ["jumps 0", "elsewhere 1"];
  // An undirected complement has no loops.
  if (undirected && !missing.includes(0n)) return undefined;
  const isRun = missing.length > 2 && missing[missing.length - 1] - missing[0] < missing.length;
  return [`jumps ${isRun ? `${missing[0]}..${missing.at(-1)}` : missing.join(", ")}`, "complement"];
}
