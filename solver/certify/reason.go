package certify

import (
	"fmt"
	"strconv"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/clique"
	"github.com/lagrangian-lab/lagrangian/solver/certify/internal/sos"
)

type argumentKind int

const (
	byVertices  argumentKind = iota // there are only size vertices
	byPairs                         // the edges hold too few pairs for a larger clique
	byColouring                     // the shadow has a colouring with size colours
	bySearch                        // the shadow has no larger clique
	byEdges                         // each edge adds at most 1/r^r
	byLinks
	byPieces
	byCoefficients // of a polynomial, on at most size vertices
	byFaces        // of the simplex, for a polynomial
)

// An argument is why a bound holds, with the numbers that a reader needs.
type argument struct {
	estimates proof.Estimates // for byCoefficients

	kind argumentKind
	size int // no clique of the shadow that matters is larger
	link int // no clique in a link is larger

	pieces, cells int
	partial       bool // some pieces have only a rough bound
	equal         bool // a second proof has shown that the best value is the bound
	squares       bool // some face needed a sum of squares

	// Only the trace reads these.
	clique  []int32
	used    methods
	listing proof.Listing
}

func countingArgument(g *hypergraph.Hypergraph, size int) argument {
	if size == g.N() {
		return argument{kind: byVertices, size: size}
	}
	return argument{kind: byPairs, size: size}
}

func cliqueArgument(s clique.Search) argument {
	if s.Branched {
		return argument{kind: bySearch, size: s.Upper, clique: s.Best}
	}
	return argument{kind: byColouring, size: s.Upper, clique: s.Best}
}

const pairwise = "Some best weighting uses only vertices that pairwise share an edge"

// explain words the argument for a student.
func (a argument) explain(g *hypergraph.Hypergraph, result Result, minimized bool) string {
	switch {
	case a.equal:
		return explainEquality(minimized)
	case g.Kind() != hypergraph.Plain:
		return a.explainPolynomial(g, result, minimized)
	case a.kind == byEdges:
		return fmt.Sprintf("No edge can add more than 1/%[1]d^%[1]d to w, and there are %s, so λ is at most %s.", g.R(), proof.Counted(g.M(), "edge"), decimal(result.Upper))
	case g.R() == 2:
		return a.explainGraph(g, result)
	case a.kind == byPieces && a.squares && result.Proof != ByExactArgument:
		return a.explainSquares(g, result)
	case a.kind == byPieces:
		return a.explainPieces(g, result)
	case a.kind == byLinks:
		return fmt.Sprintf("At a best weighting, 3λ is the derivative at the heaviest vertex, and that is the weight of a graph: "+
			"the pairs that form an edge with it. No such graph has a clique of %d vertices and at most %s vertices need weight, "+
			"so by the Motzkin–Straus theorem λ ≤ (1 − 1/%[3]d)²(1 − 1/%d)/6%s.", a.link+1, proof.Count(a.size), a.size, a.link, reached(result))
	}
	limit := fmt.Sprintf("the complete %d-graph on %s vertices, where equal weights are best and give ", g.R(), proof.Count(a.size))
	if a.size == g.R() {
		limit = "a single edge, where equal weights are best and give "
	}
	if result.Proof == ByExactArgument {
		limit += result.Exact
	} else {
		limit += decimal(result.Upper)
	}
	switch a.kind {
	case byVertices:
		if result.Proof == ByExactArgument {
			return "This is " + limit + ": evening out two unequal weights never lowers w."
		}
		return "Adding edges never lowers λ, so it is at most that of " + limit + reached(result) + "."
	case byPairs:
		return fmt.Sprintf("%s, and %s cannot cover all the pairs of %s vertices. So λ is at most that of %s%s.",
			pairwise, proof.Counted(g.M(), "edge"), proof.Count(a.size+1), limit, reached(result))
	}
	return fmt.Sprintf("%s, and no %s vertices here do. So λ is at most that of %s%s.", pairwise, proof.Count(a.size+1), limit, reached(result))
}

func reached(result Result) string {
	switch result.Proof {
	case ByExactArgument:
		return "; the weighting found reaches that"
	case ToTolerance:
		return "; the weighting found is within one part in a billion of that"
	}
	return ""
}

func (a argument) explainGraph(g *hypergraph.Hypergraph, result Result) string {
	const theorem = "By the Motzkin–Straus theorem, λ = (1 − 1/k)/2, where k is the size of the largest clique. "
	var limit string
	switch a.kind {
	case byVertices:
		limit = "the graph has only " + proof.Count(a.size) + " vertices"
	case byPairs:
		limit = "a clique of " + proof.Count(a.size+1) + " would need more than the graph's " + proof.Counted(g.M(), "edge")
	case byColouring:
		limit = proof.Count(a.size) + " colours suffice to give joined vertices different colours"
	default:
		limit = "an exhaustive search found no clique of " + proof.Count(a.size+1)
	}
	k := len(result.Point.Vertices)
	switch {
	case result.Proof != Unproved:
		return theorem + "There is a clique of " + proof.Count(a.size) + " vertices, and none larger, since " + limit + "."
	case result.Exact != "" && withinTolerance(completeAbove(k, 2), result.Lambda) && withinTolerance(result.Lambda, completeAbove(k, 2)):
		return theorem + "The largest found has " + proof.Count(k) + " vertices, and k is at most " + proof.Count(a.size) + ", since " + limit + "."
	}
	return theorem + "Here k is at most " + proof.Count(a.size) + ", since " + limit + "."
}

func (a argument) groups() string {
	return fmt.Sprintf("%s; counting copies once, that leaves %s of at most %s vertices to check. ",
		pairwise, proof.Counted(a.pieces, "group"), proof.Count(a.size))
}

func (a argument) explainSquares(g *hypergraph.Hypergraph, result Result) string {
	method := "Adding sums of squares to w can only raise it, and the result is at most its largest Bernstein coefficient. With rounding allowed for, this"
	if a.size < g.N() || a.pieces > 1 {
		method = a.groups() + "A sum-of-squares bound, with rounding allowed for,"
	}
	if result.Proof == Unproved {
		return method + " shows so far that w is at most " + decimal(result.Upper) + "."
	}
	return method + " shows that no weighting beats this one by more than one part in a billion."
}

// explainTooLarge says why more time would not give a proof, if that is so.
func (s *search) explainTooLarge(result Result) string {
	if result.Proof != Unproved || s.tooLarge == 0 || sos.Fits(s.tooLarge, s.g.R()) {
		return ""
	}
	return " A group of " + proof.Count(s.tooLarge) + " vertices is too large for a sum-of-squares bound, which would need too much memory."
}

func (a argument) explainPieces(g *hypergraph.Hypergraph, result Result) string {
	groups := a.groups()
	switch {
	case a.pieces == 0:
		groups = pairwise + ", so it is enough to check such groups. "
	case a.size == g.N():
		groups = "A best weighting is a local maximum on the vertices that it uses, so it is enough to check the subsets of these " + proof.Count(a.size) + " vertices. "
	}
	regions := "Bounding w by its Bernstein coefficients, with rounding allowed for, "
	if a.cells > 1 {
		regions = "Bounding w on " + proof.Count(a.cells) + " regions of weightings (by Bernstein coefficients, with rounding allowed for) "
	}
	switch {
	case a.partial && result.Proof == Unproved:
		return groups + "So far the check shows that w is at most " + decimal(result.Upper) + " on all of them."
	case a.cells == 0 && result.Proof == ByExactArgument:
		return groups + "After dropping vertices that others can replace, and setting aside any that lie in every edge, " +
			"what is left always fits in a complete hypergraph that gives at most " + result.Exact + "."
	case result.Proof == ByExactArgument:
		return groups + regions + "rules out some, and the rest fit in complete hypergraphs that give at most " + result.Exact + "."
	case a.cells == 0:
		return groups + "Comparing them with complete hypergraphs shows that w is at most " + decimal(result.Upper) + "."
	}
	return groups + regions + "shows that no weighting beats this one by more than one part in a billion."
}

func decimal(x float64) string { return "about " + strconv.FormatFloat(x, 'g', 6, 64) }
