package steps

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
)

// sense holds the words that depend on what is asked of the problem.
type sense struct {
	subject, definition            string
	atLeast, atMost, largest, peak string
	helpful                        string // the sign of a term that improves w
}

func senseOf(g *hypergraph.Hypergraph) sense {
	s := sense{"w", "λ is the largest value of w", "at least", "at most", "largest", "peak", "positive"}
	if g.Minimizes() {
		s = sense{"w", "λ is the smallest value of w", "at most", "at least", "smallest", "valley", "negative"}
	} else if len(g.Recursive()) > 0 {
		s.subject, s.definition = "q", "λ is the supremum of q = w/(1 − Σ"+raised("xᵢ", g.R())+"), with the sum over the recursive parts"
	}
	return s
}

// beats reports whether a value is better than another by more than rounding.
func (t *teller) beats(a, b float64) bool {
	if t.g.Minimizes() {
		a, b = -a, -b
	}
	return a-b > 1e-13*max(a, -a)
}

// value writes the best value that was found.
func (t *teller) value() string { return number(t.exactFraction(), t.result.Lambda) }

// exactFraction writes the best value if it is known to be a short fraction.
func (t *teller) exactFraction() string {
	exact, _ := new(big.Rat).SetString(t.result.Exact)
	return shortFraction(exact)
}

// shortFraction writes q, unless it is nil or too long to read.
func shortFraction(q *big.Rat) string {
	if q == nil || q.Num().BitLen()+q.Denom().BitLen() > 32 {
		return ""
	}
	return q.RatString()
}

const about = "about\u00a0"

// number writes a fraction or, if there is none, a rounded value.
func number(fraction string, value float64) string {
	if fraction == "" {
		fraction = about + strconv.FormatFloat(value, 'g', 6, 64)
	}
	if mantissa, exponent, ok := strings.Cut(fraction, "e"); ok {
		e, _ := strconv.Atoi(exponent)
		fraction = mantissa + "×" + power(10, e)
	}
	return strings.Replace(fraction, "-", "−", 1)
}

// equation joins a formula to its number.
func equation(formula, number string) string {
	if rounded, ok := strings.CutPrefix(number, about); ok {
		return formula + " ≈\u00a0" + rounded
	}
	return formula + " =\u00a0" + number
}

func power(base, exponent int) string { return raised(strconv.Itoa(base), exponent) }

func raised(base string, exponent int) string {
	for _, c := range strconv.Itoa(exponent) {
		base += string([]rune("⁻⁰¹²³⁴⁵⁶⁷⁸⁹")[strings.IndexRune("-0123456789", c)])
	}
	return base
}

// name returns a vertex's label, cut short if it would swamp a sentence.
func (t *teller) name(v int32) string {
	const most = 24
	label := []rune(t.g.Label(int(v)))
	if len(label) > most {
		return string(label[:most-1]) + "…"
	}
	return string(label)
}

// names writes "vertex 1", "vertices 1, 2 and 3" or "vertices 1, 2, 3, 4, 5, 6 and 20 more".
func (t *teller) names(vertices []int32) string {
	const most = 8
	if len(vertices) == 1 {
		return "vertex " + t.name(vertices[0])
	}
	listed, last := vertices[:len(vertices)-1], t.name(vertices[len(vertices)-1])
	if len(vertices) > most {
		listed, last = vertices[:most-2], proof.Count(len(vertices)-most+2)+" more"
	}
	var labels []string
	for _, v := range listed {
		labels = append(labels, t.name(v))
	}
	return "vertices " + strings.Join(labels, ", ") + " and " + last
}

func vertices(n int) string {
	if n == 1 {
		return "1 vertex"
	}
	return proof.Count(n) + " vertices"
}

func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
