// Package scene decides what the stage shows: camera, colours, level of detail,
// picking and the places of labels. It turns a hypergraph and its weights into
// batches of triangles, and needs no display. Lengths are in CSS pixels.
package scene

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/lagrangian-lab/lagrangian/internal/drawing"
	"github.com/lagrangian-lab/lagrangian/render/internal/figure"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

// none stands for no vertex.
const none = -1

// Data is a hypergraph with positions.
type Data = figure.Data

// Settings are the choices that the page makes.
type Settings struct {
	Width     float32    `json:"width"`
	Height    float32    `json:"height"`
	Footer    float32    `json:"footer"` // height of the controls along the bottom
	Rem       float32    `json:"rem"`    // the page's type size; lines and dots grow with it
	Dark      bool       `json:"dark"`
	Ground    [3]float32 `json:"ground"` // red, green and blue in [0, 1]
	Accent    [3]float32 `json:"accent"`
	Log       bool       `json:"log"`
	Still     bool       `json:"still"` // reduced motion: nothing is animated
	Tool      string     `json:"tool" oneof:"orbit edit weigh"`
	Highlight int32      `json:"highlight"`
	Selection []int32    `json:"selection"`
	BlowUp    bool       `json:"blowUp"` // draw each vertex of a small hypergraph as a part, whose area is its weight
	Matrix    bool       `json:"matrix"` // show a row for each vertex and a column for each edge, in place of the drawing
	Edge      []int32    `json:"edge"`   // the vertices of an edge to light up, ascending
	// Coarse halves the numbers of faces, edges and dots that may be painted, so many times.
	Coarse uint8 `json:"coarse,omitzero"`
}

// Frame is one iterate.
type Frame struct {
	Weights []float32      `json:"weights"`
	Edges   []int32        `json:"edges,omitempty"` // replaces the edges of a hypergraph too dense to list
	BlendMs float32        `json:"blendMs"`
	Terms   *drawing.Terms `json:"terms,omitempty"` // stands in place of Edges for a pattern or a polynomial
	// Shares lists the edges of the largest terms, largest first, each with its share. They are the matrix's columns.
	Shares *drawing.Terms `json:"shares,omitempty"`
	Link   bool           `json:"link,omitzero"` // the terms are those of one vertex's derivative, not of w

	Diagram *drawing.Diagram `json:"diagram,omitempty"` // of a step of a proof
}

// Scene is the state of the stage. It is not safe for concurrent use.
type Scene struct {
	settings   Settings
	theme      theme
	labelWidth func(vertex int) float32

	figure      *figure.Figure
	shades      shades
	edges       edgeList
	camera      camera
	focus       focus
	gesture     gesture
	shares      drawing.Terms
	link        bool // the shares are those of the selected vertex's derivative
	matrix      matrix
	diagram     diagram
	hovered     int32
	hoveredEdge []int32
	changed     bool
	blowUp      float32 // from 0 for the hypergraph itself to 1 for its blow-up

	main, loupe painter
	picture     Picture
	labelSides  map[int32]int // where each label last stood, so that it does not jump from side to side
}

// New returns an empty scene. labelWidth measures a label, by the index that Overlay.Labels gives it.
func New(labelWidth func(vertex int) float32) *Scene {
	s := &Scene{labelWidth: labelWidth, figure: &figure.Figure{Spacing: 1}, hovered: none}
	s.main.Scene, s.loupe.Scene = s, s
	s.Configure(Settings{Width: 640, Height: 480, Rem: 16, Highlight: none})
	s.show(s.figure, blank(s.figure), false)
	return s
}

// Configure replaces the settings.
func (s *Scene) Configure(settings Settings) {
	old := s.settings
	settings.Width, settings.Height = max(settings.Width, 1), max(settings.Height, 1)
	s.settings, s.theme, s.changed = settings, newTheme(settings), true
	if settings.Log != old.Log {
		s.shades.retarget(s.figure, s.shades.weights, settings.Log, s.blendTime(200))
	}
	resized := settings.Width != old.Width || settings.Height != old.Height || settings.Footer != old.Footer || settings.Rem != old.Rem
	if resized {
		s.fit()
		s.matrix.labelWidth = 0
	}
	if resized || settings.Tool != old.Tool {
		s.follow()
	}
}

// Load returns a job that prepares a hypergraph. The job does not touch the
// scene, which can go on drawing meanwhile, and it polls ctx.Err often. The
// function that it returns in turn puts the hypergraph on the stage.
func (s *Scene) Load(data Data, keepView bool) func(ctx context.Context) (show func(), err error) {
	var placement figure.Placement
	if keepView {
		placement = s.figure.Placement
	}
	return func(ctx context.Context) (func(), error) {
		f, err := figure.New(ctx, data, placement)
		if err != nil {
			return nil, err
		}
		zeros := blank(f)
		return func() { s.show(f, zeros, keepView && f.Placement == placement) }, ctx.Err()
	}
}

func (s *Scene) show(f *figure.Figure, zeros shades, keepView bool) {
	keepView = keepView && (s.figure.Flat || !f.Flat || s.camera.now.Turn.Gap(upright) < 0.01)
	weights := zeros.weights
	if keepView {
		// The old weights are shown until the new ones come, or every edit would flash.
		copy(weights, s.shades.weights)
		zeros.retarget(f, weights, s.settings.Log, 0)
	}
	if !keepView || len(f.Points) != len(s.figure.Points) {
		s.hovered, s.gesture, s.labelSides = none, gesture{}, nil
	}
	s.figure, s.shades, s.focus, s.changed = f, zeros, focus{}, true
	s.shares, s.matrix, s.diagram, s.hoveredEdge = drawing.Terms{}, matrix{}, diagram{}, nil
	s.main.reset()
	s.loupe.reset()
	s.edges = edgeList{}
	s.edges.set(f.R, f.Edges, f.Terms)
	s.edges.rank(f, weights)
	s.blowUp = s.wantsBlowUp()
	if !keepView || !s.camera.userMoved && s.overflows() {
		s.fit()
		s.camera.jump(s.camera.home)
		s.camera.userMoved = false
	}
	if keepView {
		// Picking reads the painted dots, and the next click may come before the next picture.
		s.main.paint(s.view(s.camera.now), 1)
	}
}

// SetFrame blends to new weights. It takes over the frame's slices.
func (s *Scene) SetFrame(frame Frame) error {
	if len(frame.Weights) != len(s.figure.Points) {
		return errors.New("the weights belong to another hypergraph")
	}
	if err := cmp.Or(figure.CheckEdges(frame.Edges, s.figure.R, len(frame.Weights)), frame.Terms.Check(len(frame.Weights)), frame.Shares.Check(len(frame.Weights)), frame.Diagram.Check(len(frame.Weights))); err != nil {
		return err
	}
	s.setDiagram(frame.Diagram)
	s.shades.retarget(s.figure, frame.Weights, s.settings.Log, s.blendTime(frame.BlendMs))
	if len(s.figure.Edges) == 0 && s.figure.Terms == nil {
		s.edges.set(s.figure.R, frame.Edges, frame.Terms)
	}
	s.edges.rank(s.figure, frame.Weights)
	s.shares = *cmp.Or(frame.Shares, &drawing.Terms{})
	s.link, s.matrix.fromBars = frame.Link, slices.Clone(s.matrix.bars)
	s.focus.find(s.figure, &s.shades)
	s.follow()
	s.changed = true
	return nil
}

func (s *Scene) blendTime(ms float32) float32 {
	if s.settings.Still {
		return 0
	}
	return ms / 1000
}

// Advance moves the animations on, and reports whether the picture has changed since it was last painted.
func (s *Scene) Advance(elapsed time.Duration) bool {
	seconds := float32(elapsed.Seconds())
	if s.settings.Still {
		seconds = 100
	}
	blending := s.shades.advance(seconds)
	moving := s.camera.advance(seconds)
	opening := s.focus.advance(seconds, s.needsMarker())
	growing := s.advanceBlowUp(seconds)
	s.changed = s.changed || blending || moving || opening || growing
	return s.changed
}

// Paint returns the picture, with ratio device pixels to a CSS pixel. It is valid until the next call.
func (s *Scene) Paint(ratio float32) *Picture {
	s.changed = false
	s.picture.Ground, s.picture.Layers = s.settings.Ground, s.picture.Layers[:0]
	s.loupe.reset()
	if s.settings.Matrix {
		s.main.paintMatrix(ratio)
	} else {
		s.main.paint(s.view(s.camera.now), ratio)
		s.markFocus()
	}
	s.picture.Layers = s.loupe.layers(s.main.layers(s.picture.Layers))
	s.picture.Overlay = s.overlay()
	return &s.picture
}

// Fork returns a scene with the same hypergraph, and the same camera if the user has moved it. It has
// no weights yet, and what is done to it leaves s as it is, so long as no vertex is moved.
func (s *Scene) Fork(settings Settings, labelWidth func(vertex int) float32) *Scene {
	fork := New(labelWidth)
	fork.Configure(settings)
	fork.show(s.figure, blank(s.figure), false)
	fork.matrix.rows.scroll, fork.matrix.columns.scroll = s.matrix.rows.scroll, s.matrix.columns.scroll
	if s.camera.userMoved {
		fork.setUserPose(s.camera.goal, false)
	}
	return fork
}

// budget lowers a limit on what is painted, if the settings ask for a coarse picture.
func (s *Scene) budget(limit int) int { return max(limit>>s.settings.Coarse, 2) }

// em is the size of the page's type, relative to the usual.
func (s *Scene) em() float32 { return geom.Clamp(s.settings.Rem/16, 0.75, 2.5) }

func (s *Scene) has(v int32) bool { return v >= 0 && int(v) < len(s.figure.Points) }

// lit is the vertex whose edges are lit up, or none.
func (s *Scene) lit() int32 {
	switch {
	case s.has(s.hovered):
		return s.hovered
	case s.has(s.settings.Highlight):
		return s.settings.Highlight
	case s.link && len(s.settings.Selection) == 1 && s.has(s.settings.Selection[0]):
		return s.settings.Selection[0]
	}
	return none
}

// highlighted lists the lit vertex and the selected ones.
func (s *Scene) highlighted() []int32 {
	return slices.DeleteFunc(append([]int32{s.lit()}, s.settings.Selection...), func(v int32) bool { return !s.has(v) })
}
