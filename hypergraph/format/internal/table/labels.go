package table

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// nameVertices checks the labels, and turns the words into vertices.
func (b *builder) nameVertices() error {
	d := b.d
	uses := make([]int32, len(b.types))
	var types cellType
	for _, ids := range [][]int32{d.Pins, b.singles} {
		for _, id := range ids {
			uses[id]++
			types |= b.types[id]
		}
	}
	if types&(syntax|attributes) != 0 && (b.in.Table == "" || b.in.Columns == "") {
		id, line := b.find(syntax | attributes)
		if strings.HasPrefix(b.word(id), `"`) {
			return text.Faultf(line, `the quotation mark that starts %s is not closed before a separator. Inside quotes, write a quotation mark as ""`, text.Quote(b.word(id)))
		}
		return text.Faultf(line, "%s looks like part of a formula, not like a label. If it is a label, put it in quotes", text.Quote(b.word(id)))
	}
	// Without a header, nothing says that a column with a stray bracket is not needed.
	if c := slices.IndexFunc(b.body.columns, func(col column) bool { return col.some&syntax != 0 }); c > 0 && b.names == nil && b.given == nil {
		b.doubt(text.Faultf(int(b.rows[0].line), "a cell in %s looks like part of a formula", b.sayColumns(c)))
	}
	if types&joined != 0 {
		id, line := b.find(joined)
		b.doubt(text.Faultf(line, "the cell %s seems to hold more than a label", text.Quote(b.word(id))))
	}
	if miscut := b.findMiscut(uses, types); miscut != nil && b.in.Table != b.kind {
		b.doubt(miscut)
		if b.trimmable = true; b.evidence <= likely {
			b.miscut = miscut
		}
	}
	if odd := b.findOddRow(uses); odd != nil {
		b.doubt(odd)
	}
	if (b.kind == draft.Lists || b.keyed) && len(b.body.columns) > 1 && len(d.Ends) > 1 && !slices.ContainsFunc(d.Pins, func(id int32) bool { return !isEdgeName(b.word(id)) }) {
		b.doubt(text.Faultf(d.Line(0), "the rows seem to name the edges that hold each vertex: list the vertices of each edge"))
	}
	if len(b.rows) == 1 && slices.ContainsFunc(d.Pins, func(id int32) bool { return strings.Count(b.word(id), " ") > 3 }) {
		b.doubt(text.Faultf(int(b.rows[0].line), "the line seems to be a sentence: put its edges in braces, as in {abc, abd}"))
	}
	if types&word != 0 && types&(integer|whole) != 0 {
		b.findStray(uses)
	}
	// The lines 1, 2, 3, … are how a hypergraph with no edges is written.
	edgeless := len(d.Ends) == 0 && len(b.body.columns) == 1 && isCounter(b.columnOf(b.rows, 0))
	if len(b.rows) > 0 && !edgeless && !b.hasEdge() {
		if b.kind != draft.Edges && b.in.Table == "" {
			return text.Faultf(int(b.rows[0].line), "no row gives an edge of two vertices")
		}
		b.doubt(text.Faultf(int(b.rows[0].line), "no row holds two different vertices, so there would be no edges"))
	}
	if types&word == 0 {
		if err := b.mergeSpellings(uses); err != nil {
			return err
		}
	}
	if err := draft.CheckCounts(b.header, b.vertices, 0); err != nil {
		return err
	}
	if !b.numberVertices() {
		d.NameVertices(b.words.Words, b.singles)
	}
	return nil
}

func (b *builder) hasEdge() bool {
	for edge := range b.d.Edges {
		if b.in.Mixed || b.in.Pattern || b.d.Multisets || slices.ContainsFunc(edge, func(id int32) bool { return id != edge[0] }) {
			return true
		}
	}
	return false
}

// find gives the first vertex that has one of the types, and its line.
func (b *builder) find(types cellType) (id int32, line int) {
	ids := slices.Concat(b.d.Pins, b.singles)
	id = ids[slices.IndexFunc(ids, func(id int32) bool { return b.is(id, types) })]
	return id, b.lineOf(id)
}

// lineOf is the first line on which a vertex stands.
func (b *builder) lineOf(id int32) int {
	if at := slices.Index(b.d.Pins, id); at >= 0 {
		edge, _ := slices.BinarySearch(b.d.Ends, int32(at+1))
		return b.d.Line(edge)
	}
	row := slices.IndexFunc(b.rows, func(r row) bool { return slices.Contains(b.cellsOf(r), id) })
	return int(b.rows[max(row, 0)].line)
}

// findStray doubts a list of numbers in which a few rows have words: a remark, a second header, or a slip.
// A short name that recurs beside numbers, such as ∞ in a design, is a vertex like them.
func (b *builder) findStray(uses []int32) {
	worded, stray := 0, -1
	for i := range b.d.Ends {
		edge := b.d.Edge(i)
		if at := slices.IndexFunc(edge, func(id int32) bool { return b.is(id, word) }); at >= 0 {
			if worded++; stray < 0 && (uses[edge[at]] == 1 && (i > 0 || len(edge) < 3 || len(b.word(edge[at])) > 1) || len(strings.TrimPrefix(b.word(edge[at]), "inf")) > 3 ||
				!slices.ContainsFunc(edge, func(id int32) bool { return b.is(id, number) })) {
				stray = i
			}
		}
	}
	if stray >= 0 && 3*worded <= len(b.d.Ends) {
		b.doubt(text.Faultf(b.d.Line(stray), "this row has words, though the other vertices are numbers"))
	}
}

// mergeSpellings makes one vertex of 7, 07 and 7.0. The label 007 keeps its zeros, unless 7 is there too.
func (b *builder) mergeSpellings(uses []int32) error {
	same := map[int32]int32{}
	for id, n := range uses {
		w := b.words.Words[id]
		if n == 0 || b.types[id]&whole == 0 && (b.types[id]&integer == 0 || w[0] != '0' || w == "0") {
			continue
		}
		if value, ok := text.WholeValue(w); ok {
			plain, err := b.intern(0, value, false)
			if err != nil {
				return err
			}
			if b.types[id]&whole != 0 || int(plain) < len(uses) && uses[plain] > 0 {
				same[int32(id)] = plain
			}
		}
	}
	for _, ids := range [][]int32{b.d.Pins, b.singles} {
		for i := 0; i < len(ids) && len(same) > 0; i++ {
			if plain, ok := same[ids[i]]; ok {
				ids[i] = plain
			}
		}
	}
	b.d.Tally("Read %s such as 7.0 or 07 by value.", len(same), "number")
	return nil
}

// numberVertices keeps the isolated vertices that a line of counts promises, if the labels are numbers within it.
func (b *builder) numberVertices() bool {
	if b.vertices == 0 || len(b.singles) > 0 || len(b.d.Pins) == 0 {
		return false
	}
	numbers := make([]int32, len(b.d.Pins))
	for i, id := range b.d.Pins {
		v, ok := text.ParseNatural(b.word(id))
		if numbers[i] = int32(v); !ok {
			return false
		}
	}
	first := min(slices.Min(numbers), 1)
	if int(slices.Max(numbers)-first) >= b.vertices {
		return false
	}
	for i := range numbers {
		numbers[i] -= first
	}
	b.d.N, b.d.Pins, b.d.FromZero = b.vertices, numbers, first == 0
	return true
}
