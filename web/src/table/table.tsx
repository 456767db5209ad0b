import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useAsync } from "../hooks.ts";
import { count, decimal } from "../numbers.ts";
import type { TableQuery, VertexRow } from "../protocol.ts";
import { highlightOnHover, useStage } from "../stage/hooks.ts";
import { call, hypergraph, picture, player } from "../state.ts";
import { momentOf } from "../store/player.ts";
import { Button, ViewBody } from "../ui/controls.tsx";
import { Pager, SortingHead } from "./parts.tsx";

const PAGE = 50;
const TITLES: Record<TableQuery["sort"], string> = {
  label: "Vertex",
  weight: "Weight",
  gradient: "Derivative",
  degree: "Degree",
};
const FIRST_QUERY: TableQuery = { search: "", sort: "weight", descending: true, offset: 0, count: PAGE, reveal: null };

/** Every vertex of the iterate on the stage, a page at a time. Picking one on the stage turns to its row. */
export function TableView() {
  const query = useSignal(FIRST_QUERY);
  const picked = useSignal<number | null>(null);
  const body = useRef<HTMLTableSectionElement>(null);
  const page = useAsync(
    () => player.shown.value && { ...momentOf(player.shown.value), asked: query.value },
    async ({ asked, ...moment }) => {
      const page = await call("table", { ...moment, ...asked });
      const turned = asked.reveal !== null;
      // Later iterates stay on the page that the pick turned to.
      if (turned && query.value === asked) query.value = { ...asked, offset: page.offset, reveal: null };
      return { ...page, turned };
    },
  );
  const onPick = (vertex: number | null) => {
    picked.value = vertex;
    query.value = { ...query.value, reveal: vertex };
  };
  useStage(() => ({ onPick }));
  useLayoutEffect(() => {
    picked.value = null;
  }, [hypergraph.value]);
  useLayoutEffect(() => {
    if (page.value?.turned) body.current?.querySelector(".picked")?.scrollIntoView({ block: "nearest" });
  }, [page.value]);

  const { rows = [], offset = 0, matches = 0 } = page.value ?? {};
  const { sort, descending } = query.value;
  const change = (patch: Partial<TableQuery>) => (query.value = { ...query.value, offset: 0, ...patch });
  return (
    <ViewBody>
      <div class="row">
        <input
          type="search"
          placeholder="Find a label"
          aria-label="Find a label"
          onInput={({ currentTarget }) => change({ search: currentTarget.value })}
        />
        {page.value && (
          <Pager
            offset={offset}
            shown={rows.length}
            total={matches}
            page={PAGE}
            onTurn={(offset) => change({ offset })}
          />
        )}
      </div>
      <div class="vertex-table">
        <table>
          <SortingHead titles={TITLES} sort={sort} descending={descending} onSort={(sorting) => change(sorting)} />
          <tbody ref={body}>
            {rows.map((row) => (
              <Row {...row} picked={row.vertex === picked.value} />
            ))}
          </tbody>
        </table>
      </div>
    </ViewBody>
  );
}

function Row({ vertex, label, weight, gradient, degree, picked }: VertexRow & { picked: boolean }) {
  const highlighted = picture.highlighted.value === vertex;
  return (
    <tr
      data-vertex={vertex}
      class={[picked && "picked", highlighted && "highlighted"].filter(Boolean).join(" ")}
      onClick={() => picture.lookAt(vertex)}
      {...highlightOnHover(vertex)}
    >
      <td>
        <Button title={label}>{label}</Button>
      </td>
      <td title={String(weight)}>{decimal(weight)}</td>
      <td title={String(gradient)}>{decimal(gradient)}</td>
      <td>{count(degree)}</td>
    </tr>
  );
}
