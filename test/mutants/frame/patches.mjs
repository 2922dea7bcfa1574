// Reads the lists of mutants, and applies one to the text of its file.
import { readdirSync } from "node:fs";

const LISTS = new URL("..", import.meta.url);

/**
 * Every file in test/mutants is a list, whose default export holds mutants of this form:
 *
 *     name     what is broken, in words
 *     file     the source file, from the repository's root
 *     find     text that occurs once in it; white space and trailing commas do not matter
 *     replace  what takes its place
 *     test     the test file that must notice; it has to import the source, as dist/ is not patched
 *     only     optional: part of the name of the test that must notice, so that the others are skipped
 *
 * `areas` picks lists by their file's name. None picks all.
 */
export async function loadMutants(areas) {
  const files = readdirSync(LISTS).filter((name) => /\.m?js$/.test(name));
  const areaOf = (name) => name.replace(/\.m?js$/, "");
  const unknown = areas.find((area) => !files.map(areaOf).includes(area));
  if (unknown) throw new Error(`test/mutants has no list called ${unknown}`);
  const chosen = files.filter((name) => areas.length === 0 || areas.includes(areaOf(name)));
  const lists = await Promise.all(chosen.map((name) => import(new URL(name, LISTS))));
  return lists.flatMap((list) => list.default);
}

export const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Throws unless the mutant fits in exactly one place. */
export function patched(source, { find, replace }) {
  const tokens = find.replace(/,(?=\s*[)\]}])/g, "").match(/\w+|\S/g);
  const patterns = tokens.map((token, i) => {
    const mayFollowComma = i > 0 && ")]}".includes(token);
    return (mayFollowComma ? "(?:,\\s*)?" : "") + escaped(token);
  });
  const pattern = new RegExp(patterns.join("\\s*"), "g");
  const places = source.match(pattern)?.length ?? 0;
  if (places !== 1) throw new Error(`the patch fits in ${places} places`);
  return source.replace(pattern, () => replace);
}
