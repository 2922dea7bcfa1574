import { durationText, type Progress } from "../jobs/messages";
import { asPlainText } from "../report/escape";

const ERASE_LINE = "\r\x1b[K";

/** One line of progress, on a terminal only. */
export class ProgressLine {
  private isShown = false;

  constructor(private readonly stream: Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">) {}

  show(label: string, { done, seconds }: Progress): void {
    if (!this.stream.isTTY) return;
    const line = `${Math.floor(100 * done)}% of about ${durationText(seconds)}: ${asPlainText(label)}`;
    this.stream.write(ERASE_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.stream.write(ERASE_LINE);
    this.isShown = false;
  }
}
