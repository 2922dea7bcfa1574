declare module "circulant:kernel" {
  /** server/kernel/kernel.ts as WebAssembly, in base 64. The build supplies this module. */
  const binary: string;
  export default binary;
}
