package format

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	gonum6 "gonum.org/v1/gonum/graph/encoding/graph6"
	"gonum.org/v1/gonum/graph/simple"
)

var dimacsExamples = []example{
	{text: "c a triangle\np edge 4 3\ne 1 2\ne 2 3\n\ne 1 3 % last\n", want: triangle + "/4"},
	{text: "p col 2 2\nn 1 5\nn 2 6\ne 1 2\ne 2 1", want: "1 2", note: "weights of 2 vertices. Merged 1"},
	{text: "p edge 2 1\ne 1 2\ne 2 1", want: "1 2", note: "both directions"},
	{text: "p edge 4 3\ne 1 2 3\ne 1 2 4\ne 1 3 4", want: k4minus},
	{text: "p col 4 2\ne 1 2 3\ne 1 3 4", fault: "more than one way"},
	{text: "p edge 4 2\ne 1 2 3\ne 1 3 4", Options: Options{Name: "a.clq", R: 3}, want: "1 2 3/1 3 4"},
	{text: "p edge 3 2\ne 1 2\ne 1 3 70", want: "1 2/1 3", note: "weights of 1 edge"},
	{text: "p edge 4 1\ne 1 2\ne 3 4", fault: "lists 2"},
	{text: "p edge 3 2\ne 1 2 3\ne 1 3 2", Options: Options{R: 2}, want: "1 2/1 3", note: "weights of 2 edges"},
	{text: "p edge 3 2\ne 1 2 70\ne 1 3 2", want: "1 2/1 3", note: "weights of 2 edges"},
	{text: "p sp 3 2\na 1 2 3\na 1 3 2", want: "1 2/1 3", note: "directions of 2 edges"},
	{text: "11\np edge 3 3\n\x00\x80\xc0", want: triangle},
	{text: "11\np edge 3 3\n\x00\x80", fault: "promises 3 vertices"},
	{text: "p edge 4 6\ne 1 2\ne 1 3\ne 1 4", fault: "line 1: the header promises 6 edges, but the input ends after 3"},
	{text: "p edge 4 2\ne 1 2\ne 1 3\ne 1 4", fault: "lists 3"},
	{text: "p edge 2 1\ne 0 1", fault: "line 2: there is no vertex 0"},
	{text: "p edge 2 1\ne 1", fault: "line 2: an edge needs"},
	{text: "p edge 2 1\nq 1 2", fault: "line 2: expected an edge"},
	{text: "p edge 99999999999999999999 1\ne 1 2", fault: "more vertices than the limit"},
	{text: "e 1 2\ne 1 3", Options: Options{Name: "a.clq"}, fault: "p edge"},
}

var paceExamples = []example{
	{text: "c comment\np hs 4 3\n1 2 3\n1 2 4\n1 3 4", want: k4minus},
	{text: "p htd 4 3\n3 1 2 3\nc between\n1 1 2 4\n2 1 3 4", Options: Options{Name: "a.hgr"}, want: k4minus},
	{text: "p tw 3 3\n1 2\n2 3\n1 3", want: triangle},
	{text: "p hs 4 3\n1 2 3", fault: "promises 3 edges"},
	{text: "p hs 4 1\n1 2 3\n1 2 4", fault: "line 3: the header promises 1 edge, but the input goes on"},
	{text: "p htd 4 1\n2 3 4", fault: "the number of its edge"},
}

var hgr = Options{Name: "A.HGR"}

var hmetisExamples = []example{
	{text: "% comment\n3 5\n1 2 3\n1 2 4\n1 3 4", Options: hgr, want: k4minus + "/5"},
	{text: "3 4\n1 2 3\n1 2 4\n1 3 4", want: k4minus, note: "an hMETIS header"},
	{text: "2 3\n1 2\n1 3", Options: Options{Format: "hgr"}, want: "1 2/1 3"},
	{text: "2 3 1\n9 1 2\n8 1 3", Options: hgr, want: "1 2/1 3", note: "weights of 2 edges"},
	{text: "1 2 11\n9 1 2\n5\n6", Options: hgr, want: "1 2", note: "weights of 2 vertices"},
	{text: "1 2 10\n1 2\n5", Options: hgr, fault: "2 vertex weights"},
	{text: "1 2 7\n1 2", Options: hgr, fault: "an hMETIS header is"},
	{text: "1 2\n1 3", Options: hgr, fault: "line 2: there is no vertex 3"},
	{text: "1 3\n1 2\n2 3", Options: hgr, fault: "line 3"},
	{text: "", Options: hgr, fault: "the number of edges is missing"},
}

var metisExamples = []example{
	{text: "4 2\n2 4\n1\n\n1\n", want: "1 2/1 4/3", note: "METIS"},
	{text: "3 1\n2\n1", Options: Options{Name: "a.metis"}, want: "1 2/3"},
	{text: "% weights\n3 2 011 2\n7 7 2 5 3 6\n7 7 1 5\n7 7 1 6", Options: Options{Format: "metis"}, want: "1 2/1 3", note: "3 vertices. Ignored the weights of 2 edges"},
	{text: "4 4\n2 3\n1 3\n1 2", Options: Options{Name: "a.graph"}, fault: "the format is metis"},
	{text: "3 2\n2 3\n1 3\n1 2", Options: Options{Name: "a.graph"}, fault: "promises 2 edges, but the input goes on"},
	{text: "3 2\n2 3\n1\n2", Options: Options{Format: "metis"}, fault: "vertex 1 lists 3"},
	{text: "4 4\n2 3 4\n1", Options: Options{Name: "a.graph"}, fault: "ends after the lines of 2"},
}

const mm = "%%MatrixMarket matrix "

var mtxExamples = []example{
	{text: mm + "coordinate pattern symmetric\n% c\n\n4 4 3\n2 1\n3 1\n3 2", want: triangle + "/4"},
	{text: mm + "coordinate real general\n3 3 3\n1 2 -1.5D+0\n2 1 2\n3 1 0.0", want: "1 2/1 3", note: "1 listed entry with the value 0"},
	{text: mm + "coordinate complex hermitian\n2 2 1\n2 1 0 1", want: "1 2", note: "weights of 1 edge"},
	{text: mm + "array real general\n2 2\n0\n1\n0\n0", want: "1 2", note: "directions"},
	{text: mm + "array integer symmetric\n3 3\n0\n1\n0\n0\n4\n0", want: "1 2/2 3", note: "weights"},
	{text: mm + "array real skew-symmetric\n3 3\n0\n1\n1", want: "1 3/2 3"},
	{text: mm + "coordinate pattern symmetric\n%3 3 2\n2 1\n3 1", want: "1 2/1 3", note: "comment on line 2"},
	{text: mm + "coordinate pattern symmetric\n%3 3 2\n2 1\n4 1", fault: "line 4: there is no vertex 4"},
	{text: "% no banner\n4 4 2\n2 1\n3 1", want: "1 2/1 3/4", note: "banner is missing"},
	{text: "2 2 1\n1 2", Options: Options{Name: "a.mtx"}, want: "1 2", note: "banner is missing"},
	{text: mm + "coordinate real general\n2 3 1\n1 2 1", fault: "line 2: the matrix has 2 rows and 3 columns"},
	{text: mm + "coordinate integer general\n2 3 5\n1 1 1\n1 2 1\n1 3 0\n2 2 1\n2 3 1", Options: Options{Table: "incidence", EdgesIn: "rows"}, want: "1 2/2 3"},
	{text: mm + "coordinate pattern general\n% incidence matrix\n3 3 6\n1 1\n2 1\n2 2\n3 2\n2 3\n3 3", ask: "--table incidence --edges-in columns", want: "1 2/2 3", note: "Merged"},
	{text: mm + "coordinate pattern general\n3 2 4\n1 1\n2 1\n2 2\n3 2", ask: "--table incidence --edges-in columns", want: "1 2/2 3"},
	{text: mm + "array integer general\n3 1\n1\n0\n1", Options: Options{Table: "incidence", EdgesIn: "columns"}, want: "1 3/2"},
	{text: mm + "coordinate real general\n2 2 2\n1 2 1", fault: "promises 2 entries"},
	{text: mm + "array real general\n4000000 4000000\n1", fault: "promises"},
	{text: "%%MatrixMarket vector coordinate real general\n2 1\n1 1", fault: "banner"},
}

var konectExamples = []example{
	{text: "% sym unweighted\n% 4 3 3\n1 2\n2 3\n1 3", fault: "promises 4 edges, but the input ends after 3"},
	{text: "% sym dynamic\n1 2 +1 10\n2 3 +1 20\n1 2 -1 30\n1 3 +1 40", want: triangle, note: "every edge that it ever had"},
	{text: "% sym positive\n% 3 3 3\n1 2 3\n2 3 1\n1 3 2 1700000000", want: triangle, note: "weights of 3 edges"},
	{text: "% bip unweighted\n1 1\n1 2", want: "L1 R1/L1 R2", note: "bipartite"},
	{text: "% asym unweighted\n1", fault: "line 2"},
}

// The first three are the worked examples of nauty's description of the formats.
var graph6Examples = []example{
	{text: ">>graph6<<DQc", want: "0 2/0 4/1 3/3 4"},
	{text: ">>sparse6<<:Fa@x^\n", want: "0 1/0 2/1 2/5 6/3/4"},
	{text: "&DI?AO?", want: "0 2/0 4/1 3/3 4", note: "directions of 4 edges"},
	{text: "Bw", want: "0 1/0 2/1 2"},
	{text: "```" + strings.Repeat("?", 86) + "\nBw", Options: Options{Index: 2}, want: "0 1/0 2/1 2"},
	{text: "```" + strings.Repeat("?", 86) + "\nBw", fault: "holds 2 graphs"},
	{text: "@", Options: Options{Name: "a.g6"}, want: "0"},
	{text: ">>graph6<<\nBw\n\nBo\n", Options: Options{Index: 2}, want: "0 1/0 2"},
	{text: "Bw\nBo", Options: Options{Index: 3}, fault: "there is no graph 3"},
	{text: "DQ", Options: Options{Format: "graph6"}, fault: "too short for a graph on 5 vertices"},
	{text: ":~~~~~~~~", Options: Options{Format: "sparse6"}, fault: "more vertices than the limit"},
	{text: ":Fa@x^\n;a@", Options: Options{Name: "a.s6", Index: 2}, fault: "incremental"},
}

var hifExamples = []example{
	{text: `{"incidences": [{"edge": "b", "node": 2}, {"edge": 1, "node": 2}, {"edge": "1", "node": 9}, {"node": 1.0, "edge": "b"}, {"edge": 1, "node": "x"}]}`,
		want: "1 2/2 x/9", note: "Dropped 1 edge"},
	{text: `{"nodes": [{"node": "2"}, {"node": "\"2\""}], "incidences": [{"edge": 0, "node": 2}, {"edge": 0, "node": "2"}]}`, want: `2 ""2""/"2"`, note: "quotes"},
	{text: `{"metadata": {"a": NaN}, /* c */ "incidences": [{"edge": 0, "node": "a", "weight": 2, "direction": "head"}, {"edge": 0, "node": "b"},]}`,
		want: "a b", note: "Ignored 1 weight of nodes or incidences. Ignored 1 direction."},
	{text: "{\"incidences\": [\n{\"edge\": 0}]}", fault: `line 2: this entry needs the key "node"`},
	{text: "{\"incidences\": [\n{\"edge\": 0, \"node\": null}]}", fault: "line 2: a node or an edge is named"},
	{text: "{\"incidences\": [{\"edge\": 0, \"node\": 1}\n", fault: "the input ends"},
	{text: `{"incidences": []} {"incidences": []}`, fault: "expected the end"},
	{text: `{"incidences": {}}`, fault: "expected a list"},
	{text: `{"network-type": "undirected"}`, fault: "incidences"},
	{text: `{"metadata": {"a" 1}, "incidences": []}`, fault: "expected a colon"},
	{text: `{"incidences": [], "metadata": ` + strings.Repeat("[", 1000), fault: "nested deeper than the limit"},
}

var xgiExamples = []example{
	{text: `{"node-data": {"1": {}, "4": {"a": 1}}, "edge-dict": {"0": ["1", "2"], "1": [1, 3]}}`, want: "1 2/1 3/4", note: "1 set of attributes"},
	{text: `{"edge-dict": {"0": {"tail": ["a"], "head": ["b", "c"]}}}`, want: "a b c", note: "directions of 1 edge"},
	{text: `{"hypergraph-data": {}}`, fault: "edge-dict"},
}

func TestDIMACS(t *testing.T)       { checkExamples(t, "dimacs", dimacsExamples) }
func TestPACE(t *testing.T)         { checkExamples(t, "pace", paceExamples) }
func TestHMETIS(t *testing.T)       { checkExamples(t, "hmetis", hmetisExamples) }
func TestMETIS(t *testing.T)        { checkExamples(t, "metis", metisExamples) }
func TestMatrixMarket(t *testing.T) { checkExamples(t, "mtx", mtxExamples) }
func TestKonect(t *testing.T)       { checkExamples(t, "konect", konectExamples) }
func TestGraph6(t *testing.T)       { checkExamples(t, "graph6", graph6Examples) }
func TestHIF(t *testing.T)          { checkExamples(t, "hif", hifExamples) }
func TestXGI(t *testing.T)          { checkExamples(t, "xgi", xgiExamples) }

func TestStringsThatProgramsWriteKeepEveryCharacter(t *testing.T) {
	for _, c := range []string{"\u2028", "\u2029", "\u0085", "\u200b", "\ufeff", "\u00a0", "ａ"} {
		odd := "a" + c + "a"
		for format, text := range map[string]string{
			"hif":     `{"metadata": {"x": NaN}, "incidences": [{"edge": 0, "node": "aa"}, {"edge": 0, "node": "` + odd + `"}]}`,
			"xgi":     `{"edge-dict": {"0": ["aa", "` + odd + `"]}}`,
			"sets":    `[["aa", "` + odd + `"]]`,
			"dot":     `graph { aa -- "` + odd + `" }`,
			"gml":     `graph [ node [ id 1 label "aa" ] node [ id 2 label "` + odd + `" ] ]`,
			"pajek":   "*Vertices 2\n1 aa\n2 \"" + odd + `"`,
			"graphml": `<graphml><graph><node id="aa"/><node id="` + odd + `"/></graph></graphml>`,
		} {
			f, err := readText(text, Options{})
			if err != nil {
				t.Errorf("%q: %v", text, err)
			} else if f.Format != format || f.Graph.N() != 2 || f.Graph.Label(1) != odd {
				t.Errorf("%q: read %q as %s", text, spell(f.Graph), f.Format)
			}
		}
	}
}

// Each text is the path 1 2, 2 3 with the weights 2.5 and 1, which a format may also give by saying nothing.
func TestDeclaredWeightsReachTheProblem(t *testing.T) {
	const nodes = `<node id="1"/><node id="2"/><node id="3"/>`
	const incidences = `"incidences": [{"edge": "a", "node": 1}, {"edge": "a", "node": 2}, {"edge": "b", "node": 2}, {"edge": "b", "node": 3, "weight": 9}]`
	for _, e := range []struct{ name, column, text string }{
		{name: "a.hgr", text: "2 3 1\n2.5 1 2\n1 2 3"},
		{name: "a.graph", text: "3 2 1\n2 2.5\n1 2.5 3 1\n2 1"},
		{text: mm + "coordinate real symmetric\n3 3 2\n2 1 0.25D+1\n3 2 1"},
		{text: "p edge 3 2\ne 1 2 2.5\ne 2 3"},
		{text: "% sym posweighted\n1 2 2.5 1700000000\n2 3 1"},
		{text: `{"edges": [{"edge": "b"}, {"weight": 2.5, "edge": "a"}], ` + incidences + "}"},
		{column: "size", text: "{" + incidences + `, "edges": [{"edge": "a", "weight": 7, "attrs": {"size": 2.5}}]}`},
		{text: `{"edge-data": {"a": {"weight": 2.5}}, "edge-dict": {"b": [2, 3], "a": [1, 2]}}`},
		{text: graphML(`<key id="w" for="edge" attr.name="Weight"><default>2.5</default></key><graph>` + nodes +
			`<edge source="1" target="2"/><edge source="2" target="3"><data key="w">1</data></edge></graph>`)},
		{text: "<gexf><graph><nodes>" + nodes + `</nodes><edges><edge source="1" target="2" weight="2.5"/><edge source="2" target="3"/></edges></graph></gexf>`},
		{text: "graph [ " + gmlNodes + "edge [ source 1 target 2 value 2.5 ] edge [ source 2 target 3 ] ]"},
		{text: "graph { { edge [weight=2.5] 1 -- 2 } 2 -- 3 }"},
		{column: "len", text: "graph { 1 -- 2 [len=2.5, weight=7]; 2 -- 3 }"},
		{text: "*Vertices 3\n*Edges\n1 2 2.5 c Red\n2 3 c Red"},
		{name: "a.ncol", text: "1 2 2.5\n2 3"},
		{name: "a.lgl", text: "# 2\n1 2.5\n3"},
		{name: "a.lg", text: "3,2,u,g\n1,2,2.5\n2,3,1.0"},
	} {
		f, err := readText(e.text, Options{Name: e.name, Weighted: true, WeightColumn: e.column})
		if err != nil {
			t.Errorf("%q: %v", e.text, err)
			continue
		}
		var terms []string
		for term := range f.Graph.Terms() {
			terms = append(terms, fmt.Sprint(term.Weight.RatString(), " ", term.Vertices))
		}
		if got := strings.Join(terms, ", "); got != "5/2 [0 1], 1 [1 2]" {
			t.Errorf("%q: the terms are %s", e.text, got)
		}
	}
}

func TestGraph6AgreesWithGonum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{2, 7, 62, 63, 130} {
		g := simple.NewUndirectedGraph()
		var want []string
		for v := range n {
			g.AddNode(simple.Node(v))
		}
		for u := range n {
			for v := u + 1; v < n; v++ {
				if v == u+1 || random.IntN(3) == 0 {
					g.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
					want = append(want, strconv.Itoa(u)+" "+strconv.Itoa(v))
				}
			}
		}
		f, err := readText(string(gonum6.Encode(g)), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(strings.Split(spell(f.Graph), "/"), want) {
			t.Errorf("n = %d: the edges differ", n)
		}
	}
}
