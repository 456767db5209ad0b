import { useAsync } from "../hooks.ts";
import { count, decimal } from "../numbers.ts";
import type { VertexRow } from "../protocol.ts";
import { call, label, picture, player } from "../state.ts";
import { momentOf } from "../store/player.ts";

function numbersOf({ vertex, weight, gradient, degree }: VertexRow): [name: string, value: string][] {
  const frame = picture.mode.value.weights?.frame;
  // A view's own weights are known only as the stage has them, in single precision.
  const own = frame === player.shown.value?.frame ? undefined : frame?.weights[vertex];
  if (own !== undefined) {
    return [
      ["weight", decimal(own)],
      ["degree", count(degree)],
    ];
  }
  return [
    ["weight", decimal(weight, 10)],
    ["derivative", decimal(gradient, 10)],
    ["degree", count(degree)],
  ];
}

/** The tooltip of the hovered vertex, which Annotations shows and places. A screen reader is told the same. */
export function Readout() {
  const latest = useAsync(
    () => picture.hovered.value && player.shown.value && { hovered: picture.hovered.value, shown: player.shown.value },
    async ({ hovered, shown }, { previous }): Promise<{ hovered: unknown; row: VertexRow; speech: string }> => {
      const row = await call("vertex", { ...momentOf(shown), vertex: hovered.vertex });
      const words = [`Vertex ${label(hovered.vertex)}`, ...numbersOf(row).map((pair) => pair.join(" "))].join(", ");
      // The numbers change at every iterate, so they are spoken only once.
      return { hovered, row, speech: previous?.hovered === hovered ? previous.speech : words };
    },
  );
  const hovered = picture.hovered.value;
  const current = latest.value?.hovered === hovered ? latest.value : null;
  return (
    <>
      <div class="stage-readout" hidden>
        <strong>{hovered && `Vertex ${label(hovered.vertex)}`}</strong>
        <dl>
          {current &&
            numbersOf(current.row).map(([name, value]) => (
              <>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </>
            ))}
        </dl>
      </div>
      <div class="stage-speech" aria-live="polite">
        {hovered?.byKeyboard && current?.speech}
      </div>
    </>
  );
}
