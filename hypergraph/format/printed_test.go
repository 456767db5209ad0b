package format

import "testing"

var htmlExamples = []example{
	{text: "<table><thead><tr><th></th><th>from</th><th>to</th></tr></thead>\n<tr><th>0</th><td>A &amp; B</td><td><b>C</b></td></tr>\n<tr><th>1<td>C<td>D</table>", want: "A·&·B C/C D"},
	{text: "<TR><TD>1</TD>\n<TD>2</TD>\n</TR>\n<TR><TD>2</TD><TD>3</TD></TR>", want: "1 2/2 3"},
	{text: "<html><!-- <table> --><table><tr><th colspan=2>My edges<tr><td rowspan=\"2\">a<td>b<tr><td>c</table></html>", want: "a b/a c"},
	{text: "<table><tr><td>1<td>2</table><table><tr><td>3<td>4</table>", Options: Options{Index: 2}, want: "3 4", note: "2 of 2"},
	{text: "<table><tr><td>1<td>2</table><table><tr><td>3<td>4</table>", fault: "holds 2 graphs"},
	{text: "<table><tr><td><table><tr><td>3<td>4</table></table>", fault: "holds another table"},
	{text: "<table><tr><td>1<td>2<tr><td>2", fault: "ends before"},
}

var igraphExamples = []example{
	{text: "IGRAPH U--- 3 3 --\n+ edges:\n0--1 0--2\n1--2", want: "0 1/0 2/1 2"},
	{text: "IGRAPH U--- 3 2 --\n+ edges:\n 0 --  1  2    2 --  0\n 1 --  0", want: "0 1/0 2", note: "Merged 2"},
	{text: "IGRAPH UN-- 3 2 --\n+ attr: name (v)\n+ edges (vertex names):\nAnn Lee--Bo, Bo--Cy", want: "Ann·Lee Bo/Bo Cy"},
	{text: "IGRAPH UN-- 3 2 --\n+ attr: name (v)\n+ edges (vertex names):\na -- b,\n     c\nb -- a\nc -- a", want: "a b/a c", note: "Merged 2"},
	{text: "> g\nIGRAPH 3f2a1bc DN-- 3 2 -- Ring 7\n+ attr: name (v/c)\n+ edges from 3f2a1bc (vertex names):\n[1] Ann->Bo Bo ->Cy", want: "Ann Bo/Bo Cy", note: "directions of 2"},
	{text: "+ 3/3 edges from 1a2b3c4:\n[1] 1--2 1--3\n[3] 2--3", want: triangle},
	{text: "IGRAPH 3f2a1bc UN-- 3 2 -- \n+ edges from 3f2a1bc (vertex names):\n[1] Ann--Bo Chen Bo Chen--Cy", fault: "line 1: igraph counts 2 edges"},
	{text: "IGRAPH U--- 9 12 --", fault: "printout shows 0"},
}

var showgExamples = []example{
	{text: "\nGraph 1, order 4.\n4 3\n0 1  0 2\n1 2\n", want: "0 1/0 2/1 2/3"},
	{text: "\nGraph 1, order 3.\n3 3\n1 2  1 3  2 3\n", want: triangle},
	{text: "\nGraph 1, order 2.\n2 0\n\nGraph 2, order 2.\n2 1\n0 1\n", Options: Options{Index: 2}, want: "0 1"},
	{text: "\nGraph 1, order 4.\n4 3\n0 1  0 2\n", fault: "promises 3 edges"},
}

func TestPrintouts(t *testing.T) {
	for _, format := range []string{"html", "igraph", "showg"} {
		checkExamples(t, format, allExamples[format])
	}
	checkExamples(t, "sets", []example{
		{text: "##      [,1] [,2] [,3]\n## [1,]    1    2    3\n## [2,]    1    2    4\n## [3,]    1    3    4\n", want: k4minus},
	})
}

func FuzzHTML(f *testing.F)   { fuzz(f, "html") }
func FuzzIgraph(f *testing.F) { fuzz(f, "igraph") }
func FuzzShowg(f *testing.F)  { fuzz(f, "showg") }
