import { useLayoutEffect, useRef } from "preact/hooks";
import { theme } from "../appearance.ts";
import { useFailure, useSignalLayoutEffect, useSize } from "../hooks.ts";
import { rem } from "../media.ts";
import { decimal } from "../numbers.ts";
import { player, solution, valueName } from "../state.ts";
import { type Measure, RunPlot } from "./run-plot.ts";

export function Charts() {
  return (
    <>
      <Chart id="value-chart" title={`${valueName.value} by iteration, every start`} measure="values" />
      <Chart id="residual-chart" title="Residual, log scale" measure="residuals" />
    </>
  );
}

/** One measure of every run by iteration. Hovering shows an iterate on the stage, and clicking goes there. */
function Chart({ id, title, measure }: { id: string; title: string; measure: Measure }) {
  const area = useRef<HTMLDivElement>(null);
  const plot = useRef<RunPlot | null>(null);
  const size = useSize(area);
  const fail = useFailure();
  useLayoutEffect(() => {
    plot.current = area.current && new RunPlot(area.current, measure, player, fail);
  }, []);
  useSignalLayoutEffect(() => {
    plot.current?.show({
      ...size.value,
      theme: theme.value,
      rem: rem.value,
      runs: solution.value?.runs.value ?? [],
      position: player.position.value,
      shown: player.shown.value,
      revealed: player.revealed.value,
      withheld: player.answerWithheld.value,
    });
  });
  const shown = player.shown.value;
  const value = shown?.run[measure][shown.iteration];
  return (
    <figure
      id={id}
      class="chart"
      data-part="charts"
      data-chart={measure === "values" ? "Value" : "Residual"}
      data-title={title}
      data-axis="iteration"
    >
      <figcaption>
        <span>{title}</span>
        <b>
          {value !== undefined &&
            (measure === "values" ? `${valueName.value} = ${decimal(value, 9)}` : decimal(value, 2))}
        </b>
      </figcaption>
      <div class="plot" role="img" aria-label={`Chart: ${title}. The Iteration slider walks through it.`} ref={area} />
    </figure>
  );
}
