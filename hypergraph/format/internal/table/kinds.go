package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// evidence says how well a table supports a layout.
type evidence int

const (
	sure     evidence = iota // it sets aside the layouts that are not sure
	likely                   // taken, unless another likely one differs
	possible                 // taken only if the chosen r leaves no other
	doubtful                 // only offered
	none                     // taken if the caller asks for its kind, and shown in the import dialog
	unlisted                 // the same, if there is no other of its kind
)

func (e evidence) rank() draft.Rank {
	return min(max(draft.Likely, draft.Rank(e-likely)), draft.Doubtful)
}

// layout is a kind of table, with the columns that hold its vertices.
type layout struct {
	evidence  evidence
	columns   []int
	inColumns bool   // the edges are in the columns, not in the rows
	doubt     error  // why it is not likely; may be nil
	kind      string // as in Options.Table
}

//go:noinline
func (e evidence) in(columns ...int) []layout { return []layout{{evidence: e, columns: columns}} }

// layouts lists the layouts that the options allow, best first. Of several kinds that are sure, the first counts.
func (t *body) layouts() (all []layout) {
	if len(t.rows) == 0 || len(t.usable) == 0 {
		return []layout{{evidence: likely, kind: draft.Edges}}
	}
	asked, edges := t.in.Table, t.asEdges()
	add := func(kind string, layouts []layout) {
		for _, l := range layouts {
			// A row is an edge also when one of its cells lists the vertices.
			wanted := asked == "" || kind == asked || asked == draft.Edges && kind == draft.Lists && l.evidence == sure && len(t.given) < 2
			if l.kind = kind; wanted && (t.in.EdgesIn == "" || l.inColumns == (t.in.EdgesIn == "columns")) {
				all = append(all, l)
			}
		}
	}
	m, lists := t.findMatrix(), t.asLists(edges[0].columns)
	adjacency := m.asAdjacency()
	add(draft.Adjacency, adjacency)
	add(draft.Incidence, m.asIncidence(adjacency[0].evidence))
	add(draft.Neighbours, t.asNeighbours(edges[0], lists[0]))
	add(draft.Lists, lists)
	add(draft.Memberships, t.asMemberships(edges[0]))
	add(draft.Compact, t.asCompact(edges[0].columns))
	edges = where(edges, func(l layout) bool { return len(l.columns) > 1 || lists[0].evidence != sure })
	add(draft.Edges, append(edges, t.asColumnwise()...))
	slices.SortStableFunc(all, func(a, b layout) int { return cmp.Compare(a.evidence, b.evidence) })
	for i, l := range slices.Backward(all) {
		switch best := all[0].evidence; {
		case l.evidence == best && asked != "" && asked != draft.Edges:
			all[i].evidence = likely
		case best == sure && (l.evidence != sure || l.kind != all[0].kind),
			m.binary && m.unlikeList && asked == "" && l.kind != draft.Adjacency && l.kind != draft.Incidence:
			all[i].evidence = none
		}
	}
	return where(all, func(l layout) bool { return l.evidence < none || t.in.ListAll })
}

// asColumnwise makes an edge of each column, if a few long rows repeat their vertices.
func (t *body) asColumnwise() []layout {
	l := layout{evidence: possible, columns: t.givenOr(t.usable), inColumns: true}
	if c := l.columns[0]; t.given == nil && len(l.columns) > 1 && (t.keyed || t.names != nil && t.names[c].role == indexRole ||
		!t.isNumeric(c) && t.isNumeric(l.columns[1]) || knownNames(t.columnOf(t.sampled, c)) > 1 && t.sharing(c, l.columns[1:]).shared == 0) {
		l.columns = l.columns[1:]
	}
	switch {
	case t.in.EdgesIn == "columns" && len(t.rows) <= hypergraph.MaxR:
		l.evidence = likely
	case t.ragged || len(t.rows) < 2 || len(t.rows) >= min(len(l.columns), convincingRows+1):
		return nil
	case !t.repeats(l.columns):
		// The rows of a cycle all hold the same vertices.
		if ids := t.cellsIn(l.columns); len(slices.Compact(slices.Sorted(slices.Values(ids)))) != len(l.columns) || len(l.columns) < 4 || t.distinctRows(l.columns[:1]) < len(t.rows) {
			return nil
		}
		l.evidence = likely
	case len(l.columns) >= max(6, 2*len(t.rows)) && t.repeats(l.columns[1:len(l.columns)-1]) && !t.in.Pattern && !t.in.Mixed &&
		!slices.ContainsFunc(l.columns, func(c int) bool { return t.cell(t.rows[0], c) == t.cell(t.rows[1], c) }):
		l.evidence = likely // as R's combn prints them
	}
	return []layout{l}
}

// listing says how clearly the cells of some columns are each a list of vertices: likely if they are numbers or symbols,
// or in brackets; possible if their parts recur in different cells; doubtful if most cells merely have several parts.
func (t *body) listing(columns ...int) (e evidence, parts map[string]bool) {
	seen, parts := map[int32]bool{}, map[string]bool{}
	var lists, clear, all int
	for _, id := range t.cellsIn(columns) {
		if seen[id] {
			continue
		}
		split := splitList(t.word(id))
		_, bracketed := unbracket(t.word(id))
		weighed := len(split) > 1 && !bracketed && text.IsInteger(split[0]) && isWeight(split[len(split)-1]) && !text.IsInteger(split[len(split)-1]) // 2 0.5
		if t.is(id, word|decimal) && len(split) > 1 && !weighed || len(columns) == 1 && (bracketed && t.is(id, word) || t.is(id, date) && areSymbols(split)) {
			if lists++; bracketed || areSymbols(split) {
				clear++
			}
		}
		for _, part := range split {
			parts[part], all = true, all+1
		}
		seen[id] = true
	}
	switch {
	case 2*lists <= len(seen) || len(columns) > 1 && lists < len(seen):
		return none, parts
	case clear == lists:
		return likely, parts
	case 3*len(seen) <= 2*len(t.sampled): // cells that recur whole are labels, such as "Ann Lee"
		return none, parts
	case 10*len(parts) <= 7*all:
		return possible, parts
	}
	return doubtful, parts
}

// asLists makes an edge of each cell: in one column beside others that name or weigh the edges, or else in all the columns of edges.
func (t *body) asLists(edges []int) []layout {
	if l := t.asListColumn(); l != nil {
		return l
	}
	_, tuples := unbracket(t.word(t.cell(t.rows[0], edges[0])))
	switch e, _ := t.listing(edges...); {
	case len(edges) == 1 && e == doubtful:
		return possible.in(edges...)
	case t.named != nil && !t.names[t.named[0]].isDefault() && len(edges) > 1, tuples && len(edges) == 2 && len(t.rows) > 1: // NetworkX names the vertices of a grid (0, 1)
	case e == likely && (len(t.rows) == 1 || t.ragged), e <= possible && len(edges) == 1:
		return sure.in(edges...)
	case e == likely, e == possible && len(t.rows) == 1:
		return likely.in(edges...)
	}
	return none.in(edges...)
}

func (t *body) asListColumn() []layout {
	if t.given != nil || t.keyed || len(t.usable) < 2 || len(t.usable) > sampleColumns {
		return nil
	}
	labels := where(t.usable, t.holdsLabels)
	called := func(c int) bool { return t.names != nil && t.names[c].isPlural() }
	lists := where(labels, func(c int) bool {
		e, _ := t.listing(c)
		return e == likely && (t.role(c) <= neighboursRole || t.role(c) == edgeRole) || e == possible && (t.role(c) == unknownRole || t.role(c) == vertexRole && strings.ContainsAny(t.word(t.cell(t.rows[0], c)), "/;|")) || t.role(c) == neighboursRole || e != none && called(c)
	})
	if named := where(lists, called); len(named) > 0 {
		lists = named
	}
	if len(lists) != 1 {
		return nil
	}
	list := lists[0]
	others := where(without(labels, list), func(c int) bool { return t.role(c) <= neighboursRole })
	e, parts := t.listing(list)
	_, bracketed := unbracket(t.word(t.cell(t.rows[0], list)))
	switch {
	case len(others) == 0, called(list) && !slices.ContainsFunc(others[1:], func(c int) bool { return t.role(c) != unknownRole }):
		return sure.in(list)
	case len(others) > 1:
		return nil
	}
	other := t.columnOf(t.sampled, others[0])
	_, _, counted := counts(other)
	switch {
	case others[0] < list && allDistinct(other) && (counted || e == likely), t.isNumeric(others[0]) && (bracketed || t.in.Weighted || t.names != nil):
		return sure.in(list)
	case t.isNumeric(others[0]) && e == likely && (!t.tabbed || len(other) > 3 && !slices.ContainsFunc(other, func(w string) bool { return parts[w] })):
		return possible.in(list)
	}
	return nil
}

var alphabets = []string{"0123456789", "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"}

// asCompact looks for distinct cells such as 123 and 124, or abc and abd, that reuse a few characters as edges do their vertices.
func (t *body) asCompact(edges []int) []layout {
	// To split a name such as Ann would only crowd the import dialog.
	if first := t.word(t.cell(t.rows[len(t.rows)-1], edges[0])); t.in.Table == "" && strings.Trim(first, alphabets[0]+alphabets[1]) != "" && strings.Trim(first, alphabets[0]+alphabets[2]) != "" {
		return nil
	}
	var words []string
	for _, id := range t.cellsIn(edges) {
		w := t.word(id)
		sorted := slices.Sorted(slices.Values([]byte(w[:min(len(w), 10)])))
		if words = append(words, w); len(w) != len(words[0]) || len(w) < 2 || len(w) > 9 || (len(w) == 2 || string(sorted) != w) && len(slices.Compact(sorted)) < len(w) {
			return none.in(edges...)
		}
	}
	// One row or one column of cells such as 123 and 456 would be hardly a hypergraph otherwise.
	all := strings.Join(words, "")
	lone := (len(t.rows) == 1 || len(edges) == 1) && !slices.ContainsFunc(words, func(w string) bool { return len(w) < 3 || !slices.IsSorted([]byte(w)) })
	switch characters := slices.Compact(slices.Sorted(slices.Values([]byte(all)))); {
	case len(words) < 2 || !allDistinct(words) || 10*len(characters) > 7*len(all) && !lone || t.named != nil || strings.Trim(all, "01") == "",
		!slices.ContainsFunc(alphabets, func(alphabet string) bool { return strings.Trim(all, alphabet) == "" }):
		return none.in(edges...)
	case len(edges) == 1:
		return possible.in(edges...)
	}
	return likely.in(edges...)
}

// asMemberships looks for a column whose values recur as the names of edges do, beside one column of vertices.
func (t *body) asMemberships(edges layout) []layout {
	if t.given != nil && t.in.Table != "" {
		return none.in(t.given...)
	}
	if named := t.namedMemberships(); named != nil {
		return named
	}
	if len(t.columns) == 2 && len(t.usable) == 2 && t.given == nil && (t.isSeries && t.titles == nil || 2*t.columns[0].filled <= t.columns[1].filled) {
		return append(likely.in(0, 1), none.in(1, 0)...)
	}
	if len(edges.columns) != 2 || t.given != nil || t.in.Table != "" {
		return none.in(head(where(t.usable, func(c int) bool { return t.role(c) != indexRole || len(t.usable) == 2 }), 2)...)
	}
	// Otherwise the two columns must hold two sorts of thing, or the first must number groups of one size.
	a, b := edges.columns[0], edges.columns[1]
	groups, apart := slices.Compact(t.columnOf(t.sampled, a)), t.sharing(a, []int{b}).shared == 0
	sorts := apart && namesEdges(groups) || t.isNumeric(a) != t.isNumeric(b) && edges.evidence == possible && (t.columns[a].some|t.columns[b].some)&joined == 0 ||
		t.named == nil && t.names != nil && (apart || t.names[a].id && t.names[b].id && t.role(a) != t.role(b) || isCounter(groups) && len(groups)*count(t.sampled, func(r row) bool { return t.word(t.cell(r, a)) == groups[0] }) == len(t.sampled))
	weigh := func(edge, vertex int) []layout {
		if !sorts || 3*t.sharing(edge, nil).distinct > 2*len(t.sampled) || len(t.sampled) < 4 {
			return none.in(edge, vertex)
		}
		return max(likely, edges.evidence).in(edge, vertex)
	}
	return append(weigh(a, b), weigh(b, a)...)
}

func (t *body) namedMemberships() []layout {
	if t.names == nil || t.named != nil || t.given != nil || len(t.usable) > sampleColumns {
		return nil
	}
	// A table that was melted has a row for each edge and each of the old columns, with the vertex last.
	if u := t.usable[max(0, len(t.usable)-3):]; len(u) == 3 && !t.role(u[1]).holdsVertices() && t.holdsLabels(u[2]) && t.sharing(u[2], nil).distinct > 2 {
		if s := t.sharing(u[0], u[1:2]); min(s.distinct, s.others) > 1 && s.distinct*s.others == len(t.sampled) && t.distinctRows(u[:2]) == len(t.sampled) {
			return likely.in(u[0], u[2])
		}
	}
	vertices := t.identifiers(where(t.usable, func(c int) bool { return t.role(c).holdsVertices() }))
	unknown := where(t.usable, func(c int) bool { return t.role(c) == unknownRole && t.holdsLabels(c) })
	if len(vertices) == 0 {
		vertices, unknown = unknown, nil
	}
	if len(vertices) != 1 || slices.ContainsFunc(unknown, func(c int) bool { return t.mixes(c, vertices) }) {
		return nil
	}
	for _, role := range []role{edgeRole, groupRole, indexRole} {
		for _, c := range t.usable {
			switch s := t.sharing(c, vertices); {
			case t.role(c) != role || s.distinct == len(t.sampled) && (role != edgeRole || len(t.usable) > 2):
			case role == groupRole && s.shared == 0:
				return likely.in(c, vertices[0]) // or a bipartite graph
			case role != indexRole || s.shared == 0 || t.titles[c] == "":
				return sure.in(c, vertices[0])
			}
		}
	}
	return nil
}

// asNeighbours looks for a first column of distinct vertices, some of which stand in the other rows.
func (t *body) asNeighbours(plain, lists layout) []layout {
	edges, columns, keyed := plain.columns, plain.columns, t.keyed
	key := slices.IndexFunc(t.usable, func(c int) bool { return t.role(c) <= neighboursRole })
	switch {
	case t.given != nil:
		return none.in(t.given...)
	case lists.evidence == sure && len(lists.columns) == 1 && key >= 0 && t.usable[key] < lists.columns[0]:
		columns, keyed = []int{t.usable[key], lists.columns[0]}, true
	case t.in.Table == draft.Neighbours:
		return none.in(where(t.usable, func(c int) bool {
			return t.columns[c].some&attributes == 0 && t.role(c) < weightRole && (t.role(c) != indexRole || len(t.usable) == 2)
		})...)
	case keyed && edges[0] != t.usable[0]:
		columns = append(t.usable[:1:1], edges...)
	case len(edges) < 3 || t.in.Mixed || t.names != nil && !t.names[edges[0]].isDefault():
		return none.in(columns...)
	}
	fits, suggestive, mutual := t.keyEvidence(columns)
	fanned := t.fanned && t.names == nil
	named := len(columns) > 1 && (t.role(columns[0]).holdsVertices() || t.role(columns[1]) == neighboursRole)
	switch {
	case keyed && (mutual || named && fits), fanned && (t.ragged || mutual):
		return sure.in(columns...)
	case keyed && (named || fits), fanned, mutual, suggestive:
		return max(likely, plain.evidence).in(columns...)
	}
	return none.in(columns...)
}

// keyEvidence tells whether the first column passes for vertices whose neighbours follow. It fits if the keys are
// distinct, none is in its own row, and some are in others. It is mutual if each neighbour lists the key in turn, and
// suggestive if the rows are also unlike edges: of several lengths, and for most of the labels.
func (t *body) keyEvidence(columns []int) (fits, suggestive, mutual bool) {
	isKey, labels, singles := map[int32]bool{blank: true}, map[int32]bool{}, false
	var balance uint64 // each pair adds its hash, and its reverse takes that away
	hash := func(u, v int32) uint64 { h := (uint64(u)<<32 | uint64(v)) * 0x9e3779b97f4a7c15; return h ^ h>>29 }
	for _, r := range t.rows {
		key := t.cell(r, columns[0])
		ids, err := t.members(nil, r, columns[1:], len(columns) == 2)
		if err != nil || isKey[key] || slices.Contains(ids, key) {
			return false, false, false
		}
		isKey[key], singles = true, singles || len(ids) == 0
		for _, id := range ids {
			labels[id], balance = true, balance+hash(key, id)-hash(id, key)
		}
	}
	rowless := len(labels) - count(t.rows, func(r row) bool { return labels[t.cell(r, columns[0])] })
	fits = rowless < len(labels)
	return fits, fits && (t.ragged && rowless < len(t.rows) || singles && rowless == 0), fits && rowless == 0 && balance == 0
}
