import { pace } from "../store/pace.ts";
import type { Run } from "../store/solution.ts";

/** An iterate's part of a recording: the stage blends to it for a time, and shows it for a number of frames. */
export interface Shot {
  iteration: number;
  blendMs: number;
  frames: number;
}

const OPENING_MS = 600;
/** Long enough for the camera to come to rest, and for the end to be read before a GIF starts again. */
const CLOSING_MS = 2500;
/** A slower speed would make a recording of minutes. */
const SLOWEST = 0.25;

/** The run as the player paces it, in whole frames. */
export function timeline(run: Run, speed: string, frameRate: number): Shot[] {
  const rate = String(Math.max(Number(speed) || 1, SLOWEST));
  const framesIn = (ms: number) => Math.max(1, Math.round((ms * frameRate) / 1000));
  let shot = { iteration: 0, blendMs: 0, frames: framesIn(OPENING_MS) };
  const shots = [shot];
  while (shot.iteration < run.iterations) {
    const { stride, ms } = pace(run, shot.iteration, rate);
    const frames = framesIn(ms);
    shot = {
      iteration: Math.min(shot.iteration + stride, run.iterations),
      blendMs: (1000 * frames) / frameRate,
      frames,
    };
    shots.push(shot);
  }
  shot.frames += framesIn(CLOSING_MS);
  return shots;
}
