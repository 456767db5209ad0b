// The ways into the editor.
import { useSignal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { counted } from "../../numbers.ts";
import { param } from "../../state.ts";
import { Button, IconButton } from "../../ui/controls.tsx";
import type { Lesson } from "../format.ts";
import { lessons } from "../state.ts";
import { draftOf, EMPTY } from "./draft.ts";
import { allDrafts, type DraftEditor, startDraft } from "./drafts.ts";
import { OneLine } from "./text-field.tsx";

function open(editor: DraftEditor): void {
  void lessons.write(editor.id, editor.step?.scene);
}

export function writeNew(): void {
  open(allDrafts().find((editor) => editor.isEmpty) ?? startDraft(EMPTY));
}

export function EditCopy({ lesson, index, label }: { lesson: Lesson; index?: number; label: string }) {
  const onClick = () => open(startDraft(draftOf(lesson, index)));
  return <IconButton class="quiet square edit-copy" icon="pencil" label={label} onClick={onClick} />;
}

export function Drafts() {
  const listed = useMemo(() => allDrafts().filter((editor) => !editor.isEmpty), []);
  if (listed.length === 0) return null;
  return (
    <section class="drafts" aria-labelledby="drafts">
      <h3 id="drafts">Your drafts</h3>
      <ul>
        {listed.map((editor) => (
          <DraftEntry key={editor.id} editor={editor} />
        ))}
      </ul>
    </section>
  );
}

/** A deleted draft keeps its row while the list is open, so that it can be brought back. */
function DraftEntry({ editor }: { editor: DraftEditor }) {
  const deleted = useSignal(false);
  const { title, steps } = editor.draft;
  const toggle = () => {
    if (deleted.value) editor.store();
    else editor.discard();
    deleted.value = !deleted.value;
  };
  return (
    <li>
      <Button class="quiet" disabled={deleted.value} onClick={() => open(editor)}>
        <OneLine text={title} /> <small>{deleted.value ? "deleted" : counted(steps.length, "step")}</small>
      </Button>
      <IconButton
        icon={deleted.value ? "undo" : "bin"}
        label={deleted.value ? "Bring this draft back" : "Delete this draft"}
        disabled={param.lesson.value.endsWith(`:${editor.id}`)}
        onClick={toggle}
      />
    </li>
  );
}
