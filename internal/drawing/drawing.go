// Package drawing holds what the worker and the viewer must agree on in order to
// draw a problem that is not a plain hypergraph. It imports neither of them.
package drawing

import (
	"errors"
	"slices"
)

// The largest pattern that can be shown as its blow-up.
const (
	MaxParts       = 12
	MaxKindsOfEdge = 60
)

// Terms lists edges that may repeat a vertex, differ in size or have weights.
type Terms struct {
	Vertices []int32   `json:"vertices"` // of each edge in turn, ascending, with repeats
	Ends     []int32   `json:"ends"`     // where each edge ends in vertices
	Weights  []float32 `json:"weights"`  // of each edge, with its sign, as a fraction of the largest

	Labels    []string `json:"labels,omitempty"`    // each edge's weight as it is written on the stage, if any is
	Recursive []int32  `json:"recursive,omitempty"` // the vertices that hold a copy of the whole
}

// Check reports a list that does not hold whole edges on n vertices. A nil list passes.
func (t *Terms) Check(n int) error {
	if t == nil {
		return nil
	}
	ends := append([]int32{0}, t.Ends...)
	if len(t.Weights) != len(t.Ends) || !slices.IsSorted(ends) || int(ends[len(t.Ends)]) != len(t.Vertices) {
		return errors.New("the ends and weights of the terms do not match their vertices")
	}
	outside := func(v int32) bool { return v < 0 || int(v) >= n }
	if slices.ContainsFunc(t.Vertices, outside) || slices.ContainsFunc(t.Recursive, outside) {
		return errors.New("a term has a vertex with no position")
	}
	return nil
}

// Add appends an edge.
func (t *Terms) Add(edge []int32, weight float32) {
	t.Vertices = append(t.Vertices, edge...)
	t.Ends, t.Weights = append(t.Ends, int32(len(t.Vertices))), append(t.Weights, weight)
}

// Edge returns the vertices of an edge.
func (t *Terms) Edge(e int) []int32 {
	if e == 0 {
		return t.Vertices[:t.Ends[0]]
	}
	return t.Vertices[t.Ends[e-1]:t.Ends[e]]
}
