package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// entry reads a cell of a matrix: a number, a truth value, a tick, or nothing.
func entry(w string) (x float64, ok bool) {
	if len(w) <= 1 && (w == "" || text.IsDigit(w[0])) {
		n, _ := text.ParseNatural(w)
		return float64(n), true
	}
	switch lower := strings.ToLower(w[:min(len(w), 12)]); {
	case text.IsOneOf(lower, `true yes x ✓ ✔ ● \bullet \checkmark \times`):
		return 1, true
	case text.IsOneOf(lower, "false no na nan inf . - ·"):
		return 0, true
	}
	if above, below, found := strings.Cut(w, "/"); found && text.IsNatural(below) {
		w = above
	}
	return text.ParseReal(w)
}

// isMark reports an entry of an incidence matrix. An oriented one has -1 too.
func isMark(w string) bool {
	x, ok := entry(w)
	return ok && (x == 0 || x == 1 || x == -1)
}

func isZero(w string) bool {
	x, ok := text.ParseReal(w)
	return ok && x == 0
}

// matrix is some columns of a table, whose cells are all entries.
type matrix struct {
	*body
	columns               []int
	rowNames, columnNames []string // nil where there are none

	binary          bool // all are zeros and ones
	byRow, byColumn bool // and the rows, or the columns, all have one sum of at least 2
	unlikeList      bool // a list such as "0 1", "1 0" or "0 1 -1" holds no cell twice in a row, and has no names on two sides
}

func (t *body) matrixIn(columns []int) matrix {
	m := matrix{body: t, columns: columns}
	if columns[0] > 0 && t.columns[columns[0]-1].filled > 0 {
		m.rowNames = t.columnOf(t.rows, columns[0]-1)
	}
	for i := 0; i < len(columns) && columns[len(columns)-1] < len(t.titles); i++ {
		m.columnNames = append(m.columnNames, t.titles[columns[i]])
	}
	if !allDistinct(m.rowNames) {
		m.rowNames = nil
	}
	if !allDistinct(m.columnNames) {
		m.columnNames = nil
	}
	return m
}

// each visits the entries that are not 0, and fails at a cell that is no entry or that visit refuses.
func (m matrix) each(visit func(i, j int, x float64) error) error {
	for i, r := range m.rows {
		for j, c := range m.columns {
			if c >= r.width() {
				break
			}
			x, ok := entry(m.word(m.cell(r, c)))
			if !ok {
				return text.Faultf(int(r.line), "the cell %s is not a number, so the table is not a matrix", text.Quote(m.word(m.cell(r, c))))
			}
			if x != 0 {
				if err := visit(i, j, x); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// eachMark is each for a matrix of zeros and ones.
func (m matrix) eachMark(visit func(i, j int)) error {
	return m.each(func(i, j int, x float64) error {
		if x != 1 && x != -1 {
			return text.Faultf(int(m.rows[i].line), "an incidence matrix holds only zeros and ones, not %s", text.Quote(m.word(m.cell(m.rows[i], m.columns[j]))))
		}
		visit(i, j)
		return nil
	})
}

// findMatrix leaves out a first column of names, a column of weights, and a last one of totals or remarks.
func (t *body) findMatrix() matrix {
	var columns []int
	for c, col := range t.columns {
		weights := c == t.weight || t.names != nil && t.names[c].series == "weight" && (col.some&decimal != 0 || t.largest(c) > 1)
		_, isEntry := entry(t.word(t.cell(t.rows[0], c)))
		totals := c > 2 && c == len(t.titles)-1 && (!isEntry || isTotal(t.titles[c]) && t.largest(c) > 1)
		if margin := columns == nil && col.filled == 0 && (c >= len(t.titles) || t.titles[c] == ""); !weights && !totals && !margin {
			columns = append(columns, c)
		}
	}
	if len(columns) > 1 && t.given == nil {
		first, cornered := t.columnOf(t.sampled, columns[0]), t.keyed || columns[0] < len(t.titles) && t.titles[columns[0]] == ""
		if allDistinct(first) && (cornered || slices.ContainsFunc(first, func(w string) bool { _, ok := entry(w); return !ok }) ||
			len(first) > 2 && (len(columns) == len(t.rows)+1 || t.matrixIn(columns[1:]).eachMark(func(int, int) {}) == nil && (t.titles != nil || len(columns) != len(t.rows)))) {
			columns = columns[1:]
		}
	}
	if columns = t.givenOr(columns); len(columns) == 0 {
		columns = t.usable
	}
	if len(columns) != len(t.rows) && !isMark(t.word(t.cell(t.rows[len(t.rows)-1], columns[len(columns)-1]))) {
		return matrix{body: t, columns: columns}
	}
	m := t.matrixIn(columns)
	inRow, inColumn := make([]int, len(t.rows)), make([]int, len(columns))
	m.binary = m.eachMark(func(i, j int) { inRow[i]++; inColumn[j]++ }) == nil
	uniform := func(sums []int) bool { return m.binary && slices.Min(sums) == slices.Max(sums) && sums[0] >= 2 }
	m.byRow, m.byColumn = uniform(inRow), uniform(inColumn)
	named := m.rowNames != nil && m.columnNames != nil && (len(columns) == len(t.rows) || t.role(columns[0]) == unknownRole)
	m.unlikeList = named && (len(columns) > 1 || len(t.columns) == 2 && m.byColumn && t.role(0) != unknownRole) && (len(t.rows) > 1 || m.byRow) ||
		len(t.rows) > 1 && len(columns) > 2 && (t.ragged || t.repeats(columns))
	return m
}

// sameNames reports rows and columns that have the same names, which are more than their numbers.
func (m matrix) sameNames() bool {
	return m.rowNames != nil && slices.Equal(slices.Sorted(slices.Values(m.rowNames)), slices.Sorted(slices.Values(m.columnNames)))
}

// areWords reports names that do more than count.
func areWords(names []string) bool { _, _, counted := counts(names); return names != nil && !counted }

// asAdjacency looks for a square with the same names on both sides, or with zeros on its diagonal, or with symmetry.
func (m matrix) asAdjacency() []layout {
	n, sides, symmetric := len(m.rows), map[int]int{}, true
	if n != len(m.columns) || m.each(func(i, j int, x float64) error {
		mirrored, _ := entry(m.word(m.cell(m.rows[j], m.columns[i])))
		symmetric = symmetric && x == mirrored
		sides[cmp.Compare(i, j)]++
		return nil
	}) != nil {
		return none.in(m.columns...)
	}
	e, hollow, uniform := none, sides[0] == 0, m.byRow || m.byColumn
	switch {
	case m.sameNames() && (!isCounter(m.rowNames) && (areWords(m.rowNames) || !namesEdges(m.rowNames)) || hollow && symmetric) && n > 1:
		e = sure
	case !m.unlikeList && !slices.ContainsFunc(m.columns, func(c int) bool { return m.body.columns[c].some&decimal != 0 }):
		if hollow && symmetric && n > 3 {
			e = likely
		}
	case namesEdges(m.rowNames) || namesEdges(m.columnNames):
	case areWords(m.rowNames) && areWords(m.columnNames):
		if hollow && symmetric {
			e = likely
		}
	case n > 2 && hollow && (symmetric || sides[-1] == 0 || sides[1] == 0 || m.binary && !uniform || !m.binary && sides[-1]+sides[1] <= n*(n-2)), m.binary && symmetric && !uniform:
		e = sure
	case n > 2 && (hollow || symmetric && (sides[0] == n || !m.binary)):
		if e = possible; m.binary {
			e = likely
		}
	case m.binary && !uniform:
		e = doubtful
	}
	return e.in(m.columns...)
}

// asIncidence looks for zeros and ones. The edges are the rows or the columns: by their names, and then by which all have one size.
func (m matrix) asIncidence(adjacency evidence) []layout {
	e, rows, columns := sure, namesEdges(m.rowNames), namesEdges(m.columnNames)
	if m.rowNames != nil && rows == columns {
		rows, columns = m.role(m.columns[0]-1) == edgeRole && m.byRow, m.role(m.columns[0]-1) == vertexRole && m.byColumn
	}
	worded := func(names []string) bool { return areWords(names) && !text.IsNumber(names[0]) }
	switch {
	case !m.binary || !m.unlikeList || adjacency == sure:
		e = none
	case adjacency != none && adjacency != doubtful || !m.byRow && !m.byColumn && rows == columns:
		e = likely
	}
	switch {
	case rows != columns:
	case m.byRow != m.byColumn:
		rows, columns = m.byRow, m.byColumn
	case m.byRow && worded(m.rowNames) != worded(m.columnNames):
		rows, columns = worded(m.columnNames), worded(m.rowNames)
	default:
		rows, columns = true, !m.byRow || !m.isSelfDual()
	}
	layouts := []layout{{evidence: e, columns: m.columns}, {evidence: e, columns: m.columns, inColumns: true}}
	switch {
	case !rows:
		layouts[0].evidence = unlisted
	case !columns:
		layouts[1].evidence = unlisted
	default:
		layouts[0].doubt = text.Faultf(int(m.rows[0].line), "the zeros and ones do not show which way the matrix is meant")
	}
	return layouts
}

// isSelfDual reports a small matrix whose rows and columns give isomorphic hypergraphs, as the Fano plane's do.
// It maps the columns to the rows one by one, as long as the edges agree on the vertices mapped so far.
func (m matrix) isSelfDual() bool {
	n, budget := len(m.rows), 20_000
	if n != len(m.columns) || n > 64 {
		return false
	}
	rows, columns := make([]uint64, n), make([]uint64, n)
	_ = m.eachMark(func(i, j int) { rows[i] |= 1 << j; columns[j] |= 1 << i }) // the caller has checked the marks
	var extend func(v int, used uint64, images []uint64) bool
	extend = func(v int, used uint64, images []uint64) bool {
		want := make([]uint64, n)
		for i := range want {
			want[i] = rows[i] & (1<<v - 1)
		}
		if budget--; budget < 0 || !slices.Equal(slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(images))) {
			return false
		}
		for u := range n {
			next := slices.Clone(images)
			for j := range next {
				next[j] |= columns[j] >> u & 1 << v
			}
			if used>>u&1 == 0 && extend(v+1, used|1<<u, next) {
				return true
			}
		}
		return v == n
	}
	return extend(0, 0, make([]uint64, n))
}

// readAdjacency makes an edge of each entry that is not 0. A symmetric pair of entries is one edge.
func (b *builder) readAdjacency() error {
	m, d := b.matrixIn(b.layout.columns), b.d
	if len(m.columns) != len(m.rows) {
		return text.Faultf(int(m.rows[0].line), "an adjacency matrix is square, but this one has %s and %s", text.Count(len(m.rows), "row"), text.Count(len(m.columns), "column"))
	}
	names, vertex := m.columnNames, draft.EveryID(len(m.rows))
	if names == nil || isCounter(names) && m.rowNames != nil && !m.sameNames() {
		names = m.rowNames
	}
	rowOf := slices.Clone(vertex)
	if m.sameNames() { // perhaps in another order
		column := map[string]int32{}
		for j, name := range names {
			column[name] = int32(j)
		}
		for i, name := range m.rowNames {
			vertex[i], rowOf[column[name]] = column[name], int32(i)
		}
	}
	d.Summary, d.N = "an adjacency matrix", len(m.rows)
	oneWay := 0
	err := m.each(func(i, j int, x float64) error {
		u := vertex[i]
		mirrored, _ := entry(m.word(m.cell(m.rows[rowOf[j]], m.columns[u])))
		if mirrored == x && int(u) > j {
			return nil
		} else if mirrored == 0 {
			oneWay++
		}
		err := d.AddPair(int(m.rows[i].line), u, int32(j))
		if id := m.cell(m.rows[i], m.columns[j]); m.is(id, number) && (x != 1 || m.is(id, decimal) || b.in.Weighted) {
			d.Weigh(m.word(id))
		}
		return err
	})
	d.Tally("Ignored the directions of %s.", oneWay, "edge")
	labelled(d, names)
	return err
}

// readIncidence makes an edge of the ones in each row, or in each column.
func (b *builder) readIncidence() error {
	m, d := b.matrixIn(b.layout.columns), b.d
	names, edges := m.columnNames, make([][]int32, len(m.rows))
	d.Summary, d.N = "an incidence matrix with an edge in each row", len(m.columns)
	if b.inColumns {
		names, edges = m.rowNames, make([][]int32, len(m.columns))
		d.Summary, d.N = "an incidence matrix with an edge in each column", len(m.rows)
	} else if weights := where(b.weightColumns(m.columns), func(c int) bool { return c == b.body.weight || c > m.columns[0] }); len(weights) > 0 {
		b.weight = weights[0]
	}
	if err := m.eachMark(func(i, j int) {
		if b.inColumns {
			i, j = j, i
		}
		edges[i] = append(edges[i], int32(j))
	}); err != nil {
		return err
	}
	for i, edge := range edges {
		d.Pins = append(d.Pins, edge...)
		if err := d.EndEdge(int(m.rows[min(i, len(m.rows)-1)].line)); err != nil {
			return err
		}
		if b.weight >= 0 {
			d.Weigh(b.weightOf(i))
		}
	}
	if !slices.ContainsFunc(edges, func(edge []int32) bool { return len(edge) > 1 }) && !b.in.Mixed {
		b.doubt(text.Faultf(int(m.rows[0].line), "the matrix gives no edge of two vertices"))
	}
	if last := len(m.rows) - 1; last > 1 && m.rows[last].width() < m.rows[0].width() && slices.Contains(m.wordsOf(m.rows[0]), "0") {
		b.doubt(text.Faultf(int(m.rows[last].line), "the last row is shorter than the first, so the matrix seems to be cut short"))
	}
	labelled(d, names)
	return nil
}

// labelled gives the numbered vertices of a draft their names, if they have any.
func labelled(d *draft.Draft, names []string) {
	if names != nil {
		d.NameVertices(names, draft.EveryID(len(names)))
	}
}
