package workspace

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/solver"
)

func TestAFrameAgreesWithTheSolverOnWAndOnEveryDerivative(t *testing.T) {
	problems := []*lab.Problem{polynomial(t, hypergraph.Polynomial, "1/3: -4:112 0.37:2 5:22 2:123")}
	for _, spec := range []string{"toy", "icosphere:3", "random:30,3,0.7,1", "complete:12,5", "turan-pattern", "petersen"} {
		problems = append(problems, open(t, spec))
	}
	for _, p := range problems {
		x, gradient := make([]float64, p.Graph.N()), make([]float64, p.Graph.N())
		solver.RandomStart(x, 1, 0)
		x[0], x[1] = x[0]+x[1], 0
		w, mean := solver.NewPolynomial(p.Graph).Gradient(gradient, x), 0.0
		for v := range x {
			mean += x[v] * gradient[v]
		}
		check := func(sum Sum, value float64, count int) {
			t.Helper()
			listed := sum.Unlisted
			for _, term := range sum.Values {
				listed += term
			}
			if math.Abs(sum.Value-value)+math.Abs(listed-value) > 1e-12*math.Abs(value) || sum.Count != count {
				t.Errorf("n = %d: %d terms give %v, or %v as listed; want %d and %v", len(x), sum.Count, sum.Value, listed, count, value)
			}
		}
		check(NewFrame(p, solver.Sparse(x)).Sum, w, p.Graph.M())
		for v, degree := range p.Graph.Degrees()[:min(len(x), 12)] {
			frame := newFrame(p, solver.Sparse(x), int32(v))
			check(frame.Sum, gradient[v], degree)
			if math.Abs(frame.Link.Mean-mean) > 1e-12*math.Abs(mean) {
				t.Errorf("n = %d: the mean derivative is %v, want %v", len(x), frame.Link.Mean, mean)
			}
		}
	}
}

func TestTheListedTermsAgreeWithSorting(t *testing.T) {
	for _, spec := range []string{"random:30,3,0.7,1", "icosphere:2"} {
		g := open(t, spec).Graph
		x := make([]float64, g.N())
		for start := range 5 {
			solver.RandomStart(x, 1, start)
			want := slices.SortedFunc(slices.Chunk(listEdges(g), 3), func(a, b []int32) int { return cmp.Compare(product(x, b), product(x, a)) })
			if got := sumTerms(g, x, whole, 40).sum().Shares.Vertices; !slices.Equal(got, slices.Concat(want[:40]...)) {
				t.Errorf("%s, start %d: got %v, want %v", spec, start, got, want[:40])
			}
		}
	}
}

func TestADerivativeHasItsOwnCoefficientsAndShares(t *testing.T) {
	p := polynomial(t, hypergraph.Polynomial, "-3/2:112 1:12 7:2")
	sum := newFrame(p, solver.Sparse([]float64{0.5, 0.5}), 0).Sum
	if !slices.Equal(sum.Shares.Labels, []string{"−3", "1"}) || !slices.Equal(sum.Shares.Weights, []float32{-0.6, 0.4}) {
		t.Errorf("got %+v", sum.Shares)
	}
}

func TestTheMatrixComesFirstOnlyForATangle(t *testing.T) {
	for spec, want := range map[string]bool{
		"toy": false, "fano": false, "icosphere:3": false, "complete:6,3": false, "complete:10,2": false, "tight-cycle:100,3": false,
		"complete:7,3": true, "complete:30,2": true, "random:30,3,0.3,1": true,
	} {
		if got := isTangled(open(t, spec)); got != want {
			t.Errorf("%s: got %v", spec, got)
		}
	}
}
