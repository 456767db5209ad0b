package notation

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// function is what a call does with its arguments.
type function uint8

const (
	noCall       function = iota // also that of a name which is not known, and would have to be evaluated
	holder                       // only holds its arguments
	cast                         // changes the type of one label
	graph                        // its edges are pairs
	tensor                       // it may have an edge in each column
	weighted                     // the last item of each edge is its weight
	addsVertices                 // it lists vertices
	addsEdges                    // its edges join those of the statements round it
	setup                        // has no effect on the edges
	folds                        // may fold a flat list into rows
	binds                        // its arguments are columns
	tabular                      // its rows are a table, which may have a header
	frame                        // its first row names the columns of a table
)

var functions = byName(map[function]string{
	holder: `array asarray set \set frozenset list tuple sorted c rbind vec vector any int64 int32 int sort dict map rec counter
		ordereddict association finiteset hypergraph incidencestructure blockdesign design edge hyperedge undirectededge directededge
		add_edge edgelist edgeview outedgeview dict_values dict_items defaultdict matrixform \pmatrix e vecsmall int32array simplicialcomplex
		hypergraph_from_edgelist graph_from_literal ideal monomialideal listof setof row deque multiindex`,
	cast:         `bool int8 int16 uint8 uint16 uint32 uint64 float32 float64 str_ integer fraction`,
	graph:        `graph digraph multigraph simplegraph adjacencygraph from_edgelist adjacencyview multiedgeview`,
	tensor:       `tensor longtensor`,
	weighted:     `edgedataview outedgedataview add_weighted_edges_from`,
	addsVertices: `add_nodes_from add_vertices`,
	addsEdges:    `add_edges_from add_edges`,
	setup:        `print with library require loadpackage needs draw show`,
	folds:        `matrix structure mat array2d`,
	binds:        `cbind frame dataframe tibble`,
})

// byName turns lists of names, parted by white space, into a map from each name.
func byName[T comparable](lists map[T]string) map[string]T {
	all := map[string]T{}
	for meaning, names := range lists {
		for name := range strings.FieldsSeq(names) {
			all[name] = meaning
		}
	}
	return all
}

// lastName is the end of a name such as np.array, in lower case.
func lastName(name string) string { return strings.ToLower(name[strings.LastIndexByte(name, '.')+1:]) }

// isCall reports "np.array(…)", "new Set(…)", "vec![…]", "Set(3) {…}" or "Vector{Int}[…]", if the function is known.
func (t *tree) isCall(p phrase) bool {
	if len(p) == 3 && t.source(p[0]) == "new" {
		p = p[1:]
	}
	return (len(p) == 2 || len(p) == 3 && (p[1].kind == group || t.source(p[1]) == "!")) && p.last().kind == group &&
		p[0].kind == word && functions[lastName(t.source(p[0]))] != noCall
}

// apply gives the value of a call.
func (t *tree) apply(p phrase) value {
	name := lastName(t.source(p[0]))
	if name == "new" {
		name = lastName(t.source(p[1]))
	}
	v := t.list(p.last())
	v.call, v.text, v.at = functions[name], t.source(p...), p[0].start
	v.items = slices.DeleteFunc(v.items, func(argument value) bool {
		isOption := v.call == graph && argument.at > v.items[0].at && !argument.isKeyed() && // Mathematica's VertexLabels -> "Name"
			prefixLength(strings.TrimPrefix(argument.text, "{"), "Vertex", "Edge", "Graph", "Image", "Plot") > 0
		return isOption || text.IsOneOf(argument.key, "dtype device shape") || argument.kind == word && text.IsOneOf(lastName(argument.text), "int float object int32 int64")
	})
	switch isCast := (v.call == cast || strings.HasPrefix(name, "int")) && v.bracket == '(' && v.isFlat(); {
	case isCast && len(v.items) == 1:
		return v.items[0]
	case isCast && len(v.items) == 2 && name == "fraction":
		return value{kind: number, text: v.items[0].text + "/" + v.items[1].text, at: v.at}
	case name == "c":
		v.items = spliced(v.items)
	case len(v.items) == 1 && v.items[0].isList() && !v.items[0].isKeyed() && !strings.HasPrefix(v.items[0].text, "c(") && (v.bracket != '{' && v.bracket != '<' || v.call == graph):
		if inner := v.items[0]; v.call == folds || v.call == binds && !inner.isDictionary() || inner.call >= tabular {
			inner.call = max(inner.call, holder)
			return inner
		}
		v.items, v.bracket = v.items[0].items, v.items[0].bracket
	}
	switch {
	case v.call == folds:
		return t.folded(v)
	case v.call == binds && len(v.items) > 0 && !v.items[0].isKeyed() && v.items[0].has(value.isList): // pandas also takes rows
		v.call = holder
	case v.call == binds, v.call == graph && v.bracket == '(' && len(v.items) == 2 && v.all(func(ends value) bool { return ends.isFlat() && ends.bracket == '[' }):
		return t.transposed(v) // also MATLAB's graph(s, t)
	case v.call == weighted || v.call == addsEdges:
		for i := range v.items {
			v.items[i].call = map[function]function{weighted: weighted, addsEdges: holder}[v.call]
		}
		v.call = addsEdges
	}
	return v
}

// spliced replaces each range among the items by its labels.
func spliced(items []value) (all []value) {
	if !slices.ContainsFunc(items, value.isList) {
		return items
	}
	for _, v := range items {
		if v.bracket == rangeBracket && !v.isKeyed() {
			all = append(all, v.items...)
			all[len(all)-len(v.items)].after = v.after
		} else {
			all = append(all, v)
		}
	}
	return all
}

// transposed makes rows of a list of columns. If those have keys, the first row holds them.
func (t *tree) transposed(v value) value {
	columns := v.where(value.isList)
	if len(columns) == 0 || v.has(func(column value) bool { return !column.isLabel() && !column.isFlat() }) {
		t.reject(v, notEvaluated)
	}
	if slices.ContainsFunc(columns, func(column value) bool { return len(column.items) != len(columns[0].items) }) {
		t.reject(v, "has columns of different lengths")
	}
	rows := make([]value, len(columns[0].items)+1)
	for i := range rows {
		rows[i] = value{kind: group, bracket: '[', text: v.text, at: v.at, items: make([]value, len(columns))}
	}
	for j, column := range columns {
		rows[0].items[j] = value{kind: quoted, text: column.key}
		for i, cell := range column.items {
			cell.key = "" // pandas gives each cell the index of its row
			rows[i+1].items[j] = cell
		}
	}
	if v.items, v.call = rows, frame; slices.ContainsFunc(columns, func(column value) bool { return !column.isKeyed() }) {
		v.items, v.call = rows[1:], holder
	}
	return v
}

// folded reads a matrix given by its entries and its shape. R fills the columns first, and Sage and Maple fill the rows.
func (t *tree) folded(call value) value {
	var entries value
	var shape []int // the numbers of rows and columns; 0 where one is left out
	var height, width int
	size := func(v value) int {
		n, _ := text.ParseNatural(v.text)
		if v.bracket == rangeBracket {
			n = len(v.items)
		}
		if n == 0 {
			t.reject(v, notEvaluated)
		}
		return n
	}
	byRow := false
	for _, v := range call.items {
		switch name := strings.TrimPrefix(v.name(), "."); {
		case name == "nrow":
			height = size(v)
		case name == "ncol":
			width = size(v)
		case name == "dim":
			for _, n := range v.items {
				shape = append(shape, size(n))
			}
		case (name == "byrow" || name == "") && text.IsOneOf(v.text, "T TRUE"):
			byRow = true
		case name != "" && name != "data", text.IsOneOf(v.text, "ZZ QQ RR"):
		case !v.isList() || v.bracket == rangeBracket && v.text[len(v.items[0].text)] != ':':
			shape = append(shape, size(v))
		case entries.isList(): // each argument is a row, as in Maxima
			call.call = holder
			return call
		default:
			entries, byRow = v, byRow || v.call == noCall && v.bracket != rangeBracket
		}
	}
	switch {
	case !entries.isList() || len(shape) > 2:
		t.reject(call, notEvaluated)
	case entries.isDictionary(): // R's dput of a data frame
		return t.transposed(entries)
	case entries.has(value.isList):
		return entries
	}
	shape = append(shape, 0, 0)
	height, width, n := max(shape[0], height), max(shape[1], width), len(entries.items)
	if height == 0 {
		height = n / max(width, 1)
	}
	if n == 0 || height == 0 || n%height != 0 || width != 0 && width != n/height {
		t.reject(call, "has %s, which do not fill its rows and columns", text.Count(n, "entry"))
	}
	call.call, call.items = holder, nil
	for line := range slices.Chunk(entries.items, map[bool]int{true: n / height, false: height}[byRow]) {
		call.items = append(call.items, listOf('[', line...))
	}
	if byRow {
		return call
	}
	return t.transposed(call)
}
