// Specs' names that must stay text wherever they are shown.

/** Names that would become a link, an image, a command, a macro or code if a format let them. */
export const HOSTILE_NAMES = [
  "[x](command:circulant.newSpec)",
  "![x](https://example.org/x.png)",
  "<img src=x onerror=alert(1)>",
  "https://example.org www.example.org a@example.org",
  "`` $x$ $$y$$ $(zap) **b** :smile:",
  "\\input{missing} % ^^5cinput & # _ ~ }{",
  '"); error("ran"); \\',
  "*/ error(1) /* {",
  "coding: rot13",
  "Möbius 𝔘 \u202E \u2028 \x1b[2J",
];

/** A spec that has this name. */
export function withName(name, body = "jumps 0, 1") {
  const escaped = name.replace(/["\\]/g, "\\$&");
  return `circulant "${escaped}" { ${body} }`;
}
