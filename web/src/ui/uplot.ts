import "./language.ts";
import "uplot/dist/uPlot.min.css";
import uPlot from "uplot";

export { uPlot };

/** Each plot by its root element, for the export. `mark` gives the point of its data that has a dot, if one has. */
export const plotIn = new WeakMap<Element, { plot: uPlot; mark?(): [x: number, y: number] | null }>();
