package steps

import (
	"fmt"
	"slices"

	"github.com/lagrangian-lab/lagrangian/internal/proof"
)

// reduce tells, once, how the cliques of an r-graph were listed, and how the one that the trace follows was reduced.
func (t *teller) reduce(b *proof.Bound) {
	if t.toldPieces {
		return
	}
	t.toldPieces = true
	t.shadow()
	left := t.g.N()
	if b.Kept != nil {
		t.drop("Set spare vertices aside", left, b.Kept, "no edge")
		left = len(b.Kept)
	}
	p := &b.Piece
	if b.Count == 0 {
		return
	}
	if len(p.Clique) < left {
		kinds := "The other maximal cliques all reduce to the same hypergraph, so it is enough to follow one: "
		if b.Count > 1 {
			kinds = "After skipping copies, the program lists " + proof.Count(b.Count) + " maximal cliques. The next steps follow one that might give the most: "
		}
		t.within = " within the clique"
		t.add("Go through the cliques", evenOn(p.Clique),
			"A clique of at most "+proof.Count(b.Small)+" vertices gives at most "+completeValue(b.Small, t.g.R())+", and one that holds no edge gives 0.",
			kinds+t.names(p.Clique)+".",
		).Diagram.Pairs = t.pairsWithin(p.Clique)
	}
	x := t.evenOnPiece(p)
	if len(x.vertices) < len(p.Clique) {
		t.drop("Reduce the clique", len(p.Clique), x.vertices, "no edge inside the clique")
	}
	if len(p.Apex) > 0 && len(p.Twins) > 0 {
		t.cone(p, x)
	}
	var classes [][]int32
	for _, class := range p.Twins {
		if len(class) > 1 {
			classes = append(classes, slices.Sorted(slices.Values(class)))
		}
	}
	if len(classes) > 0 {
		more := "Such a class"
		if len(classes) > 1 {
			more = "There are " + proof.Count(len(classes)) + " such classes, and each"
		}
		t.merge(t.add("Twins merge", x,
			capital(t.names(classes[0]))+" are twins"+t.within+": "+eveningOut,
			fmt.Sprintf("%s needs only one variable, its total weight. That leaves %s in place of %d.",
				more, proof.Counted(len(p.Twins), "variable"), len(x.vertices)-len(p.Apex))), classes)
	}
}

// evenOnPiece gives each vertex of the apex its best weight, and the others equal shares of the rest.
func (t *teller) evenOnPiece(p *proof.Piece) weighting {
	x, r := evenOn(slices.Sorted(slices.Values(append(slices.Concat(p.Twins...), p.Apex...)))), float64(t.g.R())
	for i, v := range x.vertices {
		if x.weights[i] = 1 / r; !slices.Contains(p.Apex, v) {
			x.weights[i] = (1 - float64(len(p.Apex))/r) / float64(len(x.vertices)-len(p.Apex))
		}
	}
	return x
}

func (t *teller) drop(title string, before int, kept []int32, noEdge string) {
	t.within = " among the vertices that are left"
	t.add(title, evenOn(kept),
		"A vertex needs no weight if it lies in "+noEdge+".",
		"Nor does one that has a twin with which it shares no such edge: swapping the two changes nothing, and the twin can take its weight.",
		"Dropping these one at a time leaves "+proof.Count(len(kept))+" of the "+proof.Count(before)+" vertices.",
	).Diagram.Pairs = t.pairsWithin(kept)
}

func (t *teller) cone(p *proof.Piece, x weighting) {
	r, apex := t.g.R(), slices.Sorted(slices.Values(p.Apex))
	inner, lies, factor, its := r-len(apex), " lies", "its weight is a factor", "its best weight is"
	if len(apex) > 1 {
		lies, factor, its = " lie", "their weights are factors", "the best weight for each is"
	}
	step := t.add("A vertex in every edge", x,
		capital(t.names(apex))+lies+" in every edge"+t.within+", so "+factor+" of w.",
		fmt.Sprintf("However the others share the rest, %s 1/%d.", its, r),
		fmt.Sprintf("What remains is a problem on %s with edges of size %d, whose λ is multiplied by %s/%s.",
			vertices(len(x.vertices)-len(apex)), inner, power(inner, inner), power(r, r)))
	step.Ringed = apex
	light := x.scaled((1 - 0.2*float64(len(apex))/float64(r)) * float64(r) / float64(inner))
	for _, v := range apex {
		light = light.with(v, 0.2/float64(r))
	}
	t.slide(step, "Weight to "+t.names(apex), light)
}

// compareReduced tells the bound that the cliques have before any is split or bounded numerically.
func (t *teller) compareReduced(b *proof.Bound) {
	bound, r := t.reach(b), t.g.R()
	if b.Count == 0 {
		t.add("Only small cliques are left", t.best,
			"No clique of more than "+vertices(b.Small)+t.within+" holds an edge.",
			"Any other does best with every possible edge and equal weights, so λ is at most "+equation(completeValue(b.Small, r), bound)+".")
		return
	}
	p := &b.Piece
	x, inner := t.evenOnPiece(p), r-len(p.Apex)
	rounded, _ := p.Complete.Float64()
	formula, size := "", len(x.vertices)-len(p.Apex)
	filled := "Adding edges never lowers w, and with every possible edge equal weights are best."
	switch {
	case inner == 0:
		formula, filled = "1/"+power(r, r), "What is left is a single edge, on which equal weights are best."
	case inner < r:
		filled = fmt.Sprintf("Adding edges never lowers w, and if the remaining problem has every possible edge of size %d, equal weights are best for it.", inner)
		formula = completeValue(size, inner) + " · " + power(inner, inner) + "/" + power(r, r)
	default:
		formula = completeValue(size, r)
	}
	conclusion := "No other clique can give more, so that is a bound on λ."
	if p.Complete.Cmp(b.Value) != 0 {
		conclusion = "With the small cliques, λ is at most " + bound + "."
	} else if len(x.vertices) == t.g.N() {
		conclusion = "That is a bound on λ."
	}
	t.add("Compare with a complete hypergraph", x, filled,
		"So these "+proof.Count(len(x.vertices))+" vertices give at most "+equation(formula, number(shortFraction(p.Complete), rounded))+".", conclusion)
}

// boundPieces tells how the reduced cliques were split into cases or bounded numerically.
func (t *teller) boundPieces(b *proof.Bound) {
	p := &b.Piece
	x := t.evenOnPiece(p)
	if p.Apart != nil {
		t.separate("Split into cases", x, p.Apart[0], p.Apart[1], "no edge"+t.within,
			"So some best weighting here leaves one of them out, and each case is a smaller problem of the same kind.")
	}
	if p.Dominance != nil {
		t.domination(p, x)
	}
	conclusion := "λ is at most " + t.reach(b) + "."
	numerical := "Over all cases, and with rounding allowed for, " + conclusion
	// An allowance for rounding cannot land on the value itself.
	if b.Value != nil && b.Value.RatString() == t.result.Exact {
		numerical = "With rounding allowed for, this rules out some cases. The rest fit in complete hypergraphs, whose λ is known exactly, and these show that " + conclusion
	}
	switch {
	case b.Squares:
		t.climb(t.add("Add a sum of squares", t.best, addingSquares+bernsteinAverage,
			"Where a comparison with a complete hypergraph fell short, the program searched for squares that make that coefficient small.",
			numerical), x)
	case b.Cells:
		t.climb(t.add("Bound w region by region", t.best,
			"On a region of weightings, w is an average of numbers called its Bernstein coefficients, so it is at most the largest.",
			"The program sharpens this with what holds at a maximum, halves any region whose bound is too high, and treats weightings that leave vertices out as smaller cases.",
			numerical), x)
	default:
		t.add("Compare each case", t.best,
			"Wherever two vertices share no edge that is left, the program tries without one or the other, and reduces what remains.",
			"Each case is then at most a complete hypergraph, or a cone over one, whose λ is known.",
			"Over all cliques and cases, "+conclusion).Diagram.Pairs = t.pairsWithin(t.best.vertices)
	}
}

func (t *teller) domination(p *proof.Piece, x weighting) {
	u, v := p.Dominance[0], p.Dominance[1]
	total, order := x.of(u)+x.of(v), "So the search for a maximum can keep to weightings in that order"
	if len(p.Dominance) > 2 {
		order += ", for all " + proof.Count(len(p.Dominance)/2) + " arrows at once"
	}
	step := t.add("One vertex dominates another", x.with(u, 0.8*total).with(v, 0.2*total),
		fmt.Sprintf("Every edge%s that holds vertex %s but not %s stays an edge when %[3]s takes its place.", t.within, t.name(v), t.name(u)),
		"Giving "+t.name(u)+" the larger of their two weights therefore never lowers w.", order+".")
	step.Ringed, step.Diagram.Arrows = []int32{u, v}, p.Dominance
	if t.slide(step, "Swap the two weights", x.with(u, 0.2*total).with(v, 0.8*total)); step.Slide != nil {
		// The argument compares only the ends, and w may be higher between them.
		step.Slide.Values = []float64{step.Slide.Values[0], step.Slide.Values[slideStops]}
	}
}
