import type { Input } from "../protocol.ts";

export const ZOOM_STEP = 1.5;

export function keyHelp(matrix: boolean): string {
  const moving = matrix ? "Shift + arrows scroll; 0 goes back." : "Shift + arrows turn.\n+ and − zoom; 0 resets.";
  return `${moving}\n[ and ] visit the vertices.\nEnter picks one.`;
}

const KEYS: Record<string, Input> = {
  "+": { kind: "zoom", amount: ZOOM_STEP },
  "=": { kind: "zoom", amount: ZOOM_STEP },
  "-": { kind: "zoom", amount: 1 / ZOOM_STEP },
  "0": { kind: "reset" },
  "]": { kind: "walk", amount: 1 },
  "[": { kind: "walk", amount: -1 },
  Enter: { kind: "enter" },
};

const SHIFTED_KEYS: Record<string, Input> = {
  ArrowLeft: { kind: "arrow", x: -1, y: 0 },
  ArrowRight: { kind: "arrow", x: 1, y: 0 },
  ArrowUp: { kind: "arrow", x: 0, y: -1 },
  ArrowDown: { kind: "arrow", x: 0, y: 1 },
};

/** Forwards pointers, the wheel and keys. The viewer decides what they mean. */
export function forwardInput(surface: HTMLElement, send: (input: Input) => void, hovering: () => boolean): void {
  const place = ({ clientX, clientY }: MouseEvent) => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  for (const kind of ["down", "move", "up", "cancel"] as const) {
    surface.addEventListener(`pointer${kind}`, (event) => {
      if (kind === "down" && event.isTrusted) surface.setPointerCapture(event.pointerId);
      const [touch, slide] = [event.pointerType === "touch", event.shiftKey || event.button > 0];
      send({ kind, pointer: event.pointerId, ...place(event), touch, slide });
    });
  }
  // A finger leaves as soon as it lifts, and its readout should stay.
  surface.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && send({ kind: "leave" }));
  // After a click, a key meant for the page should not put a focus ring and a list of keys over the picture.
  surface.addEventListener("pointerdown", () => surface.classList.add("pointed"));
  surface.addEventListener("blur", () => {
    if (document.activeElement !== surface) surface.classList.remove("pointed");
    send({ kind: "leave" });
  });
  surface.addEventListener("contextmenu", (event) => event.preventDefault());

  // One finger scrolls the page, if it can scroll and no vertex is being dragged. Two fingers always go to the stage.
  const claimTouch = (event: TouchEvent) => {
    const holding = surface.dataset.tool !== "orbit" && hovering();
    const scrolls = window.top !== window || document.documentElement.scrollHeight > innerHeight + 1;
    if (event.cancelable && (event.touches.length > 1 || holding || !scrolls)) event.preventDefault();
  };
  surface.addEventListener("touchmove", claimTouch, { passive: false });

  const wheel = (event: WheelEvent) => {
    // In someone else's page, the wheel scrolls that page until the stage is clicked.
    if (window.top !== window && !event.ctrlKey && !surface.matches(":focus")) return;
    event.preventDefault();
    const pixels = event.deltaY * ([1, 32, 400][event.deltaMode] ?? 1);
    // A pinch on a touchpad arrives as a small turn of the wheel with Ctrl.
    const exponent = Math.max(-0.5, Math.min(0.5, pixels * (event.ctrlKey ? 0.01 : 0.002)));
    send({ kind: "wheel", ...place(event), amount: Math.exp(-exponent) });
  };
  surface.addEventListener("wheel", wheel, { passive: false });

  surface.addEventListener("keydown", (event) => {
    // Many layouts need AltGr, which reads as Ctrl with Alt, or Option to type a bracket.
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return;
    const escaping: Input | undefined = event.key === "Escape" && hovering() ? { kind: "leave" } : undefined;
    const input = (event.shiftKey ? SHIFTED_KEYS[event.key] : undefined) ?? KEYS[event.key] ?? escaping;
    if (!input) return;
    event.preventDefault();
    surface.classList.remove("pointed");
    send(input);
  });
}
