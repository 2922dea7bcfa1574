/** A text in which «…» marks a range, as the plain text and the range's offsets. */
export function marked(text) {
  return { text: text.replace(/[«»]/g, ""), start: text.indexOf("«"), end: text.indexOf("»") - 1 };
}

/** Edits must not overlap. */
export const applied = (text, edits) =>
  edits
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce(
      (all, { span, text: put }) => all.slice(0, span.start) + put + all.slice(span.end),
      text,
    );
