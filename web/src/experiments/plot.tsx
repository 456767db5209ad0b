import { useLayoutEffect, useRef } from "preact/hooks";
import { theme } from "../appearance.ts";
import { token } from "../dom.ts";
import { useSize } from "../hooks.ts";
import { rem } from "../media.ts";
import { powerOfTen } from "../numbers.ts";
import { plotIn, uPlot } from "../ui/uplot.ts";
import { formatFigure, MEASURES, METHODS, type Measure, type Method, type Row, type Table } from "./model.ts";
import type { Runner } from "./runner.ts";

interface Line {
  method: Method;
  published: boolean;
  /** For each row of the table. */
  values: (number | null)[];
}

function lines(table: Table, runner: Runner, measure: Measure): Line[] {
  const line = (method: Method, published: boolean, value: (row: Row) => number | null | undefined) => ({
    method,
    published,
    values: table.rows.map((row) => value(row) ?? null),
  });
  const theirs = table.rows[0]?.published ?? [];
  return [
    ...theirs.map(({ method }, i) => line(method, true, (row) => row.published[i]?.[measure])),
    ...runner.methods(table).map((method) => line(method, false, (row) => runner.finished(row, method)?.[measure])),
  ];
}

function lineName({ method, published }: Line): string {
  return published ? `Published: ${method === "paper" ? "GPA" : METHODS[method]}` : `Ours: ${METHODS[method]}`;
}

function Mark({ line, shape, share }: { line: Line; shape: "swatch" | "bar"; share?: number }) {
  const style = { color: `var(--${line.method}-line)`, "--share": share };
  return <i class={line.published ? `${shape} published` : shape} style={style} data-key />;
}

/** A measure against the number of edges, both on logarithmic scales. One hypergraph gets bars instead. */
export function Plot({ table, runner, measure: asked }: { table: Table; runner: Runner; measure: Measure }) {
  // λ is the same on every sphere, which makes no plot.
  const measure = asked === "lambda" ? "seconds" : asked;
  const all = lines(table, runner, measure);
  if (table.rows.length === 1) {
    return (
      <figure class="experiment-plot">
        <figcaption>Time, on a logarithmic scale</figcaption>
        <Bars all={all} />
      </figure>
    );
  }
  const title = `${measure === "seconds" ? "Seconds" : MEASURES[measure]} against edges, log-log`;
  return (
    <figure class="experiment-plot" data-chart="This view" data-title={title} data-axis="edges">
      <figcaption>
        {title}
        {all.some(({ values }) => values.includes(0)) && "; an error of 0 is left out"}
      </figcaption>
      <Canvas title={title} edges={table.rows.map(({ m }) => m)} all={all} />
      <ul>
        {all.map((line) => (
          <li>
            <Mark line={line} shape="swatch" />
            {lineName(line)}
          </li>
        ))}
      </ul>
    </figure>
  );
}

function Canvas({ title, edges, all }: { title: string; edges: number[]; all: Line[] }) {
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  useLayoutEffect(() => {
    if (!area.current) return;
    const logarithms = (values: (number | null)[]) => values.map((value) => (value ? Math.log10(value) : null));
    const data: uPlot.AlignedData = [edges.map(Math.log10), ...all.map(({ values }) => logarithms(values))];
    const plot = new uPlot(options(all, area.current, rem.value), data, area.current);
    plotIn.set(plot.root, { plot });
    return () => plot.destroy();
  }, [all, size.value, theme.value, rem.value]);
  return <div class="plot" role="img" aria-label={`Chart: ${title}. The table holds the same figures.`} ref={area} />;
}

function options(all: Line[], { clientWidth: width, clientHeight: height }: HTMLElement, rem: number): uPlot.Options {
  const axis: uPlot.Axis = {
    stroke: token("--muted"),
    font: `${0.9 * rem}px Inter, sans-serif`,
    grid: { stroke: token("--line"), width: 1 },
    ticks: { show: false },
    gap: 0.3 * rem,
    incrs: [1, 2, 4, 8],
    values: (_, ticks) => ticks.map((tick) => (tick === 0 ? "1" : tick === 1 ? "10" : powerOfTen(tick))),
  };
  const decades: uPlot.Range.Function = (_, low, high) => [Math.floor(low - 0.05), Math.ceil(high + 0.05)];
  const series = all.map(({ method, published }): uPlot.Series => {
    const stroke = token(`--${method}-line`);
    return {
      stroke,
      width: published ? rem / 9 : rem / 6,
      dash: published ? [0.35 * rem * devicePixelRatio, 0.3 * rem * devicePixelRatio] : [],
      spanGaps: true,
      points: { show: true, size: 0.5 * rem, width: rem / 9, fill: published ? token("--surface") : stroke },
    };
  });
  return {
    width,
    height,
    padding: [0.6 * rem, 0.9 * rem, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: decades }, y: { range: decades } },
    axes: [
      { ...axis, size: 1.6 * rem, space: 2.5 * rem },
      { ...axis, size: 3 * rem, space: 1.6 * rem },
    ],
    series: [{}, ...series],
  };
}

/** One hypergraph gives each method a single time. */
function Bars({ all }: { all: Line[] }) {
  const timed = all.flatMap((line) => (line.values[0] ? { line, seconds: line.values[0] } : []));
  const logarithms = timed.map(({ seconds }) => Math.log10(seconds));
  const [low, high] = [Math.min(...logarithms) - 0.5, Math.max(...logarithms)];
  return (
    <dl>
      {timed.map(({ line, seconds }) => (
        <>
          <dt>{lineName(line)}</dt>
          <dd>
            <Mark line={line} shape="bar" share={(Math.log10(seconds) - low) / (high - low)} />
            {formatFigure("seconds", seconds)}
          </dd>
        </>
      ))}
    </dl>
  );
}
