import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { DEFAULT_GRAPH, defaults } from "../address.ts";
import { useSignalLayoutEffect } from "../hooks.ts";
import type { Family } from "../protocol.ts";
import { shortened } from "../shortened.ts";
import { catalogue } from "../solver/startup.ts";
import { lastOwnSource } from "../source/source.ts";
import { alert, apply, hypergraph, param } from "../state.ts";
import { type Choice, Select } from "./controls.tsx";

const OWN = "own";
const SLIDER_DELAY_MS = 120;

function showFamily({ name }: Family, values: (string | number)[], push: boolean): Promise<boolean> {
  return apply({ ...defaults("source"), graph: values.length > 0 ? `${name}:${values.join(",")}` : name }, { push });
}

/** The choice of a family and its parameters. */
export function Picker() {
  /** The visitor's choice, until it has loaded or failed. */
  const pending = useSignal<string | null>(null);
  if (!catalogue.value) return <div id="picker" data-part="picker" />;
  const { families } = catalogue.value;
  const [name, values = ""] = (hypergraph.value?.file ? "" : param.graph.value || DEFAULT_GRAPH).split(":");
  const family = families.find((family) => family.name === name);
  const own = family ? lastOwnSource() : { name: hypergraph.value?.name };
  const choices = families.map(({ name, title }): Choice => [name, title]);
  if (own) choices.push([OWN, shortened(own.name || "Your hypergraph")]);

  const choose = async (name: string) => {
    pending.value = name;
    const chosen = families.find((family) => family.name === name);
    const values = chosen?.parameters.map((parameter) => parameter.default) ?? [];
    await (chosen ? showFamily(chosen, values, true) : apply(lastOwnSource() ?? {}, { push: true }));
    if (pending.value === name) pending.value = null;
  };
  return (
    <div id="picker" data-part="picker">
      <Select
        aria-label="Hypergraph"
        title={family?.summary ?? own?.name}
        choices={choices}
        value={pending.value ?? family?.name ?? OWN}
        onChoose={choose}
      />
      <div class="parameters">
        {family && <Parameters key={family.name} family={family} loaded={values.split(",")} />}
      </div>
    </div>
  );
}

/** A box for each parameter and, for the first, a slider over its usual values. */
function Parameters({ family, loaded }: { family: Family; loaded: string[] }) {
  /** The values as the visitor has changed them, until they have loaded. */
  const draft = useSignal<string[] | null>(null);
  const slider = useRef<HTMLInputElement>(null);
  const timer = useRef(0);
  const values = draft.value ?? loaded;
  useSignalLayoutEffect(() => {
    // A load that ends while the slider is still held must not pull it back.
    if (hypergraph.value && !slider.current?.matches(":active")) draft.value = null;
  });

  const edit = (index: number, value: string) => (draft.value = values.map((old, i) => (i === index ? value : old)));
  const commit = async (asked: string[]) => {
    const trimmed = asked.map((value) => value.trim());
    const accepted = await showFamily(family, trimmed, false);
    // After Cancel the controls go back. After an error they stay, to be corrected.
    if ((accepted || !alert.value) && draft.value === asked) draft.value = null;
  };
  const slide = (stop: number | undefined) => {
    const asked = edit(0, String(stop));
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => commit(asked), SLIDER_DELAY_MS);
  };
  return family.parameters.map(({ name, min, max, integer, stops }, i) => (
    <div>
      <label>
        {name}
        <input
          type="number"
          min={min}
          max={max}
          step={integer ? 1 : "any"}
          value={values[i]}
          onInput={({ currentTarget }) => edit(i, currentTarget.value)}
          onChange={({ currentTarget }) => commit(edit(i, currentTarget.value))}
        />
      </label>
      {i === 0 && stops.length > 1 && (
        <input
          ref={slider}
          type="range"
          max={stops.length - 1}
          aria-label={`${name} slider`}
          aria-valuetext={values[i]}
          value={stops.findLastIndex((stop) => stop <= Number(values[i]))}
          onInput={({ currentTarget }) => slide(stops[currentTarget.valueAsNumber])}
        />
      )}
    </div>
  ));
}
