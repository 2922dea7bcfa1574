/** The client imports this too. */
export const FORMATS = {
  text: { label: "Plain text", language: "plaintext" },
  json: { label: "JSON", language: "json" },
  markdown: { label: "Markdown", language: "markdown" },
  latex: { label: "LaTeX", language: "latex" },
  bfile: { label: "OEIS b-file", language: "plaintext" },
  oeis: { label: "OEIS entry", language: "plaintext" },
  gp: { label: "PARI/GP program", language: "plaintext" },
  sage: { label: "Sage program", language: "python" },
} as const;

export type Format = keyof typeof FORMATS;
