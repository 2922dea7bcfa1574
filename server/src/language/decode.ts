/** A file's text, from UTF-8, UTF-16 or UTF-32 with or without a mark. Lines that are not UTF-8 are read as Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const starts = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (starts(0xff, 0xfe, 0, 0) || starts(0, 0, 0xfe, 0xff))
    return fromUtf32(bytes, bytes[0] === 0xff);
  // Keywords and digits are ASCII, so without a mark UTF-16 still shows as zeros in every other byte.
  const head = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): boolean =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length > head.length / 8;
  if (starts(0xff, 0xfe) || (!starts(0xfe, 0xff) && zerosAt(1)))
    return new TextDecoder("utf-16le").decode(bytes);
  if (starts(0xfe, 0xff) || zerosAt(0)) return new TextDecoder("utf-16be").decode(bytes);
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  const legacy = new TextDecoder("windows-1252");
  const lines: string[] = [];
  for (let start = starts(0xef, 0xbb, 0xbf) ? 3 : 0; start < bytes.length;) {
    const line = bytes.subarray(start, bytes.indexOf(0x0a, start) + 1 || bytes.length);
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
