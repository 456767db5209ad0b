// What the views that teach have in common.
import "./figure.css";
import "./step.css";
import "./teach.css";
import { untracked } from "@preact/signals";
import type { ComponentChildren, ComponentProps } from "preact";
import { useRef } from "preact/hooks";
import { defaults, type Patch } from "../address.ts";
import { isTyping } from "../dom.ts";
import { useDocumentEvent, useSignalLayoutEffect } from "../hooks.ts";
import type { Point } from "../protocol.ts";
import { apply, hypergraph, param, player, record, solution } from "../state.ts";
import type { Run, Solution } from "../store/solution.ts";
import { Button, ViewBody } from "../ui/controls.tsx";

/** The body of a teaching view. It is dimmed while what it shows belongs to the last solve. */
export function TeachingView(props: Omit<ComponentProps<"div">, "class">) {
  return <ViewBody class={player.shown.value ? "teaching" : "teaching stale"} {...props} />;
}

/** Pauses each new solve where there is still something to do: at its start, if it has already ended. */
export function usePauseBeforeEnd(): void {
  const paused = useRef<Solution | null>(null);
  useSignalLayoutEffect(() => {
    if (!player.position.value || paused.current === solution.value) return;
    paused.current = solution.value;
    untracked(() => {
      if (player.atEnd.value) void player.seek(0);
      else if (player.playing.value) player.pause();
    });
  });
}

/** The place, from 0, that the address gives a view of so many lines. A line past the end means the last. */
export function lineAmong(lines: number): number {
  return Math.min(Number(param.line.value || 1), lines) - 1;
}

/** Takes the keys that step, so that a clicker walks a view's lines. A lesson keeps them for its own steps. */
export function useWalkingKeys(advance: (by: 1 | -1) => void): void {
  useDocumentEvent("keydown", (event) => {
    const by = ({ ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 } as const)[event.key];
    const modified = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey;
    const owned = event.key?.startsWith("Arrow") && (isTyping(event) || event.target instanceof HTMLInputElement);
    const covered = document.querySelector("dialog[open], :popover-open");
    if (!by || modified || owned || covered || event.defaultPrevented || param.lesson.value) return;
    event.preventDefault();
    advance(by);
  });
}

/** Up to this many weights fit in a link. */
const MAX_LINKED = 64;

/** Runs GPA from weights that the visitor chose. On a small hypergraph the address then holds them. */
export async function runFrom(start: Point, title: string): Promise<Run | undefined> {
  const [current, n] = [solution.value, hypergraph.value?.scene.n ?? 0];
  if (!current || n > MAX_LINKED) return current?.addRun(start, title);
  // The run takes the rounded weights too, so that the link gives the very same run.
  const weights = start.weights.map((weight) => (weight < 1e-90 ? 0 : Number(weight.toPrecision(6))));
  const linked = new Float64Array(n);
  for (const [i, vertex] of start.vertices.entries()) linked[vertex] = weights[i] ?? 0;
  current.given.value = await current.addRun({ vertices: start.vertices, weights }, title);
  record({ weights: linked.join(",") });
  return current.given.value;
}

/** A link that loads an example with the default settings. */
export function Example({ patch, children }: { patch: Patch; children: ComponentChildren }) {
  const load = () => apply({ ...defaults("source"), ...defaults("solver"), ...patch }, { push: true });
  return (
    <Button class="link" onClick={load}>
      {children}
    </Button>
  );
}
