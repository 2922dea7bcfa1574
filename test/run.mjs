// npm test: sets up what is missing and runs every test. --quick leaves out the editor and the packaging.
// Other arguments go to vitest, so "npm run test:quick -- parser" runs some files only.
import { installEditor } from "./editor/rig/install.mjs";
import {
  findBrowser,
  findProgram,
  installDependencies,
  installPrograms,
  main,
  run,
} from "./support/setup.mjs";

const isQuick = process.argv.includes("--quick");
const rest = process.argv.slice(2).filter((arg) => arg !== "--quick");

await main(() => {
  installDependencies();
  run("npm", ["run", "--silent", isQuick ? "build" : "package"], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const tools = { gp: "pari-gp", pdflatex: "texlive-latex-base" };
  const missing = isQuick
    ? Object.keys(tools).filter((tool) => !findProgram(tool))
    : installPrograms(tools);
  if (missing.length > 0)
    console.log(`Not on PATH, so the tests that run them are skipped: ${missing.join(", ")}`);
  if (!isQuick) {
    const hasBrowser =
      findBrowser() || installPrograms({ chromium: "chromium fonts-dejavu-core" }).length === 0;
    if (!hasBrowser)
      throw new Error(
        'The editor tests need Chromium on PATH, or its path in CHROMIUM. "npm run test:quick" runs the rest.',
      );
    installEditor();
  }
  run(process.execPath, [
    "node_modules/vitest/vitest.mjs",
    "run",
    "--config",
    "test/vitest.config.mjs",
    ...(isQuick ? ["--project", "quick"] : []),
    ...rest,
  ]);
});
