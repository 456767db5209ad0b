package notation

import (
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// role is what a name says of its value.
type role uint8

const (
	noRole role = iota
	verticesRole
	edgesRole
	weightsRole
)

var roles = byName(map[role]string{
	verticesRole: "v vertex vertices nodes vertexset nodelist points on knoten ecken sommets",
	edgesRole:    "e edges hyperedges links edgelist edgeset edgeindex faces facets blocks simplices triples members lines adjacency adjacencies kanten arêtes",
	weightsRole:  "weights edgeweight",
})

// roleOf goes by the last word that has a role: "Let E(H)", "with vertex set", "edge_list". The name of one edge, such as e or E_1, has none.
func roleOf(key string) role {
	key, _, _ = strings.Cut(withoutFonts(key[max(len(key)-maxArgument, 0):]), "=")
	if at := strings.LastIndexByte(key, '('); at > 0 && key[at-1] != ' ' {
		key = key[:at]
	}
	words := strings.FieldsFunc(key, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
	for i, next := len(words)-1, ""; i >= max(len(words)-4, 0); i-- {
		word := strings.ToLower(words[i])
		if role := max(roles[word], roles[word+next]); role != noRole && words[i] != "e" && !text.IsNatural(next) {
			return role
		}
		next = word
	}
	return noRole
}

// holdsEdges reports a list that is more than one edge.
func (v value) holdsEdges() bool {
	if v.call == graph || v.call >= tabular || v.isFlat() && v.bracket == '[' && len(v.lines()) > 1 {
		return true
	}
	if !v.isDictionary() {
		vertices, _ := v.cutEdge()
		return vertices.has(value.isList) && !vertices.arePoints()
	}
	v = v.fields()
	lists := v.where(func(f value) bool { return f.isList() && !f.isDictionary() })
	return len(v.where(isEnd)) < 2 && (v.has(func(f value) bool { return f.has(value.isList) }) || len(lists) > 1 && !v.has(isMembers))
}

// findEdges goes down from the whole text to the list that holds the edges, and sets aside what only describes them.
func (r *reader) findEdges(list value, top bool) value {
	name := list.name()
	r.checkName(list.key, list.at, false)
	r.isGraph = r.isGraph || list.call == graph || strings.HasPrefix(name, "adj") || strings.HasPrefix(name, "neighb")
	r.endsInWeight = r.endsInWeight || strings.HasPrefix(name, "weighted_")
	r.maybeColumns = r.maybeColumns || list.call == tensor || strings.Contains(name, "edge_index")
	if list.call >= tabular || r.areColumns(list) {
		return list
	}
	given := len(list.items)
	if top || given <= maxFields {
		list.items = r.setAside(list, top)
	}
	parts := list.items
	switch {
	case len(parts) == 0 && (top || given > 0):
		r.fail(list, notFound)
	case len(parts) == 2 && (top || list.call != noCall || list.bracket == '(') && r.arePair(parts[0], parts[1]):
		r.vertices, r.mustCover = parts[0], true
		return r.findEdges(parts[1], false)
	case len(parts) == 1 && parts[0].isList() && (top || parts[0].holdsEdges() || r.namesEdges(parts[0], list, top) || parts[0].isKeyed() && !parts[0].isFlat() || given > 1):
		r.inProse = r.inProse || given > 1
		return r.findEdges(parts[0], false)
	case len(parts) > 1 && list.all(func(v value) bool { return (top || roleOf(v.key) == edgesRole) && r.isHypergraph(v) }):
		check(draft.CheckIndex(r.in.Index, len(parts)))
		r.Indexed = true
		return r.findEdges(parts[r.in.Index-1], false)
	}
	return list
}

// setAside takes out the named values that are no edges: settings, the vertices, the weights, and all beside a list named as the edges.
func (r *reader) setAside(list value, top bool) []value {
	if !list.has(value.isKeyed) && len(list.items) > maxFields {
		return list.items
	}
	named := list.has(func(v value) bool { return r.namesEdges(v, list, top) })
	isData := func(v value) bool { return !named && text.IsOneOf(v.key, "data elements") && v.holdsEdges() } // pandas, Cytoscape
	hasData := list.has(isData)
	// Among lists that each have a name and could each be an edge, V or "weights" is a name like any other.
	rolesCount := named || list.has(func(v value) bool { return !v.isKeyed() || (top || !v.isDictionary()) && r.isHypergraph(v) }) || hasData
	longest := 0
	for _, v := range list.items {
		if roleOf(v.key) != verticesRole {
			longest = max(longest, len(v.items))
		}
	}
	return list.where(func(v value) bool {
		role := roleOf(v.key)
		switch {
		case v.call == addsVertices, v.key == "v" && v.kind == number,
			role == verticesRole && v.isList() && (rolesCount || (top || len(v.key) > 2) && (len(v.items) > longest && (longest > 0 || len(list.items) == 1) || top && v.isCount())):
			r.vertices = v
		case !v.isKeyed(): // Mathematica and Maple put a word before the edges of a graph
			return !r.isGraph || v.kind != word || v.text != "" && v.text != "undirected"
		case !v.isList() && named, v.isLabel() && !text.IsNatural(v.key):
			r.ignore(v)
		case !rolesCount || !v.isList() || isData(v):
			return true
		case role == weightsRole || named && text.IsOneOf(v.name(), weightNames):
			r.weights = v
		case v.key == "columns" && v.isFlat():
			r.names = r.labels(v)
		case hasData, named && role != edgesRole && (!top || !r.isHypergraph(v) || text.IsOneOf(v.name(), "pos positions coords coordinates labels")):
			r.ignore(v)
		default:
			return true
		}
		return false
	})
}

// namesEdges reports a list whose name says that it holds the edges, and is not that of one edge or one vertex among its like.
func (r *reader) namesEdges(v, list value, top bool) bool {
	if !v.isList() || len(list.items) > maxFields || roleOf(v.key) != edgesRole {
		return false
	}
	others := func(is func(value) bool) bool { return list.has(func(w value) bool { return w.at != v.at && is(w) }) }
	switch {
	case len(v.items) == 0:
		return len(list.items) <= 2 || len(v.key) > 1
	case v.isDictionary() && others(func(w value) bool { return w.key == v.items[0].key }):
		return false
	case v.isFlat() && !v.holdsEdges():
		return strings.Contains(v.name(), "edges") || r.isCompact(v)
	}
	return top || len(v.key) > 1 || !others(value.holdsEdges)
}

// arePair reports (V, E) or (n, E).
func (r *reader) arePair(vertices, edges value) bool {
	if vertices.isKeyed() && edges.isKeyed() && roleOf(edges.key) != edgesRole && !r.inProse || vertices.holdsEdges() || !vertices.isList() && vertices.kind != number {
		return false
	}
	return edges.holdsEdges() || edges.isList() && len(edges.items) == 0 && len(vertices.items) > 0 || r.isCompact(edges) && !r.isCompact(vertices)
}

// isHypergraph reports a value that is one of several hypergraphs, and not one edge among others, as e1 = {12, 13} is.
func (r *reader) isHypergraph(v value) bool {
	return v.holdsEdges() || v.isKeyed() && v.key[0] != 'e' && !text.IsDigit(v.key[0]) && r.isCompact(v)
}

// isCount reports the number of the vertices, or [n].
func (v value) isCount() bool {
	return v.kind == number || len(v.items) == 1 && v.bracket == '[' && v.call != addsVertices && v.items[0].kind != quoted && !v.items[0].isList()
}

// listedVertices gives the labels of {1, 2, 3}, [5], 5 or [{"id": 1}, …]. It gives none for coordinates, or for {v_1, …, v_n}.
func (r *reader) listedVertices() []string {
	v := r.vertices
	if v.isCount() {
		count, _ := text.ParseNatural(strings.Trim(v.text, "[ ]"))
		check(draft.CheckCounts(r.lineAt(v.at), count, 0))
		return countTo(r.firstNumber(), count)
	}
	if v.items = r.ids(v); !v.all(value.isLabel) && (!r.mustCover || v.isFlat()) {
		return nil
	}
	return r.labels(v)
}

// ids replaces each item that describes a vertex, as in {"id": 1} or 1: {"colour": 2}, by its label.
func (t *tree) ids(list value) (items []value) {
	for item := range t.each(list) {
		if item.isKeyed() {
			item = value{kind: word, text: item.key}
		} else if id, ok := item.field("id key"); ok {
			item = id
		}
		items = append(items, item)
	}
	return items
}
