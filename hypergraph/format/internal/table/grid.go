// Package table cuts delimited text into cells, and lists the valid readings of a grid of cells.
//
// The files follow the steps. dialect.go, cut.go and spaced.go cut, and decide nothing about meaning. heading.go and
// signs.go find the rows that are not data. kinds.go has a function for each kind of table, which lists the layouts that the evidence
// supports, with help from columns.go, matrix.go and names.go. build.go and labels.go build each layout, or give their
// reason for refusing it. doubts.go and affixes.go check the result. Package format chooses among the readings.
package table

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

const (
	blank = -1 // an empty cell, which keeps those after it in their columns

	maxCell  = 1 << 20                    // bytes
	maxWords = 2 * hypergraph.MaxVertices // distinct cells: labels, and weights too

	sampleRows, sampleColumns, sampleCharacters = 30, 50, 80 // of what the import dialog shows
)

// Grid is rows of cells, before it is known what they mean. The zero value is an empty grid.
type Grid struct {
	// Names are the names of the columns, where the source marks them as such.
	// A column of row names has the name "".
	Names []string
	// Bare says that every row is data: no titles or header are looked for.
	Bare bool

	words draft.Dictionary
	types []cellType // of each word
	cells []int32    // indices of words
	rows  []row
	open  int32 // where the row being added starts in cells

	// What the cutting of text saw beside the cells.
	keyed   bool     // most rows start with a key, as in "e1: a b c"
	spaced  bool     // white space separates, so a title has several cells
	tabbed  bool     // tabs do
	fanned  bool     // a row has one arrow before several cells, as in "a -> b c"
	caption []string // the words of the last comment above the rows

	// What the building of readings saw.
	trimmable bool  // some reading has cells that are more or less than labels
	miscut    error // why, if that reading is a likely one
}

type row struct {
	start, end, line                      int32
	keyed, bulleted, indented, underlined bool
}

func (r row) width() int { return int(r.end - r.start) }

// Add adds a cell to the open row. An empty cell keeps those after it in their columns.
func (g *Grid) Add(line int, cell string) error { return g.add(line, strings.TrimSpace(cell), true) }

// add takes a quoted cell for a label, whatever marks it holds.
func (g *Grid) add(line int, cell string, quoted bool) error {
	id, err := g.intern(line, cell, quoted)
	if err != nil {
		return err
	}
	g.cells = append(g.cells, id)
	return draft.CheckListed(line, len(g.rows), len(g.cells))
}

func (g *Grid) intern(line int, cell string, quoted bool) (int32, error) {
	if cell == "" {
		return blank, nil
	}
	if len(cell) > maxCell {
		return blank, text.Faultf(line, "a cell is longer than the limit of %d MiB", maxCell>>20)
	}
	id := g.words.ID(cell)
	if int(id) == len(g.types) {
		g.types = append(g.types, classify(cell, quoted))
	}
	if len(g.types) > maxWords {
		return blank, text.Faultf(line, "there are more distinct labels and weights than the limit of %d", maxWords)
	}
	return id, nil
}

// EndRow closes the open row. A row of empty cells is left out.
func (g *Grid) EndRow(line int) {
	end := int32(len(g.cells))
	for end > g.open && g.cells[end-1] == blank {
		end--
	}
	if end > g.open {
		g.rows = append(g.rows, row{start: g.open, end: end, line: int32(line)})
	}
	g.cells, g.open = g.cells[:end], end
}

// isMarked reports a source that has said which rows are data.
func (g *Grid) isMarked() bool { return g.Bare || g.Names != nil }

func (g *Grid) cellsOf(r row) []int32 { return g.cells[r.start:r.end] }

// cell is blank beyond the row's end.
func (g *Grid) cell(r row, column int) int32 {
	if column >= r.width() {
		return blank
	}
	return g.cells[int(r.start)+column]
}

func (g *Grid) word(id int32) string {
	if id == blank {
		return ""
	}
	return g.words.Words[id]
}

//go:noinline
func (g *Grid) wordsOf(r row) []string {
	words := make([]string, r.width())
	for i, id := range g.cellsOf(r) {
		words[i] = g.word(id)
	}
	return words
}

// is reports a cell that has one of the types.
func (g *Grid) is(id int32, types cellType) bool { return id != blank && g.types[id]&types != 0 }

// count counts the cells of a row that have one of the types.
//
//go:noinline
func (g *Grid) count(r row, types cellType) int {
	return count(g.cellsOf(r), func(id int32) bool { return g.is(id, types) })
}

//go:noinline
func (g *Grid) anyHas(rows []row, types cellType) bool {
	return slices.ContainsFunc(rows, func(r row) bool { return g.count(r, types) > 0 })
}

func (g *Grid) typesOf(rows []row, column int) (types cellType) {
	for _, r := range rows {
		if id := g.cell(r, column); id != blank {
			types |= g.types[id]
		}
	}
	return types
}

// columnOf lists a column's cells in the given rows.
//
//go:noinline
func (g *Grid) columnOf(rows []row, column int) []string {
	words := make([]string, len(rows))
	for i, r := range rows {
		words[i] = g.word(g.cell(r, column))
	}
	return words
}

func (g *Grid) sample() *draft.Sample {
	s := &draft.Sample{}
	add := func(line int, cells []string) {
		cells = slices.Clone(head(cells, sampleColumns))
		for i := range cells {
			cells[i] = text.Shorten(cells[i], sampleCharacters)
		}
		s.Rows, s.Lines = append(s.Rows, cells), append(s.Lines, line)
	}
	if g.Names != nil {
		add(0, g.Names)
	}
	for _, r := range head(g.rows, sampleRows) {
		r.end = min(r.end, r.start+sampleColumns)
		add(int(r.line), g.wordsOf(r))
	}
	return s
}

func head[T any](all []T, n int) []T { return all[:min(len(all), n)] }

// where keeps what passes the test. It and the other helpers marked noinline have so many callers that inlining
// them would add to the page's download.
//
//go:noinline
func where[T any](all []T, keep func(T) bool) (kept []T) {
	for _, x := range all {
		if keep(x) {
			kept = append(kept, x)
		}
	}
	return kept
}

//go:noinline
func without(columns []int, column int) []int {
	return where(columns, func(c int) bool { return c != column })
}

//go:noinline
func count[T any](all []T, has func(T) bool) (n int) {
	for _, x := range all {
		if has(x) {
			n++
		}
	}
	return n
}
