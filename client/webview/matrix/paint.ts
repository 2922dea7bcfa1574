// A large matrix as a picture of its non-zero entries.
import type { MatrixPicture } from "../../../server/src/lsp/protocol";
import { svgFile } from "../svg-file";
import { cellText, entryFrom, type Cell } from "./cells";

/** Cell (row, column) has its corner at (x + column·cell, y + row·cell). */
export interface Viewport {
  readonly side: number;
  readonly x: number;
  readonly y: number;
  readonly cell: number;
}

const CELL_FOR_NUMBERS = 20;
const FILE_SIDE = 1000;

function colours(): Record<"entry" | "negative" | "block" | "cursor", string> {
  const style = getComputedStyle(document.body);
  const [entry, negative, block, cursor] = ["--ink", "--series-1", "--accent", "--cursor"].map(
    (name) => style.getPropertyValue(name),
  );
  return { entry, negative, block, cursor };
}

export function paint(
  context: CanvasRenderingContext2D,
  picture: MatrixPicture,
  { side, x, y, cell }: Viewport,
  chosen: Cell,
): void {
  const { rowOf, columnOf, valueOf, values, blocks, reading } = picture;
  const ink = colours();
  const dot = Math.max(1.3, cell > 5 ? cell - 1 : cell);
  context.clearRect(0, 0, side, side);
  context.font = `13px ${getComputedStyle(document.body).fontFamily}`;
  context.fillStyle = context.strokeStyle = ink.block;
  [context.lineWidth, context.textAlign, context.textBaseline] = [1, "left", "top"];
  blocks.forEach(({ start, size }, k) => {
    const box = [x + start * cell, y + start * cell, size * cell, size * cell] as const;
    context.strokeRect(...box);
    if (size * cell >= 14) {
      const name =
        reading.kind === "paper"
          ? "Ā"
          : `B${[...`${k}`].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("")}`;
      // At the right edge there is room only on the block's left.
      const { width } = context.measureText(name);
      const after = box[0] + box[2] + 4;
      context.fillText(name, after + width <= side ? after : box[0] - width - 4, box[1] + 2);
    }
    context.globalAlpha = 0.08;
    context.fillRect(...box);
    context.globalAlpha = 1;
  });
  [context.textAlign, context.textBaseline] = ["center", "middle"];
  const end = entryFrom(picture, { row: Math.ceil((side - y) / cell), column: 0 });
  for (
    let k = entryFrom(picture, { row: Math.floor(-y / cell), column: 0 }), colour = "";
    k < end;
    k++
  ) {
    const left = x + columnOf[k] * cell;
    const top = y + rowOf[k] * cell;
    const value = values[valueOf[k]];
    const wanted = value.startsWith("-") ? ink.negative : ink.entry;
    if (left < -cell || left > side) continue;
    if (wanted !== colour) context.fillStyle = colour = wanted;
    if (cell >= CELL_FOR_NUMBERS)
      context.fillText(cellText(value), left + cell / 2, top + cell / 2, cell - 2);
    else context.fillRect(left, top, dot, dot);
  }
  const ring = Math.max(cell, 10);
  [context.strokeStyle, context.lineWidth] = [ink.cursor, 2];
  context.strokeRect(
    x + (chosen.column + 0.5) * cell - ring / 2,
    y + (chosen.row + 0.5) * cell - ring / 2,
    ring,
    ring,
  );
}

export function dotsSvg({ labels, rowOf, columnOf, blocks }: MatrixPicture): string {
  const cell = FILE_SIDE / labels.length;
  const at = (i: number): string => (i * cell).toFixed(2);
  const dot = Math.max(1, cell).toFixed(2);
  const ink = colours();
  const outlines = blocks.map(
    ({ start, size }) =>
      `<rect x="${at(start)}" y="${at(start)}" width="${at(size)}" height="${at(size)}" fill="none" stroke="${ink.block}"/>`,
  );
  return svgFile(
    FILE_SIDE,
    `${outlines.join("")}<path fill="${ink.entry}" d="${rowOf.map((row, k) => `M${at(columnOf[k])} ${at(row)}h${dot}v${dot}h-${dot}z`).join("")}"/>`,
  );
}
