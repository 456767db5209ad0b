package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// readColumnOptions reads Options.WeightColumn and Options.Columns, and finds the columns that are left to choose from.
func (t *body) readColumnOptions() (err error) {
	if spec := t.in.WeightColumn; spec != "" && spec != "last" && len(t.rows) > 0 {
		if t.weight, err = t.findColumn(spec); err != nil {
			return err
		}
	}
	for c, col := range t.columns {
		if c != t.weight && (col.filled > 0 || len(t.columns) <= 2) {
			t.usable = append(t.usable, c)
		}
	}
	if t.names != nil {
		t.named = t.namedVertices()
	}
	if t.in.Columns != "" && len(t.rows) > 0 {
		t.given, err = t.parseColumns()
	}
	if t.usable == nil { // the caller may name columns that are empty
		t.usable = t.givenOr(nil)
	}
	return err
}

// givenOr gives the caller's columns in ascending order, or else the others.
func (t *body) givenOr(others []int) []int {
	if t.given == nil {
		return others
	}
	return slices.Sorted(slices.Values(t.given))
}

func (t *body) parseColumns() (columns []int, err error) {
	taken := map[int]bool{t.weight: true}
	for spec := range strings.SplitSeq(t.in.Columns, ",") {
		from, to, isRange := strings.Cut(strings.TrimSpace(spec), "-")
		if isRange = isRange && text.IsNatural(from) && text.IsNatural("0"+to); !isRange {
			from, to = spec, spec
		}
		first, err := t.findColumn(from)
		if err != nil {
			return nil, err
		}
		last, err := t.findColumn(cmp.Or(to, strconv.Itoa(len(t.columns))))
		if err != nil {
			return nil, err
		}
		if last < first {
			return nil, fmt.Errorf("the range of columns %s runs backwards", text.Quote(spec))
		}
		for c := first; c <= last; c++ {
			if taken[c] && c == t.weight && to == "" {
				continue
			} else if taken[c] {
				return nil, fmt.Errorf("column %d is named twice among the columns of vertices and weights", c+1)
			}
			taken[c], columns = true, append(columns, c)
		}
	}
	return columns, nil
}

// findColumn takes a number from 1, or a name in any case.
func (t *body) findColumn(spec string) (int, error) {
	spec = strings.TrimSpace(spec)
	if n, ok := text.ParseNatural(spec); ok {
		if n < 1 || n > len(t.columns) {
			return 0, fmt.Errorf("there is no column %s: the table has %s, numbered from 1", spec, text.Count(len(t.columns), "column"))
		}
		return n - 1, nil
	}
	if t.titles == nil {
		return 0, fmt.Errorf("there is no column %s: no header names the columns, so give their numbers", text.Quote(spec))
	}
	at := slices.Index(t.titles, spec)
	if at < 0 {
		at = slices.IndexFunc(t.titles, func(title string) bool { return strings.EqualFold(strings.TrimSpace(title), spec) })
	}
	if at < 0 || spec == "" {
		return 0, fmt.Errorf("there is no column %s: the header has %s", text.Quote(spec), text.Quote(strings.Join(head(t.titles, 20), ", ")))
	}
	return at, nil
}

// spellColumns writes columns as Options.Columns takes them.
func spellColumns(columns []int) string {
	var parts []string
	for i := 0; i < len(columns); i++ {
		end := i
		for end+1 < len(columns) && columns[end+1] == columns[end]+1 {
			end++
		}
		if parts = append(parts, strconv.Itoa(columns[i]+1)); end-i > 2 {
			parts[len(parts)-1], i = fmt.Sprintf("%d-%d", columns[i]+1, columns[end]+1), end
		}
	}
	return strings.Join(parts, ",")
}

// sayColumns gives "column 2", "columns 1,2" or `columns "from", "to"`.
func (t *body) sayColumns(columns ...int) string {
	said := spellColumns(columns)
	if len(columns) <= 4 && slices.Max(columns) < len(t.titles) && !slices.ContainsFunc(columns, func(c int) bool { return t.titles[c] == "" || text.IsNumber(t.titles[c]) }) {
		var quoted []string
		for _, c := range columns {
			quoted = append(quoted, text.Quote(t.titles[c]))
		}
		said = strings.Join(quoted, ",")
	}
	if len(columns) == 1 {
		return "column " + said
	}
	return "columns " + strings.ReplaceAll(said, ",", ", ")
}
