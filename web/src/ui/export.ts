import { download } from "../dom.ts";
import { chartSvg, visibleCharts } from "../export/chart.ts";
import { exportPng } from "../export/png.ts";
import { record } from "../export/record.tsx";
import type { ExportKind } from "../protocol.ts";
import { answer, call, hypergraph, notify, picture, player } from "../state.ts";
import { headline } from "./headline.ts";
import type { MenuGroup, MenuItem } from "./menu.tsx";

/** The first part of an exported file's name. */
function stem(): string {
  const { name = "", file } = hypergraph.value ?? {};
  const bare = file ? name.replace(/(\.\w+)?(\.gz)?$/, "") : name;
  return bare.replace(/[^\p{L}\p{N}_.]+/gu, "-").slice(0, 60) || "hypergraph";
}

function caption(): string {
  const final = player.atEnd.value && answer.value;
  const state = final ? headline(final).join(" ") : `iteration ${player.shown.value?.iteration ?? 0}`;
  return [hypergraph.value?.name, state.trim()].filter(Boolean).join(":  ");
}

/** An item that saves a file, unless making it was cancelled. */
function item(title: string, summary: string, suffix: string, make: () => Blob | Promise<Blob | null>): MenuItem {
  const choose = async () => {
    const name = stem() + suffix;
    const file = await make();
    if (file) download(name, file);
  };
  return { title, summary, choose };
}

function figure(format: "svg" | "tikz", type: string) {
  return async () => new Blob([await picture.ask("figure", { ...picture.subject(caption()), format })], { type });
}

function fromWorker(kind: ExportKind, type: string) {
  return async () => {
    const { content, note } = await call("export", kind);
    if (note) notify(note);
    return new Blob([content], { type });
  };
}

const [CSV, JSON_FILE, TEX] = ["text/csv", "application/json", "application/x-tex"];

/** The Export menu. Its charts are those that the page shows at the moment. */
export function exportGroups(): MenuGroup[] {
  const charts = visibleCharts().map((chart) => {
    const { chart: name = "", title = "" } = chart.dataset;
    return item(name, title, `-${name.toLowerCase().replaceAll(" ", "-")}.svg`, () => chartSvg(chart));
  });
  const saveChecker = () => download("check.py", new Blob([CHECKER], { type: "text/x-python" }));
  const groups = {
    Picture: [
      item("PNG", "The stage, with its labels and legend", ".png", () => exportPng(caption())),
      item("SVG", "The stage, for slides and drawing programs", ".svg", figure("svg", "image/svg+xml")),
      item("TikZ", "The stage, for LaTeX", "-figure.tex", figure("tikz", TEX)),
    ],
    "Record the run": [
      item("MP4", "A video, for PowerPoint and Keynote", ".mp4", () => record("mp4")),
      item("GIF", "An animation that plays everywhere", ".gif", () => record("gif")),
    ],
    "Charts, as SVG": charts,
    Answer: [
      item("LaTeX", "The result, as a paragraph and a table", ".tex", fromWorker("latex", TEX)),
      item("Report", "JSON, as the command writes it", "-report.json", fromWorker("report", JSON_FILE)),
    ],
    "Tables, as CSV": [
      item("Weights", "A row for each vertex", "-weights.csv", fromWorker("weights", CSV)),
      item("Iteration log", "Every iterate of every start", "-iterations.csv", fromWorker("log", CSV)),
    ],
    Hypergraph: [
      item("Edge list", "One edge a line", "-edges.txt", fromWorker("edgelist", "text/plain")),
      item("HIF", "For XGI and HyperNetX", ".hif.json", fromWorker("hif", JSON_FILE)),
    ],
    Proof: [
      item("Certificate", "JSON, the proof of the bound", "-certificate.json", fromWorker("certificate", JSON_FILE)),
      { title: "Checker", summary: "check.py, which verifies a certificate", choose: saveChecker },
    ],
  };
  return Object.entries(groups).flatMap(([title, items]) => (items.length > 0 ? { title, items } : []));
}
