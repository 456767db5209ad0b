// Runs inside the stage's iframe, which Ebiten takes over. It passes messages between the page and wasm/viewer.
import { canvasContext } from "../dom.ts";
import type { Input, Overlay, SceneRequest, Settings, Sheet, ViewerEvent, ViewerFrame } from "../protocol.ts";
import { labelText } from "./labels.ts";
import { type Command, type Questions, type Report, send } from "./messages.ts";

/** The functions that wasm/viewer offers. */
interface Viewer extends Record<keyof Questions, (request: object) => unknown> {
  ramp: string[];
  configure(settings: Settings): void;
  handle(input: Input): ViewerEvent[];
  load(request: SceneRequest): void;
  setFrame(frame: ViewerFrame): void;
}

const report = (message: Report) => send(parent, message);
let viewer: Viewer | undefined;

// Ebiten asks for every animation frame, needed or not. Holding its request lets an idle page sleep.
const requestFrame = requestAnimationFrame.bind(window);
let resting = false;
let held: FrameRequestCallback | null = null;
window.requestAnimationFrame = (callback) => {
  if (!resting) return requestFrame(callback);
  held = callback;
  return 0;
};

function wake(): void {
  resting = false;
  if (held) requestFrame(held);
  held = null;
}

// A message comes back at once, where a timer is slowed to 4 ms, or to a second in a hidden tab.
const channel = new MessageChannel();
const waiting: (() => void)[] = [];
channel.port1.onmessage = () => waiting.shift()?.();
function soon(callback: () => void): void {
  waiting.push(callback);
  channel.port2.postMessage(null);
}

// The page draws the labels, but the viewer places them, and needs their widths at once.
const ruler = canvasContext();
const font = (size: number) => `650 ${size}px ${getComputedStyle(document.documentElement).fontFamily}`;
const widths = new Map<number, number>();
let labels: string[] | null = null;
let rem = 0;
/** The questions that the game will answer in its next frame. */
const captures: number[] = [];

/** The functions that wasm/viewer calls. */
const host = {
  ready(functions: Viewer) {
    viewer = functions;
    report({ kind: "ready", ramp: functions.ramp });
  },
  loaded(ticket: number) {
    wake();
    report({ kind: "loaded", ticket });
  },
  drew(overlay: Overlay, milliseconds: number) {
    wake();
    report({ kind: "drew", overlay, milliseconds });
  },
  rested() {
    resting = true;
  },
  captured: (pixels: Uint8Array, sheet: Sheet) =>
    report({ kind: "answered", id: captures.shift() ?? 0, answer: [pixels, sheet] }),
  failed: (cause: string) => report({ kind: "failed", cause }),
  labelText: (vertex: number) => labelText(labels, vertex),
  labelWidth(vertex: number) {
    const width = widths.get(vertex) ?? ruler.measureText(labelText(labels, vertex)).width;
    widths.set(vertex, width);
    return width;
  },
};

async function boot(program: Uint8Array<ArrayBuffer>): Promise<void> {
  const go = new Go();
  const fonts = Promise.allSettled([...document.fonts].map((face) => face.load()));
  const { instance } = await WebAssembly.instantiate(program, go.importObject);
  await fonts;
  await go.run(instance);
  throw new Error("the viewer ended, perhaps for lack of memory");
}

function obey(command: Command): void {
  wake();
  switch (command.kind) {
    case "boot":
      boot(command.program).catch((error: Error) => host.failed(error.message));
      break;
    case "configure":
      if (rem !== command.settings.rem) widths.clear();
      rem = command.settings.rem;
      ruler.font = font(rem);
      viewer?.configure(command.settings);
      break;
    case "handle":
      report({ kind: "handled", input: command.input, events: viewer?.handle(command.input) ?? [] });
      break;
    case "load":
      labels = command.labels;
      widths.clear();
      viewer?.load(command.request);
      break;
    case "setFrame":
      viewer?.setFrame(command.frame);
      break;
    case "ask": {
      const { id, question, request } = command;
      if (question === "capture") captures.push(id);
      const answer = viewer?.[question](request);
      if (question !== "capture") report({ kind: "answered", id, answer });
    }
  }
}

Object.assign(window, { host, soon });
addEventListener("message", ({ source, data }) => source === parent && obey(data));
// Ebiten would reload the frame. The page replaces it instead, and gives it the scene again.
addEventListener(
  "webglcontextlost",
  (event) => {
    event.stopImmediatePropagation();
    report({ kind: "lostContext" });
  },
  { capture: true },
);
