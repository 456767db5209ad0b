// Adds to dist/ the site as a zip, and as one HTML file that works with no network.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { dist } from "./paths.ts";

const MAX_SINGLE_FILE = 9_000_000;

const read = (path: string) => readFileSync(join(dist, path));
const paths = readdirSync(dist, { recursive: true, encoding: "utf8" })
  .filter((path) => !path.startsWith("lagrangian-") && statSync(join(dist, path)).isFile())
  .sort();

// A fixed date keeps the zip reproducible.
const files = Object.fromEntries(paths.map((path) => [`lagrangian-lab/${path}`, read(path)]));
writeFileSync(join(dist, "lagrangian-lab.zip"), zipSync(files, { level: 1, mtime: new Date(2000, 0, 1) }));

// The complete solver is there, so the lean one is not needed.
const inlined = paths.flatMap((path) => {
  const name = /^assets.(style|script|complete|viewer|encoders)-.*\.xz$/.exec(path)?.[1];
  return name ? `<script type="text/plain" id="asset-${name}">${read(path).toString("base64")}</script>\n` : [];
});
const single = String(read("index.html")).replace('<script id="boot">', (boot) => inlined.join("") + boot);
if (Buffer.byteLength(single) > MAX_SINGLE_FILE) throw new Error(`the single file may have ${MAX_SINGLE_FILE} bytes`);
writeFileSync(join(dist, "lagrangian-lab.html"), single);
