package steps

import (
	"github.com/lagrangian-lab/lagrangian/internal/proof"
)

const (
	addingSquares    = "Adding squares, times products of weights, can only raise w"
	bernsteinAverage = ", and the sum is an average of its Bernstein coefficients, so it is at most the largest of them."
)

// squares is the reason why a sum of squares gives a bound.
func (t *teller) squares() string {
	switch {
	case t.g.Minimizes():
		return "Taking away squares, times products of weights, can only lower w, and the rest is an average of its Bernstein coefficients, so it is at least the smallest of them."
	case len(t.g.Recursive()) > 0:
		return "To show that q is at most U, the program bounds w + U·Σ" + raised("xᵢ", t.g.R()) + " by adding squares and reading off the largest Bernstein coefficient, with a separate estimate where one recursive part has nearly all the weight."
	}
	return addingSquares + bernsteinAverage
}

func (t *teller) wholeSquares(b *proof.Bound) {
	t.climb(t.add("A sum of squares", t.best, t.squares(),
		"The program searched for squares in all the weights at once. With rounding allowed for, they show that λ is "+t.atMost+" "+t.reach(b)+"."), t.even())
}

func (t *teller) coefficients(b *proof.Bound) {
	var sentences []string
	if b.Average {
		sentences = append(sentences, "The weights add up to 1, so the terms of one degree in w are an average of their Bernstein coefficients: each term’s coefficient, divided by the number of orders of its factors, or 0 for a missing term.")
	}
	if len(t.g.Recursive()) > 0 {
		sentences = append(sentences, "The denominator of q is the same average with 1 for each term that can occur. So λ is at most the largest coefficient, "+t.reach(b)+".")
	} else {
		sentences = append(sentences, t.estimates(b)...)
	}
	even := t.even()
	t.slide(t.add("A first bound, from the coefficients", even, sentences...), "Towards equal weights", uneven(even, [][]int32{even.vertices}))
}

// estimates explains just those estimates that gave the bound.
func (t *teller) estimates(b *proof.Bound) (sentences []string) {
	if b.Average {
		sentences = append(sentences, "So together they are "+t.atMost+" the "+t.largest+" of these.")
	}
	if b.Complete {
		sentences = append(sentences, "If no "+t.helpful+" term of a degree repeats a vertex, that degree does best with every such term present, the "+t.largest+" coefficient on each, and equal weights.")
	}
	if b.Termwise {
		sentences = append(sentences, "A "+t.helpful+" term on its own is "+t.largest+" when its vertices share all the weight in proportion to their powers, as 1/2 and 1/2 make xy = 1/4.",
			"The other terms cannot help, so the terms of one degree are together "+t.atMost+" the sum of those "+t.largest+" values.")
	}
	conclusion := "So λ is "
	if t.mixesDegrees() {
		conclusion = "Adding up the sharpest such bound for each degree shows that λ is "
	}
	return append(sentences, conclusion+t.atMost+" "+t.reach(b)+".")
}

func (t *teller) mixesDegrees() bool {
	for term := range t.g.Terms() {
		if len(term.Vertices) != t.g.R() {
			return true
		}
	}
	return false
}

func (t *teller) cliqueCoefficients(b *proof.Bound, clique []int32) {
	t.add("The coefficients, on a clique", evenOn(clique),
		"In some degree, no term that improves w repeats a vertex. Such terms do best if all are there, with the best coefficient and equal weights.",
		"That bound is sharper on "+vertices(b.Size)+" than on all "+proof.Count(t.g.N())+", and shows that λ is "+t.atMost+" "+t.reach(b)+".")
}

func (t *teller) faces(b *proof.Bound) {
	bound, clique := t.reach(b), t.cliqueWithin(t.best.vertices)
	listed := "Every clique is small enough to be bounded by its size and the coefficients of w"
	if b.Count > 0 {
		listed = "The program lists " + proof.Counted(b.Count, "maximal clique") + "; any that it leaves out is small enough to be bounded by its size. A listed clique is bounded by its own coefficients"
	}
	if b.Squares {
		listed += " or, where that is not enough, by a sum of squares with rounding allowed for"
	}
	t.add("Go through the cliques", evenOn(clique), listed+".",
		"On every clique, such as the one that is lit, "+t.subject+" is "+t.atMost+" "+bound+".").Diagram.Pairs = t.pairsWithin(clique)
}
