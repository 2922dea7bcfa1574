// Writes the README of the .vsix. VS Code's page for an extension cannot reach the extension's
// files, so the pictures go into the text, and the pages that it links to follow it.
import { readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const ROOT = new URL("..", import.meta.url);
const FIRST_PAGE = "README.md";

// Code comes first in each pattern, so that what looks like a link or a heading in it is left alone.
const FENCED_CODE = /^```[^]*?^```/.source;
const CODE_OR_HEADING = new RegExp(`${FENCED_CODE}|^#+ (.+)$`, "gm");
const CODE_OR_LINK = new RegExp(
  `${FENCED_CODE}|${/`[^`\n]+`|(!?)\[([^[\]]*)\]\(([^)\s]+)\)/.source}`,
  "gm",
);

const read = (path, encoding) => readFileSync(new URL(path, ROOT), encoding);

/** The manual's pages, the examples and the licence. Source files are only named. */
const isIncluded = (path) => /\.(md|circ)$|^LICENSE$/.test(path);

function anchorOf(path, fragment = "") {
  return `${path}-${fragment}`.toLowerCase().replace(/[^a-z0-9]+/g, "-");
}

/** A heading as it is spelt in a link. */
function fragmentOf(heading) {
  return heading.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
}

function withAnchors(page, text) {
  return text.replace(CODE_OR_HEADING, (whole, heading) => {
    if (heading === undefined) return whole;
    return `<a id="${anchorOf(page, fragmentOf(heading))}"></a>\n\n${whole}`;
  });
}

/** Adds the files that the page links to, to the set `included`. */
function withInnerLinks(page, text, included) {
  return text.replace(CODE_OR_LINK, (whole, imageMark, words, address) => {
    if (address === undefined || /^[a-z]+:/.test(address)) return whole;
    const [file, fragment] = address.split("#");
    const path = file === "" ? page : posix.join(posix.dirname(page), file);
    if (imageMark) {
      const type = posix.extname(path).slice(1);
      return `![${words}](data:image/${type};base64,${read(path, "base64")})`;
    }
    if (!isIncluded(path)) return words;
    included.add(path);
    return `[${words}](#${anchorOf(path, fragment)})`;
  });
}

function sectionFor(path, included) {
  const text = read(path, "utf8").replaceAll("\r\n", "\n").trim();
  const anchor = `<a id="${anchorOf(path)}"></a>`;
  if (path.endsWith(".md"))
    return `${anchor}\n\n${withInnerLinks(path, withAnchors(path, text), included)}`;
  const language = path.endsWith(".circ") ? "circulant" : "text";
  return [anchor, `# ${path}`, `\`\`\`${language}\n${text}\n\`\`\``].join("\n\n");
}

const included = new Set([FIRST_PAGE]);
const sections = [];
// The set grows while it is walked, until no page links to a new one.
for (const path of included) sections.push(sectionFor(path, included));
writeFileSync(new URL("dist/readme.md", ROOT), `${sections.join("\n\n")}\n`);
