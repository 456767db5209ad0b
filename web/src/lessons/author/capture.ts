// From what the page shows to a scene.
import { type Address, DEFAULT_GRAPH, type Key, keysOf, type Patch } from "../../address.ts";
import type { Store } from "../../store/store.ts";
import { dataOf, knownData } from "../files.ts";
import { agree, isPaused, SCENE_KEYS } from "../scene.ts";

type Page = Pick<Store, "address" | "player" | "solution" | "notify">;

/** These views are the teacher's tools for setting a scene, and no part of it. */
const TOOLS = ["edit", "lessons", "list"];

function sceneAt(address: Address, data: string): Patch {
  const graph = data ? "" : address.graph || DEFAULT_GRAPH;
  const whole = { ...address, graph, data, view: TOOLS.includes(address.view) ? "" : address.view };
  return Object.fromEntries(SCENE_KEYS.flatMap((key) => (whole[key] ? [[key, whole[key]]] : [])));
}

/** A run that waits at its last iterate is at its "end", where an answer shows λ. */
function withEndNamed({ address, player }: Page): Address {
  const atEnd = isPaused(address.value) && address.value.iteration !== "0" && player.atEnd.value;
  return atEnd ? { ...address.value, iteration: "end" } : address.value;
}

/** The scene on the page, with the whole of any file. The address already holds every option of its reading. */
export async function captureScene(page: Page): Promise<Patch> {
  const address = withEndNamed(page);
  const [run, solution] = [page.player.run.value, page.solution.value];
  const unnamed = run && solution && run.index >= solution.options.starts && !address.weights;
  if (unnamed && (run !== solution.best.value || isPaused(address))) {
    page.notify(
      "A link cannot name the start that is on the stage, so the step has the best random start in its place.",
    );
  }
  return sceneAt(address, address.saved ? await dataOf(address.saved) : address.data);
}

export function isOnPage(page: Page, scene: Patch): boolean {
  const { saved, data } = page.address.value;
  const held = saved ? knownData(saved) : data;
  return held !== undefined && [page.address.value, withEndNamed(page)].some((at) => agree(sceneAt(at, held), scene));
}

const PHRASES: Patch = { stage: "as a", view: "in the view", line: "at its step", vertex: "with the link of vertex" };

/** Such as "toy, method paper, start 3, paused at iteration 0". */
export function describeScene(scene: Patch): string {
  const { graph, data, name, iteration, weights, ...rest } = scene;
  const source = data ? name || "your own hypergraph" : graph;
  const place = !iteration
    ? "the run plays"
    : isPaused(scene)
      ? `paused at iteration ${iteration}`
      : "at the run’s end";
  const reading = keysOf("source");
  const others = Object.entries(rest).filter(([key, value]) => value && !reading.includes(key as Key));
  const words = [source, scene.minimize === "1" && "minimised", weights && "from given weights"];
  return [...words, ...others.map(([key, value]) => `${PHRASES[key as Key] ?? key} ${value}`), place]
    .filter(Boolean)
    .join(", ");
}
