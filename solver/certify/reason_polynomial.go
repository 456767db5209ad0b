package certify

import (
	"fmt"
	"slices"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
)

// explainPolynomial words an argument for the kinds other than Plain. If minimized is
// set, g and the floats of result are those of the negated problem.
func (a argument) explainPolynomial(g *hypergraph.Hypergraph, result Result, minimized bool) string {
	subject, limit := "w is at most ", decimal(result.Upper)
	if minimized {
		subject, limit = "w is at least ", decimal(negative(result.Upper))
	} else if len(g.Recursive()) > 0 {
		subject = fmt.Sprintf("w/(1 − Σ xᵢ^%d) is at most ", g.R())
	}
	conclusion := subject + limit + reached(result)
	switch {
	case result.Proof == ByExactArgument:
		conclusion = subject + result.Exact + reached(result)
	case result.Proof == ToTolerance && result.Lambda == 0:
		conclusion = "no weighting beats 0 by more than a billionth of the largest coefficient"
	case result.Proof == ToTolerance:
		conclusion = "no weighting beats this one by more than one part in a billion"
	}

	var groups, method string
	switch {
	case a.pieces > 0:
		groups = fmt.Sprintf("%s, which leaves %s of at most %s vertices to check. ", pairwise, proof.Counted(a.pieces, "group"), proof.Count(a.size))
	case a.size > 0 && a.size < g.N():
		groups = fmt.Sprintf("%s, and no %s vertices here do. ", pairwise, proof.Count(a.size+1))
	case a.kind == byFaces && !a.squares:
		groups = pairwise + ". "
	}
	switch {
	case !a.squares:
		method = "Bounding the terms of each degree from their coefficients"
	case len(g.Recursive()) > 0:
		method = "A sum-of-squares bound, with a separate estimate near each recursive corner and with rounding allowed for,"
	default:
		method = "A sum-of-squares bound, with rounding allowed for,"
	}
	return groups + method + " shows that " + conclusion + "." + explainLimit(g, result)
}

// explainLimit points out a best weighting that only stands in for a limit at a recursive corner.
func explainLimit(g *hypergraph.Hypergraph, result Result) string {
	for i, v := range result.Point.Vertices {
		if result.Point.Weights[i] > 1-1e-6 && len(result.Point.Vertices) > 1 && slices.Contains(g.Recursive(), v) {
			return " The value is approached as part " + g.Label(int(v)) + " takes all the weight."
		}
	}
	return ""
}
