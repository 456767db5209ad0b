package notation

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// proseWords, after a factor and a space, are not products of their letters.
const proseWords = "and or for in on if is of to at the with when then over s.t"

// formula multiplies out a polynomial by this grammar:
//
//	sum     = [sign] product {sign product}
//	product = factor {["*" | "/"] factor}
//	factor  = atom [exponent]
//	atom    = number ["!"] | variable | "(" sum ")" | \frac atom atom
type formula struct {
	*tree
	variables
	rest   phrase // what is left of the group being read
	budget int    // see maxExpansion
}

// polynomial reads "f(x) = x1*x2 + …", with or without its left side.
func (t *tree) polynomial(p phrase) *draft.Draft {
	left, right := t.cutLeftSide(t.withoutPreamble(p))
	right = t.withoutParameters(right)
	if end := len(right) - 1; end > 0 && (right[end].kind == colon || t.source(right[end]) == ".") {
		right = right[:end]
	}
	if len(right) == 0 {
		t.failf(p.last(), "the formula has no right side")
	}
	if g := right.last(); len(right) > 1 && g.gap != glued && g.bracket == '(' && g.count == 1 && t.inside(g)[0].kind == number && right[len(right)-2].kind < plus {
		t.failf(g, "%s could be a factor or the number of the equation: remove it, or put * before it", t.quote(g))
	}
	f := &formula{tree: t, budget: maxExpansion + len(t.text)}
	f.survey(right)
	terms := f.whole(right, true)
	f.checkVariables(left, right[0])
	d := &draft.Draft{Polynomial: true, Summary: "a polynomial"}
	for _, term := range terms {
		d.Pins = append(d.Pins, term.variables...)
		check(d.EndEdge(t.lineAt(right[0].start)))
		if term.coefficient.Cmp(one) != 0 {
			d.Weigh(term.coefficient.RatString())
		}
	}
	d.NameVertices(f.names, draft.EveryID(len(f.names)))
	return d
}

// withoutPreamble leaves out the lines above a formula that are a title, or that declare its variables.
func (t *tree) withoutPreamble(p phrase) phrase {
	for line := range p.split(startsLine) {
		declares := text.IsOneOf(t.source(line[0]), "syms var from import") || slices.ContainsFunc(line, func(n node) bool {
			return n.bracket == '<' || n.kind == word && text.IsOneOf(strings.TrimPrefix(t.source(n), "sympy."), "symbols sp.symbols PolynomialRing")
		})
		isTitle := !slices.ContainsFunc(line, func(n node) bool { return n.kind != word }) && isName(symbols(t.source(line[0]), false))
		if len(line) == len(p) || !declares && (!isTitle || joins(p[len(line)]) || p[len(line)].kind == minus) {
			break
		}

		p = p[len(line):]
	}
	return p
}

// withoutParameters leaves out the head of a function: "@(x)", "function(x)" or "lambda x:".
func (t *tree) withoutParameters(p phrase) phrase {
	if len(p) > 2 && text.IsOneOf(t.source(p[0]), "@ function") && p[1].bracket == '(' {
		return p[2:]
	}
	if at := p.index(colon); at > 0 && at < len(p)-1 && t.source(p[0]) == "lambda" {
		return p[at+1:]
	}
	return p
}

// cutLeftSide takes off the name that a formula is given: "f =", "p(x, y) :=", "Objective:".
func (t *tree) cutLeftSide(p phrase) (left, right phrase) {
	at := p.index(assign, colon)
	if at == 0 && p[0].kind == assign && len(p) > 1 {
		return nil, p[1:]
	}
	if at <= 0 || p[at].kind == colon && at == len(p)-1 {
		return nil, p
	}
	for i, n := range p[:at] {
		if n.kind == number && i == 0 || n.kind >= plus && n.kind <= divide && (i == 0 || p[i-1].kind != power) {
			t.failf(p[at], "this is an equation: give only the polynomial, or a name and then the polynomial")
		}
	}
	if left, right = p[:at], p[at+1:]; p[at].kind == colon {
		t.checkProse(left)
		if slices.ContainsFunc(left, func(n node) bool { return n.kind == group && t.inside(n).has(plus, minus) }) {
			t.failf(p[at], "a formula stands before this name: give only one")
		}
		return t.cutLeftSide(right)
	}
	if len(left) > 1 && left[1].gap != glued {
		t.checkProse(left[:1]) // "Let f ="
	}
	return left, right
}

// whole reads all of p as a sum. Outside brackets a line may break only beside a sign, since it could start a second formula.
func (f *formula) whole(p phrase, outside bool) polynomial {
	isSign := func(n node) bool { return n.kind >= plus && n.kind <= power }
	for i, n := range p {
		if n.separator != 0 {
			f.failf(n, "%q cannot stand in a polynomial: give one formula, with a point in its decimals", n.separator)
		}
		if outside && i > 0 && startsLine(n) && !isSign(n) && !isSign(p[i-1]) {
			f.failf(n, "no sign joins this line to the one above: give one formula, with its powers after ^")
		}
	}
	outer := f.rest
	f.rest = p
	var s sum
	for len(f.rest) > 0 {
		at := f.rest[0]
		if len(f.rest) < len(p) {
			f.accept(plus) // programs print "+ -3*x"
		}
		for _, t := range f.product() {
			f.add(&s, t, at)
		}
	}
	f.rest = outer
	return s.total()
}

func (f *formula) peek() node {
	if len(f.rest) == 0 {
		return node{kind: closer, gap: spaced}
	}
	return f.rest[0]
}

// take returns the next node. Something must follow the node before it.
func (f *formula) take() node {
	n := f.rest[0]
	if f.rest = f.rest[1:]; len(f.rest) == 0 && n.kind >= plus && n.kind != superscript {
		f.failf(n, "nothing follows %s", text.Quote(f.source(n)))
	}
	return n
}

func (f *formula) accept(k kind) bool {
	if f.peek().kind != k {
		return false
	}
	f.take()
	return true
}

func (f *formula) product() polynomial {
	result := f.signedFactor()
	for {
		switch n := f.peek(); n.kind {
		case plus, minus, closer:
			return result
		case times:
			f.take()
			result = f.multiply(result, f.signedFactor(), n)
		case divide:
			f.take()
			if f.peek().kind == word {
				f.failDivision(n)
			}
			result = f.divide(result, f.signedFactor(), n)
			if next := f.peek(); next.gap == glued && (next.kind == word || next.kind == group) {
				f.failf(n, "this could divide by what follows the number, or multiply by it: write (1/2)x or 1/2*x")
			}
		case number:
			f.failf(n, "the number %s follows a factor with no sign between them: write *, ^ or _ before it", f.source(n))
		default:
			if n.kind == word && n.gap != glued && text.IsOneOf(f.source(n), proseWords) {
				f.failf(n, "the word %s is no part of a polynomial", f.quote(n))
			}
			result = f.multiply(result, f.factor(), n)
		}
	}
}

func (f *formula) failDivision(at node) { f.failf(at, "a polynomial may be divided only by a number") }

func (f *formula) divide(a, b polynomial, at node) polynomial {
	if len(b) == 0 {
		f.failf(at, "this divides by zero")
	}
	if len(b) > 1 || len(b[0].variables) > 0 {
		f.failDivision(at)
	}
	return f.multiply(a, constant(new(big.Rat).Inv(b[0].coefficient)), at)
}

func (f *formula) signedFactor() polynomial {
	if n := f.peek(); f.accept(minus) {
		return f.multiply(constant(minusOne), f.factor(), n)
	}
	f.accept(plus)
	return f.factor()
}

func (f *formula) factor() polynomial {
	n := f.take()
	switch n.kind {
	case word:
		return f.monomial(n)
	case number:
		return f.raise(constant(f.coefficient(n)), f.exponent(), n)
	case group:
		return f.raise(f.bracketed(n), f.exponent(), n)
	case fraction:
		return f.fraction(n)
	case assign:
		f.failf(n, "a second %s follows: give one formula", f.source(n))
	case dots:
		f.failf(n, "the dots would have to be worked out: write every term")
	}
	f.failf(n, "%s cannot stand here: a polynomial has numbers, variables, brackets and + - * / ^", text.Quote(f.source(n)))
	return nil
}

func (f *formula) bracketed(g node) polynomial {
	if g.count == 0 || g.bracket == '<' {
		f.failf(g, "the brackets hold no polynomial")
	}
	return f.whole(f.inside(g), false)
}

// fraction reads the two arguments of \frac, which need no braces if they are digits: \frac12.
func (f *formula) fraction(at node) polynomial {
	var parts []polynomial
	for len(parts) < 2 {
		switch n := f.peek(); {
		case n.kind == group && f.text[n.start] == '{':
			parts = append(parts, f.bracketed(f.take()))
		case n.kind == number && text.IsNatural(f.source(n)) && int(n.end-n.start)+len(parts) <= 2:
			for _, digit := range f.source(f.take()) {
				parts = append(parts, constant(big.NewRat(int64(digit-'0'), 1)))
			}
		default:
			f.failf(at, `\frac needs a numerator and a denominator, each in braces`)
		}
	}
	return f.divide(parts[0], parts[1], at)
}

// coefficient reads a number exactly, with a factorial sign if one follows.
func (f *formula) coefficient(n node) *big.Rat {
	written := strings.ToLower(f.source(n))
	if c := smallFractions[[]rune(written[:min(len(written), 4)])[0]]; c != nil {
		return c
	}
	mantissa, exponent, scientific := strings.Cut(written, "e")
	if scale, err := strconv.Atoi(exponent); len(mantissa) > 4*hypergraph.MaxDigits || scientific && (err != nil || max(scale, -scale) > 5*hypergraph.MaxDigits) {
		f.failTooManyDigits(n)
	}
	c, _ := new(big.Rat).SetString(written)
	next := f.peek()
	if scientific && text.IsNatural(mantissa) && mantissa != "1" && next.kind == word && next.gap == glued {
		f.failScientific(n)
	}
	if scientific && text.IsNatural(mantissa) {
		f.scientific = &n
	}
	if next.kind == fraction && text.IsNatural(written) && f.startsMixedNumber() {
		f.failf(n, "this could be a mixed number or a product: write one fraction, or put * between the two")
	}
	if next.kind == other && next.gap == glued && f.source(next) == "!" {
		k, err := strconv.Atoi(written)
		if err != nil || k > hypergraph.MaxR {
			f.failf(n, "a factorial is read only for whole numbers up to %d", hypergraph.MaxR)
		}
		f.take()
		c.SetInt(new(big.Int).MulRange(1, int64(k)))
	}
	return f.checked(c, n)
}

func (f *formula) failScientific(n node) {
	f.failf(n, "%s could be one number, or hold the variable e: write the number in full, or put * before e", f.source(n))
}

// startsMixedNumber reports that the \frac which comes next has a number for its numerator.
func (f *formula) startsMixedNumber() bool {
	return len(f.rest) > 1 && text.IsNatural(strings.Trim(f.source(f.rest[1]), "{ }"))
}

// exponent reads "^2", "**2", "^{2}" or "²". It is 1 if there is none.
func (f *formula) exponent() int {
	at := f.peek()
	var written string
	switch {
	case f.accept(superscript):
		written = toDigits(f.source(at), superscriptDigits)
	case f.accept(power):
		n := f.take()
		if written = strings.TrimSuffix(f.source(n), "."); n.kind == group {
			written = strings.TrimSpace(written[1 : len(written)-1])
		}
	default:
		return 1
	}
	if !text.IsNatural(written) {
		f.failf(at, "a power must be a whole number that is not negative")
	}
	if next := f.peek(); next.kind == power || next.kind == superscript {
		f.failf(next, "a power of a power has two meanings: use brackets, as in (x^2)^3")
	}
	if written == "1" && f.peek().kind == divide {
		f.failf(at, "this could be a root or a division: a power must be a whole number")
	}
	k, err := strconv.Atoi(written)
	if err != nil || k > hypergraph.MaxDigits {
		f.failf(at, "the power is past the limit: %d for a variable, and %d for a number", hypergraph.MaxR, hypergraph.MaxDigits)
	}
	return k
}

// toDigits rewrites raised or lowered digits as plain ones.
func toDigits(s, from string) string {
	small := []rune(from)
	return strings.Map(func(r rune) rune {
		if digit := slices.Index(small, r); digit >= 0 {
			return '0' + rune(digit)
		}
		return r
	}, s)
}
