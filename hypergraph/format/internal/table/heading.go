package table

import (
	"cmp"
	"slices"
	"strings"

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

// isSeries reports a printed Series of pandas. It is the last column that has no name there.
func (p *page) isSeries() bool {
	return len(p.rows) < len(p.Grid.rows) && slices.Contains(p.phrase(p.Grid.rows[len(p.rows)]), pandasFooter)
}

// isSetOff reports an empty line below row i.
func (p *page) isSetOff(i int) bool {
	return p.rows[i+1].line > p.rows[i].line+1 && !p.rows[i].underlined
}

// phrase gives the first words of a row, however they were cut.
func (p *page) phrase(r row) []string {
	return strings.Fields(strings.Join(head(p.wordsOf(r), 20), " "))
}

// findFooter finds where the last rows begin that are a total, a tally or a remark.
func (p *page) findFooter() int {
	end := len(p.rows)
	for i := len(p.rows) - 1; i >= max(2, len(p.rows)-maxFooter) && p.count(p.rows[i], word) > 0; i-- {
		r, above, phrase := p.rows[i], p.rows[max(1, i-3):i], p.phrase(p.rows[i])
		line, filled, setOff := strings.Join(phrase, " "), p.count(r, anything), p.isSetOff(i-1)
		words := splitName(line)
		total := p.count(r, word) == 1 && isTotal(line) && (p.isFresh(r, word) || (p.cell(r, 0) == p.cell(p.rows[0], r.width()-1) || p.cell(r, 0) == p.cell(p.rows[1], r.width()-1)) && p.count(r, number) > 2)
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
	for i := range head(p.rows, maxHeading) {
		signs := cmp.Or(p.countSigns(i, in), p.headerSigns(i))
		if signs >= strong {
			certain = i + 1
		} else if signs > 0 {
			perhaps = i + 1
		}
		if i+1 == len(p.rows) || !p.mayBeTitle(i, signs) {
			break
		}
	}
	if perhaps > certain {
		return []int{perhaps, certain}, false
	}
	return []int{certain}, true
}

// mayBeTitle reports a row of words that can have more of the heading below it.
func (p *page) mayBeTitle(i, signs int) bool {
	r, filled, gap := p.rows[i], p.count(p.rows[i], anything), false
	for j := i; j < min(i+4, len(p.rows)-1); j++ {
		gap = gap || p.isSetOff(j)
	}
	switch {
	case p.count(r, word|date) == 0:
		return false
	case p.introduces(r), p.introduces(p.rows[i+1]), r.underlined && p.rows[i+1].underlined && i == 0 && p.spaced, p.keyed && !r.keyed, filled == 1 && p.usual > 1, p.namesCounts(r), p.hasIndexName(i + 1):
		return true
	}
	cornered := signs >= strong && p.cell(r, 0) == blank && r.width() == p.usual
	return (filled != p.usual || gap) && !cornered && p.isFresh(r, word)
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
	case counts && !isCounter(names), p.count(header, syntax) > 0, p.spaced && !allDistinct(where(names, func(w string) bool { return w != "" })),
		p.spaced && !header.underlined && isSentence(head(names, sampleColumns)) && !p.headsMatrix(header, head(below, evidenceRows), false):
	case p.lacksCorner(header, below) && !p.isSeries():
		return append([]string{""}, names...), header
	case at < rows-1 && len(names) == p.usual && p.hasIndexName(at+1): // pandas puts the name of the columns in the corner
		return append(p.wordsOf(p.rows[at+1]), names[1:]...), header
	case len(names) >= p.usual && (len(names) == p.usual || !p.isSetOff(at) && !p.spaced), knownNames(names) > 1, areLetters(names), header.underlined && len(names) > 1:
		return names, header
	}
	return nil, row{}
}
