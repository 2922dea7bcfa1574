// The two sets of tests, quick and slow, and the kernel that both import.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { KERNEL_MODULE, kernelModule } from "../server/kernel/compile.mjs";

const SLOW = ["test/editor/*.test.js", "test/packaging.test.js"];
const kernel = await kernelModule();

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  plugins: [
    {
      name: "kernel",
      resolveId: (id) => (id === KERNEL_MODULE ? `\0${id}` : undefined),
      load: (id) => (id === `\0${KERNEL_MODULE}` ? kernel : undefined),
    },
  ],
  test: {
    projects: [
      { extends: true, test: { name: "quick", include: ["test/**/*.test.js"], exclude: SLOW } },
      // These start whole editors, so they get the machine to themselves.
      {
        extends: true,
        test: { name: "slow", include: SLOW, fileParallelism: false, sequence: { groupOrder: 1 } },
      },
    ],
    setupFiles: ["test/support/seed.js"],
    // Only a guard against hangs: no test measures time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
