import { durationText } from "../jobs/messages";
import type { Work } from "./board";

/** "about 8 s". */
export const estimateText = ({ seconds, atLeast }: Work & { state: "deferred" }): string =>
  `${atLeast ? "over" : "about"} ${durationText(seconds)}`;

/** Quick work shows no figures, and so does not flicker. */
export const isLong = ({ progress, estimate }: Work & { state: "running" }): boolean =>
  estimate !== undefined || (progress?.seconds ?? 0) > 2;

/** "computing, 40% of about 8 s". */
export function progressText(work: Work & { state: "running" }): string {
  const seconds = work.progress?.seconds || work.estimate;
  return isLong(work) && seconds
    ? `computing, ${Math.floor(100 * (work.progress?.done ?? 0))}% of about ${durationText(seconds)}`
    : "computing…";
}
