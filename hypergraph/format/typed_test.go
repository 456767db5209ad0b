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
		{text: "(vi) {1, 2}\n(vii) {1, 3}\n(viii) {2, 3}", want: triangle},
		{text: "I = ideal(a*b*c, a*b*d, a*c*d)", want: named3},
	})
}
