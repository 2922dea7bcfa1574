// The one place where a user's text is made harmless for each format.

/** On one line, and with nothing that a terminal or a right-to-left mark could use to disguise it. */
export const asPlainText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, " ").replace(/\p{Cs}/gu, "\uFFFD");

/** In a code span, the one place where Markdown makes no link, image, formula, icon or emoji of anything. */
export function asMarkdown(text: string): string {
  const plain = asPlainText(text);
  if (/^[\p{L}\p{N}]+(?:[ -][\p{L}\p{N}]+)*$/u.test(plain)) return plain;
  // Look-alikes stand in for the few signs that renderers pick up before they see the span.
  return `\`${plain.replace(/`/g, "ˋ").replace(/</g, "‹").replace(/\]\(/g, "]\u200A(").replace(/\$\(/g, "$\u200A(").replace(/\$\$/g, "$\u200A$")}\``;
}

const ASCII_FORMS: Readonly<Record<string, string>> = {
  "±": "+-",
  "−": "-",
  "–": "-",
  "…": "...",
  "≥": ">=",
  "’": "'",
  ß: "ss",
  ø: "o",
  ł: "l",
};

/** Accents are dropped, and other letters become "?". */
export const asAscii = (text: string): string =>
  asPlainText(text).replace(
    /[^ -~]/gu,
    (symbol) =>
      ASCII_FORMS[symbol] ??
      symbol
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .replace(/[^ -~]/gu, "?"),
  );

/** For a line comment in any program: nothing can end the comment or continue it. */
export const asComment = (text: string): string => asAscii(text).replace(/[\\{}"`]/g, "?");

const TEX_FORMS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "]": "{]}",
  '"': "''",
  "`": "'",
  "±": "$\\pm$",
  "≥": "$\\geq$",
  "…": "\\ldots{}",
  ß: "\\ss{}",
  ø: "\\o{}",
  ł: "\\l{}",
};

const TEX_ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0308": '"',
  "\u030B": "H",
  "\u030C": "v",
  "\u0327": "c",
};

/** For pdflatex with no package but the standard fonts. */
export const asTex = (text: string): string =>
  asPlainText(text)
    .normalize("NFC")
    .replace(/[^\w ]|_/gu, (symbol) => {
      const [, letter, mark] = /^([a-z])(\p{M})$/iu.exec(symbol.normalize("NFD")) ?? [];
      if (TEX_ACCENTS[mark]) return `\\${TEX_ACCENTS[mark]}{${letter}}`;
      return [...(TEX_FORMS[symbol] ? symbol : asAscii(symbol))]
        .map((plain) => TEX_FORMS[plain] ?? ("#$%&_{}".includes(plain) ? `\\${plain}` : plain))
        .join("");
    });
