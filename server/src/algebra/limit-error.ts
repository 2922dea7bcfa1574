// The error for work that is too large, and ways to try such work.

/** Work that would pass a limit. The message gives the size and the limit, in words for the user. */
export class LimitError extends Error {}

/** The value of `work`, or the message of the limit that it met. */
export function attempt<T>(work: () => T): [value?: T, refusal?: string] {
  try {
    return [work()];
  } catch (error) {
    if (error instanceof LimitError) return [undefined, error.message];
    throw error;
  }
}

/** The value of `work`, or undefined where it would pass a limit. */
export const withinLimits = <T>(work: () => T): T | undefined => attempt(work)[0];
