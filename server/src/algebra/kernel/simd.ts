// Loads the WebAssembly kernel.
import binary from "circulant:kernel";
import type { Kernel } from "./kernel";

// Node's type declarations leave WebAssembly to the DOM library, which the server must not see.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

let compiled: object | undefined;

/** Throws where WebAssembly SIMD is missing, or its address space cannot be reserved. */
export function simdKernel(): Kernel {
  compiled ??= new WebAssembly.Module(Buffer.from(binary, "base64"));
  return new WebAssembly.Instance(compiled).exports;
}
