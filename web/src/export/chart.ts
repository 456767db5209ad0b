// Any chart of the page as an SVG file that stands alone: its title, its drawing, and the key to its lines.
import { canvasContext, token } from "../dom.ts";
import type { Size } from "../hooks.ts";
import { rem } from "../media.ts";
import { plotIn, type uPlot } from "../ui/uplot.ts";

type Attributes = Record<string, string | number>;

function element(tag: string, attributes: Attributes, ...children: (Node | string)[]): Element {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, String(typeof value === "number" ? Number(value.toFixed(2)) : value));
  }
  // XML has no way to write most control characters, which a label may hold.
  node.append(
    ...children.map((child) =>
      typeof child === "string" ? child.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ") : child,
    ),
  );
  return node;
}

/** Slide programs know only plain colours, with their opacity apart. */
function paint(part: "fill" | "stroke", colour: string, opacity = 1): Attributes {
  if (colour === "none") return { [part]: "none" };
  const pen = Object.assign(canvasContext(), { fillStyle: colour });
  pen.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = pen.getImageData(0, 0, 1, 1).data;
  const code = [red, green, blue].map((channel) => channel.toString(16).padStart(2, "0")).join("");
  return { [part]: `#${code}`, ...(opacity * alpha < 255 && { [`${part}-opacity`]: (opacity * alpha) / 255 }) };
}

/** The distance from the middle of a line of text to its baseline, in units of its size. */
const BASELINE = 0.36;

function text(words: string, x: number, y: number, size: number, more: Attributes): Element {
  return element("text", { x, y: y + BASELINE * size, "font-size": size, ...more }, words);
}

/** The inherited properties that a figure's style sheet sets, with the values that need not be written. */
const PROPERTIES = {
  "fill-rule": "nonzero",
  "stroke-width": "1",
  "stroke-dasharray": "none",
  "stroke-linecap": "butt",
  "stroke-linejoin": "miter",
  opacity: "1",
};

/** Copies a part of an SVG figure, with attributes in place of the style sheet. */
function copied(source: Element): Element[] {
  const style = getComputedStyle(source);
  if (style.display === "none" || style.visibility === "hidden") return [];
  const own = [...source.attributes].filter(({ name }) => !/^(class|style|role|tabindex|(data|aria)-.*)$/.test(name));
  const attributes: Attributes = Object.fromEntries(own.map(({ name, value }) => [name, value]));
  for (const [name, usual] of Object.entries(PROPERTIES)) {
    const value = style.getPropertyValue(name).replaceAll("px", "");
    if (value !== usual) attributes[name] = value;
  }
  if (source.tagName !== "g") {
    Object.assign(attributes, paint("fill", style.fill, Number(style.fillOpacity)));
    if (style.stroke !== "none") Object.assign(attributes, paint("stroke", style.stroke, Number(style.strokeOpacity)));
  }
  if (source instanceof SVGTextContentElement) {
    const size = Number.parseFloat(style.fontSize);
    Object.assign(attributes, { "font-size": size, "text-anchor": style.textAnchor });
    if (Number(style.fontWeight) >= 600) attributes["font-weight"] = "bold";
    if (source.tagName === "text") attributes.y = Number(attributes.y ?? 0) + BASELINE * size;
  }
  const children = [...source.childNodes].flatMap<Node | string>((child) =>
    child instanceof Element ? copied(child) : (child.textContent ?? ""),
  );
  return [element(source.tagName, attributes, ...children)];
}

/** What uPlot has worked out for an axis, and keeps on it. */
type DrawnAxis = uPlot.Axis & { _splits?: number[]; _values?: (string | null)[] };

/** Draws again what a uPlot has on its canvas. Its options have become functions by now. */
function plotted(plot: uPlot): Element[] {
  const resolved = <T>(option: unknown, index: number) =>
    (typeof option === "function" ? option(plot, index) : option) as T;
  const [left = 0, top = 0, width = 0, height = 0] = [
    plot.bbox.left,
    plot.bbox.top,
    plot.bbox.width,
    plot.bbox.height,
  ].map((length) => length / devicePixelRatio);
  const [x, y] = [
    (value: number) => left + plot.valToPos(value, "x"),
    (value: number) => top + plot.valToPos(value, "y"),
  ];
  const axes = (plot.axes as DrawnAxis[]).flatMap(({ _splits = [], _values = [], grid, gap = 0, font, stroke }, i) => {
    const size = Number(/([\d.]+)px/.exec(String(font?.[0]))?.[1]) / devicePixelRatio;
    const ink = { ...paint("fill", resolved(stroke, i)), "text-anchor": i === 0 ? "middle" : "end" };
    return _splits.flatMap((split, k) => {
      const rule = i === 0 ? `M${x(split).toFixed(2)} ${top}v${height}` : `M${left} ${y(split).toFixed(2)}h${width}`;
      const [atX, atY] = i === 0 ? [x(split), top + height + gap + size / 2] : [left - gap, y(split)];
      const label = text(_values[k] ?? "", atX, atY, size, ink);
      return grid?.show ? [element("path", { d: rule, ...paint("stroke", resolved(grid.stroke, i)) }), label] : label;
    });
  });
  const lines = plot.series.flatMap(({ stroke, width = 1, dash = [], points }, i) => {
    if (i === 0) return [];
    const places = [...plot.data[0]].flatMap((along, k) => {
      const value = plot.data[i]?.[k];
      return typeof value === "number" ? [{ cx: x(along), cy: y(value) }] : [];
    });
    const pen = { ...paint("stroke", resolved(stroke, i)), "stroke-linejoin": "round" };
    const line = element("polyline", {
      ...pen,
      points: places.map(({ cx, cy }) => `${cx.toFixed(2)},${cy.toFixed(2)}`).join(" "),
      fill: "none",
      "stroke-width": width,
      ...(dash.length > 0 && { "stroke-dasharray": dash.map((length) => length / devicePixelRatio).join(" ") }),
    });
    if (!resolved(points?.show, i)) return line;
    const { size = 0, width: rim = 0, fill } = points ?? {};
    const dot = { ...pen, ...paint("fill", resolved(fill, i)), "stroke-width": rim, r: (size - rim) / 2 };
    return [line, ...places.map((place) => element("circle", { ...place, ...dot }))];
  });
  const mark = plotIn.get(plot.root)?.mark?.();
  const dot = mark && { cx: x(mark[0]), cy: y(mark[1]), r: 0.3 * rem.value, ...paint("fill", token("--accent")) };
  return [...axes, ...lines, ...(dot ? [element("circle", dot)] : [])];
}

/** One entry of a key. `sample` is a piece of the line, drawn in SVG or as a border. */
function keyEntry(sample: Element, x: number, y: number, size: number): Element[] {
  const style = getComputedStyle(sample.firstElementChild ?? sample);
  const dashes = style.borderTopStyle === "dashed" ? "5 4" : style.strokeDasharray.replaceAll("px", "");
  const pen = { ...paint("stroke", style.stroke === "none" ? style.color : style.stroke), "stroke-dasharray": dashes };
  return [
    element("path", { d: `M${x} ${y}h${1.8 * size}`, "stroke-width": 2.5, ...pen }),
    text(sample.parentElement?.textContent ?? "", x + 2.3 * size, y, size, paint("fill", token("--text"))),
  ];
}

/** The charts that can be seen. Each has its name in data-chart, its title in data-title, and may name its x-axis in data-axis. */
export function visibleCharts(): HTMLElement[] {
  const charts = document.querySelectorAll<HTMLElement>("[data-chart]");
  return [...charts].filter((chart) => chart.offsetHeight > 0 && chart.querySelector(".uplot, svg > *"));
}

/** A plot in the panel is too low for a slide, so it is laid out at this size, in rem, for as long as it takes to copy. */
const PLOT = { width: 32, height: 18 };

interface Drawing extends Size {
  shapes: Element[];
}

function fromPlot(plot: uPlot, axisName = ""): Drawing {
  const before = { width: plot.width, height: plot.height };
  const { width, height } = { width: PLOT.width * rem.value, height: PLOT.height * rem.value };
  plot.batch(() => plot.setSize({ width, height }));
  const middle = (plot.bbox.left + plot.bbox.width / 2) / devicePixelRatio;
  const style = { ...paint("fill", token("--muted")), "text-anchor": "middle" };
  const shapes = [...plotted(plot), text(axisName, middle, height + 0.5 * rem.value, 0.8 * rem.value, style)];
  plot.batch(() => plot.setSize(before));
  return { width, height: height + rem.value, shapes };
}

/** A figure's handles are HTML, and become dots. */
function fromFigure(chart: HTMLElement): Drawing {
  const figure = chart.querySelector("svg") as SVGSVGElement;
  const [{ width, height }, frame] = [figure.viewBox.baseVal, figure.getBoundingClientRect()];
  const handles = [...chart.querySelectorAll(".handle")].map((handle) => {
    const [place, scale] = [handle.getBoundingClientRect(), width / frame.width];
    const [cx, cy] = [place.x + place.width / 2 - frame.x, place.y + place.height / 2 - frame.y];
    const colours = {
      ...paint("fill", getComputedStyle(handle).getPropertyValue("--start")),
      ...paint("stroke", token("--text")),
    };
    return element("circle", { cx: cx * scale, cy: cy * scale, r: 8, "stroke-width": 2, ...colours });
  });
  return { width, height, shapes: [...[...figure.children].flatMap(copied), ...handles] };
}

export function chartSvg(chart: HTMLElement): Blob {
  const plot = plotIn.get(chart.querySelector(".uplot") ?? chart)?.plot;
  const { width, height, shapes } = plot ? fromPlot(plot, chart.dataset.axis) : fromFigure(chart);
  const size = 0.9 * (plot ? rem.value : 16);
  const title = chart.dataset.title ?? "";
  const samples = [...(chart.closest(".view-body")?.querySelectorAll("[data-key]") ?? [])];
  const [margin, heading, row] = [size, 2 * size, 1.5 * size];
  const key = samples.flatMap((sample, i) =>
    keyEntry(sample, ((i % 2) * width) / 2, height + row * (1 + Math.floor(i / 2)), 0.9 * size),
  );
  // The title may be set in a wider font than the page's.
  const box = {
    width: Math.max(width, 0.58 * size * title.length) + 2 * margin,
    height: heading + height + row * Math.ceil(samples.length / 2) + 2 * margin,
  };
  const svg = element(
    "svg",
    {
      ...box,
      viewBox: `0 0 ${box.width.toFixed(2)} ${box.height.toFixed(2)}`,
      role: "img",
      "font-family": "Inter, Helvetica, Arial, sans-serif",
    },
    element("title", {}, title),
    element("rect", { ...box, ...paint("fill", token("--surface")) }),
    text(title, margin, margin + size / 2, size, { ...paint("fill", token("--text")), "font-weight": "bold" }),
    element("g", { transform: `translate(${margin} ${margin + heading})` }, ...shapes, ...key),
  );
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}
