// A lesson's text: $formulas$, *emphasis*, **terms**, [[claims]] and [[=live numbers]]. It is never read as HTML.
import type { ComponentChild } from "preact";
import { Formula } from "../ui/formula.tsx";
import { BRACKETS, claimParts, liveNumber, QUANTITIES, type Quantity } from "./markup.ts";
import { checkFormula } from "./tex.ts";

/** A live number, and how the true value stands to it. */
export interface Value {
  relation: "=" | "≈" | "≥" | "≤";
  text: string;
  /** Why there is no number. */
  fault?: string;
}

export type Live = (quantity: Quantity) => Value;

/** Prices, as in "$5 and $6", are no formula, and a product such as 2*3*4 is no emphasis. */
const MARKUP = /(\\[$*]|\$(?!\d[^$]*\s\$[\w\\])[^$]+\$[.,:;?)]*|\*\*[^*]+\*\*|(?!(?<=\d)\*\d)\*[^*\s][^*]*\*)/;
/** While the markup is read, a live number is its index between two nulls. This also takes a sign that stands before it. */
const SLOT = /(?:((?<![<>!:])=|[≈≥≤]|\\approx)(\s*))?\0(\d+)\0/g;
const IN_WORDS = { "=": "", "≈": "about ", "≥": "at least ", "≤": "at most " };

/** Without a scene, a live number shows its symbol. */
const SYMBOLS: Live = ({ name }) => ({ relation: "=", text: QUANTITIES[name].symbol });

/** Throws if a formula or a live number cannot be read. */
export function prose(text: string, live = SYMBOLS): ComponentChild[] {
  return typeset(...resolve(text, live));
}

/** A formula that stands alone in its paragraph is centred. */
export function paragraphs(texts: string[], live = SYMBOLS): ComponentChild[] {
  return texts.map((text) => {
    const [shown, values] = resolve(text, live);
    return <p class={/^\$[^$]+\$[.,]?$/.test(shown) ? "displayed" : undefined}>{typeset(shown, values)}</p>;
  });
}

function resolve(text: string, live: Live): [shown: string, values: Value[]] {
  const values: Value[] = [];
  const resolved = text.replace(BRACKETS, (_, inside: string) => {
    const quantity = liveNumber(inside);
    if (quantity) return `\0${values.push(live(quantity)) - 1}\0`;
    const { shown } = claimParts(inside);
    return shown.includes("$") ? shown : shown.replaceAll(" ", "\u00a0");
  });
  return [resolved, values];
}

function typeset(text: string, values: Value[]): ComponentChild[] {
  return text.split(MARKUP).map((part, i) => {
    if (i % 2 === 0) return fill(part, values, (words) => words);
    if (part.startsWith("\\")) return part.slice(1);
    if (part.startsWith("$")) return formula(fill(part, values, (words) => `{\\text{${words}}}`));
    if (part.startsWith("**")) return <b>{typeset(part.slice(2, -2), values)}</b>;
    return <em>{typeset(part.slice(1, -1), values)}</em>;
  });
}

/** Writes the live numbers. One that is rounded or not proved corrects an equals sign before it, or says so in words. */
function fill(text: string, values: Value[], wrap: (words: string) => string): string {
  return text.replace(SLOT, (_, sign = "", space = "", index) => {
    const { relation, text } = values[index] as Value;
    const number = relation === "≥" || relation === "≤" ? `${text} (not proved)` : text;
    const corrects = relation !== "=" && ["=", "≈", "\\approx", relation].includes(sign);
    return corrects ? relation + space + wrap(number) : sign + space + wrap(IN_WORDS[relation] + number);
  });
}

/** Typesets "$tex$" with any punctuation after it, which must not be left alone on the next line. */
function formula(source: string): ComponentChild {
  const [, tex = "", punctuation = ""] = source.split("$");
  // This finds a fault when the lesson is read, not when the class reaches the step.
  const options = checkFormula(tex);
  return (
    <span class="lesson-formula">
      <Formula tex={tex} options={options} />
      {punctuation}
    </span>
  );
}
