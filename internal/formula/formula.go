// Package formula writes the polynomial of a hypergraph for a reader, as text or as TeX.
package formula

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
)

const (
	// A polynomial is written whole if it has at most so many terms and factors.
	wholeTerms, wholeFactors = 21, 70
	// Otherwise its beginning is enough to show the convention.
	cutTerms, cutFactors = 6, 24
	longestLabel         = 30
)

// Formula is the polynomial w, and the function of it that is maximised or minimised.
type Formula struct {
	Polynomial string
	Terms      int    // how many are written out; an ellipsis stands for any others
	Objective  string // "w", or w/(1 - Σ xᵢʳ) with the sum written out
}

// notation is the spelling of each part of a formula.
type notation struct {
	times, ellipsis            string
	power, fraction, subscript string                    // formats for fmt
	indexed                    func(label string) string // the variable of a vertex with any label
}

// Text writes a formula such as 1/2*x1^2*x2 + x1*x2*x3.
func Text(g *hypergraph.Hypergraph) Formula {
	return write(g, notation{
		times: "*", ellipsis: "…", power: "%s^%d", fraction: "%v/%v", subscript: "%s%s",
		indexed: func(label string) string { return "x[" + strconv.Quote(label) + "]" },
	})
}

// TeX writes a formula for math mode. escape sets a label that is neither a number nor the name of a variable.
func TeX(g *hypergraph.Hypergraph, escape func(label string) string) Formula {
	return write(g, notation{
		times: " ", ellipsis: `\cdots`, power: "%s^{%d}", fraction: `\frac{%v}{%v}`, subscript: "%s_{%s}",
		indexed: func(label string) string { return "x_{" + escape(label) + "}" },
	})
}

func write(g *hypergraph.Hypergraph, n notation) Formula {
	terms, parts := firstTerms(g), g.Recursive()
	shownParts := parts[:min(len(parts), wholeTerms)]
	vertices := slices.Clone(shownParts)
	for _, term := range terms {
		vertices = append(vertices, term.Vertices...)
	}
	names := n.variables(g, vertices)

	f := Formula{Polynomial: "0", Terms: len(terms), Objective: "w"}
	for i, term := range terms {
		text := n.term(term, names)
		switch negative := term.Coefficient.Sign() < 0; {
		case i == 0 && negative:
			f.Polynomial = "-" + text
		case i == 0:
			f.Polynomial = text
		case negative:
			f.Polynomial += " - " + text
		default:
			f.Polynomial += " + " + text
		}
	}
	if len(terms) < g.M() {
		f.Polynomial += " + " + n.ellipsis
	}
	if len(parts) > 0 {
		denominator := "1"
		for _, v := range shownParts {
			denominator += " - " + fmt.Sprintf(n.power, names[v], g.R())
		}
		if len(shownParts) < len(parts) {
			denominator += " - " + n.ellipsis
		}
		f.Objective = "w/(" + denominator + ")"
	}
	return f
}

// firstTerms returns all the terms if they are few and short, and otherwise the first few.
func firstTerms(g *hypergraph.Hypergraph) (terms []hypergraph.Term) {
	size, cut := 0, 1
	for term := range g.Terms() {
		term.Vertices = slices.Clone(term.Vertices)
		terms = append(terms, term)
		// Twenty bits of a coefficient take about as much room as a factor.
		size += len(slices.Compact(slices.Clone(term.Vertices))) + (term.Coefficient.Num().BitLen()+term.Coefficient.Denom().BitLen())/20
		if len(terms) <= cutTerms && size <= cutFactors {
			cut = len(terms)
		}
		if len(terms) > wholeTerms || size > wholeFactors {
			return terms[:cut]
		}
	}
	return terms
}

// term writes a term without its sign.
func (n notation) term(term hypergraph.Term, names map[int32]string) string {
	var factors []string
	switch size := new(big.Rat).Abs(term.Coefficient); {
	case !size.IsInt():
		factors = append(factors, fmt.Sprintf(n.fraction, size.Num(), size.Denom()))
	case size.RatString() != "1" || len(term.Vertices) == 0:
		factors = append(factors, size.RatString())
	}
	for rest := term.Vertices; len(rest) > 0; {
		power := 1
		for power < len(rest) && rest[power] == rest[0] {
			power++
		}
		factor := names[rest[0]]
		if power > 1 {
			factor = fmt.Sprintf(n.power, factor, power)
		}
		factors, rest = append(factors, factor), rest[power:]
	}
	return strings.Join(factors, n.times)
}

// LabelsAreVariables reports whether the labels can stand for their weights: all are like a or x1, no two are
// spelt alike, and none is w. Otherwise each label is an index of x.
func LabelsAreVariables(g *hypergraph.Hypergraph) bool {
	taken := map[string]bool{"": true, "w": true}
	for v := range g.N() {
		name := notation{subscript: "%s%s"}.asVariable(g.Label(v))
		if taken[name] {
			return false
		}
		taken[name] = true
	}
	return true
}

// variables names the weights of some vertices.
func (n notation) variables(g *hypergraph.Hypergraph, vertices []int32) map[int32]string {
	names, own := map[int32]string{}, LabelsAreVariables(g)
	for _, v := range vertices {
		label := g.Label(int(v))
		if runes := []rune(label); len(runes) > longestLabel {
			label = string(runes[:longestLabel]) + "..."
		}
		switch {
		case own:
			names[v] = n.asVariable(label)
		case isDigits(label):
			names[v] = fmt.Sprintf(n.subscript, "x", label)
		default:
			names[v] = n.indexed(label)
		}
	}
	return names
}

// asVariable spells a label such as a, x1 or x_1, and returns nothing for any other.
func (n notation) asVariable(label string) string {
	if label == "" || len(label) > longestLabel || label[0]|' ' < 'a' || label[0]|' ' > 'z' {
		return ""
	}
	if len(label) == 1 {
		return label
	}
	if index := strings.TrimPrefix(label[1:], "_"); isDigits(index) {
		return fmt.Sprintf(n.subscript, label[:1], index)
	}
	return ""
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
