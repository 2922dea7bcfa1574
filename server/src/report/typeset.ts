// A result's formulas in the TeX that pdflatex, KaTeX and GitHub all accept.
import type { Growth } from "../algebra/analysis/growth";
import type { Recurrence, Result } from "../engine/results/result";
import { closedFormPieces, usesGoldenRatio } from "./closed-form-text";
import {
  constantsText,
  factorPieces,
  generatingPieces,
  growthText,
  rangeStart,
  recurrencePieces,
} from "./formulas";
import { numberText, TEX, texLines } from "./notation";

/** A formula, with the plain words before and after it. */
export interface Display {
  readonly title: string;
  readonly tex: string;
  readonly note?: string;
}

/** Up to this order, formulas are typeset in full. */
export const MOST_TYPESET = 40;
const TERMS_WHEN_CUT = 8;

const termsOf = ({ order }: Recurrence): number =>
  order <= MOST_TYPESET ? 3 * MOST_TYPESET : TERMS_WHEN_CUT;

export const recurrenceTex = (recurrence: Recurrence, width?: number): string =>
  texLines(
    [
      ...recurrencePieces(TEX, recurrence, termsOf(recurrence)),
      `\\qquad (n \\geq ${rangeStart(recurrence)})`,
    ],
    width,
  );

export function initialValuesTex(recurrence: Recurrence, width?: number): string {
  const { initialValues, firstN, order } = recurrence;
  const shown = initialValues.slice(0, termsOf(recurrence));
  const pieces = shown.map(
    (value, k) => `a(${firstN + k}) = ${numberText(TEX, value)}${k < order - 1 ? ",\\ " : ""}`,
  );
  return texLines(shown.length < order ? [...pieces, "\\ldots"] : pieces, width).replaceAll(
    "\\quad {}",
    "",
  );
}

function generatingTex(recurrence: Recurrence, width = 72): string {
  const { top, bottom } = generatingPieces(TEX, recurrence, termsOf(recurrence));
  const sum = `\\sum_{n \\geq ${recurrence.generatingFunction.start}} a(n) x^{n} =`;
  if (recurrence.order === 0) return texLines([sum, ...top], width);
  const sides = [top, bottom].map((pieces) => texLines(pieces, width - 14));
  if (!sides.join().includes("aligned")) return `${sum} \\frac{${sides[0]}}{${sides[1]}}`;
  const rows = (name: string, pieces: string[]): string =>
    texLines([`${name}(x) = ${pieces[0]}`, ...pieces.slice(1)], width)
      .replace(/\\(begin|end)\{aligned\}/g, "")
      .trim()
      .replace(/^(?!&)/, "& ");
  return `\\begin{aligned}\n& ${sum} P(x)/Q(x) \\\\\n${rows("P", top)} \\\\\n${rows("Q", bottom)}\n\\end{aligned}`;
}

function asymptotic(title: string, subject: string, growth: Growth): Display {
  const tex =
    growth.constants.join() === "0"
      ? `${subject} \\to 0`
      : `${subject} \\sim ${growthText(TEX, growth)}`;
  return {
    title,
    tex,
    note:
      growth.constants.length > 1
        ? `Here${constantsText(growth, 60).slice(", where".length)}.`
        : undefined,
  };
}

/** All but the recurrence and its initial values. */
export function analysisDisplays(
  { recurrence, growth, moments }: Result,
  width?: number,
): Display[] {
  if (!recurrence) return [];
  const { closedForm, firstN, order, factors } = recurrence;
  const displays: Display[] = [
    { title: "Generating function", tex: generatingTex(recurrence, width) },
  ];
  if (order > 0 && factors.length <= MOST_TYPESET) {
    displays.push({
      title: "Characteristic polynomial",
      tex: texLines(factorPieces(TEX, recurrence, order <= MOST_TYPESET ? Infinity : 4), width),
    });
  }
  if (closedForm && order > 0) {
    const phi = usesGoldenRatio(closedForm) ? ["\\qquad \\varphi = \\frac{1 + \\sqrt{5}}{2}"] : [];
    displays.push({
      title: "Closed form",
      tex: texLines(
        [...closedFormPieces(TEX, closedForm), `\\qquad (n \\geq ${firstN})`, ...phi],
        width,
      ),
    });
  }
  if (growth) displays.push(asymptotic("Growth", "a(n)", growth));
  if (moments?.mean)
    displays.push(asymptotic("Mean number of cycles in a random cover", "\\mu(n)", moments.mean));
  if (moments?.variance)
    displays.push(asymptotic("Variance of that number", "\\sigma^{2}(n)", moments.variance));
  return displays;
}
