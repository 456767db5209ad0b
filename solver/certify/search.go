package certify

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"time"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/solver"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/climb"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/clique"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/effort"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/equality"
	"github.com/lagrangian-lab/lagrangian/solver/internal/kernel"
)

const (
	progressPeriod = 200 * time.Millisecond
	// turn is the work after which the proof and the search for peaks change over.
	turn = 4 * effort.Millisecond
)

// A search holds the two bounds while they approach each other. Both are true at every
// moment, and the clock decides only when to stop, never what to do.
type search struct {
	g    *hypergraph.Hypergraph
	runs []solver.Run
	// minimized says that g and runs are those of a minimised problem, negated.
	minimized bool
	// zeroScale is what the tolerance is relative to where the best value is 0.
	zeroScale float64
	Options
	clock    *effort.Meter // stops when time is up or the context is cancelled
	shared   *effort.Meter // also gives the classification of the runs its turns
	unproved *effort.Meter // also stops when the bounds meet
	phase    string

	best        climb.Peak
	upper       bound
	trace       *proof.Trace // nil unless the caller asked for one
	tooLarge    int          // vertices in a group that no sum of squares could take
	climber     *climb.Climber
	explorer    climb.Explorer
	maximaFound maximaFound
	equality    *equality.Prover // set while equality is being proved, when the best point is final
}

func newSearch(ctx context.Context, g *hypergraph.Hypergraph, runs []solver.Run, o Options, pollPeriod int64) *search {
	s := &search{g: g, runs: runs, Options: o, best: fallbackPeak(g), trace: proof.TraceOf(ctx)}
	if run, _ := bestRun(g, runs); run.Reaches(s.best, climb.Rounding) {
		s.best = run
	}
	s.maximaFound = newMaximaFound(runs, cmp.Or(s.best.Magnitude(), 1), kernel.TraitsOf(g).Positive)
	if g.Kind() == hypergraph.Plain {
		size := largestCoveredSet(g)
		s.setUpper(newBound(complete(size, g.R()), countingArgument(g, size)))
		s.tighten(new(big.Rat).SetFrac(big.NewInt(int64(g.M())), power(g.R(), g.R())), argument{kind: byEdges})
	} else {
		s.setUpper(firstCoefficientBound(g))
		s.zeroScale = zeroScale(g)
	}
	began, reportAt := time.Now(), time.Duration(0)
	s.clock = new(effort.Meter).Every(pollPeriod, func() bool {
		elapsed := time.Since(began)
		if o.Progress != nil && elapsed >= reportAt {
			reportAt = elapsed + progressPeriod
			o.Progress(Progress{s.best.Value, max(s.upper.rounded, s.best.Value), s.phase, elapsed})
		}
		return ctx.Err() == nil && elapsed < o.Budget
	})
	s.shared = s.clock.Every(turn, func() bool {
		s.classifyRuns(s.shared.Spent() / 4)
		return true
	})
	s.unproved = s.shared.Every(0, func() bool { return !s.boundsMeet() })
	s.climber = climb.New(g, o.Seed, s.clock)
	s.explorer.Climber = climb.New(g, o.Seed+1, s.shared)
	return s
}

func (s *search) run() {
	s.phase = "Checking where the runs ended"
	s.offer(s.climber.Ascend(s.best.Point)) // even a run that stopped early is worth finishing
	switch {
	case !s.unproved.Spend(0):
	case s.g.Kind() != hypergraph.Plain:
		s.searchPolynomial()
	case s.g.R() == 2:
		s.searchCliques()
	default:
		s.searchHypergraph()
	}
	s.phase = "Sorting the local maxima"
	s.classifyRuns(math.MaxInt64)
}

// offer takes p as the best point if it is higher, or as high on fewer vertices.
func (s *search) offer(p climb.Peak) {
	if p.Exceeds(s.best, climb.Rounding) || p.Reaches(s.best, climb.Rounding/10) && len(p.Vertices) < len(s.best.Vertices) {
		s.best = p
	}
}

// zeroScale returns the size of the largest coefficient, but counts only those that
// could raise w above 0. A huge penalty must not hide a small positive maximum.
func zeroScale(g *hypergraph.Hypergraph) (scale float64) {
	if kernel.TraitsOf(g).Positive {
		return 0
	}
	for term := range g.Terms() {
		scale = max(scale, term.Float/multinomial(term.Vertices))
	}
	return scale
}

// mayBeZero reports whether the best value is 0 to within rounding.
func (s *search) mayBeZero() bool {
	return s.zeroScale > 0 && math.Abs(s.best.Value) <= climb.Rounding*s.best.Magnitude()
}

// target returns the bound at which a proof aims.
func (s *search) target() float64 {
	if s.mayBeZero() {
		return margin * s.zeroScale
	}
	return s.best.Value * (1 + math.Copysign(margin, s.best.Value))
}

func (s *search) boundsMeet() bool {
	return withinTolerance(s.best.Value, s.upper.rounded) || s.mayBeZero() && s.upper.rounded <= tolerance*s.zeroScale
}

// tighten takes value as the upper bound if it is lower.
func (s *search) tighten(value *big.Rat, a argument) {
	if value.Cmp(s.upper.value) < 0 {
		s.setUpper(newBound(value, a))
	}
}

func (s *search) setUpper(b bound) {
	s.upper = b
	s.trace.Add(b.traced())
}

func shadowOf(g *hypergraph.Hypergraph) clique.Graph {
	return clique.Graph{N: g.N(), Neighbours: g.Shadow().Neighbours}
}

// searchCliques solves a graph, by the theorem of Motzkin and Straus.
func (s *search) searchCliques() {
	s.phase = "Searching for the largest clique"
	cliques := clique.Search{Seed: s.Seed}
	if k := len(s.best.Vertices); s.g.Induced(s.best.Vertices).M() == k*(k-1)/2 {
		cliques.Best = s.best.Vertices
	}
	cliques.OnChange = func() {
		if k := len(cliques.Best); k > 0 {
			s.offer(climb.Peak{Point: climb.Uniform(cliques.Best), Value: float64(k-1) / float64(2*k)})
		}
		s.tighten(complete(cliques.Upper, 2), cliqueArgument(cliques))
	}
	cliques.Run(shadowOf(s.g), s.shared)
}

// searchHypergraph works on the proof, giving the search for peaks its turns,
// and leaves the search whatever time the proof cannot use.
func (s *search) searchHypergraph() {
	s.phase = "Finding the vertices that pairwise share an edge"
	size := s.boundByShadow()
	links := linkBounder{search: s, size: size}
	exploring := s.exploring()
	linking := backgroundTask{search: s, step: links.step}
	whole, stop, wholeIsUseful := s.boundingWhole(size)
	defer stop()
	pieces, turns := prover{search: s, useSquares: true}, int64(0)
	pieces.prove(s.unproved.Every(turn, func() bool {
		// Early on a better point helps the proof; later the proof needs the time.
		if turns++; turns <= 16 {
			exploring.allow(turn)
			return true
		}
		linking.allow(turn / 3)
		if pieces.narrowing && pieces.listed && len(pieces.waiting) == 1 {
			exploring.allow(turn / 16) // the squares on the last piece find better points and lower the bound
			return true
		}
		exploring.allow(turn / 3)
		if wholeIsUseful {
			whole.allow(turn / 2)
		} else if turns&(turns-1) == 0 {
			pieces.lowerInSteps(s.unproved.Limit(turns * turn / 8))
		}
		return true
	}))
	s.phase = "Searching for a better weighting"
	for s.unproved.Spend(0) {
		exploring.allow(turn)
		linking.allow(turn)
		whole.allow(4 * turn)
	}
}

// A backgroundTask is a job that is done in steps, between other work. A step that
// overruns its allowance is paid for out of later ones.
type backgroundTask struct {
	*search
	step   func() (more bool)
	credit int64
}

// exploring returns the task of searching for higher points.
func (s *search) exploring() backgroundTask {
	return backgroundTask{search: s, step: func() bool {
		s.consider(s.explorer.Next(s.best))
		return true
	}}
}

func (e *backgroundTask) allow(work int64) {
	for e.credit += work; e.credit > 0 && e.unproved.Spend(0); {
		before := e.shared.Spent()
		if !e.step() {
			return
		}
		e.credit -= e.shared.Spent() - before
	}
}

// boundByShadow applies the complete-graph bound to the shadow's largest clique,
// climbs from that clique, and returns the bound on its size.
func (s *search) boundByShadow() int {
	r := s.g.R()
	cliques := clique.Search{Seed: s.Seed, Floor: r}
	for cliques.Floor < s.g.N() && withinTolerance(s.best.Value, completeAbove(cliques.Floor+1, r)) {
		cliques.Floor++
	}
	cliques.Run(shadowOf(s.g), s.unproved.Limit(100*effort.Millisecond+2000*int64(s.g.N())))
	s.tighten(complete(cliques.Upper, r), cliqueArgument(cliques))
	if len(cliques.Best) >= r && s.unproved.Spend(0) {
		s.climbFrom(climb.Uniform(cliques.Best))
	}
	return cliques.Upper
}

func (s *search) climbFrom(p solver.Point) {
	if s.equality == nil {
		s.consider(s.explorer.AscendWithin(p))
	}
}
