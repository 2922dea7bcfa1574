// A large matrix on a canvas that can be zoomed and walked by keyboard.
import { pointer, select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { entryAt, entryFrom, type Cell, type GridProps } from "./cells";
import { paint, type Viewport } from "./paint";

const LARGEST_CELL = 44;
// In pixels: a click this near to an entry means that entry.
const CLICK_REACH = 8;

/** A large matrix, which can be zoomed until its numbers show. */
export function DotGrid({ picture, chosen, choose }: GridProps): JSX.Element {
  const place = useRef<HTMLCanvasElement>(null);
  const repaint = useRef<() => void>(() => {});
  const size = picture.labels.length;
  // The page scrolls under the wheel unless Ctrl is held, which is also what a pinch sends.
  const zoomer = useMemo(
    () =>
      zoom<HTMLCanvasElement, unknown>()
        .clickDistance(4)
        .on("zoom", () => repaint.current())
        .filter((event: MouseEvent) =>
          event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button,
        )
        .wheelDelta((event: WheelEvent) => -Math.max(-0.5, Math.min(0.5, event.deltaY / 50))),
    [],
  );
  const canvas = (): HTMLCanvasElement => place.current as HTMLCanvasElement;
  const viewport = (): Viewport => {
    const { x, y, k } = zoomTransform(canvas());
    const side = canvas().clientWidth;
    return { side, x, y, cell: (k * side) / size };
  };
  repaint.current = () => {
    const view = viewport();
    const context = canvas().getContext("2d");
    const pixels = Math.round(view.side * devicePixelRatio);
    if (canvas().width !== pixels || canvas().height !== pixels)
      canvas().width = canvas().height = pixels;
    zoomer.scaleExtent([1, Math.max(1, (LARGEST_CELL * size) / view.side)]).translateExtent([
      [0, 0],
      [view.side, view.side],
    ]);
    context?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    if (context && view.side > 0) paint(context, picture, view, chosen);
  };
  const reset = (): void => zoomer.transform(select(canvas()), zoomIdentity);
  const centreOf = ({ row, column }: Cell): [number, number] => {
    const { x, y, cell } = viewport();
    return [x + (column + 0.5) * cell, y + (row + 0.5) * cell];
  };
  const isInView = (cell: Cell): boolean =>
    centreOf(cell).every((at) => at >= 0 && at <= viewport().side);
  const zoomBy = (factor: number): void =>
    zoomer.scaleBy(select(canvas()), factor, isInView(chosen) ? centreOf(chosen) : undefined);

  // A plain effect would be cleaned up too late: removing the canvas is itself a resize.
  useLayoutEffect(() => {
    const resized = new ResizeObserver(() => repaint.current());
    const themed = new MutationObserver(() => repaint.current());
    select(canvas()).call(zoomer);
    resized.observe(canvas());
    themed.observe(document.documentElement, { attributes: true });
    return () => {
      resized.disconnect();
      themed.disconnect();
    };
  }, []);
  useLayoutEffect(reset, [size]);
  useLayoutEffect(() => repaint.current(), [picture, chosen.row, chosen.column]);

  const onClick = (event: MouseEvent): void => {
    const [left, top] = pointer(event, canvas());
    const { x, y, cell } = viewport();
    const reach = Math.max(0.5, CLICK_REACH / cell);
    const row = (top - y) / cell - 0.5;
    const column = (left - x) / cell - 0.5;
    const inside = (i: number): number => Math.max(0, Math.min(size - 1, Math.round(i)));
    let nearest: Cell = { row: inside(row), column: inside(column) };
    let least = reach;
    for (
      let k = entryFrom(picture, { row: Math.floor(row - reach), column: 0 });
      picture.rowOf[k] <= row + reach;
      k++
    ) {
      const distance = Math.hypot(picture.rowOf[k] - row, picture.columnOf[k] - column);
      if (distance < least) [nearest, least] = [entryAt(picture, k), distance];
    }
    choose(nearest);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = (index: number) => (): void => {
      const next = entryAt(picture, index);
      const scale = viewport().side / size;
      if (!isInView(next))
        select(canvas()).call(
          zoomer.translateTo,
          (next.column + 0.5) * scale,
          (next.row + 0.5) * scale,
        );
      choose(next);
    };
    const action = {
      ArrowLeft: move(entryFrom(picture, chosen) - 1),
      ArrowRight: move(entryFrom(picture, { ...chosen, column: chosen.column + 1 })),
      ArrowUp: move(entryFrom(picture, { row: chosen.row, column: 0 }) - 1),
      ArrowDown: move(entryFrom(picture, { row: chosen.row + 1, column: 0 })),
      "+": () => zoomBy(2),
      "=": () => zoomBy(2),
      "-": () => zoomBy(0.5),
      0: reset,
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  };
  const label = `A matrix of ${size} rows with ${picture.rowOf.length} non-zero entries. The arrow keys go from entry to entry; plus and minus zoom.`;
  return (
    <div class="dots">
      <canvas
        ref={place}
        class="grid"
        tabIndex={0}
        role="application"
        aria-label={label}
        onClick={onClick}
        onKeyDown={onKeyDown}
      />
      <div class="tools">
        <button aria-label="Zoom in" onClick={() => zoomBy(2)}>
          +
        </button>
        <button aria-label="Zoom out" onClick={() => zoomBy(0.5)}>
          −
        </button>
        <button onClick={reset}>Fit</button>
        <span class="hint">Each dot is a non-zero entry. Drag to move; Ctrl + wheel zooms.</span>
      </div>
    </div>
  );
}
