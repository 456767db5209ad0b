import { useComputed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { linkTo } from "../address.ts";
import { useSignalLayoutEffect } from "../hooks.ts";
import { LessonCard } from "../lessons/card.tsx";
import { Objective } from "../objective/objective.tsx";
import { Stage } from "../stage/stage.tsx";
import { address, apply, hypergraph, param, picture, record, report } from "../state.ts";
import { VIEWS, type View } from "../views.ts";
import { Boundary } from "./boundary.tsx";
import { Charts } from "./charts.tsx";
import { IconButton } from "./controls.tsx";
import { openDialog } from "./dialog.tsx";
import { HeaviestVertices } from "./heaviest.tsx";
import { Maxima } from "./maxima.tsx";
import { Messages } from "./messages.tsx";
import { Result } from "./result.tsx";
import { Settings } from "./settings.tsx";
import { RunStatus } from "./status.tsx";
import { Toolbar } from "./toolbar.tsx";
import { Transport } from "./transport.tsx";

export function Page() {
  const view = useView();
  return (
    <>
      <div id="app" data-layout={view?.wide ? "wide" : view ? "view" : "overview"}>
        <Toolbar />
        <main>
          <div id="stage-column">
            <Boundary name="The lesson">
              <LessonCard />
            </Boundary>
            <Boundary name="The formula">
              <Objective />
            </Boundary>
            <div id="stage-area">
              <Boundary name="The picture" onFailure={() => picture.fail("")}>
                <Stage />
              </Boundary>
              <Messages />
              <FullPageLink />
            </div>
            <Transport />
          </div>
          <section id="panel" data-part="panel" aria-label="Result">
            <Result />
            <div id="overview" hidden={view !== undefined}>
              <RunStatus />
              <Boundary name="The charts">
                <Charts />
              </Boundary>
              <HeaviestVertices />
              <Maxima />
              <Settings />
            </div>
            <ViewFrame view={view} />
          </section>
        </main>
      </div>
      <DialogHost />
    </>
  );
}

/** The view that the address names. An unknown name is reported and dropped. */
function useView(): View | undefined {
  const view = useComputed(() => VIEWS.find(({ id }) => id === param.view.value));
  useSignalLayoutEffect(() => {
    if (view.value || !param.view.value) return;
    const known = VIEWS.map(({ id }) => id).join(", ");
    report(new Error(`view must be one of ${known}, not "${param.view.value.slice(0, 40)}"`));
    record({ view: "" });
  });
  return hypergraph.value ? view.value : undefined;
}

/** The open view under its title. The focus moves into it, and returns to the control that opened it. */
function ViewFrame({ view }: { view: View | undefined }) {
  const frame = useRef<HTMLDivElement>(null);
  const title = useRef<HTMLHeadingElement>(null);
  const opener = useRef<Element | null>(null);
  const focused = document.activeElement;
  const hadFocus = frame.current?.contains(focused);
  useLayoutEffect(() => {
    if (view) {
      opener.current ??= focused;
      // Focus follows a choice in the toolbar or the result, but stays with a lesson that opens a view.
      if (hadFocus || focused?.closest("#toolbar, #result")) title.current?.focus();
    } else {
      if (hadFocus && opener.current instanceof HTMLElement) opener.current.focus();
      opener.current = null;
    }
  }, [view]);
  return (
    <div id="view" hidden={!view} ref={frame}>
      {view && (
        <>
          <div class="view-head">
            <h2 tabIndex={-1} ref={title}>
              {view.title}
            </h2>
            <IconButton icon="close" label={`Close ${view.title}`} shortcut="Esc" onClick={() => apply({ view: "" })} />
          </div>
          <Boundary key={view.id} name="This view">
            <view.Body />
          </Boundary>
        </>
      )}
    </div>
  );
}

/** An embedded page offers the same state in a tab of its own. */
function FullPageLink() {
  return (
    <a id="full-page" target="_blank" rel="noopener" href={linkTo({ ...address.value, embed: "", hide: "" })}>
      Open in Lagrangian Lab
    </a>
  );
}

function DialogHost() {
  return openDialog.value;
}
