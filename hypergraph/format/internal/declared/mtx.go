package declared

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// banner gives the words after "%%MatrixMarket", in lower case.
func banner(content string) (words []string, ok bool) {
	l := text.Lines{Rest: content}
	for l.Next() && text.IsComment(l.Text) {
		if line := strings.TrimLeft(l.Text, "% \t"); l.Text[0] == '%' && text.HasPrefixFold(line, "matrixmarket") {
			return strings.Fields(strings.ToLower(line[:min(len(line), 200)]))[1:], true
		}
	}
	return nil, false
}

// IsMatrixMarket reports the banner.
func IsMatrixMarket(content string) bool {
	_, ok := banner(content)
	return ok
}

// matrixMarket is a matrix that is being read.
type matrixMarket struct {
	// entries has the row and the column of each entry as an edge, and its value as the weight.
	entries       *draft.Draft
	lines         *text.Lines
	header        int // the line of the size
	rows, columns int
	symmetric     bool // only the lower triangle is listed
	keepZeros     bool
	zeros         int
}

// ReadMatrixMarket reads a square matrix as a graph, with an edge for each listed entry off the diagonal.
// It also offers the readings of an incidence matrix if the matrix is no graph, or if its comments speak of one.
func ReadMatrixMarket(in *draft.Input) (*draft.Draft, error) {
	graph, fault := readMatrix(in, in.Table == draft.Incidence)
	if in.Table != "" || fault == nil && !mentionsIncidence(in.Data) {
		return graph, fault
	}
	only, err := readMatrix(in, true)
	readings, _ := errors.AsType[draft.Readings](err)
	if err == nil {
		readings = draft.Readings{only}
	}
	if readings = slices.DeleteFunc(readings, hasNoEdge); len(readings) == 0 {
		return graph, fault
	}
	if fault == nil {
		return nil, append(readings, graph)
	}
	for _, d := range readings {
		d.Rank, d.Doubt = draft.Doubtful, fault
	}
	return nil, readings
}

func hasNoEdge(d *draft.Draft) bool {
	for edge := range d.Edges {
		if len(edge) > 1 {
			return false
		}
	}
	return true
}

func mentionsIncidence(content string) bool {
	for l := (text.Lines{Rest: content[:min(len(content), 1<<12)]}); l.Next() && text.IsComment(l.Text); {
		if comment := strings.ToLower(l.Text); strings.Contains(comment, "incidence") || strings.Contains(comment, "hyperedge") || strings.Contains(comment, "hypergraph") {
			return true
		}
	}
	return false
}

func readMatrix(in *draft.Input, isIncidence bool) (*draft.Draft, error) {
	words, found := banner(in.Data)
	has := func(word string) bool { return slices.Contains(words, word) }
	switch {
	case found && (has("vector") || has("tensor") || !has("coordinate") && !has("array")):
		return nil, text.Faultf(1, `the banner must go on with "matrix coordinate" or "matrix array"`)
	case in.Header != nil || in.Footer != nil || in.Columns != "" || in.Separator != "" || !isIncidence && in.Table != "" && in.Table != draft.Adjacency:
		return nil, text.Faultf(0, "a Matrix Market file is an adjacency or an incidence matrix, and takes no other options for tables")
	case in.Weighted && (has("complex") || has("skew-symmetric")):
		return nil, text.Faultf(1, "a complex or skew-symmetric matrix does not give each edge one real weight")
	}
	d, l := &draft.Draft{}, &text.Lines{Rest: in.Data, Comment: text.IsComment}
	size, line, err := readMatrixSize(l, has("array"))
	if err != nil {
		return nil, err
	}
	m := matrixMarket{entries: d, lines: l, header: line, rows: size[0], columns: size[1], keepZeros: !isIncidence}
	m.symmetric = has("symmetric") || has("skew-symmetric") || has("hermitian")
	if m.rows != m.columns && (!isIncidence || m.symmetric) {
		return nil, text.Faultf(line, "the matrix has %d rows and %d columns: it is not square, so it is not a graph's adjacency matrix", m.rows, m.columns)
	}
	if err := draft.CheckCounts(line, max(m.rows, m.columns), size[2]); err != nil {
		return nil, err
	}
	if !found {
		d.Addf("The Matrix Market banner is missing: read line %d as the matrix's size.", line)
	}
	if line > l.Number {
		d.Addf("Took the matrix's size from the comment on line %d.", line)
		l.Number = line
	}
	if has("array") {
		err = m.readArray(has("skew-symmetric"))
	} else {
		err = m.readEntries(size[2])
	}
	if err != nil {
		return nil, err
	}
	if isIncidence {
		return m.asIncidenceMatrix(in.EdgesIn)
	}
	d.N, d.Summary, d.Pinned.Table = m.rows, "an adjacency matrix", draft.Adjacency
	d.Tally("Kept %s with the value 0 among the edges.", m.zeros, "listed entry")
	if !m.symmetric {
		d.Tally("Ignored the directions of %s.", len(d.Ends), "entry")
	}
	return d, nil
}

// asIncidenceMatrix makes an edge of each row or of each column, and offers both if edgesIn does not say which.
func (m *matrixMarket) asIncidenceMatrix(edgesIn string) (*draft.Draft, error) {
	var readings draft.Readings
	sizes := [2]int{m.rows, m.columns}
	for side, name := range [...]string{"rows", "columns"} {
		if edgesIn != "" && edgesIn != name {
			continue
		}
		var list incidences
		for entry := range m.entries.Edges {
			list = append(list, incidence{entry[side], entry[1-side]})
			if m.symmetric && entry[0] != entry[1] {
				list = append(list, incidence{entry[1-side], entry[side]})
			}
		}
		d := list.draft(sizes[side])
		d.N, d.Summary, d.Pinned.EdgesIn = sizes[1-side], "an incidence matrix whose "+name+" are the edges", name
		d.Pinned.Table, readings = draft.Incidence, append(readings, d)
	}
	if len(readings) == 1 {
		return readings[0], nil
	}
	return nil, readings
}

// readMatrixSize reads the numbers of rows, columns and entries. Files that are also meant to be read as edge lists
// put these in a comment. Then l is left just below that comment, and the caller must set its line number.
func readMatrixSize(l *text.Lines, array bool) (size [3]int, line int, err error) {
	probe := text.Lines{Rest: l.Rest}
	comment := probe
	for probe.Next() && text.IsComment(probe.Text) {
		comment = probe
	}
	from := l
	if !array && len(probe.Words(3)) == 2 && comment.Text != "" {
		comment.Text = strings.TrimLeft(comment.Text, "%#")
		from, l.Rest = &comment, comment.Rest
	} else {
		l.Next()
	}
	for i, what := range []string{"the number of rows", "the number of columns", "the number of entries"} {
		if i < 2 || !array {
			if size[i], err = from.Natural(what); err != nil {
				return size, 0, err
			}
		}
	}
	return size, from.Number, nil
}

// fortranExponent turns 1.5D+0 into the usual form.
var fortranExponent = strings.NewReplacer("D", "e", "d", "e")

// readEntry reads the rest of the line, a real or a complex number, as the entry in a row and a column.
func (m *matrixMarket) readEntry(row, column int32, keepZero bool) error {
	l, value, zero := m.lines, "", m.lines.HasWord()
	for w := l.Word(); w != ""; w = l.Word() {
		x, ok := text.ParseReal(w)
		if !ok && !text.IsOneOf(strings.ToLower(strings.TrimLeft(w, "+-")), "inf infinity nan") {
			return l.Faultf("the value %s is not a number", text.Quote(w))
		}
		value, zero = cmp.Or(value, w), zero && ok && x == 0
	}
	if zero && !keepZero {
		return nil
	}
	if zero {
		m.zeros++
	}
	err := m.entries.AddPair(l.Number, row, column)
	if value != "" {
		m.entries.Weigh(fortranExponent.Replace(value))
	}
	return err
}

func (m *matrixMarket) readEntries(entries int) error {
	l := m.lines
	for k := range entries {
		if !l.Next() {
			return text.CutShort(m.header, entries, k, "entry")
		}
		row, err := l.Vertex(l.Word(), m.rows)
		if err != nil {
			return err
		}
		column, err := l.Vertex(l.Word(), m.columns)
		if err != nil {
			return err
		}
		if err := m.readEntry(row, column, m.keepZeros); err != nil {
			return err
		}
	}
	if l.Next() {
		return text.RunsOn(l.Number, entries, "entry")
	}
	return nil
}

// readArray reads every value, column by column; of a symmetric matrix, only the lower triangle.
func (m *matrixMarket) readArray(skew bool) error {
	for j := range m.columns {
		first := 0
		if skew {
			first = j + 1
		} else if m.symmetric {
			first = j
		}
		for i := first; i < m.rows; i++ {
			if !m.lines.Next() {
				return text.CutShort(m.header, m.columns, j, "column")
			}
			if err := m.readEntry(int32(i), int32(j), false); err != nil {
				return err
			}
		}
	}
	if m.lines.Next() {
		return text.RunsOn(m.lines.Number, m.columns, "column")
	}
	return nil
}
