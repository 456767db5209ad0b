// Package vector writes the stage as SVG and as TikZ. It reads the picture that package scene paints for
// the graphics card, so it has no geometry of its own, and knows nothing of what the picture shows.
package vector

import (
	"strings"
	"time"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/render/scene"
)

// Subject is what the words of a figure need to know of the hypergraph.
type Subject struct {
	Title   string `json:"title"` // is not drawn
	N       int    `json:"n"`
	M       int    `json:"m"`
	Surface bool   `json:"surface"`
	// Through names a vertex if only its edges are shown. M then counts those.
	Through string `json:"through,omitzero"`
}

// Stage is a scene with what the page would write over it.
type Stage struct {
	Subject
	Scene    *scene.Scene
	Settings scene.Settings // those that the scene has
	// Label and LabelWidth take the index that the scene's overlay gives a label.
	Label      func(index int) string
	LabelWidth func(index int) float32

	tracer tracer // keeps its depth image from frame to frame
}

// Text is a line of words. Y is its middle.
type Text struct {
	Words  string  `json:"words"`
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Size   float64 `json:"size"`
	Anchor string  `json:"anchor" oneof:"start middle end"`
	Colour string  `json:"colour"` // as #rrggbb
	Bold   bool    `json:"bold"`
	Halo   bool    `json:"halo"` // it lies on the picture, and needs a margin in the colour of the ground
}

// Sheet is a figure for a canvas, which draws the words in the page's own font.
type Sheet struct {
	SVG   string `json:"svg"` // without the words, and without a ground
	Texts []Text `json:"texts"`
}

// drawing is a figure, ready to be written in any format.
type drawing struct {
	title  string
	frame  box
	ground colour
	groups []group
	texts  []Text
}

// SVG returns the stage at rest, cut down to what it shows, above its legend.
func (s *Stage) SVG() string {
	s.Settle()
	d := s.cropped(s.paint(true))
	return d.svg(true)
}

// TikZ returns the same as SVG, in as much detail as pdfLaTeX has the memory for.
func (s *Stage) TikZ() string {
	s.Settle()
	defer s.Scene.Configure(s.Settings)
	d, overlay := s.paint(true)
	// From the third halving on, a surface may lose faces instead of merging them. So that is left for when memory demands it.
	for coarse := s.Settings; d.texCost() > texBudget && coarse.Coarse < 3 || d.texCost() > 2*texBudget && coarse.Coarse < 8; coarse.Coarse++ {
		s.Scene.Configure(coarse)
		d, overlay = s.paint(false)
	}
	return s.cropped(d, overlay).tikz()
}

// Fork returns a stage for a recording, with nothing lit or selected. It moves only when its scene is advanced.
func (s *Stage) Fork(width, height, rem float32) *Stage {
	settings := s.Settings
	settings.Width, settings.Height, settings.Rem, settings.Footer = width, height, rem, legendHeight*rem
	settings.Still, settings.Tool, settings.Highlight, settings.Selection, settings.Edge = false, "orbit", -1, nil, nil
	scale := rem / s.Settings.Rem
	labelWidth := func(index int) float32 { return scale * s.LabelWidth(index) }
	return &Stage{Subject: s.Subject, Scene: s.Scene.Fork(settings, labelWidth), Settings: settings, Label: s.Label, LabelWidth: labelWidth}
}

// Frame returns the whole stage as it is at this moment, with the legend in its corner.
func (s *Stage) Frame() Sheet { return s.sheet(s.paint(true)) }

// Annotations returns only what lies over a picture of the stage: the labels, the legend and the note.
func (s *Stage) Annotations(overlay scene.Overlay) Sheet { return s.sheet(s.blank(), overlay) }

// Settle ends the scene's animations. One may start another, as the camera's arrival opens the loupe.
func (s *Stage) Settle() {
	for range 3 {
		s.Scene.Advance(time.Hour)
	}
}

func (s *Stage) blank() *drawing {
	ground := s.Settings.Ground
	return &drawing{
		title: printable(s.Title), ground: rgb(ground[0], ground[1], ground[2]),
		frame: box{max: point{float64(s.Settings.Width), float64(s.Settings.Height)}},
	}
}

func (s *Stage) paint(gradients bool) (*drawing, scene.Overlay) {
	d, picture := s.blank(), s.Scene.Paint(ratio)
	// Shapes are cut well outside the frame, where their strokes cannot be seen.
	s.tracer.window, s.tracer.ground, s.tracer.gradients = d.frame.grown(16, 16), d.ground, gradients
	d.groups = s.tracer.trace(picture)
	return d, picture.Overlay
}

// printable replaces what XML forbids or TeX would obey: control characters, and bytes that are not text.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), r == 0xfffe, r == 0xffff:
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
