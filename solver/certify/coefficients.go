package certify

import (
	"iter"
	"math"
	"math/big"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/solver/internal/kernel"
)

// fewTerms is the most positive terms of one degree that are bounded one by one.
const fewTerms = 16

// A coefficientBound bounds a polynomial from its coefficients alone, one degree at
// a time. It also holds for every face of the simplex.
//
// The terms of (Σx)^d add up to 1. So the terms of degree d are at most their largest
// Bernstein coefficient, which is a coefficient divided by its multinomial number.
type coefficientBound struct {
	iterated bool
	degrees  []degreeBound
}

type degreeBound struct {
	terms, positive int
	repeats         bool // some positive term repeats a vertex

	largest   float64 // the largest Bernstein coefficient, to within rounding
	eachAtTop float64 // the sum of the positive terms, each at its own maximum
}

func newCoefficientBound(g *hypergraph.Hypergraph) coefficientBound {
	b := coefficientBound{len(g.Recursive()) > 0, make([]degreeBound, g.R()+1)}
	for term := range g.Terms() {
		d := &b.degrees[len(term.Vertices)]
		share := 1 / multinomial(term.Vertices)
		if d.terms++; d.terms == 1 || term.Float*share > d.largest {
			d.largest = term.Float * share
		}
		if term.Float > 0 {
			d.positive++
			d.eachAtTop += float64(term.Float * monomialMaximum(term.Vertices))
			d.repeats = d.repeats || repeatsOf(term.Vertices) != 0
		}
	}
	for degree := range b.degrees {
		// A monomial that is missing has the coefficient 0.
		if d := &b.degrees[degree]; d.largest < 0 && big.NewInt(int64(d.terms)).Cmp(new(big.Int).Binomial(int64(g.N()+degree-1), int64(degree))) < 0 {
			d.largest = 0
		}
	}
	return b
}

// above returns a little more than the bound for weightings of at most k vertices.
func (b coefficientBound) above(k int) float64 {
	total, size := 0.0, 0.0
	for degree, d := range b.degrees {
		value := d.largest
		if value > 0 && !b.iterated {
			if !d.repeats { // the terms are at most a multiple of a complete hypergraph's
				for i := range degree {
					value *= float64(max(k-i, 0)) / float64(k)
				}
			}
			if d.positive <= fewTerms {
				value = min(value, d.eachAtTop)
			}
		}
		total, size = total+value, size+math.Abs(value)
	}
	return total + float64(1e-13*size)
}

// exact returns the bound itself. g is the hypergraph that b was made from.
func (b coefficientBound) exact(g *hypergraph.Hypergraph, k int) *big.Rat {
	value, _ := b.explained(g, k)
	return value
}

// firstCoefficientBound bounds w on all the vertices of g.
func firstCoefficientBound(g *hypergraph.Hypergraph) bound {
	value, used := newCoefficientBound(g).explained(g, g.N())
	return newBound(value, argument{kind: byCoefficients, estimates: used})
}

// explained is exact, with the estimates that gave the bound.
func (b coefficientBound) explained(g *hypergraph.Hypergraph, k int) (total *big.Rat, used proof.Estimates) {
	largest, eachAtTop := make([]*big.Rat, len(b.degrees)), make([]big.Rat, len(b.degrees))
	type shape struct {
		coefficient *big.Rat
		degree      int
		repeats     uint64
	}
	var last shape
	for term := range g.Terms() {
		degree := len(term.Vertices)
		d, share := b.degrees[degree], 1/multinomial(term.Vertices)
		if term.Float > 0 && d.positive <= fewTerms {
			top := new(big.Rat).SetFrac(big.NewInt(1), power(degree, degree))
			for _, m := range powers(term.Vertices) {
				top.Mul(top, new(big.Rat).SetInt(power(m, m)))
			}
			eachAtTop[degree].Add(&eachAtTop[degree], top.Mul(top, term.Coefficient))
		}
		// Only terms that tie with the largest to within rounding need exact arithmetic.
		this := shape{term.Coefficient, degree, repeatsOf(term.Vertices)}
		if term.Float*share < d.largest-float64(1e-13*math.Abs(d.largest)) || this == last {
			continue
		}
		last = this
		value := new(big.Rat).SetFrac(big.NewInt(1), factorial(degree))
		for _, m := range powers(term.Vertices) {
			value.Mul(value, new(big.Rat).SetInt(factorial(m)))
		}
		if value.Mul(value, term.Coefficient); largest[degree] == nil || value.Cmp(largest[degree]) > 0 {
			largest[degree] = value
		}
	}
	total = new(big.Rat)
	for degree, value := range largest {
		if value == nil {
			continue
		}
		estimate := &used.Average
		if d := b.degrees[degree]; value.Sign() > 0 && !b.iterated {
			if !d.repeats {
				value.Mul(value, complete(k, degree)).Mul(value, new(big.Rat).SetInt(factorial(degree)))
				if degree > 1 {
					estimate = &used.Complete
				}
			}
			if d.positive <= fewTerms && eachAtTop[degree].Cmp(value) < 0 {
				value, estimate = &eachAtTop[degree], &used.Termwise
			}
		}
		*estimate = true
		total.Add(total, value)
	}
	return total, used
}

func factorial(k int) *big.Int { return new(big.Int).MulRange(1, int64(k)) }

// powers yields each vertex of an ascending edge with the number of times that it occurs.
func powers(edge []int32) iter.Seq2[int32, int] {
	return func(yield func(int32, int) bool) {
		first := 0
		for i, v := range edge {
			if i+1 == len(edge) || edge[i+1] != v {
				if !yield(v, i+1-first) {
					return
				}
				first = i + 1
			}
		}
	}
}

// repeatsOf has a bit for each place at which an ascending edge repeats a vertex.
func repeatsOf(edge []int32) (places uint64) {
	for i := 1; i < len(edge); i++ {
		if edge[i] == edge[i-1] {
			places |= 1 << i
		}
	}
	return places
}

// multinomial returns the number of orders of an edge, after at most 2·len(edge) roundings.
func multinomial(edge []int32) float64 {
	orders, placed := 1.0, 0
	for _, m := range powers(edge) {
		for i := range m {
			placed++
			orders = orders * float64(placed) / float64(i+1)
		}
	}
	return orders
}

// monomialMaximum returns the largest product of an edge's weights. Each vertex then
// has a weight in proportion to its power.
func monomialMaximum(edge []int32) float64 {
	value := 1.0
	for _, m := range powers(edge) {
		value *= kernel.Power(float64(m)/float64(len(edge)), m)
	}
	return value
}
