package format

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// People type keys, weights and remarks beside an edge in many ways. Such a list may be asked about or refused,
// but it is never read as another hypergraph.
func TestDecoratedLinesAreNeverMisread(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 3000 {
		s := newSample(random)
		if strings.Contains(s.labels[0], " ") || len(s.edges) < 4 {
			continue
		}
		key := pick(random, "", "", "", "", "e%d:", "e%d: ", "e%d=", "e%d = ", "Edge %d: ", "%d. ", "%d) ", "(%d) ", "[%d] ", "T%d:")
		trailer := pick(random, "", "", " (%d)", " (%d.5)", " [%d.5]", " (weight %d)", " weight %d", " w=%d", ": %d.5", " %d.5", " (note %d)", "  # %d")
		separator, brackets := pick(random, ",", ", ", " ", "; ", " - "), pick(random, "%s", "%s", "%s", "{%s}", "(%s)")
		var lines []string
		for i, edge := range s.edges {
			line := key + fmt.Sprintf(brackets, strings.Join(edge, separator)) + strings.ReplaceAll(trailer, "%d", fmt.Sprint(1+random.IntN(9)))
			lines = append(lines, strings.Replace(line, "%d", fmt.Sprint(i+1), 1))
		}
		text := strings.Join(lines, "\n")
		// Text that no two labels differ in only renames vertices.
		vertices := len(slices.Compact(slices.Sorted(slices.Values(slices.Concat(s.edges...)))))
		if f, err := readText(text, Options{}); err == nil && !holdsEdges(f, s.edges) && (f.Graph.N() != vertices || f.Graph.M() != len(s.edges) || f.Graph.R() != len(s.edges[0])) {
			t.Errorf("%q: misread as %s (%s)", text, f.Reading.Summary, f.Reading.Preview())
		}
	}
}

// Text that touches the first or the last label of a row must never become part of it unasked.
var affixExamples = []example{
	{text: "a, b, c (weight 2)\na, b, d (weight 3)\na, c, d (weight 0.5)\n", Options: Options{Weighted: true}, want: "2* a b c/3* a b d/1:2* a c d"},
	{text: "a b c weight 2\na b d weight 3\na c d weight 1\n", want: named3, note: "Ignored the weights"},
	{text: "1 2 3 w=2\n1 2 4 w=3\n1 3 4 w=1\n", want: k4minus, note: "Ignored the weights"},
	{text: "a, b, c (1.5)\na, b, d (2.5)\na, c, d (0.5)\n", ask: "--weight-column last", want: named3, note: "weights"},
	{text: "a b c (2)\na b d (3)\na c d (1)\n", ask: "--columns 1,2,3", want: named3},
	{text: "Ann Lee, Bo: 2\nAnn Lee, Cy: 3\nBo, Cy: 1\n", ask: "--weight-column last", want: "Ann·Lee Bo/Ann·Lee Cy/Bo Cy", note: "weights"},
	{text: "from,to\nAnn,Bo (2)\nAnn,Cy (3)\nBo,Cy (1)\n", ask: "--weight-column last", want: "Ann Bo/Ann Cy/Bo Cy", note: "weights"},
	{text: "a, b, c\na, b, d (not sure)\na, c, d\n", fault: "line 2: the cell \"d (not sure)\" seems to hold"},
	{text: "v2,v3,v6 [2.5]\nv1,v4,v7 [9.5]\nv2,v5,v7 [9.5]\nv1,v2,v6 [2.5]\nv2,v4,v6 [2.5]\nv3,v6,v7 [2.5]\n", fault: "seems to hold"},
	{text: "e1:1, 2: 3.5\ne2:1, 3: 7.5\ne3:2, 3: 8.5\n", ask: "--weight-column last", want: triangle, note: "weights"},
	{text: "1 2 3\n0.5\n1 2 4\n1.5\n", fault: "line 2: the number \"0.5\" stands alone"},
	{text: "| **a** | b |\n| **b** | c |\n| **c** | a |\n", fault: "seems to hold"},
	{text: "e1:a,b,c\ne2:a,b,d\ne3:a,c,d\n", want: named3},
	{text: "red=a b c\nblue=a b d\npink=a c d\n", want: named3},
	{text: "边1：1、2、3\n边2：1、2、4\n边3：1、3、4\n", want: k4minus, note: "full-width"},
	{text: "e1 a,b,c\ne2 a,b,d\ne3 a,c,d\n", want: named3},
	{text: "Edge 1 Ann, Bob\nEdge 2 Ann, Cy\nEdge 3 Bob, Cy\n", ask: "--prefix key", want: "Ann Bob/Ann Cy/Bob Cy"},
	{text: "1.Ann,Bob\n2.Ann,Cy\n3.Bob,Cy\n", ask: "--prefix key", want: "Ann Bob/Ann Cy/Bob Cy"},
	{text: "(a) Ann, Bob\n(b) Ann, Cy\n(c) Bob, Cy\n", ask: "--prefix key", want: "Ann Bob/Ann Cy/Bob Cy"},
	{text: "|_. from |_. to |\n|>. 1 |>. 2 |\n| 1 | 3 |\n|>. 2 | 3 |\n", want: triangle},

	{text: "Ann,Team 1\nBob,Team 1\nAnn,Team 2\nBob,Team 2\n", want: "Ann Team·1/Ann Team·2/Bob Team·1/Bob Team·2"},
	{text: "Virginia,West Virginia\nVirginia,Ohio\n", want: "Ohio Virginia/Virginia West·Virginia"},
	{text: "Up (2009),Up (1976)\nUp (1976),Heat\n", want: "Heat Up·(1976)/Up·(1976) Up·(2009)"},
	{text: "from,to\nAnn,Up (2009)\nAnn,Up (1976)\n", want: "Ann Up·(1976)/Ann Up·(2009)"},
	{text: "from, to, Weight 1, Weight 2\n1, 2, 5, 7\n1, 3, 2, 2\n2, 3, 1, 4\n", want: triangle, note: "weights"},
	{text: "1 2 {'weight': 3}\n1 3\n2 3\n", want: triangle, note: "weights"},
	{text: "   node1 node2\n1:     1     2\n2:     1     3\n3:     2     3\n", want: triangle},
	{text: "GO:1,Ann\nGO:2,Ann\nGO:2,Bob\n", want: "Ann GO:1/Ann GO:2/Bob GO:2"},
	{text: "Ann Lee Bo Chen\nAnn Lee Cy Fox\nBo Chen Cy Fox\n", fault: "first names and surnames"},
}

// Layouts whose wrong cut is a valid list of edges too.
var deceptiveExamples = []example{
	{text: "Ann, Bob and Cy wrote a paper.\nAnn, Cy and Di wrote a paper.\n", fault: "seems to hold"},
	{text: "Oslo - Rome: 20 km\nOslo - Bern: 14 km\nBern - Rome: 7 km\n", fault: "seems to hold"},
	{text: "Exercise 4.2. Find the largest clique.\n(i) {1, 2}\n(ii) {1, 3}\n(iii) {2, 3}\n", Options: Options{Format: "edgelist"}, fault: "seems to hold"},
	{text: "  edge       node\n1   e1 v1, v2, v3\n2   e2 v1, v2, v4\n3   e3 v1, v3, v4\n", fault: "seems to hold"},
	{text: "Ann Bob Cy; Ann Bob Di; Ann Cy Di;\nAnn Bob Eve; Ann Cy Eve; Ann Di Eve\n", fault: "share words"},
	{text: "Group 1\n - Ann Lee\n - Bo Chen\nGroup 2\n - Ann Lee\n - Cy Fox\n", fault: "does not start in the same way"},
	{text: "a, b\na, c\nb, c\nc, d\nd, e\n\nRoom 2, Main Street\n", fault: "may be a remark"},
	{text: "A D E\nA D H    <-- the new edge\nA F G\nB C E\nB C F\nB C H\n", fault: "line 1"},
	{text: "node,edge\n1,\"['e1', 'e2']\"\n2,\"['e1', 'e3']\"\n3,\"['e2', 'e3']\"\n", fault: "name the edges"},
	{text: "vertex,e1,e2,e3\na,1,1,0\nb,1,0,1\nc,0,1,1\nd,0", fault: "cut short"},
	{text: "0    1\n0    2\n1    1\n1    3\n2    2\n2    3\nName: nodes, dtype: object", ask: "--table memberships", want: triangle, note: "Ignored 1 row"},
	{text: "team,member\nT1,a\n,b\n,c\nT2,a\n,b\n,d\nT3,a\n,c\n,d\n", want: named3},
	{text: "- [x] a, b, c\n- [ ] a, b, d\n- [x] a, c, d\n", want: named3},
	{text: "No. 1\ta\tb\tc\nNo. 2\ta\tb\td\nNo. 3\ta\tc\td\n", want: named3},
	{text: "| edge | node  |\n|---|---|\n| e1 | 1;2;3 |\n| e2 | 1;2;4 |\n| e3 | 1;3;4 |\n", want: k4minus},
	{text: "| | members |\n|---|---|\n| 0 | ['a', 'b', 'c'] |\n| 1 | ['a', 'b', 'd'] |\n| 2 | ['a', 'c', 'd'] |\n", want: named3},
	{text: ",e1,e2,e3,Degree\na,1,1,1,3\nb,1,1,0,2\nc,1,0,1,2\nd,0,1,1,2\nSize,3,3,3,9\n", want: named3, note: "Ignored 1 row"},
	{text: "   edge member\n0    e1      a\n0    e1      b\n1    e2      b\n1    e2      c\n", want: "a b/b c"},
	{text: "ID\tgeneID\tCount\nGO:1\tTP53/MYC/KRAS\t3\nGO:2\tTP53/MYC/EGFR\t3\n", want: "EGFR MYC TP53/KRAS MYC TP53", note: "weights"},
	{text: "# 7 vertices, 2 edges\n0 1 2 3\n0 4 5 6\n", want: "0 1 2 3/0 4 5 6"},
	{text: "water;1,3-butadiene\nwater;N,N-dimethylurea\n", want: "1,3-butadiene water/N,N-dimethylurea water"},
	{text: "012, 034, 056\n", ask: "--table compact", want: "0 1 2/0 3 4/0 5 6"},
	{text: "1 2 3 4 5\n2 3 4 5 1\n", ask: "--edges-in columns", want: "1 2/1 5/2 3/3 4/4 5"},
	{text: "Team,Member\nRed,Ann Lee\n,Bo Chen\n,Cy Fox\nBlue,Ann Lee\n,Bo Chen\n,Di Ng\n", want: "Ann·Lee Bo·Chen Cy·Fox/Ann·Lee Bo·Chen Di·Ng"},
	{text: "  Member 1 Member 2\n1        2        5\n2        1        4\n3        1        6\n", want: "1 4/1 6/2 5"},
	{text: "from  to\n0     3     1\n1     3     1\n2     3     1\nName: count, dtype: int64", want: "0 3/1 3/2 3", note: "Ignored 1 row"},
	{text: "\"(a) Ann\",Bob\n\"(b) Ann\",Bob\n", Options: Options{Header: new(0)}, want: "(a)·Ann Bob/(b)·Ann Bob"},
	{text: "Ann,GO:1\nBob,GO:2\nBob,GO:1\n", want: "Ann GO:1/Bob GO:1/Bob GO:2"},
	{text: "Ann,John von Ohm\nBob,John von Arx\nAnn,Bob\n", want: "Ann Bob/Ann John·von·Ohm/Bob John·von·Arx"},
}

func TestDeceptiveLayouts(t *testing.T) { checkExamples(t, "edgelist", deceptiveExamples) }

func TestAffixes(t *testing.T) { checkExamples(t, "edgelist", affixExamples) }

func TestATableThatSaysItIsCutShortIsNotTaken(t *testing.T) {
	for _, remark := range []string{
		"# ℹ 13 more rows\n# ℹ Use `print(n = ...)` to see more rows", "# … with 2 more variables: c <int>, d <int>", "only showing top 3 rows",
		` [ reached 'max' / getOption("max.print") -- omitted 7 rows ]`, "(40 rows)", "etc.", "and so on",
	} {
		checkExamples(t, "edgelist", []example{{text: "from to\n1 2\n1 3\n2 3\n" + remark, fault: "left out"}})
	}
	checkExamples(t, "edgelist", []example{{text: "from to\n1 2\n1 3\n2 3\n(3 rows)", want: triangle, note: "Ignored 1 row"}})
}
