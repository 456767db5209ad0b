package workspace

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/drawing"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/solver"
)

const (
	heaviestVerticesShown = 12
	// A frame lists so many terms, or fewer for a dense hypergraph, whose drawing shows just those.
	termsListed, denseTermsListed = 500, 250
)

// Frame is one point as the stage and the panel show it.
type Frame struct {
	Weights  []float32      `json:"weights"`
	Edges    []int32        `json:"edges,omitempty"` // of a dense hypergraph, those of the sum's largest terms
	Terms    *drawing.Terms `json:"terms,omitempty"` // in place of edges, if the hypergraph is not plain
	Heaviest Point          `json:"heaviest"`
	Sum      Sum            `json:"sum"` // w or, if there is a link, the derivative by its vertex
	Link     *Link          `json:"link,omitempty"`
}

// Link says whose derivative a frame's sum is, and what to compare that with.
type Link struct {
	Vertex int32 `json:"vertex"`
	// Mean is x·∇w, the mean of all the derivatives by weight. It is r·w if every term has degree r.
	Mean float64 `json:"mean"`
}

// FrameRequest names an iterate, and perhaps a vertex whose link to show.
type FrameRequest struct {
	IterateID
	Vertex *int32 `json:"vertex,omitempty"`
}

// Frame describes an iterate of a run.
func (s *Session) Frame(ctx context.Context, request FrameRequest) (Frame, error) {
	point, err := s.Iterate(ctx, request.IterateID)
	switch v := request.Vertex; {
	case err != nil:
		return Frame{}, err
	case v == nil:
		return NewFrame(s.Problem, point), nil
	case *v < 0 || int(*v) >= s.Problem.Graph.N():
		return Frame{}, fmt.Errorf("there is no vertex %d", *v+1)
	default:
		return newFrame(s.Problem, point, *v), nil
	}
}

// NewFrame describes any point.
func NewFrame(p *lab.Problem, point solver.Point) Frame { return newFrame(p, point, whole) }

func newFrame(p *lab.Problem, point solver.Point, by int32) Frame {
	g := p.Graph
	view, x := Frame{Weights: make([]float32, g.N())}, make([]float64, g.N())
	heaviest := topItems[int]{limit: heaviestVerticesShown}
	for i, v := range point.Vertices {
		// Exactly zero is drawn differently, so a tiny weight must not round to it.
		x[v], view.Weights[v] = point.Weights[i], max(float32(point.Weights[i]), 1e-37)
		// Ranking in single precision keeps equal weights in the order of their vertices.
		if weight := float64(view.Weights[v]); heaviest.admits(weight) {
			heaviest.add(i, weight)
		}
	}
	for _, entry := range heaviest.entries {
		view.Heaviest.Vertices = append(view.Heaviest.Vertices, point.Vertices[entry.item])
		view.Heaviest.Weights = append(view.Heaviest.Weights, point.Weights[entry.item])
	}

	limit := termsListed
	if isDense(p) {
		limit = denseTermsListed
	}
	terms := sumTerms(g, x, by, limit)
	view.Sum = terms.sum()
	if by != whole {
		view.Link = &Link{Vertex: by, Mean: sumTerms(g, x, whole, 1).degreeWeighted}
	}
	if isDense(p) && g.Kind() == hypergraph.Plain {
		for _, term := range terms.terms() {
			view.Edges = append(view.Edges, term.Vertices...)
		}
	} else if isDense(p) {
		view.Terms = listTerms(terms.terms())
	}
	return view
}

// topItems keeps the few heaviest of many items, heaviest first; of equals, the earliest.
type topItems[T any] struct {
	limit   int
	entries []ranked[T]
}

type ranked[T any] struct {
	item   T
	weight float64
}

func (l *topItems[T]) admits(weight float64) bool {
	return len(l.entries) < l.limit || weight > l.entries[l.limit-1].weight
}

func (l *topItems[T]) add(item T, weight float64) {
	at, _ := slices.BinarySearchFunc(l.entries, weight, func(entry ranked[T], weight float64) int {
		return cmp.Or(cmp.Compare(weight, entry.weight), -1)
	})
	l.entries = slices.Insert(l.entries[:min(len(l.entries), l.limit-1)], at, ranked[T]{item, weight})
}
