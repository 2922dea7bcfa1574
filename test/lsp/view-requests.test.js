// The matrix view's requests, over a real connection.
import fc from "fast-check";
import { expect, test } from "vitest";
import { damagedSpecs } from "../support/damaged.js";
import { PATIENT, sharedServer } from "./serving.js";

const server = sharedServer({ settings: { automaticSeconds: 5 } });
const PICTURES = ["matrix", "entry", "graph", "example", "plots", "value"];

test("the view gets sparse data on demand, and none for a spec that has changed", async () => {
  const document = await server.opened("jumps 0, 1, 12");
  const [{ spec }] = await server.request("circulant/outline", { uri: document.uri });
  await expect
    .poll(async () => (await server.request("circulant/overview", { spec })).work.state, PATIENT)
    .toBe("done");
  const { key, quantity } = await server.request("circulant/overview", { spec });
  const matrix = () =>
    server.request("circulant/matrix", { spec, key, quantity, variant: "engine", n: 1 });
  const { labels, rowOf } = (await matrix()).value;
  expect([labels.length, rowOf.length]).toEqual([4096, 5120]);
  document.edit("jumps 0, 1");
  expect(await matrix()).toEqual({ problem: "The spec has changed." });
  document.edit("");
  expect(await server.request("circulant/overview", { spec })).toMatchObject({
    state: "absent",
    message: expect.stringContaining("deleted"),
  });
});

test("every picture of a damaged spec is drawn, or refused with a reason", async () => {
  const document = server.open("");
  async function drawAll(text) {
    await document.edit(text).settled();
    for (const { spec } of await server.request("circulant/outline", { uri: document.uri })) {
      const { key, quantity, work } = await server.request("circulant/overview", { spec });
      if (work?.state !== "done") continue;
      const params = { spec, key, quantity, variant: "engine", n: 3, row: 0, column: 1 };
      for (const picture of PICTURES) {
        const { problem = "" } = await server.request(`circulant/${picture}`, params);
        expect(problem).not.toMatch(/Error/);
      }
    }
  }
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 4);
  await fc.assert(fc.asyncProperty(damagedSpecs, drawAll), { numRuns });
});
