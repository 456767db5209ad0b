import "./stage.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { counted } from "../numbers.ts";
import { hypergraph, picture } from "../state.ts";
import { Button } from "../ui/controls.tsx";
import { forwardInput, keyHelp, ZOOM_STEP } from "./input.ts";
import { KindSwitch, showsMatrix } from "./kind.tsx";
import { Legend } from "./legend.tsx";
import { Readout } from "./readout.tsx";
import { useSceneSync, useSettingsSync } from "./sync.ts";

/** The picture of the hypergraph, and the HTML over it. The viewer's iframe is added at the front of the root. */
export function Stage() {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (root.current) picture.attach(root.current);
  }, []);
  useSceneSync();
  useSettingsSync(root);
  const zoom = (sign: string, name: string, amount: number) => (
    <Button
      class="stage-button stage-sign"
      aria-label={name}
      title={name}
      onClick={() => picture.send({ kind: "zoom", amount })}
    >
      {sign}
    </Button>
  );
  return (
    <div id="stage">
      <div class="stage-root" data-picture={picture.status.value.state} ref={root}>
        <Surface />
        <p class="stage-help" id="stage-help">
          {keyHelp(showsMatrix.value)}
        </p>
        <div class="stage-footer">
          <Legend />
          <div class="stage-controls" role="group" aria-label="View" hidden={showsMatrix.value}>
            {zoom("−", "Zoom out", 1 / ZOOM_STEP)}
            {zoom("+", "Zoom in", ZOOM_STEP)}
            <Button class="stage-button" onClick={() => picture.resetView()}>
              Reset view
            </Button>
          </div>
        </div>
        <div class="stage-labels" aria-hidden="true" />
        <div class="stage-captions" aria-hidden="true" />
        <p class="stage-note" />
        <KindSwitch />
        <Readout />
        <div class="stage-notice" role="status">
          <Notice />
        </div>
      </div>
    </div>
  );
}

/** The transparent layer that takes the pointer and the keys. */
function Surface() {
  const surface = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const hovering = () => picture.hovered.value !== null;
    if (surface.current) forwardInput(surface.current, (input) => picture.send(input), hovering);
  }, []);
  const scene = hypergraph.value?.scene;
  const size = scene ? `: ${counted(scene.n, "vertex", "vertices")}, ${counted(scene.m, "edge")}` : "";
  return (
    <div
      ref={surface}
      class="stage-surface"
      role="application"
      tabIndex={0}
      aria-label={`${showsMatrix.value ? "Matrix" : "Picture"} of the hypergraph${size}`}
      aria-describedby="stage-help"
      aria-busy={(picture.busy.value && picture.status.value.state !== "failed") || undefined}
      data-tool={picture.mode.value.tool ?? "orbit"}
      data-on-vertex={picture.hovered.value ? "" : undefined}
    />
  );
}

function Notice() {
  const status = picture.status.value;
  if (status.state === "drawn") return null;
  // The key restarts the style sheet's delay for each new message.
  return status.state === "loading" ? (
    <>
      <p key={status.message}>{status.message}</p>
      <progress aria-label="Loading the picture" value={picture.downloaded.value} />
    </>
  ) : (
    <>
      <p>{status.message}</p>
      <p class="stage-aside">The numbers and charts work without it.</p>
      <Button class="stage-button" onClick={() => picture.start()}>
        Try again
      </Button>
    </>
  );
}
