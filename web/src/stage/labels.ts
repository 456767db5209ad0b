import { setText } from "../dom.ts";
import type { Caption, SceneData } from "../protocol.ts";
import { shortened } from "../shortened.ts";

export interface PlacedLabel {
  vertex: number;
  x: number;
  y: number;
  dot: { x: number; y: number; radius: number };
  /** The vertex has weight. */
  strong: boolean;
}

export function placedLabels(numbers: Float32Array): PlacedLabel[] {
  return Array.from({ length: numbers.length / 7 }, (_, i) => {
    const [vertex = 0, x = 0, y = 0, dotX = 0, dotY = 0, radius = 0, strong] = numbers.subarray(7 * i, 7 * i + 7);
    return { vertex, x, y, dot: { x: dotX, y: dotY, radius }, strong: strong === 1 };
  });
}

/** The text of every label that the viewer may place: the vertices' names, and after them any weights of edges. */
export function labelNames({ n, labels, terms }: SceneData): string[] | null {
  if (!terms?.labels) return labels;
  return [...(labels ?? Array.from({ length: n }, (_, vertex) => String(vertex + 1))), ...terms.labels];
}

/** A vertex's name, cut short if it would cover the picture. Without names, the vertices are numbered from 1. */
export function labelText(names: string[] | null, vertex: number): string {
  return shortened(names?.[vertex] ?? String(vertex + 1));
}

/** The names beside the dots. The viewer chooses their places. */
export class Labels {
  names: string[] | null = null;
  private readonly shown = new Map<number, HTMLElement>();

  constructor(private readonly root: HTMLElement) {}

  show(labels: PlacedLabel[]): void {
    const wanted = new Set(labels.map(({ vertex }) => vertex));
    for (const [vertex, label] of this.shown) {
      if (wanted.has(vertex)) continue;
      label.remove();
      this.shown.delete(vertex);
    }
    for (const { vertex, x, y, dot, strong } of labels) {
      const label = this.shown.get(vertex) ?? this.add(vertex);
      setText(label, labelText(this.names, vertex));
      label.classList.toggle("strong", strong);
      label.classList.toggle("edge-weight", dot.radius === 0);
      label.style.translate = `calc(${x.toFixed(1)}px - 50%) calc(${y.toFixed(1)}px - 50%)`;
      label.dataset.dot = [dot.x, dot.y, dot.radius].map((length) => length.toFixed(1)).join(" ");
    }
  }

  private add(vertex: number): HTMLElement {
    const label = this.root.appendChild(document.createElement("span"));
    label.className = "stage-label";
    label.dataset.vertex = String(vertex);
    this.shown.set(vertex, label);
    return label;
  }
}

const SHIFTS = { start: "0%", middle: "50%", end: "100%" };

/** Writes the viewer's short texts, such as the numbers of the matrix, into an element of their own. */
export function showCaptions(root: HTMLElement, captions: Caption[]): void {
  while (root.children.length > captions.length) root.lastChild?.remove();
  for (const [i, { text, x, y, anchor }] of captions.entries()) {
    const caption = (root.children[i] ?? root.appendChild(document.createElement("span"))) as HTMLElement;
    setText(caption, text);
    caption.style.translate = `calc(${x.toFixed(1)}px - ${SHIFTS[anchor]}) calc(${y.toFixed(1)}px - 50%)`;
  }
}
