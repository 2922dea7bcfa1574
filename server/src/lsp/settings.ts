import { DEFAULT_CACHE_MEGABYTES } from "../jobs/calculator";
import { DEFAULT_LIMITS, MOST_LIMITS, type Limits } from "../jobs/pool";

export interface Settings {
  readonly lenses: { readonly results: boolean; readonly actions: boolean };
  readonly automaticSeconds: number;
  readonly limits: Limits & { readonly cacheMegabytes: number };
}

/** From the section "circulant", as any client may send it. What is missing or of the wrong type gets its default. */
export function readSettings(section: unknown): Settings {
  const at = (path: string): unknown =>
    path
      .split(".")
      .reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], section);
  const flag = (path: string): boolean => at(path) !== false;
  const amount = (path: string, usual: number, least: number, most: number): number => {
    const value = at(path);
    return typeof value === "number" ? Math.min(most, Math.max(least, value)) : usual;
  };
  return {
    lenses: { results: flag("lenses.results"), actions: flag("lenses.actions") },
    automaticSeconds: amount("automaticSeconds", 2, 0, 600),
    limits: {
      seconds: amount("limits.seconds", DEFAULT_LIMITS.seconds, 1, MOST_LIMITS.seconds),
      megabytes: amount(
        "limits.memoryMegabytes",
        DEFAULT_LIMITS.megabytes,
        64,
        MOST_LIMITS.megabytes,
      ),
      cacheMegabytes: amount("limits.cacheMegabytes", DEFAULT_CACHE_MEGABYTES, 1, 4096),
    },
  };
}
