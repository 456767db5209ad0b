// Package certify goes from the critical points that GPA finds to the Lagrangian:
// it searches for higher points, simplifies the best one and makes it exact, and proves
// an upper bound. docs/proofs.md gives the arguments.
package certify

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/solver"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/climb"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/effort"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/exact"
)

// tolerance is the relative gap between the bounds that counts as a proof.
const tolerance = 1e-9

// Options are the parameters of Certify.
type Options struct {
	// Budget is the time for search and proof. With none, the result is the best
	// run as it is, and a bound that takes no time.
	Budget time.Duration
	// Seed fixes the search. A search that ends within its budget gives the same
	// result on every machine.
	Seed uint64
	// Progress, if set, is called a few times a second.
	Progress func(Progress)
}

// Progress is the state of a search: Lower ≤ λ ≤ Upper.
type Progress struct {
	Lower, Upper float64
	Phase        string // what is being done, in words for a person
	Elapsed      time.Duration
}

// Proof says in what sense a result is known to be the Lagrangian.
type Proof int

const (
	// Unproved means only that λ lies between Lower and Upper.
	Unproved Proof = iota
	// ByExactArgument means that λ is exactly the root of MinimalPolynomial nearest to Lambda.
	ByExactArgument
	// ToTolerance means that Lower and Upper agree to 1e-9, as Result.Proof says.
	ToTolerance
)

// Result is what is known of the Lagrangian λ.
type Result struct {
	// Point is the best weighting found, and Lambda is w there, never better than the
	// float64 nearest to λ. Of runs that are equally good, it comes from the first in their slice.
	Point  solver.Point
	Lambda float64
	// MinimalPolynomial, if not nil, is that of w at the exact critical point from which Point
	// is rounded: coprime integers, constant first, the last positive. The value is its root
	// nearest to Lambda. Whether that is the maximum is what Proof says.
	MinimalPolynomial []string
	// Exact is that value if its degree is at most 2, as in "1/16" or "(13*sqrt(13)-35)/162",
	// and ExactTeX is the same in TeX. ExactWeights, if not nil, are the weights in that form.
	Exact, ExactTeX string
	ExactWeights    []string
	// ExactDensity is Exact times the hypergraph's DensityFactor.
	ExactDensity, ExactDensityTeX string
	// Lower ≤ λ ≤ Upper. One of them is Lambda, and the other is the proved bound,
	// rounding included: Upper if w is maximised, and Lower if it is minimised.
	Lower, Upper float64
	// Proof is Unproved unless the bound is within 1e-9·|Lambda| of Lambda or, where
	// Exact is 0, within 1e-9 times the largest coefficient.
	Proof Proof
	// Reason says in a sentence or two why the bound holds.
	Reason string
	// Improved says that the search beat every run. GPA then climbs from From to
	// a point as good as Point.
	Improved bool
	From     solver.Point
	// Maxima are the distinct local maxima found (minima, if w is minimised), best
	// first. Telling them from saddles takes time, so with no budget there are none.
	Maxima []Maximum
}

// Maximum is a local maximum. A flat one is given by one of its points.
type Maximum struct {
	Point solver.Point
	Value float64
	// Runs holds the Index of each run that ended on it. A run that stopped
	// early, or on a saddle, belongs to no maximum.
	Runs []int
}

// Certify improves on the runs of GPA on g, of which there may be none, and
// bounds λ from above, or from below if w is minimised. It returns when the bounds meet, when the budget is spent
// or when ctx is cancelled, each time with a true interval.
func Certify(ctx context.Context, g *hypergraph.Hypergraph, runs []solver.Run, o Options) Result {
	return certify(ctx, g, runs, o, 2*effort.Millisecond)
}

// certify looks at ctx and the clock after each pollPeriod of work.
func certify(ctx context.Context, g *hypergraph.Hypergraph, runs []solver.Run, o Options, pollPeriod int64) (result Result) {
	if g.M() == 0 {
		return withoutEdges(runs)
	}
	minimized := g.Minimizes()
	if minimized {
		g, runs = g.Negated(), negatedRuns(runs)
		if report := o.Progress; report != nil {
			o.Progress = func(p Progress) { report(p.negated()) }
		}
		defer result.negate()
	}
	if o.Budget <= 0 || ctx.Err() != nil {
		return withoutSearch(g, runs, minimized, proof.TraceOf(ctx))
	}
	s := newSearch(ctx, g, runs, o, pollPeriod)
	s.minimized = minimized
	s.run()
	return s.result()
}

// bestRun returns the end of the best run and its place. If there is none, or none
// above zero in a plain hypergraph, it returns the fallbackPeak and -1.
func bestRun(g *hypergraph.Hypergraph, runs []solver.Run) (best climb.Peak, place int) {
	place, isPlain := -1, g.Kind() == hypergraph.Plain
	for i, run := range runs {
		if end := climb.PeakOf(run); end.Exceeds(best, climb.Rounding) || place < 0 && !isPlain {
			best, place = end, i
		}
	}
	switch {
	case place < 0:
		return fallbackPeak(g), place
	case !isPlain:
		best = climb.New(g, 0, new(effort.Meter)).At(best.Point)
	}
	return best, place
}

// fallbackPeak returns a point that needs no search: equal weights on an edge of a
// plain hypergraph, or the best of a polynomial's likelyStarts.
func fallbackPeak(g *hypergraph.Hypergraph) (peak climb.Peak) {
	if g.Kind() != hypergraph.Plain {
		climber := climb.New(g, 0, new(effort.Meter))
		for i, start := range likelyStarts(g) {
			if p := climber.At(start); i == 0 || p.Value > peak.Value {
				peak = p
			}
		}
		return peak
	}
	for edge := range g.Edges() {
		peak = climb.Peak{Point: climb.Uniform(slices.Clone(edge)), Value: 1}
		break
	}
	for _, weight := range peak.Weights {
		peak.Value *= weight
	}
	return peak
}

func withoutEdges(runs []solver.Run) Result {
	result := Result{
		Exact: "0", ExactTeX: "0", ExactDensity: "0", ExactDensityTeX: "0", MinimalPolynomial: []string{"0", "1"},
		Proof: ByExactArgument, Reason: "There are no edges, so w is 0 at every weighting.",
	}
	if len(runs) > 0 {
		result.Point = runs[0].Point
	}
	return result
}

func withoutSearch(g *hypergraph.Hypergraph, runs []solver.Run, minimized bool, trace *proof.Trace) Result {
	best, _ := bestRun(g, runs)
	best.Value = exact.Evaluate(support(g, best), best.Weights)
	var upper bound
	if g.Kind() == hypergraph.Plain {
		size := largestCoveredSet(g)
		upper = bound{rounded: completeAbove(size, g.R()), argument: countingArgument(g, size)}
	} else {
		upper = firstCoefficientBound(g)
	}
	trace.Add(upper.traced())
	result := Result{Point: best.Point, Lambda: best.Value, Lower: best.Value, Upper: upper.rounded}
	if withinTolerance(result.Lambda, result.Upper) {
		result.Proof = ToTolerance
	}
	result.Reason = upper.explain(g, result, minimized)
	return result
}

// withinTolerance reports whether upper exceeds lower by at most tolerance·|lower|.
func withinTolerance(lower, upper float64) bool {
	return upper <= lower*(1+math.Copysign(tolerance, lower))
}
