// Turns loops.ts into the module "circulant:kernel", for the bundler and the test runner alike.
import { readFileSync } from "node:fs";
import asc from "assemblyscript/asc";

export const KERNEL_MODULE = "circulant:kernel";

const kernelSource = () => readFileSync(new URL("loops.ts", import.meta.url), "utf8");

/** The text of a module whose default export is the compiled kernel in base 64. */
export async function kernelModule(source = kernelSource()) {
  const { error, stderr, binary } = await asc.compileString(source, {
    optimizeLevel: 3,
    enable: ["simd"],
    runtime: "stub",
    noAssert: true,
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return `export default "${Buffer.from(binary).toString("base64")}";`;
}
