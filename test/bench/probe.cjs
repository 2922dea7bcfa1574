// Loaded before each process that is measured, and before its threads.
const { writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

if (process.env.WITHOUT_WEBASSEMBLY) delete globalThis.WebAssembly;
if (isMainThread) process.on("exit", () => writeSync(3, `${process.resourceUsage().maxRSS}`));
