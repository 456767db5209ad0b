import { counted } from "../numbers.ts";
import type { Inspection } from "../protocol.ts";
import { catalogue } from "../solver/startup.ts";
import { Checkbox, type Choice, Field, Select } from "../ui/controls.tsx";
import type { Options } from "./options.ts";

const TABLES: Choice[] = [
  ["edges", "an edge"],
  ["adjacency", "a row of an adjacency matrix"],
  ["incidence", "a row of an incidence matrix"],
  ["memberships", "an edge and one of its vertices"],
  ["neighbours", "a vertex and its neighbours"],
  ["lists", "cells that each list an edge"],
  ["compact", "edges written like 123"],
];
const SEPARATORS = ["comma", "tab", "semicolon", "bar", "space", "aligned", "links", "records", "any"].map(
  (name): Choice => [name, name],
);
const EDGES_IN: Choice[] = [
  ["rows", "rows"],
  ["columns", "columns"],
];
const SWITCHES = {
  weighted: "Edges have weights",
  pattern: "Repeated vertices count",
  mixed: "All sizes count together",
};

interface FieldsProps {
  inspection: Inspection;
  options: Options;
  onChange(key: string, value: string): void;
}

/** A control for each option that applies to the source. */
export function Fields({ inspection: { rows, sheets, sizes, failure }, options, onChange }: FieldsProps) {
  const list = (key: string, caption: string, choices: Choice[]) => {
    const value = options[key] ?? "";
    const unlisted: Choice[] = value && !choices.some(([known]) => known === value) ? [[value, value]] : [];
    return (
      <Field caption={caption}>
        <Select
          choices={[["", "automatic"], ...choices, ...unlisted]}
          value={value}
          onChoose={(text) => onChange(key, text)}
        />
      </Field>
    );
  };
  const number = (key: string, caption: string, min: number) => (
    <Field caption={caption}>
      <input
        type="number"
        min={min}
        placeholder="automatic"
        value={options[key] ?? ""}
        onInput={({ currentTarget }) => onChange(key, currentTarget.value)}
      />
    </Field>
  );
  const isTable = rows.length > 0;
  const sheetChoices = sheets.map((name, i): Choice => [String(i + 1), name]);
  const sizeChoices = sizes.map(({ size, edges }): Choice => [String(size), `${size} (${counted(edges, "edge")})`]);
  const formats = (catalogue.value?.formats ?? []).map((name): Choice => [name, name]);
  return (
    <>
      <div class="fields">
        {sheets.length > 1 && list("index", "Sheet", sheetChoices)}
        {sheets.length === 0 && Boolean(failure?.graphs || options.index) && number("index", "Graph number", 1)}
        {isTable && list("table", "Each row is", TABLES)}
        {isTable && number("header", "Lines above the data", 0)}
        {(sizes.length > 1 || options.r) && !options.mixed && list("r", "Edge size r", sizeChoices)}
      </div>
      <div class="row switches">
        {Object.entries(SWITCHES).map(([key, caption]) => (
          <Checkbox checked={Boolean(options[key])} onToggle={(on) => onChange(key, on ? "1" : "")}>
            {caption}
          </Checkbox>
        ))}
      </div>
      <details open={!isTable && failure ? true : undefined}>
        <summary>More options</summary>
        <div class="fields">
          {list("format", "Format", formats)}
          {isTable && sheets.length === 0 && list("separator", "Separator", SEPARATORS)}
          {isTable && list("edges-in", "Edges are in", EDGES_IN)}
          {isTable && number("footer", "Rows below the data", 0)}
        </div>
      </details>
    </>
  );
}
