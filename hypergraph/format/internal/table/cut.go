package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// maxLines lets a list with too many edges be refused before any is stored.
const maxLines = hypergraph.MaxListedEdges + hypergraph.MaxVertices

// cutter cuts a text into a grid.
type cutter struct {
	dialect
	text.Lines
	grid *Grid
	mark byte // the dialect's delimiter

	unmatched   bool // a bracket on this line enclosed no cell, so the others are not followed either
	endsInDigit bool // the last cell does, so a number that ends the next is part of its label too
	surnames    bool // each label on this line holds a comma
	arrows      int  // lines with an arrow between their vertices
	comments    int
	hashes      int  // comments such as #tag, which could be labels
	rowLike     bool // one of those is laid out like a row
}

func cut(content string, d dialect) (*cutter, error) {
	switch d.separator {
	case "aligned":
		content = cmp.Or(widen(content), content)
	case "records":
		if g := cutRecords(content); g != nil {
			return &cutter{grid: g}, nil
		}
		return nil, text.Faultf(0, "records are blocks of lines that each hold a name and a value, with the same names in every block")
	}
	breaks := strings.Count(content, "\n")
	if breaks > maxLines {
		return nil, text.Faultf(0, "an edge list is limited to %d lines", maxLines)
	}
	// Room for a typical list saves growing, and its garbage. The cap holds if the lines turn out to be empty.
	rows := min(breaks+1, len(content)/4, 1<<23)
	g := &Grid{rows: make([]row, 0, rows), cells: make([]int32, 0, 3*rows), keyed: d.keyed, spaced: d.delimiter() == 0, tabbed: d.delimiter() == '\t'}
	c := &cutter{dialect: d, Lines: text.Lines{Rest: content}, grid: g, mark: d.delimiter()}
	for c.Rest != "" {
		var line string
		line, c.Rest, _ = strings.Cut(c.Rest, "\n")
		c.Number++
		switch trimmed := strings.TrimSpace(line); {
		case trimmed == "":
		case c.startsComment(trimmed):
			c.skipComment(trimmed)
		case isRule(trimmed):
			if len(g.rows) > 0 {
				g.rows[len(g.rows)-1].underlined = true
			}
		default:
			if err := c.cutRow(line, trimmed); err != nil {
				return nil, err
			}
		}
	}
	for id := 0; d.given && id < len(g.types); id++ {
		g.types[id] &^= joined
	}
	return c, nil
}

// startsComment lets a header's first column be called #.
func (c *cutter) startsComment(line string) bool {
	return isComment(line, c.hashLabels) && (len(line) == 1 || line[1] != c.mark || len(c.grid.rows) > 0)
}

func (c *cutter) skipComment(line string) {
	rows := c.grid.rows
	c.comments++
	var words []string
	if len(line) < sniffedBytes && c.mark != 0 && strings.IndexByte(line, c.mark) >= 0 {
		words = strings.Split(strings.TrimLeft(line, "#%/ \t"), string(c.mark))
	} else if len(line) < sniffedBytes {
		words = strings.Fields(strings.ReplaceAll(strings.TrimLeft(line, "#%/"), ",", " "))
	}
	if len(rows) == 0 {
		c.grid.caption = words
	}
	if !isComment(line, true) {
		c.hashes++
		delimited := c.mark != 0 && strings.IndexByte(line, c.mark) >= 0
		c.rowLike = c.rowLike || !text.IsDigit(line[1]) && (delimited || len(rows) > 0 && len(words) == rows[len(rows)-1].width())
	}
}

var textileMarks = strings.NewReplacer("|_. ", "|", "|<. ", "|", "|>. ", "|", "|=. ", "|")

func (c *cutter) cutRow(line, trimmed string) error {
	g, number, indented, keyed := c.grid, c.Number, line[0] == ' ', false
	if c.mark != '\t' {
		line = trimmed
	}
	if c.mark == '|' && isFramed(line) {
		if len(g.rows) == 0 && line[1] == '|' && !strings.HasPrefix(c.Rest, "||") { // a wiki's header
			line = strings.ReplaceAll(line, "||", "|")
		}
		line = textileMarks.Replace(line)[1:] // the frame of a drawn table
	}
	if c.numbered && (c.mark != 0 && c.mark != '\t' || c.separator == "links") {
		line = withoutNumber(line)
	}
	bulleted := len(trimmed) > 2 && !text.IsDigit(trimmed[0]) && isBullet(trimmed)
	if !text.IsDigit(trimmed[0]) || !text.IsDigit(trimmed[len(trimmed)-1]) {
		line = c.withoutProse(line)
	}
	if c.keyed {
		key, rest, found := cutKey(trimmed, true)
		if !found && c.bareKeys && !c.numbered {
			key, rest, found = cutPrefix(trimmed, ",;\t|")
		}
		if found {
			if err := g.add(number, key, false); err != nil {
				return err
			}
			line, keyed = c.withoutProse(rest), true
		}
	}
	if strings.Contains(line, "->") && !strings.Contains(line, "<->") || strings.Contains(line, "→") {
		c.arrows++
	}
	if comma := strings.Index(line, ", "); c.separator == "links" && comma > 0 && !hasSurnames(line) && strings.ContainsAny(line[:comma], ">→") {
		g.fanned = true
	}
	line, weight := c.cutWeight(line)
	if err := c.cutCells(line); err != nil {
		return err
	}
	if weight != "" {
		if err := g.add(number, weight, true); err != nil {
			return err
		}
	}
	rows := len(g.rows)
	if g.EndRow(number); len(g.rows) > rows {
		g.rows[rows].indented, g.rows[rows].keyed, g.rows[rows].bulleted = indented, keyed, bulleted
		if 0 < rows && rows < maxHeading && (indented || c.mark != 0) && isTypeRow(g, g.rows[rows]) {
			g.rows = g.rows[:rows]
			g.rows[rows-1].underlined = true
		}
	}
	return nil
}

// isTypeRow reports the types that data frames and databases print below the names of their columns.
func isTypeRow(g *Grid, r row) bool {
	const types = "<int> <dbl> <num> <chr> <char> <fct> <lgl> int16 int32 int64 i32 i64 u32 f32 f64 float64 double str string varchar"
	return !slices.ContainsFunc(g.cellsOf(r), func(id int32) bool { return id != blank && !text.IsOneOf(strings.ToLower(g.word(id)), types) })
}

func isBullet(line string) bool {
	first, _ := text.CutWord(line)
	return text.IsOneOf(first, "* - • ◦")
}

// withoutProse removes a bullet, an e-mail's quotation mark or "Edges:" before a line, and the comma, semicolon or full stop after it.
func (c *cutter) withoutProse(line string) string {
	if first, rest := text.CutWord(line); rest != "" && (isBullet(line) || text.IsOneOf(first, "> Edges: edges:")) {
		line = strings.TrimLeft(rest, " ")
		line = strings.TrimPrefix(strings.TrimPrefix(line, "[x] "), "[ ] ") // Markdown's check boxes
	}
	line = strings.TrimRight(line, " ,;")
	if before, stopped := strings.CutSuffix(line, "."); stopped && !strings.Contains(before, ".") {
		last := before[strings.LastIndexAny(before, " \t,;|-")+1:]
		if text.IsNatural(last) || strings.TrimSpace(c.Rest[:min(len(c.Rest), 80)]) == "" && slices.Contains(c.grid.words.Words, last) {
			return before
		}
	}
	return line
}

// cutWeight takes a weight off the end of a line, whatever the separator, if the line or the dialect says that it is one.
func (c *cutter) cutWeight(line string) (rest, weight string) {
	named := strings.Contains(line, "=") || strings.Contains(line, "eight")
	for at := len(line) - 3; named && at > max(0, len(line)-60); at-- {
		if line[at-1] == ' ' && strings.IndexByte("([wW", line[at]) >= 0 && namedWeight(line[at:]) != "" {
			return strings.TrimRight(line[:at], " ,;:-"), line[at:]
		}
	}
	if !c.weighted {
		return line, ""
	}
	at := strings.LastIndexByte(line, ' ')
	rest = strings.TrimRight(line[:max(at, 0)], " ")
	weight, bracketed := unbracket(line[at+1:])
	parted := c.mark == 0 && c.separator != "links" || c.mark != 0 && strings.HasSuffix(rest, string(c.mark))
	if rest == "" || !text.IsNumber(weight) || parted && !bracketed {
		return line, ""
	}
	return strings.TrimRight(rest, ",;:"), weight
}

func (c *cutter) cutCells(line string) error {
	c.unmatched, c.surnames = false, c.separator == "links" && hasSurnames(line)
	cells, connectors, afterFirst := 0, 0, false
	for line = c.skipPadding(line); line != ""; line = c.skipPadding(line) {
		if cells > 0 && isComment(line, c.hashLabels || c.mark != 0) && (c.mark == 0 || len(line) > 1 && line[1] == ' ') {
			if !isComment(line, true) {
				c.hashes++
			}
			break
		}
		cell, rest, quoted := c.cutEnclosed(line)
		if !quoted {
			cell, rest = c.cutPlain(line)
		}
		if line = rest; !quoted && c.mark == 0 && isConnector(cell) {
			connectors, afterFirst = connectors+1, cells == 1
			continue
		}
		if weight := strings.TrimSpace(line); !quoted && cells > 0 && strings.HasSuffix(cell, ":") && isWeight(weight) && strings.Contains(weight, ".") {
			cell = cell[:len(cell)-1] // a b: 0.5
		}
		if inner, bracketed := unbracket(cell); bracketed && cells > 0 && isWeight(inner) && strings.Contains(inner, ".") {
			cell = inner // a -> b (0.5)
		}
		if err := c.grid.add(c.Number, cell, quoted); err != nil {
			return err
		}
		cells++
	}
	c.grid.fanned = c.grid.fanned || connectors == 1 && afterFirst && cells > 2
	return nil
}

// separatorAt is the length of the separator at line[i], or 0.
func (c *cutter) separatorAt(line string, i int) int {
	switch b := line[i]; {
	case c.mark != 0 && b == c.mark, c.separator == "any" && (b == ',' || b == ';' || b == '|'):
		return 1
	case c.surnames && b == ',':
		return 0
	case c.separator == "links":
		return linkAt(line[i:])
	case c.mark != 0, c.separator == "aligned" && !strings.HasPrefix(line[i:], "  "):
		return 0
	}
	return text.SpaceAt(line, i)
}

// skipPadding drops what stands before a cell. A delimiter does not repeat, but white space may.
func (c *cutter) skipPadding(line string) string {
	for line != "" && line[0] != c.mark {
		size := max(text.SpaceAt(line, 0), c.separatorAt(line, 0))
		if size == 0 {
			break
		}
		line = line[size:]
	}
	return line
}

// cutPlain takes the cell at the start of line, and the separator after it.
func (c *cutter) cutPlain(line string) (cell, rest string) {
	if c.separator == "none" && text.IsDigit(line[0]) {
		return line[:1], line[1:]
	}
	end := 0
	for end < len(line) && end <= maxCell && (text.IsDigit(line[end]) || c.separatorAt(line, end) == 0) {
		end++
	}
	if at := strings.LastIndexByte(line[:end], ' '); c.separator == "links" && end == len(line) && at > 0 && isWeight(line[at+1:]) && !c.endsInDigit {
		end = at
	}
	if c.mark == 0 {
		c.endsInDigit = end > 0 && text.IsDigit(line[end-1])
		return strings.TrimRight(line[:end], ",; "), line[end:]
	}
	cell, rest = line[:end], line[min(end+1, len(line)):]
	if at := strings.IndexAny(cell, "#%"); at > 0 && cell[at-1] == ' ' {
		if before := strings.TrimSpace(cell[:at]); text.IsInteger(before) && at+1 < len(cell) || strings.HasPrefix(cell[at+1:], " ") {
			return before, "" // a comment, unlike "Room #1"
		}
	}
	return strings.TrimSpace(cell), rest
}

// cutEnclosed takes a cell in quotes or brackets, if one starts the line and a separator follows it.
func (c *cutter) cutEnclosed(line string) (cell, rest string, found bool) {
	if text.IsDigit(line[0]) {
		return "", "", false
	}
	before := c.Lines
	switch line[0] {
	case '"':
		cell, rest, found = c.cutQuoted(line)
	case '(', '[', '{':
		if !c.unmatched {
			cell, rest, found = cutBracketed(line)
			c.unmatched = true
		}
	default:
		for _, pair := range [...][2]string{{"'", "'"}, {"“", "”"}, {"‘", "’"}} {
			if inner, opened := strings.CutPrefix(line, pair[0]); opened {
				if cell, _, found = strings.Cut(inner[:min(len(inner), 200)], pair[1]); found {
					rest = inner[len(cell)+len(pair[1]):]
				}
			}
		}
	}
	if found {
		if rest, found = c.afterCell(rest); found {
			c.unmatched = false
			return strings.TrimSpace(cell), rest, true
		}
	}
	c.Lines = before
	return "", "", false
}

// afterCell passes the separator at the start of rest. It fails if something else comes first.
func (c *cutter) afterCell(rest string) (string, bool) {
	if c.mark == 0 {
		rest = strings.TrimLeft(rest, ",;")
		return rest, rest == "" || text.SpaceAt(rest, 0) > 0 || c.separator == "any"
	}
	switch rest = c.skipPadding(rest); {
	case rest == "" || text.IsComment(rest):
		return "", true
	case rest[0] == c.mark:
		return rest[1:], true
	}
	return "", false
}

// cutQuoted reads a quoted cell as CSV does: "" is a quotation mark, and the cell may run on over further lines.
func (c *cutter) cutQuoted(line string) (cell, rest string, found bool) {
	if piece, after, closed := strings.Cut(line[1:], `"`); closed && !strings.HasPrefix(after, `"`) {
		return piece, after, true
	}
	var label strings.Builder
	for rest = line[1:]; label.Len() <= maxCell; {
		piece, after, closed := strings.Cut(rest, `"`)
		label.WriteString(piece)
		switch {
		case closed && strings.HasPrefix(after, `"`):
			label.WriteByte('"')
			rest = after[1:]
		case closed:
			return label.String(), after, true
		case c.Rest == "":
			return "", "", false
		default:
			label.WriteByte('\n')
			rest, c.Rest, _ = strings.Cut(c.Rest, "\n")
			c.Number++
		}
	}
	return "", "", false
}

// cutBracketed reads a cell such as (0, 1) or {'weight': 3}, with its brackets.
func cutBracketed(line string) (cell, rest string, found bool) {
	depth := 0
	for i := range len(line) {
		switch line[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			if depth--; depth == 0 {
				return line[:i+1], line[i+1:], true
			}
		}
	}
	return "", "", false
}
