import { Dialog } from "./dialog.tsx";
import { SHORTCUTS } from "./keys.ts";

const STAGE_KEYS = [
  { shown: "Shift + arrows", does: "Turn the stage, when it has the focus" },
  { shown: "+, −, 0", does: "Zoom it, or reset its view" },
  { shown: "[, ], Enter", does: "Visit its vertices in turn, and pick one" },
];

export function HelpDialog() {
  return (
    <Dialog title="About the lab">
      <p>
        Share a total weight of 1 among the vertices of a hypergraph. Multiply the weights in each edge, and add the
        products: that is w. The largest w that any weights can give is the Lagrangian, λ. Every edge has r vertices;
        there are n vertices and m edges. In a pattern an edge may repeat a vertex, and then stands for the edges that
        take so many vertices from that part of a large hypergraph, its blow-up.
      </p>
      <p>
        The page climbs towards λ by gradient projection (GPA) from several random starts, then searches for anything
        better and for a proof. The residual measures how far an iterate is from a critical point. All of it is computed
        in this browser, and your files go nowhere else.
      </p>
      <p>
        Drag to turn the picture, scroll or pinch to zoom, and point at a vertex, an edge or a chart for its numbers.
        Click a vertex to see its link. The matrix has a row for each vertex and a column for each edge.
      </p>
      <p>
        In the picture, an edge has a pin for each time that it holds a vertex. A heavier edge is wider, a negative term
        is red and dashed, and a vertex with two rings holds a copy of the whole.
      </p>
      <h3>Keys</h3>
      <dl class="keys">
        {[...SHORTCUTS, ...STAGE_KEYS].map(({ shown, does }) => (
          <div>
            <dt>{shown}</dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <p class="muted">
        GPA is from Jingya Chang, Bin Xiao and Xin Zhang,{" "}
        <cite>A tensor optimization algorithm for computing Lagrangians of hypergraphs</cite>.
      </p>
      <details>
        <summary>Licences</summary>
        <pre tabIndex={0}>{LICENCES}</pre>
      </details>
    </Dialog>
  );
}
