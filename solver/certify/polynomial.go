package certify

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/solver"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/climb"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/clique"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/effort"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/sos"
	"github.com/lagrangian-lab/lagrangian/solver/internal/kernel"
)

const (
	// fewFaces is the most faces that are bounded one by one without trying the whole simplex first.
	fewFaces = 32
	maxFaces = 200_000
)

// searchPolynomial is searchHypergraph for the kinds other than Plain.
func (s *search) searchPolynomial() {
	for _, start := range likelyStarts(s.g) {
		s.climbFrom(start)
	}
	exploring, turns := s.exploring(), 0
	prover := faceProver{search: s, whole: newCoefficientBound(s.g)}
	prover.prove(s.unproved.Every(turn, func() bool {
		if turns++; turns <= 16 {
			exploring.allow(turn)
		} else {
			exploring.allow(turn / 4)
		}
		return true
	}))
	s.phase = "Searching for a better weighting"
	for s.unproved.Spend(0) {
		exploring.allow(turn)
	}
}

// likelyStarts returns maximisers that random starts easily miss: the best corner of the
// simplex, the best point of a single term, and the best approach to a recursive corner.
func likelyStarts(g *hypergraph.Hypergraph) []solver.Point {
	atCorner, highest := make([]float64, g.N()), 0.0
	var edge []int32
	for term := range g.Terms() {
		if last := len(term.Vertices) - 1; last >= 0 && term.Vertices[0] == term.Vertices[last] {
			atCorner[term.Vertices[0]] += term.Float
		} else if value := term.Float * monomialMaximum(term.Vertices); last >= 0 && value > highest {
			edge, highest = slices.Clone(term.Vertices), value
		}
	}
	starts := []solver.Point{climb.Uniform([]int32{int32(slices.Index(atCorner, slices.Max(atCorner)))})}
	if edge != nil {
		var p solver.Point
		for v, m := range powers(edge) {
			p.Vertices, p.Weights = append(p.Vertices, v), append(p.Weights, float64(m)/float64(len(edge)))
		}
		starts = append(starts, p)
	}
	if corners := cornersOf(g); len(corners) > 0 {
		steepest := slices.MaxFunc(corners, func(a, b *corner) int { return cmp.Compare(a.largest[1], b.largest[1]) })
		if p, ok := steepest.nearestStart(); ok {
			starts = append(starts, p)
		}
	}
	return starts
}

// A faceProver bounds λ by its largest value on some faces of the simplex: the cliques
// of the shadow where that argument holds, and otherwise the whole simplex.
type faceProver struct {
	*search
	whole coefficientBound

	highest *big.Rat // no face that its coefficients have bounded exceeds it
	waiting []face   // the others
	argument
}

// A face is a set of vertices, with a bound on w there.
type face struct {
	vertices []int32
	bound    float64
}

// prove lowers the upper bound as far as it can before the meter stops.
func (p *faceProver) prove(meter *effort.Meter) {
	n, fits := p.g.N(), sos.Fits(p.g.N(), p.g.R())
	boundWhole := func(meter *effort.Meter) {
		p.phase = "Bounding w by sums of squares"
		if fits && !meter.Stopped() {
			p.boundBySquares(climb.Range(n), meter, func(bound float64) {
				p.tighten(new(big.Rat).SetFloat64(bound), argument{kind: byFaces, squares: true})
			})
		}
	}
	if kernel.TraitsOf(p.g).PositivePowers && !p.isOneClique() {
		p.phase = "Finding the vertices that pairwise share an edge"
		p.boundByLargestClique(meter)
		// Many cliques overlap, so one bound on the whole may be far quicker.
		listed := fits && p.list(meter.Limit(50*effort.Millisecond))
		if !listed || len(p.waiting) > fewFaces {
			boundWhole(meter.Limit(500 * effort.Millisecond))
		}
		if listed || p.list(meter) {
			p.phase = "Bounding w on each group of vertices"
			// A brief turn for each face first leaves a sensible bound if time runs out.
			if len(p.waiting) > 1 {
				p.boundWaiting(meter, 30*effort.Millisecond)
			}
			p.boundWaiting(meter, math.MaxInt64/2)
		}
	}
	if boundWhole(meter); !fits && len(p.waiting) == 0 && !meter.Stopped() {
		p.tooLarge = n
	}
}

func (p *faceProver) isOneClique() bool {
	for v := range p.g.N() {
		if len(p.g.Shadow().Neighbours(v)) < p.g.N()-1 {
			return false
		}
	}
	return true
}

// smallFaces returns the most vertices, at least from, for which the whole's coefficients meet the target.
func (p *faceProver) smallFaces(from int) int {
	for from < p.g.N() && p.whole.above(from+1) <= p.target() {
		from++
	}
	return from
}

func (p *faceProver) boundByLargestClique(meter *effort.Meter) {
	if p.whole.above(1) == p.whole.above(p.g.N()) { // the bound does not depend on the size
		return
	}
	cliques := clique.Search{Seed: p.Seed, Floor: p.smallFaces(1)}
	cliques.Run(shadowOf(p.g), meter.Limit(100*effort.Millisecond+2000*int64(p.g.N())))
	p.tighten(p.whole.exact(p.g, cliques.Upper), argument{kind: byCoefficients, size: cliques.Upper, clique: cliques.Best})
	if len(cliques.Best) > 0 && meter.Spend(0) {
		p.climbFrom(climb.Uniform(cliques.Best))
	}
}

// list goes through the cliques of the shadow that are large enough to matter, and
// reports whether each is now bounded by its coefficients or waiting.
func (p *faceProver) list(meter *effort.Meter) bool {
	if meter.Stopped() {
		return false
	}
	p.argument, p.waiting = argument{kind: byFaces}, nil
	small, rough := 0, -math.MaxFloat64
	p.highest = new(big.Rat).SetFloat64(rough)
	floor := func() int {
		small = p.smallFaces(small)
		return small
	}
	meter = meter.Every(0, func() bool { return len(p.waiting) < maxFaces })
	done := clique.Cover(shadowOf(p.g), floor, meter, func(vertices []int32) {
		part := p.g.Induced(vertices)
		meter.Spend(300*len(vertices) + 100*part.M())
		p.pieces, p.size = p.pieces+1, max(p.size, len(vertices))
		coefficients := newCoefficientBound(part)
		above := coefficients.above(len(vertices))
		if above > p.target() {
			p.offer(p.explorer.ClimbWithin(climb.Uniform(vertices)))
		}
		switch {
		case above > p.target():
			p.waiting = append(p.waiting, face{vertices, above})
		case above < p.best.Value-float64(1e-11*math.Abs(p.best.Value)):
			rough = max(rough, above) // too low to need exact arithmetic
		default:
			meter.Spend(3000 + 500*part.M())
			p.highest = larger(p.highest, coefficients.exact(part, len(vertices)))
		}
	})
	if small > 0 {
		p.highest = larger(p.highest, p.whole.exact(p.g, small))
	}
	p.highest = larger(p.highest, new(big.Rat).SetFloat64(rough))
	return done
}

// boundWaiting gives each face that is above the target up to quota of work, the highest first.
func (p *faceProver) boundWaiting(meter *effort.Meter, quota int64) {
	slices.SortStableFunc(p.waiting, func(a, b face) int { return cmp.Compare(b.bound, a.bound) })
	earlier := -math.MaxFloat64 // the highest bound among the faces that have had their turn
	report := func(rest float64) {
		p.tighten(larger(p.highest, new(big.Rat).SetFloat64(max(earlier, rest))), p.argument)
	}
	for i := range p.waiting {
		f, later := &p.waiting[i], -math.MaxFloat64
		if i+1 < len(p.waiting) {
			later = p.waiting[i+1].bound
		}
		if report(f.bound); !meter.Spend(1000) {
			return
		}
		if f.bound > p.target() {
			p.squares = true
			p.boundBySquares(f.vertices, meter.Limit(quota), func(bound float64) {
				f.bound = min(f.bound, bound)
				report(max(f.bound, later))
			})
		}
		earlier = max(earlier, f.bound)
	}
	report(earlier)
}
