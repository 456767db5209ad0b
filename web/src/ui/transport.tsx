import { useRef } from "preact/hooks";
import { SPEEDS } from "../address.ts";
import { useSize } from "../hooks.ts";
import { rem } from "../media.ts";
import { decimal } from "../numbers.ts";
import { apply, param, player, solution } from "../state.ts";
import { finalValue } from "../store/solution.ts";
import { Button, type Choice, IconButton, Select } from "./controls.tsx";
import { Icon } from "./icons.tsx";

/** Draws fresh starts by moving to the next seed, which the address keeps. */
export function newStart(): Promise<boolean> {
  return apply({ seed: String(BigInt.asUintN(64, BigInt(param.seed.value.trim() || 1) + 1n)) });
}

export function changeSpeed(by: number): void {
  const current = param.speed.value || "1";
  const at = SPEEDS.findIndex((speed) => speed === "max" || Number(speed) >= Number(current));
  void apply({ speed: SPEEDS[at + by] ?? current });
}

/** The controls under the stage. */
export function Transport() {
  const playing = player.playing.value;
  const bar = useRef<HTMLDivElement>(null);
  const roomy = useSize(bar).value.width >= 46 * rem.value;
  return (
    <div id="transport" data-part="transport" ref={bar}>
      <div class="stepping">
        <IconButton icon="first" label="First iteration" shortcut="Home" onClick={() => player.seek(0)} />
        <IconButton icon="back" label="Step back" shortcut="←" onClick={() => player.step(-1)} />
        <Button class="primary play" title="Space" onClick={() => player.toggle()}>
          <Icon name={playing ? "pause" : "play"} />
          {playing ? "Pause" : "Play"}
        </Button>
        <IconButton icon="forward" label="Step forward" shortcut="→" onClick={() => player.step(1)} />
        <IconButton icon="last" label="Last iteration" shortcut="End" onClick={() => player.seek(Infinity)} />
      </div>
      <Scrubber />
      <div class="choosing">
        <SpeedList />
        <StartList withValues={roomy} />
        <IconButton icon="replay" label="Replay this start" shortcut="R" onClick={() => player.replay()} />
        <IconButton icon="dice" label="New random start" shortcut="N" onClick={newStart} />
      </div>
    </div>
  );
}

function Scrubber() {
  const [iteration, last] = [player.position.value?.iteration ?? 0, player.run.value?.iterations ?? 0];
  return (
    <div class="scrubbing">
      <input
        type="range"
        aria-label="Iteration"
        min={0}
        max={last}
        value={iteration}
        onInput={({ currentTarget }) => player.seek(currentTarget.valueAsNumber)}
      />
      <span class="counter" id="iteration">{`${iteration}/${last}`}</span>
    </div>
  );
}

function SpeedList() {
  const current = param.speed.value || "1";
  const speeds = SPEEDS.includes(current) ? SPEEDS : [...SPEEDS, current];
  return (
    <Select
      aria-label="Speed"
      title="Speed ([ and ])"
      choices={speeds.map((speed) => [speed, speed === "max" ? speed : `${speed}×`])}
      value={current}
      onChoose={(speed) => apply({ speed })}
    />
  );
}

function StartList({ withValues }: { withValues: boolean }) {
  const choices = (solution.value?.runs.value ?? []).map(
    (run): Choice => [
      String(run.index),
      withValues && player.revealed.value ? `${run.title} · ${decimal(finalValue(run), 3)}` : run.title,
    ],
  );
  return (
    <Select
      aria-label="Start"
      title="Start (, and .)"
      class="starts"
      choices={choices}
      value={String(player.run.value?.index)}
      onChoose={(index) => player.replay(solution.value?.run(Number(index)))}
    />
  );
}
