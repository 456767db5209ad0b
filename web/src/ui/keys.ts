import { hides, type Part } from "../address.ts";
import { togglePresent, toggleTheme } from "../appearance.ts";
import { byId, isTyping, isWithin } from "../dom.ts";
import { alert, apply, param, player } from "../state.ts";
import { changeSpeed, newStart } from "./transport.tsx";

export interface Shortcut {
  /** Values of KeyboardEvent.key, in lower case. */
  keys: string[];
  shown: string;
  does: string;
  /** The part of the page whose hiding also turns the key off. */
  part?: Part;
  act(key: string): unknown;
}

export const SHORTCUTS: Shortcut[] = [
  { keys: [" ", "b"], shown: "Space, B", does: "Play or pause", act: () => player.toggle() },
  { keys: ["arrowright", "pagedown"], shown: "→, Page Down", does: "Step forward", act: () => player.step(1) },
  { keys: ["arrowleft", "pageup"], shown: "←, Page Up", does: "Step back", act: () => player.step(-1) },
  {
    keys: ["home", "end"],
    shown: "Home, End",
    does: "First or last iteration",
    act: (key) => player.seek(key === "home" ? 0 : Number.POSITIVE_INFINITY),
  },
  { keys: ["r"], shown: "R", does: "Replay this start", act: () => player.replay() },
  { keys: ["n"], shown: "N", does: "New random start", act: newStart },
  {
    keys: [",", "."],
    shown: ", and .",
    does: "Previous or next start",
    // Some clickers send a full stop for their "blank screen" button, and others B.
    act: (key) =>
      key === "." && param.present.value === "1" ? player.toggle() : player.changeRun(key === "," ? -1 : 1),
  },
  { keys: ["[", "]"], shown: "[ and ]", does: "Slower or faster", act: (key) => changeSpeed(key === "[" ? -1 : 1) },
  { keys: ["o"], shown: "O", does: "Open a file", part: "open", act: () => byId("open").click() },
  { keys: ["e"], shown: "E", does: "Edit", part: "edit", act: () => apply({ view: "edit" }) },
  { keys: ["p"], shown: "P", does: "Present", act: togglePresent },
  { keys: ["t"], shown: "T", does: "Light or dark", act: toggleTheme },
  { keys: ["?"], shown: "?", does: "Help", act: () => byId("help").click() },
  { keys: ["escape"], shown: "Esc", does: "Close a message, a link or a view", act: closeTopmost },
];

function closeTopmost(): void {
  if (alert.value) alert.value = null;
  else void apply({ [(["vertex", "view"] as const).find((key) => param[key].value) ?? "present"]: "" });
}

/** Whether the focused control uses this key itself. */
function belongsToControl(event: KeyboardEvent, key: string): boolean {
  if (document.querySelector(":popover-open")) return true;
  if (key === " ") return isTyping(event) || isWithin(event, "button, summary, input:not([type=range])");
  if (/^arrow|^home$|^end$/.test(key)) {
    return isTyping(event) || event.shiftKey || isWithin(event, "input, [role=slider]");
  }
  // A clicker must work on whichever list or slider was touched last.
  if (key.startsWith("page")) return isWithin(event, "textarea, dialog");
  return isTyping(event);
}

/** Handles a key that no view has claimed with preventDefault. */
export function onShortcut(event: KeyboardEvent): void {
  const key = event.key?.toLowerCase() ?? "";
  // A clicker's "start slide show" button sends F5, which would reload the page.
  if (key === "f5" && param.present.value === "1") event.preventDefault();
  const modified = event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph"));
  if (event.defaultPrevented || modified || belongsToControl(event, key)) return;
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (!shortcut || (shortcut.part && hides(param.hide.value, shortcut.part))) return;
  event.preventDefault();
  shortcut.act(key);
}
