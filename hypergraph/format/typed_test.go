package format

import (
	"strings"
	"testing"
)

// Lists as people type them and as consoles print them.
var typedExamples = []example{
	{text: "Edge list\n1 2\n1 3\n2 3\n", want: triangle},
	{text: "Steiner triple system\n1 2 3\n1 2 4\n1 3 4\n", want: k4minus},
	{text: "the edges are\n1 2 3\n1 2 4\n1 3 4\n", want: k4minus},
	{text: "1. 1, 2, 3\n2. 1, 2, 4\n3. 1, 3, 4\n", want: k4minus},
	{text: "1) a, b, c\n2) a, b, d\n3) a, c, d\n", want: named3},
	{text: "1. FC Köln,Ajax\nAjax,Inter\n", want: "1.·FC·Köln Ajax/Ajax Inter"},
	{text: "Kim wrote:\n> a, b, c\n> a, b, d\n> a, c, d\n", want: named3},
	{text: "a, b and c\na, b and d\na, c and d\n", want: named3},
	{text: "Ann Lee - Bo Chen\nBo Chen - Cy\n", want: "Ann·Lee Bo·Chen/Bo·Chen Cy"},
	{text: "Ann Lee & Bo Chen 2\nBo Chen & Cy (0.5)\n", Options: Options{Weighted: true}, want: "2* Ann·Lee Bo·Chen/1:2* Bo·Chen Cy"},
	{text: "Cuba,Trinidad and Tobago\nCuba,Haiti\n", want: "Cuba Haiti/Cuba Trinidad·and·Tobago"},
	{text: "       V1      V2\n1 Ann Lee Bo Chen\n2 Bo Chen      Cy\n", want: "Ann·Lee Bo·Chen/Bo·Chen Cy"},
	{text: "from    to\nAnn Lee Bo Chen\nBo Chen Cy\n", want: "Ann·Lee Bo·Chen/Bo·Chen Cy"},
	{text: "T =\n\n  3×2 table\n\n    Var1    Var2\n    ____    ____\n\n     1       2\n     1       3\n     2       3\n", want: triangle},
	{text: "id,v1,v2\n1,v1,v2\n2,v2,v3\n", want: "v1 v2/v2 v3"},
	{text: "team,a,b,c,d,All\nT1,1,1,1,0,3\nT2,1,1,0,1,3\nT3,1,0,1,1,3\nAll,3,2,2,2,9\n", want: named3, note: "Ignored 1 row"},
	{text: "Ann,Bob,Cy\nAnn,Bob,Di\nBob,Eve,Di\n", want: "Ann Bob Cy/Ann Bob Di/Bob Di Eve"},
	{text: "| from    | to      |\n| Ann Lee | Bo Chen |\n| Bo Chen | Cy      |\n", want: "Ann·Lee Bo·Chen/Bo·Chen Cy"},
	{text: "3×3 DataFrame\n Row │ V1      V2      V3\n     │ String  String  String\n─────┼───────\n   1 │ a       b       c\n   2 │ a       b       d\n   3 │ a       c       d\n", want: named3},
	{text: "a b\na c\nb c\n\nBest wishes,\nKim\n", want: "a b/a c/b c", note: "Ignored 2 rows"},
	{text: "Triangles by size\n1 2 3\n1 2 4\n1 3 4\n", want: k4minus},
	{text: "Red team: a, b, c\nBlue team: a, b, d\nTeam C: a, c, d\n", want: named3},
	{text: "Team 1 - a, b, c\nTeam 2 - a, b, d\nTeam 3 - a, c, d\n", want: named3},
	{text: "Ann Lee vs Bo Chen\nBo Chen vs Cy\n", want: "Ann·Lee Bo·Chen/Bo·Chen Cy"},
	{text: "ATP Glc -> ADP G6P\nATP F6P -> ADP FBP\n", want: "ADP ATP F6P FBP/ADP ATP G6P Glc", note: "directions"},
	{text: "Consider the 3-graph made of abc, abd, acd.", fault: "a sentence"},
	{text: "person,friend,city\n1,2,Oslo\n1,3,Rome\n2,3,Oslo\n", want: triangle},
	{text: "| v1 | v2 |\n|----|----|\n| v1 | v3 |\n| v2 | v3 |\n", want: "v1 v3/v2 v3"},
	{text: "1 2 3: 0.5\n1 2 4: 2.5\n1 3 4: 1.5\n", want: k4minus, note: "Ignored the weights"},
	{text: "u = Ann Lee\nv = Bo Chen\n\nu = Ann Lee\nv = Li Na\n", want: "Ann·Lee Bo·Chen/Ann·Lee Li·Na"},
	{text: "u Ann\nv Bob\nw Cy\n\nu Ann\nv Bob\nw Di\n", want: "Ann Bob Cy/Ann Bob Di"},
	{text: "-[ RECORD 1 ]-\nid | 7\nfrom | 1\nto | 2\n-[ RECORD 2 ]-\nid | 8\nfrom | 2\nto | 3\n", want: "1 2/2 3"},
	{text: "a b\nb c\n\na c\nb d\n", want: "a b/a c/b c/b d"},
	{text: "from  to\na     b     2\n      c     1\nb     c     1\nName: count, dtype: int64", want: "a b/a c/b c", note: "Ignored 1 row"},
	{text: "  Gene A Gene B\n0      C      F\n1      A      C\n", want: "A C/C F"},
	{text: "Lee, Ann - Chen, Bo\nChen, Bo - Fox, Ian\n", want: "Chen,·Bo Fox,·Ian/Chen,·Bo Lee,·Ann"},
	{text: "Ann Lee-Bo Chen\nBo Chen-Ian Fox\n", ask: "--separator -", want: "Ann·Lee Bo·Chen/Bo·Chen Ian·Fox"},
	{text: "Ann -> Bob, Cy\nBob -> Ann, Cy\nCy -> Ann, Bob\n", want: "Ann Bob/Ann Cy/Bob Cy", note: "directions"},
	{text: "Bob knows Di\nBob knows Eve\nCy knows Flo\n", ask: "--columns 1,3", want: "Bob Di/Bob Eve/Cy Flo"},
	{text: "n m\n4 3\n1 2\n2 3\n3 4\n", want: "1 2/2 3/3 4"},
	{text: "u,v,w,x\na,b,c,d\na,b,c,e\na,b,d,e\n", want: "a b c d/a b c e/a b d e"},
	{text: "u,v,w,x\na,b,c,d\n", ask: "--header 1", want: "a b c d"},
	{text: "i,j,k\nAnn,Bob,Cy\n", want: "Ann Bob Cy"},
	{text: "SET_1\tna\tTP53\tMYC\n", Options: Options{Name: "sets.gmt"}, want: "MYC TP53"},
	{text: "df <- f()\ndf\n#>   V1 V2\n#> 1  a  b\n#> 2  b  c\n", want: "a b/b c"},
	{text: "1 2\n## 3 4\n## 1 5\n", want: "1 2"},
	{text: "edge,variable,value\n0,v1,a\n1,v1,b\n0,v2,b\n1,v2,c\n", want: "a b/b c"},
	{text: "clause,var\n1,2\n1,4\n2,1\n2,3\n3,1\n3,4\n", ask: "--table memberships", want: "1 3/1 4/2 4"},
	{text: "4 3\n3 1 2 3\n3 1 2 4\n3 1 3 4\n", want: k4minus},
	{text: "|| from || to ||\n| a | b |\n| b | c |\n", want: "a b/b c"},
	{text: "1,2,3,4}\n1,2,4,5}", fault: "part of a formula"},
	{text: "Example 3\n1 2\n2 3\n1 3\n", want: triangle},
	{text: "Edges: 1 2\n2 3\n1 3\n", want: triangle},
	{text: "Ann, Bob -> Cy\nAnn, Cy -> Di\n", want: "Ann Bob Cy/Ann Cy Di", note: "directions"},
	{text: "Ann Bob\nCy Di\n\nAnn Di\nCy Bob\n", ask: "--header 0", want: "Ann Bob/Ann Di/Bob Cy/Cy Di"},
	{text: "1 2 3 / 1 2 4 / 1 3 4\n", want: k4minus},
	{text: "TP53 BRCA1 MYC\nEGFR MYC KRAS   # to check\nTP53 BRCA1 KRAS   # new\n", want: "BRCA1 KRAS TP53/BRCA1 MYC TP53/EGFR KRAS MYC"},
	{text: "team  red  blue  pink  grey  teal  lime\nnode\nAnn   1  1  1  0  0  0\nBob   1  0  0  1  1  0\nCy   0  1  0  1  0  1\nDi   0  0  1  0  1  1\n", want: "Ann Bob/Ann Cy/Ann Di/Bob Cy/Bob Di/Cy Di"},
	{text: ",e1,e10,e2,e3,e4,e5,e6,e7,e8,e9\na,1,1,1,1,0,0,0,0,0,0\nb,1,0,0,0,1,1,1,0,0,0\nc,0,1,0,0,1,0,0,1,1,0\nd,0,0,1,0,0,1,0,1,0,1\nf,0,0,0,1,0,0,1,0,1,1\n", want: "a b/a c/a d/a f/b c/b d/b f/c d/c f/d f"},
	{text: "# no edges\n"},
	{text: "# 1 2 3\n", fault: "every line is a comment"},
	{text: "#1 2\n#2 3\n", fault: "every line is a comment"},
	{text: "from,to\n1,2\n2,3\n", Options: Options{Name: "a.xlsx"}, want: "1 2/2 3"},
	{text: "1 2\n1 3\n2 3\n", Options: Options{Name: "a.graph"}, want: triangle},
	{text: "a b\nb c\n", Options: Options{Name: "a.graph"}, want: "a b/b c"},
	{text: "3 2\n1 3\n1 2\n", Options: Options{Name: "a.graph"}, ask: "--format edgelist", want: triangle},
	{text: "Let $F$ consist of $abc$, $abd$ and $acd$.", fault: "part of a formula"},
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

func TestTypedLists(t *testing.T) { checkExamples(t, "edgelist", typedExamples) }

// Links store the options of a reading, so whether lines have keys must not be left to detection.
func TestPrefixIsPinned(t *testing.T) {
	for source, want := range map[string]string{"e1: a b\ne2: b c": "key", "1. a, b\n2. b, c": "number", "a b\nb c": "none"} {
		if f, err := Read(strings.NewReader(source), Options{}); err != nil || f.Reading.Options.Prefix != want {
			t.Errorf("%q: got %+v, %v; want the prefix %s", source, f, err, want)
		}
	}
	checkExamples(t, "edgelist", []example{
		{text: "e1: a\ne2: a", Options: Options{Prefix: "none", Separator: "space", Table: "edges", Header: new(0)}, want: "a e1:/a e2:"},
	})
}

func TestTypedNotation(t *testing.T) {
	checkExamples(t, "sets", []example{
		{text: "H.add_edges_from([['Alice', 'Carol', 'Frank']])", want: "Alice Carol Frank"},
		{text: "Consider the 3-graph with edges abc, abd, acd.", want: named3, note: "run together"},
		{text: "EdgeList[(1, 2), (1, 3), (2, 3)]", want: triangle},
		{text: "(a b) (page 2)\n(b c) (page 3)", fault: "a remark"},
		{text: "f:\n(x - y)\ng:\n(y - z)*x", fault: "give only one"},
		{text: "Knoten: 1, 2, 3\nKanten: {1, 2}, {1, 3}, {2, 3}", want: triangle},
		{text: "     [,1] [,2] [,3] [,4] [,5] [,6]\n[1,] v1 v1 v1 v2 v2 v3\n[2,] v2 v3 v4 v3 v4 v4", want: "v1 v2/v1 v3/v1 v4/v2 v3/v2 v4/v3 v4"},
		{text: "[[1, 2, 3, 4, 5], [2, 3, 4, 5, 1], [3, 4, 5, 1, 2]]", ask: "--edges-in columns", want: "1 2 3/1 2 5/1 4 5/2 3 4/3 4 5"},
		{text: "edges:\n- - GO:1\n  - Lee, A., Jr.\n- - GO:1\n  - GO:2\n", want: "GO:1 GO:2/GO:1 Lee,·A.,·Jr."},
		{text: "I = ideal(a*b*c, a*b*d, a*c*d)", want: named3},
	})
}
