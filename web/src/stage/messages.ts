// What the page and the stage's iframe say to each other. Everything is a message, because in a sandboxed page the two
// have different origins and cannot call each other.
import type {
  CaptureRequest,
  FigureRequest,
  Input,
  Overlay,
  RecordingRequest,
  RecordingStep,
  SceneRequest,
  Settings,
  Sheet,
  ViewerEvent,
  ViewerFrame,
} from "../protocol.ts";

/** What the page may ask of the viewer, for an export. */
export interface Questions {
  /** The picture's RGBA pixels at another size, and what lies over them. */
  capture(request: CaptureRequest): [Uint8Array, Sheet];
  figure(request: FigureRequest): string;
  startRecording(request: RecordingRequest): void;
  /** It is null if nothing has moved since the last frame, and false if the viewer has been replaced since the start. */
  recordFrame(step: RecordingStep): Sheet | null | false;
  endRecording(nothing: object): void;
}

/** From the page to the frame. The first is "boot", and the others wait for "ready". */
export type Command =
  | { kind: "boot"; program: Uint8Array<ArrayBuffer> }
  | { kind: "configure"; settings: Settings }
  | { kind: "handle"; input: Input }
  | { kind: "load"; request: SceneRequest; labels: string[] | null }
  | { kind: "setFrame"; frame: ViewerFrame }
  | { kind: "ask"; id: number; question: keyof Questions; request: object };

/** From the frame to the page. */
export type Report =
  | { kind: "ready"; ramp: string[] }
  | { kind: "handled"; input: Input; events: ViewerEvent[] }
  | { kind: "loaded"; ticket: number }
  | { kind: "drew"; overlay: Overlay; milliseconds: number }
  | { kind: "answered"; id: number; answer: unknown }
  | { kind: "failed"; cause: string }
  | { kind: "lostContext" };

/**
 * Passes a message to another window. Where the two share an origin it goes at once, as an event, and is not copied.
 * postMessage would deliver it after the next paint, and the labels would trail behind the picture.
 */
export function send(to: Window, message: Command | Report): void {
  queueMicrotask(() => {
    try {
      to.dispatchEvent(new MessageEvent("message", { data: message, source: window }));
    } catch {
      to.postMessage(message, "*");
    }
  });
}
