// Package protocol declares every message between the page and the worker, and its
// subpackage viewer those between the page and the viewer. "go generate" writes
// their TypeScript to web/src/protocol.ts.
//
// A field's key is its json tag. A field marked omitempty or omitzero is optional, and any
// other pointer may be null. A oneof tag lists the values that a field may take, and so
// do the constants of a named string type. An alias gives a type its name in TypeScript.
package protocol

//go:generate go run ../../internal/tools/typescript ../../web/src/protocol.ts ./...

import (
	"context"

	"github.com/lagrangian-lab/lagrangian/internal/experiment"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/internal/teach"
	"github.com/lagrangian-lab/lagrangian/internal/workspace"
)

// Call is a request that the worker answers once.
type Call[Params, Result any] func(context.Context, Params) (Result, error)

// Job is a request that sends events while it runs.
type Job[Params, Result, Event any] func(ctx context.Context, params Params, send func(Event)) (Result, error)

// None stands for no parameters or no result. It is null in JavaScript.
type None = *struct{}

// Calls lists what the page can ask of a worker. Any call may end in a Failure.
type Calls struct {
	// Lists the families and the formats.
	Catalogue Call[None, Catalogue] `json:"catalogue"`
	// Reads or builds the worker's problem. A file comes with the message.
	Load Job[LoadRequest, Loaded, LoadPhase] `json:"load"`
	// Shows how the file that comes with the message can be read. The worker's own problem does not change.
	Inspect Call[InspectRequest, Inspection] `json:"inspect"`
	// Returns the problem as text after an edit. The worker's own problem does not change.
	Edit Call[workspace.Edit, workspace.EditedSource] `json:"edit"`
	// Writes a file.
	Export Call[ExportKind, Exported] `json:"export"`

	// Checks the solver's options, given as the address spells them, and fills in the defaults.
	Check Call[map[string]string, Options] `json:"check"`
	// Runs GPA from the random starts, and returns the number of the best run.
	Solve Job[map[string]string, int, workspace.Trace] `json:"solve"`
	// Looks for a better point and a proof, for so many seconds.
	Search Job[float64, workspace.Answer, SearchProgress] `json:"search"`
	// Runs GPA from the given weights.
	AddRun Call[workspace.Point, workspace.Trace] `json:"addRun"`
	// Describes an iterate for the stage.
	Frame Call[workspace.FrameRequest, workspace.Frame] `json:"frame"`
	// Describes any point for the stage.
	PointFrame Call[workspace.Point, workspace.Frame] `json:"pointFrame"`
	// Describes one vertex at an iterate.
	Vertex Call[VertexRequest, workspace.VertexRow] `json:"vertex"`
	// Returns one page of the table of vertices.
	Table Call[TableRequest, workspace.TablePage] `json:"table"`

	// Solves the problem on each line of the file that comes with the message. The worker's own problem does not
	// change. Reports come without reading, weights, clique and maxima. Cancelling ends it with the rows so far.
	Each Job[EachRequest, None, lab.LineResult] `json:"each"`
	// Writes the rows with these line numbers, in this order, as CSV.
	EachCSV Call[[]int, []byte] `json:"eachCSV"`

	// Explains the step from an iterate to the next.
	Explain Call[workspace.IterateID, Step] `json:"explain"`
	// Tells the proof of the last search's answer, step by step.
	Proof Call[None, []ProofStep] `json:"proof"`
	// Chooses three vertices for a slice through an iterate.
	Corners Call[workspace.IterateID, teach.Corners] `json:"corners"`
	// Returns the contours of a slice.
	Slice Call[SlicePoint, teach.Slice] `json:"slice"`
	// Runs GPA from a point of a slice.
	Path Call[SlicePoint, Path] `json:"path"`
	// Returns all the weights at a point of a slice.
	SlicePoint Call[SlicePoint, workspace.Point] `json:"slicePoint"`
	// Changes the weights that the user sets with sliders.
	MoveSliders Call[SliderChange, SliderState] `json:"moveSliders"`
	// Returns the weights that the sliders stand for.
	SliderPoint Call[None, workspace.Point] `json:"sliderPoint"`
	// Runs every method from the start of one run.
	Compare Job[CompareRequest, None, teach.MethodRun] `json:"compare"`
	// Fits a rate of convergence to the residuals of a run.
	Rate Call[[]float64, teach.Rate] `json:"rate"`

	// Lists the paper's tables.
	Experiments Call[None, []experiment.Table] `json:"experiments"`
	// Measures one cell of those tables.
	Experiment Call[ExperimentRequest, experiment.Cell] `json:"experiment"`
}
