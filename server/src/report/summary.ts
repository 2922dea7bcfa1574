// A result as labelled lines of Unicode, for the terminal and for hovers.
import type { Growth } from "../algebra/analysis/growth";
import type { Recurrence } from "../engine/results/result";
import { closedFormPieces, usesGoldenRatio } from "./closed-form-text";
import {
  constantsText,
  factorPieces,
  generatingText,
  growthText,
  rangeStart,
  recurrencePieces,
} from "./formulas";
import { folded, UNICODE } from "./notation";
import type { Finding } from "./report";
import { listed } from "./words";

export interface Line {
  readonly label: string;
  readonly text: string;
}

const MOST_TERMS = 16;
const TERMS_WHEN_CUT = 6;
const MOST_CHARACTERS = 400;

/** How many terms of each list a summary shows. */
const termsShown = ({ order, signature }: Recurrence): number =>
  order <= MOST_TERMS && signature.join().length < MOST_CHARACTERS ? MOST_TERMS : TERMS_WHEN_CUT;

export const recurrenceLine = (recurrence: Recurrence): string[] => [
  ...recurrencePieces(UNICODE, recurrence, termsShown(recurrence)),
  ` for n ≥ ${rangeStart(recurrence)}`,
];

export function initialValuesLine(recurrence: Recurrence): Line[] {
  const { order, firstN, initialValues } = recurrence;
  const range = order === 1 ? `a(${firstN})` : `a(${firstN}..${firstN + order - 1})`;
  return order === 0
    ? []
    : [
        {
          label: "Initial values",
          text: `${range} = ${listed(
            initialValues.map((value) => folded(value)),
            termsShown(recurrence),
            order,
          )}`,
        },
      ];
}

export const asymptoticText = (growth: Growth): string =>
  growth.constants.join() === "0"
    ? "→ 0"
    : `~ ${growthText(UNICODE, growth)}${constantsText(growth, 6)}`;

/** Growth, closed form and the like. Formulas that would be long are left to the fuller formats. */
export function analysisLines({
  result: { recurrence, growth, growthFailure, moments },
}: Finding): Line[] {
  if (!recurrence) return [];
  const { closedForm, firstN, factors, order } = recurrence;
  const most = termsShown(recurrence);
  const lines: Line[] = [];
  if (growth) lines.push({ label: "Growth", text: `a(n) ${asymptoticText(growth)}` });
  else if (order > 0)
    lines.push({
      label: "Growth",
      text: growthFailure ? "not found" : "no formula c(n)·nᵏ·rⁿ with a periodic c(n) is true",
    });
  if (closedForm && order > 0) {
    const text = closedFormPieces(UNICODE, closedForm).join(" ");
    const phi = usesGoldenRatio(closedForm) ? ", where φ = (1 + √5)/2" : "";
    if (text.length < MOST_CHARACTERS)
      lines.push({ label: "Closed form", text: `${text} for n ≥ ${firstN}${phi}` });
  }
  if (moments?.mean)
    lines.push({ label: "Mean number of cycles", text: asymptoticText(moments.mean) });
  if (moments?.variance)
    lines.push({ label: "Its variance", text: asymptoticText(moments.variance) });
  const product = factorPieces(UNICODE, recurrence, most + 1).join(" ");
  const fraction = generatingText(UNICODE, recurrence, most + 4);
  const degrees = `factors of degree ${listed(
    factors.map(({ degree, power }) => (power > 1 ? `${degree} (×${power})` : `${degree}`)),
    20,
  )}`;
  if (order > 0)
    lines.push({
      label: "Characteristic polynomial",
      text: order <= MOST_TERMS && product.length < MOST_CHARACTERS ? product : degrees,
    });
  if (order <= MOST_TERMS && fraction.length < MOST_CHARACTERS)
    lines.push({ label: "Generating function", text: fraction });
  return lines;
}

export const isShortened = (text: string): boolean => text.includes("…");
