package certify

import (
	"math/big"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/bernstein"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/climb"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/effort"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/equality"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/exact"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/piece"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/sos"
)

// Limits on the work for an exact answer, which may not exist.
const (
	algebraWork = 1500 * effort.Millisecond // for the value, and again for the proof's critical points
	// The bounds that prove equality get twice the work of the proof to 1e-9, but within these.
	leastEqualityWork, mostEqualityWork = 100 * effort.Millisecond, 1000 * effort.Millisecond
	// They get more where sums of squares took over from Bernstein cells that are likely to finish.
	patientEqualityWork = 4000 * effort.Millisecond
)

// support returns the problem on the vertices that p uses.
func support(g *hypergraph.Hypergraph, p climb.Peak) *hypergraph.Hypergraph {
	if len(p.Vertices) < g.N() {
		return g.Induced(p.Vertices)
	}
	return g
}

// makeExact looks for an exact critical point at the best point. If there is one, it writes that to
// result and rounds the best point from it. Either way the best value is then not above the float nearest to λ.
func (s *search) makeExact(result *Result) *exact.Solution {
	face := support(s.g, s.best)
	rounded := s.best
	s.best.Value = exact.Evaluate(face, s.best.Weights)
	s.best.Cancelled = max(0, rounded.Magnitude()-s.best.Value)
	solution := exact.Recognise(face, s.best.Weights, s.climber.Meter.Limit(algebraWork))
	if solution == nil || !(climb.Peak{Value: solution.Value.Float()}).Reaches(s.best, climb.Rounding) {
		return nil
	}
	shown := solution.Value
	if s.minimized {
		shown = shown.Times(big.NewRat(-1, 1))
	}
	density := shown.Times(new(big.Rat).SetInt(s.g.DensityFactor()))
	result.Exact, result.ExactTeX, result.ExactWeights = shown.String(), shown.TeX(), solution.Texts
	result.ExactDensity, result.ExactDensityTeX = density.String(), density.TeX()
	result.MinimalPolynomial = shown.Polynomial()
	s.best.Value, s.best.Weights = solution.Value.Float(), solution.Weights
	return solution
}

// proveEquality reports whether it can show that no weighting is above the solution, and if so makes that the bound.
func (s *search) proveEquality(solution *exact.Solution, workSoFar int64) bool {
	s.phase = "Proving that the value is exact"
	quota := min(leastEqualityWork+2*workSoFar, mostEqualityWork)
	if s.g.Kind() == hypergraph.Plain && s.upper.squares && sos.Monomials(s.upper.size, s.g.R()) <= manyCoefficients && s.bestIsComplete() {
		quota = patientEqualityWork
	}
	s.equality = &equality.Prover{Solution: solution, Bounds: s.clock.Limit(quota), Algebra: s.clock.Limit(algebraWork)}
	defer func() { s.equality = nil }()
	if s.clock.Stopped() || !s.boundsByValue(solution.Value) {
		return false
	}
	_, above := solution.Value.Bounds()
	s.setUpper(newBound(above, argument{equal: true}))
	return true
}

func (s *search) boundsByValue(value exact.Number) bool {
	if s.g.Kind() != hypergraph.Plain {
		whole := exact.Whole(s.g)
		return whole != nil && s.equality.Simplex(whole)
	}
	target, meter := value.Float()*(1-equality.Gap), s.equality.Bounds
	p := prover{search: s, pieceBounds: s.newPieceBounds(func() float64 { return target })}
	if !p.list(meter) {
		return false
	}
	for _, next := range p.waiting {
		if !p.pieceBounds.boundPiece(next, meter) {
			return false
		}
	}
	below, _ := value.Bounds()
	return p.pieceBounds.highest.Cmp(below) <= 0
}

// settleInterior is boundInterior for the proof of equality.
func (t *pieceBounds) settleInterior(p *piece.Piece, below []int) bool {
	cone := coneFactor(p.R, t.g.R())
	target := t.target() / roundUp(new(big.Rat).Quo(cone, new(big.Rat).SetInt(new(big.Int).MulRange(1, int64(p.R)))))
	return t.equality.Interior(bernstein.Problem{
		Degree: p.R, Coefficient: p.Coefficient, Sizes: p.Sizes(), Below: below, Target: func() float64 { return target },
	}, func() *exact.Polynomial {
		polynomial := &exact.Polynomial{Variables: p.Classes()}
		for classes, coefficient := range p.Terms() {
			term := exact.Term{Coefficient: coefficient.Mul(coefficient, cone)}
			for _, c := range classes {
				term.Variables = append(term.Variables, uint8(c))
			}
			polynomial.Terms = append(polynomial.Terms, term)
		}
		return polynomial
	})
}

// explainEquality words the proof of equality for a student. That proof does not list the best
// weightings, so the words must not suggest that there are no others.
func explainEquality(minimized bool) string {
	better, curves := "higher", "upwards"
	if minimized {
		better, curves = "lower", "downwards"
	}
	return "A best weighting is a critical point on the vertices that it uses. Bernstein coefficients, with rounding allowed for, show that none is " +
		better + " than this value, except perhaps near a few points. Any such point was checked in exact arithmetic: it is no " +
		better + ", and w does not curve " + curves + " around it."
}
