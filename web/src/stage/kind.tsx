// What the stage shows a hypergraph as: a drawing, a matrix or a blow-up.
import { computed } from "@preact/signals";
import { apply, hypergraph, param, picture } from "../state.ts";
import { Button } from "../ui/controls.tsx";

const needsDrawing = computed(() => {
  const { drawing, tool = "orbit" } = picture.mode.value;
  return drawing === true || tool !== "orbit";
});

export const showsBlowUp = computed(() => param.blowup.value === "1" && !hypergraph.value?.scene.noBlowUp);

/** The matrix comes first where the drawing would be a tangle. */
export const showsMatrix = computed(() => {
  const chosen = param.stage.value ? param.stage.value === "matrix" : hypergraph.value?.scene.tangled === true;
  return chosen && !needsDrawing.value && !showsBlowUp.value;
});

/** A plain hypergraph offers its blow-up only when the address has asked for it, which keeps the first screen calm. */
export function KindSwitch() {
  const { scene, statement } = hypergraph.value ?? {};
  if (!scene || scene.m === 0) return null;
  const [asked, matrix, blowUp] = [param.blowup.value === "1", showsMatrix.value, showsBlowUp.value];
  const offersBlowUp = statement?.kind !== "plain" || asked;
  const choice = (name: string, title: string, pressed: boolean, onClick: () => unknown) => (
    <Button key={name} class="stage-button" title={title} aria-pressed={pressed} onClick={onClick}>
      {name}
    </Button>
  );
  // The usual choice is left out of the address, so that the next hypergraph gets its own.
  const show = (stage: string) => () =>
    apply({ blowup: "", stage: (stage === "matrix") === scene.tangled ? "" : stage });
  return (
    <div class="stage-kind" hidden={needsDrawing.value && !offersBlowUp}>
      {asked && scene.noBlowUp && <p>{scene.noBlowUp}</p>}
      <div role="group" aria-label="Show as">
        {choice("Drawing", "A dot for each vertex and a polygon for each edge", !matrix && !blowUp, show("drawing"))}
        {!needsDrawing.value &&
          choice("Matrix", "A row for each vertex and a column for each edge", matrix, show("matrix"))}
        {offersBlowUp &&
          choice(
            "Blow-up",
            "Show each vertex as a part of a large hypergraph. A disc’s area is its weight, and each polygon is one kind of edge.",
            blowUp,
            () => apply({ blowup: asked ? "" : "1" }),
          )}
      </div>
    </div>
  );
}
