package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// Labels such as "Ann Lee" hold spaces. This file finds their ends where no delimiter marks them.

// linkAt is the length of the link that starts s, or 0. A link is a comma and a space, or a connector or a word such as "and" between spaces.
func linkAt(s string) int {
	if strings.HasPrefix(s, ", ") {
		return 1
	}
	if rest, spaced := strings.CutPrefix(s, " "); spaced {
		if w, _, ended := strings.Cut(rest[:min(len(rest), 4)], " "); ended && (isConnector(w) || text.IsOneOf(w, "and vs vs. /")) {
			return len(w) + 2
		}
	}
	return 0
}

// areLinked reports lines such as "Ann Lee - Bo Chen" or "Ann, Bob and Carol", of which the first may be a title.
// It also reports lines such as "a -> b, c" or "a, b -> c", which have a link beside their commas.
func areLinked(lines []string) (linked, mixed bool) {
	labels, words := map[string]bool{}, map[string]bool{}
	worded, spaced, ends := false, false, 0
	for i, line := range lines {
		var cells, links []string
		c := cutter{dialect: dialect{separator: "links"}, surnames: hasSurnames(line)}
		for rest := line; rest != ""; rest = c.skipPadding(rest) {
			var cell string
			if cell, rest = c.cutPlain(rest); linkAt(rest) > 0 {
				links = append(links, strings.TrimSpace(rest[:linkAt(rest)]))
			}
			cells = append(cells, cell)
		}
		if links == nil && i == 0 {
			continue
		}
		commas := count(links, func(link string) bool { return link == "," })
		if commas == len(links) || commas > 0 && len(links)-commas > 1 || strings.ContainsAny(line, "\t;|") || slices.ContainsFunc(cells, isJoined) ||
			links[len(links)-1] == "," && !isConnector(links[0]) {
			return false, false
		}
		last := links[len(links)-1]
		mixed, worded, spaced = true, worded || last != "," && !isConnector(last), spaced || strings.Contains(cells[0], " ")
		for _, cell := range slices.DeleteFunc(cells, isWeight) {
			labels[cell], ends = true, ends+1
			for w := range strings.FieldsSeq(cell) {
				words[w] = true
			}
		}
	}
	// A name recurs whole or has words of its own, while the sets on the two sides of an arrow share some of theirs.
	return worded || spaced && (len(labels) < ends && len(words) > len(labels) || len(words) >= 2*len(labels)), mixed
}

// hasSurnames reports a line such as "Lee, Ann - Chen, Bo", with one comma in each label.
func hasSurnames(line string) bool {
	commas, linked := 0, false
	for i := range len(line) {
		switch size := linkAt(line[i:]); {
		case size == 1:
			commas++
		case size > 1 && commas != 1:
			return false
		case size > 1:
			commas, linked = 0, true
		}
	}
	first, _, _ := strings.Cut(line, ",")
	return linked && commas == 1 && !areSymbols([]string{first, first})
}

// areDashed reports lines such as "Ann Lee-Bo Chen", whose dashes stand between labels of several words.
func areDashed(lines []string) bool {
	return len(lines) > 0 && !slices.ContainsFunc(lines, func(line string) bool {
		parts := strings.Split(line, "-")
		spaced := count(parts, func(part string) bool { return strings.Contains(part, " ") })
		return spaced < 2 || 3*spaced < 2*len(parts) || slices.ContainsFunc(parts, func(part string) bool {
			return part == "" || part != strings.TrimSpace(part) || !unicode.IsLetter([]rune(part)[0]) || strings.ContainsFunc(part, unicode.IsDigit)
		})
	})
}

// isWeight reports a number, which may be in brackets.
func isWeight(s string) bool {
	inner, _ := unbracket(s)
	return text.IsNumber(inner)
}

// areAligned reports lines that two or more spaces split alike, and that hold labels of several words.
// The first line may be a header with no cell above the rows' names.
func areAligned(lines []string) bool {
	fields := func(line string) int {
		return len(slices.DeleteFunc(strings.Split(line, "  "), func(field string) bool { return strings.TrimSpace(field) == "" }))
	}
	if len(lines) == 0 {
		return false
	}
	rows, width := lines[min(1, len(lines)-1):], fields(lines[len(lines)-1])
	return width > 1 && fields(lines[0]) <= width && slices.ContainsFunc(rows, hasSpacedLabel) &&
		!slices.ContainsFunc(rows, func(line string) bool { return fields(line) != width })
}

// hasSpacedLabel reports a line such as "Ann Lee   Bob", whose columns are further apart than its words.
func hasSpacedLabel(line string) bool {
	return strings.Contains(line, "  ") && slices.ContainsFunc(strings.Split(line, "  "), func(field string) bool {
		words := strings.Fields(field)
		return len(words) > 1 && !areSymbols(words) && !strings.ContainsFunc(words[0], unicode.IsDigit) && !slices.ContainsFunc(words, isConnector)
	})
}

// pandasFooter is in the last line of a printed Series, whose values have no name in its header.
const pandasFooter = "dtype:"

// widen parts the columns of a printed table by two spaces, where that does more than any space would.
// The header shows where they are: its names start, or end, where the cells do. It returns "" for any other text.
func widen(content string) string {
	const longest = 1 << 20 // consoles print no more
	if len(content) > longest {
		return ""
	}
	lines := strings.Split(strings.ReplaceAll(content, " |", "  "), "\n")
	var at []int
	var rows [][]rune
	gapped := false
	for i, line := range lines {
		if at := strings.Index(line, " # "); at > 0 && strings.TrimSpace(line[:at]) != "" { // the gap before a comment parts no columns
			line = strings.TrimRight(line[:at], " ")
		}
		trimmed := strings.TrimSpace(line)
		gapped = gapped || trimmed != "" && !isComment(trimmed, true) && strings.Contains(line, "  ")
		if trimmed != "" && !isRule(trimmed) && !isComment(trimmed, true) && !strings.Contains(line, pandasFooter) &&
			(rows != nil || strings.Contains(trimmed, " ") && (strings.Contains(line, "  ") || i > 0)) {
			at, rows = append(at, i), append(rows, []rune(line))
		}
	}
	if len(rows) < 2 || len(rows[0]) > 1000 || len(rows)*len(rows[0]) > 4*longest || text.IsDigit(strings.TrimSpace(string(rows[0]))[0]) && rows[0][0] != ' ' {
		return ""
	}
	starts, ends := columnEdges(rows, true), columnEdges(rows, false)
	// A cell of one character starts and ends with the last of its column's name.
	left, edges := len(starts) > len(ends) || len(starts) == len(ends) && (len(ends) == 0 || starts[0]+1 != ends[0]), ends
	if left {
		edges = starts
	}
	above, needed := make([]string, len(edges)+1), false
	for n, r := range rows {
		var cells []string
		for i, from := range append([]int{0}, edges...) {
			to := len(r)
			if i < len(edges) {
				to = min(to, edges[i])
			}
			cell := strings.TrimSpace(string(r[min(from, to):to]))
			if number, rest := text.CutWord(cell); i == 0 && n > 0 && text.IsNatural(strings.TrimSuffix(number, ":")) && rows[0][0] == ' ' {
				cell = number + " " + rest // the row's name
			}
			// pandas leaves out the first cells where they repeat those above.
			if cell == "" && left && n > 1 && i > 0 && edges[0] == 0 && strings.TrimSpace(string(r[:to])) == "" {
				cell, needed = above[i], true
			}
			cells, above[i] = append(cells, cell), cell
		}
		lines[at[n]] = strings.Join(cells, "  ")
		if left && edges != nil && edges[0] == 0 {
			lines[at[n]] = lines[at[n]][2:]
		} else if r[0] == ' ' {
			lines[at[n]] = " " + lines[at[n]]
		}
		needed = needed || hasSpacedLabel(lines[at[n]])
	}
	if len(edges) < 2 || !needed || !gapped {
		return ""
	}
	return strings.Join(lines, "\n")
}

// columnEdges lists where a word starts, or ends, in the first row, and in each of the others that is not blank there.
func columnEdges(rows [][]rune, starts bool) (edges []int) {
	filled := func(r []rune, i int) bool { return 0 <= i && i < len(r) && !unicode.IsSpace(r[i]) }
	for i := range len(rows[0]) + 1 {
		isEdge := func(r []rune) bool { return filled(r, i) == starts && filled(r, i-1) != starts }
		if isEdge(rows[0]) && isEdge(rows[1]) && !slices.ContainsFunc(rows, func(r []rune) bool {
			return !isEdge(r) && (!starts || strings.TrimSpace(string(r[:min(i+1, len(r))])) != "" && i < len(r))
		}) {
			edges = append(edges, i)
		}
	}
	return edges
}

// cutRecords cuts blocks of lines that each hold a name and a value, where all the blocks have the same names,
// as databases and shells print long rows. It returns nil for any other text.
func cutRecords(content string) *Grid {
	g, field, header := &Grid{}, 0, true
	for l, more := (text.Lines{Rest: content}), true; more; {
		more = l.Advance()
		if l.Text == "" || strings.HasPrefix(l.Text, "-[ RECORD") || strings.HasPrefix(l.Text, "*****") {
			if field > 0 && (field < max(2, len(g.Names)) || header && !allDistinct(g.Names)) {
				return nil
			}
			g.EndRow(l.Number - field)
			field, header = 0, header && field == 0
			continue
		}
		key, value := text.CutWord(l.Text)
		if at := strings.IndexAny(l.Text, ":=|"); at > 0 && (at+1 == len(l.Text) || l.Text[at+1] == ' ') {
			key, value = strings.TrimSpace(l.Text[:at]), l.Text[at+1:]
		} else if second, rest := text.CutWord(value); len(second) == 1 && len(key) > 2 && rest != "" { // Gene A
			key, value = key+" "+second, rest
		}
		if header {
			g.Names = append(g.Names, key)
		}
		if value = strings.TrimSpace(value); field >= min(len(g.Names), sampleColumns) || g.Names[field] != key || !unicode.IsLetter([]rune(key)[0]) ||
			strings.ContainsAny(key, ",;") || isJoined(value) || g.Add(l.Number, value) != nil {
			return nil
		}
		field++
	}
	if len(g.rows) < 2 && !strings.HasPrefix(content, "-[ RECORD") || slices.ContainsFunc(g.words.Words, func(w string) bool { return slices.Contains(g.Names, w) }) {
		return nil
	}
	return g
}
