package certify

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/bernstein"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/climb"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/clique"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/effort"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/piece"
)

const (
	// margin is how far above the best value the proof aims. It is short of the
	// tolerance, so that polishing the best point cannot undo a proof.
	margin = 0.9 * tolerance
	// maxRemembered bounds the bytes spent on recognising equal pieces.
	maxRemembered = 24 << 20
	maxWaiting    = 5000
)

// A prover bounds λ by its largest value on the cliques of the shadow.
type prover struct {
	*search
	pieceBounds pieceBounds    // of the cliques dealt with
	waiting     []*piece.Piece // the others, the largest bound first, once listed is set
	listed      bool
	kinds       int  // of clique that needed more than counting
	largest     int  // vertices in one of them
	narrowing   bool // sums of squares have been begun
	useSquares  bool // on pieces too large for Bernstein cells to be quick
}

// pieceBounds bounds a growing collection of pieces.
type pieceBounds struct {
	*search
	target  func() float64 // what each piece should be shown not to exceed
	highest *big.Rat       // no piece that was settled exceeds it
	floor   float64        // nor does a bound below this raise it

	seen           map[string]bool
	remembered     int
	completeBounds map[[2]int]bound
	bounder        bernstein.Bounder
	// narrowed, if set, allows sums of squares, and receives each better bound that they give a piece.
	narrowed  func(*piece.Piece, *big.Rat)
	bySquares bool // they have settled some piece

	// For the trace.
	used    methods
	example *piece.Piece
	listing proof.Listing
}

func (s *search) newPieceBounds(target func() float64) pieceBounds {
	return pieceBounds{search: s, target: target, highest: new(big.Rat), seen: map[string]bool{}, completeBounds: map[[2]int]bound{}}
}

// prove lowers the upper bound as far as it can before the meter stops.
func (p *prover) prove(meter *effort.Meter) {
	p.pieceBounds = p.newPieceBounds(func() float64 { return p.best.Value * (1 + margin) })
	if p.useSquares {
		p.pieceBounds.narrowed = p.narrow
	}
	if meter.Stopped() || !p.list(meter) {
		return
	}
	p.phase = "Bounding w on each group of vertices"
	slices.SortStableFunc(p.waiting, func(a, b *piece.Piece) int {
		return cmp.Compare(p.pieceBounds.completeBound(b).rounded, p.pieceBounds.completeBound(a).rounded)
	})
	p.listed = true
	for ; len(p.waiting) > 0; p.waiting = p.waiting[1:] {
		p.report(larger(p.pieceBounds.highest, p.pieceBounds.completeBound(p.waiting[0]).value), true, false)
		if !p.pieceBounds.boundPiece(p.waiting[0], meter) {
			return
		}
	}
	p.report(p.pieceBounds.highest, false, false)
}

// report takes a bound on all pieces. squares says that it rests on sums of squares for one not yet settled.
func (p *prover) report(value *big.Rat, partial, squares bool) {
	p.tighten(value, argument{
		kind: byPieces, size: p.largest, pieces: p.kinds, cells: p.pieceBounds.bounder.Cells, partial: partial,
		squares: squares || p.pieceBounds.bySquares, used: p.pieceBounds.used, listing: p.pieceBounds.listing,
	})
}

// narrow takes a bound by sums of squares on a piece that is not yet settled.
func (p *prover) narrow(current *piece.Piece, value *big.Rat) {
	p.narrowing = true
	if p.listed && len(p.waiting) == 1 && current == p.waiting[0] {
		p.report(larger(p.pieceBounds.highest, value), true, true)
	}
}

// list goes through the cliques of the shadow that are large enough to matter,
// and reports whether each is now settled or waiting.
func (p *prover) list(meter *effort.Meter) bool {
	g, names := p.g, climb.Range(p.g.N())
	// Twins that share no edge would multiply the cliques.
	if whole := piece.New(g, names, meter); whole != nil {
		if names = whole.Vertices(); len(names) < g.N() {
			g, p.pieceBounds.listing.Kept = g.Induced(names), names
		}
	}
	small := g.R() - 1
	floor := func() int {
		for small < g.N() && completeAbove(small+1, g.R()) <= p.pieceBounds.target() {
			small++
		}
		return small
	}
	kinds, possible := p.newPieceBounds(nil), true
	meter = meter.Every(0, func() bool { return possible })
	done := clique.Cover(shadowOf(g), floor, meter, func(vertices []int32) {
		part := g
		if len(vertices) < g.N() {
			part = g.Induced(vertices)
		}
		meter.Spend(len(vertices) * (200 + min(g.M()/g.N(), 5000)))
		for i, v := range vertices {
			vertices[i] = names[v]
		}
		next := piece.New(part, vertices, meter)
		if next == nil && !meter.Stopped() {
			p.tooLarge = max(p.tooLarge, len(vertices))
		}
		possible = possible && next != nil && (next.IsEmpty() || !kinds.isNew(next) || p.addPiece(next, vertices, meter))
		p.largest = max(p.largest, len(vertices))
	})
	p.pieceBounds.raise(complete(small, g.R()))
	p.pieceBounds.listing.Small = small
	return done && possible
}

// addPiece takes in a clique of a new kind, and reports whether the proof can go on.
func (p *prover) addPiece(next *piece.Piece, vertices []int32, meter *effort.Meter) bool {
	p.kinds++
	p.pieceBounds.considerExample(next, vertices)
	if p.pieceBounds.completeBound(next).rounded <= p.pieceBounds.target() {
		return p.pieceBounds.boundPiece(next, meter)
	}
	p.climbFrom(next.Point(nil))
	if len(p.waiting) == maxWaiting {
		return p.pieceBounds.boundPiece(next, meter)
	}
	p.waiting = append(p.waiting, next)
	return true
}

// lowerInSteps lowers the upper bound step by step while the proof at the true target is stuck.
// A bound well above λ is far quicker to show.
func (p *prover) lowerInSteps(meter *effort.Meter) {
	for p.listed {
		aim := p.upper.rounded - float64(0.25*(p.upper.rounded-p.best.Value))
		rough := p.newPieceBounds(func() float64 { return max(aim, p.pieceBounds.target()) })
		if p.narrowing {
			rough.narrowed = func(*piece.Piece, *big.Rat) {}
		}
		for _, next := range p.waiting {
			if !rough.boundPiece(next, meter) {
				return
			}
		}
		before, used := p.upper.rounded, &p.pieceBounds.used
		used.cases, used.cells = used.cases || rough.used.cases, used.cells || rough.used.cells
		if p.report(larger(rough.highest, p.pieceBounds.highest), true, rough.bySquares); p.upper.rounded == before {
			return
		}
	}
}

func larger(a, b *big.Rat) *big.Rat {
	if a.Cmp(b) < 0 {
		return b
	}
	return a
}

func (t *pieceBounds) raise(value *big.Rat) {
	if value.Cmp(t.highest) > 0 {
		t.highest = value
		t.floor = roundUp(value) * (1 - 1e-15)
	}
}

// isNew reports whether no piece equal to p is known to have come before.
func (t *pieceBounds) isNew(p *piece.Piece) bool {
	key := p.Key()
	if t.seen[key] {
		return false
	}
	if t.remembered < maxRemembered {
		t.seen[key] = true
		t.remembered += len(key) + 64
	}
	return true
}

// completeBound is the complete-graph bound for a piece.
func (t *pieceBounds) completeBound(p *piece.Piece) bound {
	shape := [2]int{p.Size(), p.R}
	b, ok := t.completeBounds[shape]
	if !ok {
		value := complete(p.Size(), p.R)
		b = newBound(value.Mul(value, coneFactor(p.R, t.g.R())), argument{})
		t.completeBounds[shape] = b
	}
	return b
}

// boundPiece shows that a piece does not exceed the target. After a
// failure t is of no use, since pieces count as seen once they are begun.
func (t *pieceBounds) boundPiece(p *piece.Piece, meter *effort.Meter) bool {
	if p.IsEmpty() {
		return true
	}
	if !meter.Spend(p.Work()) {
		return false
	}
	if limit := t.completeBound(p); limit.rounded <= t.target() || p.Classes() <= 1 {
		if p.Classes() <= 1 && limit.rounded >= t.best.Value*(1-climb.Rounding) && t.isNew(p) {
			t.climbFrom(p.Point(nil)) // it is complete, so equal weights reach its bound
		}
		if limit.rounded > t.floor {
			t.raise(limit.value)
		}
		return true
	}
	if !t.isNew(p) {
		return true
	}
	if c, d, ok := p.Uncovered(); ok {
		t.noteSplit(p, c, d)
		return t.boundPiece(p.Without(c), meter) && (p.Dominates(d, c) || t.boundPiece(p.Without(d), meter))
	}
	return t.boundCovered(p, meter)
}

// boundLocalMaxima bounds a piece by Bernstein cells. Some maximiser gives twins
// equal weight, and no vertex more than one that dominates it. Either all its
// weights are positive, or a class that dominates no other has none.
func (t *pieceBounds) boundLocalMaxima(p *piece.Piece, meter *effort.Meter) bool {
	below := p.Below()
	if !t.boundInterior(p, below, meter) {
		return false
	}
	for c := len(below) - 1; c >= 0; c-- {
		if below[c] < 0 && !t.boundPiece(p.Without(c), meter) {
			return false
		}
	}
	t.noteDomination(p, below)
	return true
}

// boundInterior bounds the local maxima of a piece that use all its vertices.
// A graph with every pair covered is complete, so here p.R is at least 3.
func (t *pieceBounds) boundInterior(p *piece.Piece, below []int, meter *effort.Meter) bool {
	if t.equality != nil {
		return t.settleInterior(p, below)
	}
	if !bernstein.Fits(p.Classes(), p.R) {
		return false
	}
	// The piece's polynomial is R!·w without the apex.
	scale := coneFactor(p.R, t.g.R())
	scale.Quo(scale, new(big.Rat).SetInt(new(big.Int).MulRange(1, int64(p.R))))
	factor := roundUp(scale)
	value, ok := t.bounder.Bound(bernstein.Problem{
		Degree: p.R, Coefficient: p.Coefficient, Sizes: p.Sizes(), Below: below,
		Target:   func() float64 { return t.target() / factor },
		Exceeded: func(x []float64) { t.climbFrom(p.Point(x)) },
	}, meter)
	t.used.cells = t.used.cells || ok
	if ok && value*factor > t.floor*(1-1e-15) {
		t.raise(scale.Mul(scale, new(big.Rat).SetFloat64(value)))
	}
	return ok
}
