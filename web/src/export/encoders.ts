// The "encoders" asset. It is a script of its own, which the page loads when it first records a run.
import { GIFEncoder, nearestColorIndex, quantize } from "gifenc";
import { BufferTarget, CanvasSource, canEncodeVideo, Mp4OutputFormat, Output } from "mediabunny";

/** Takes what a canvas shows, frame by frame. Each frame's time follows from its number. */
export interface Encoder {
  add(): Promise<void>;
  finish(): Promise<Blob>;
  cancel(): Promise<void>;
}

const BITRATE = 8_000_000;

async function mp4({ canvas }: CanvasRenderingContext2D, frameRate: number): Promise<Encoder> {
  if (!(await canEncodeVideo("avc", { width: canvas.width, height: canvas.height, bitrate: BITRATE }))) {
    throw new Error("This browser cannot write H.264 video on this page. Record a GIF instead.");
  }
  const target = new BufferTarget();
  const output = new Output({ format: new Mp4OutputFormat({ fastStart: "in-memory" }), target });
  // An encoder that is asked for quality drops no frame, however slow the machine is.
  const source = new CanvasSource(canvas, { codec: "avc", bitrate: BITRATE, latencyMode: "quality" });
  output.addVideoTrack(source, { frameRate });
  await output.start();
  let frames = 0;
  return {
    add: () => source.add(frames++ / frameRate, 1 / frameRate),
    async finish() {
      await output.finalize();
      return new Blob([target.buffer ?? ""], { type: "video/mp4" });
    },
    cancel: () => output.cancel(),
  };
}

/** The palette's entry for a pixel that stays as it was. */
const UNCHANGED = 0;
/** The disposal method that leaves a frame in place under the next. */
const KEEP = 1;

/** Each frame holds only the pixels that changed, in a palette of its own. */
async function gif(pen: CanvasRenderingContext2D, frameRate: number): Promise<Encoder> {
  const { width, height } = pen.canvas;
  const file = GIFEncoder();
  const channels = (pixel: number) => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
  // The canvas has just been filled with the ground, which must be exact or what moves would leave a trail.
  const ground = [...pen.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
  let before = new Uint32Array(width * height);
  return {
    async add() {
      const pixels = new Uint32Array(pen.getImageData(0, 0, width, height).data.buffer);
      const changed = pixels.filter((pixel, i) => pixel !== before[i]);
      const palette = [ground, ...(changed.length > 0 ? quantize(new Uint8Array(changed.buffer), 254) : [])];
      // gifenc's own applyPalette rounds each pixel to 16 bits first, which shows as bands on a shaded surface.
      const entries = new Map<number, number>();
      const indices = new Uint8Array(pixels.length).map((_, i) => {
        const pixel = pixels[i] ?? 0;
        if (pixel === before[i]) return UNCHANGED;
        if (!entries.has(pixel)) entries.set(pixel, 1 + nearestColorIndex(palette, channels(pixel)));
        return entries.get(pixel) ?? UNCHANGED;
      });
      const timing = { delay: 1000 / frameRate, dispose: KEEP };
      file.writeFrame(indices, width, height, { palette: [ground, ...palette], transparent: true, ...timing });
      before = pixels;
    },
    async finish() {
      file.finish();
      return new Blob([file.bytes()], { type: "image/gif" });
    },
    async cancel() {},
  };
}

const encoders = { mp4, gif };
export type Encoders = typeof encoders;
Object.assign(window, { encoders });
