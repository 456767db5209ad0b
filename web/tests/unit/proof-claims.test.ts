import assert from "node:assert/strict";
import { test } from "node:test";
import type { Answer } from "../../src/protocol.ts";
import { claimsOf } from "../../src/teach/proof-claims.ts";

const proved = (lambda: number, exact?: string) => ({ lambda, exact, proof: "exact", minimize: false }) as Answer;

test("a bound that meets the value exactly is one number", () => {
  const lambda = 0.008993058068198856;
  assert.deepEqual(claimsOf(proved(lambda), { value: lambda }, true), ["λ ≈ 0.0089930581"]);
  assert.deepEqual(claimsOf(proved(1 / 16, "1/16"), { value: 1 / 16 }, true), ["λ = 1/16 = 0.0625"]);
});

test("both ends have the digits that tell them apart", () => {
  assert.deepEqual(claimsOf(proved(5 / 54, "5/54"), { value: 0.0925925926371 }, false), [
    "λ ≥ 5/54 ≈ 0.0925925925926",
    "λ ≤ 0.0925925926371",
  ]);
});
