package format

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"
)

func TestKindsOfProblem(t *testing.T) {
	for _, c := range []struct {
		text, flags string
		kind        hypergraph.Kind
		want        string // as spell writes it, or part of the error
	}{
		{"1 1 2\n2 2 3\n3 3 1\n1 2 3", "--pattern", hypergraph.Pattern, "1 1 2/1 2 3/1 3 3/2 2 3"},
		{"1 1\n1 2", "--pattern", hypergraph.Pattern, "1 1/1 2"},
		{"1 1\n1 2", "", hypergraph.Plain, "1 2"},
		{"{{1,1}, {1,2}}", "", hypergraph.Plain, "1 2"},
		{"{112, 122}", "", hypergraph.Pattern, "1 1 2/1 2 2"},
		{"{{1,1,2}, {1,2}}", "--r 2", hypergraph.Plain, "1 2"},
		{"3:112223331123", "", hypergraph.Pattern, "1 1 2/1 2 3/1 3 3/2 2 3"},
		{"1 3\n1 2 2 3", "--format hmetis", hypergraph.Plain, "1 2 3"},
		{"1 3\n1 2 2 3", "--format hmetis --pattern", hypergraph.Pattern, "1 2 2 3"},

		{"1\n1 2\n2 2", "--mixed", hypergraph.Mixed, "1/1 2/2 2"},
		{"1 0.5\n1 2 0.25", "--mixed --weighted", hypergraph.Mixed, "1:2* 1/1:4* 1 2"},
		{"1 2 3\n1 2 3 4", "--mixed --weighted", hypergraph.Mixed, "3* 1 2/4* 1 2 3"},

		{"a b 0.1\nb c 1e-2\na c -3/4", "--weighted", hypergraph.Weighted, "1:10* a b/-3:4* a c/1:100* b c"},
		{"1 2 5\n2 3 7", "--weighted", hypergraph.Weighted, "5* 1 2/7* 2 3"},
		{"5 1 2\n7 2 3", "--weighted --weight-column 1", hypergraph.Weighted, "5* 1 2/7* 2 3"},
		{"a;b;0,5\nb;c;1.250,5\na;c;40%", "--weighted", hypergraph.Weighted, "1:2* a b/2:5* a c/2501:2* b c"},
		{"a b 010/04\nb c 010", "--weighted", hypergraph.Weighted, "5:2* a b/10* b c"},
		{"from,to,cost,length\na,b,2,3", "--weighted --weight-column LENGTH", hypergraph.Weighted, "3* a b"},
		{"1 2 {'weight': 0.5}\n2 3 {}", "--weighted", hypergraph.Weighted, "1:2* 1 2/2 3"},
		{"0 2 0\n2 0 1\n0 1 0", "--weighted", hypergraph.Weighted, "2* 1 2/2 3"},
		{"edge,node,weight\ne,a,2\ne,b,2", "--weighted", hypergraph.Weighted, "2* a b"},
		{"a b 0.5\nb a 1/2\na a 3", "--weighted", hypergraph.Weighted, "1:2* a b"},
		{"a b 1\nb c 1", "--weighted", hypergraph.Plain, "a b/b c"},
	} {
		f, err := withFlags(c.text, "", c.flags)
		if err != nil {
			t.Errorf("%q %s: %v", c.text, c.flags, err)
			continue
		}
		if got := spell(f.Graph); got != c.want || f.Graph.Kind() != c.kind {
			t.Errorf("%q %s: got the %v %q, want the %v %q", c.text, c.flags, f.Graph.Kind(), got, c.kind, c.want)
		}
		checkPinned(t, c.text, f)
		checkRoundTrip(t, f.Graph, "edgelist")
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	for _, c := range [][3]string{
		{"a b 0.5\nb a 0.25", "--weighted", "line 2: "},
		{"a b\nb c", "--weighted", "gives its edges no weights"},
		{"from,to,cost,length\na,b,2,3", "--weighted", `any of the columns "cost", "length"`},
		{"from,to,weight\na,b,2\nb,c,NA", "--weighted", `line 3: the weight "NA" is not a decimal`},
		{"a;b;1,250\nb;c;2", "--weighted", "line 1: the comma in the weight"},
		{"a b 1e999999", "--weighted --weight-column 3", "at most 100 digits"},
		{"a b 2\nb c 1/0", "--weighted", "is not a decimal"},
		{"edge,node,weight\ne,a,2\ne,b,3", "--weighted", "line 3: the edge \"e\" has another weight"},
		{"abc + abd", "--mixed", "taken as it is written"},
		{"1 2 3", "--columns 2,7", "there is no column 7"},
		{"1 2 3", "--columns 2,2", "named twice"},
		{"a,b\n1,2", "--columns a,c", `there is no column "c": the header has "a, b"`},
		{"1 2 3\n4 5 6", "--table adjacency", "is square"},
		{"1 2 3\n4 5 6", "--table incidence", "line 1: an incidence matrix holds only zeros and ones"},
		{"1 2 3", "--table memberships --columns 1-3", "need two columns"},
		{"1 2 3", "--table tree", "table must be one of"},
		{"1 2 3", "--header 1", "no rows below it"},
		{"1 2 3\n1 2 ...", "", `line 2: "..." looks like part of a formula`},
		{"# edge list v3: new\n1 2", "", "later version"},
		{"# edge list v2: weighted\na b", "", "line 2: a line must start with a weight"},
	} {
		_, err := withFlags(c[0], "", c[1])
		testkit.Refused(t, err, c[2])
	}
}

func TestUnusedWeightsRepeatsAndSizesAreOffered(t *testing.T) {
	for _, c := range [][3]string{
		{"a b 0.5\nb c 2", "", "--weighted"},
		{"1 1\n1 2", "", "--pattern"},
		{"1 2\n2 1 3\n1 2 4", "--r 3", "--mixed"},
		{"a b 1\nb c 1", "", ""},
		{"a b 0.5\nb a 2\nb c 1", "", ""}, // the weights contradict each other
	} {
		f, err := withFlags(c[0], "", c[1])
		if err != nil {
			t.Fatal(err)
		}
		var flags []string
		for _, offer := range f.Offers {
			flags = append(flags, offer.Flags)
		}
		if got := strings.Join(flags, "; "); got != c[2] {
			t.Errorf("%q: offered %q, want %q", c[0], got, c[2])
		}
		checkPinned(t, c[0], f)
	}
}

func TestGoalsAreWrittenToo(t *testing.T) {
	pattern := testkit.Must(testkit.Problem(hypergraph.Pattern, "112 -3/4:123"))
	read := func(g *hypergraph.Hypergraph) *hypergraph.Hypergraph {
		f, err := readText(written(t, g, "edgelist"), Options{})
		if err != nil {
			t.Fatal(err)
		}
		return f.Graph
	}
	if !read(testkit.Must(pattern.Minimized())).Minimizes() {
		t.Error("the problem is no longer minimised")
	}
	iterated := testkit.Must(testkit.Must(testkit.Problem(hypergraph.Pattern, "112")).Iterated([]int32{1}))
	if got := read(iterated).Recursive(); !slices.Equal(got, []int32{1}) {
		t.Errorf("the recursive parts are %v", got)
	}
	testkit.Refused(t, Write(new(strings.Builder), pattern, "hif"), "write it as an edge list")
}

func TestInspectShowsTheTableEvenWhenItAsks(t *testing.T) {
	const text = "paper,author\np1,Ann\np1,Bob\np2,Bob\np2,Cy\n"
	seen := Inspect(strings.NewReader(text), Options{})
	if !errors.As(seen.Err, new(*AmbiguousError)) || len(seen.Rows) != 5 || seen.Lines[4] != 5 || len(seen.Candidates) < 2 {
		t.Fatalf("got %+v", seen)
	}
	seen = Inspect(strings.NewReader(text), seen.Candidates[0].Options)
	if seen.Err != nil || seen.Reading.Preview() != "n = 3, m = 2, r = 2: {Ann, Bob}, {Bob, Cy}" || !slices.Equal(seen.Reading.Roles, []string{"edge", "vertex"}) {
		t.Errorf("got %+v, reading %+v", seen, seen.Reading)
	}
}
