// Notices a matrix's first row that is typed as a list of jumps, or as one long number.
import { spanOf } from "../lists";
import { changeTo, replacement, softened, warning, type Problem } from "../problems";
import type { StatementSet } from "../statement-set";
import type { StatementOf } from "../statements";

export function rowsAsJumps(statements: StatementSet): Problem[] {
  const { arcs, source } = statements;
  if (arcs?.keyword === "row") return rowWithoutCommas(arcs, source);
  if (arcs?.keyword !== "jumps" || arcs.ends || statements.has("weights")) return [];
  const { items } = arcs.jumps;
  const hasRange = new Set(items.map(({ span }) => span)).size < items.length;
  if (hasRange || items.some(({ value }) => value.slope !== 0n)) return [];
  const size = statements.first("size")?.size.value;
  const vertices = size?.slope === 0n ? Number(size.offset) : undefined;
  const jumps = items.map(({ value }) => `${value.offset}`);
  const digits = digitsOf(arcs.plain, vertices);
  if (digits) return [firstRow(arcs, digits, statements)];
  const isBinary = jumps.length > 2 && jumps.every((jump) => /^[01]$/.test(jump));
  const fillsRow = jumps.length === vertices && jumps.length > 1;
  const hasRepeat = new Set(jumps).size < jumps.length;
  if (isBinary || (fillsRow && hasRepeat)) return [firstRow(arcs, jumps, statements)];
  const isRun = items.every(({ value }, i) => value.offset === items[0].value.offset + BigInt(i));
  return fillsRow && !isRun ? [softened("information", firstRow(arcs, jumps, statements))] : [];
}

/** The digits of a number like 1101000 that is unlikely to be a jump. */
function digitsOf(text: string, vertices: number | undefined): string[] | undefined {
  if (!/^[01]{2,}$/.test(text)) return undefined;
  const looksLikeRow = text.startsWith("0")
    ? text.length > 2
    : /^1.*1/.test(text) && text.length > 4;
  const isUnlikely = text.length === vertices || (looksLikeRow && Number(text) >= (vertices ?? 0));
  return isUnlikely || (looksLikeRow && text.startsWith("0")) ? [...text] : undefined;
}

function firstRow(
  jumps: StatementOf<"jumps">,
  entries: readonly string[],
  statements: StatementSet,
): Problem {
  const size = statements.first("size")?.size.value;
  const fitsSize = !size || (size.slope === 0n && size.offset === BigInt(entries.length));
  const ones = entries.flatMap((entry, j) => (entry === "1" ? [j] : []));
  const isBinary = entries.every((entry) => /^[01]$/.test(entry));
  const texts = fitsSize ? [`row ${entries.join(", ")}`] : [];
  if (isBinary && ones.length > 0) texts.push(`jumps ${ones.join(", ")}`);
  const fixes = texts.map((text) => changeTo(jumps.span, text));
  const message = 'This is read as a list of jumps. For the first row of a matrix, write "row".';
  return warning("ambiguous", spanOf(jumps.jumps), message, ...fixes);
}

function rowWithoutCommas({ weights }: StatementOf<"row">, source: string): Problem[] {
  const span = spanOf(weights);
  const typed = source.slice(span.start, span.end);
  if (!/^\d{2,}$/.test(typed)) return [];
  const fix = replacement("Make each digit an entry", span, [...typed].join(", "));
  return [warning("ambiguous", span, "This is read as one entry, of a 1 × 1 matrix.", fix)];
}
