package notation

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// isIndex reports brackets that match one of the templates, such as R's [,1], [1,], [1] or [[1]].
func (t *tree) isIndex(n node, templates ...string) bool {
	return n.kind == group && prefixLength(t.source(n), templates...) == int(n.end-n.start)
}

// isPrinted reports text whose only brackets are the indices that R, MATLAB and Octave print beside the entries.
func (t *tree) isPrinted(p phrase) bool {
	for i, n := range p {
		isCell := i+2 < len(p) && p[i+1].kind == assign && startsLine(p[i+2]) && t.isIndex(n, "[#,#]", "{#}")
		if n.kind == group && !isCell && !t.isIndex(n, "[,#]") && (!startsLine(n) || i == len(p)-1 || !t.isIndex(n, "[#,]", "[#]", "[[#]]")) {
			return false
		}
	}
	return len(p) > 0
}

// printout is a matrix or a list as a console prints it: a row a line, in blocks of columns if it is wide.
type printout struct {
	rows   []value
	next   int  // the row that the next line goes on
	isList bool // each row has a heading, and may take several lines
	headed bool // something shows that a program printed the rows
}

func (p *printout) add(row value) {
	if p.next == len(p.rows) {
		p.rows = append(p.rows, row)
	} else {
		p.rows[p.next].items = append(p.rows[p.next].items, row.items...)
	}
	if !p.isList {
		p.next++
	}
}

// printouts reads what R, MATLAB, Octave and Julia print, a matrix or a list for each "name =".
func (r *reader) printouts(top phrase) (parts []value) {
	numbered := slices.ContainsFunc(top, func(n node) bool { return r.isIndex(n, "[#,]") })
	p, names := printout{headed: r.fromConsole}, []value(nil)
	for line := range top.split(startsLine) {
		first, end, at := line[0], len(line)-1, line.index(assign, colon)
		isNamed := first.start > 0 && strings.ContainsRune("$`", rune(r.text[first.start-1]))
		switch {
		case r.isIndex(first, "[,#]"), prefixLength(r.source(line...), "Columns # through #", "Columns # and #", "Column #") > 0:
			p.next, p.headed = 0, true
		case end == 0 && (isNamed || r.isIndex(first, "[[#]]")), at == end && line.has(group):
			p.next, p.isList, p.headed = len(p.rows), true, true
			if p.add(value{kind: group, bracket: '[', at: first.start}); isNamed {
				p.rows[p.next].key = r.source(first)
			}
		case r.isIndex(first, "[#]", "[#,]") && end > 0:
			// R goes on with a long vector after the index of its next entry.
			if n, _ := text.ParseNatural(strings.Trim(r.source(first), "[]")); !p.isList && n > 1 && p.next > 0 && n == len(p.rows[p.next-1].items)+1 && n != p.next+1 {
				p.next--
			}
			p.add(r.line(line[1:]))
			p.headed = true
		case numbered:
			if p.next = 0; len(p.rows) == 0 {
				names = nil // a title stood above the names
			}
			names = append(names, r.line(line).items...)
		case at > 0 && at == end:
			if r.checkProse(line); len(p.rows) > 0 {
				parts, p = append(parts, r.printed(p, nil)), printout{}
			}
			p.headed = p.headed || line[at].kind == assign && !strings.HasPrefix(r.text[line[at].end:], ";")
		case r.source(first) == "Edge" && end == 3 && at == 2: // Julia's Graphs
			p.add(listOf('[', r.evaluate(line[1:2]), r.evaluate(line[3:])))
		default:
			p.add(r.line(line))
		}
	}
	if len(p.rows) == 0 || !p.headed {
		r.fail(r.unread(top...), notFound)
	}
	if len(p.rows) == 1 && !p.isList && !numbered && parts == nil {
		return p.rows // a vector
	}
	return append(parts, r.printed(p, names))
}

func (t *tree) printed(p printout, names []value) value {
	v := listOf('[', p.rows...)
	if names != nil {
		v.items, v.call = append([]value{listOf('[', names...)}, p.rows...), frame
	}
	for _, row := range v.items {
		if len(t.labels(row)) != len(v.items[0].items) && !p.isList {
			t.reject(row, "has %d entries, but the first row has %d", len(row.items), len(v.items[0].items))
		}
	}
	return v
}

// line reads labels that spaces or commas part.
func (t *tree) line(p phrase) value {
	for i, n := range p {
		if t.source(n) == "⋅" {
			p[i].kind = other // a zero, which joins nothing
		}
	}
	return listOf('[', t.items(p, node{}, false)...)
}

// cells reads a LaTeX matrix or table.
func (t *tree) cells(g node) value {
	v, p := t.unread(g), t.inside(g)
	v.kind, v.bracket, v.call = group, g.bracket, tabular
	var row []value
	var filled value
	for from, i := 0, 0; i <= len(p); i++ {
		if i < len(p) && p[i].kind != cellEnd && p[i].kind != rowEnd {
			continue
		}
		cell, span := p[from:i], 1
		if len(cell) == 4 && t.source(cell[0]) == `\multicolumn` && v.items == nil { // one name for several columns
			span, _ = text.ParseNatural(strings.Trim(t.source(cell[1]), "{}"))
			cell = t.inside(cell[3])
		}
		row, from = append(row, slices.Repeat([]value{t.cell(cell)}, min(span, hypergraph.MaxR))...), i+1
		if i == len(p) || p[i].kind == rowEnd {
			if cells := (value{items: row}).where(func(cell value) bool { return cell.text != "" }); len(cells) > 0 {
				v.items, filled.items = append(v.items, value{kind: group, bracket: '[', items: row, text: cells[0].text, at: cells[0].at}), append(filled.items, cells...)
			}
			row = nil
		}
	}
	// A table of nothing but distinct sets, or of cells such as 123, only lays them out.
	if filled.all(func(cell value) bool { return isRising(cell.text) || strings.HasPrefix(cell.text, "{") }) && !filled.repeats() && len(filled.items) > 2 {
		for i := range filled.items {
			filled.items[i].text = strings.Trim(filled.items[i].text, "{}")
		}
		return listOf('{', filled.items...)
	}
	return v
}

var texOfSets = strings.NewReplacer("$", "", `\{`, "{", `\}`, "}", `\,`, "")

// cell takes the text of a cell for one label. The rules for tables will split a set.
func (t *tree) cell(p phrase) value {
	if len(p) == 0 || t.source(p...) == "{}" {
		return value{kind: word}
	}
	if at := p.index(assign); at > 0 && at == len(p)-2 && p.last().kind == group { // e_1 = \{1, 2\}
		p = p[at+1:]
	}
	v := t.unread(p...)
	if len(p) == 3 && p[0].kind == fraction {
		v.kind, v.text = number, strings.Trim(t.source(p[1]), "{}")+"/"+strings.Trim(t.source(p[2]), "{}")
	} else if !p.has(dots, fraction, plus, times) && (len(p) == 1 || p[0].kind != other || v.text[0] != '\\') && !strings.Contains(v.text, "dots") {
		v.kind, v.text = word, plainSubscripts(texOfSets.Replace(withoutFonts(v.text)))
	}
	return v
}

func withoutCellMarks(p phrase) (kept phrase) {
	var mark node
	for _, n := range p {
		n.gap, n.separator = max(n.gap, mark.gap), max(n.separator, mark.separator)
		if mark = (node{}); n.kind == cellEnd || n.kind == rowEnd {
			mark = node{gap: max(n.gap, spaced), separator: n.separator}
		} else {
			kept = append(kept, n)
		}
	}
	return kept
}
