// The type of the module that the build makes of the kernel.

declare module "circulant:kernel" {
  /** server/kernel/loops.ts as WebAssembly, in base 64. The build supplies this module. */
  const binary: string;
  export default binary;
}
