import { afterAll, beforeAll, onTestFinished } from "vitest";
import { startServer } from "../support/client.mjs";

/** For `expect.poll`: only a guard against hangs. */
export const PATIENT = { timeout: 120_000 };

/** Always over the automatic budget, and long enough to be interrupted. */
export const DEAR = "jumps 0, 1, 5, 9, 15";

/** A server for one test. */
export async function ownServer(options) {
  const server = await startServer(options);
  onTestFinished(server.stop);
  return server;
}

/** A server for a whole file of tests. */
export function sharedServer() {
  const server = {};
  beforeAll(async () => void Object.assign(server, await startServer()));
  afterAll(() => server.stop());
  return server;
}
