import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { Button } from "./controls.tsx";
import { Icon } from "./icons.tsx";

export interface MenuItem {
  title: string;
  summary: string;
  choose: () => unknown;
}

/** Items that share a row. Their summaries are tooltips. */
export interface MenuGroup {
  title: string;
  items: MenuItem[];
}

/** A button that opens a list of buttons. It asks for its groups each time that it opens. */
export function Menu({ label, items = [], groups }: { label: string; items?: MenuItem[]; groups?(): MenuGroup[] }) {
  const rows = useSignal<MenuGroup[]>([]);
  const part = label.toLowerCase();
  const trigger = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);

  const prepare = ({ newState }: ToggleEvent) => {
    if (groups && newState === "open") rows.value = groups();
    const { bottom = 0, right = 0 } = trigger.current?.getBoundingClientRect() ?? {};
    list.current?.style.setProperty("--top", `${bottom}px`);
    list.current?.style.setProperty("--right", `${document.documentElement.clientWidth - right}px`);
  };
  const moveFocus = (event: KeyboardEvent) => {
    const by = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (!by || !list.current?.matches(":popover-open")) return;
    event.preventDefault();
    const entries = [...list.current.querySelectorAll("button")];
    const at = entries.findIndex((entry) => entry.matches(":focus"));
    // From the trigger, Down goes to the first entry and Up to the last.
    const from = at < 0 && by < 0 ? 0 : at;
    entries.at((from + by) % entries.length)?.focus();
  };
  const chooseItem = ({ choose }: MenuItem) => {
    list.current?.hidePopover();
    trigger.current?.focus();
    return choose();
  };
  return (
    <div data-part={part} onKeyDown={moveFocus}>
      <Button class="quiet" popovertarget={`menu-${part}`} ref={trigger}>
        {label}
        <Icon name="down" />
      </Button>
      <div id={`menu-${part}`} class="menu" popover="auto" ref={list} onBeforeToggle={prepare}>
        {items.map((item) => (
          <Button onClick={() => chooseItem(item)}>
            <b>{item.title}</b> <span>{item.summary}</span>
          </Button>
        ))}
        {rows.value.map(({ title, items }) => (
          <div role="group" aria-label={title}>
            <span aria-hidden="true">{title}</span>
            {items.map((item) => (
              <Button title={item.summary} onClick={() => chooseItem(item)}>
                {item.title}
              </Button>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
