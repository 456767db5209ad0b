package workspace

import (
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/drawing"
)

// Sum is w, or one of its partial derivatives, at a point, with its largest terms.
type Sum struct {
	Value float64 `json:"value"`
	Count int     `json:"count"` // of all its terms
	// Shares has the edge of each listed term, the largest term first. An edge's weight is its term's share of the
	// sum of all their sizes, with its sign, and its label is the term's coefficient.
	Shares   drawing.Terms `json:"shares"`
	Values   []float64     `json:"values"`   // of the listed terms
	Unlisted float64       `json:"unlisted"` // the sum of the others
}

// whole stands in place of a vertex, to ask for w itself rather than for a derivative.
const whole = -1

// summation adds up terms, and keeps the largest. Their sizes are compared in single
// precision, so that terms which only rounding tells apart keep their order.
type summation struct {
	largest          topItems[summand]
	count            int
	value, magnitude float64
	degreeWeighted   float64 // the sum of each term times its degree, which is x·∇w
}

// summand is an edge and the value of its term. In a derivative the coefficient is the derivative's.
type summand struct {
	hypergraph.Term
	value float64
}

// sumTerms adds up the terms of w at x, or those of its derivative by a vertex, and keeps the limit largest.
func sumTerms(g *hypergraph.Hypergraph, x []float64, by int32, limit int) *summation {
	s := &summation{largest: topItems[summand]{limit: limit}}
	switch {
	case g.Kind() != hypergraph.Plain:
		s.addTerms(g, x, by)
	case by == whole:
		s.addRuns(g.Runs(), x, g.M())
		s.degreeWeighted = float64(g.R()) * s.value
	default:
		// The derivative of a product of distinct weights is that product with 1 in the vertex's place.
		x = slices.Clone(x)
		x[by] = 1
		s.addRuns(runsThrough(g, by), x, g.Degrees()[by])
	}
	return s
}

func (s *summation) addTerms(g *hypergraph.Hypergraph, x []float64, by int32) {
	for term := range g.Terms() {
		value, power := term.Float, int64(0)
		for _, v := range term.Vertices {
			if v == by {
				power++
			}
			if v != by || power > 1 {
				value *= x[v]
			}
		}
		if by != whole && power == 0 {
			continue
		}
		value *= float64(max(power, 1))
		s.count++
		s.value += value
		s.magnitude += math.Abs(value)
		s.degreeWeighted += value * float64(len(term.Vertices))
		if size := rounded(value); s.largest.admits(size) {
			term.Vertices = slices.Clone(term.Vertices)
			if power > 1 {
				term.Coefficient = new(big.Rat).Mul(term.Coefficient, big.NewRat(power, 1))
			}
			s.largest.add(summand{term, value}, size)
		}
	}
}

// addRuns takes count edges of a plain hypergraph. Where they come in long runs, it begins with an even sample and
// replaces only by clearly larger terms, so that ties are spread over the hypergraph and whole runs can be passed over.
func (s *summation) addRuns(runs iter.Seq[hypergraph.Run], x []float64, count int) {
	offer := func(run hypergraph.Run, last int32, value, margin float64) {
		if size := rounded(value); s.largest.admits(size / margin) {
			s.largest.add(summand{hypergraph.Term{Vertices: append(slices.Clone(run.Prefix), last)}, value}, size)
		}
	}
	s.count = count
	if count <= 8*len(x) {
		for run := range runs {
			prefix := product(x, run.Prefix)
			for last := run.First; last <= run.Last; last++ {
				s.value += prefix * x[last]
				offer(run, last, prefix*x[last], 1)
			}
		}
		s.magnitude = s.value
		return
	}

	sumFrom, largestFrom := append(slices.Clone(x), 0), append(slices.Clone(x), 0)
	for v := len(x) - 1; v >= 0; v-- {
		sumFrom[v], largestFrom[v] = x[v]+sumFrom[v+1], max(x[v], largestFrom[v+1])
	}
	stride, passed := max(count/s.largest.limit, 1), 0
	for run := range runs {
		prefix := product(x, run.Prefix)
		s.value += prefix * (sumFrom[run.First] - sumFrom[run.Last+1])
		for i := (stride - passed%stride) % stride; i <= int(run.Last-run.First); i += stride {
			offer(run, run.First+int32(i), prefix*x[run.First+int32(i)], 1)
		}
		passed += int(run.Last-run.First) + 1
	}
	s.magnitude = s.value

	const clearly = 1 + 1e-5
	passed = 0
	for run := range runs {
		prefix := product(x, run.Prefix)
		for last := run.First; last <= run.Last && s.largest.admits(prefix*largestFrom[last]/clearly); last++ {
			if sampled := (passed+int(last-run.First))%stride == 0; !sampled {
				offer(run, last, prefix*x[last], clearly)
			}
		}
		passed += int(run.Last-run.First) + 1
	}
}

// runsThrough yields the edges that hold a vertex.
func runsThrough(g *hypergraph.Hypergraph, v int32) iter.Seq[hypergraph.Run] {
	return func(yield func(hypergraph.Run) bool) {
		for run := range g.Runs() {
			if run.First <= v && v <= run.Last {
				run.First, run.Last = v, v
			} else if !slices.Contains(run.Prefix, v) {
				continue
			}
			if !yield(run) {
				return
			}
		}
	}
}

func product(x []float64, vertices []int32) float64 {
	p := 1.0
	for _, v := range vertices {
		p *= x[v]
	}
	return p
}

// rounded is the size of a value with the precision of a float32, but with no loss of range.
func rounded(value float64) float64 {
	const dropped = 29
	return math.Float64frombits((math.Float64bits(math.Abs(value)) + 1<<(dropped-1)) >> dropped << dropped)
}

// terms lists the edges of the largest terms.
func (s *summation) terms() (terms []hypergraph.Term) {
	for _, entry := range s.largest.entries {
		terms = append(terms, entry.item.Term)
	}
	return terms
}

func (s *summation) sum() Sum {
	sum := Sum{Value: s.value, Count: s.count, Unlisted: s.value}
	for _, entry := range s.largest.entries {
		term := entry.item
		var share float64
		if term.value != 0 {
			share = math.Copysign(max(math.Abs(term.value)/s.magnitude, 1e-30), term.value)
		}
		sum.Shares.Add(term.Vertices, float32(share))
		if term.Coefficient != nil {
			sum.Shares.Labels = append(sum.Shares.Labels, signedNumber(term.Coefficient))
		}
		sum.Values, sum.Unlisted = append(sum.Values, term.value), sum.Unlisted-term.value
	}
	// What the subtraction leaves of an empty rest is only rounding.
	if len(sum.Values) == s.count || slices.Contains(sum.Values, 0) {
		sum.Unlisted = 0
	}
	return sum
}
