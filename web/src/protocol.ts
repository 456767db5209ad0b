// Code generated from wasm/protocol by "go generate ./wasm/protocol". DO NOT EDIT.

/** Answer is the report, with points by vertex number in place of the weights by label. */
export interface Answer extends Report {
  warnings: string[];
  exactTeX?: string;
  exactDensityTeX?: string;
  /** Where the exact value has a degree above 2, these are the polynomial in x whose root it is. */
  rootOf?: string;
  rootOfTeX?: string;
  point: Point;
  pointExact: string[];
  /** if the search beat the starts, a start that reaches its point */
  from: Point;
  maximaPoints: Point[];
  maximaRuns: number[][];
}

/** Bar is one vertex's part in a step. */
export interface Bar {
  vertex: number;
  weight: number;
  gradient: number;
  trial: number;
  projected: number;
  next: number;
}

/** Calls lists what the page can ask of a worker. Any call may end in a Failure. */
export interface Calls {
  /** Lists the families and the formats. */
  catalogue: { params: null; result: Catalogue };
  /** Reads or builds the worker's problem. A file comes with the message. */
  load: { params: LoadRequest; result: Loaded; event: LoadPhase };
  /** Shows how the file that comes with the message can be read. The worker's own problem does not change. */
  inspect: { params: InspectRequest; result: Inspection };
  /** Returns the problem as text after an edit. The worker's own problem does not change. */
  edit: { params: Edit; result: EditedSource };
  /** Writes a file. */
  export: { params: ExportKind; result: Exported };
  /** Checks the solver's options, given as the address spells them, and fills in the defaults. */
  check: { params: Record<string, string>; result: Options };
  /** Runs GPA from the random starts, and returns the number of the best run. */
  solve: { params: Record<string, string>; result: number; event: Trace };
  /** Looks for a better point and a proof, for so many seconds. */
  search: { params: number; result: Answer; event: SearchProgress };
  /** Runs GPA from the given weights. */
  addRun: { params: Point; result: Trace };
  /** Describes an iterate for the stage. */
  frame: { params: FrameRequest; result: Frame };
  /** Describes any point for the stage. */
  pointFrame: { params: Point; result: Frame };
  /** Describes one vertex at an iterate. */
  vertex: { params: VertexRequest; result: VertexRow };
  /** Returns one page of the table of vertices. */
  table: { params: TableRequest; result: TablePage };
  /**
   * Solves the problem on each line of the file that comes with the message. The worker's own problem does not
   * change. Reports come without reading, weights, clique and maxima. Cancelling ends it with the rows so far.
   */
  each: { params: EachRequest; result: null; event: LineResult };
  /** Writes the rows with these line numbers, in this order, as CSV. */
  eachCSV: { params: number[]; result: Uint8Array<ArrayBuffer> };
  /** Explains the step from an iterate to the next. */
  explain: { params: IterateID; result: Step };
  /** Tells the proof of the last search's answer, step by step. */
  proof: { params: null; result: ProofStep[] };
  /** Chooses three vertices for a slice through an iterate. */
  corners: { params: IterateID; result: Corners };
  /** Returns the contours of a slice. */
  slice: { params: SlicePoint; result: Slice };
  /** Runs GPA from a point of a slice. */
  path: { params: SlicePoint; result: Path };
  /** Returns all the weights at a point of a slice. */
  slicePoint: { params: SlicePoint; result: Point };
  /** Changes the weights that the user sets with sliders. */
  moveSliders: { params: SliderChange; result: SliderState };
  /** Returns the weights that the sliders stand for. */
  sliderPoint: { params: null; result: Point };
  /** Runs every method from the start of one run. */
  compare: { params: CompareRequest; result: null; event: MethodRun };
  /** Fits a rate of convergence to the residuals of a run. */
  rate: { params: Float64Array; result: Rate };
  /** Lists the paper's tables. */
  experiments: { params: null; result: Table[] };
  /** Measures one cell of those tables. */
  experiment: { params: ExperimentRequest; result: Cell };
}

/** Caption is a short text in small type. Its middle is at the height Y, and its Anchor at X. */
export interface Caption {
  text: string;
  x: number;
  y: number;
  anchor: "start" | "middle" | "end";
}

/** CaptureRequest asks for the picture at a size in pixels. */
export interface CaptureRequest extends Subject {
  width: number;
  height: number;
  /** pixels to a CSS pixel */
  ratio: number;
}

/** Catalogue lists what the page can open. */
export interface Catalogue {
  families: Family[];
  formats: string[];
  maxBytes: number;
}

/** A Cell is the outcome of one method on one row: the best of its starts. */
export interface Cell {
  lambda: number;
  lambdaError: number;
  /** in the maximum norm; nil if the maximiser is not unique */
  weightError: number | null;
  /** of all starts, without building the hypergraph */
  seconds: number;
  /** of all starts */
  iterations: number;
  /** why the best start ended */
  stop: string;
  /** the figures are those of the starts so far */
  timedOut: boolean;
}

/** CompareRequest names the run from whose start the methods are compared. */
export interface CompareRequest {
  run: number;
  /** for each method */
  seconds: number;
}

/** Contour outlines the part of the triangle where w is at least Level. */
export interface Contour {
  level: number;
  /**
   * Loops are closed polygons, to be filled by the even-odd rule. Each lists
   * the second and third share of its corners in turn.
   */
  loops: Float32Array[];
}

/** Corners are the three vertices along which a slice is cut. */
export type Corners = [number, number, number];

/** A Diagram is what a step of a proof draws over the hypergraph. */
export interface Diagram {
  /** two vertices each, joined by a line. All that is not in a pair is dimmed */
  pairs?: Int32Array;
  /** two vertices that share no edge, joined by dashes */
  apart?: Int32Array;
  /** two vertices each, from the first to the second */
  arrows?: Int32Array;
  /** classes, each drawn as its members merging */
  twins?: Int32Array[];
  /** how far they have merged, from 0 to 1 */
  merged?: number;
}

/** EachRequest says how to solve the lines of the file that comes with the message. */
export interface EachRequest {
  /** for every line, under the keys of Reading.options, such as r */
  reading: Record<string, string>;
  goal: Goal;
  /** as for the call solve; the search time is for each line */
  solving: Record<string, string>;
}

/** Edit is one change made on the stage. */
export interface Edit {
  /**
   * "toggle" adds or removes the edge on the vertices, and "setWeight" gives it a weight, adding it if
   * need be. In both a vertex may be repeated, which makes a pattern. "none" only describes the problem.
   */
  action: "none" | "add" | "move" | "delete" | "toggle" | "setWeight";
  vertices?: number[];
  /** without it, a new vertex goes beside the others */
  at?: [number, number, number];
  /** such as 2, -0.5 or 3/4; 0 removes the edge */
  weight?: string;
}

/** EditedSource is a hypergraph as the editor holds it. */
export interface EditedSource extends Goal {
  text: string;
  /** empty if there are too many vertices to edit on the stage */
  placed: Placement;
}

/** ExperimentRequest names a cell of the paper's tables. */
export interface ExperimentRequest {
  source: string;
  method: Method;
  /** seconds */
  limit: number;
}

/** ExportKind names a file that the worker can write. */
export type ExportKind = "certificate" | "edgelist" | "hif" | "latex" | "log" | "report" | "weights";

/** Exported is a file, with anything that the visitor should know about it. */
export interface Exported {
  content: Uint8Array<ArrayBuffer>;
  note?: string;
}

/** Failure is an error, with the choices that would get past it. */
export interface Failure {
  message: string;
  line?: number;
  /** of a source with edges of several sizes */
  sizes?: SizeCount[];
  /** how many a file with several graphs holds */
  graphs?: number;
  /** readings that have been tried and work */
  choices?: Reading[];
  /** the choices differ in what the source means, not only in the sizes kept */
  ambiguous?: boolean;
  /** this worker lacks the file's reader; the complete one has it */
  needsAllReaders?: boolean;
}

/** Family is a named family of hypergraphs. */
export interface Family {
  name: string;
  title: string;
  summary: string;
  parameters: Parameter[];
}

/** FigureRequest asks for the stage as the text of a file. */
export interface FigureRequest extends Subject {
  format: "svg" | "tikz";
}

/** Frame is one point as the stage and the panel show it. */
export interface Frame {
  weights: Float32Array;
  /** of a dense hypergraph, those of the sum's largest terms */
  edges?: Int32Array;
  /** in place of edges, if the hypergraph is not plain */
  terms?: Terms;
  heaviest: Point;
  /** w or, if there is a link, the derivative by its vertex */
  sum: Sum;
  link?: Link;
}

/** FrameRequest names an iterate, and perhaps a vertex whose link to show. */
export interface FrameRequest extends IterateID {
  vertex?: number;
}

/** Geometry is a hypergraph with positions, as the page describes it. */
export interface Geometry {
  r: number;
  /** xyz a vertex */
  positions: Float32Array;
  /** R an edge, in polygon order on a surface */
  edges: Int32Array;
  flat: boolean;
  surface: boolean;
  /** Terms stands in place of Edges for a pattern or a polynomial. */
  terms?: Terms;
}

/** Goal says what is asked of a polynomial. The zero value leaves the problem as its source gave it. */
export interface Goal {
  /** Minimize asks for the smallest value. */
  minimize?: boolean;
  /**
   * Recurse names the parts that hold a copy of the whole construction: labels with
   * commas between them. A label that holds a comma stands in double quotes, as in CSV.
   */
  recurse?: string;
}

/** Input is something that the user did, or that the page asks for on their behalf. */
export interface Input {
  /**
   * Kind is one of:
   * 	"down", "move", "up", "cancel", "leave"  a pointer at X, Y
   * 	"wheel"    zoom by the factor Amount about X, Y
   * 	"zoom"     zoom by the factor Amount about the hovered vertex, the weight or the middle
   * 	"arrow"    one step along X, Y: orbit, or with a tool, act on the hovered vertex
   * 	"walk"     hover over the vertex Amount places further on
   * 	"enter"    pick the hovered vertex, or a free place
   * 	"look"     bring Vertex into view
   * 	"reset"    give the camera back
   * 	"restore"  put the camera at Pose
   */
  kind: "down" | "move" | "up" | "cancel" | "leave" | "wheel" | "zoom" | "arrow" | "walk" | "enter" | "look" | "reset" | "restore";
  pointer?: number;
  x?: number;
  y?: number;
  amount?: number;
  touch?: boolean;
  /** a drag pans instead of orbiting */
  slide?: boolean;
  vertex?: number;
  pose?: Pose;
}

/** InspectRequest asks about the file that comes with the message. */
export interface InspectRequest {
  name: string;
  /** under the keys of Reading.options */
  options: Record<string, string>;
}

/** Inspection is what the import dialog shows. Either reading or failure is there. */
export interface Inspection {
  /** the first cells of the first rows of a table; empty for other input */
  rows: string[][];
  /** the line of each row. Those up to the option header stand above the data */
  lines: number[];
  /** of a workbook; the option index chooses one, from 1 */
  sheets: string[];
  /** every valid reading, best first */
  candidates: Reading[];
  /** of the edges, if there are several */
  sizes: SizeCount[];
  reading?: Reading;
  offers?: Reading[];
  notes: string[];
  failure?: Failure;
}

/** IterateID names an iterate of a run. Both numbers count from 0. */
export interface IterateID {
  run: number;
  iteration: number;
}

/** LineResult is a row of the results for a list of problems. It has either a report or an error. */
export interface LineResult {
  /** from 1 */
  line: number;
  /** the line's text */
  source: string;
  report?: Report;
  error?: string;
}

/** LineSearch is a line search. Its heights are gains, f(x + ρg) - f(x). */
export interface LineSearch {
  /** Logarithmic says that f is (1/r)·log w in this step, and not a multiple of w. */
  logarithmic: boolean;
  /** Scale is ∇f over ∇w. Unless f is logarithmic it is Scale·w. It is negative if w is minimised, so f always rises. */
  scale: number;
  /** of the curve at ρ = 0 */
  slope: number;
  /** η times that */
  armijoSlope: number;
  /** Gains samples the curve evenly from ρ = 0 to Reach. It is -Inf where w is zero and f its logarithm. */
  gains: Float64Array;
  reach: number;
  /** Trials holds those within Reach, and Count counts them all. */
  trials: Trial[];
  count: number;
  /**
   * BelowRounding says that the accepted step changes f by too little for
   * doubles to show. The solver then accepts it without the comparison.
   */
  belowRounding: boolean;
}

/** Link says whose derivative a frame's sum is, and what to compare that with. */
export interface Link {
  vertex: number;
  /** Mean is x·∇w, the mean of all the derivatives by weight. It is r·w if every term has degree r. */
  mean: number;
}

/** LoadPhase says what a load has begun to do. */
export type LoadPhase = "arranging";

/** LoadRequest names a source, and says how to read it. An empty string or a zero makes no choice. */
export interface LoadRequest extends Goal {
  /** a family or a Flagmatic string; empty for the file that comes with the message */
  spec: string;
  /** of the file */
  name: string;
  /** 2 or 3 asks for a layout in so many dimensions */
  layout: number;
  placed: Placement;
  /** Options for reading, under the keys of Reading.options. */
  options: Record<string, string>;
}

/** Loaded describes the problem that a worker has loaded. */
export interface Loaded {
  statement: Statement;
  format: string;
  notes: string[];
  /** the positions are those of the request */
  placed: boolean;
  scene: SceneData;
  /** absent for a family */
  reading?: Reading;
  /** the other problems that unused weights, repeats or sizes would give */
  offers?: Reading[];
}

/** Maximum is a local maximum, or a local minimum if w is minimised, and how many starts ended on it. */
export interface Maximum {
  value: number;
  size: number;
  /** the first maxSupportListed labels */
  support: string[];
  starts: number;
}

/** A Method is one of the two versions of GPA, or a rival. */
export type Method = "active-set" | "gpa" | "interior-point" | "paper" | "replicator" | "sqp";

/** MethodRun is one method's run in a comparison. */
export interface MethodRun {
  method: string;
  /**
   * Stop is a solver.Stop or "out-of-time". For a method that did not run it is "too-large", or
   * "not-applicable", and then Reason says why.
   */
  stop: string;
  reason?: string;
  value: number;
  iterations: number;
  evaluations: number;
  seconds: number;
  /** The trace, thinned to what a logarithmic axis can show. */
  traceIterations: Int32Array;
  traceValues: Float64Array;
}

/** Options holds the options in force, with the defaults filled in. */
export interface Options {
  method: "gpa" | "paper";
  starts: number;
  /** seconds */
  search: number;
  eta: number;
  beta: number;
  "first-step": number;
  "min-step": number;
  "max-step": number;
  tolerance: number;
  "max-iterations": number;
}

/** Overlay is what the page writes over the picture, in HTML. */
export interface Overlay {
  /**
   * Labels has seven numbers for each: the vertex, the label's centre, the
   * dot's centre and radius, and 1 if the vertex has weight, else 0. An index of n or
   * more stands for the weight of the edge with that number less n, and its radius is 0.
   */
  labels: Float32Array;
  /** Hovered is the centre and radius of the hovered vertex's dot, or empty. */
  hovered: Float32Array;
  /** HoveredEdge lists the vertices of the edge under the pointer, ascending, or is empty. */
  hoveredEdge: Int32Array;
  captions: Caption[];
  /** EdgesShown is fewer than the hypergraph's edges if some were left out or merged. */
  edgesShown: number;
  /** Low and High are the ends of the legend, and Even is the place of 1/n between them, from 0 to 1. */
  low: number;
  high: number;
  even: number;
  /** Pose is the user's camera, or nil while it follows the weight. */
  pose: Pose | null;
}

/** Parameter is a number that picks one member of a family. */
export interface Parameter {
  name: string;
  min: number;
  max: number;
  default: number;
  integer: boolean;
  /** the values that a slider offers */
  stops: Float64Array;
}

/** Path is a run from a point of a slice, with the frame of that point. */
export interface Path extends SlicePath {
  startFrame: Frame;
}

/** Placement holds the positions that a user gave to vertices, by label. */
export type Placement = Record<string, [number, number, number]>;

/** Point is the non-zero weights of a point, by ascending vertex. */
export interface Point {
  vertices: Int32Array;
  weights: Float64Array;
}

/** Pose is where the camera stands. */
export interface Pose {
  turn: Rotation;
  /** X and Y are the projected point in the middle of the stage. */
  x: number;
  y: number;
  /** 1 fits the figure to the stage */
  zoom: number;
}

/** A ProofBound is a bound on λ. */
export interface ProofBound {
  /** rounded away from λ */
  value: number;
  /** the bound itself, if it is a short fraction */
  fraction?: string;
}

/** A ProofStep is one step of the argument for λ, with what the stage shows of it. */
export interface ProofStep {
  title: string;
  text: string;
  /** Bound has been proved by the end of this step. It is a lower bound if w is minimised. */
  bound?: ProofBound;
  /** ascending */
  vertices: Int32Array;
  /** of those vertices; a slide ends on them */
  weights: Float64Array;
  slide?: Slide;
  ringed: Int32Array;
  diagram: Diagram;
}

/**
 * Published is what the paper reports for one method, in MATLAB on its authors'
 * machine. A figure that it does not give is null.
 */
export interface Published {
  /** the name of our nearest counterpart */
  method: Method;
  seconds: number | null;
  lambda: number | null;
  lambdaError: number | null;
  weightError: number | null;
  /** after 24 hours */
  gaveUp: boolean;
}

/** Rest is the vertex of the slider that stands for all vertices without their own. */
export const REST = -1;

/**
 * Rate is a fit to the tail of a run's residuals.
 *
 * The paper's theorem bounds the distance to the limit, which a run cannot
 * know. The residual can be measured, and is at most a constant times that distance.
 */
export interface Rate {
  verdict: Verdict;
  /** First and Last are the iterations that the fit spans. */
  first: number;
  last: number;
  /** Needed is the least number of iterations that a fit takes. */
  needed: number;
  /** Factor is μ in γ·μ^c, if linear; Power is q in γ·c^-q, if slower. */
  factor: number;
  power: number;
  /**
   * Theta is the Łojasiewicz exponent at which the theorem's bound is the
   * fitted rate, or zero if it never is.
   */
  theta: number;
  /** Fitted is the fit's value at each iteration from First to Last. */
  fitted: Float64Array;
}

/** Reading says how a source was understood, or how it could be. The report and the page's messages hold it. */
export interface Reading {
  /** a noun phrase, such as "an adjacency matrix" */
  summary: string;
  /** the first few */
  edges: string[];
  n: number;
  m: number;
  r: number;
  kind: "plain" | "pattern" | "weighted" | "mixed" | "polynomial";
  /** These give the reading whatever the rules of detection. The keys are those of the flags and the address. */
  options: Record<string, string>;
  /** What each column of a table holds: vertex, edge, weight, name or ignored. */
  roles?: string[];
}

/** RecordingRequest sets up a second stage, which nobody sees, with a size and a type size of its own. */
export interface RecordingRequest extends Subject {
  width: number;
  height: number;
  rem: number;
}

/** RecordingStep asks for the next frame of a recording. */
export interface RecordingStep {
  /** new weights to blend to */
  frame?: ViewerFrame;
  /** since the last frame */
  ms: number;
  /** skip to the end of every animation */
  settle?: boolean;
}

/** Report is the command's --json output and the page's JSON export. */
export interface Report extends Statement {
  version: number;
  source?: string;
  format?: string;
  /** absent for a family */
  reading?: Reading;
  r: number;
  n: number;
  m: number;
  lambda: number;
  /** λ times the density factor */
  density: number;
  exact?: string;
  exactDensity?: string;
  lower: number;
  upper: number;
  proved: boolean;
  proof?: "exact" | "tolerance";
  reason?: string;
  /** MinimalPolynomial has coprime coefficients, constant first. The exact value is its root nearest to lambda. */
  minimalPolynomial?: string[];
  weights: Record<string, number>;
  exactWeights?: Record<string, string>;
  clique?: string[];
  maxima: Maximum[];
  method: string;
  seed: number;
  starts: number;
  /** the best value of the starts alone */
  startsLambda: number;
  /** the search beat the starts */
  improved: boolean;
  /** why the best start ended */
  stop: string;
  /** of all starts together */
  iterations: number;
  seconds: number;
  notes: string[];
}

/** Rotation is a unit quaternion. */
export interface Rotation {
  V: Vec;
  W: number;
}

/** A Row is one hypergraph. */
export interface Row {
  source: string;
  n: number;
  m: number;
  /** the true value, from which errors are measured */
  lambda: number;
  published: Published[];
  /** our methods whose size limit it is past */
  tooLarge: Method[];
}

/** SceneData is what the stage needs to draw a hypergraph. */
export interface SceneData {
  n: number;
  r: number;
  m: number;
  positions: Float32Array;
  flat: boolean;
  surface: boolean;
  /** R vertices each, in polygon order on a surface; empty if dense */
  edges: Int32Array;
  /** there are too many edges to draw, so each frame brings its heaviest */
  dense: boolean;
  /** null if they are 1 to n */
  labels: string[] | null;
  /** the labels, such as a or x1, can stand for their weights in a formula */
  variables: boolean;
  /** the matrix is easier to read than the drawing */
  tangled: boolean;
  /** in place of edges, if the hypergraph is not plain */
  terms?: Terms;
  /** a sentence that says why the stage cannot show the blow-up, if it cannot */
  noBlowUp?: string;
}

/** SceneRequest asks the viewer to prepare a hypergraph and show it. */
export interface SceneRequest extends Geometry {
  /** leave the camera where it is */
  keepView: boolean;
  /** comes back when the scene is shown */
  ticket: number;
}

/** SearchProgress holds the bounds on λ that a search has reached. */
export interface SearchProgress {
  lower: number;
  upper: number;
  phase: string;
  seconds: number;
}

/** Settings are the choices that the page makes. */
export interface Settings {
  width: number;
  height: number;
  /** height of the controls along the bottom */
  footer: number;
  /** the page's type size; lines and dots grow with it */
  rem: number;
  dark: boolean;
  /** red, green and blue in [0, 1] */
  ground: [number, number, number];
  accent: [number, number, number];
  log: boolean;
  /** reduced motion: nothing is animated */
  still: boolean;
  tool: "orbit" | "edit" | "weigh";
  highlight: number;
  selection: Int32Array;
  /** draw each vertex of a small hypergraph as a part, whose area is its weight */
  blowUp: boolean;
  /** show a row for each vertex and a column for each edge, in place of the drawing */
  matrix: boolean;
  /** the vertices of an edge to light up, ascending */
  edge: Int32Array;
  /** Coarse halves the numbers of faces, edges and dots that may be painted, so many times. */
  coarse?: number;
}

/** Shares is a point of the triangle: three non-negative numbers that add up to one. */
export type Shares = [number, number, number];

/** Sheet is a figure for a canvas, which draws the words in the page's own font. */
export interface Sheet {
  /** without the words, and without a ground */
  svg: string;
  texts: Text[];
}

/** SizeCount says how many edges have one size. */
export interface SizeCount {
  size: number;
  edges: number;
}

/**
 * Slice is w on the triangle of weightings that differ from a point only in
 * how three vertices share their weight.
 */
export interface Slice {
  /** by the three; at zero there is no triangle */
  held: number;
  here: Shares;
  low: number;
  high: number;
  contours: Contour[];
}

/** SlicePath is a run on the whole hypergraph, seen through the shares of three vertices. */
export interface SlicePath {
  /**
   * Points begins at the first iterate in which the three hold any weight.
   * Iterates too close to tell apart are left out.
   */
  points: Shares[];
  iterations: number;
  stop: string;
  startValue: number;
  value: number;
  /** by the three at the end */
  held: number;
}

/** SlicePoint is an iterate or, with shares, another point of the slice through it. */
export interface SlicePoint extends IterateID {
  corners: Corners;
  shares?: Shares;
}

/** A Slide is a straight path of weightings that ends on those of its step. */
export interface Slide {
  name: string;
  from: Float64Array;
  /** w at evenly spaced stops, both ends included */
  values: Float64Array;
  /** the stop to show first */
  start: number;
}

/** Slider is the state of one control. */
export interface Slider {
  vertex: number;
  amount: number;
  weight: number;
  /** Ascent is 1 if raising the slider a little would improve w (raise it, or lower it if w is minimised), -1 if lowering it would, and otherwise 0. */
  ascent: -1 | 0 | 1;
}

/** SliderChange changes the sliders. Its parts apply in order. */
export interface SliderChange {
  /** begin again, with sliders for the heaviest vertices of this iterate */
  sliders?: IterateID;
  /** take the weights of this iterate */
  from?: IterateID;
  /** give every vertex this amount */
  level?: number;
  moves: SliderMove[];
}

/** SliderMove sets one slider to an amount or, if relative, moves it by that much. */
export interface SliderMove {
  vertex: number;
  amount: number;
  relative: boolean;
}

/** SliderState holds the sliders, with the frame of their weights. */
export interface SliderState extends SliderValues {
  frame: Frame;
}

/** SliderValues holds the sliders, the weights that they stand for, and w there. */
export interface SliderValues {
  sliders: Slider[];
  value: number;
  /** every slider is at zero, so there are no weights */
  empty: boolean;
}

/** Statement says exactly which problem is solved. The report holds it, and the page shows it before the answer. */
export interface Statement {
  kind: "plain" | "pattern" | "weighted" | "mixed" | "polynomial";
  minimize: boolean;
  /** the labels of the parts that hold a copy of the whole */
  recurse: string[];
  /** Polynomial is w as text. If it is long, only its first TermsShown terms are written. */
  polynomial: string;
  polynomialTeX: string;
  termsShown: number;
  /** Objective is what λ is the largest or smallest value of: "w", or a quotient for an iterated construction. */
  objective: string;
  objectiveTeX: string;
  /** DensityFactor is the whole number that turns λ into the density: r! or 1. */
  densityFactor: string;
}

/** Step explains one iteration, with frames for the stage. */
export interface Step extends StepQuantities {
  projectionFrame: Frame;
  nextFrame: Frame;
}

/** StepQuantities holds the quantities of one iteration, in the notation of the paper's Algorithm 2. */
export interface StepQuantities {
  /** w before the step */
  value: number;
  nextValue: number;
  /** Mean is x·∇f: weight flows to the vertices whose gradient is above it. */
  mean: number;
  stepSize: number;
  /** of x + α∇f */
  trialSum: number;
  /** Level is the threshold of the projection, which keeps the part of each entry above it. */
  level: number;
  support: number;
  /** vertices that the projection leaves weight on */
  above: number;
  /** vertices that had weight, and have none in the projection */
  dropped: number;
  bars: Bar[];
  search: LineSearch;
  nextSize: StepSizeChoice;
}

/**
 * StepSizeChoice is how the next step size was chosen. Barzilai and Borwein's quotient
 * is the distance moved, over the fall in f's slope along the move.
 */
export interface StepSizeChoice {
  distance: number;
  /** where the move began */
  slope: number;
  fall: number;
  wrongCurvature: boolean;
  clamped: boolean;
  size: number;
}

/** Subject is what the words of a figure need to know of the hypergraph. */
export interface Subject {
  /** is not drawn */
  title: string;
  n: number;
  m: number;
  surface: boolean;
  /** Through names a vertex if only its edges are shown. M then counts those. */
  through?: string;
}

/** Sum is w, or one of its partial derivatives, at a point, with its largest terms. */
export interface Sum {
  value: number;
  /** of all its terms */
  count: number;
  /**
   * Shares has the edge of each listed term, the largest term first. An edge's weight is its term's share of the
   * sum of all their sizes, with its sign, and its label is the term's coefficient.
   */
  shares: Terms;
  /** of the listed terms */
  values: Float64Array;
  /** the sum of the others */
  unlisted: number;
}

/** A Table is one of the paper's tables, with the figures printed there. */
export interface Table {
  id: "toy" | "complete" | "spheres";
  title: string;
  rows: Row[];
}

/** TablePage is one page of the table. */
export interface TablePage {
  rows: VertexRow[];
  offset: number;
  matches: number;
}

/** TableQuery picks rows of the table. */
export interface TableQuery {
  search: string;
  sort: "label" | "weight" | "gradient" | "degree";
  descending: boolean;
  offset: number;
  count: number;
  /** Reveal, if given, moves the offset to the page that holds this vertex. */
  reveal: number | null;
}

/** TableRequest picks rows of the table at an iterate. */
export interface TableRequest extends IterateID, TableQuery {
}

/** Terms lists edges that may repeat a vertex, differ in size or have weights. */
export interface Terms {
  /** of each edge in turn, ascending, with repeats */
  vertices: Int32Array;
  /** where each edge ends in vertices */
  ends: Int32Array;
  /** of each edge, with its sign, as a fraction of the largest */
  weights: Float32Array;
  /** each edge's weight as it is written on the stage, if any is */
  labels?: string[];
  /** the vertices that hold a copy of the whole */
  recursive?: Int32Array;
}

/** Text is a line of words. Y is its middle. */
export interface Text {
  words: string;
  x: number;
  y: number;
  size: number;
  anchor: "start" | "middle" | "end";
  /** as #rrggbb */
  colour: string;
  bold: boolean;
  /** it lies on the picture, and needs a margin in the colour of the ground */
  halo: boolean;
}

/** Trace holds the value, the residual and the size of the support at each iterate of a run. */
export interface Trace {
  index: number;
  stop: string;
  values: Float64Array;
  residuals: Float64Array;
  supports: Int32Array;
}

/** Trial is a point that the line search tried. */
export interface Trial {
  fraction: number;
  gain: number;
  accepted: boolean;
}

/** Vec is a point or a direction. */
export interface Vec {
  X: number;
  Y: number;
  Z: number;
}

/** Verdict says how fast a run converges. */
export type Verdict = "linear" | "slower" | "too-short";

/** VertexRequest names a vertex at an iterate. */
export interface VertexRequest extends IterateID {
  vertex: number;
}

/** VertexRow is a row of the table of vertices, and the stage's readout. */
export interface VertexRow {
  vertex: number;
  label: string;
  weight: number;
  gradient: number;
  degree: number;
}

/** ViewerEvent is what an Input came to mean. */
export interface ViewerEvent {
  kind: "hover" | "pick" | "moved" | "nudged";
  /** -1 for none */
  vertex: number;
  /** in the coordinates of Data */
  at: [number, number, number];
  /** of a nudge, as a fraction of the stage's height, upwards */
  amount: number;
}

/** ViewerFrame is one iterate. */
export interface ViewerFrame {
  weights: Float32Array;
  /** replaces the edges of a hypergraph too dense to list */
  edges?: Int32Array;
  blendMs: number;
  /** stands in place of Edges for a pattern or a polynomial */
  terms?: Terms;
  /** Shares lists the edges of the largest terms, largest first, each with its share. They are the matrix's columns. */
  shares?: Terms;
  /** the terms are those of one vertex's derivative, not of w */
  link?: boolean;
  /** of a step of a proof */
  diagram?: Diagram;
}
