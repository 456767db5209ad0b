import { togglePresent, toggleTheme } from "../appearance.ts";
import { apply, param } from "../state.ts";
import { VIEWS } from "../views.ts";
import { Button, IconButton } from "./controls.tsx";
import { openDialog } from "./dialog.tsx";
import { exportGroups } from "./export.ts";
import { HelpDialog } from "./help.tsx";
import { Menu } from "./menu.tsx";
import { OpenButton } from "./open.tsx";
import { Picker } from "./picker.tsx";
import { openShare } from "./share.tsx";

const EXPLORE = VIEWS.flatMap(({ id, title, summary }) =>
  summary ? [{ title, summary, choose: () => apply({ view: id }, { push: true }) }] : [],
);

export function Toolbar() {
  return (
    <header id="toolbar" data-part="toolbar">
      <h1>Lagrangian Lab</h1>
      <Picker />
      <nav id="actions" aria-label="Actions">
        <OpenButton />
        <ViewButton view="edit" label="Edit" />
        <ViewButton view="lessons" label="Lessons" />
        <Menu label="Explore" items={EXPLORE} />
        <Button class="quiet" data-part="share" onClick={openShare}>
          Share
        </Button>
        <Menu label="Export" groups={exportGroups} />
        <IconButton icon="present" label="Present" shortcut="P" data-part="present" onClick={togglePresent} />
        <IconButton icon="theme" label="Light or dark theme" shortcut="T" data-part="theme" onClick={toggleTheme} />
        <IconButton
          icon="help"
          label="Help"
          shortcut="?"
          id="help"
          onClick={() => (openDialog.value = <HelpDialog />)}
        />
      </nav>
    </header>
  );
}

function ViewButton({ view, label }: { view: string; label: string }) {
  const open = param.view.value === view;
  return (
    <Button class="quiet" data-part={view} aria-pressed={open} onClick={() => apply({ view: open ? "" : view })}>
      {label}
    </Button>
  );
}
