import assert from "node:assert/strict";
import { test } from "node:test";
import { timeline } from "../../src/export/timeline.ts";
import type { Run } from "../../src/store/solution.ts";

function runOf(iterations: number): Run {
  const values = Float64Array.from({ length: iterations + 1 }, (_, i) => 1.01 ** (i % 50));
  return { iterations, values, supports: new Int32Array(iterations + 1) } as Run;
}

test("a recording goes from the start to the last iterate, in bounded time", () => {
  for (const iterations of [0, 1, 17, 1000, 100_000]) {
    for (const [speed, most] of Object.entries({ "": 20, max: 20, "100": 4, "0.1": 70 })) {
      const shots = timeline(runOf(iterations), speed, 20);
      const seconds = shots.reduce((sum, { frames }) => sum + frames, 0) / 20;
      assert.deepEqual([shots[0]?.iteration, shots.at(-1)?.iteration], [0, iterations]);
      assert.ok(seconds >= 3 && seconds <= most, `${iterations} iterations at ${speed} take ${seconds} s`);
      assert.ok(shots.every(({ blendMs, frames }) => Number.isInteger(frames) && blendMs <= 50 * frames));
    }
  }
});
