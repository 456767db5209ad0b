package format

import (
	"strings"
	"testing"
)

// Package notation has the rules' own tests. These show that each notation reaches it.
var setsExamples = []example{
	{text: "{{1,2,3}, {1,2,4},\n {1,3,4}}", want: k4minus},
	{text: `Let $F := \left\{ 123,\, 124,\; 134 \right\}$`, want: k4minus, note: "run together"},
	{text: "edges = [('a','b','c'),  # first\n (\"a\",\"b\",\"d\"), ('a','c','d'),]", want: named3},
	{text: ">> E\n\nE =\n\n 1 2 3\n 1 2 4\n 1 3 4", want: k4minus},
	{text: "- - 1\n  - 2\n  - 3\n- - 1\n  - 2\n  - 4\n- [1, 3, 4]", want: k4minus},
	{text: "abc + abd\n + acd", want: named3},
	{text: "{{1,2},\n{2,3", fault: "line 2: at position 1, the bracket { is never closed"},
}

var flagmaticExamples = []example{
	{text: "4:123124134", want: k4minus},
	{text: "6:123456", want: "1 2 3/4 5 6", note: "fits r = 2 or 3 or 6: took r = 3"},
	{text: "3:12\n3:1213", fault: "holds 2 graphs"},
}

func TestMarkupInLabels(t *testing.T) {
	checkExamples(t, "edgelist", []example{
		{text: "<i>a</i>,<i>b</i>\n<i>b</i>,<i>c</i>", want: "<i>a</i> <i>b</i>/<i>b</i> <i>c</i>"},
		{text: "<ul><li>1</li> <li>2</li></ul> ", fault: "an XML or HTML document"},
	})
}

func TestSets(t *testing.T)      { checkExamples(t, "sets", setsExamples) }
func TestFlagmatic(t *testing.T) { checkExamples(t, "flagmatic", flagmaticExamples) }

func TestTheResultOfAnotherCommandIsNotTakenForTheEdges(t *testing.T) {
	for _, transcript := range []string{
		">>> E = [(1,2,3),(1,2,4)]\n>>> E[0]\n(1, 2, 3)", "In[1]:= e = {{1,2,3},{1,2,4}};\nIn[2]:= Union@@e\nOut[2]= {1,2,3,4}",
		"> E <- rbind(c(1,2,3),c(1,2,4))\n> dim(E)\n[1] 2 3", ">> E = [1 2 3; 1 2 4];\n>> size(E)\nans =\n   2   3",
	} {
		if _, err := readText(transcript, Options{}); err == nil || !strings.Contains(err.Error(), "the result is one list") {
			t.Errorf("%q: got %v", transcript, err)
		}
	}
}
