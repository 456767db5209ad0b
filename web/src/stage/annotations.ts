import { setText } from "../dom.ts";
import { count, counted } from "../numbers.ts";
import type { Overlay, SceneData } from "../protocol.ts";
import { Labels, labelNames, labelText, placedLabels, showCaptions } from "./labels.ts";
import { legendEnds } from "./legend-ends.ts";

/**
 * The HTML that follows the picture: labels, the ends of the legend, the note and the place of the readout. It changes
 * with every animation frame, so it is written straight to the elements that Stage has rendered.
 */
export class Annotations {
  readonly labels: Labels;
  /** While the picture has only the edges through one vertex: that vertex, and how many they are. */
  link: { vertex: number; count: number } | null = null;
  /** Whether the picture is the matrix. */
  matrix = false;
  private scene: SceneData | null = null;
  /** The centre and radius of the hovered vertex's dot, or nothing. */
  private hoveredDot: ArrayLike<number> = [];

  constructor(readonly root: HTMLElement) {
    this.labels = new Labels(this.part("labels"));
    // The readout grows when its numbers arrive, which may be after the last picture.
    new ResizeObserver(() => this.placeReadout()).observe(this.part("readout"));
  }

  setScene(scene: SceneData): void {
    this.scene = scene;
    this.labels.names = labelNames(scene);
  }

  /** It also sends a bubbling "stagedraw" event, whose detail is the milliseconds spent in Ebiten's Draw. */
  show(overlay: Overlay, milliseconds: number): void {
    this.hoveredDot = overlay.hovered;
    this.placeReadout();
    this.labels.show(placedLabels(overlay.labels));
    showCaptions(this.part("captions"), overlay.captions);
    const [low, high] = legendEnds(overlay);
    setText(this.part("low"), low);
    setText(this.part("high"), high);
    this.part("even").style.left = `${(100 * overlay.even).toFixed(1)}%`;
    setText(this.part("note"), this.omissions(overlay));
    this.root.dispatchEvent(new CustomEvent("stagedraw", { bubbles: true, detail: milliseconds }));
  }

  /** Hides the readout until a picture says where the hovered vertex is. */
  hideReadout(): void {
    this.hoveredDot = [];
    this.placeReadout();
  }

  /** Says what the picture leaves out. */
  omissions({ edgesShown }: Overlay): string {
    const { n = 0, m = 0, surface } = this.scene ?? {};
    if (m === 0) return n === 0 ? "No vertices" : "No edges";
    if (this.link) {
      const { vertex, count: all } = this.link;
      const through = `${counted(all, "edge")} through ${labelText(this.labels.names, vertex)}`;
      return edgesShown < all ? `${count(edgesShown)} heaviest of\n${through}` : through;
    }
    if (edgesShown >= m || edgesShown === 0) return "";
    if (surface && !this.matrix) return `${count(edgesShown)} of ${count(m)} edges\nZoom in for the rest`;
    return `${count(edgesShown)} heaviest edges\n${count(m - edgesShown)} hidden`;
  }

  /** Puts the readout beside the hovered dot, on the side away from the middle of the stage if there is room. */
  private placeReadout(): void {
    const readout = this.part("readout");
    const [x = 0, y = 0, radius] = Array.from(this.hoveredDot);
    readout.hidden = radius === undefined;
    if (radius === undefined) return;
    const { clientWidth: width, clientHeight: height } = this.root;
    const { offsetWidth: w, offsetHeight: h } = readout;
    const gap = radius + 16;
    const left = x < width / 2 ? x - gap - w : x + gap;
    // With no room at the side it is pushed back over the dot, so it must clear that upwards or downwards.
    const rise = left < 4 || left + w > width - 4 ? gap : gap / 2;
    const top = y - rise - h >= 4 ? y - rise - h : y + rise;
    const within = (start: number, room: number) => Math.round(Math.max(4, Math.min(start, room - 4)));
    readout.style.translate = `${within(left, width - w)}px ${within(top, height - h)}px`;
  }

  private part(name: string): HTMLElement {
    return this.root.querySelector(`.stage-${name}`) as HTMLElement;
  }
}
