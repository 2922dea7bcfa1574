// Builds dist/.
const { readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const esbuild = require("esbuild");

const NODE = {
  platform: "node",
  target: "node20",
  format: "cjs",
  minifySyntax: true,
  minifyWhitespace: true,
};

const BUNDLES = [
  { ...NODE, entryPoints: { extension: "client/src/extension.ts" }, external: ["vscode"] },
  {
    ...NODE,
    entryPoints: { server: "server/src/lsp/main.ts", worker: "server/src/jobs/worker.ts" },
  },
  {
    ...NODE,
    entryPoints: { cli: "server/src/cli/main.ts" },
    banner: { js: "#!/usr/bin/env node" },
  },
  {
    entryPoints: { "webview/main": "client/webview/main.tsx" },
    target: "chrome120",
    minify: true,
    assetNames: "webview/[name]",
    // The editor reads WOFF2, so KaTeX's other two font formats stay out.
    loader: { ".woff2": "file", ".woff": "empty", ".ttf": "empty" },
  },
];

/** The licences of the libraries whose code went into the bundles. */
function notices(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  return [...folders]
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(
        readFileSync(join(folder, "package.json"), "utf8"),
      );
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
    })
    .join(`\n${"-".repeat(80)}\n\n`);
}

async function build() {
  process.chdir(__dirname);
  const { KERNEL_MODULE, kernelModule } = await import("./server/kernel/compile.mjs");
  const kernel = {
    name: "kernel",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: new RegExp(`^${KERNEL_MODULE}$`) }, ({ path }) => ({
        path,
        namespace: "kernel",
      }));
      onLoad({ filter: /./, namespace: "kernel" }, async () => ({
        contents: await kernelModule(),
      }));
    },
  };
  rmSync("dist", { recursive: true, force: true });
  const common = {
    absWorkingDir: __dirname,
    bundle: true,
    outdir: "dist",
    logLevel: "warning",
    metafile: true,
    plugins: [kernel],
  };
  const results = await Promise.all(
    BUNDLES.map((bundle) => esbuild.build({ ...common, ...bundle })),
  );
  writeFileSync(
    "dist/third-party-notices.txt",
    notices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
  );
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
