import {
  CompletionItemKind,
  InsertTextFormat,
  MarkupKind,
  type CompletionItem,
} from "vscode-languageserver";
import { BLOCK_HELP, KEYWORD_NAMES, KEYWORDS, SIGNATURE_HELP } from "../language/keywords";
import {
  QUANTITIES,
  QUANTITY_NAMES,
  quantityNamed,
  type QuantityName,
} from "../language/quantities";
import type { Spec } from "../language/validate";
import type { Board } from "./board";
import { helpText } from "./hover";
import type { OpenFile } from "./open-file";

interface Offer {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly snippet?: string;
  readonly detail?: string;
  readonly help?: string;
}

const EXAMPLES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  size: {
    n: "n vertices",
    "2n": "even sizes; the jump n goes half way round",
    "3n+1": "any pn + s",
    12: "one graph",
  },
  jumps: {
    "0, 1, 2": "constant jumps",
    "-2..2": "a range",
    "±1, ±3": "both directions",
    "1, n, 2n+1": "jumps that grow with n",
  },
  values: {
    "1..20": "a range of n",
    "10^6": "a far value, exactly",
    "10^18": "a very far value; needs modulo",
  },
  modulo: { "10^9+7": "a common prime", 2: "parity" },
};

// A statement's start is looked for only this far back, which is further than any prefix that gets an offer.
const LOOK_BACK = 400;

export function completions(
  file: OpenFile,
  offset: number,
  board: Board,
  snippets: boolean,
): CompletionItem[] {
  const { text, specs, comments, isRead } = file.document;
  if (!isRead || comments.some(({ start, end }) => start < offset && offset <= end)) return [];
  const line =
    text
      .slice(Math.max(0, offset - LOOK_BACK), offset)
      .split(/[\r\n]/)
      .at(-1) ?? "";
  const typed = (
    line
      .replace(/"[^"]*"/g, '""')
      .split(/[;}]|(?<=circulant[^{]*)\{/i)
      .at(-1) ?? ""
  )
    .trimStart()
    .toLowerCase();
  const before = specs.findLast(({ block }) => !block.header || block.span.start < offset);
  const { closing, header, opening } = before?.block ?? {};
  const spec = !header || (opening && (!closing || offset <= closing.start)) ? before : undefined;
  const word = /[\p{L}\d_^-]*$/u.exec(typed)?.[0] ?? "";
  const range = file.rangeOf({ start: offset - word.length, end: offset });
  const offers =
    typed === word
      ? statementOffers(spec, specs, offset)
      : argumentOffers(typed.slice(0, typed.length - word.length), spec, board);
  return offers.map(({ label, kind, snippet = label, detail, help }, i) => ({
    label,
    kind,
    detail,
    sortText: `${i}`.padStart(2, "0"),
    documentation: help ? { kind: MarkupKind.Markdown, value: help } : undefined,
    insertTextFormat: snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: {
      range,
      newText: snippets ? snippet : snippet.replace(/\$\{\d:([^}]*)\}|\$0/g, "$1"),
    },
    command:
      snippets && snippet.endsWith("$0")
        ? { title: "Suggest", command: "editor.action.triggerSuggest" }
        : undefined,
  }));
}

function statementOffers(spec: Spec | undefined, specs: readonly Spec[], offset: number): Offer[] {
  const others =
    spec?.block.statements.filter(({ span }) => offset < span.start || offset > span.end) ?? [];
  const used = new Set(others.map(({ tokens }) => tokens[0].text));
  const keywords = KEYWORD_NAMES.filter((name) => name === "expect" || !used.has(name)).map(
    (name) => ({
      label: name,
      kind: CompletionItemKind.Keyword,
      snippet: KEYWORDS[name].snippet,
      detail: KEYWORDS[name].example.split("\n")[0],
      help: KEYWORDS[name].help,
    }),
  );
  const block = {
    label: "circulant",
    kind: CompletionItemKind.Snippet,
    snippet: BLOCK_HELP.snippet,
    detail: "a named spec",
    help: helpText(BLOCK_HELP),
  };
  if (!spec && specs.length > 0) return [block];
  return spec?.block.header || others.length > 0 ? keywords : [block, ...keywords];
}

/** `typed` is the statement up to the word at the cursor. */
function argumentOffers(typed: string, spec: Spec | undefined, board: Board): Offer[] {
  const [, keyword = "", rest = ""] = /^(\p{L}+)\s*[:=]?\s*(.*)$/u.exec(typed) ?? [];
  if (keyword === "count")
    return quantityOffers(rest.split(/[,{[]/).map((each) => quantityNamed(each.trim())));
  if (keyword === "expect")
    return rest === "" ? quantityOffers([]) : claimOffers(quantityNamed(rest.trim()), spec, board);
  const examples = rest === "" && Object.hasOwn(EXAMPLES, keyword) ? EXAMPLES[keyword] : {};
  return Object.entries(examples).map(([label, detail]) => ({
    label,
    detail,
    kind: CompletionItemKind.Value,
  }));
}

function quantityOffers(used: readonly (QuantityName | undefined)[]): Offer[] {
  return QUANTITY_NAMES.filter((name) => !used.includes(name)).map((label) => {
    const { meaning, needs, weighted } = QUANTITIES[label];
    const detail = [needs && `${needs} graphs`, !weighted && "no weights"]
      .filter(Boolean)
      .join(", ");
    return {
      label,
      kind: CompletionItemKind.EnumMember,
      detail: detail || undefined,
      help: `Counts ${meaning}.`,
    };
  });
}

/** Where the result is known, the offered signature is the true one. */
function claimOffers(
  quantity: QuantityName | undefined,
  spec: Spec | undefined,
  board: Board,
): Offer[] {
  if (!quantity) return [];
  const task = spec?.tasks.find(({ question }) => question.quantity === quantity);
  const work = task && board.workOn(task.question);
  const recurrence = work?.state === "done" ? work.value.recurrence : null;
  const isWhole =
    recurrence && recurrence.order > 0 && recurrence.signature.length === recurrence.order;
  return [
    {
      label: "signature",
      kind: CompletionItemKind.Keyword,
      snippet: isWhole
        ? `signature \${1:${recurrence.signature.join(", ")}}`
        : SIGNATURE_HELP.snippet,
      help: helpText(SIGNATURE_HELP),
    },
    {
      label: "(1..3) = …",
      kind: CompletionItemKind.Snippet,
      snippet: "(${1:1..3}) = ${2:1, 2, 6}",
      detail: "a claim about values",
    },
  ];
}
