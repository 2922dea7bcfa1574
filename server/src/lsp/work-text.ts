// Unfinished work in a few words, the same in lenses, hovers and the matrix view.
import { durationText } from "../jobs/messages";
import type { RunningWork, Work } from "./board";

const LONG_SECONDS = 2;

/** "about 8 s". */
export const estimateText = ({ seconds, atLeast }: Work & { state: "deferred" }): string =>
  `${atLeast ? "over" : "about"} ${durationText(seconds)}`;

/** Quick work shows no figures, and so does not flicker. */
export const isLong = ({ progress, estimate }: RunningWork): boolean =>
  estimate !== undefined || (progress?.seconds ?? 0) > LONG_SECONDS;

export const percentDone = ({ progress }: RunningWork): number =>
  Math.floor(100 * (progress?.done ?? 0));

/** "computing, 40% of about 8 s". */
export function progressText(work: RunningWork): string {
  const seconds = work.progress?.seconds || work.estimate;
  if (!isLong(work) || !seconds) return "computing…";
  return `computing, ${percentDone(work)}% of about ${durationText(seconds)}`;
}
