import type { Token } from "./lexer";
import { grouped, INPUT_LIMITS } from "./input-limits";
import { lineEnd, parse } from "./parser";
import { error, quoted, softened, touches, type Problem } from "./problems";
import type { QuantityName } from "./quantities";
import { validate, type Spec } from "./validate";

/** All that can be known about a file without counting anything. */
export interface Document {
  readonly text: string;
  /** False for Logisim's XML and for a file past the size limit: these get one problem and nothing else. */
  readonly isRead: boolean;
  readonly specs: readonly Spec[];
  readonly comments: readonly Token[];
  /** Those of the specs too, in the order of the text. */
  readonly problems: readonly Problem[];
}

export const fileTooLarge = (size: number, units: string): Problem =>
  error(
    "too-large",
    { start: 0, end: 0 },
    `The file has ${grouped(size)} ${units}; the limit is ${grouped(INPUT_LIMITS.fileCharacters)} characters.`,
  );

export function readDocument(text: string): Document {
  const unread = (problem: Problem): Document => ({
    text,
    isRead: false,
    specs: [],
    comments: [],
    problems: [problem],
  });
  if (/^\s*<[?!a-z]/i.test(text.slice(0, 1000))) {
    const start = text.indexOf("<");
    const span = { start, end: Math.min(lineEnd(text, start), start + 100) };
    return unread(
      softened(
        "hint",
        error(
          "not-circulant",
          span,
          "This is XML, probably a Logisim circuit, and not a Circulant spec. Switch the file's language to XML.",
        ),
      ),
    );
  }
  if (text.length > INPUT_LIMITS.fileCharacters)
    return unread(fileTooLarge(text.length, "characters"));
  const { blocks, comments, problems } = parse(text);
  const specs = blocks.map((block) => validate(text, block));
  const names = new Set<string>();
  const repeatedNames = blocks.flatMap(({ header }) => {
    if (!header?.name || names.size < names.add(header.name.text).size) return [];
    return [
      softened(
        "warning",
        error(
          "repeated-name",
          header.name.span,
          `An earlier spec is also called ${quoted(header.name.text)}. Rename one, to tell their results apart.`,
        ),
      ),
    ];
  });
  const all = [...problems, ...repeatedNames, ...specs.flatMap((spec) => spec.problems)];
  return {
    text,
    isRead: true,
    specs,
    comments,
    problems: all.sort((a, b) => a.span.start - b.span.start),
  };
}

/** The spec that holds an offset. Bare statements hold the whole file. */
export const specAt = ({ specs }: Document, offset: number): Spec | undefined =>
  specs.findLast(({ block }) => !block.header || touches(block.span, offset));

/** Only some of the specs, and of those only one quantity if it is given. */
export function narrowed(
  document: Document,
  chosen: readonly Spec[],
  quantity?: QuantityName,
): Document {
  const specs = chosen.map((spec) => ({
    ...spec,
    tasks: spec.tasks.filter(
      ({ question }) => (quantity ?? question.quantity) === question.quantity,
    ),
  }));
  return { ...document, specs, problems: specs.flatMap(({ problems }) => problems) };
}
