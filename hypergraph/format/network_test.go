package format

import (
	"strconv"
	"strings"
	"testing"
)

func graphML(content string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1"?>` + "\n<!-- <gexf> -->\n" +
		`<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + content + "</graphml>"
}

const (
	abcNodes = `<node id="a"/><node id="b"/><node id="c"/>`
	abEdge   = `<edge source="a" target="b"/>`
	labelKey = `<key id="d0" for="node" attr.name="label"/>`
)

func labelled(id, label string) string {
	return `<node id="` + id + `"><data key="d0">` + label + "</data></node>"
}

var graphMLExamples = []example{
	{text: graphML("<graph>" + abEdge + abcNodes + "</graph>"), want: "a b/c"},
	{text: graphML(`<graph edgedefault="directed">` + abcNodes + abEdge + `<edge source="b" target="c" directed="false"/></graph>`), want: "a b/b c", note: "directions of 1 edge"},
	{text: graphML("<graph>" + abcNodes + `<hyperedge><endpoint node="a"/><endpoint node="c" port="p"/><endpoint node="b"/></hyperedge></graph>`), want: "a b c"},
	{text: graphML(`<graph><node id="group"><graph>` + abcNodes + abEdge + `</graph></node><edge source="group" target="c"/></graph>`), want: "a b/c group"},
	{text: graphML(labelKey + "<graph>" + labelled("a", "X &amp; Y") + labelled("b", "Z") + abEdge + "</graph>"), want: "X·&·Y Z"},
	{text: graphML(labelKey + "<graph>" + labelled("a", "é") + labelled("b", "e\u0301") + abEdge + "</graph>"), want: "é·(a) é·(b)", note: "same label"},
	{text: graphML(labelKey + "<graph>" + labelled("a", "X") + labelled("b", "X") + labelled("c", "X (a)") + abEdge + "</graph>"), want: "a b/c"},
	{text: graphML(`<key id="d0" yfiles.type="nodegraphics"/><graph>` + labelled("a", "<y:ShapeNode><y:NodeLabel>P</y:NodeLabel></y:ShapeNode>") + "</graph>"), want: "P"},
	{text: graphML(`<graph><data key="x"><node id="z"/></data><node id="１"/><node id="1"/><edge source="1" target="１"/></graph>`), want: "1 １"},
	{text: graphML("<graph/><graph>" + abcNodes + abEdge + "</graph>"), Options: Options{Index: 2}, want: "a b/c"},
	{text: graphML("<graph/><graph/>"), fault: "holds 2 graphs"},
	{text: graphML("<graph>\n" + abEdge + "</graph>"), fault: `line 4: an edge names the node "a"`},
	{text: graphML("<graph>" + abcNodes + abcNodes + "</graph>"), fault: `two nodes have the id "a"`},
	{text: graphML(`<graph><edge source="a"/></graph>`), fault: "needs the attribute target"},
	{text: graphML(`<graph><locator href="other.graphml"/></graph>`), fault: "other files are not opened"},
	{text: "<graphml><graph>" + abcNodes + abEdge, fault: "ends before all its elements are closed"},
	{text: "<graphml><graph></node></graphml>", fault: "not well formed"},
	{text: `<!DOCTYPE graphml [<!ENTITY e SYSTEM "other.txt">]><graphml><graph><node id="&e;"/></graph></graphml>`, fault: "entities are not expanded"},
	{text: "<graphml>" + strings.Repeat("<graph><node id='a'>", 200), fault: "nested deeper than the limit"},
	{text: "1 2\n2 3", Options: Options{Name: "a.graphml"}, fault: "no element <graphml>"},
}

var gexfExamples = []example{
	{text: `<?xml version="1.1"?><gexf><graph><nodes>` + abcNodes + "</nodes><edges>" + abEdge + "</edges></graph></gexf>", want: "a b/c"},
	{text: `<gexf><graph defaultedgetype="directed"><nodes><node id="a" label="N"><nodes><node id="b" label="N"/></nodes></node></nodes><edges>` + abEdge + "</edges></graph></gexf>",
		want: "N·(a) N·(b)", note: "directions of 1 edge"},
	{text: `<gexf><graph mode="dynamic"><nodes>` + abcNodes + "</nodes></graph></gexf>", want: "a/b/c", note: "changes with time"},
	{text: "<gexf><graph><edges>" + abEdge + "</edges></graph></gexf>", fault: "does not declare"},
	{text: "<graphml/>", Options: Options{Format: "gexf"}, fault: "expected the element <gexf>"},
}

const gmlNodes = "node [ id 1 ] node [ id 2 ] node [ id 3 ]\n"

var gmlExamples = []example{
	{text: "Creator \"a [ b\"\nVersion 1\ngraph\n[\n# comment\n" + gmlNodes + "edge [ target 2 source 1 graphics [ source 3 ] ]\n]", want: "1 2/3"},
	{text: `graph[directed 1 node[id 1 label "&#199;&amp;"]node[id 2 name "b"]edge[source 1 target 2]]`, want: "b Ç&", note: "directions of 1 edge"},
	{text: `graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] edge [ source 1 target 2 ] ]`, want: "x·(1) x·(2)", note: "same label"},
	{text: "graph [ ]\ngraph [ " + gmlNodes + "]", Options: Options{Index: 2}, want: "1/2/3"},
	{text: "graph [\n" + gmlNodes + "edge [ source 1 target 2 ]", fault: "line 1: this [ is not closed"},
	{text: "graph [\n" + gmlNodes + "edge [ source 1 target 2 target 3 ] ]", fault: "line 3: this edge needs exactly one target"},
	{text: "graph [\n" + gmlNodes + "edge [ source 1 target 4 ] ]", fault: `line 3: an edge names the node "4"`},
	{text: "graph [ node [ id 1 label \"x ] ]", fault: "string is not closed"},
	{text: "graph [ " + strings.Repeat("a [ ", 300), fault: "nested deeper than the limit"},
	{text: "[[1, 2], [2, 3]]", Options: Options{Name: "a.gml"}, fault: "expected a key"},
}

var dotExamples = []example{
	{text: "/* a\ncomment */\n// another\nstrict Graph \"my graph\"\n{ rankdir=LR; node [shape=box]\n1 -- 2 -- 3 -- 1 [color=\"a;b\"]; 4 }", want: triangle + "/4"},
	{text: "digraph{a:p:n->b;b->a}", want: "a b", note: "directions of 2 edges"},
	{text: "graph { a -- {b c b}; {d; e} -- f, g }", want: "a b/a c/d f/d g/e f/e g"},
	{text: "graph { subgraph s { a } subgraph s { b -- c } -- d }", want: "a d/b c/b d/c d"},
	{text: "graph { \"a\" + \"b\" -- ab -- \"x\\\"y\" -- <<b>z</b>> -- -.5 }", want: `-.5 <b>z</b>/<b>z</b> x"y/ab x"y`, note: "Dropped 1 edge"},
	{text: "graph { 0 [label=x]; 1 [label=x]; 0 -- 1 [label=y] }", want: "x·(0) x·(1)", note: "same label"},
	{text: "graph { a -- b [style=invis] }", want: "a b", note: "would not draw"},
	{text: "graph { a -- b }\ngraph { c -- d }", Options: Options{Index: 2}, want: "c d"},
	{text: "graph { a -- b }\ngraph { c -- d }", fault: "holds 2 graphs"},
	{text: "graph {\na -> b }", fault: "line 2: a graph joins its nodes with --"},
	{text: "graph { a -- 1b }", fault: `not "1b }"`},
	{text: "graph { a -- node }", fault: "node is a keyword"},
	{text: "graph { a -- b;\n", fault: "line 1: this { is not closed"},
	{text: "graph { a -- \"b }", fault: "string is not closed"},
	{text: "graph { a -- " + strings.Repeat("{", 300), fault: "nested deeper than the limit"},
}

var pajekExamples = []example{
	{text: "% comment\n*Vertices 4\n*Edges\n1 2\n2 3 c Blue\n*arcs\n3 1", want: triangle + "/4", note: "directions of 1 edge"},
	{text: "*Network n\n*Vertices 3\n1 \"Ann Lee\" 0.1 0.2\n3 c\n2 #b box\n*Edgeslist\n1 2 3\n2", want: "#b Ann·Lee/Ann·Lee c"},
	{text: "*Vertices 2\n1 \"x\"\n2 \"x\"\n*Edges\n1 2", want: "x·(1) x·(2)", note: "same label"},
	{text: "*Vertices 3\n*Matrix\n0 1 0\n0 0\n1\n0 0 0", want: "1 2/2 3", note: "directions"},
	{text: "*Vertices 5 2\n*Matrix\n1 1 0\n0 1 1", want: "1 3/1 4/2 4/2 5"},
	{text: "*Vertices 3\n*Edges :1 \"likes\"\n1 2\n*Edges\n2: 2 3", want: "1 2/2 3", note: "2 relations"},
	{text: "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n*Network b\n*Vertices 3\n*Edges\n2 3", Options: Options{Index: 2}, want: "2 3/1"},
	{text: "*Vertices 2\n*Vertices 3", fault: "holds 2 graphs"},
	{text: "*Vertices 2\n*Edges\n0 1", fault: "line 3: there is no vertex 0"},
	{text: "*Vertices 2\n*Edges\n1", fault: "line 3: a vertex is missing"},
	{text: "*Vertices 3\n1 2\n1 3", fault: "line 3: vertex 1 is listed twice"},
	{text: "*Vertices 2\n*Matrix\n0 1\n1", fault: "line 2: the matrix needs 2 rows of 2 entries"},
	{text: "*Vertices 3\n*Hyperedges\n1 2 3", fault: `the section "*hyperedges" is not read`},
	{text: "*Edges\n1 2", fault: "expected *Vertices"},
	{text: "*Vertices 99999999", fault: "more vertices than the limit"},
}

var lgExamples = []example{
	{text: "4,3,u,graph,2,Int64,simplegraph\n1,2\n2,3\n1,3", want: triangle + "/4"},
	{text: "2,1,u,a\n1,2\n3,1,d,b\n2,3", Options: Options{Name: "a.lg", Index: 2}, want: "2 3/1", note: "directions"},
	{text: "4,3,u,graph,2,Int64,simplegraph\n1,2", fault: "promises 3 edges"},
}

var hgfExamples = []example{
	{text: "\"\"\"about\nit\"\"\"\n5 2\n1=true 2=true 3=true\n1=2.5 2=1 4=1", Options: Options{Name: "a.hgf"}, want: "1 2 3/1 2 4/5"},
	{text: "3 1\n1 2 3", Options: Options{Name: "a.hgf"}, fault: "line 2: expected VERTEX=VALUE"},
	{text: "3 1\n1=1 2=1\n1=1 3=1", Options: Options{Name: "a.hgf"}, fault: "line 3: the header promises 1 edge"},
}

var ncolExamples = []example{
	{text: "1 2\n2 3\n3 1", Options: Options{Name: "a.ncol"}, want: triangle},
	{text: "", Options: Options{Name: "a.ncol"}, fault: "holds no graph"},
	{text: "a b c", Options: Options{Name: "a.ncol"}, fault: "two vertices and perhaps a weight"},
}

var lglExamples = []example{
	{text: "# 1\n2\n3\n# 2\n3\n# 4", Options: Options{Name: "a.lgl"}, want: triangle + "/4"},
	{text: "1 2", Options: Options{Name: "a.lgl"}, fault: "below a line"},
}

var sifExamples = []example{
	{text: "1 pp 2 3\n2 pd 3\n4", Options: Options{Name: "a.sif"}, want: triangle + "/4"},
	{text: "Ann Lee\tworks with\tBob", Options: Options{Name: "a.sif"}, want: "Ann·Lee Bob"},
	{text: "a b", Options: Options{Name: "a.sif"}, fault: "a kind of interaction"},
}

var tgfExamples = []example{
	{text: "1 Ann Lee\n2 Bob\n3 Cy\n#\n1 2 knows", Options: Options{Name: "a.tgf"}, want: "Ann·Lee Bob/Cy"},
	{text: "1 a\n2 b", Options: Options{Name: "a.tgf"}, fault: `the line "#"`},
}

func TestNetworkFormats(t *testing.T) {
	for _, format := range strings.Fields("graphml gexf gml dot pajek lg hgf ncol lgl sif tgf") {
		t.Run(format, func(t *testing.T) { checkExamples(t, format, allExamples[format]) })
	}
}

func TestDOTLimits(t *testing.T) {
	var nodes strings.Builder
	for v := range 3000 {
		nodes.WriteString(" " + strconv.Itoa(v))
	}
	set := "{" + nodes.String() + "}"
	checkExamples(t, "dot", []example{
		{text: "graph {" + set + " -- " + set + "}", fault: "expand past the limit"},
		{text: "graph { a -- " + strings.Repeat("b", 2<<20) + "}", fault: "longer than the limit"},
	})
}

func TestOtherKindsOfFileAreNamed(t *testing.T) {
	checkExamples(t, "", []example{
		{text: "PK\x03\x04\x14\x00", fault: "a zip archive"},
		{text: "\xd0\xcf\x11\xe0\x00", fault: "older Office document"},
		{text: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", fault: "not text"},
		{text: "<?xml version=\"1.0\"?>\n<gxl/>", fault: "XML"},
		{text: "p cnf 3 1\n1 -2 3 0", fault: "logical formula"},
		{text: "# vtk DataFile Version 2.0\n1 2 3\n1 2 4", fault: "VTK"},
		{text: "# vtk DataFile Version 2.0\nBINARY\n\x00\x00\x01", fault: "VTK"},
		{text: "<mesh>\n<cell 1 2 3/>\n</mesh>", fault: "XML"},
		{text: "TITLE = \"a\"\nVARIABLES = \"X\"\n1 2 3", fault: "Tecplot"},
		{text: "$MeshFormat\n2.2 0 8", fault: "Gmsh"},
		{text: "# made by a tool\nLEDA.GRAPH\nvoid", fault: "LEDA"},
		{text: "DL N = 3\ndata:\n1 2", fault: "UCINET"},
		{text: "graph TD\nA --> B", fault: "Mermaid"},
		{text: "BEGIN TRANSACTION;\nINSERT INTO e VALUES(1,2);", fault: "SQL"},
		{text: "2 3 0\n1 1 2 3\n2 1 2 4", Options: Options{Name: "a.1.ele"}, fault: "TetGen"},
	})
}

func FuzzGraphML(f *testing.F) { fuzz(f, "graphml") }
func FuzzGEXF(f *testing.F)    { fuzz(f, "gexf") }
func FuzzGML(f *testing.F)     { fuzz(f, "gml") }
func FuzzDOT(f *testing.F)     { fuzz(f, "dot") }
func FuzzPajek(f *testing.F)   { fuzz(f, "pajek") }
func FuzzLG(f *testing.F)      { fuzz(f, "lg") }
func FuzzHGF(f *testing.F)     { fuzz(f, "hgf") }
func FuzzNCOL(f *testing.F)    { fuzz(f, "ncol") }
func FuzzLGL(f *testing.F)     { fuzz(f, "lgl") }
func FuzzSIF(f *testing.F)     { fuzz(f, "sif") }
func FuzzTGF(f *testing.F)     { fuzz(f, "tgf") }
