package steps

import (
	"math"
	"math/big"
	"slices"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/solver"
)

const (
	slideStops = 12
	// maxPairs is the most lines in a diagram.
	maxPairs = 1200
	// maxEven is the most vertices over which a step spreads the weight.
	maxEven   = 2000
	maxRinged = 12
)

// A weighting is like a solver.Point, but may list a vertex of weight 0. Its methods return a copy.
type weighting struct {
	vertices []int32
	weights  []float64
}

func evenOn(vertices []int32) weighting {
	return weighting{vertices, slices.Repeat([]float64{1 / float64(len(vertices))}, len(vertices))}
}

// even spreads the weight over all vertices. If they are too many, it keeps to those of the best weighting.
func (t *teller) even() weighting {
	if t.g.N() > maxEven && !isComplete(t.g) {
		return evenOn(t.best.vertices)
	}
	return evenOn(t.all())
}

func (t *teller) all() []int32 {
	all := make([]int32, t.g.N())
	for v := range all {
		all[v] = int32(v)
	}
	return all
}

func (x weighting) of(v int32) float64 {
	if at, ok := slices.BinarySearch(x.vertices, v); ok {
		return x.weights[at]
	}
	return 0
}

func (x weighting) with(v int32, weight float64) weighting {
	x = x.on(union(x.vertices, []int32{v}))
	x.weights[slices.Index(x.vertices, v)] = weight
	return x
}

// on lists the weights of other vertices.
func (x weighting) on(vertices []int32) weighting {
	y := weighting{vertices, make([]float64, len(vertices))}
	for i, v := range vertices {
		y.weights[i] = x.of(v)
	}
	return y
}

func (x weighting) scaled(factor float64) weighting {
	x = x.on(x.vertices)
	for i := range x.weights {
		x.weights[i] *= factor
	}
	return x
}

func union(a, b []int32) []int32 {
	both := slices.Concat(a, b)
	slices.Sort(both)
	return slices.Compact(both)
}

// valuesAlong returns w at the stops between two weightings of the same vertices.
func (t *teller) valuesAlong(from, to weighting) []float64 {
	part := t.g
	if len(to.vertices) < part.N() {
		part = part.Induced(to.vertices)
	}
	w, x, values := solver.NewPolynomial(part), make([]float64, part.N()), make([]float64, slideStops+1)
	for stop := range values {
		share := float64(stop) / slideStops
		for i := range x {
			x[i] = (1-share)*from.weights[i] + share*to.weights[i]
		}
		values[stop] = w.Value(x)
	}
	return values
}

// slide lets a step's weights be reached from others, unless they are the same or w is undefined on the way.
func (t *teller) slide(step *Step, name string, from weighting) {
	vertices := union(from.vertices, step.Vertices)
	from, to := from.on(vertices), weighting{step.Vertices, step.Weights}.on(vertices)
	values := t.valuesAlong(from, to)
	same := slices.EqualFunc(from.weights, to.weights, func(a, b float64) bool { return math.Abs(a-b) < 1e-9 })
	if !same && !slices.ContainsFunc(values, func(w float64) bool { return math.IsNaN(w - w) }) {
		step.Vertices, step.Weights, step.Slide = vertices, to.weights, &Slide{Name: name, From: from.weights, Values: values}
	}
}

// climb leads to the best weighting from even weights or, if those are the best, from uneven ones.
func (t *teller) climb(step *Step, even weighting) {
	for _, from := range []weighting{even, uneven(even, [][]int32{even.vertices})} {
		if step.Slide == nil {
			t.slide(step, "Towards the best weighting", from)
		}
	}
}

// merge shows classes of twins merging as their weights are evened out.
func (t *teller) merge(step *Step, classes [][]int32) {
	step.Diagram.Twins = classes
	t.slide(step, "Even out the twins", uneven(weighting{step.Vertices, step.Weights}, classes))
}

// uneven shares out the weight of each class, which x spreads evenly, in the proportions 1 : 3 : 5 and so on.
func uneven(x weighting, classes [][]int32) weighting {
	x = x.on(x.vertices)
	for _, class := range classes {
		for i, v := range class {
			at, _ := slices.BinarySearch(x.vertices, v)
			x.weights[at] *= float64(2*i+1) / float64(len(class))
		}
	}
	return x
}

func isComplete(g *hypergraph.Hypergraph) bool {
	return g.Kind() == hypergraph.Plain && new(big.Int).Binomial(int64(g.N()), int64(g.R())).Cmp(big.NewInt(int64(g.M()))) == 0
}

func (t *teller) joins(u, v int32) bool {
	_, joined := slices.BinarySearch(t.g.Shadow().Neighbours(int(u)), v)
	return joined
}

// cliqueWithin picks a clique from some vertices: all of them, if they form one.
func (t *teller) cliqueWithin(vertices []int32) (clique []int32) {
	for _, v := range vertices {
		if !slices.ContainsFunc(clique, func(u int32) bool { return !t.joins(u, v) }) {
			clique = append(clique, v)
		}
	}
	return clique
}

// pairsWithin lists the shadow's pairs among some vertices. The pairs of neighbours in the list
// come first, so that every vertex of a large clique is in some pair.
func (t *teller) pairsWithin(vertices []int32) (pairs []int32) {
	for gap := 1; gap < len(vertices); gap++ {
		for i, v := range vertices[gap:] {
			if len(pairs) == 2*maxPairs {
				return pairs
			}
			if t.joins(vertices[i], v) {
				pairs = append(pairs, vertices[i], v)
			}
		}
	}
	return pairs
}

// pairsAround lists the shadow's pairs, outwards from some vertices and then in its other components.
func (t *teller) pairsAround(start []int32) (pairs []int32) {
	queue, done := slices.Clone(start), map[int32]bool{}
	for next := int32(0); int(next) < t.g.N() || len(queue) > 0; queue = queue[1:] {
		if len(queue) == 0 {
			queue, next = append(queue, next), next+1
		}
		u := queue[0]
		for _, v := range t.g.Shadow().Neighbours(int(u)) {
			if len(pairs) == 2*maxPairs {
				return pairs
			}
			if !done[u] && !done[v] {
				pairs, queue = append(pairs, u, v), append(queue, v)
			}
		}
		done[u] = true
	}
	return pairs
}

// few returns the vertices if they are few enough to ring.
func few(vertices []int32) []int32 {
	if len(vertices) > maxRinged {
		return nil
	}
	return vertices
}
