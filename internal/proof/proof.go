// Package proof is the record that package certify keeps of its bounds, from which the page makes
// the steps of a proof. The record travels in a context, so that it is no part of certify's interface.
package proof

import (
	"context"
	"math/big"
	"slices"
)

// A Rule is one of the arguments in docs/proofs.md.
type Rule int

// The rules for r-graphs, then those for the other kinds, then those for both.
const (
	Vertices Rule = iota // the complete graph on all Size vertices
	Pairs                // the edges hold too few pairs for a clique of more than Size
	Cliques              // the shadow has no clique of more than Size
	Edges                // each edge adds at most 1/r^r
	Links                // no link has a clique of more than Link
	Reduced              // each clique, once reduced, fits in a complete graph
	Pieces               // the cliques are split into cases, or bounded by Cells or Squares

	Coefficients       // of the whole polynomial
	CliqueCoefficients // the same, on at most Size vertices
	Faces              // each clique is bounded by its own coefficients, or by Squares

	WholeSquares // one sum of squares on the whole simplex
	Equality     // no weighting is above the exact value
)

// A Bound is a number that λ was shown not to exceed. If w is minimised, it is a bound on -w.
type Bound struct {
	Rule    Rule
	Value   *big.Rat // nil if only Rounded was computed
	Rounded float64  // upwards

	Size, Link int
	Clique     []int32 // the largest that the search had met, if any
	Searched   bool    // Size took more than a colouring

	Count          int // of the cliques that were listed
	Cells, Squares bool
	Listing
	Estimates
}

// Estimates says how the degrees of a polynomial were bounded from their coefficients.
type Estimates struct {
	Average  bool // by the largest Bernstein coefficient
	Complete bool // by a multiple of a complete hypergraph
	Termwise bool // by each positive term at its own maximum
}

// A Listing tells how the cliques of an r-graph's shadow were gone through.
type Listing struct {
	Kept  []int32 // the vertices left by reducing the whole hypergraph; nil if all were
	Small int     // cliques of up to so many vertices needed no look
	Piece Piece   // the first of those with the highest complete-graph bound
}

// A Piece is a clique of the shadow, and what became of it.
type Piece struct {
	Clique []int32
	// What was left of it: classes of twins, and the vertices that lie in every edge.
	Twins    [][]int32
	Apex     []int32
	Complete *big.Rat // its complete-graph bound

	Apart     []int32 // two vertices that share none of its edges, if it was split there
	Dominance []int32 // pairs of a vertex and one that it dominates, if Bernstein cells used them
}

// A Trace holds the last bound that each rule gave, the highest first.
type Trace struct{ Bounds []Bound }

// Add records a new best bound. A nil Trace records nothing.
func (t *Trace) Add(b Bound) {
	if t != nil {
		t.Bounds = append(slices.DeleteFunc(t.Bounds, func(old Bound) bool { return old.Rule == b.Rule }), b)
	}
}

type key struct{}

// WithTrace returns a context that makes one call of certify.Certify write to t.
func WithTrace(ctx context.Context, t *Trace) context.Context {
	return context.WithValue(ctx, key{}, t)
}

// TraceOf returns the context's trace, or nil.
func TraceOf(ctx context.Context) *Trace {
	t, _ := ctx.Value(key{}).(*Trace)
	return t
}
