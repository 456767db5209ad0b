package notation

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// functionNames are never products of their letters, nor names of variables.
const functionNames = "sin cos tan cot sinh cosh tanh exp log ln sqrt abs min max sum prod mod det erf binomial pi π inf nan"

// variables names the variables of a formula, and keeps the evidence on how its words are meant.
type variables struct {
	names []string
	idOf  map[string]int32

	starred    bool            // a * stands between two variables, so a word such as alice is one name
	marked     bool            // a power or a product is marked by a sign, so the digits in x2 are no power
	letters    map[string]bool // that occur, with or without an index
	bareLetter bool            // a variable is one letter with no index

	// The last of each thing that may have two meanings, or nil.
	wholeWord, gluedDigits, scientific *node
	lowIndex                           bool // an index is 0 or 1, which no one writes as a power
}

// survey looks through a formula for the signs that settle how its words are read.
func (f *formula) survey(p phrase) {
	for i, n := range p {
		switch n.kind {
		case group:
			f.survey(f.inside(n))
		case power, superscript:
			f.marked = true
		case times:
			afterVariable := i > 0 && (p[i-1].kind == word || p[i-1].bracket == '[') || i > 1 && p[i-2].kind == power
			if afterVariable && i+1 < len(p) && p[i+1].kind == word {
				f.marked, f.starred = true, f.starred || f.source(n) == "*"
			}
		}
	}
}

// monomial reads a word, with the index and the power of its last variable.
func (f *formula) monomial(n node) polynomial {
	parts := f.variablesOf(n)
	last := &parts[len(parts)-1]
	if next := f.peek(); next.kind == group && next.gap == glued {
		f.readSubscript(n, parts, next)
	}
	exponent := f.exponent()
	if next := f.peek(); next.gap == glued && last.bare() && f.text[next.start] == '_' { // LaTeX's x^2_1
		index, rest := cutIndex(f.source(next), false)
		if last.index = index; rest == "" {
			f.take()
		} else if index != "" {
			f.rest[0].start = next.end - int32(len(rest))
		}
	}
	t := term{coefficient: one}
	for _, s := range parts[:len(parts)-1] {
		t.variables = append(t.variables, f.variable(s))
	}
	id := f.variable(*last)
	return polynomial{f.multiplyTerms(t, term{one, slices.Repeat([]int32{id}, exponent)}, n)}
}

// variablesOf reads a word as one name, or as a product of letters.
func (f *formula) variablesOf(n node) []symbol {
	written := withoutFonts(f.source(n))
	parts, next := symbols(written, false), f.peek()
	stem := strings.ToLower(strings.TrimRight(written, digits))
	switch {
	case text.IsOneOf(stem, functionNames):
		f.failCall(n)
	case written == "Subscript" && next.bracket == '[' && next.count > 1 && f.inside(next)[0].kind == word: // Mathematica
		letter, index, _ := strings.Cut(plainIndex(f.source(f.inside(f.take())...)), ",")
		return []symbol{{letter: letter, index: index}}
	case len(stem) > 3 && text.IsOneOf(stem, greekNames):
		return []symbol{{letter: written}}
	case f.starred && (parts == nil || len(parts) > 1 && slices.ContainsFunc(parts, symbol.bare)) && written != "" && written[0] != '_':
		if next.kind == word || next.kind == group && next.bracket != '[' {
			f.failCall(n)
		}
		if !slices.ContainsFunc(parts, symbol.indexed) && parts != nil && !isName(parts) {
			f.wholeWord = &n
		}
		return []symbol{{letter: written}}
	case parts == nil || isName(parts):
		f.failf(n, "%s is not a product of letters: if it is the name of a variable, put * between all the variables", text.Quote(written))
	}
	for i, s := range parts {
		if s.indexed() && s.written == s.letter+s.index {
			f.gluedDigits = &n
		}
		if i == 0 || !text.IsDigit(parts[i-1].written[len(parts[i-1].written)-1]) || strings.Contains(parts[i-1].written, "_") {
			continue
		}
		exponentFollows := s.written == s.letter+s.index && s.indexed() || i == len(parts)-1 && next.gap == glued && next.kind == minus &&
			len(f.rest) > 1 && f.rest[1].kind == number
		if strings.EqualFold(s.letter, "e") && parts[i-1].letter != s.letter && exponentFollows {
			f.failf(n, "%s could hold a number such as 1e2, or the variable e: put * between the factors", text.Quote(written))
		}
		if f.starred && parts[i-1].letter != s.letter {
			f.wholeWord, f.bareLetter = &n, true
		}
	}
	return parts
}

func (f *formula) failCall(n node) {
	f.failf(n, "%s looks like a function or a constant, which a polynomial cannot hold: for a product, put * between the factors",
		text.Quote(f.source(n)))
}

// readSubscript takes the brackets after a word for its index, as in x[1] and x(1). If they hold a sum, they are left to be a factor.
func (f *formula) readSubscript(n node, parts []symbol, g node) {
	last, content := &parts[len(parts)-1], f.inside(g)
	isFunction := len(parts) == 1 && last.bare() && g.bracket == '(' && (text.IsOneOf(last.letter, "f g h F G H P L O S λ") || len(last.letter) > 2)
	isIndex := func(n node) bool {
		return n.gap == glued && n.bracket == g.bracket && n.end-n.start < maxArgument && text.IsNatural(strings.ReplaceAll(plainIndex(f.source(n)), ",", ""))
	}
	switch {
	case isFunction:
		f.failCall(n)
	case isIndex(g) && last.bare() && g.bracket != '{' && (len(parts) == 1 || g.bracket == '['):
		for isIndex(f.peek()) && len(last.index) < maxArgument {
			last.index = strings.TrimPrefix(last.index+","+plainIndex(f.source(f.take())), ",")
		}
	case g.bracket != '{' && !content.has(plus, minus), len(parts) > 2 && (!inOrder(parts) || parts[1] == parts[2]):
		f.failCall(n)
	}
}

// variable gives x1, x_1, x_{1}, x₁ and x[1] the one label x1.
func (f *formula) variable(s symbol) int32 {
	label := s.letter + s.index
	if s.indexed() && (!text.IsDigit(s.index[0]) || strings.TrimRight(s.letter, digits) != s.letter) {
		label = s.letter + "_" + s.index
	}
	label = strings.ReplaceAll(label, ",", "_")
	id, known := f.idOf[label]
	if !known {
		if f.idOf == nil {
			f.idOf, f.letters = map[string]int32{}, map[string]bool{}
		}
		id, f.letters[s.letter] = int32(len(f.names)), true
		f.idOf[label], f.names = id, append(f.names, label)
		f.bareLetter = f.bareLetter || len(label) == 1
		f.lowIndex = f.lowIndex || s.index == "0" || s.index == "1"
	}
	return id
}

// checkVariables refuses what only the whole formula shows to have two meanings.
func (f *formula) checkVariables(left phrase, first node) {
	switch {
	case len(f.names) == 0:
		f.failf(first, "the formula has no variable: write the vertices as x1, x2, … or as letters")
	case f.wholeWord != nil && f.bareLetter:
		f.failf(*f.wholeWord, "%s could be one variable or a product: put * between all the variables, or between none", text.Quote(f.source(*f.wholeWord)))
	case f.gluedDigits != nil && !f.marked && !f.lowIndex && len(f.letters) > 1:
		f.failf(*f.gluedDigits, "the digits in %s could be indices or powers: write x_2 or x^2", text.Quote(f.source(*f.gluedDigits)))
	case f.scientific != nil && (f.letters["e"] || f.letters["E"]):
		f.failScientific(*f.scientific)
	}
	if len(left) == 1 && slices.Contains(f.names, f.source(left...)) {
		f.failf(left[0], "this is an equation, with %s on both sides: give only the polynomial", f.source(left...))
	}
}
