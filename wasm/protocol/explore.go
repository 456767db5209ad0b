package protocol

import (
	"github.com/lagrangian-lab/lagrangian/internal/experiment"
	"github.com/lagrangian-lab/lagrangian/internal/proof/steps"
	"github.com/lagrangian-lab/lagrangian/internal/teach"
	"github.com/lagrangian-lab/lagrangian/internal/workspace"
)

// The parts of Step and Path that package teach computes.
type (
	StepQuantities = teach.Step
	SlicePath      = teach.Path
	SliderValues   = teach.SliderState
)

// The steps of a proof.
type (
	ProofStep  = steps.Step
	ProofBound = steps.Bound
)

// Rest is the vertex of the slider that stands for all vertices without their own.
const Rest = teach.Rest

// Step explains one iteration, with frames for the stage.
type Step struct {
	StepQuantities
	ProjectionFrame workspace.Frame `json:"projectionFrame"`
	NextFrame       workspace.Frame `json:"nextFrame"`
}

// SlicePoint is an iterate or, with shares, another point of the slice through it.
type SlicePoint struct {
	workspace.IterateID
	Corners teach.Corners `json:"corners"`
	Shares  *teach.Shares `json:"shares,omitempty"`
}

// Path is a run from a point of a slice, with the frame of that point.
type Path struct {
	SlicePath
	StartFrame workspace.Frame `json:"startFrame"`
}

// SliderChange changes the sliders. Its parts apply in order.
type SliderChange struct {
	Sliders *workspace.IterateID `json:"sliders,omitempty"` // begin again, with sliders for the heaviest vertices of this iterate
	From    *workspace.IterateID `json:"from,omitempty"`    // take the weights of this iterate
	Level   *float64             `json:"level,omitempty"`   // give every vertex this amount
	Moves   []SliderMove         `json:"moves"`
}

// SliderMove sets one slider to an amount or, if relative, moves it by that much.
type SliderMove struct {
	Vertex   int     `json:"vertex"`
	Amount   float64 `json:"amount"`
	Relative bool    `json:"relative"`
}

// SliderState holds the sliders, with the frame of their weights.
type SliderState struct {
	SliderValues
	Frame workspace.Frame `json:"frame"`
}

// CompareRequest names the run from whose start the methods are compared.
type CompareRequest struct {
	Run     int     `json:"run"`
	Seconds float64 `json:"seconds"` // for each method
}

// ExperimentRequest names a cell of the paper's tables.
type ExperimentRequest struct {
	Source string            `json:"source"`
	Method experiment.Method `json:"method"`
	Limit  float64           `json:"limit"` // seconds
}
