package workspace

import (
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/drawing"
)

// maxLabelledEdges is the most edges whose weights are written on the stage.
const maxLabelledEdges = 24

// listTerms returns terms for the stage.
func listTerms(terms []hypergraph.Term) *drawing.Terms {
	largest := 0.0
	for _, term := range terms {
		largest = max(largest, math.Abs(weightOf(term)))
	}
	list := &drawing.Terms{}
	for _, term := range terms {
		// A tiny weight must keep its sign in single precision.
		relative := weightOf(term) / largest
		list.Add(term.Vertices, float32(math.Copysign(max(math.Abs(relative), 1e-30), relative)))
	}
	return list
}

func weightOf(term hypergraph.Term) float64 {
	weight, _ := term.Weight.Float64()
	return weight
}

func allTerms(g *hypergraph.Hypergraph) (terms []hypergraph.Term) {
	for term := range g.Terms() {
		term.Vertices = slices.Clone(term.Vertices)
		terms = append(terms, term)
	}
	return terms
}

// weightLabels writes each edge's weight, or nothing if there are many edges or every weight is 1.
func weightLabels(terms []hypergraph.Term) (labels []string) {
	isWeighted := func(term hypergraph.Term) bool { return term.Weight.RatString() != "1" }
	if len(terms) > maxLabelledEdges || !slices.ContainsFunc(terms, isWeighted) {
		return nil
	}
	for _, term := range terms {
		labels = append(labels, signedNumber(term.Weight))
	}
	return labels
}

func signedNumber(x *big.Rat) string {
	if x.Sign() < 0 {
		return "−" + shortNumber(new(big.Rat).Abs(x))
	}
	return shortNumber(x)
}

// shortNumber is the shorter of a fraction and its exact decimal, or else three digits after "≈".
func shortNumber(x *big.Rat) string {
	const longest = 7
	text := x.RatString()
	if places, exact := x.FloatPrec(); exact && len(x.FloatString(places)) <= len(text) {
		text = x.FloatString(places)
	}
	if len(text) > longest {
		nearest, _ := x.Float64()
		return "≈" + strconv.FormatFloat(nearest, 'g', 3, 64)
	}
	return text
}

// whyNoBlowUp returns a sentence if the stage cannot show g as a blow-up, and otherwise nothing.
func whyNoBlowUp(g *hypergraph.Hypergraph, isSurface bool) string {
	switch {
	case isSurface:
		return "A surface is not drawn as a blow-up."
	case g.N() > drawing.MaxParts || g.M() > drawing.MaxKindsOfEdge:
		return "A blow-up is drawn for at most " + strconv.Itoa(drawing.MaxParts) + " vertices and " + strconv.Itoa(drawing.MaxKindsOfEdge) + " edges."
	}
	for term := range g.Terms() {
		if term.Float < 0 {
			return "A polynomial with a negative term has no blow-up, because a blow-up counts edges."
		}
	}
	return ""
}
