// Every quantity on the usual graphs, and how wide a circulant each reaches within U.
import { circulant, cost, COST, processorSeconds, table } from "./measure.mjs";
import { verdict } from "./targets.mjs";

const SETS = [
  "independent-sets",
  "vertex-covers",
  "dominating-sets",
  "total-dominating-sets",
  "connected-sets",
  "connected-dominating-sets",
  "irredundant-sets",
  "vertex-cuts",
  "matchings",
  "edge-covers",
  "2-factors",
  "forests",
  "connected-spanning-subgraphs",
  "edge-cuts",
  "rook-placements",
];

/** These must keep up with typing on the prism, the wheel and petersen(2). */
const CLASSICS = [
  "permanent",
  "cycles",
  "cycles^2",
  "cycles^3",
  "cycles^4",
  "hamiltonian-cycles",
  "eulerian-circuits",
  "spanning-trees",
  "perfect-matchings",
];

const OTHERS = [
  "simple-cycles",
  "chordless-cycles",
  "paths",
  "hamiltonian-paths",
  "eulerian-orientations",
  "acyclic-orientations",
  "3-colourings",
  "determinant",
];

const PLAIN = [...CLASSICS, ...SETS, ...OTHERS];
const EXTREMAL = SETS.flatMap((name) => [`minimal ${name}`, `maximal ${name}`]);
const USUAL = ["cycle", "prism", "moebius-ladder", "antiprism", "wheel"];
const TYPED = ["prism", "wheel", "petersen(2)"];
// The editor's default for work that starts unasked.
const AUTOMATIC_SECONDS = 2;

export function quantities(unit) {
  const row = table("Quantities on the usual graphs", "Of", "The slowest", ...COST, "Target");
  function slowest(label, graphs, names, mostSeconds, target) {
    const specs = graphs.flatMap((graph) => names.map((name) => `graph ${graph}; count ${name}`));
    const runs = specs.map((spec) => ({ spec, ...circulant(spec) }));
    const failed = runs.find(({ isDone }) => !isDone);
    if (failed) throw new Error(`No result for ${failed.spec}`);
    const [run] = runs.sort((a, b) => b.seconds - a.seconds);
    row(
      `${specs.length} ${label}`,
      `\`${run.spec}\``,
      ...cost(run, unit),
      `${target}, ${verdict(run, mostSeconds)}`,
    );
  }
  slowest("plain counts", USUAL, PLAIN, unit / 12, "U/12");
  slowest("minimal or maximal ones", USUAL, EXTREMAL, unit, "U");
  slowest(
    "classic ones",
    TYPED,
    [...CLASSICS, "matchings", "independent-sets"],
    AUTOMATIC_SECONDS,
    "as you type",
  );
}

/** Of these, the minimal sets are the interesting ones; of the other kinds, the maximal sets. */
const GROW_UPWARDS = /cover|dominating|cuts|spanning/;

/**
 * The greatest k up to which every `jumps 1, k; undirected` is proved within U of processor time.
 * A k is not tried if the last two suggest that it would take over 2 U.
 */
function greatestJump(name, unit) {
  const times = [];
  for (let k = 2; ; k++) {
    const seconds = processorSeconds(`jumps 1, ${k}; undirected; count ${name}`, unit);
    if (seconds > unit) return k - 1;
    times.push(seconds);
    if (seconds ** 2 / times.at(-2) > 2 * unit) return k;
  }
}

export function reach(unit) {
  const row = table("The greatest k within U", "Quantity", "k", "With the word", "k");
  for (const name of PLAIN) {
    const word = GROW_UPWARDS.test(name) ? "minimal" : "maximal";
    const withWord = SETS.includes(name)
      ? [`\`${word}\``, greatestJump(`${word} ${name}`, unit)]
      : ["", ""];
    row(`\`${name}\``, greatestJump(name, unit), ...withWord);
  }
}
