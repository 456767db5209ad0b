// A lesson from a link is untrusted. Temml's own limits leave a short formula three ways to harm the page.
import temml from "temml";
import { UNTRUSTED } from "../ui/formula.tsx";

/** An environment that a macro could name, or one that makes as many columns as a number says, unless that is small. */
const UNBOUNDED = /\\begin(?![a-zA-Z]|\s*\{(?!align(ed)?at)[a-zA-Z*]+\}|\s*\{[a-z*]+\}\s*(\{\s*\d\d?\s*\}|\d))/;
const DEFINITION = /\\([egx]?def|(new|renew|provide)command)/;

/** Checks a lesson's formula, and returns the options with which to typeset it. */
export function checkFormula(tex: string): typeof UNTRUSTED {
  if (UNBOUNDED.test(tex)) throw new Error("\\begin must be followed by a name in braces, and at most 99 columns");
  // A macro that repeats its argument multiplies its length at each expansion, so it is allowed only a few.
  const repeats = (DEFINITION.test(tex) && tex.match(/#/g)?.length) || 1;
  const options = { ...UNTRUSTED, maxExpand: Math.min(UNTRUSTED?.maxExpand ?? 0, Math.floor(8 / Math.log2(repeats))) };
  if (/<[^>]* (href|id)=/.test(temml.renderToString(tex, options))) {
    throw new Error("a formula may not make a link or its target, as \\ref and \\label do");
  }
  return options;
}
