import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import type { Patch } from "../../address.ts";
import { label as labelOf, player } from "../../state.ts";
import { Button } from "../../ui/controls.tsx";
import { sentence } from "../../ui/sentence.ts";
import { givesAway } from "../live.ts";
import { liveNumbers as liveNumbersIn, QUANTITIES } from "../markup.ts";
import { paragraphs, prose } from "../prose.tsx";
import { liveNumbers } from "../state.ts";
import { lines } from "./draft.ts";
import { textFault } from "./faults.ts";

/** For browsers that cannot fit a field to its text. */
const CHARACTERS_A_ROW = 36;

/** A title as a list shows it, however unfinished it is. */
export function OneLine({ text }: { text: string }) {
  return <span class="one-line">{!text.trim() ? "Untitled" : textFault(text, true) ? text : prose(text)}</span>;
}

interface TextFieldProps {
  name: string;
  caption: string;
  value: string;
  onType(text: string): void;
  /** Whether it takes several paragraphs. */
  long?: boolean;
  placeholder?: string;
  /** The scene of its live numbers. Without one it takes none. */
  scene?: Patch;
  /** While λ is held back from this text, the words that say for how long. */
  heldBack?: string;
  /** More controls, beside the caption. */
  children?: ComponentChildren;
}

/** A field for a lesson's text. If the text has any markup, the field also shows it typeset. */
export function TextField(props: TextFieldProps) {
  const { name, caption, value, onType, long, placeholder, scene, children } = props;
  const box = useRef<HTMLTextAreaElement>(null);
  const inserting = useSignal(false);
  const id = useId();
  const fault = textFault(value, scene !== undefined);
  // Pasted text may hold tabs and the like, which a lesson may not.
  const send = (text: string) => onType(text.replace(long ? /[^\P{Cc}\n]/gu : /\p{Cc}/gu, " "));
  const insert = (text: string) => {
    if (!box.current) return;
    box.current.setRangeText(text, box.current.selectionStart, box.current.selectionEnd, "end");
    box.current.focus();
    inserting.value = false;
    send(box.current.value);
  };
  return (
    <div class="text-field">
      <div class="caption">
        <label for={id}>{caption}</label>
        {children}
        {scene && (
          <Button
            class="link"
            aria-label={`Live number for ${caption}`}
            aria-expanded={inserting.value}
            onClick={() => (inserting.value = !inserting.value)}
          >
            Live number
          </Button>
        )}
      </div>
      {inserting.value && <NumberMenu insert={insert} />}
      <textarea
        id={id}
        ref={box}
        name={name}
        class={long ? "long" : undefined}
        rows={Math.ceil(value.length / CHARACTERS_A_ROW) + value.split("\n").length - 1 || 1}
        value={value}
        placeholder={placeholder}
        aria-invalid={fault ? true : undefined}
        aria-describedby={`${id}-note`}
        onKeyDown={(event) => !long && event.key === "Enter" && !event.isComposing && event.preventDefault()}
        onInput={({ currentTarget }) => send(currentTarget.value)}
      />
      <div id={`${id}-note`}>
        {fault ? <p class="fault">{sentence(fault)}</p> : /[$*]|\[\[/.test(value) && <Typeset {...props} />}
      </div>
    </div>
  );
}

function Typeset({ value, scene, heldBack }: TextFieldProps) {
  const live = scene && liveNumbers.in(scene, false);
  const used = lines(value).flatMap(liveNumbersIn);
  const faults = new Set(used.flatMap((quantity) => live?.(quantity).fault ?? []));
  const held = new Set(used.flatMap((it) => (scene && givesAway(it, scene) ? QUANTITIES[it.name].symbol : [])));
  return (
    <>
      <div class="typeset">{paragraphs(lines(value), live)}</div>
      {[...faults].map((fault) => (
        <p class="fault">{sentence(fault)}</p>
      ))}
      {heldBack && held.size > 0 && (
        <p class="hint">
          Students see “?” for {[...held].join(", ")} {heldBack}.
        </p>
      )}
    </>
  );
}

function NumberMenu({ insert }: { insert(text: string): void }) {
  const vertex = useSignal(labelOf(player.shown.peek()?.frame.heaviest.vertices[0] ?? 0));
  const buttons = (ofVertex: boolean) =>
    Object.entries(QUANTITIES)
      .filter(([, entry]) => "vertex" in entry === ofVertex)
      .map(([name, { symbol, title }]) => (
        <Button
          title={title}
          disabled={ofVertex && !/^[^\]]+$/.test(vertex.value.trim())}
          onClick={() => insert(`[[=${name}${ofVertex ? `_${vertex.value.trim()}` : ""}]]`)}
        >
          {symbol}
        </Button>
      ));
  return (
    <div class="number-menu" role="group" aria-label="Live numbers">
      <div>{buttons(false)}</div>
      <div>
        <label>
          Vertex <input value={vertex.value} onInput={({ currentTarget }) => (vertex.value = currentTarget.value)} />
        </label>
        {buttons(true)}
      </div>
    </div>
  );
}
