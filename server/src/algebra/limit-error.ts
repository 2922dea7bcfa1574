/** Work that would pass a limit. The message gives the size and the limit, in words for the user. */
export class LimitError extends Error {}

/** The value of `work`, or undefined where it would pass a limit. */
export function withinLimits<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
