// The command line by width, on far values, without its kernel, and on many specs.
import { circulant, cost, COST, gp, median, rounded, table } from "./measure.mjs";

/** Jumps that have the width, and no symmetry to help. */
const jumpsOfWidth = (width, least) =>
  [...new Set([least, 1, Math.floor(width / 3) + 1, width])].join(", ");

export function widths(unit) {
  const row = table("The permanent by width", "Width", "Jumps", ...COST);
  for (let width = 8; width <= 16; width += 2) {
    const jumps = jumpsOfWidth(width, 0);
    const run = circulant(`jumps ${jumps}`);
    row(width, jumps, ...(run.isDone ? cost(run, unit) : ["refused", "", "", ""]));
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
  for (const spec of ["jumps 0, 1, 5, 8, 13", "jumps -7..7; open"]) {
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
