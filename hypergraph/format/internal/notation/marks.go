package notation

import (
	"errors"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

const (
	// How much of a text is searched for a mark.
	markLines, markBytes = 30, 1 << 16
	// maxTried is the longest text that is read on trial, where its marks leave a doubt.
	maxTried = 1 << 20
)

// Marked reports text that is in notation. Some marks settle it: "{{", "\{", "E = [", "array(", "x*y + …".
// Others, such as a bracket within a line, occur in the labels of tables too, and count only if the whole text can be read.
func Marked(source string) bool {
	// A Markdown table may hold lists in its cells, and a pandas Series ends in a line that looks like a key and a value.
	if trimmed := strings.TrimSpace(source); strings.HasPrefix(trimmed, "| ") && strings.HasSuffix(trimmed, " |") && strings.Contains(trimmed[:min(len(trimmed), markBytes)], "--") ||
		strings.Contains(trimmed[strings.LastIndexByte(trimmed, '\n')+1:], "dtype: ") && !strings.ContainsAny(trimmed, "[({") {
		return false
	}
	sure, possible := findMarks(withoutQuotes(source))
	if sure || !possible || len(source) > maxTried {
		return sure
	}
	_, err := Read(&draft.Input{Data: source, Options: draft.Options{Mixed: true}})
	_, several := errors.AsType[draft.Readings](err)
	_, many := errors.AsType[*draft.ManyGraphsError](err)
	return err == nil || several || many
}

// findMarks looks at the first lines, up to the first that surely opens a list or is a formula.
func findMarks(source string) (sure, possible bool) {
	p := &parser{tree: tree{text: source[:min(len(source), markBytes)]}}
	end := len(strings.TrimRight(source, " \t\n"))
	rows, headings := 0, 0 // lines that could be rows of a table, and that could start an edge in YAML
	for lines := 0; lines < markLines && p.at < len(p.text); {
		from := p.at
		line := p.lexLine()
		if len(line) > 0 && line[0].kind == prompt {
			line, lines, rows = line[1:], -1, -1
		}
		if len(line) == 0 {
			if possible = possible || p.fromConsole; lines <= 0 && p.fromConsole && strings.HasSuffix(p.text[from:p.at], ":\n") { // Julia
				return true, true
			}
			continue
		}
		isName := len(line) > 1 && line[0].kind == word && line[1].kind == assign && (len(line) == 2 || p.source(line[2]) == "|")
		if lines <= 0 && (isName || prefixLength(p.text[from:], "List of #\n $") > 0) { // above what MATLAB, Macaulay2 or R prints
			ruled := strings.Contains(p.text, "  __") // as the header of a table is
			return !ruled, !ruled
		}
		isFormula, mayBeFormula := p.formulaMarks(line, p.at >= end && lines <= 0)
		isNested := p.isDash(line[0]) && (len(line) == 1 && headings > 0 || len(line) > 1 && prefixLength(p.text[line[1].start:], "- ", "!!") > 0)
		if isFormula || isNested || p.opensList(line, rows) {
			return !p.isTitle(line), true
		}
		if at := p.keyEnd(line); at == len(line)-1 || at > 1 && p.isDash(line[0]) {
			headings++
		} else if !line.has(assign) {
			rows += 1 + 2*min(line[:len(line)-1].index(comma, semicolon)+1, 1)
		}
		possible = possible || line.has(opener) || mayBeFormula || headings > 1 || lines <= 0 && (line.has(assign) || strings.Contains(strings.ToLower(p.source(line...)), "edges")) || p.source(line[0]) == "Columns"
		lines++
	}
	return false, possible
}

// isTitle reports that a line of words, with its brackets closed, stands above two plain rows: "Triples on {1, 2, 3, 4}".
func (p *parser) isTitle(line phrase) bool {
	depth := 0
	for _, n := range line {
		depth += map[kind]int{opener: 1, closer: -1}[n.kind]
	}
	rows := 0
	for line[0].kind == word && depth == 0 && line.last().kind != assign && rows < 2 && p.at < len(p.text) {
		row := p.lexLine()
		if row.has(opener, assign, plus, times, power, prompt) {
			return false
		}
		rows += min(len(row), 1)
	}
	return rows == 2
}

// lexLine returns the tokens up to the next line break, without matching their brackets.
func (p *parser) lexLine() (line phrase) {
	n := node{gap: newLine}
	for start := p.at; p.at < len(p.text); {
		t := p.next(0, p.at == start)
		n.kind, n.bracket, n.start, n.end = t.kind, t.bracket, int32(p.at), int32(p.at+t.length)
		p.at += t.length
		if t.kind == newline {
			break
		}
		if t.kind == space {
			n.gap = max(n.gap, spaced)
			continue
		}
		line, n = append(line, n), node{}
	}
	return line
}

// opensList judges the first bracket of a line. Tables have brackets too: in labels, in later cells, and round NetworkX's attributes.
func (t *tree) opensList(line phrase, rowsAbove int) bool {
	at := line.index(opener)
	if at < 0 {
		return false
	}
	lead, open, content, rest := line[:at], line[at], line[at+1:], phrase(nil)
	closing := content.index(closer)
	if closing >= 0 {
		content, rest = content[:closing], content[closing+1:]
	}
	hasTab := strings.Contains(t.source(line...), "\t")
	switch {
	case t.text[open.start] == '\\', strings.Contains(t.source(line...), `\{`), prefixLength(t.text[open.start:], "[,#]", "[#,]") > 0,
		rowsAbove <= 0 && t.text[line[0].start] == '\\' && line[0].kind == other, prefixLength(t.source(line...), "[1] ") > 0 && len(line) > 3:
		return true
	case lead.has(comma, semicolon), rowsAbove > 2:
		return false
	case at > 1 && lead[0].kind != other && lead[0].kind != assign && (lead.last().kind == assign || line[at-2].kind == assign && open.gap == glued):
		return true
	case at == 0 || at == 1 && open.gap == glued && lead[0].kind == word && (open.start-lead[0].start > 1 && functions[lastName(t.source(lead...))] != noCall || content.has(opener)):
		isList := content.has(comma, semicolon, colon) || open.bracket == '{' && len(content) > 1
		return closing < 0 || content.has(opener) || isList && (!rest.has(word, quoted, opener) || open.bracket != '(' && !hasTab)
	}
	isSet := content.has(comma, opener) || len(content) > 0 && open.bracket == '{' && open.gap != glued && at > 1
	return isSet && open.bracket != '(' && !content.has(colon, assign) && !hasTab
}

// formulaMarks tells whether a line is surely a formula, and whether it may be one. Tables also use + and - in labels, and between them.
func (t *tree) formulaMarks(line phrase, isOnlyLine bool) (sure, possible bool) {
	if !line.has(word) {
		return false, false
	}
	var sums, spacedSums, products, odd bool
	depth, inRow, equals := 0, false, line.index(assign)
	for i, n := range line {
		between := i > 0 && i+1 < len(line) && (n.gap == glued) == (line[i+1].gap == glued) && line[i-1].kind != n.kind && line[i+1].kind != n.kind
		switch {
		case n.kind == opener:
			depth++
		case n.kind == closer:
			depth--
		case n.kind == comma || n.kind == semicolon:
			inRow = inRow || depth == 0 && i < len(line)-1 && i > equals && (!spacedSums || !products)
		case n.kind == other:
			if odd = true; text.IsOneOf(t.source(n), `\sum \prod`) {
				return true, true
			}
		case n.kind == plus && between:
			sums, spacedSums = true, spacedSums || n.gap != glued
		case n.kind == minus && between:
			sums = sums || isOnlyLine || n.gap != glued
		case n.kind == times && between, n.kind == power && between, n.kind == superscript, n.kind == fraction, t.isIndexedProduct(n):
			products = true
		}
	}
	inRow = inRow || strings.Contains(t.source(line...), "\t") && (!spacedSums || !isOnlyLine)
	isOneCell := isOnlyLine && !slices.ContainsFunc(line[1:], afterGap)
	sure = !inRow && (spacedSums || !odd && ((sums || isOneCell) && products || isOnlyLine && line.has(plus) && sums)) || isOnlyLine && t.isBareFormula(line, false)
	return sure, sums || products || line.last().kind == plus
}

// isProduct reports a word such as xy or x1x2.
func (t *tree) isProduct(n node) bool {
	parts := symbols(t.source(n), false)
	return n.kind == word && len(parts) > 1 && inOrder(parts) && !isName(parts)
}

func (t *tree) isIndexedProduct(n node) bool {
	return t.isProduct(n) && !slices.ContainsFunc(symbols(t.source(n), false), symbol.bare)
}

// isBareFormula reports a formula with no sign but minus or a division: "x y - y z", "2xy", "x1x2x3", "f = x y".
// As a row of a table it would be one edge or one label, and "a - b" and "x y" are left to be that.
func (t *tree) isBareFormula(p phrase, named bool) bool {
	var factors, words, products, dashes, spacedDashes, spaces int
	for i, n := range p {
		switch {
		case t.isProduct(n):
			factors, words, products = factors+1, words+1, products+1
		case n.kind == word && isShortLabel(t.source(n)):
			factors, words = factors+1, words+1
		case n.kind == number:
			factors++
		case n.kind == minus && i > 0:
			if dashes++; n.gap != glued && i+1 < len(p) && p[i+1].gap != glued {
				spacedDashes++
			}
		case n.kind != divide && (n.kind != minus || len(p) == 1 || p[1].gap != glued):
			return false
		}
		if i > 0 && afterGap(n) {
			if spaces++; n.gap == newLine || n.separator != 0 {
				return false
			}
		}
	}
	divides := p.has(divide) && factors > words
	switch {
	case words == 0:
		return false
	case dashes > 0 && words > 1 && !slices.ContainsFunc(p, func(n node) bool { return n.kind == word && t.source(n) != t.source(p[p.index(word)]) }):
		return true // as an edge, x - x would have one vertex
	case dashes > 0:
		return spaces == 0 && products > 0 || spacedDashes == dashes && (products > 0 || factors > dashes+1 || named)
	case words == 1 && products == 1:
		return named || divides || len(p) > 1 && spaces == 0 || t.isIndexedProduct(p[0]) && len(p) == 1
	}
	return products == 0 && (named || divides && spaces > 0)
}

// isFormula tells a polynomial from a list: after its name it has arithmetic and a variable, and no list with commas.
func (t *tree) isFormula(top phrase) bool {
	top = t.withoutPreamble(top)
	at := top.index(assign)
	arithmetic, variable, list := t.signsOfFormula(top[at+1:], true)
	isEquation := at > 0 && top[:at].has(plus) && !top[at:].has(group)
	return arithmetic && variable && !list || isEquation || t.isBareFormula(top[at+1:], at > 0)
}

func (t *tree) signsOfFormula(p phrase, outside bool) (arithmetic, variable, list bool) {
	outside = outside && !hasCommas(p)
	for i, n := range p {
		switch n.kind {
		case word:
			variable = true
		case plus, times, power, superscript, fraction, divide:
			arithmetic = arithmetic || n.kind != divide || outside
		case group:
			isArgument := i > 0 && (p[i-1].kind == word && n.gap == glued && !t.inside(n).has(group) || p[i-1].kind == power && !hasCommas(t.inside(n)))
			if isArgument && !t.inside(n).has(plus, minus) {
				continue
			}
			a, v, l := t.signsOfFormula(t.inside(n), false)
			isSet := t.text[n.start] == '\\' || hasCommas(t.inside(n)) && !isArgument
			arithmetic, variable, list = arithmetic || a || outside && i > 0 && v && n.bracket == '(' && t.inside(n).has(minus), variable || v, list || l || isSet
		}
	}
	return arithmetic, variable, list
}
