// The command line, in units of U.
import { circulant, gp, median, rounded, table } from "./measure.mjs";

const TARGETS = [
  ["jumps 0, 1, 4, 7, 11", "json", 20],
  ["jumps 0..12", "text", 4],
  ["size 3n; jumps 0, n+1, 2n+3, 4", "text", 4],
  ["jumps 0, 1, 5, 9, 14", "text", 1],
  ["jumps 1..6; count hamiltonian-cycles", "json", 10],
  ["jumps 1..7; count hamiltonian-cycles", "json", 1],
];

// Slow ones at the same widths: the first has long initial values, and the others many repeated eigenvalues.
const AWKWARD = [
  ["jumps 0..5, 7..9, 11", "json"],
  ["size 3n; jumps 0, n, 2n+1, 4", "text"],
  ["size 12n; jumps 0, n, 1, 5n+1", "text"],
  ["jumps 0, 3, 11, 14", "text"],
];

const QUANTITIES = {
  permanent: "",
  cycles: "",
  "cycles^2": "",
  "cycles^3": "",
  "cycles^4": "",
  "hamiltonian-cycles": "",
  "eulerian-circuits": "",
  "spanning-trees": "",
  "perfect-matchings": "undirected",
  matchings: "undirected",
  "independent-sets": "undirected",
};

const inUnits = (seconds, unit) =>
  seconds < unit ? `U/${rounded(unit / seconds)}` : `${rounded(seconds / unit)} U`;
const cost = ({ order, seconds, megabytes }, unit) => [
  order,
  `${rounded(seconds)} s`,
  inUnits(seconds, unit),
  `${megabytes} MB`,
];
const COST = ["Order", "Time", "Ratio", "Memory"];

/** Jumps that have the width, and no symmetry to help. */
const jumpsOfWidth = (width, quantity) =>
  [
    ...new Set([...(quantity === "permanent" ? [0] : []), 1, Math.floor(width / 3) + 1, width]),
  ].join(", ");

export function targets(unit) {
  const row = table("Targets", "Spec", "Format", ...COST, "Target");
  for (const [spec, format, share] of TARGETS) {
    const run = median(spec, { format });
    const isMet = run.seconds <= unit / share && run.megabytes <= 1024;
    row(
      `\`${spec}\``,
      format,
      ...cost(run, unit),
      `${share > 1 ? `U/${share}` : "U"}, ${isMet ? "met" : "**missed**"}`,
    );
    if (!isMet) process.exitCode = 1;
  }
  for (const [spec, format] of AWKWARD)
    row(`\`${spec}\``, format, ...cost(median(spec, { format }), unit), "none");
}

export function widths(unit) {
  const row = table("The permanent by width", "Width", "Jumps", ...COST);
  for (let width = 8; width <= 16; width++) {
    const jumps = jumpsOfWidth(width, "permanent");
    const run = circulant(`jumps ${jumps}`);
    row(width, jumps, ...(run.isDone ? cost(run, unit) : ["refused", "", "", ""]));
  }
}

export function reach(unit) {
  const row = table("The greatest width within U", "Quantity", "Width", "Jumps", ...COST);
  for (const [quantity, flag] of Object.entries(QUANTITIES)) {
    let last;
    for (let width = quantity === "permanent" ? 12 : 3; ; width++) {
      const jumps = jumpsOfWidth(width, quantity);
      const run = circulant(`jumps ${jumps}; count ${quantity}; ${flag}`, { most: unit });
      if (!run.isDone) break;
      last = [width, `${jumps}${flag && `, ${flag}`}`, ...cost(run, unit)];
    }
    row(`\`${quantity}\``, ...last);
  }
}

export function values() {
  const row = table("Far values", "Jumps", "Order", "n", "Digits", "Circulant", "PARI/GP", "Ratio");
  for (const [jumps, n] of [
    ["0..2", "10^6"],
    ["0..2", "10^7"],
    ["0, 1, 4", "10^6"],
    ["0, 1, 4", "10^7"],
  ]) {
    const ours = median(`jumps ${jumps}; values ${n}`, { format: "json" });
    const [value] = Object.values(JSON.parse(ours.stdout).specs[0].results[0].values);
    const theirs = gp(`${circulant(`jumps ${jumps}`, { format: "gp" }).stdout}print(a(${n}))`);
    if (theirs.stdout.trim() !== value)
      throw new Error(`PARI/GP has another a(${n}) for jumps ${jumps}`);
    row(
      jumps,
      ours.order,
      n,
      value.length.toLocaleString("en-US"),
      `${rounded(ours.seconds)} s`,
      `${rounded(theirs.seconds)} s`,
      rounded(ours.seconds / theirs.seconds),
    );
  }
}

export function kernel() {
  const row = table("The WebAssembly SIMD kernel", "Spec", "With it", "Without it", "Gain");
  for (const spec of ["jumps 0, 1, 5, 8, 13", "jumps 1..7; count hamiltonian-cycles"]) {
    const [simd, plain] = [{}, { WITHOUT_WEBASSEMBLY: "1" }].map(
      (env) => median(spec, { env }).seconds,
    );
    row(`\`${spec}\``, `${rounded(simd)} s`, `${rounded(plain)} s`, rounded(plain / simd));
  }
}

export function files() {
  const row = table("Many specs in one file", "Specs", "Time", "Memory", "Against 100");
  let first;
  for (const count of [100, 1000]) {
    // The weights differ, so no result comes from the cache.
    const { seconds, megabytes } = median(
      Array.from(
        { length: count },
        (_, i) => `circulant s${i} { jumps 0, 1, 3; weights 1, ${i + 2}, 1 }\n`,
      ).join(""),
    );
    row(
      count.toLocaleString("en-US"),
      `${rounded(seconds)} s`,
      `${megabytes} MB`,
      rounded(seconds / (first ??= seconds)),
    );
  }
}
