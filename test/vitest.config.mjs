import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { KERNEL_MODULE, kernelModule } from "../server/kernel/compile.mjs";

const kernel = await kernelModule();

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  plugins: [{
    name: "kernel",
    resolveId: (id) => (id === KERNEL_MODULE ? `\0${id}` : undefined),
    load: (id) => (id === `\0${KERNEL_MODULE}` ? kernel : undefined),
  }],
  test: {
    include: ["test/**/*.test.js"],
    setupFiles: ["test/support/seed.js"],
    // Only a guard against hangs: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
