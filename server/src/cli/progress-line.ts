// One line of progress, on a terminal only.
import { durationText, type Progress } from "../jobs/messages";
import { asPlainText } from "../report/escape";

const ERASE_LINE = "\r\x1b[K";
const USUAL_COLUMNS = 80;

export class ProgressLine {
  private isShown = false;

  constructor(private readonly stream: Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">) {}

  show(label: string, { done, seconds }: Progress): void {
    if (!this.stream.isTTY) return;
    const percent = Math.floor(100 * done);
    const line = `${percent}% of about ${durationText(seconds)}: ${asPlainText(label)}`;
    // A line that wraps could not be erased.
    const room = (this.stream.columns || USUAL_COLUMNS) - 1;
    this.stream.write(ERASE_LINE + line.slice(0, room));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.stream.write(ERASE_LINE);
    this.isShown = false;
  }
}
