// Language servers for the tests, which end when their test or file does.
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

/** A server for a whole file of tests. `opened` gives a document whose work has ended. */
export function sharedServer(options) {
  const server = {
    async opened(text) {
      const document = server.open(text);
      await document.settled();
      return document;
    },
  };
  beforeAll(async () => {
    // With this budget, no test depends on an estimate.
    const settings = { automaticSeconds: 60 };
    Object.assign(server, await startServer({ settings, ...options }));
  });
  afterAll(() => server.stop());
  return server;
}
