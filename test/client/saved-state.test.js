// What the matrix view stores must open in every later release, even when part of it is damaged.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readSavedState, TABS } from "../../client/src/panel-messages";

// As version 1 stores it. Every later release must open this whole, so it never changes.
const VERSION_1 = {
  version: 1,
  target: {
    spec: { uri: "file:///c%3A/notes/a.circ", name: "Table 1", index: 1, count: 2 },
    quantity: "cycles",
  },
  pinned: true,
  tab: "graph",
  variant: "paper",
  n: 7,
};

test("a panel that version 1 saved opens whole", () => {
  expect(readSavedState(VERSION_1)).toEqual(VERSION_1);
});

test("one damaged field costs no other", () => {
  fc.assert(
    fc.property(fc.constantFrom("tab", "variant", "n", "pinned"), fc.jsonValue(), (field, junk) => {
      const read = readSavedState({ ...VERSION_1, [field]: junk });
      expect({ ...read, [field]: VERSION_1[field] }).toEqual(VERSION_1);
      expect(TABS).toContain(read.tab);
    }),
  );
  fc.assert(
    fc.property(fc.jsonValue(), (junk) => {
      expect(readSavedState(junk)).toMatchObject({ target: undefined, pinned: false });
    }),
  );
});
