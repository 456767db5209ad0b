import { untracked, useComputed } from "@preact/signals";
import { useRef } from "preact/hooks";
import { theme } from "../appearance.ts";
import { canvasContext, token } from "../dom.ts";
import { useSignalLayoutEffect, useSize } from "../hooks.ts";
import { reducedMotion, rem } from "../media.ts";
import type { Frame, Settings } from "../protocol.ts";
import { hypergraph, param, picture, player } from "../state.ts";
import { STEP_BLEND_MS } from "../store/player.ts";
import { showsBlowUp, showsMatrix } from "./kind.tsx";

/** The height of the legend and the buttons, in rem. */
const FOOTER = 3.25;

/** Keeps the picture's scene and weights true to the store. */
export function useSceneSync(): void {
  const sent = useRef<{ hypergraph?: unknown; frame?: Frame; iterate?: Frame }>({}).current;
  useSignalLayoutEffect(() => {
    const [current, shown, own] = [hypergraph.value, player.shown.value, picture.mode.value.weights];
    untracked(() => {
      if (current && current !== sent.hypergraph) picture.setScene(current.scene, current.edited?.keepView);
      sent.hypergraph = current;
      // Without an iterate, a view's own weights belong to the last solve.
      if (!shown) return;
      const returning = shown.frame === sent.iterate;
      const { frame, blendMs } = own ?? { frame: shown.frame, blendMs: returning ? STEP_BLEND_MS : shown.blendMs };
      if (frame !== sent.frame) picture.setFrame(frame, blendMs);
      [sent.frame, sent.iterate] = [frame, shown.frame];
    });
  });
}

/** Keeps the picture's settings true to the store, and to the size of the stage. */
export function useSettingsSync(stage: Parameters<typeof useSize>[0]): void {
  const size = useSize(stage);
  const colours = useComputed(() => ({
    dark: theme.value === "dark",
    ground: channels(token("--stage")),
    accent: channels(token("--accent")),
  }));
  const tool = useComputed(() => picture.mode.value.tool ?? "orbit");
  // It is kept as text, so that an equal selection is no change.
  const selection = useComputed(() => JSON.stringify(picture.mode.value.selection ?? selectedVertex()));
  useSignalLayoutEffect(() => {
    const highlighted = picture.highlighted.value ?? -1;
    picture.configure({
      width: Math.round(size.value.width),
      height: Math.round(size.value.height),
      ...colours.value,
      footer: FOOTER * rem.value,
      rem: rem.value,
      log: param.scale.value === "log",
      blowUp: showsBlowUp.value,
      matrix: showsMatrix.value,
      edge: Int32Array.from(picture.litEdge.value),
      still: reducedMotion.value,
      tool: tool.value,
      highlight: highlighted < (hypergraph.value?.scene.n ?? 0) ? highlighted : -1,
      selection: Int32Array.from(JSON.parse(selection.value)),
    });
  });
}

function selectedVertex(): number[] {
  return param.vertex.value ? [Number(param.vertex.value) - 1] : [];
}

/** Red, green and blue of any CSS colour, from 0 to 1. */
function channels(colour: string): Settings["ground"] {
  const context = canvasContext();
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = context.getImageData(0, 0, 1, 1).data;
  return [red / 255, green / 255, blue / 255];
}
