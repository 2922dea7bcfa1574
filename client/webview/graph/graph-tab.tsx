import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CoverPicture } from "../../../server/src/lsp/protocol";
import { ask, useAnswer } from "../host";
import { Figure, JumpLegend, Notice, Slider, type TabProps } from "../parts";
import { GraphDrawing } from "./graph-drawing";

export function GraphTab(props: TabProps): JSX.Element {
  const {
    overview: { quantity, jumps },
    subject,
    n,
  } = props;
  const { value: graph, problem, isStale } = useAnswer("circulant/graph", { ...subject, n });
  const [drawn, setDrawn] = useState<{ key: string; value?: CoverPicture; problem?: string }>();
  const key = `${subject.key} ${n}`;
  const found = drawn?.key === key && !isStale ? drawn : undefined;
  const cycles = found?.value?.cycles ?? undefined;
  const thing =
    quantity === "hamiltonian-cycles"
      ? "Hamiltonian cycle"
      : quantity === "permanent" || quantity.startsWith("cycles")
        ? "cycle cover"
        : undefined;
  return (
    <>
      <Slider {...props}>
        {graph && (
          <span class="hint">
            {graph.vertices} {graph.vertices === 1 ? "vertex" : "vertices"}
          </span>
        )}
        {thing && graph && (
          <button
            class="primary"
            onClick={() =>
              ask("circulant/cover", { ...subject, n }, (reply) => setDrawn({ key, ...reply }))
            }
          >
            Random {thing}
          </button>
        )}
        {cycles && <button onClick={() => setDrawn(undefined)}>Clear</button>}
      </Slider>
      {problem && <Notice>The graph cannot be drawn. {problem}</Notice>}
      <p class="hint" role="status">
        {found && (found.problem ?? (found.value && coverText(found.value, thing ?? "")))}
      </p>
      {graph && (
        <div class={isStale ? "stale" : ""} aria-busy={isStale}>
          {!cycles && (
            <JumpLegend jumps={jumps} only={new Set(graph.arcs.map(({ jump }) => jump))} />
          )}
          <div class="columns">
            <Figure title="As a circle" name="circle">
              <GraphDrawing graph={graph} shape="circle" cycles={cycles} />
            </Figure>
            <Figure title="As the paper's lattice" name="lattice">
              <GraphDrawing graph={graph} shape="lattice" cycles={cycles} />
              <ul class="legend">
                <li>
                  <span class="swatch" />
                  lattice arc
                </li>
                <li>
                  <span class="swatch hook" />
                  Hook(n): wraps round
                </li>
                <li>
                  <span class="swatch new" />
                  New(n): added for n + 1
                </li>
              </ul>
              <p class="hint">
                Going from n to n + 1 adds the dotted vertices and the bold arcs, and moves the hook
                arcs. All of that touches only the boundaries L(n), in squares, and R(n), in rings.
                So one matrix serves every n.
              </p>
            </Figure>
          </div>
        </div>
      )}
    </>
  );
}

function coverText({ cycles, exhausted }: CoverPicture, thing: string): string {
  if (!cycles)
    return exhausted
      ? `This graph has no ${thing}.`
      : `The search found no ${thing}; there may still be one.`;
  return `${cycles.length === 1 ? "One cycle" : `${cycles.length} cycles, each in its own colour`}. Any ${thing} can come up, but not all equally often.`;
}
