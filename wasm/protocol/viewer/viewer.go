// Package viewer declares the messages between the page and the viewer. It stands
// apart from package protocol so that the viewer does not link the solver.
package viewer

import (
	"github.com/lagrangian-lab/lagrangian/internal/vector"
	"github.com/lagrangian-lab/lagrangian/render/scene"
)

// The messages that packages scene and vector declare, by their names in TypeScript.
type (
	Geometry    = scene.Data
	Settings    = scene.Settings
	Input       = scene.Input
	Overlay     = scene.Overlay
	ViewerEvent = scene.Event
	ViewerFrame = scene.Frame
	Subject     = vector.Subject
	Sheet       = vector.Sheet
)

// SceneRequest asks the viewer to prepare a hypergraph and show it.
type SceneRequest struct {
	Geometry
	KeepView bool `json:"keepView"` // leave the camera where it is
	Ticket   int  `json:"ticket"`   // comes back when the scene is shown
}

// CaptureRequest asks for the picture at a size in pixels.
type CaptureRequest struct {
	Subject
	Width  int     `json:"width"`
	Height int     `json:"height"`
	Ratio  float32 `json:"ratio"` // pixels to a CSS pixel
}

// FigureRequest asks for the stage as the text of a file.
type FigureRequest struct {
	Subject
	Format string `json:"format" oneof:"svg tikz"`
}

// RecordingRequest sets up a second stage, which nobody sees, with a size and a type size of its own.
type RecordingRequest struct {
	Subject
	Width  float32 `json:"width"`
	Height float32 `json:"height"`
	Rem    float32 `json:"rem"`
}

// RecordingStep asks for the next frame of a recording.
type RecordingStep struct {
	Frame  *ViewerFrame `json:"frame,omitempty"` // new weights to blend to
	Ms     float64      `json:"ms"`              // since the last frame
	Settle bool         `json:"settle,omitzero"` // skip to the end of every animation
}
