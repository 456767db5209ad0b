import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import type { AssetName } from "../src/assets.ts";
import { type Asset, compress } from "./compress.ts";
import { subsetMathFont } from "./font.ts";
import { goForWasm, goRoot, root, web } from "./paths.ts";

// Ebiten brings these in for its shader compiler and its debugging. Neither they nor the export run in a frame.
// Not inlining within them saves a tenth of the viewer's download.
const COLD_IN_VIEWER = [
  ...["archive", "compress", "encoding", "go", "image", "log", "net", "regexp", "text"].map((tree) => `${tree}/...`),
  ...["fmt", "math/big", "os", "reflect", "time"],
  ...["shader", "shaderir/..."].map((path) => `github.com/hajimehoshi/ebiten/v2/internal/${path}`),
  own("internal/vector"),
];

// The same for the worker: no solve spends its time in these, and reading a large mesh is no slower without inlining.
const COLD_IN_WORKER = [
  ...["encoding/...", "fmt", "os", "reflect", "time", "golang.org/x/text/..."],
  ...["internal/teach", "internal/export", "internal/experiment", "wasm/...", "hypergraph/format"].map(own),
  ...["solver/certify/internal/certificate", "internal/proof/...", "internal/lab", "internal/formula"].map(own),
  ...["notation/...", "declared/...", "mesh"].map((path) => own(`hypergraph/format/internal/${path}`)),
];

function own(path: string): string {
  return `github.com/lagrangian-lab/lagrangian/${path}`;
}

const withoutInlining = (patterns: string[]) => patterns.map((pattern) => `-gcflags=${pattern}=-l`);

function compile(name: string, folder: string, flags: string[]): Buffer {
  const output = join(root, "build", `${name}.wasm`);
  goForWasm("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", ...flags, "-o", output, folder);
  return readFileSync(output);
}

const options = {
  absWorkingDir: web,
  bundle: true,
  minify: true,
  format: "iife",
  // The oldest browsers with popovers. For these, esbuild also adds the CSS prefixes that they need.
  target: ["chrome114", "firefox125", "safari17"],
  write: false,
  legalComments: "none",
} satisfies BuildOptions;

/** Turns `import source from "script:./entry.ts"` into text, so that workers and frames also start from file://. */
const scriptAsText: Plugin = {
  name: "script-as-text",
  setup(plugin) {
    plugin.onResolve({ filter: /^script:/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.slice("script:".length)),
      namespace: "script",
    }));
    plugin.onLoad({ filter: /./, namespace: "script" }, async ({ path }) => {
      const imports = [join(goRoot, "lib/wasm/wasm_exec.js"), path].map((file) => `import ${JSON.stringify(file)};`);
      const { outputFiles } = await build({ ...options, stdin: { contents: imports.join(""), resolveDir: web } });
      return { contents: outputFiles[0]?.text ?? "", loader: "text" };
    });
  },
};

/** The checker of certificates. It lies beside the page, and also in its script, so that it can be saved offline. */
export function checker(): string {
  return readFileSync(join(root, "checker/check.py"), "utf8");
}

/** Builds and compresses the page's script and style, and the WebAssembly programs. */
export async function buildAssets(licences: string, quickly: boolean): Promise<Record<AssetName, Asset>> {
  const { outputFiles } = await build({
    ...options,
    entryPoints: ["src/main.tsx"],
    outdir: "unused",
    plugins: [scriptAsText, subsetMathFont],
    loader: { ".woff2": "dataurl" },
    define: { LICENCES: JSON.stringify(licences), CHECKER: JSON.stringify(checker()) },
  });
  const bundled = (name: string, extension: string) => {
    const file = outputFiles.find(({ path }) => path.endsWith(`.${extension}`));
    if (!file) throw new Error(`the bundle has no .${extension} file`);
    return compress(name, extension, file.contents, quickly);
  };
  // A script that the page loads on first use. It shares no module with the page, and answers through a global.
  const lazy = async (name: string, entry: string) => {
    const { outputFiles } = await build({ ...options, entryPoints: [entry] });
    return compress(name, "js", outputFiles[0]?.contents ?? new Uint8Array(), quickly);
  };
  const program = (name: string, folder: string, flags: string[]) =>
    compress(name, "wasm", compile(name, folder, flags), quickly);
  const [style, script, viewer, worker, complete, encoders] = await Promise.all([
    bundled("style", "css"),
    bundled("script", "js"),
    program("viewer", "./wasm/viewer", withoutInlining(COLD_IN_VIEWER)),
    program("worker", "./wasm/worker", ["-tags=lean", ...withoutInlining(COLD_IN_WORKER)]),
    program("complete", "./wasm/worker", withoutInlining(COLD_IN_WORKER)),
    lazy("encoders", "src/export/encoders.ts"),
  ]);
  return { style, script, viewer, worker, complete, encoders };
}

/** The script that goes inside index.html, and loads the assets. */
export async function bootScript(assets: Record<AssetName, Asset>): Promise<string> {
  const entries = Object.entries(assets).map(([name, { path, content, size }]) => [
    name,
    { path, packed: content.length, size },
  ]);
  const define = { ASSETS: JSON.stringify(Object.fromEntries(entries)) };
  // It is built for older browsers too, so that it can tell them why the page does not start.
  const { outputFiles } = await build({ ...options, target: "es2018", entryPoints: ["src/boot/boot.ts"], define });
  return outputFiles[0]?.text ?? "";
}
