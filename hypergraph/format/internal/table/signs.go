package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// headerSigns weighs the signs that row i is a title or a header, and no row like those below it.
func (p *page) headerSigns(i int) int {
	r, below := p.rows[i], head(p.rows[i+1:], evidenceRows)
	cells, filled, words := head(p.wordsOf(r), sampleColumns), p.count(r, anything), p.count(r, word|missing)
	if len(below) == 0 {
		if i == 0 && (len(cells) > 3 && cells[0] == "" && cells[1] != "" ||
			count(parseNames(cells), func(n name) bool { return n.role.holdsVertices() || n.role > indexRole && !n.marked }) > max(1, len(cells)/2)) {
			return strong
		}
		return 0
	}
	fresh, shifted := p.isFresh(r, word), p.lacksCorner(r, below)
	counter := isCounter(where(cells, func(w string) bool { return w != "" }))
	switch {
	case p.usual > 1 && p.introduces(r) && !p.introduces(below[0]):
		return strong
	case r.keyed, p.count(r, attributes) > 0 && (p.anyHas(below, attributes) || knownNames(cells) < 2), isList(cells[0]) && isList(p.word(p.cell(below[0], 0))), filled == p.usual && p.count(r, joined|syntax) > 0 && p.count(below[0], joined|syntax) > 0:
		return 0
	case p.keyed && words > 0, p.hasIndexName(i) && fresh, p.headsMatrix(r, below, shifted),
		(shifted || cells[0] == "" && p.cell(below[0], 0) != blank) && (words > 0 && fresh || counter):
		return strong
	}
	// A cell may have another type than its column: a word above numbers, or a number above words.
	var worded, numbered bool
	for c, id := range head(p.cellsOf(r), sampleColumns) {
		if types := p.typesOf(below, c); types != 0 && p.isFull(r) {
			worded, numbered = worded || p.is(id, word) && types&word == 0, numbered || p.is(id, integer) && types&(word|number) == word
		}
	}
	counter = len(cells) > 1 && (counter || len(cells) > 2 && words == 1 && isCounter(cells[1:]))
	known := knownNames(cells)
	signs := count([]bool{
		worded && 2*words > filled && (len(below) > 2 || fresh || known > 1),
		counter && (numbered && (cells[0] == "0" || words == 1) || parseName(cells[0]).role != unknownRole),
		2*words > filled && len(cells) > 1 && p.namesColumns(cells, below),
		words == filled && (fresh || known > 1) && r.underlined && !below[0].underlined && p.usual > 1,
		words > 0 && p.isTitle(i),
	}, func(sign bool) bool { return sign })
	switch {
	case signs > 0 && (fresh || words == filled && known == len(cells) && !p.namesColumns(cells, below)):
		return strong
	case signs > 0 && words == filled: // a label may happen to be a column's name
		return signs
	case counter && cells[0] == "0" && len(cells) > 2 && !isCounter(p.columnOf(p.rows[i:], 0)) && slices.ContainsFunc(below, p.hasRepeat):
		return weak // pandas numbers the columns that have no names, and this is no plain list
	}
	return p.strangerSigns(i, worded || numbered)
}

// isFull reports a row with a cell for each column. Where a mark separates, it may name some that are empty.
func (p *page) isFull(r row) bool {
	filled := p.count(r, anything)
	return p.usual > 1 && (filled == p.usual || filled > p.usual && !p.spaced)
}

// isTitle reports a row of words that cannot be an edge like those below it.
func (p *page) isTitle(i int) bool {
	r, below, words := p.rows[i], head(p.rows[i+1:], evidenceRows), p.phrase(p.rows[i])
	filled, phrase := p.count(r, anything), len(words) > 1 && !areSymbols(words)
	even := len(below) > 1 && !slices.ContainsFunc(below, func(r row) bool { return p.count(r, anything) != p.usual })
	return filled == 1 && p.usual > 1 && phrase ||
		!p.anyHas(below, word) && (p.isSetOff(i) || filled != p.usual && phrase) ||
		filled != p.usual && p.isSetOff(i) && even ||
		len(words) == 2 && text.IsNatural(words[1]) && text.IsOneOf(words[0], "Graph Hypergraph Example Exercise Problem Table")
}

// strangerSigns weighs a row that shares no label. It is apart if the other rows do, and unlike them if its cells have other shapes.
func (p *page) strangerSigns(i int, retyped bool) int {
	r, below := p.rows[i], head(p.rows[i+1:], evidenceRows)
	cells, filled, words := head(p.wordsOf(r), sampleColumns), p.count(r, anything), p.count(r, word|missing)
	if !p.isFresh(r, anything) || p.count(r, date) > 0 && filled == p.usual || p.usual < 2 {
		return 0
	}
	alone := count(below, func(r row) bool {
		return !slices.ContainsFunc(p.cellsOf(r), func(id int32) bool { return p.is(id, word|integer) && p.uses[id] > 1 })
	})
	shapes, phrase := p.shapes(below), p.phrase(r)
	apart := (len(below) > 2 || len(below) > 1 && !p.spaced) && 4*alone < len(below)
	unlike := words > 0 && !slices.ContainsFunc(cells, func(w string) bool { return w != "" && shapes[shapeOf(w)] })
	letters := areLetters(cells) && filled == p.usual && (cells[0] == "u" || cells[0] == "i" && apart)
	switch {
	case isSentence(phrase) && !shapes[shapeOf(phrase[1])] && (apart && unlike || p.isSetOff(i) || knownNames(phrase) > 0 || filled != p.usual),
		apart && len(below) > 2 && (letters && (cells[0] == "u" || filled > 2) || unlike && words == filled && !p.spaced && !shapes[shapeOf(cells[0]+"1")]): // MYC is like TP53
		return strong
	case retyped, letters, unlike && filled > 1, p.isFull(r) && apart && (2*words >= filled && !areSymbols(cells) || isCounter(cells) && cells[0] == "0"):
		return weak
	}
	return 0
}

// headsMatrix reports distinct names above entries that no list would have: zeros and ones, a diagonal
// of zeros, or a square with the same names before its rows.
func (p *page) headsMatrix(r row, below []row, shifted bool) bool {
	cells, shift := p.wordsOf(r), 0
	if shifted {
		shift = 1
	}
	if len(cells)+shift < 3 || len(cells) < below[0].width()-1 || p.count(r, decimal) > 0 || !allDistinct(cells[1:]) {
		return false
	}
	hollow, marks := len(below) == len(cells) && len(cells) > 3, slices.ContainsFunc(below, p.hasRepeat)
	for i, other := range below {
		hollow = hollow && isZero(p.word(p.cell(other, i)))
		for c := 1; c < other.width() && marks; c++ {
			marks = isMark(p.word(p.cell(other, c))) || c-shift < len(cells) && isTotal(cells[c-shift])
		}
	}
	square := len(below) > 2 && slices.Equal(cells[1-shift:], p.columnOf(below, 0)) && (shifted || !text.IsNumber(cells[0])) && !p.is(p.cell(below[0], 1), word)
	return square || hollow && allDistinct(cells) || marks && slices.ContainsFunc(cells[1:], func(w string) bool { return !isMark(w) }) &&
		(len(below) > 1 && !isZero(cells[0]) || len(cells) > 3 && allDistinct(cells) || len(below) > 2 && !isZero(p.word(p.cell(below[0], 1))))
}

func (p *page) hasRepeat(r row) bool { return r.width() > 2 && !allDistinct(p.wordsOf(r)) }

// namesColumns reports known names, or letters such as i, j, k. Labels such as node1 look like them,
// but then the rows below hold more of the kind.
func (p *page) namesColumns(cells []string, below []row) bool {
	series, letters := map[string]bool{}, areLetters(cells)
	for _, n := range parseNames(cells) {
		series[n.series] = n.series != "" && n.marked
	}
	for _, r := range head(below, 100) {
		for _, id := range head(p.cellsOf(r), sampleColumns) {
			if w := p.word(id); p.is(id, word) && !slices.Contains(cells, w) {
				if letters = letters && len(w) > 1; series[parseName(w).series] {
					return false
				}
			}
		}
	}
	return knownNames(cells) >= 2 || letters && len(cells) == p.usual
}

// lacksCorner reports a header with no cell above the rows' names, as R and pandas print it.
func (p *page) lacksCorner(r row, below []row) bool {
	below = head(below, evidenceRows)
	if len(below) == 0 || slices.ContainsFunc(below, func(other row) bool { return other.width() != r.width()+1 }) {
		return false
	}
	cells, first := p.wordsOf(r), p.columnOf(below, 0)
	if p.count(r, word) == 0 && !r.indented && cells[0] != "0" && !slices.Equal(cells, first) || !allDistinct(first) && (!r.indented || below[0].indented) || isSentence(head(cells, sampleColumns)) {
		return false
	}
	words, known := p.typesOf(below, 0)&word != 0, 2*knownNames(cells) > len(cells) || areLetters(cells) || namesEdges(cells)
	return r.indented && !below[0].indented || slices.Equal(cells, first) && len(cells) > 2 ||
		(isCounter(first) || words && p.typesOf(below, 1)&word == 0 || r.indented && known) && (r.indented || len(cells) > 1 && known || words && len(cells) > 2)
}

// shapes tells which shapes the cells of some rows have.
func (p *page) shapes(rows []row) (seen [64]bool) {
	for _, r := range rows {
		for _, id := range head(p.cellsOf(r), sampleColumns) {
			seen[shapeOf(p.word(id))] = true
		}
	}
	return seen
}

// shapeOf tells apart Name, NAME, name, n, name1, two words and 12.
func shapeOf(w string) (shape int) {
	for i, has := range []bool{
		strings.ContainsFunc(w, unicode.IsUpper), strings.ContainsFunc(w, unicode.IsLower), strings.ContainsFunc(w, unicode.IsDigit),
		strings.ContainsFunc(w, unicode.IsLetter) && len(w) == 1, strings.Contains(w, "_"), strings.Contains(w, " "),
	} {
		if has {
			shape |= 1 << i
		}
	}
	return shape
}

// isSentence reports words such as "Edge list" or "the edges are".
func isSentence(words []string) bool {
	return len(words) > 1 && 2*knownNames(words) <= len(words) && (slices.ContainsFunc(words, func(w string) bool { return text.IsOneOf(w, "the of by for with are") }) ||
		shapeOf(words[0])&1 != 0 && (shapeOf(words[1]) == shapeOf("word") || words[1] == "a" && len(words[0]) > 1))
}
