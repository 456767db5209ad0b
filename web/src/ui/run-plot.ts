import { canvasContext, token } from "../dom.ts";
import type { Size } from "../hooks.ts";
import { decimal, powerOfTen } from "../numbers.ts";
import type { Player, Position } from "../store/player.ts";
import type { Run } from "../store/solution.ts";
import { plotIn, uPlot } from "./uplot.ts";

/** Residuals are plotted on a logarithmic scale. */
export type Measure = "values" | "residuals";

export interface PlotState extends Size {
  theme: string;
  rem: number;
  runs: Run[];
  position: Position | null;
  shown: Position | null;
  /** Whether to draw the runs past the position. */
  revealed: boolean;
  /** Whether even the top of the axis must not give the answer away. */
  withheld: boolean;
}

/** A logarithmic axis has no place for 0, so it is drawn at the level of rounding. */
const FLOOR = 1e-16;
/** One slow start must not squeeze the current run against the axis: others are cut off at this many times its length. */
const MAX_STRETCH = 4;
const WHOLE_STEPS = [1, 2, 5]
  .flatMap((step) => [0, 1, 2, 3, 4, 5, 6].map((power) => step * 10 ** power))
  .sort((a, b) => a - b);

/** The canvas of a chart. It is drawn at most once in an animation frame, outside the view library. */
export class RunPlot {
  private plot: uPlot | null = null;
  /** What the plot was built for. uPlot cannot change its colours, its type or its number of lines. */
  private builtFor = "";
  private state: PlotState | null = null;
  /** The runs as plotted: the current one last, on top. */
  private runs: Run[] = [];
  private drawDue = false;

  constructor(
    private readonly area: HTMLElement,
    private readonly measure: Measure,
    private readonly player: Pick<Player, "preview" | "seek">,
    private readonly onError: (error: unknown) => void,
  ) {}

  show(state: PlotState): void {
    this.state = state;
    if (this.drawDue) return;
    this.drawDue = true;
    requestAnimationFrame(() => {
      this.drawDue = false;
      try {
        if (this.state) this.draw(this.state);
      } catch (error) {
        this.onError(error);
      }
    });
  }

  private draw({ position, revealed, runs, width, height, theme, rem }: PlotState): void {
    if (!position || width === 0) return;
    const size = { width: Math.round(width), height: Math.round(height) };
    this.runs = [...runs.filter((run) => run !== position.run), position.run];
    const longest = Math.max(1, ...this.runs.map((run) => run.iterations));
    const length = Math.min(longest, MAX_STRETCH * Math.max(position.run.iterations, 10)) + 1;
    const series = this.runs.map((run) => {
      const values = run[this.measure].subarray(0, revealed ? length : position.iteration + 1);
      return Array.from({ length }, (_, i) => (i < values.length ? this.plotted(values[i] ?? 0) : null));
    });
    const data: uPlot.AlignedData = [Array.from({ length }, (_, i) => i), ...series];
    const wanted = [data.length, theme, rem].join();
    if (this.plot && this.builtFor === wanted) {
      if (this.plot.width !== size.width || this.plot.height !== size.height) this.plot.setSize(size);
      this.plot.setData(data);
      return;
    }
    this.plot?.destroy();
    // uPlot draws later, where its errors cannot be caught, so the canvas is tried first.
    canvasContext();
    this.plot = new uPlot(this.options(size, rem), data, this.area);
    plotIn.set(this.plot.root, { plot: this.plot, mark: () => this.mark() });
    this.builtFor = wanted;
    this.listen(this.plot);
  }

  private plotted(value: number): number | null {
    if (!Number.isFinite(value)) return null;
    return this.measure === "residuals" ? Math.log10(Math.max(value, FLOOR)) : value;
  }

  private options(size: Size, rem: number): uPlot.Options {
    const logarithmic = this.measure === "residuals";
    const axis = {
      stroke: token("--muted"),
      font: `${0.8 * rem}px Inter, sans-serif`,
      grid: { stroke: token("--line"), width: 1 },
      ticks: { show: false },
      gap: 0.25 * rem,
    };
    const other = { stroke: `${token("--muted")}66`, width: rem / 14, points: { show: false } };
    const current = { stroke: token("--accent"), width: rem / 6, points: { show: false } };
    return {
      ...size,
      padding: [0.5 * rem, 1.1 * rem, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: { x: { time: false }, y: { range: () => this.range() } },
      axes: [
        { ...axis, size: 1.3 * rem, incrs: WHOLE_STEPS, space: 2.5 * rem, grid: { show: false } },
        {
          ...axis,
          size: (_, labels) =>
            Math.max(3.4, 0.6 + 0.5 * Math.max(0, ...(labels ?? []).map(({ length }) => length))) * rem,
          space: 1.3 * rem,
          ...(logarithmic && { incrs: [1, 2, 4, 8, 16] }),
          values: (_, ticks) => ticks.map((tick) => (logarithmic ? powerOfTen(tick) : decimal(tick, 3))),
        },
      ],
      series: [{}, ...this.runs.map((_, i) => (i === this.runs.length - 1 ? current : other))],
      hooks: { draw: [(plot) => this.markShown(plot, rem)] },
    };
  }

  /** The range of the whole runs, so that the axis stands still while the lines grow. */
  private range(): uPlot.Range.MinMax {
    let [low, high] = [0, 0];
    const { withheld, position } = this.state ?? {};
    const length = withheld && position ? position.iteration + 1 : undefined;
    for (const run of this.runs) {
      for (const value of run[this.measure].subarray(0, length)) {
        low = Math.min(low, this.plotted(value) ?? 0);
        high = Math.max(high, this.plotted(value) ?? 0);
      }
    }
    if (this.measure === "residuals") return [Math.min(low, -1), Math.ceil(high)];
    if (withheld) return [2 * low, Math.max(2 * high, 0.01)];
    return low === high ? [0, 1] : [1.05 * low, 1.05 * high];
  }

  /** The point of the iterate that the page shows. */
  private mark(): [number, number] | null {
    const shown = this.state?.shown;
    const value = shown ? this.plotted(shown.run[this.measure][shown.iteration] ?? 0) : null;
    return shown && value !== null ? [shown.iteration, value] : null;
  }

  private markShown(plot: uPlot, rem: number): void {
    const mark = this.mark();
    if (!mark) return;
    const { ctx } = plot;
    ctx.beginPath();
    const radius = 0.3 * rem * devicePixelRatio;
    ctx.arc(plot.valToPos(mark[0], "x", true), plot.valToPos(mark[1], "y", true), radius, 0, 2 * Math.PI);
    ctx.save();
    ctx.fillStyle = token("--accent");
    ctx.fill();
    ctx.restore();
  }

  private listen(plot: uPlot): void {
    const { player } = this;
    plot.over.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch") player.preview(this.nearest(plot, event));
    });
    plot.over.addEventListener("pointerleave", () => player.preview(null));
    plot.over.addEventListener("pointerup", (event) => {
      const position = this.nearest(plot, event);
      if (position) void player.seek(position.iteration, position.run);
    });
  }

  /** The iterate nearest the pointer. Where lines lie together, the current run wins. */
  private nearest(plot: uPlot, { clientX, clientY }: PointerEvent): Position | null {
    const { left, top } = plot.over.getBoundingClientRect();
    const wanted = Math.max(0, Math.round(plot.posToVal(clientX - left, "x")));
    let nearest: Position | null = null;
    let least = Number.POSITIVE_INFINITY;
    for (const run of this.runs) {
      const iteration = Math.min(wanted, run.iterations);
      const x = plot.valToPos(iteration, "x") - (clientX - left);
      const y = plot.valToPos(this.plotted(run[this.measure][iteration] ?? 0) ?? 0, "y") - (clientY - top);
      const distance = Math.hypot(x, y) - (run === this.runs.at(-1) ? 8 : 0);
      if (distance < least) [nearest, least] = [{ run, iteration }, distance];
    }
    return nearest;
  }
}
