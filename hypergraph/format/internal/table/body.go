package table

import (
	"cmp"
	"slices"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// body is the rows of data under one heading.
type body struct {
	*Grid
	in       *draft.Input
	rows     []row
	sampled  []row // the first of them, which give the evidence
	header   int   // lines above the rows
	footer   int   // rows below them
	vertices int   // as a line of counts gives them, or 0
	isSeries bool  // pandas has printed it, so the first column is an index
	notes    text.Notes

	titles               []string // the names of the columns as they were written; nil if there are none
	names                []name   // one for each column, or nil
	misnamed             error    // the header is too short for the rows, so its names say nothing
	columns              []column
	usable, named, given []int   // neither empty nor the weights; named as vertices; as Options.Columns has them
	ragged               bool    // rows of two or more cells differ in length
	weight               int     // the column that Options.WeightColumn names, or -1
	lastWeights          []int32 // where each row ends in its weight: the weights, which have been cut off
}

// column sums up the cells of a column.
type column struct {
	some, every          cellType // the types that some cell has, and that every filled cell has
	filled, words, dates int
}

func (c column) all(types cellType) bool { return c.filled > 0 && c.every&types != 0 }

func newBody(p *page, in *draft.Input, heading int) *body {
	t := &body{Grid: p.Grid, in: in, rows: p.rows[heading:], footer: len(p.Grid.rows) - len(p.rows), titles: p.Names, weight: -1}
	if heading > 0 {
		t.header = int(p.rows[heading-1].line)
		if n, _, ok := p.counted(p.rows[heading-1], t.rows); ok {
			t.vertices = n
		}
	}
	if names, header := p.namesAbove(heading); names != nil {
		t.titles = names
		isHeader := func(r row) bool { return slices.Equal(p.cellsOf(r), p.cellsOf(header)) }
		if p.count(header, word) > 0 && p.isFresh(header, word) && slices.ContainsFunc(t.rows, isHeader) {
			t.rows = slices.DeleteFunc(slices.Clone(t.rows), isHeader)
			t.notes.Tally("Skipped the header where it stands again, in %s.", len(p.rows)-heading-len(t.rows), "row")
		}
	}
	t.measure()
	t.isSeries = p.isSeries()
	// The comment above the rows may name the columns, as "# u v weight" does.
	if t.titles == nil && !t.ragged && len(t.caption) == len(t.columns) && knownNames(t.caption) > max(1, len(t.caption)/2) && !text.IsNatural(t.caption[0]) {
		t.titles = t.caption
	} else if len(t.titles) == len(t.columns)-1 && t.isSeries {
		t.titles = append(t.titles, "value")
	}
	if t.endsInWeights() {
		t.rows = slices.Clone(t.rows)
		for i := range t.rows {
			t.rows[i].end--
			t.lastWeights = append(t.lastWeights, t.cells[t.rows[i].end])
		}
		t.measure()
	}
	if t.titles != nil && !t.ragged && len(t.titles) < len(t.columns) {
		t.misnamed = text.Faultf(int(t.rows[0].line), "the rows have %d cells, but the header names %s", len(t.columns), text.Count(len(t.titles), "column"))
	} else if t.titles != nil {
		t.columns = append(t.columns, make([]column, max(0, len(t.titles)-len(t.columns)))...)
		t.names = append(parseNames(t.titles), make([]name, len(t.columns)-len(t.titles))...)
	}
	return t
}

func (t *body) measure() {
	t.columns, t.ragged, t.sampled = nil, false, head(t.rows, evidenceRows)
	width := 0
	for _, r := range t.rows {
		if r.width() > 1 {
			t.ragged, width = t.ragged || width != 0 && width != r.width(), r.width()
		}
		for c, id := range t.cellsOf(r) {
			if c == len(t.columns) {
				t.columns = append(t.columns, column{every: anything})
			}
			if id == blank || t.types[id]&missing != 0 {
				continue
			}
			col, types := &t.columns[c], t.types[id]
			col.some, col.every, col.filled = col.some|types, col.every&types, col.filled+1
			if types&word != 0 {
				col.words++
			} else if types&date != 0 {
				col.dates++
			}
		}
	}
}

// endsInWeights reports rows of several lengths that each end in a weight, as "1 2 0.5" and "1 2 3 0.25" do.
func (t *body) endsInWeights() bool {
	if t.in.WeightColumn != "" || !t.ragged && !t.in.Mixed || t.titles != nil || t.in.Columns != "" || len(t.rows) == 0 {
		return t.in.WeightColumn == "last"
	}
	short := false // a decimal stands before the last column
	for _, r := range t.rows {
		last := t.cell(r, r.width()-1)
		if !t.is(last, number) || r.width() < 2 || t.count(row{start: r.start, end: r.end - 1}, decimal) > 0 {
			return false
		}
		short = short || t.is(last, decimal) && r.width() < len(t.columns)
	}
	final := t.columns[len(t.columns)-1]
	return short || t.in.Weighted && t.ragged && (t.in.Mixed || final.some&decimal == 0 && t.columns[0].words == 0)
}

// role is what the header says of a column.
func (t *body) role(c int) role {
	if t.names == nil {
		return unknownRole
	}
	return t.names[c].role
}

// holdsLabels is false for a column of decimals, dates, truth values or attributes.
func (t *body) holdsLabels(c int) bool {
	col := t.columns[c]
	return col.some&attributes == 0 && !col.all(boolean) && 2*col.dates <= col.filled && (col.some&decimal == 0 || 2*col.words > col.filled)
}

func (t *body) isNumeric(c int) bool {
	return t.columns[c].filled > 0 && t.columns[c].some&^(number|negative|huge|joined) == 0
}

// pick appends the cells of a row in the given columns, which ascend, unless they are empty or stand for that.
func (t *body) pick(ids []int32, r row, columns []int) []int32 {
	for i, c := range columns {
		if c >= r.width() {
			break
		}
		id := t.cells[int(r.start)+c]
		// Among words, NA and None may be names, unless they fill up a short row.
		if id != blank && (t.types[id]&missing == 0 || i < 2 && cmp.Or(t.columns[c].words, t.columns[columns[0]].words) > 0 && text.IsOneOf(t.word(id), "NA None nan missing")) {
			ids = append(ids, id)
		}
	}
	return ids
}

// cellsIn picks from all the sampled rows.
func (t *body) cellsIn(columns []int) (ids []int32) {
	for _, r := range t.sampled {
		ids = t.pick(ids, r, head(columns, evidenceRows))
	}
	return ids
}

// overlap compares the labels of one column with those of others.
type overlap struct{ distinct, shared, others int }

func (t *body) sharing(column int, others []int) (o overlap) {
	const here, there = 1, 2
	seen := map[int32]int{}
	for _, r := range t.sampled {
		seen[t.cell(r, column)] |= here
		for _, c := range head(others, sampleColumns) {
			seen[t.cell(r, c)] |= there
		}
	}
	delete(seen, blank)
	for _, at := range seen {
		o.distinct, o.others, o.shared = o.distinct+at&here, o.others+at/there, o.shared+at/(here|there)
	}
	return o
}

// mixes reports a column with the labels of the others. Small numbers are shared by chance, so there must be enough of them.
func (t *body) mixes(column int, others []int) bool {
	o := t.sharing(column, others)
	return o.shared > 0 && 2*o.shared >= o.distinct && (t.columns[column].words > 0 || 3*o.distinct >= o.others)
}

// distinctRows counts the rows that differ in the given columns.
func (t *body) distinctRows(columns []int) int {
	seen := map[uint64]bool{}
	for _, r := range t.sampled {
		hash := uint64(0)
		for _, c := range head(columns, sampleColumns) {
			hash = (hash + uint64(t.cell(r, c)+2)) * 0x9e3779b97f4a7c15
		}
		seen[hash] = true
	}
	return len(seen)
}

// repeats reports that some row has the same cell in two of the columns, which ascend.
func (t *body) repeats(columns []int) bool {
	finder := draft.NewRepeatFinder(len(t.types))
	var ids []int32
	return slices.ContainsFunc(t.rows, func(r row) bool {
		ids = t.pick(ids[:0], r, columns)
		return finder.In(ids) >= 0
	})
}
