// Ranges and edits in the texts of tests.

/** A text in which «…» marks a range, as the plain text and the range's offsets. */
export function marked(text) {
  const start = text.indexOf("«");
  // The opening mark takes no room in the plain text.
  const end = text.indexOf("»") - 1;
  return { text: text.replace(/[«»]/g, ""), start, end };
}

function withEdit(text, { span, text: replacement }) {
  return text.slice(0, span.start) + replacement + text.slice(span.end);
}

/** Edits must not overlap. */
export function applied(text, edits) {
  const lastFirst = edits.toSorted((a, b) => b.span.start - a.span.start);
  return lastFirst.reduce(withEdit, text);
}
