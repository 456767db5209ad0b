const LONGEST = 20;

/** A name of any length, on one line. Both of its ends tell it from others, so a long one loses its middle. */
export function shortened(name: string): string {
  const ends = name.length > 8 * LONGEST ? name.slice(0, 4 * LONGEST) + name.slice(-4 * LONGEST) : name;
  const letters = [...ends.replace(/\s+/g, " ")];
  return (letters.length <= LONGEST ? letters : [...letters.slice(0, 12), "…", ...letters.slice(-7)]).join("");
}
