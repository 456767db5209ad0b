package notation

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// The names of fields, in lower case and without a number at their end.
const (
	endNames       = "source target from to src dst u v i j head tail node vertex member start end row col"
	edgeNames      = "e edge hyperedge block line face set group team paper"
	memberNames    = "nodes vertices members edge hyperedge head tail source target sources targets pins"
	neighbourNames = "neighbors neighbours adjacent adj"
	weightNames    = "weight w wt"

	maxFields  = 200
	fewColumns = 6 // more lists than this, with names that say nothing, are edges
)

// stem is a key in lower case, without a number at its end.
func (v value) stem() string { return strings.TrimRight(v.name(), digits+"_ ") }

func isEnd(f value) bool { return !f.isList() && text.IsOneOf(f.stem(), endNames) }
func isMembers(f value) bool {
	return f.isFlat() && text.IsOneOf(f.stem(), memberNames+" "+neighbourNames)
}

// fields looks into the "data" in which Cytoscape keeps the fields of a record.
func (v value) fields() value {
	if at := slices.IndexFunc(v.items, func(f value) bool { return f.key == "data" && f.isDictionary() }); at >= 0 && !v.has(isEnd) && !v.has(isMembers) &&
		!v.has(func(f value) bool { return f.has(value.isList) && f.key != "data" }) {
		return v.items[at]
	}
	return v
}

// field finds the value that has one of the names in a dictionary.
func (v value) field(names string) (value, bool) {
	for _, f := range v.fields().items {
		if text.IsOneOf(f.name(), names) {
			f.key = ""
			return f, true
		}
	}
	return value{}, false
}

// readRecord reads the list of vertices in {"id": 7, "nodes": [1, 2, 3]}, or makes {"source": 1, "target": 2} a row of a table.
func (r *reader) readRecord(record value) {
	fields := record.fields()
	lists, ends := fields.where(isMembers), len(fields.where(isEnd))
	if len(lists) == 0 && ends < 2 {
		if lists = fields.where(func(f value) bool { return f.isList() && !f.isDictionary() }); len(lists) > 1 {
			r.reject(record, "has several lists: name the one that holds the vertices \"nodes\"")
		}
	}
	if len(lists) == 0 {
		r.readFields(fields, record.key)
		return
	}
	if r.meaning = draft.Edges; text.IsOneOf(lists[0].stem(), neighbourNames) {
		if id, ok := record.field("id node vertex name"); ok {
			record.key = r.labelOf(id)
		}
		if r.meaning = draft.Neighbours; record.isKeyed() {
			r.keys = append(r.keys, record.key)
		}
	} else if ends > 0 || r.names != nil {
		r.reject(record, "has both a list and a single vertex: give each edge one list of vertices")
	}
	row := listOf('[', record)
	row.items = nil
	for _, list := range lists {
		row.items = append(row.items, r.ids(list)...)
	}
	r.addRow(row)
	r.readWeight(record)
}

// readFields adds a row with a cell for each name that the records so far have used. The record's own key has the name "".
func (r *reader) readFields(record value, key string) {
	if r.names == nil && len(r.Ends) > 0 {
		r.reject(record, "has another form than the edges before it")
	}
	fields := record.items
	if key != "" {
		fields = append([]value{{kind: word, text: key}}, fields...)
	}
	record.items = slices.Repeat([]value{{kind: word}}, len(r.names))
	for _, f := range fields {
		if weight, ok := f.field(weightNames); ok {
			f, f.key = weight, "weight"
		}
		if f.isList() && !text.IsOneOf(f.stem(), endNames) {
			continue
		}
		column := slices.Index(r.names, f.key)
		if column < 0 {
			if column = len(r.names); column == maxFields {
				r.reject(record, "gives the records more fields than the limit of %d", maxFields)
			}
			r.names, record.items = append(r.names, f.key), append(record.items, f)
		}
		record.items[column], record.items[column].key = f, ""
	}
	r.addRow(record)
}

// readDictionaries reads a dictionary of dictionaries: records, the rows or columns of a data frame, or labels with their weights.
func (r *reader) readDictionaries(list value) {
	keys, first := map[string]bool{}, list.items[0]
	for _, row := range list.items {
		keys[row.key] = true
	}
	isKey := func(cell value) bool { return keys[cell.key] }
	recur := list.has(func(row value) bool { return row.has(isKey) })
	isSquare := len(first.items) == len(keys) && first.all(isKey)
	switch isFrame := list.isRectangle(); {
	case isFrame && !isSquare && first.countsFromZero(): // pandas numbers both the rows and the columns, and may write either first
		for _, row := range list.items {
			row.items, row.bracket = slices.Clone(row.items), '['
			for i := range row.items {
				row.items[i].key = ""
			}
			r.addRow(row)
		}
		r.maybeColumns = len(list.items) <= fewColumns
	case !recur && (isFrame && !text.IsNatural(first.items[0].key) || !first.all(value.isDictionary) && (!first.isFlat() || first.has(isEnd))):
		for _, row := range list.items {
			r.readRecord(row)
		}
	default:
		r.pinWeights = []string{}
		for _, row := range list.items {
			r.readWeightedLabels(row)
		}
		if recur {
			r.meaning = draft.Neighbours
		}
	}
}

// readWeightedLabels reads 1: {2: {"weight": 3}, 3: {}} or 1: {2: 0.5, 3: 0}. An entry of 0 is left out.
func (r *reader) readWeightedLabels(row value) {
	row.items = row.where(func(cell value) bool { return !cell.isLabel() || strings.Trim(cell.text, "0.") != "" })
	for _, cell := range row.items {
		weight, _ := cell.field(weightNames)
		if !cell.isKeyed() || !cell.isDictionary() && !isNumber(cell.text) {
			r.reject(cell, "stands where a weight or attributes would")
		} else if !cell.isList() {
			if weight = cell; cell.key == row.key {
				r.reject(cell, "could be a loop or a cell of a table: list the edges themselves")
			}
		}
		r.pinWeights = append(r.pinWeights, weight.text)
	}
	row.items, r.keys = r.ids(row), append(r.keys, row.key)
	r.addRow(row)
}

// isRectangle reports flat lists of one length, whose items have the same keys or none.
func (v value) isRectangle() bool {
	return len(v.items) > 0 && len(v.items[0].items) > 0 && v.all(func(row value) bool {
		return row.isFlat() && slices.EqualFunc(row.items, v.items[0].items, func(a, b value) bool { return a.key == b.key })
	})
}

func (v value) countsFromZero() bool {
	i := -1
	return v.all(func(item value) bool { i++; return item.key == strconv.Itoa(i) })
}

func (v value) repeats() bool {
	seen := map[string]bool{}
	return v.has(func(item value) bool {
		again := seen[item.text]
		seen[item.text] = true
		return again && item.text != ""
	})
}

// areColumns reports named lists that can only be the columns of a table. Either pandas has numbered their cells,
// or a list repeats a label, or their names are those of an edge's ends: {"from": [1, 2], "to": [2, 3]}.
func (r *reader) areColumns(list value) bool {
	isColumn := func(v value) bool {
		return v.isKeyed() && v.isFlat() && (v.bracket != '{' || v.isDictionary()) && !v.holdsEdges()
	}
	if len(list.items) < 2 || len(list.items) > maxFields || !list.all(isColumn) || list.call >= tabular {
		return false
	}
	first, second := list.items[0], list.items[1]
	if first.isDictionary() {
		return list.isRectangle() && !text.IsNatural(first.key) && first.all(func(cell value) bool { return text.IsNatural(cell.key) })
	}
	isKey := func(cell value) bool { return list.has(func(v value) bool { return v.key == cell.text }) }
	if !text.IsNatural(first.key) && slices.ContainsFunc(first.items[:min(len(first.items), maxFields)], isKey) {
		return false // the keys are vertices, with their neighbours
	}
	ends := list.where(func(v value) bool {
		return text.IsOneOf(v.stem(), endNames+" "+weightNames) || text.IsOneOf(v.key, "edge s t")
	})
	if !list.isRectangle() || text.IsOneOf(first.stem(), edgeNames) && first.stem() == second.stem() {
		return len(ends) > 1 && len(ends[0].stem()) > 1 // which must then be refused
	}
	few := len(list.items) <= fewColumns
	r.maybeColumns = r.maybeColumns || few && first.bracket == '[' && roleOf(list.key) != edgesRole && (first.key == "0" || !text.IsNatural(first.key))
	// Names as short as u and v2 may be those of edges, unless the lists pair off as the two ends of edges do.
	pairsOff := slices.EqualFunc(first.items, second.items, func(a, b value) bool { return a.text != b.text })
	return len(ends) > 1 && len(ends) >= len(list.items)-2 && (pairsOff || len(first.stem()) > 1) ||
		pairsOff && (few && list.has(value.repeats) || first.repeats()) && !r.in.Pattern && !r.in.Mixed && !text.IsNatural(first.key)
}
