// Turns a file's bytes into text, whichever encoding an editor saved them in.

/** From UTF-8, UTF-16 or UTF-32, with or without a mark. Lines that are not UTF-8 are read as Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0)) return fromUtf32(bytes, true);
  if (startsWith(0, 0, 0xfe, 0xff)) return fromUtf32(bytes, false);
  if (startsWith(0xff, 0xfe)) return new TextDecoder("utf-16le").decode(bytes);
  if (startsWith(0xfe, 0xff)) return new TextDecoder("utf-16be").decode(bytes);
  if (hasZerosAt(1, bytes)) return new TextDecoder("utf-16le").decode(bytes);
  if (hasZerosAt(0, bytes)) return new TextDecoder("utf-16be").decode(bytes);
  return lineByLine(startsWith(0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes);
}

/** Keywords and digits are ASCII, so without a mark UTF-16 still shows as zeros in every other byte. */
function hasZerosAt(parity: 0 | 1, bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 4096);
  const zeros = head.filter((byte, i) => byte === 0 && i % 2 === parity);
  return zeros.length > head.length / 8;
}

const LINE_FEED = 0x0a;

function lineByLine(bytes: Uint8Array): string {
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  const legacy = new TextDecoder("windows-1252");
  const lines: string[] = [];
  let start = 0;
  while (start < bytes.length) {
    const feed = bytes.indexOf(LINE_FEED, start);
    const line = bytes.subarray(start, feed < 0 ? bytes.length : feed + 1);
    try {
      lines.push(utf8.decode(line));
    } catch {
      lines.push(legacy.decode(line));
    }
    start += line.length;
  }
  return lines.join("");
}

function fromUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }
  return text;
}
