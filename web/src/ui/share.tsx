import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { encode } from "uqr";
import { type Address, defaults, linkTo, PARTS } from "../address.ts";
import { lessonAddress } from "../lessons/link.ts";
import { lessons } from "../lessons/state.ts";
import { count } from "../numbers.ts";
import { sourceOf } from "../source/source.ts";
import { address, call, hypergraph } from "../state.ts";
import { Button, Checkbox } from "./controls.tsx";
import { Dialog, openDialog } from "./dialog.tsx";

/** The most that a QR code holds. */
const QR_BYTES = 2953;
const HIDDEN_WHEN_EMBEDDED = ["open", "edit", "lessons", "share", "export", "settings"];

export async function openShare(): Promise<void> {
  const shared = await shareable();
  openDialog.value = shared ? <ShareDialog shared={shared} /> : <TooBigDialog />;
}

/** The address as others can open it. A big file may still hold a small hypergraph, which a link carries as an edge list. */
async function shareable(): Promise<Address | null> {
  const current = { ...address.value, present: "" };
  if (current.lesson) return lessonAddress(current, lessons.place.value);
  if (!current.saved) return current;
  const draft = await call("edit", { action: "none" }).catch(() => null);
  const source = draft && (await sourceOf(new Blob([draft.text]), "", draft.placed));
  const goal = { minimize: draft?.minimize ? "1" : "", recurse: draft?.recurse ?? "" };
  return source?.data ? { ...current, ...source, ...goal } : null;
}

function TooBigDialog() {
  const { layout, minimize, recurse } = address.value;
  return (
    <Dialog title="Share">
      <p class="warning">
        This hypergraph, with {count(hypergraph.value?.scene.m ?? 0)} edges, is too big for a link. Send its file, or
        one from Export, together with this link, which carries only the settings.
      </p>
      <Copyable
        name="Link"
        text={linkTo({ ...address.value, ...defaults("source"), layout, minimize, recurse, present: "" })}
      />
    </Dialog>
  );
}

function ShareDialog({ shared }: { shared: Address }) {
  const enlarged = useSignal(false);
  const link = linkTo(shared);
  const isLocal = location.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  return (
    <Dialog title="Share" class={enlarged.value ? "code-only" : undefined}>
      <div class="share">
        <div>
          <p>
            {shared.lesson
              ? `The link gives the whole lesson, and opens at step ${shared.step || 1}.`
              : "The link carries the hypergraph, the settings and the place in the run."}
          </p>
          <Copyable name="Link" text={link} />
          {isLocal && (
            <p class="muted">
              This copy of the lab is on your own computer, so the link works only here. Put the site on a web host to
              share it.
            </p>
          )}
          <Embedding shared={shared} />
        </div>
        {link.length > QR_BYTES ? (
          <p class="muted">The link is too long for a QR code.</p>
        ) : (
          <Button class="qr" onClick={() => (enlarged.value = !enlarged.value)}>
            <QrCode text={link} />
            <span>Enlarge for the room</span>
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function Copyable({ name, text }: { name: string; text: string }) {
  const box = useRef<HTMLInputElement>(null);
  const outcome = useSignal("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied";
    } catch {
      box.current?.focus();
      outcome.value = "Selected: copy it with the keyboard";
    }
  };
  return (
    <div class="row copyable">
      <input
        ref={box}
        readOnly
        value={text}
        aria-label={name}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <Button class="primary" onClick={copy}>
        Copy {name.toLowerCase()}
      </Button>
      <span role="status" class="muted">
        {outcome.value}
      </span>
    </div>
  );
}

function QrCode({ text }: { text: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const { data, size } = encode(text, { border: 4 });
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    Object.assign(context.canvas, { width: size, height: size });
    for (const [y, row] of data.entries()) {
      for (const [x, dark] of row.entries()) {
        context.fillStyle = dark ? "black" : "white";
        context.fillRect(x, y, 1, 1);
      }
    }
  }, [text]);
  return <canvas ref={canvas} role="img" aria-label="QR code of the link" />;
}

function Embedding({ shared }: { shared: Address }) {
  const hidden = useSignal(shared.hide ? shared.hide.split(",") : HIDDEN_WHEN_EMBEDDED);
  const toggle = (part: string, checked: boolean) => {
    hidden.value = checked ? [...hidden.value, part] : hidden.value.filter((other) => other !== part);
  };
  const hide = Object.keys(PARTS).filter((part) => hidden.value.includes(part));
  // The encoding of a link leaves no character but & for HTML to escape.
  const src = linkTo({ ...shared, embed: "1", hide: hide.join(",") }).replaceAll("&", "&amp;");
  const style = "width: 100%; height: 640px; border: 0";
  const snippet = `<iframe src="${src}" title="Lagrangian Lab" style="${style}" allow="fullscreen" loading="lazy"></iframe>`;
  return (
    <details>
      <summary>Embed in a course page</summary>
      <fieldset>
        <legend>Hide</legend>
        {Object.entries(PARTS).map(([part, name]) => (
          <Checkbox checked={hide.includes(part)} onToggle={(on) => toggle(part, on)}>
            {name}
          </Checkbox>
        ))}
      </fieldset>
      <Copyable name="Snippet" text={snippet} />
    </details>
  );
}
