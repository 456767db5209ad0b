import "./objective.css";
import { useLayoutEffect } from "preact/hooks";
import { counted, decimal } from "../numbers.ts";
import type { Frame, Link, Statement } from "../protocol.ts";
import { labelText } from "../stage/labels.ts";
import { apply, hypergraph, picture, player } from "../state.ts";
import { IconButton } from "../ui/controls.tsx";
import { SumFormula, Variable } from "./sum.tsx";
import { compare } from "./terms.ts";

/** Above the stage: what is being maximised, in words and as a formula. A selected vertex shows its derivative. */
export function Objective() {
  useLayoutEffect(() => {
    picture.onPick = (vertex) => {
      const again = vertex === null || vertex === player.shown.peek()?.frame.link?.vertex;
      // A view's own weights come with no link.
      if (!picture.mode.peek().weights) void apply({ vertex: again ? "" : String(vertex + 1) });
    };
  }, []);
  const frame = picture.mode.value.weights?.frame ?? player.shown.value?.frame;
  return (
    <section id="objective" data-part="formula" data-link={frame?.link?.vertex} aria-label="Formula">
      {frame?.link ? (
        <Derivative frame={frame} link={frame.link} />
      ) : (
        <>
          <p>{meaning(hypergraph.value?.statement)}</p>
          {frame ? <SumFormula frame={frame} name={W_OF_X} /> : <div class="sum" />}
        </>
      )}
    </section>
  );
}

const W_OF_X = (
  <>
    <mi>w</mi>
    <mtext>(</mtext>
    <mi>x</mi>
    <mtext>)</mtext>
  </>
);

function meaning({ kind = "plain", minimize, recurse = [] }: Partial<Statement> = {}): string {
  const share = "The vertices share a total weight of 1";
  if (kind === "plain")
    return `${share}, each edge earns the product of its weights, and λ is the most that all the edges can earn.`;
  const objective = recurse.length > 0 ? "q, a quotient made from the polynomial w," : "the polynomial w";
  return `${share}, and λ is the ${minimize ? "smallest" : "largest"} value that ${objective} can then take.`;
}

const VERDICTS = {
  ">": ["is above", "raises"],
  "<": ["is below", "lowers"],
  "≈": ["matches", "hardly changes"],
};

function Derivative({ frame, link }: { frame: Frame; link: Link }) {
  const { scene, statement } = hypergraph.value ?? {};
  const name = labelText(scene?.labels ?? null, link.vertex);
  const oneDegree = statement?.kind !== "mixed" && statement?.kind !== "polynomial";
  const mean = oneDegree ? `${scene?.r}·w` : "x·∇w";
  const [stands, does] = VERDICTS[compare(frame.sum.value, link.mean)];
  return (
    <>
      <p>
        <span>
          <b>The link of vertex {name}</b> is its {counted(frame.sum.count, "edge")} with {name} taken out, and gives
          its derivative. That {stands} <b>{`${mean}\u00a0=\u00a0${decimal(link.mean, 5)}`}</b>, so a little more weight
          here {does} w.
        </span>
      </p>
      <IconButton icon="close" label="Close the link" shortcut="Esc" onClick={() => apply({ vertex: "" })} />
      <SumFormula
        frame={frame}
        name={
          <>
            <mi>∂</mi>
            <mi>w</mi>
            <mtext>/</mtext>
            <mi>∂</mi>
            <Variable vertex={link.vertex} />
          </>
        }
      />
    </>
  );
}
