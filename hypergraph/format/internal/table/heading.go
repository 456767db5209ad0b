package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

const (
	maxHeading, maxFooter = 30, 5 // rows that are looked at
	evidenceRows          = 2000  // rows that are looked at for evidence. Validity is checked on all

	// convincingRows is how many rows a first line must count before that is taken for more than chance.
	convincingRows = 8
	// A row above the data is skipped if the signs against it add up to a strong one. A weak one leads to a question.
	weak, strong = 1, 2
)

// page is the rows of a grid above its footer, while its titles and header are looked for.
type page struct {
	*Grid
	rows  []row
	uses  []int32 // how many cells hold each word
	usual int     // the commonest number of filled cells in a row
}

func newPage(g *Grid, in *draft.Input) *page {
	// Rows that share a line get numbers of their own, so that a header can be counted in lines.
	for i := 1; i < len(g.rows) && !g.Bare; i++ {
		g.rows[i].line = max(g.rows[i].line, g.rows[i-1].line+1)
	}
	p := &page{Grid: g, rows: g.rows, uses: make([]int32, len(g.types))}
	for _, id := range g.cells {
		if id != blank {
			p.uses[id]++
		}
	}
	widths := map[int]int{}
	for _, r := range head(g.rows, evidenceRows) {
		filled := g.count(r, anything)
		if widths[filled]++; widths[filled] >= widths[p.usual] {
			p.usual = filled
		}
	}
	if in.Footer != nil {
		p.rows = p.rows[:max(0, len(p.rows)-*in.Footer)]
	} else if !g.isMarked() {
		p.rows = p.rows[:p.findFooter()]
	}
	return p
}

// isFresh reports a row none of whose cells of the given types stands in a different row.
func (p *page) isFresh(r row, types cellType) bool {
	own := map[int32]int32{}
	for _, id := range p.cellsOf(r) {
		own[id]++
	}
	// Files that were joined repeat their header.
	copies := int32(count(p.Grid.rows, func(other row) bool { return slices.Equal(p.cellsOf(other), p.cellsOf(r)) }))
	return !slices.ContainsFunc(p.cellsOf(r), func(id int32) bool { return p.is(id, types) && p.uses[id] > own[id]*copies })
}

// isSetOff reports an empty line below row i.
func (p *page) isSetOff(i int) bool {
	return p.rows[i+1].line > p.rows[i].line+1 && !p.rows[i].underlined
}

// phrase gives the first words of a row, however they were cut.
func (p *page) phrase(r row) []string {
	return strings.Fields(strings.Join(head(p.wordsOf(r), 20), " "))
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
		shapeOf(words[0])&1 != 0 && shapeOf(words[1]) == shapeOf("word"))
}

// findFooter finds where the last rows begin that are a total, a tally or a remark.
func (p *page) findFooter() int {
	end := len(p.rows)
	for i := len(p.rows) - 1; i >= max(2, len(p.rows)-maxFooter) && p.count(p.rows[i], word) > 0; i-- {
		r, above, phrase := p.rows[i], p.rows[max(1, i-3):i], p.phrase(p.rows[i])
		line, filled, setOff := strings.Join(phrase, " "), p.count(r, anything), p.isSetOff(i-1)
		words := splitName(line)
		total := p.count(r, word) == 1 && isTotal(line) && (p.isFresh(r, word) || p.cell(r, 0) == p.cell(p.rows[0], r.width()-1) && p.count(r, number) > 2)
		tally := len(words) > 1 && text.IsNatural(words[0]) && text.IsOneOf(words[1], "row rows") || strings.Contains(line, pandasFooter)
		remark := len(phrase) > 1 && len(strings.Join(slices.DeleteFunc(words, text.IsNatural), "")) > 5 && p.usual > 1 &&
			(setOff && (filled == 1 || isSentence(phrase) && !isSentence(p.phrase(p.rows[i-1]))) || (setOff || filled != p.usual) && !p.anyHas(above, word))
		if tally || total || remark && p.isFresh(r, word) {
			end = i
		} else if filled == p.usual || i < len(p.rows)-1 && end == len(p.rows) && filled > 1 {
			break
		}
	}
	return end
}

// headings lists how many rows may stand above the data. It reports whether other numbers are worth offering.
func (p *page) headings(in *draft.Input) (rows []int, open bool) {
	if in.Header != nil {
		n, _ := slices.BinarySearchFunc(p.rows, *in.Header+1, func(r row, line int) int { return cmp.Compare(int(r.line), line) })
		return []int{n}, false
	} else if p.isMarked() {
		return []int{0}, false
	}
	certain, perhaps := 0, 0
	for i, r := range head(p.rows, maxHeading) {
		signs := p.countSigns(i, in)
		if signs == 0 {
			signs = p.headerSigns(i)
		}
		if signs >= strong {
			certain = i + 1
		} else if signs > 0 {
			perhaps = i + 1
		}
		// Only a title can have more of the heading below it.
		filled, shifted := p.count(r, anything), signs >= strong && (p.cell(r, 0) == blank && r.width() == p.usual || p.lacksCorner(r, p.rows[i+1:]))
		gap := i+1 < len(p.rows) && slices.ContainsFunc(draft.EveryID(min(4, len(p.rows)-1-i)), func(j int32) bool { return p.isSetOff(i+int(j)) || p.rows[i+1].underlined })
		if p.count(r, word|date) == 0 || !p.introduces(r) && (i+1 == len(p.rows) || !p.introduces(p.rows[i+1])) && (!p.keyed || r.keyed) && (filled > 1 || p.usual == 1) && !p.namesCounts(r) &&
			(filled == p.usual && !gap || shifted || !p.isFresh(r, word)) && !p.hasIndexName(i+1) {
			break
		}
	}
	if perhaps > certain {
		return []int{perhaps, certain}, false
	}
	return []int{certain}, true
}

// introduces reports a row that ends in a colon.
func (p *page) introduces(r row) bool { return strings.HasSuffix(p.word(p.cell(r, r.width()-1)), ":") }

// hasIndexName reports the line of its own on which pandas prints the name of the rows.
func (p *page) hasIndexName(i int) bool {
	return 0 < i && i+1 < len(p.rows) && p.rows[i].width() == 1 && p.count(p.rows[i], word) == 1 && p.rows[i-1].width() > 1 && p.count(p.rows[i+1], number|boolean) > 1
}

// namesCounts reports a row such as "n m".
func (p *page) namesCounts(r row) bool {
	return r.width() <= 3 && text.IsOneOf(strings.ToLower(strings.Join(p.wordsOf(r), "")), "n m nm mn nmr rnm nmk ve")
}

// counted reads a row such as "n m", "m n", "n m r", "r n m" or "m" that counts the rows below it.
// It returns the number of vertices, or 0 if the row does not give it, and whether the last of them is used.
func (p *page) counted(r row, below []row) (n int, tight, ok bool) {
	if r.width() > 3 || p.count(r, integer) != r.width() || len(below) == 0 || p.anyHas(below, word) {
		return 0, false, false
	}
	var numbers []int
	for _, w := range p.wordsOf(r) {
		number, _ := text.ParseNatural(w)
		numbers = append(numbers, number)
	}
	if len(numbers) == 3 {
		at := slices.Index([]int{numbers[2], numbers[0]}, below[0].width())
		if at < 0 {
			return 0, false, false
		}
		numbers = numbers[at : at+2]
	}
	at := slices.Index([]int{numbers[len(numbers)-1], numbers[0]}, len(below))
	if at < 0 || len(numbers) == 1 {
		return 0, false, at >= 0 && below[0].width() > 1
	}
	// Vertices may be numbered from 0, and a third column may hold weights.
	n, least, most, mostOfPairs := numbers[at], 1, 0, 0
	for _, r := range below {
		for c, id := range p.cellsOf(r) {
			if v, natural := text.ParseNatural(p.word(id)); natural {
				if least, most = min(least, v), max(most, v); c < 2 {
					mostOfPairs = max(mostOfPairs, v)
				}
			}
		}
	}
	last := n - 1 + least
	return n, most == last || mostOfPairs == last, mostOfPairs <= last && (most <= last || r.width() == 2 && p.usual == 3 && len(below) > 2)
}

// countSigns weighs a line of counts against the edge that it could be.
func (p *page) countSigns(i int, in *draft.Input) int {
	r, below := p.rows[i], p.rows[i+1:]
	switch _, tight, ok := p.counted(r, below); {
	case !ok:
	case i > 0 && p.namesCounts(p.rows[i-1]), !allDistinct(p.wordsOf(r)),
		!slices.ContainsFunc(below, func(other row) bool { return other.width() == r.width() }) && (len(below) > 1 || tight):
		return strong
	case text.IsOneOf(in.Extension(), ".csv .tsv .edgelist .edges .el"), r.width() == 1:
	case tight && len(below) >= convincingRows, len(below) >= 8*convincingRows:
		return strong
	case tight && len(below) > 2:
		return weak
	}
	return 0
}

// headerSigns adds up the signs that row i is a title or a header, and no row like those below it.
func (p *page) headerSigns(i int) (signs int) {
	r, below := p.rows[i], head(p.rows[i+1:], evidenceRows)
	cells, filled, words := head(p.wordsOf(r), sampleColumns), p.count(r, anything), p.count(r, word|missing)
	shift := 0
	if p.lacksCorner(r, below) {
		shift = 1
	}
	switch {
	case len(below) == 0 && i == 0 && len(cells) > 1 && (len(cells) > 3 && cells[0] == "" && cells[1] != "" ||
		!slices.ContainsFunc(parseNames(cells), func(n name) bool { return !n.role.holdsVertices() && n.role != weightRole })):
		return strong
	case len(below) > 0 && p.usual > 1 && p.introduces(r) && !p.introduces(below[0]):
		return strong
	case len(below) == 0, r.keyed, p.count(r, attributes) > 0, filled == p.usual && p.count(r, joined|syntax) > 0 && p.count(below[0], joined|syntax) > 0:
		return 0
	case p.keyed && words > 0, p.hasIndexName(i) && p.isFresh(r, word), p.headsMatrix(r, below, shift),
		(shift == 1 || cells[0] == "" && p.cell(below[0], 0) != blank) && (words > 0 && p.isFresh(r, word) || isCounter(cells[1-shift:])):
		return strong
	}
	// A cell of another type than its column: a word above numbers, or a number above words.
	full, worded, numbered, phrase := filled+shift >= p.usual && (filled == p.usual || !p.spaced) && p.usual > 1, false, false, p.phrase(r)
	for c, id := range head(p.cellsOf(r), sampleColumns) {
		types := p.typesOf(below, c)
		worded = worded || full && p.is(id, word) && types != 0 && types&word == 0
		numbered = numbered || full && p.is(id, integer) && types&(word|number) == word
	}
	counter := len(cells) > 1 && (isCounter(cells) || len(cells) > 2 && words == 1 && isCounter(cells[1:]))
	shapes, setOff := p.shapes(below), p.isSetOff(i)
	even := len(below) > 1 && !slices.ContainsFunc(below, func(r row) bool { return p.count(r, anything) != p.usual })
	for _, sign := range []bool{
		worded && 2*words > filled && (len(below) > 2 || p.isFresh(r, word) || knownNames(cells) > 1),
		counter && (numbered && (cells[0] == "0" || words == 1) || parseName(cells[0]).role != unknownRole),
		words == filled && len(cells) > 1 && p.namesColumns(cells, below),
		words == filled && (p.isFresh(r, word) || knownNames(cells) > 1) && r.underlined && !below[0].underlined && p.usual > 1,
		words > 0 && filled == 1 && p.usual > 1 && len(phrase) > 1 && !areSymbols(phrase),
		words > 0 && !p.anyHas(below, word) && (setOff || filled != p.usual && len(phrase) > 1 && !areSymbols(phrase)),
		words > 0 && filled != p.usual && setOff && even,
		words == 1 && filled == 2 && len(cells[0]) > 4 && shapeOf(cells[0]) == shapeOf("Example") && !shapes[shapeOf(cells[0])] && p.spaced,
	} {
		if sign {
			signs += weak
		}
	}
	switch {
	case signs > 0 && p.isFresh(r, word):
		return strong
	case signs > 0 && words == filled: // a label may happen to be a column's name
		if knownNames(cells) == len(cells) && !p.namesColumns(cells, below) {
			return strong
		}
		return signs
	case counter && cells[0] == "0" && len(cells) > 2 && !isCounter(p.columnOf(p.rows[i:], 0)) && slices.ContainsFunc(below, p.hasRepeat):
		return weak // pandas numbers the columns that have no names, and this is no plain list
	case !p.isFresh(r, anything) || p.count(r, date) > 0 && filled == p.usual:
		return 0
	}
	// The row shares no label. It is apart if the others do, and unlike them if its cells have other shapes.
	alone := count(below, func(r row) bool {
		return !slices.ContainsFunc(p.cellsOf(r), func(id int32) bool { return p.is(id, word|integer) && p.uses[id] > 1 })
	})
	apart := (len(below) > 2 || len(below) > 1 && !p.spaced) && 4*alone < len(below) && p.usual > 1
	unlike := words > 0 && p.usual > 1 && !slices.ContainsFunc(cells, func(w string) bool { return w != "" && shapes[shapeOf(w)] })
	letters := areLetters(cells) && len(cells) == p.usual && (cells[0] == "u" || cells[0] == "i" && len(below) > 2 && apart)
	switch {
	case isSentence(phrase) && (unlike || !shapes[shapeOf(phrase[1])]) && (apart || setOff || knownNames(phrase) > 0 || filled != p.usual),
		apart && len(below) > 2 && (letters || unlike && words == filled && !p.spaced && !shapes[shapeOf(cells[0]+"1")]): // MYC is like TP53
		return strong
	case worded, numbered, letters, unlike && filled > 1, full && apart && (words > 0 && !areSymbols(cells) || counter && cells[0] == "0"):
		return weak
	}
	return 0
}

// headsMatrix reports distinct names above entries that no list would have: zeros and ones, a diagonal
// of zeros, or a square with the same names before its rows.
func (p *page) headsMatrix(r row, below []row, shift int) bool {
	cells := p.wordsOf(r)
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
	square := len(below) > 2 && slices.Equal(cells[1-shift:], p.columnOf(below, 0)) && (shift == 1 || !text.IsNumber(cells[0])) && !p.is(p.cell(below[0], 1), word)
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
	if p.count(r, word) == 0 && !r.indented && cells[0] != "0" && !slices.Equal(cells, first) || !allDistinct(first) || isSentence(head(cells, sampleColumns)) {
		return false
	}
	words, known := p.typesOf(below, 0)&word != 0, 2*knownNames(cells) > len(cells) || areLetters(cells)
	return r.indented && !below[0].indented || slices.Equal(cells, first) && len(cells) > 2 ||
		(isCounter(first) || words && p.typesOf(below, 1)&word == 0 || r.indented && known) && (r.indented || len(cells) > 1 && known || words && len(cells) > 2)
}

// namesAbove gives the names of the columns, if the last full row of the heading can be taken for them.
func (p *page) namesAbove(rows int) (names []string, header row) {
	at, below := rows-1, p.rows[rows:]
	if at > 0 && p.rows[at].width() == 1 && p.usual > 1 {
		at--
	}
	if at < 0 || len(below) == 0 {
		return nil, row{}
	}
	header = p.rows[at]
	_, _, counts := p.counted(header, below)
	switch names = p.wordsOf(header); {
	case counts && !isCounter(names), p.spaced && !header.underlined && isSentence(head(names, sampleColumns)) && !p.headsMatrix(header, head(below, evidenceRows), 0):
	case p.lacksCorner(header, below):
		return append([]string{""}, names...), header
	case len(names) >= p.usual && (len(names) == p.usual || !p.isSetOff(at) && !p.spaced), knownNames(names) > 1, header.underlined && len(names) > 1:
		return names, header
	}
	return nil, row{}
}
