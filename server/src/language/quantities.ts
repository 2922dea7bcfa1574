import { partsOf, type QuantityName } from "./quantity-parts";

export interface Quantity {
  /** Other spellings. Between words, a space or `_` does as well as `-`. */
  readonly aliases: readonly string[];
  /** Completes "a(n) is …". */
  readonly meaning: string;
  /** The same where there are weights; undefined if the quantity takes none. */
  readonly weighted: string | undefined;
  readonly needs?: "directed" | "undirected";
}

const moment = (power: string, aliases: string[] = []): Quantity => ({
  aliases,
  meaning: `the sum over all cycle covers of ${power}`,
  weighted: `the sum over all cycle covers of the product of the arcs' weights times ${power}`,
});

const counted = (things: string, parts: string): Pick<Quantity, "meaning" | "weighted"> => ({
  meaning: `the number of ${things}`,
  weighted: `the sum over all ${things} of the product of the ${parts}' weights`,
});

/** The table that validation, completion, hovers and reports read. */
const TABLE = {
  permanent: { aliases: ["cycle-covers"], ...counted("cycle covers", "arcs") },
  cycles: moment("the number of cycles", ["cycles^1"]),
  "cycles^2": moment("the square of the number of cycles"),
  "cycles^3": moment("the cube of the number of cycles"),
  "cycles^4": moment("the fourth power of the number of cycles"),
  "hamiltonian-cycles": { aliases: [], ...counted("Hamiltonian cycles", "arcs") },
  "eulerian-circuits": {
    aliases: [],
    meaning: "the number of Eulerian circuits, up to rotation",
    weighted: undefined,
    needs: "directed",
  },
  "spanning-trees": { aliases: [], ...counted("spanning trees", "arcs") },
  "perfect-matchings": {
    aliases: [],
    ...counted("perfect matchings", "edges"),
    needs: "undirected",
  },
  matchings: {
    aliases: [],
    ...counted("matchings, the empty one included,", "edges"),
    meaning: "the number of matchings, the empty one included",
    needs: "undirected",
  },
  "independent-sets": {
    aliases: [],
    meaning: "the number of independent sets, the empty one included",
    weighted: undefined,
    needs: "undirected",
  },
} satisfies Record<string, Quantity>;

export type { QuantityName };

export const QUANTITIES: Readonly<Record<QuantityName, Quantity>> = TABLE;

export const QUANTITY_NAMES = Object.keys(TABLE);

/** The facts about a quantity by its full name. */
export const quantityFacts = (name: QuantityName): Quantity => QUANTITIES[partsOf(name).base];

export function quantityNamed(spelling: string): QuantityName | undefined {
  const plain = spelling.toLowerCase().replace(/[\s_-]+/g, "-");
  return QUANTITY_NAMES.find((name) => name === plain || QUANTITIES[name].aliases.includes(plain));
}
