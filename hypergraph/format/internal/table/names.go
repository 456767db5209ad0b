package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// role is what a column holds, going by its name.
type role int

const (
	unknownRole role = iota
	vertexRole
	sourceRole
	targetRole
	neighboursRole
	indexRole  // numbers the rows
	edgeRole   // names an edge
	groupRole  // names something that is as often a vertex of a bipartite graph as an edge
	weightRole // a number that belongs to the edge
	otherRole
)

var vocabulary = map[role]string{
	vertexRole: "vertex vertices node member head tail start end first second third fourth fifth author person people student user " +
		"friend partner follower followee element item protein gene actor player participant endpoint pin point " +
		"parent child city character word species knoten mitglied sommet membre",
	sourceRole:     "source src from sender origin fromnode",
	targetRole:     "target tgt dst dest destination to receiver recipient tonode",
	neighboursRole: "neighbour neighbor adjacent adjacency adj",
	indexRole:      "id index idx row no nr number unnamed key",
	edgeRole:       "edge hyperedge group team set triple face block simplex kante gruppe arête groupe",
	groupRole:      "paper article movie film event order basket transaction course project meeting email bill recipe reaction club committee",
	weightRole:     "weight wt value score count cost capacity length distance dist probability prob strength rating sign frequency freq coefficient multiplicity",
	otherRole:      "time timestamp timeset date year type kind category label color colour comment note remark description title direction directed interaction relation size",
}

// isTotal reports the name of a row or a column of sums.
func isTotal(s string) bool {
	words := splitName(s[:min(len(s), 64)])
	return len(words) > 0 && text.IsOneOf(words[0], "total totals sum grand all degree size")
}

// name is a column's name, taken apart.
type name struct {
	role   role
	series string // what "Author 1" shares with "Author 2", or "from_city" with "to_city"
	marked bool   // it has a number, a letter or a direction that sets it apart in its series
	alias  bool   // "source name" or "node label", beside which there may be an identifier
	id     bool   // "user_id"
}

func parseName(s string) (n name) {
	if s == "" || s == "#" {
		return name{role: indexRole}
	}
	if unit := strings.IndexAny(s, "(["); unit > 0 {
		s = s[:unit]
	}
	words := splitName(s[:min(len(s), 64)])
	var kept []string
	for i, w := range words {
		r := roleOf(w)
		if (text.IsNatural(w) || len([]rune(w)) == 1 && (i > 0 || len(words) == 1)) || r == sourceRole || r == targetRole || text.IsOneOf(w, "first second third fourth fifth") {
			n.marked = true
		} else {
			kept = append(kept, w)
		}
		switch {
		case i > 0 && text.IsOneOf(w, "name label"):
			n.alias = true
		case i > 0 && r == indexRole:
			n.id = true
		case (n.role == sourceRole || n.role == targetRole) && (r == vertexRole || r == unknownRole):
		case r != unknownRole || len(w) > 1 && !text.IsNatural(w):
			n.role = r // the last word says what it is: "edge weight"
		}
	}
	n.series = strings.Join(kept, " ")
	return n
}

func roleOf(w string) role {
	for _, form := range []string{w, strings.TrimSuffix(w, "s"), strings.TrimSuffix(w, "id")} {
		for r, words := range vocabulary {
			if text.IsOneOf(form, words) {
				return r
			}
		}
	}
	return unknownRole
}

// splitName gives "from", "node", "id", "2" for "FromNode_ID2".
func splitName(s string) []string {
	var spaced []rune
	last := ' '
	for _, r := range s {
		if unicode.IsUpper(r) && unicode.IsLower(last) || unicode.IsDigit(r) != unicode.IsDigit(last) {
			spaced = append(spaced, ' ')
		}
		spaced, last = append(spaced, unicode.ToLower(r)), r
	}
	return strings.FieldsFunc(string(spaced), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func parseNames(words []string) []name {
	names := make([]name, len(words))
	for i, w := range words {
		if names[i] = parseName(w); w == "n" && i > 1 && i == len(words)-1 && words[i-1] != "m" {
			names[i] = name{role: weightRole} // a count
		}
	}
	return names
}

func (r role) holdsVertices() bool { return r == vertexRole || r == sourceRole || r == targetRole }

// isPlural reports a name such as "members", above cells that each list several.
func (n name) isPlural() bool {
	return n.role == neighboursRole || n.role == vertexRole && strings.HasSuffix(n.series, "s")
}

// areLetters reports a run of the alphabet, such as u, v, w.
func areLetters(words []string) bool {
	run := strings.ToLower(strings.Join(head(words, 27), ""))
	return len(words) > 1 && len(run) == len(words) && strings.Contains("abcdefghijklmnopqrstuvwxyz", run)
}

// knownNames counts the names that are in the vocabulary or in a series.
func knownNames(cells []string) int {
	names, sizes := parseNames(where(head(cells, sampleColumns), func(w string) bool { return w != "" })), map[string]int{}
	for _, n := range names {
		sizes[n.series]++
	}
	known := count(names, func(n name) bool {
		return n.role != unknownRole || n.marked && sizes[n.series] > 1 && (len(n.series) > 1 || n.series == "v" || n.series == "x")
	})
	if known > 0 && len(names) > 2 && strings.IndexFunc(cells[1], unicode.IsLetter) == 0 { // u, v, weight
		known = count(names, func(n name) bool { return n.role != unknownRole || n.marked && sizes[n.series] > 1 })
	}
	return known
}

// isDefault reports the names that programs give to columns that have none: 0, V1, Column 1.
func (n name) isDefault() bool {
	return n.marked && n.role == unknownRole && (n.series == "" || text.IsOneOf(n.series, "v x c f col column field var spalte"))
}

// namesEdges reports words such as e1, e2 or "Block 1", "Block 2".
func namesEdges(words []string) bool {
	// A program may put e10 before e2, and LaTeX needs braces round the 10.
	words = strings.Split(strings.NewReplacer("{", "", "}", "").Replace(strings.Join(words, "\n")), "\n")
	slices.SortFunc(words, draft.CompareLabels)
	prefix, _, ok := counts(words)
	n := parseName(prefix)
	return ok && prefix != "" && (n.role == edgeRole || n.role == groupRole || text.IsOneOf(strings.ToLower(strings.Trim(prefix, " _")), "e he"))
}

func isEdgeName(w string) bool { return len(w) > 1 && w[0] == 'e' && text.IsNatural(w[1:]) }

// identifiers leaves out columns such as "source name", if there are others.
func (t *body) identifiers(columns []int) []int {
	if found := where(columns, func(c int) bool { return !t.names[c].alias }); len(found) > 0 {
		return found
	}
	return columns
}

// namedVertices picks the columns that names single out as vertices: a source and a target, or else a series.
func (t *body) namedVertices() []int {
	sizes := map[string]int{}
	for _, c := range t.usable {
		sizes[t.names[c].series]++
	}
	// Only the first series counts: "source_x" says something about the source, and "source 2" is another one.
	series := func(wanted func(name) bool) []int {
		found := t.identifiers(where(t.usable, func(c int) bool { return wanted(t.names[c]) }))
		return where(found, func(c int) bool { return t.names[c].series == t.names[found[0]].series })
	}
	sources, targets := series(func(n name) bool { return n.role == sourceRole }), series(func(n name) bool { return n.role == targetRole })
	if len(sources) > 0 && len(targets) > 0 {
		return slices.Sorted(slices.Values(append(sources, targets...)))
	}
	for _, roles := range [][]role{{vertexRole}, {unknownRole, indexRole, edgeRole, groupRole}} {
		if found := series(func(n name) bool {
			return (n.marked || n.role == vertexRole) && sizes[n.series] > 1 && slices.Contains(roles, n.role)
		}); len(found) > 1 {
			return found
		}
	}
	return nil
}
