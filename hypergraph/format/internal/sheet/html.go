package sheet

import (
	"cmp"
	"html"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// htmlTable fills a sheet from the tags of one table. HTML may leave out end tags, so it is not read as XML.
type htmlTable struct {
	builder
	sheet       sheet
	row, column int
	cell        *strings.Builder // the open cell, or nil
	rows, span  int              // how many rows and columns it takes
	merged      []mergedCell     // by column
}

// mergedCell is a value that a rowspan repeats down to a row.
type mergedCell struct {
	value string
	last  int
}

// ReadHTML reads the table of an HTML text that Options.Index chooses. A line is a row of the table.
func ReadHTML(in *draft.Input) (*draft.Draft, error) {
	t := &htmlTable{builder: builder{room: text.ExpansionLimit(len(in.Data))}, sheet: sheet{name: "table", unusable: map[int]error{}}}
	tables, open, content := 0, false, in.Data
	if text.HasPrefixFold(strings.TrimSpace(content), "<tr") { // as SQLite prints its rows
		content = "<table>" + content + "</table>"
	}
	for rest := content; rest != ""; {
		var before, tag string
		before, tag, rest = cutTag(rest)
		if t.cell != nil {
			t.cell.WriteString(before)
		}
		name, _ := text.CutWord(tag)
		wanted := tables == max(in.Index, 1) && open
		switch {
		case name == "table" && wanted:
			return nil, text.Faultf(0, "the table holds another table: choose the inner one by its index, or copy its cells")
		case name == "table":
			tables, open = tables+1, true
		case wanted:
			if err := t.visit(name, tag); err != nil {
				return nil, err
			}
		}
		if name == "/table" {
			open = false
		}
	}
	if err := draft.CheckIndex(in.Index, tables); err != nil {
		return nil, err
	} else if open || len(t.sheet.rows) == 0 {
		return nil, text.Faultf(0, "the table is empty, or the input ends before it does")
	}
	t.sheet.name = "table " + strconv.Itoa(max(in.Index, 1))
	return t.sheet.readings(in, tables, max(in.Index, 1))
}

// cutTag gives the text before the next tag, and the tag in lower case. A comment or a script counts as one tag.
func cutTag(content string) (before, tag, rest string) {
	before, rest, _ = strings.Cut(content, "<")
	end := ">"
	for _, pair := range [...][2]string{{"!--", "-->"}, {"script", "</script>"}, {"style", "</style>"}} {
		if strings.HasPrefix(rest, pair[0]) {
			end = pair[1]
		}
	}
	tag, rest, _ = strings.Cut(rest, end)
	return before, strings.ToLower(strings.TrimSuffix(tag, "/")), rest
}

func (t *htmlTable) visit(name, tag string) error {
	if t.cell != nil && text.IsOneOf(name, "br p div li") {
		t.cell.WriteString(";") // the items of a list, which are no single label
	}
	if !text.IsOneOf(name, "tr /tr td /td th /th /table") {
		return nil
	}
	if t.cell != nil {
		value := strings.Trim(strings.Join(strings.Fields(html.UnescapeString(t.cell.String())), " "), "; ")
		t.merged = append(t.merged, make([]mergedCell, max(0, t.column+1-len(t.merged)))...)
		t.merged[t.column] = mergedCell{value, t.row + t.rows - 1}
		if err := t.set(&t.sheet, t.row, t.column, cell{text: value}); err != nil {
			return err
		}
		t.cell, t.column = nil, t.column+t.span
	}
	if name == "tr" || t.row == 0 {
		t.row, t.column = t.row+1, 0
	}
	for ; t.column < len(t.merged) && t.merged[t.column].last >= t.row; t.column++ {
		if err := cmp.Or(t.spend(1), t.set(&t.sheet, t.row, t.column, cell{text: t.merged[t.column].value})); err != nil {
			return err
		}
	}
	if name == "td" || name == "th" {
		t.cell, t.rows, t.span = &strings.Builder{}, spanOf(tag, "rowspan"), spanOf(tag, "colspan")
	}
	if t.column >= maxColumns {
		return text.Faultf(0, "the table has more columns than the limit of %d", maxColumns)
	}
	return nil
}

func spanOf(tag, attribute string) int {
	_, value, _ := strings.Cut(tag, attribute)
	digits, _ := draft.CutDigits(strings.TrimLeft(value, `= "'`))
	n, _ := text.ParseNatural(digits)
	return min(max(n, 1), maxRows)
}
