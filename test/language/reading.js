// What the tests of the language ask of a text.
import { expect } from "vitest";
import { readDocument } from "../../server/src/language/document";
import { applied, marked } from "../support/marks.js";

/** The questions of each spec, for a text that has no problem. */
export function questionsOf(text) {
  const { specs, problems } = readDocument(text);
  expect(problems).toEqual([]);
  expect(specs[0].tasks.length).toBeGreaterThan(0);
  return specs.map(({ tasks }) => tasks.map(({ question }) => question));
}

export const familyOf = (text) => questionsOf(text)[0][0].family;

/** The text after each fix of a problem. */
export const mendedTexts = (text, { fixes }) => fixes.map(({ edits }) => applied(text, edits));

/**
 * The text has one problem, at the range marked «so», with this code and some of these words.
 * Its first fix gives `mended`, which has no problem; without `mended`, it has no fix.
 */
export function expectProblem(source, code, words, mended) {
  const { text, start, end } = marked(source);
  const { problems } = readDocument(text);
  const message = expect.stringContaining(words);
  expect(problems).toMatchObject([{ code, span: { start, end }, message }]);
  expect(mendedTexts(text, problems[0])[0]).toBe(mended);
  if (mended) expect(readDocument(mended).problems).toEqual([]);
}
