import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useSize } from "../hooks.ts";
import { count, decimal, powerOf } from "../numbers.ts";
import type { Frame } from "../protocol.ts";
import { labelText } from "../stage/labels.ts";
import { hypergraph, picture } from "../state.ts";
import { Button } from "../ui/controls.tsx";
import { type WrittenTerm, writeOut } from "./terms.ts";

const MOST_TERMS = 7;
/** Between room for one term and for none, there is room for one in smaller type. */
const CRAMPED = 0.5;
/** A term with more factors shows only their product. */
const MOST_FACTORS = 5;

/** A vertex's weight in a formula: x with the label as its index, or a label such as a or x1 itself. */
export function Variable({ vertex, power = 1 }: { vertex: number; power?: number }) {
  const { labels = null, variables } = hypergraph.value?.scene ?? {};
  const label = labelText(labels, vertex);
  const [name, index] = variables ? [label[0], label.slice(1).replace("_", "")] : ["x", label];
  const parts = [<mi>{name}</mi>, index && <mtext>{index}</mtext>, power > 1 && <mn>{power}</mn>];
  if (power > 1) return index ? <msubsup>{parts}</msubsup> : <msup>{parts}</msup>;
  return index ? <msub>{parts}</msub> : <mi>{name}</mi>;
}

interface SumProps {
  frame: Frame;
  /** What stands on the left, in MathML. */
  name: ComponentChildren;
}

/** A frame's sum on two lines: its largest terms, over their numbers. A term and its edge light up together. */
export function SumFormula({ frame, name }: SumProps) {
  const line = useRef<HTMLDivElement>(null);
  const room = useRoom(line, frame);
  /** The place of the term that has the pointer or the focus. Its edge changes as the run goes on. */
  const pointed = useSignal<number | null>(null);
  const hovered = picture.hoveredEdge.value;
  const { terms, rest } = writeOut(frame, Math.ceil(room), hovered);
  const lit = terms[pointed.value ?? -1]?.edge ?? [];
  useLayoutEffect(() => {
    picture.litEdge.value = lit;
    return () => {
      picture.litEdge.value = [];
    };
  }, [lit.join()]);

  const point = (place: number | null) => () => (pointed.value = place);
  return (
    <div class={room === CRAMPED ? "sum cramped" : "sum"} ref={line}>
      <span class="sum-name">
        <math>{name}</math>
        <b class="sum-total">{decimal(frame.sum.value, 5)}</b>
      </span>
      <Sign over="=" under="=" />
      {terms.map((term, place) => (
        <>
          {(place > 0 || term.negative) && <Sign over={term.negative ? "−" : "+"} />}
          <Button
            class="sum-term"
            data-edge={term.edge.join()}
            data-lit={place === pointed.value || (hovered !== "" && term.edge.join() === hovered) || undefined}
            onPointerEnter={point(place)}
            onFocusIn={point(place)}
            onPointerLeave={({ pointerType }) => pointerType !== "touch" && point(null)()}
            onFocusOut={point(null)}
            onClick={() => term.edge[0] !== undefined && picture.lookAt(term.edge[0])}
          >
            <Monomial {...term} />
            <span>{numbersOf(term, frame.weights)}</span>
          </Button>
        </>
      ))}
      {rest.count > 0 && terms.length > 0 && <Sign over="+" under={rest.value < 0 ? "−" : "+"} />}
      {(rest.count > 0 || terms.length === 0) && (
        <span class="sum-rest">
          <span>{`${count(rest.count)} ${terms.length > 0 ? "more" : "terms"}`}</span>
          <span>{decimal(terms.length > 0 ? Math.abs(rest.value) : rest.value, 3)}</span>
        </span>
      )}
    </div>
  );
}

/** How many terms fit on the line. It does not grow again during a run, so that the line holds still. */
function useRoom(line: Parameters<typeof useSize>[0], frame: Frame): number {
  const room = useSignal(MOST_TERMS);
  useLayoutEffect(() => {
    room.value = MOST_TERMS;
  }, [useSize(line).value.width, hypergraph.value, frame.link?.vertex]);
  useLayoutEffect(() => {
    const overflows = line.current && line.current.scrollWidth > line.current.clientWidth;
    if (overflows && room.value > 0) room.value -= room.value > 1 ? 1 : CRAMPED;
  });
  return room.value;
}

function Sign({ over, under = over }: { over: string; under?: string }) {
  return (
    <span class="sum-sign">
      <span>{over}</span>
      <span>{under}</span>
    </span>
  );
}

function Monomial({ coefficient, factors }: WrittenTerm) {
  return (
    <math>
      {coefficient && <mn class="coefficient">{coefficient}</mn>}
      {factors.map(([vertex, power]) => (
        <Variable vertex={vertex} power={power} />
      ))}
    </math>
  );
}

function numbersOf({ coefficient, factors, value }: WrittenTerm, weights: Float32Array): string {
  const numbers = factors.map(([vertex, power]) => {
    const weight = decimal(weights[vertex] ?? 0, 2);
    return power === 1 ? weight : powerOf(weight.includes("×") ? `(${weight})` : weight, power);
  });
  if (numbers.length > MOST_FACTORS || numbers.join("").length > 30) return decimal(Math.abs(value), 3);
  return [coefficient, ...numbers].filter(Boolean).join(" · ");
}
