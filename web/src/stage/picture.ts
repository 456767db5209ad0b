import { batch, signal } from "@preact/signals";
import type {
  Frame,
  Input,
  Overlay,
  Pose,
  SceneData,
  Settings,
  Subject,
  ViewerEvent,
  ViewerFrame,
} from "../protocol.ts";
import { Annotations } from "./annotations.ts";
import { labelNames, labelText } from "./labels.ts";
import type { Questions } from "./messages.ts";
import { Viewer, type ViewerListener } from "./viewer.ts";

type Point = ViewerEvent["at"];
/** A frame, with what a step of a proof draws over it. */
type StageFrame = Frame & Pick<ViewerFrame, "diagram">;

/** How the open view uses the stage. */
export interface StageMode {
  tool?: Settings["tool"];
  /** The view needs the drawing, so the matrix is not offered. A tool implies this. */
  drawing?: true;
  /** The vertices to ring. */
  selection?: number[];
  /** The view's own weights, to show in place of the player's iterate. */
  weights?: { frame: StageFrame; blendMs: number };
  /** A click, a tap or Enter. `at` is in the scene's coordinates, for a new vertex. */
  onPick?(vertex: number | null, at: Point): unknown;
  /** The end of a drag with the "edit" tool. */
  onMove?(vertex: number, to: Point): unknown;
  /** A drag with the "weigh" tool, as a fraction of the stage's height since the last call. Up is positive. */
  onNudge?(vertex: number, amount: number): unknown;
}

/** The part of a frame that the viewer takes. */
export function viewerFrame({ weights, edges, terms, sum, link, diagram }: StageFrame, blendMs: number): ViewerFrame {
  return { weights, edges, terms, shares: sum.shares, link: link !== undefined, diagram, blendMs };
}

export type PictureStatus = { state: "loading" | "failed"; message: string } | { state: "drawn" };

const DOWNLOADING: PictureStatus = { state: "loading", message: "Loading the picture…" };
const DRAWN: PictureStatus = { state: "drawn" };

/**
 * The scene, the weights, the settings and the camera that the viewer should show. They are kept here, so that any
 * method may be called before the viewer runs, and so that a lost viewer can be replaced.
 */
export class Picture {
  readonly status = signal<PictureStatus>(DOWNLOADING);
  /** How much of the viewer has arrived, from 0 to 1, while it is being downloaded. */
  readonly downloaded = signal<number | undefined>(undefined);
  /** The colours of the legend. */
  readonly ramp = signal<string[]>([]);
  readonly mode = signal<StageMode>({});
  /** The vertex under the pointer on the stage, or the one that the keyboard led to. */
  readonly hovered = signal<{ vertex: number; byKeyboard: boolean } | null>(null);
  /** The vertex whose edges are lit, because the pointer is on it, on the stage or elsewhere. */
  readonly highlighted = signal<number | null>(null);
  /** The vertices of the edge under the pointer on the stage, with commas between. */
  readonly hoveredEdge = signal("");
  /** The vertices of the edge whose term has the pointer or the focus. */
  readonly litEdge = signal<number[]>([]);
  /** What a click does while no view claims it. */
  onPick: StageMode["onPick"];
  /** Whether the viewer is still preparing the scene that was last set. */
  readonly busy = signal(true);
  /** Resolves when the viewer is drawing, or is known not to. */
  readonly ready = new Promise<void>((resolve) => (this.markReady = resolve));
  annotations?: Annotations;

  declare private markReady: () => void;
  private viewer?: Viewer;
  private settings: Settings | null = null;
  private scene: SceneData | null = null;
  /** Counts the requests to load a scene, so that the answer to an old one can be ignored. */
  private ticket = 0;
  private keepView = false;
  private frame: ViewerFrame | null = null;
  private link: Annotations["link"] = null;
  private frameDue = false;
  private whenLoaded: Input | null = null;
  private pose: Pose | null = null;
  private asked = 0;
  private readonly questions = new Map<number, { resolve(answer: unknown): void; reject(error: Error): void }>();

  /** Starts the viewer inside the stage's root element. */
  attach(root: HTMLElement): void {
    this.annotations = new Annotations(root);
    this.viewer = new Viewer(root, {
      downloading: (fraction) => (this.downloaded.value = fraction),
      opening: () => this.wait("Starting the picture…"),
      receive: (report) => this.receive(report),
      stopped: (message) => this.fail(message),
    });
    this.start();
  }

  /** Whether the viewer's program has yet to arrive. */
  get downloading(): boolean {
    return this.status.peek() === DOWNLOADING && this.downloaded.peek() !== 1;
  }

  start(): void {
    this.status.value = DOWNLOADING;
    void this.viewer?.start();
  }

  configure(settings: Settings): void {
    this.settings = settings;
    this.viewer?.send({ kind: "configure", settings });
  }

  setScene(scene: SceneData, keepView = false): void {
    if (!keepView || scene.n !== this.scene?.n) this.hover(null);
    // If the last scene was to reset the camera, but was replaced before it had loaded, this one must reset it.
    this.keepView = keepView && (!this.busy.peek() || this.keepView);
    this.scene = scene;
    this.frame = this.whenLoaded = null;
    if (!keepView) this.pose = null;
    this.load();
  }

  setFrame(frame: StageFrame, blendMs: number): void {
    this.link = frame.link ? { vertex: frame.link.vertex, count: frame.sum.count } : null;
    this.frame = viewerFrame(frame, blendMs);
    if (this.frameDue) return;
    // Of several frames that arrive between two pictures, only the last is worth the work.
    this.frameDue = true;
    requestAnimationFrame(() => this.flushFrame());
  }

  /** Turns the camera to a vertex. */
  lookAt(vertex: number): void {
    if (this.current) this.send({ kind: "look", vertex });
    else this.whenLoaded = { kind: "look", vertex };
  }

  /** Fits the hypergraph to the stage, and lets the camera follow the weight again. */
  resetView(): void {
    this.pose = this.whenLoaded = null;
    this.send({ kind: "reset" });
  }

  /** Passes input to the viewer, which reports what it means. */
  send(input: Input): void {
    this.current?.send({ kind: "handle", input });
  }

  /** Asks the viewer about the scene and the weights that were last set. */
  async ask<Question extends keyof Questions>(
    question: Question,
    request: Parameters<Questions[Question]>[0],
  ): Promise<ReturnType<Questions[Question]>> {
    // A stage that a view has replaced draws nothing, and so may never be ready.
    const shown = this.settings?.width && this.settings.height;
    if (shown) await this.ready;
    this.flushFrame();
    const viewer = this.current;
    if (!viewer || !shown) throw new Error("There is no picture on the stage to export.");
    return new Promise((resolve, reject) => {
      this.questions.set(++this.asked, { resolve, reject });
      viewer.send({ kind: "ask", id: this.asked, question, request });
    });
  }

  /** What the words of an exported figure need to know. */
  subject(title: string): Subject {
    const { n = 0, m = 0, surface = false } = this.scene ?? {};
    const { link, labels } = this.annotations ?? {};
    if (!link) return { title, n, m, surface };
    return { title, n, m: link.count, surface, through: labelText(labels?.names ?? null, link.vertex) };
  }

  /** The viewer, if it is showing the scene that was last set. */
  private get current(): Viewer | null {
    return this.viewer?.running && !this.busy.peek() ? this.viewer : null;
  }

  private receive(report: Parameters<ViewerListener["receive"]>[0]): void {
    if (report.kind === "ready") this.resume(report.ramp);
    else if (report.kind === "loaded") this.present(report.ticket);
    else if (report.kind === "drew") this.afterDraw(report.overlay, report.milliseconds);
    else if (report.kind === "answered") this.answer(report.id, report.answer);
    else for (const event of report.events) this.dispatch(event, report.input.kind === "walk");
  }

  private wait(message: string): void {
    this.downloaded.value = undefined;
    this.status.value = { state: "loading", message };
  }

  /** Says, in place of the picture, why there is none. */
  fail(message: string): void {
    this.status.value = { state: "failed", message };
    this.rejectQuestions();
    this.markReady();
  }

  private answer(id: number, answer: unknown): void {
    this.questions.get(id)?.resolve(answer);
    this.questions.delete(id);
  }

  private rejectQuestions(): void {
    const lost = new Error("The picture was lost before it could be saved.");
    for (const { reject } of this.questions.values()) reject(lost);
    this.questions.clear();
  }

  /** Tells a new viewer everything. */
  private resume(ramp: string[]): void {
    this.rejectQuestions();
    this.hover(null);
    this.ramp.value = ramp;
    this.keepView = false;
    if (this.pose) this.whenLoaded = { kind: "restore", pose: this.pose };
    if (this.settings) this.configure(this.settings);
    this.load();
  }

  private load(): void {
    const ticket = ++this.ticket;
    this.busy.value = true;
    if (!this.viewer?.running || !this.scene) return;
    // The style sheet delays this notice, so a small scene is ready before it shows.
    if (!this.keepView) this.wait("Preparing the picture…");
    const { r, positions, edges, terms, flat, surface } = this.scene;
    const request = { r, positions, edges, terms, flat, surface, keepView: this.keepView, ticket };
    this.viewer.send({ kind: "load", request, labels: labelNames(this.scene) });
  }

  private present(ticket: number): void {
    if (ticket !== this.ticket || !this.scene) return;
    this.busy.value = false;
    this.annotations?.setScene(this.scene);
    if (this.frame) this.frame.blendMs = 0;
    this.frameDue = true;
    this.flushFrame();
    if (this.whenLoaded) this.send(this.whenLoaded);
    this.whenLoaded = null;
  }

  private flushFrame(): void {
    if (this.frameDue && this.frame) this.current?.send({ kind: "setFrame", frame: this.frame });
    this.frameDue = false;
  }

  private afterDraw(overlay: Overlay, milliseconds: number): void {
    const showsScene = !this.busy.peek();
    if (showsScene) {
      this.pose = overlay.pose;
      this.status.value = DRAWN;
      this.hoveredEdge.value = overlay.hoveredEdge.join();
      const matrix = this.settings?.matrix ?? false;
      if (this.annotations)
        Object.assign(this.annotations, { matrix, link: matrix || this.scene?.dense ? this.link : null });
      this.annotations?.show(overlay, milliseconds);
    }
    if (showsScene || !this.scene) this.markReady();
  }

  private dispatch({ kind, vertex, at, amount }: ViewerEvent, byKeyboard: boolean): void {
    const { onPick = this.onPick, onMove, onNudge } = this.mode.peek();
    if (kind === "hover") this.hover(vertex < 0 ? null : vertex, byKeyboard);
    else if (kind === "pick") onPick?.(vertex < 0 ? null : vertex, [...at]);
    else if (kind === "moved") onMove?.(vertex, [...at]);
    else onNudge?.(vertex, amount);
  }

  private hover(vertex: number | null, byKeyboard = false): void {
    if (vertex !== null && vertex === this.hovered.peek()?.vertex) return;
    this.annotations?.hideReadout();
    batch(() => {
      this.hovered.value = vertex === null ? null : { vertex, byKeyboard };
      this.highlighted.value = vertex;
    });
  }
}
