import type { JSX } from "preact";
import type { SequenceView, Subject } from "../../../server/src/lsp/protocol";
import { ask, tell, useAnswer } from "../host";
import { Figure, Notice, Tex, type TabProps } from "../parts";
import { GrowthPlot, RootsPlot } from "./plots";

export function SequenceTab({ overview: { work }, subject }: TabProps): JSX.Element {
  if (work.state !== "done")
    return <p class="hint">The sequence is shown when there is a result.</p>;
  const { sequence } = work;
  return (
    <>
      {sequence.heading && (
        <p>
          <b>{sequence.heading}</b>
          {sequence.isShortened &&
            " The formulas are shortened; the JSON export has all their terms."}
        </p>
      )}
      {sequence.displays.map(({ title, tex, note }) => (
        <section key={title}>
          <h2>{title}</h2>
          <Tex tex={tex} />
          {note && <p>{note}</p>}
        </section>
      ))}
      {sequence.hasRecurrence && <PlotPair subject={subject} />}
      {sequence.rows.length > 0 && <ValueTable sequence={sequence} subject={subject} />}
      <section>
        <h2>Method</h2>
        <p>{sequence.method}</p>
      </section>
    </>
  );
}

function PlotPair({ subject }: { subject: Subject }): JSX.Element {
  const { value, problem, isStale } = useAnswer("circulant/plots", subject);
  if (!value)
    return problem ? (
      <Notice>The plots cannot be drawn. {problem}</Notice>
    ) : (
      <p class="hint" role="status">
        Drawing the plots…
      </p>
    );
  const { points, roots } = value;
  const hasFormula = points.some(({ predicted }) => predicted !== null);
  return (
    <div class={isStale ? "columns plots stale" : "columns plots"} aria-busy={isStale}>
      {points.length > 0 && (
        <Figure title="Size against n" name="growth">
          <GrowthPlot points={points} />
          <p class="hint">
            Dots are |a(n)|, with zeros left out.{" "}
            {hasFormula ? "The line is the growth formula." : "There is no growth formula."}
          </p>
        </Figure>
      )}
      {roots.roots.length > 0 && (
        <Figure title="Characteristic roots" name="roots">
          <RootsPlot {...roots} />
          <p class="hint">
            The greatest lie on the solid circle.
            {roots.exponent === 0 ? (
              " The dashed one has radius 1."
            ) : (
              <>
                {" "}
                The unit is 10<sup>{roots.exponent}</sup>.
              </>
            )}
            {roots.roots.some(({ multiplicity }) => multiplicity > 1) &&
              " A ring marks a repeated root."}
            {roots.missing > 0 &&
              ` ${roots.missing.toLocaleString("en-US")} smaller roots of large factors are left out.`}
          </p>
        </Figure>
      )}
    </div>
  );
}

function ValueTable({
  sequence: { rows, moreRows, valueHeading },
  subject,
}: {
  sequence: SequenceView;
  subject: Subject;
}): JSX.Element {
  const hasMoments = rows.some(({ mean }) => mean !== undefined);
  const copy = (row: number): void =>
    void ask(
      "circulant/value",
      { ...subject, row },
      (reply) => "value" in reply && tell({ type: "copy", text: reply.value }),
    );
  return (
    <section class="scroller">
      <h2>Values</h2>
      <table class="values">
        <thead>
          <tr>
            <th scope="col">n</th>
            <th scope="col">{valueHeading}</th>
            {hasMoments && (
              <>
                <th scope="col">Mean cycles</th>
                <th scope="col">Variance</th>
              </>
            )}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map(({ n, value, mean, variance }, row) => (
            <tr key={row}>
              <th scope="row">{n}</th>
              <td>{value}</td>
              {hasMoments && (
                <>
                  <td>{mean}</td>
                  <td>{variance}</td>
                </>
              )}
              <td>
                <button class="quiet" aria-label={`Copy a(${n}) in full`} onClick={() => copy(row)}>
                  Copy
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {moreRows > 0 && (
        <p class="hint">An export has the other {moreRows.toLocaleString("en-US")} rows.</p>
      )}
    </section>
  );
}
