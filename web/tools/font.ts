// Cuts the mathematics font down to the characters that formulas here use. The browser's own fonts supply any other.
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import subsetFont from "subset-font";

function range(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

export const MATH_CHARACTERS = [
  range(0x20, 0x7e),
  // MathML sets a lone letter from the italic alphabets, Latin and Greek. The italic h stands apart.
  range(0x1d434, 0x1d467),
  "ℎ",
  range(0x1d6fc, 0x1d715),
  "ΔΠΣΩ∂∇∑∏√∞−×·⋅⋯…≈≠≤≥→∈⊆∪∩∖‖∣′∗",
].join("");

export const subsetMathFont: Plugin = {
  name: "subset-math-font",
  setup(plugin) {
    plugin.onLoad({ filter: /stix-two-math.*\.woff2$/ }, async ({ path }) => {
      // These features give smaller forms for indices. The others are alternates that nothing asks for.
      const options = { targetFormat: "woff2", noHinting: true, keepFeatures: ["ssty", "kern"] } as const;
      return { contents: await subsetFont(readFileSync(path), MATH_CHARACTERS, options), loader: "dataurl" };
    });
  },
};
