import type { FunctionComponent } from "preact";
import { EditorView } from "./editor/editor.tsx";
import { ExperimentsView } from "./experiments/experiments.tsx";
import { LessonsView } from "./lessons/lessons.tsx";
import { ListView } from "./list/list.tsx";
import { TableView } from "./table/table.tsx";
import { CompareView } from "./teach/compare.tsx";
import { ManualView } from "./teach/manual.tsx";
import { ProofView } from "./teach/proof.tsx";
import { RateView } from "./teach/rate.tsx";
import { SimplexView } from "./teach/simplex.tsx";
import { StepView } from "./teach/step.tsx";

/** Something that opens on request in the panel, in place of the overview. The address names it as `view=id`. */
export interface View {
  id: string;
  title: string;
  /** A few words for the Explore menu. A view without them is not listed there. */
  summary?: string;
  /** Takes the place of the stage too. */
  wide?: boolean;
  /** Its outermost element is a ViewBody. */
  Body: FunctionComponent;
}

export const VIEWS: View[] = [
  { id: "edit", title: "Edit", Body: EditorView },
  { id: "lessons", title: "Lessons", Body: LessonsView },
  { id: "proof", title: "The proof", summary: "Why no weighting does better", Body: ProofView },
  { id: "step", title: "Inside one step", summary: "The algorithm, line by line", Body: StepView },
  { id: "simplex", title: "Simplex", summary: "The landscape, and a start to drag", Body: SimplexView },
  { id: "try", title: "Try it yourself", summary: "Set the weights by hand", Body: ManualView },
  { id: "compare", title: "Compare methods", summary: "Six methods from the same start", Body: CompareView },
  { id: "rate", title: "Rate of convergence", summary: "The fitted rate and the theorem", Body: RateView },
  { id: "vertices", title: "All vertices", summary: "A table to sort and search", Body: TableView },
  { id: "list", title: "A list of hypergraphs", Body: ListView },
  {
    id: "experiments",
    title: "Experiments",
    summary: "Rerun the paper’s three tables on this machine",
    wide: true,
    Body: ExperimentsView,
  },
];
