// Package steps tells a proof step by step, from the trace that package certify kept of it.
// Each step has its words, the bound that holds after it, and what the stage shows.
package steps

import (
	"math/big"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/drawing"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/solver/certify"
)

// A Step is one step of the argument for λ, with what the stage shows of it.
type Step struct {
	Title string `json:"title"`
	Text  string `json:"text"`
	// Bound has been proved by the end of this step. It is a lower bound if w is minimised.
	Bound *Bound `json:"bound,omitempty"`

	Vertices []int32         `json:"vertices"` // ascending
	Weights  []float64       `json:"weights"`  // of those vertices; a slide ends on them
	Slide    *Slide          `json:"slide,omitempty"`
	Ringed   []int32         `json:"ringed"`
	Diagram  drawing.Diagram `json:"diagram"`
}

// A Bound is a bound on λ.
type Bound struct {
	Value    float64 `json:"value"`              // rounded away from λ
	Fraction string  `json:"fraction,omitempty"` // the bound itself, if it is a short fraction
}

// A Slide is a straight path of weightings that ends on those of its step.
type Slide struct {
	Name   string    `json:"name"`
	From   []float64 `json:"from"`
	Values []float64 `json:"values"` // w at evenly spaced stops, both ends included
	Start  int       `json:"start"`  // the stop to show first
}

// Of tells how a result for g came about: first its weighting, then each bound
// in the trace of its search with the arguments on which that rests, and last what follows for λ.
func Of(g *hypergraph.Hypergraph, result certify.Result, trace *proof.Trace) []Step {
	if g.M() == 0 {
		return []Step{{Title: "No edges", Text: result.Reason, Vertices: result.Point.Vertices, Weights: result.Point.Weights}}
	}
	t := teller{g: g, result: result, best: weighting{result.Point.Vertices, result.Point.Weights}, sense: senseOf(g)}
	t.found()
	for i := range trace.Bounds {
		if b := &trace.Bounds[i]; !isDetour(b.Rule, trace.Bounds[i+1:]) {
			t.tell(b)
		} else if i == 0 {
			t.trivialBound()
		}
	}
	t.conclude()
	// Rings set the last step apart from one that has already ended on the best weighting.
	if before := t.steps[len(t.steps)-2]; before.Ringed == nil && before.Diagram.Pairs == nil && before.Diagram.Twins == nil {
		t.steps[len(t.steps)-1].Ringed = few(t.best.vertices)
	}
	return t.steps
}

// A teller collects the steps of a proof.
type teller struct {
	g      *hypergraph.Hypergraph
	result certify.Result
	best   weighting
	sense

	steps                  []Step
	bound                  *Bound
	toldShadow, toldPieces bool
	moral                  string // what else the last bound shows, if it is reached
	within                 string // says which edges a statement about the followed clique is about, unless it is all
}

// isDetour reports whether a bound comes from a count on which none of the later bounds rests.
func isDetour(rule proof.Rule, later []proof.Bound) bool {
	follows := func(rule proof.Rule) bool {
		return slices.ContainsFunc(later, func(b proof.Bound) bool { return b.Rule == rule })
	}
	replaced := len(later) > 0 && later[0].Rule != proof.Equality
	switch rule {
	case proof.Vertices: // pieces are compared with complete hypergraphs, which this step explains
		return follows(proof.Cliques)
	case proof.Pairs: // links use the limit on a clique's size
		return follows(proof.Cliques) || replaced && !follows(proof.Links)
	default:
		return rule == proof.Edges && replaced
	}
}

func (t *teller) tell(b *proof.Bound) {
	switch b.Rule {
	case proof.Vertices:
		t.allVertices(b)
	case proof.Pairs, proof.Cliques:
		t.shadow()
		t.completeOnClique(b, t.largestClique(b))
	case proof.Edges:
		t.countEdges(b)
	case proof.Links:
		t.links(b)
	case proof.Reduced:
		t.reduce(b)
		t.compareReduced(b)
	case proof.Pieces:
		t.reduce(b)
		t.boundPieces(b)
	case proof.Coefficients:
		t.coefficients(b)
	case proof.CliqueCoefficients:
		t.shadow()
		t.cliqueCoefficients(b, t.largestClique(b))
	case proof.Faces:
		t.shadow()
		t.faces(b)
	case proof.WholeSquares:
		t.wholeSquares(b)
	case proof.Equality:
		t.equality(b)
	}
}

// add appends a step, and returns it so that more can be put on its stage.
func (t *teller) add(title string, x weighting, sentences ...string) *Step {
	t.steps = append(t.steps, Step{Title: title, Text: strings.TrimSpace(strings.Join(sentences, " ")), Bound: t.bound, Vertices: x.vertices, Weights: x.weights})
	return &t.steps[len(t.steps)-1]
}

// reach makes b the bound of the steps that follow, and returns it in words.
func (t *teller) reach(b *proof.Bound) string {
	t.moral = ""
	value, rounded := b.Value, b.Rounded
	if t.g.Minimizes() {
		if rounded = 0 - rounded; value != nil {
			value = new(big.Rat).Neg(value)
		}
	}
	t.bound = &Bound{Value: rounded, Fraction: shortFraction(value)}
	return number(t.bound.Fraction, rounded)
}

func (t *teller) found() {
	weights := "The best weighting found uses " + t.names(t.best.vertices) + ", and gives "
	switch {
	case len(t.best.vertices) == 1:
		weights = "All the weight on " + t.names(t.best.vertices) + " gives "
	case slices.Min(t.best.weights) == slices.Max(t.best.weights):
		weights = "Equal weights on " + t.names(t.best.vertices) + " give "
	}
	t.add("The weighting found", t.best,
		weights+equation(t.subject, t.value())+".",
		t.definition+", so it is "+t.atLeast+" that.",
		"A proof must show that no other weighting does better.")
}

func (t *teller) equality(b *proof.Bound) {
	t.reach(b)
	t.bound.Fraction = t.exactFraction()
	t.add("Close the last gap", t.best,
		"Only a tiny gap is left, and a second pass over the weightings closes it.",
		"It shows that only the surroundings of a few critical points could hold a better weighting.",
		"Exact arithmetic shows that any such point is no better, and that "+t.subject+" does not improve near it.",
	).Ringed = few(t.best.vertices)
}

func (t *teller) conclude() {
	reaches := "The weighting found reaches " + t.value() + ", and no weighting "
	bound := number(t.bound.Fraction, t.bound.Value)
	switch t.result.Proof {
	case certify.ByExactArgument:
		value := t.value()
		if strings.HasPrefix(value, about) {
			value = "the value that it reaches"
		}
		t.add("The bound meets the value", t.best, reaches+"does better.", "So λ is exactly "+value+".", t.moral)
	case certify.ToTolerance:
		gap := "one part in a billion"
		if t.result.Lambda == 0 {
			gap = "a billionth of the largest coefficient"
		}
		t.add("The bound all but meets the value", t.best, reaches+"beats it by more than "+gap+".",
			"So λ is known to within that much. That it equals the value exactly has not been proved.")
	default:
		t.add("A gap remains", t.best,
			"The weighting found reaches "+t.value()+", and the best bound that was proved is "+bound+".",
			"So λ lies between the two, and its value is not proved.",
			"There may be a better weighting, or a better bound.")
	}
}
