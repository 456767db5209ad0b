package workspace

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/drawing"
	"github.com/lagrangian-lab/lagrangian/internal/formula"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/internal/layout"
)

// Placement holds the positions that a user gave to vertices, by label.
type Placement map[string][3]float32

// SceneData is what the stage needs to draw a hypergraph.
type SceneData struct {
	N         int       `json:"n"`
	R         int       `json:"r"`
	M         int       `json:"m"`
	Positions []float32 `json:"positions"`
	Flat      bool      `json:"flat"`
	Surface   bool      `json:"surface"`
	Edges     []int32   `json:"edges"`     // R vertices each, in polygon order on a surface; empty if dense
	Dense     bool      `json:"dense"`     // there are too many edges to draw, so each frame brings its heaviest
	Labels    *[]string `json:"labels"`    // null if they are 1 to n
	Variables bool      `json:"variables"` // the labels, such as a or x1, can stand for their weights in a formula
	Tangled   bool      `json:"tangled"`   // the matrix is easier to read than the drawing

	Terms    *drawing.Terms `json:"terms,omitempty"`    // in place of edges, if the hypergraph is not plain
	NoBlowUp string         `json:"noBlowUp,omitempty"` // a sentence that says why the stage cannot show the blow-up, if it cannot
}

// Arrange gives the problem positions: the user's, else the source's, else a
// seeded layout. Asking for 2 or 3 dimensions forces a layout. It reports
// whether the user's were taken.
func Arrange(ctx context.Context, p *lab.Problem, placed Placement, dimensions int) (taken bool, err error) {
	if weighted := p.Graph.Kind() > hypergraph.Pattern; weighted {
		p.Faces = nil // a surface cannot show the weights of its faces
	}
	if positions := placed.positions(p.Graph); positions != nil {
		p.Positions = positions
		return true, nil
	}
	if p.Positions != nil && dimensions == 0 {
		return false, nil
	}
	if dimensions == 0 {
		dimensions = 2
	}
	// The layout keeps one seed, so that a new start does not move the picture.
	p.Faces = nil
	p.Positions, err = layout.Positions(ctx, p.Graph, dimensions, 1)
	return false, err
}

// positions sets new vertices on a ring around the placed ones. It returns
// nil if most vertices are new or most have gone, since that is another hypergraph.
func (p Placement) positions(g *hypergraph.Hypergraph) []float32 {
	if len(p) == 0 {
		return nil
	}
	positions := make([]float32, 3*g.N())
	var known []float32
	var unplaced []int
	for v := range g.N() {
		if at, ok := p[g.Label(v)]; ok {
			copy(positions[3*v:], at[:])
			known = append(known, at[:]...)
		} else {
			unplaced = append(unplaced, v)
		}
	}
	if count := len(known) / 3; count < len(unplaced) || 2*count < len(p) {
		return nil
	}
	for _, v := range unplaced {
		at := beside(known, v)
		copy(positions[3*v:], at[:])
	}
	return positions
}

// beside returns a place for vertex v on a ring around the given positions.
func beside(positions []float32, v int) [3]float32 {
	var x, y, radius float64
	count := float64(len(positions) / 3)
	for at := range slices.Chunk(positions, 3) {
		x += float64(at[0]) / count
		y += float64(at[1]) / count
	}
	for at := range slices.Chunk(positions, 3) {
		radius = max(radius, 1.1*math.Hypot(float64(at[0])-x, float64(at[1])-y))
	}
	radius = cmp.Or(radius, 0.8)
	const goldenAngle = 2.399963
	sin, cos := math.Sincos(goldenAngle * float64(v))
	return [3]float32{float32(x + radius*cos), float32(y + radius*sin)}
}

// isDense reports whether drawing every edge would be a blur, or take too long.
func isDense(p *lab.Problem) bool {
	g := p.Graph
	return p.Faces == nil && (g.M()*g.R() > 300_000 || g.M() > termsListed && g.M() > 8*g.N())
}

// isTangled reports whether so many edges meet at each vertex that a drawing cannot be read.
func isTangled(p *lab.Problem) bool {
	g := p.Graph
	return p.Faces == nil && g.M() > drawing.MaxKindsOfEdge/2 && g.M()*(g.R()-1) > 6*g.N()
}

// NewScene describes a problem that Arrange has given positions.
func NewScene(p *lab.Problem) SceneData {
	g := p.Graph
	view := SceneData{
		N: g.N(), R: g.R(), M: g.M(), Positions: p.Positions, Flat: true,
		Surface: p.Faces != nil, Edges: p.Faces, Dense: isDense(p), Tangled: isTangled(p),
		Variables: formula.LabelsAreVariables(g), NoBlowUp: whyNoBlowUp(g, p.Faces != nil),
	}
	for v := range g.N() {
		view.Flat = view.Flat && p.Positions[3*v+2] == 0
	}
	switch {
	case view.Surface || view.Dense:
	case g.Kind() == hypergraph.Plain:
		view.Edges = listEdges(g)
	default:
		terms := allTerms(g)
		view.Terms = listTerms(terms)
		view.Terms.Labels, view.Terms.Recursive = weightLabels(terms), g.Recursive()
	}
	for v := range g.N() {
		if g.Label(v) != strconv.Itoa(v+1) {
			names := allLabels(g)
			view.Labels = &names
			break
		}
	}
	return view
}

func listEdges(g *hypergraph.Hypergraph) []int32 {
	edges := slices.Grow([]int32(nil), g.M()*g.R())
	for edge := range g.Edges() {
		edges = append(edges, edge...)
	}
	return edges
}

func allLabels(g *hypergraph.Hypergraph) []string {
	names := make([]string, g.N())
	for v := range names {
		names[v] = g.Label(v)
	}
	return names
}
