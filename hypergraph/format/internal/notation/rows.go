package notation

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// reader gathers the rows of labels that a text holds, with what its notation says of them.
type reader struct {
	*tree
	in *draft.Input

	draft.Draft // the rows are its edges, with pins that index words
	words       draft.Dictionary
	keys        []string // that name the rows, if all have one
	names       []string // of the columns
	pinWeights  []string // of each label, in rows such as {2: 0.5, 3: 1}
	shape       shape

	vertices, weights value // as listed beside the edges
	mustCover         bool  // only their place says that these are the vertices

	meaning      string // what the notation says that a row is: draft.Edges, draft.Neighbours, or "" if it does not say
	ordered      bool   // some row is a list or a tuple, not a set
	isTable      bool   // the rows are a printed table, which may have a header
	isGraph      bool   // the text says that it is a graph
	maybeColumns bool   // the program that wrote the rows may put an edge in each column
	endsInWeight bool   // the last item of each row is a weight
	isResult     bool   // a program printed the rows, in answer to commands that are not read
	keysInside   bool   // the first row is a pair such as (e1, [a, b]), so all must be
	inProse      bool   // other text stands round the list, so it is more than one edge
	isNamed      bool   // a name says that the list holds the edges
	maybeFamily  bool   // the rows are a paper's sets, or stand apart, as several hypergraphs would
	unsplit      error  // why items such as 1210 were not simply split into their digits

	arrows, entries int // rows that have a direction, and that are places in a sparse matrix
	ignored         int
	firstIgnored    string
}

func (r *reader) ignore(v value) {
	if r.ignored++; r.ignored == 1 {
		r.firstIgnored = text.Quote(strings.TrimPrefix(v.key+": "+v.text, ": "))
	}
}

// labels reads a list that must hold nothing else.
func (t *tree) labels(list value) []string {
	labels := make([]string, len(list.items))
	for i, v := range list.items {
		labels[i] = t.labelOf(v)
	}
	return labels
}

func (t *tree) labelOf(v value) string {
	if v.isList() {
		t.reject(v, "is nested too deeply for an edge: an edge is one list of labels")
	} else if !v.isLabel() || v.isKeyed() {
		t.reject(v, notEvaluated)
	}
	return v.text
}

func (r *reader) addRow(row value) {
	for _, v := range row.items {
		r.Pins = append(r.Pins, r.words.ID(r.labelOf(v)))
	}
	r.ordered = r.ordered || row.bracket != '{'
	check(r.EndEdge(r.lineAt(row.at)))
}

// readRows reads the list that holds the edges.
func (r *reader) readRows(list value) {
	if r.isNamed = roleOf(list.key) == edgesRole; r.areColumns(list) {
		list = r.transposed(list)
	}
	switch {
	case list.call == frame:
		r.names, list.items = r.labels(list.items[0]), list.items[1:]
	case list.call == tabular:
		r.isTable = true
	case len(list.items) > 0 && list.all(func(v value) bool { return v.isKeyed() && v.isDictionary() }):
		r.readDictionaries(list)
		return
	}
	if len(list.items) > 0 && list.isFlat() && !list.has(value.isKeyed) {
		r.readFlat(list)
		return
	}
	if r.readSingletons(list) {
		return
	}
	r.maybeFamily = list.bracket == 0 || r.text[list.at] == '\\'
	r.Pins = make([]int32, 0, strings.Count(list.text, ",")+1) // spares a long list most of its copying
	for v := range r.each(list) {
		if first := &list.items[0]; list.bracket == 0 && v.call == noCall && first.call == noCall && v.isFlat() && first.isFlat() && v.bracket != first.bracket {
			r.reject(v, "has other brackets than the edges before it")
		}
		if list.bracket == 0 && v.isRemark() && !list.items[0].isRemark() {
			r.reject(v, "seems to be a remark on an edge. If it is an edge, put a comma between its vertices")
		}
		if v.bracket == '{' && prefixLength(v.key, "V#", "V_#", "V_{#}") > 0 {
			r.fail(value{text: v.key, at: v.at}, "%s names a part of the vertices: list the edges themselves")
		}
		if list.bracket != 0 || !v.isList() || len(v.items) > 0 || v.isKeyed() || v.bracket != '[' { // Maple prints [ ] between the rows of a matrix
			r.readRow(v)
		}
	}
}

// isRemark reports a word and a number in brackets, such as (weight 2) or (page 7).
func (v value) isRemark() bool {
	return len(v.items) == 2 && v.isFlat() && !strings.ContainsAny(v.text, ",;") && len(v.items[0].text) > 1 && !isNumber(v.items[0].text) && isNumber(v.items[1].text)
}

// readRow reads one edge in any of its forms, or one vertex's neighbours.
func (r *reader) readRow(v value) {
	if !v.isList() {
		v.key = ""
		r.labelOf(v)
		r.reject(v, outside)
	}
	if v.isDictionary() && len(v.items) > 0 {
		r.readRecord(v)
		return
	}
	if len(v.items) > 2 && (r.endsInWeight || r.isGraph && len(v.items) == 3 && v.bracket == '(' && !v.isKeyed()) {
		v.call = weighted
	}
	edge, weight := r.likeFirstRow(v).cutEdge()
	switch {
	case edge.arePoints():
		point := func(p value) value { return value{kind: word, text: "(" + strings.Join(r.labels(p), ", ") + ")"} }
		edge.items = []value{point(edge.items[0]), point(edge.items[1])}
	case r.isGraph && edge.has(value.isDictionary): // NetworkX's adjacency data
		edge.items, r.meaning = r.ids(edge), draft.Neighbours
	case edge.bracket == arrowBracket:
		r.arrows++
		fallthrough
	case edge.bracket == linkBracket, edge.bracket == productBracket, r.text[edge.at] == '\\' && edge.bracket == '{':
		r.meaning, r.Multisets = draft.Edges, edge.bracket == productBracket
	case v.bracket == entryBracket:
		r.entries++
	}
	if r.addRow(edge); weight != nil {
		r.readWeight(*weight)
	}
	if name, vertex, called := strings.Cut(edge.key, "("); called && text.IsOneOf(strings.ToLower(name), "n γ "+neighbourNames) { // N(1) = {2, 3}
		edge.key, r.meaning = plainSubscripts(strings.TrimSuffix(vertex, ")")), draft.Neighbours
	}
	if edge.isKeyed() {
		r.keys = append(r.keys, edge.key)
	}
}

// likeFirstRow holds a row to the form of the first. Among plain rows, H2-K1 beside a label is a label too, and no link.
func (r *reader) likeFirstRow(v value) value {
	if len(r.Ends) == 0 {
		r.keysInside = v.hasKeyInside()
	} else if !r.keysInside && v.has(func(item value) bool { return item.kind == word }) && v.has(value.isHyphenated) {
		v.items = slices.Clone(v.items)
		for i, item := range v.items {
			if item.isHyphenated() {
				v.items[i] = value{kind: word, text: item.text, at: item.at}
			}
		}
	}
	if v.hasKeyInside() != r.keysInside {
		r.reject(v, "is not laid out as the first edge is. If a label has a hyphen, put it in quotes")
	}
	return v
}

func (v value) isHyphenated() bool {
	return v.bracket == linkBracket && !v.isKeyed() && strings.Count(v.text, "-") == len(v.items)-1 && !strings.ContainsAny(v.text, " <>")
}

// hasKeyInside reports a pair of a name and its vertices.
func (v value) hasKeyInside() bool {
	return len(v.items) == 2 && v.items[0].isLabel() && v.items[1].isFlat() && v.bracket != '{' && !v.isKeyed() && !v.items[1].isDictionary()
}

// cutEdge takes off what may come with the vertices of an edge: a key before them, or a weight or attributes after them.
func (v value) cutEdge() (edge value, weight *value) {
	switch n := len(v.items); {
	case n == 1 && v.bracket == '{' && v.items[0].bracket == '{': // a multiset in double braces
		v = v.items[0]
	case n < 2:
	case n == 2 && v.items[0].isFlat() && !v.items[0].isDictionary() && (!v.items[1].isList() || v.items[1].isDictionary() && (v.bracket != '{' || len(v.items[1].items) > 0)):
		return v.items[0], &v.items[1]
	case v.hasKeyInside():
		return keyed(v.items[0], v.items[1]), nil
	case v.call == weighted, v.items[n-1].isDictionary() && !v.items[n-2].isDictionary() && n > 2, v.items[n-1].isKeyed() && text.IsOneOf(v.items[n-1].name(), weightNames):
		v.items, weight = v.items[:n-1], &v.items[n-1]
	case n > 3 && v.items[n-2].text == "weight" && isNumber(v.items[n-1].text):
		v.items, weight = v.items[:n-2], &v.items[n-1]
	}
	return v, weight
}

// arePoints reports a pair of tuples, which is how NetworkX names the vertices of a grid: ((0, 0), (0, 1)).
func (v value) arePoints() bool {
	return len(v.items) == 2 && v.bracket == '(' && v.call != graph && v.call != holder &&
		v.all(func(p value) bool { return p.bracket == '(' && p.call == noCall && p.isFlat() })
}

// readWeight gives the latest row its weight: a number, or the field of that name among attributes.
func (r *reader) readWeight(v value) {
	if v.isDictionary() {
		if v, _ = v.field(weightNames); !v.isLabel() {
			return
		}
	}
	if v.key = ""; isNumber(r.labelOf(v)) {
		r.Weigh(v.text)
	} else if v.text != "" && !r.isGraph && !strings.EqualFold(v.text, "true") {
		r.reject(v, "stands where the edge's weight would, but is no number")
	}
}

// isNumber also takes a fraction.
func isNumber(s string) bool {
	top, bottom, isFraction := strings.Cut(s, "/")
	return text.IsNumber(top) && (!isFraction || text.IsNatural(bottom))
}
