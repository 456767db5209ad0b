package notation

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
)

// style is one way to write a hypergraph. In its parts, _ is optional space and ~ is a place where the line may also break.
type style struct {
	whole, edge     string // %s is the content
	vertices, edges string // what parts them
	labels          string // the kinds that it can write: digit, number, letter, indexed, quoted
}

var styles = []style{
	{"{_%s_}", "{_%s_}", "_,~", "_,~", "digit number letter indexed"},
	{`$H_=_\left\{~%s~\right\}$.`, `\{%s\}`, ",_", `,\,~`, "digit number letter indexed"},
	{`Let $E(H) = \{%s\}$ be the edges.`, "%s", "", ",~", "digit letter indexed"},
	{"%s", "{%s}", ",_", "\n", "digit number letter quoted"},
	{"edges_=_[~%s,~]", "(%s)", ",~", ",~", "digit number quoted"},
	{"{%s}", "frozenset({%s})", ",_", ",~", "digit number quoted"},
	{"array([%s], dtype=object)", "[_%s]", ",_", ",~", "digit number quoted"},
	{"[%s]", "[_%s_]", " _", "\n_", "digit number quoted"},
	{`{"name":_"h",~"edges":_[%s]}`, `{"nodes":_[%s]}`, ",~", ",~", "digit number quoted"},
	{"Out[12]=_{%s}", "{%s}", ",~", ",~", "digit number letter quoted"},
	{"H_:=_{%s}:", "{%s}", ",~", ",~", "digit number letter"},
	{"sage: H.blocks()\n[%s]", "[%s]", ",~", ",~", "digit number quoted"},
	{"rec(~blocks_:=_[~%s~],~isBlockDesign_:=_true_)", "[ %s ]", ",~", ",~", "digit number"},
	{"{@ %s @}", "{_%s_}", ",~", ",~", "digit number"},
	{"E <- list(%s)", "c(%s)", ",~", ",~", "digit number quoted"},
	{"%s", "[[1]]\n[1] %s", " _", "\n\n", "digit number quoted"},
	{"E_=_[_%s_];", "%s", " _", "_;~", "digit number"},
	{"ans =\n\n%s\n", "_%s", " _", "\n", "digit number"},
	{"9-element Vector{Vector{Int64}}:\n%s", " [%s]", ", ", "\n", "digit number"},
	{`\begin{bmatrix}~%s~\end{bmatrix}`, "%s", "_&_", `_\\~`, "digit number"},
	{"E_=_[|_%s_|];", "%s", ",_", "~|_", "digit number"},
	{"edges:\n%s\nname: h", "- - %s", "\n  - ", "\n", "digit number letter quoted"},
	{"---\n%s", "- id: 7\n  nodes:\n    - %s", "\n    - ", "\n", "digit number letter quoted"},
	{"f(x)_=_%s", "%s", "", "~+_", "letter indexed"},
	{"p_=_%s", "%s", "_*_", "_+~", "letter indexed"},
}

var labelKinds = map[string]func(v int) string{
	"digit":   func(v int) string { return fmt.Sprint(v + 1) },
	"number":  func(v int) string { return fmt.Sprint(v * 37) },
	"letter":  func(v int) string { return string(rune('a' + v)) },
	"indexed": func(v int) string { return fmt.Sprintf("x_{%d}", 10+v) },
	"name":    func(v int) string { return `"` + strings.Fields("Ann Bob Cyd Dan Eve Fay Gus Hal Ida")[v] + `"` },
	"quoted": func(v int) string {
		return []string{`"Ann Lee"`, `"a,b"`, `"{x}"`, `"#1"`, `"Zoë"`, `"it's"`, `"x+y"`, `"]"`, `"=>"`}[v]
	},
}

// randomEdges draws distinct edges of one size, each in order, on the vertices from 0 to last.
func randomEdges(t *rapid.T, least, last int) [][]int {
	r := rapid.IntRange(2, 4).Draw(t, "r")
	edge := rapid.Map(rapid.SliceOfNDistinct(rapid.IntRange(0, last), r, r, rapid.ID), func(e []int) []int { return slices.Sorted(slices.Values(e)) })
	return rapid.SliceOfNDistinct(edge, least, 12, func(e []int) string { return fmt.Sprint(e) }).Draw(t, "edges")
}

func TestEveryStyleGivesTheHypergraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.SampledFrom(styles).Draw(t, "style")
		label := labelKinds[rapid.SampledFrom(strings.Fields(s.labels)).Draw(t, "labels")]
		space := func(part string) string {
			var b strings.Builder
			for _, c := range part {
				if choices, ok := map[rune][]string{'_': {"", " ", "  "}, '~': {"", " ", "\n", " \n  "}}[c]; ok {
					b.WriteString(rapid.SampledFrom(choices).Draw(t, "space"))
				} else {
					b.WriteRune(c)
				}
			}
			return b.String()
		}
		var want [][]string
		var content string
		for i, e := range randomEdges(t, 2, 8) {
			var vertices string
			want = append(want, nil)
			for j, v := range e {
				if j > 0 {
					vertices += space(s.vertices)
				}
				vertices += label(v)
				name := strings.Trim(label(v), `"`)
				if strings.Contains(s.edges, "+") {
					name = strings.NewReplacer("_{", "", "}", "").Replace(name)
				}
				want[i] = append(want[i], name)
			}
			if i > 0 {
				content += space(s.edges)
			}
			content += fmt.Sprintf(space(s.edge), vertices)
		}
		mustOffer(t, fmt.Sprintf(space(s.whole), content), want)
	})
}

// mustOffer accepts the right hypergraph, or a question that offers it. The options of each reading must give it again.
func mustOffer(t *rapid.T, source string, edges [][]string) {
	var want draft.Draft
	var names draft.Dictionary
	for _, edge := range edges {
		for _, label := range edge {
			want.Pins = append(want.Pins, names.ID(strings.Trim(label, `"`)))
		}
		want.Ends = append(want.Ends, int32(len(want.Pins)))
	}
	want.NameVertices(names.Words, nil)
	if got, err := readAll(source, draft.Options{}); !slices.Contains(strings.Split(got, " | "), spell(&want)) {
		t.Fatalf("%q: got %q, %v; want %q", source, got, err, spell(&want))
	}
	checkPinned(t, source)
}

// joined writes n parts with commas between them.
func joined(n int, part func(int) string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = part(i)
	}
	return strings.Join(parts, ", ")
}

// A dictionary may hold named edges, or a data frame by its rows or by its columns. In a small one they look alike.
func TestEveryDictionaryGivesTheHypergraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		label := labelKinds[rapid.SampledFrom([]string{"digit", "number", "name"}).Draw(t, "labels")]
		var edges [][]string
		for _, e := range randomEdges(t, 1, 8) {
			edges = append(edges, strings.Split(joined(len(e), func(j int) string { return label(e[j]) }), ", "))
		}
		m, r := len(edges), len(edges[0])
		names := strings.Fields(rapid.SampledFrom([]string{"a b c d", "u v x y", "v1 v2 v3 v4", "first second third fourth", "node_0 node_1 node_2 node_3"}).Draw(t, "names"))
		list := func(i int) string { return "[" + strings.Join(edges[i], ", ") + "]" }
		record := func(i int) string {
			return joined(r, func(j int) string { return fmt.Sprintf("%q: %s", names[j], edges[i][j]) })
		}
		columns := func(open, cell, end string) string {
			return "{" + joined(r, func(j int) string {
				return fmt.Sprintf("%q: %s%s%s", names[j], open, joined(m, func(i int) string { return fmt.Sprintf(cell, i, edges[i][j]) }), end)
			}) + "}"
		}
		mustOffer(t, rapid.SampledFrom([]string{
			columns("[", "%[2]s", "]"),
			columns("{", `"%d": %s`, "}"),
			"{" + joined(m, func(i int) string { return fmt.Sprintf(`"%d": {%s}`, i, record(i)) }) + "}",
			"[" + joined(m, func(i int) string { return "{" + record(i) + "}" }) + "]",
			`{"schema": {"primaryKey": ["index"]}, "data": [` + joined(m, func(i int) string { return fmt.Sprintf(`{"index": %d, %s}`, i, record(i)) }) + "]}",
			"{" + joined(m, func(i int) string { return fmt.Sprintf(`"e%d": %s`, i, list(i)) }) + "}",
			"{" + joined(m, func(i int) string { return fmt.Sprintf(`"team %c": %s`, 'A'+i, list(i)) }) + "}",
			"{" + joined(m, func(i int) string { return fmt.Sprintf(`%d: %s`, i, list(i)) }) + "}",
		}).Draw(t, "source"), edges)
	})
}

// Digits that run together may hold the vertex 10.
func TestRunTogetherBeyondNine(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var edges [][]string
		for _, e := range randomEdges(t, 2, 9) {
			edges = append(edges, strings.Split(joined(len(e), func(j int) string { return fmt.Sprint(e[j] + 1) }), ", "))
		}
		mustOffer(t, "{"+joined(len(edges), func(i int) string { return strings.Join(edges[i], "") })+"}", edges)
	})
}

// The items of a list after the first keptItems are read in another way.
func TestLongLists(t *testing.T) {
	const m = 2*keptItems + 5
	for _, form := range [][2]string{
		{"[%s]", "[%d, %d]"}, {"{%s}", "{%d,\n%d}"}, {"G.add_weighted_edges_from([%s])", "(%d, %d, 7)"}, {"{%s}", "(%d, %d): 0.5"},
		{`{"links": [%s]}`, `{"source": %d, "target": %d}`}, {`{"nodes": [` + joined(m+2, func(i int) string { return fmt.Sprintf(`{"id": %d}`, i) }) + `], "edges": [%s]}`, "[%d, %d]"},
	} {
		d, err := Read(&draft.Input{Data: fmt.Sprintf(form[0], joined(m, func(i int) string { return fmt.Sprintf(form[1], i, i+1) }))})
		if err != nil || len(d.Ends) != m || len(d.Pins) != 2*m || d.N != m+1+strings.Count(form[0], "nodes") || d.Labels[d.Pins[2*m-1]] != fmt.Sprint(m) {
			t.Errorf("%.40s with %s: %v", form[0], form[1], err)
		}
	}
	refusals{"line 2: at position 5": {"[" + strings.Repeat("[1, 2], ", m) + "\n[1, [2, 3], 4], [1, 2]]"}}.check(t, draft.Options{})
}

// randomFormula writes a formula in x1, x2 and x3, and works out its value at a point without multiplying it out.
func randomFormula(t *rapid.T, depth int, x []*big.Rat) (string, *big.Rat) {
	form := func(forms ...string) string { return rapid.SampledFrom(forms).Draw(t, "form") }
	k := rapid.IntRange(1, 3).Draw(t, "k")
	operation := rapid.IntRange(0, 1+5*min(depth, 1)).Draw(t, "operation")
	switch operation {
	case 0:
		return fmt.Sprintf(form("x%d", "x_%d", "x_{%d}", "x[%d]"), k), x[k-1]
	case 1:
		return fmt.Sprintf(form("(%d/10)", "(0.%d)", "(%de-1)", `\frac{%d}{10}`), k), big.NewRat(int64(k), 10)
	}
	a, u := randomFormula(t, depth-1, x)
	b, v := randomFormula(t, depth-1, x)
	switch operation {
	case 2, 3:
		return fmt.Sprintf(form("(%s+%s)", `\left( %s + %s \right)`), a, b), new(big.Rat).Add(u, v)
	case 4:
		return fmt.Sprintf(form("(%s-%s)", "(%s − %s)", "(%s + -%s)"), a, b), new(big.Rat).Sub(u, v)
	case 5:
		return fmt.Sprintf(form("%s*%s", "%s %s", `%s \cdot %s`, "(%s)(%s)"), a, b), new(big.Rat).Mul(u, v)
	}
	return fmt.Sprintf(form("(%s)^2", "(%s)**2", "(%s)²", "(%s)^{2}"), a), new(big.Rat).Mul(u, u)
}

func TestMultiplyingOutKeepsTheValue(t *testing.T) {
	x := []*big.Rat{big.NewRat(1009, 7), big.NewRat(-13, 10007), big.NewRat(101, 103)}
	rapid.Check(t, func(t *rapid.T) {
		formula, want := randomFormula(t, 4, x)
		source := formula + " + 0 x1 x2 x3"
		d, err := Read(&draft.Input{Data: source})
		if err != nil {
			t.Fatalf("%q: %v", source, err)
		}
		got, i := new(big.Rat), 0
		for variables := range d.Edges {
			term := big.NewRat(1, 1)
			if i < len(d.Weights) && d.Weights[i] != "" {
				term.SetString(d.Weights[i])
			}
			for _, v := range variables {
				term.Mul(term, x[v])
			}
			got.Add(got, term)
			i++
		}
		if got.Cmp(want) != 0 {
			t.Fatalf("%q: got %v, want %v", source, got, want)
		}
	})
}
