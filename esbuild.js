// Builds dist/. With --watch, it builds again on every change.
const { existsSync } = require("node:fs");
const esbuild = require("esbuild");

const NODE = { platform: "node", target: "node20", format: "cjs" };

const BUNDLES = [
  { ...NODE, entryPoints: { extension: "client/src/extension.ts" }, external: ["vscode"] },
  { ...NODE, entryPoints: { server: "server/src/lsp/main.ts", worker: "server/src/jobs/worker.ts" } },
  { ...NODE, entryPoints: { cli: "server/src/cli/main.ts" }, banner: { js: "#!/usr/bin/env node" } },
].map(b=>({...b, entryPoints: Object.fromEntries(Object.entries(b.entryPoints).filter(([,p])=>existsSync(p)))}));

async function main() {
  const { KERNEL_MODULE, kernelModule } = await import("./server/kernel/compile.mjs");
  const kernel = {
    name: "kernel",
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${KERNEL_MODULE}$`) }, ({ path }) => ({ path, namespace: "kernel" }));
      build.onLoad({ filter: /./, namespace: "kernel" }, async () => ({ contents: await kernelModule() }));
    },
  };
  for (const bundle of BUNDLES) {
    await esbuild.build({ bundle: true, outdir: "dist", logLevel: "warning", plugins: [kernel], ...bundle });
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
