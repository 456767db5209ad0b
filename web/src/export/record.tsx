// Records the current run. Nothing here reads the clock, so a slow machine makes the same frames as a fast one.
import { type Signal, signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { canvasContext, token } from "../dom.ts";
import { decimal } from "../numbers.ts";
import type { Sheet } from "../protocol.ts";
import { viewerFrame } from "../stage/picture.ts";
import { call, param, picture, player, solution, valueName } from "../state.ts";
import { momentOf } from "../store/player.ts";
import type { Run } from "../store/solution.ts";
import { Button } from "../ui/controls.tsx";
import { Dialog, openDialog } from "../ui/dialog.tsx";
import type { Encoders } from "./encoders.ts";
import { drawSheet, write } from "./sheet.ts";
import { timeline } from "./timeline.ts";

/** The stage of a recording, in CSS pixels. It has the shape of a slide, whatever the window's is. */
const STAGE = { width: 960, height: 540, rem: 18 };
/** A GIF counts time in hundredths of a second. */
const FORMATS = { mp4: { ratio: 2, frameRate: 30 }, gif: { ratio: 1, frameRate: 20 } };
type Format = keyof typeof FORMATS;

declare const encoders: Encoders | undefined;

async function loadEncoders(): Promise<Encoders> {
  if (typeof encoders !== "undefined") return encoders;
  const code = await assets.load("encoders").catch(({ message }: Error) => {
    throw new Error(`The recorder could not be downloaded: ${message}.`);
  });
  document.head.append(
    Object.assign(document.createElement("script"), { textContent: new TextDecoder().decode(code) }),
  );
  return encoders as unknown as Encoders;
}

/** Shows its progress in a dialog. It returns null if that is closed first, or if the page moves to another problem. */
export async function record(format: Format): Promise<Blob | null> {
  const [run, solved] = [player.run.value, solution.value];
  if (!run) throw new Error("There is no run to record yet.");
  const { ratio, frameRate } = FORMATS[format];
  const pen = canvasContext(STAGE.width * ratio, STAGE.height * ratio);
  pen.scale(ratio, ratio);
  const progress = signal<number | undefined>(undefined);
  const dialog = <RecordingDialog canvas={pen.canvas} progress={progress} />;
  const wanted = () => openDialog.value === dialog && solution.value === solved;
  openDialog.value = dialog;
  const drawFrame = framePainter(pen, run);
  try {
    const encoder = await (await loadEncoders())[format](pen, frameRate);
    try {
      const shots = timeline(run, param.speed.value, frameRate);
      const total = shots.reduce((sum, { frames }) => sum + frames, 0);
      let done = 0;
      for await (const [sheet, iteration] of sheets(run, shots, frameRate)) {
        if (!wanted()) return null;
        if (sheet) await drawFrame(sheet, iteration);
        await encoder.add();
        progress.value = ++done / total;
      }
      const file = await encoder.finish();
      return wanted() ? file : null;
    } finally {
      // After finish this does nothing.
      await encoder.cancel().catch(() => {});
    }
  } catch (error) {
    if (wanted()) throw error;
    return null;
  } finally {
    if (openDialog.value === dialog) openDialog.value = null;
  }
}

let recordings = 0;

/** Each frame with its iteration. A frame that is the same as the last is null. */
async function* sheets(run: Run, shots: ReturnType<typeof timeline>, frameRate: number) {
  const own = ++recordings;
  const vertex = player.shown.value?.frame.link?.vertex;
  await picture.ask("startRecording", { ...picture.subject(""), ...STAGE });
  try {
    for (const { iteration, blendMs, frames } of shots) {
      const frame = viewerFrame(await call("frame", { ...momentOf({ run, iteration }), vertex }), blendMs);
      // A cancelled recording may still have been waiting for its iterate when the next one began.
      for (let i = 0; i < frames && own === recordings; i++) {
        const step = { ms: 1000 / frameRate, ...(i === 0 && { frame, settle: iteration === 0 }) };
        const sheet = await picture.ask("recordFrame", step);
        if (sheet === false) throw new Error("The picture was lost before it could be recorded.");
        yield [sheet, iteration] as const;
      }
    }
  } finally {
    if (own === recordings) await picture.ask("endRecording", {}).catch(() => {});
  }
}

/** Fills the canvas with the ground, and returns a function that draws a frame on it. */
function framePainter(pen: CanvasRenderingContext2D, run: Run) {
  const { width, height, rem } = STAGE;
  const [ground = "", ink = "", muted = ""] = ["--stage", "--text", "--muted"].map(token);
  const value = valueName.value;
  const clear = () => Object.assign(pen, { fillStyle: ground }).fillRect(0, 0, width, height);
  clear();
  return async (sheet: Sheet, iteration: number) => {
    await drawSheet(pen, sheet, ground, clear);
    // The numbers begin at a fixed place, so that they do not jump about as their lengths change.
    const line = { x: width - 13 * rem, anchor: "start", halo: true } as const;
    const [count, reached] = [`iteration ${iteration} of ${run.iterations}`, decimal(run.values[iteration] ?? 0, 7)];
    write(pen, { ...line, words: count, y: height - 2.6 * rem, size: 0.9 * rem, colour: muted, bold: false }, ground);
    write(
      pen,
      { ...line, words: `${value} = ${reached}`, y: height - 1.2 * rem, size: 1.15 * rem, colour: ink, bold: true },
      ground,
    );
  };
}

function RecordingDialog({ canvas, progress }: { canvas: HTMLCanvasElement; progress: Signal<number | undefined> }) {
  const preview = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => preview.current?.replaceChildren(canvas), [canvas]);
  return (
    <Dialog title="Recording the run" class="recording">
      <div ref={preview} role="img" aria-label="The frame that is being recorded" />
      <div class="row">
        <progress aria-label="Recording" value={progress.value} />
        <Button onClick={() => (openDialog.value = null)}>Cancel</Button>
      </div>
    </Dialog>
  );
}
