package format

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// sample is a random hypergraph, written as some program or person might write it.
type sample struct {
	random *rand.Rand
	labels []string
	edges  [][]string

	header, rows [][]string
	printed      string // the whole text, where a program lays it out
	flags        string // recover the hypergraph, where the text is also a valid plain list
}

func pick[T any](random *rand.Rand, options ...T) T { return options[random.IntN(len(options))] }

func newSample(random *rand.Rand) *sample {
	s := &sample{random: random}
	n, r := 5+random.IntN(8), pick(random, 2, 2, 3, 3, 4)
	names := strings.Split("Ann,Bob,Cyd,Dora,Emil,Flo,Gus,Hana,Ivo,Jo,Kim,Léa", ",")
	label := pick(random,
		func(v int) string { return strconv.Itoa(v) },
		func(v int) string { return strconv.Itoa(v + 1) },
		func(v int) string { return strconv.Itoa(100 + 7*v) },
		func(v int) string { return "v" + strconv.Itoa(v+1) },
		func(v int) string { return string(rune('a' + v)) },
		func(v int) string { return names[v] },
		func(v int) string { return strings.ToLower(names[v]) },
		func(v int) string { return names[v] + " " + names[(5*v+1)%12] + "son" },
		func(v int) string { return fmt.Sprintf("ENSG%05d", 31*v+4) },
	)
	for v := range n {
		s.labels = append(s.labels, label(v))
	}
	var edges [][]int
	for range 4 + random.IntN(16) {
		edges = append(edges, slices.Sorted(slices.Values(random.Perm(n)[:r])))
	}
	slices.SortFunc(edges, slices.Compare)
	if edges = slices.CompactFunc(edges, slices.Equal); random.IntN(2) == 0 {
		random.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	}
	for _, edge := range edges {
		var labels []string
		for _, v := range edge {
			labels = append(labels, s.labels[v])
		}
		s.edges = append(s.edges, labels)
	}
	pick(random, s.asList, s.asList, s.asList, s.asMemberships, s.asMatrix, s.asPrintout)()
	return s
}

// addColumn puts a column before or after the others.
func (s *sample) addColumn(first bool, name string, cell func(row int) string) {
	add := func(row []string, cell string) []string {
		if first {
			return append([]string{cell}, row...)
		}
		return append(slices.Clone(row), cell)
	}
	for i := range s.header {
		s.header[i] = add(s.header[i], name)
	}
	for i := range s.rows {
		s.rows[i] = add(s.rows[i], cell(i))
	}
}

func (s *sample) asList() {
	r, random := len(s.edges[0]), s.random
	s.rows = slices.Clone(s.edges)
	if stem := pick(random, "", "", "V", "node_", "Member ", "pair", "count", "letters"); stem == "pair" && r == 2 {
		s.header = [][]string{pick(random, []string{"source", "target"}, []string{"From", "To"}, []string{"u", "v"}, []string{"Von", "Nach"})}
	} else if stem == "letters" {
		s.header = [][]string{strings.Split("uvwx"[:r], "")}
	} else if stem != "" && stem != "pair" {
		s.header = [][]string{nil}
		for c := range r {
			s.header[0] = append(s.header[0], stem+strconv.Itoa(c+1))
			if stem == "count" {
				s.header[0][c] = strconv.Itoa(c)
			}
		}
	}
	numbered := len(s.header) > 0 && s.header[0][0] == "0"
	name := func(usual string) string {
		if numbered || len(s.header) > 0 && s.header[0][0] == "V1" {
			return strings.TrimRight(s.header[0][0], "01") + strconv.Itoa(len(s.header[0])+len(s.header[0][0])-1)
		}
		return usual
	}
	switch random.IntN(6) {
	case 0:
		s.addColumn(false, name("weight"), func(int) string { return strconv.Itoa(1 + random.IntN(9)) })
	case 1:
		s.addColumn(false, name("Score"), func(int) string { return fmt.Sprintf("%.2f", 0.01+random.Float64()*0.98) })
	case 2:
		s.addColumn(false, name("date"), func(i int) string { return fmt.Sprintf("2024-03-%02d", i+1) })
	}
	first := 1
	if start := random.IntN(6); start < 2 {
		s.addColumn(true, pick(random, "", "", "id"), func(i int) string { return strconv.Itoa(start + i) })
		first++
	}
	s.flags = fmt.Sprintf("--columns %d-%d", first, first+r-1)
}

func (s *sample) asMemberships() {
	prefix := pick(s.random, "", "e", "P")
	for i, edge := range s.edges {
		for _, label := range edge {
			s.rows = append(s.rows, []string{prefix + strconv.Itoa(i+1), label})
		}
	}
	s.header = pick(s.random, nil, [][]string{{"edge", "node"}}, [][]string{{"group_id", "member"}}, [][]string{{"paper", "author"}})
	s.flags = "--table memberships --columns 1,2"
	if s.header != nil && s.random.IntN(2) == 0 {
		s.addColumn(true, "", strconv.Itoa)
		s.flags = "--table memberships --columns 2,3"
	}
}

func (s *sample) asMatrix() {
	rows, columns := s.labels, s.labels
	holds := func(i, j int) bool {
		return i != j && slices.ContainsFunc(s.edges, func(edge []string) bool { return slices.Contains(edge, rows[i]) && slices.Contains(edge, rows[j]) })
	}
	if len(s.edges[0]) > 2 || s.random.IntN(2) == 0 {
		columns = nil
		for j := range s.edges {
			columns = append(columns, "e"+strconv.Itoa(j+1))
		}
		holds = func(i, j int) bool { return slices.Contains(s.edges[j], s.labels[i]) }
		if s.random.IntN(2) == 0 {
			rows, columns, holds = columns, rows, func(i, j int) bool { return slices.Contains(s.edges[i], s.labels[j]) }
		}
	}
	marks := pick(s.random, [2]string{"0", "1"}, [2]string{"0.0", "1.0"}, [2]string{"FALSE", "TRUE"})
	for i := range rows {
		row := slices.Repeat(marks[:1], len(columns))
		for j := range row {
			if holds(i, j) {
				row[j] = marks[1]
			}
		}
		s.rows = append(s.rows, row)
	}
	s.header = [][]string{columns}
	s.addColumn(true, pick(s.random, "", "", "Name"), func(i int) string { return rows[i] })
}

// asPrintout lays out the edges as a program that prints a data frame does.
func (s *sample) asPrintout() {
	var names, lines []string
	for c := range s.edges[0] {
		names = append(names, "Member "+strconv.Itoa(c+1))
	}
	s.header, s.rows = [][]string{names}, s.edges
	padded := func(format string, cells []string) (line string) {
		for _, cell := range cells {
			line += fmt.Sprintf(format, cell)
		}
		return line
	}
	switch pick(s.random, "records", "counts", "knitr", "melted", "html") {
	case "records":
		mark := pick(s.random, " ", " = ", ": ", " | ")
		for _, edge := range s.edges {
			for c, label := range edge {
				lines = append(lines, names[c]+mark+label)
			}
			lines = append(lines, "")
		}
	case "counts": // pandas leaves out the first cells where they repeat
		lines = []string{padded("%-14s", names)}
		for i, edge := range s.edges {
			shown := slices.Clone(edge)
			for c := 0; i > 0 && edge[c] == s.edges[i-1][c]; c++ {
				shown[c] = ""
			}
			lines = append(lines, padded("%-14s", shown)+"  1")
		}
		lines = append(lines, "Name: count, dtype: int64")
	case "knitr":
		lines = []string{"##   " + padded("%14s", names)}
		for i, edge := range s.edges {
			lines = append(lines, fmt.Sprintf("## %-2d%s", i+1, padded("%14s", edge)))
		}
	case "melted":
		lines = []string{"edge,variable,value"}
		for c, name := range names {
			for i, edge := range s.edges {
				lines = append(lines, fmt.Sprintf("%d,%s,%s", i, name, edge[c]))
			}
		}
	case "html":
		lines = []string{"<table><tr>" + padded("<th>%s</th>", names)}
		for _, edge := range s.edges {
			lines = append(lines, "<tr>"+padded("<td>%s</td>", edge))
		}
		lines = append(lines, "</table>")
	}
	s.printed = strings.Join(lines, "\n")
}

// write chooses the separator, the quoting and the title.
func (s *sample) write() (text string, headerLines int) {
	if s.printed != "" {
		return s.printed, 1
	}
	separator, quoted := pick(s.random, ",", ",", ", ", ";", "\t", " ", "|"), s.random.IntN(4) == 0
	var lines []string
	if s.header != nil {
		lines = pick(s.random, nil, nil, nil, []string{"Data for exercise 4", ""}, []string{"# exported on Monday"})
	}
	headerLines = len(lines) + len(s.header)
	for _, row := range slices.Concat(s.header, s.rows) {
		row = slices.Clone(row)
		for i, cell := range row {
			if quoted || separator == " " && (cell == "" || strings.Contains(cell, " ")) {
				row[i] = `"` + cell + `"`
			}
		}
		lines = append(lines, strings.Join(row, separator))
	}
	return strings.Join(lines, pick(s.random, "\n", "\r\n")), headerLines
}

func edgeSet(edges [][]string) (set []string) {
	for _, edge := range edges {
		set = append(set, strings.Join(slices.Sorted(slices.Values(edge)), "+"))
	}
	return slices.Compact(slices.Sorted(slices.Values(set)))
}

func holdsEdges(f *File, want [][]string) bool {
	var got [][]string
	for term := range f.Graph.Terms() {
		var edge []string
		for _, v := range term.Vertices {
			edge = append(edge, f.Graph.Label(int(v)))
		}
		got = append(got, edge)
	}
	return slices.Equal(edgeSet(got), edgeSet(want))
}

// Each table gives its hypergraph, or a question that offers it. The one exception is a text that is also
// a valid plain list: it is read as that, and flags recover the hypergraph.
func TestTablesAreReadRightlyOrAskedAbout(t *testing.T) {
	const tables = 2000
	random, asked, plain := rand.New(rand.NewPCG(1, 2)), 0, 0
	for range tables {
		s := newSample(random)
		text, headerLines := s.write()
		f, err := readText(text, Options{})
		offers := func(choice Reading) bool {
			f, err := withFlags(text, "", choice.Flags)
			if err != nil || f.Reading.Preview() != choice.Preview() {
				t.Errorf("%q: %s does not give %s: %v", text, choice.Flags, choice.Preview(), err)
			}
			return err == nil && holdsEdges(f, s.edges)
		}
		question, isQuestion := errors.AsType[*AmbiguousError](err)
		switch {
		case isQuestion && slices.ContainsFunc(question.Choices, offers):
			if s.isSelfExplaining() {
				asked++
			}
		case err == nil && holdsEdges(f, s.edges):
			checkPinned(t, text, f)
		case s.isPlainList():
			plain++
			flags := fmt.Sprintf("--header %d %s", headerLines, s.flags)
			if f, err := withFlags(text, "", flags); err != nil || !holdsEdges(f, s.edges) {
				t.Errorf("%q: %s does not recover it: %v", text, flags, err)
			}
		case err != nil:
			t.Errorf("%q: %v", text, err)
		default:
			t.Errorf("%q: misread as %s (%s)", text, f.Reading.Summary, f.Reading.Preview())
		}
	}
	if asked > tables/100 || plain > tables/10 {
		t.Errorf("of %d tables, %d took a needless question and %d passed for plain lists", tables, asked, plain)
	}
}

// isSelfExplaining reports a header that says what the columns hold.
func (s *sample) isSelfExplaining() bool {
	return s.header != nil && !slices.ContainsFunc(s.header[0], func(name string) bool { return slices.Contains([]string{"1", "V2", "paper"}, name) })
}

// isPlainList reports labels of one kind, with no vertex twice in a row unless that is a graph's loop,
// below a header that says nothing about its columns.
func (s *sample) isPlainList() bool {
	isNumber := func(cell string) bool { _, err := strconv.Atoi(cell); return err == nil }
	if s.isSelfExplaining() {
		return false
	}
	first := len(s.rows[0]) - len(s.edges[0]) - 1
	return s.flags != "" && !slices.ContainsFunc(s.rows, func(row []string) bool {
		if s.header != nil && first > 0 {
			row = row[first:]
		}
		row = slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return strings.ContainsAny(cell, ".-") })
		return len(row) > 2 && len(slices.Compact(slices.Sorted(slices.Values(row)))) < len(row) ||
			slices.ContainsFunc(row, func(cell string) bool { return isNumber(cell) != isNumber(row[0]) })
	})
}
