// Runs text in PARI/GP, as it comes: with its default stack and no start-up file.
import { expect } from "vitest";
import { execute } from "../support/cli.js";
import { findProgram } from "../support/setup.mjs";

export const HAS_GP = findProgram("gp") !== undefined;

/** The lines that it prints. It must have no complaint. */
export async function inGp(input) {
  const { stdout, stderr } = await execute("gp", ["-q", "-f"], { input });
  expect(stderr).toBe("");
  return stdout.trim().split("\n");
}
