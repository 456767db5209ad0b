package workspace

import (
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/drawing"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"
	"github.com/lagrangian-lab/lagrangian/solver"
)

func arranged(t *testing.T, problem *lab.Problem) *lab.Problem {
	t.Helper()
	if _, err := Arrange(t.Context(), problem, nil, 0); err != nil {
		t.Fatal(err)
	}
	return problem
}

func polynomial(t *testing.T, kind hypergraph.Kind, edges string) *lab.Problem {
	return arranged(t, &lab.Problem{Graph: testkit.Must(testkit.Problem(kind, edges))})
}

func TestTheSceneHoldsRepeatsWeightsAndSigns(t *testing.T) {
	scene := NewScene(polynomial(t, hypergraph.Polynomial, "1/3: -4:112 0.37:2 1/100000007:22"))
	want := &drawing.Terms{
		Vertices: []int32{0, 0, 1, 1, 1, 1}, Ends: []int32{0, 3, 4, 6},
		Weights: []float32{1.0 / 12, -1, 0.0925, 0.25 / 100000007}, Labels: []string{"1/3", "−4", "0.37", "≈1e-08"},
	}
	if !reflect.DeepEqual(scene.Terms, want) || !strings.Contains(scene.NoBlowUp, "negative term") {
		t.Errorf("got %+v, and %q", scene.Terms, scene.NoBlowUp)
	}
	scene = NewScene(open(t, "mubayi-rodl"))
	if scene.Terms.Labels != nil || !slices.Equal(scene.Terms.Recursive, []int32{1}) || scene.NoBlowUp != "" {
		t.Errorf("got %+v, and %q", scene.Terms, scene.NoBlowUp)
	}
	if got := NewScene(open(t, "complete:13,2")).NoBlowUp; !strings.Contains(got, "at most 12 vertices") {
		t.Errorf("got %q", got)
	}
}

func TestEachFrameOfADenseProblemBringsItsLargestTerms(t *testing.T) {
	b := hypergraph.NewTermBuilder(hypergraph.Weighted)
	for edge := range open(t, "complete:40,2").Graph.Edges() {
		if _, err := b.Add(edge, big.NewRat(-int64(edge[0]+edge[1]), 1)); err != nil {
			t.Fatal(err)
		}
	}
	problem := arranged(t, &lab.Problem{Graph: testkit.Must(b.Build(40, nil))})
	terms := NewFrame(problem, solver.Point{Vertices: []int32{3, 20, 39}, Weights: []float64{0.5, 0.3, 0.2}}).Terms
	if NewScene(problem).Terms != nil || len(terms.Ends) != denseTermsListed || !slices.Equal(terms.Vertices[:6], []int32{3, 39, 20, 39, 3, 20}) {
		t.Errorf("%d terms, which begin with %v", len(terms.Ends), terms.Vertices[:6])
	}
}

func TestEditsMakePatternsAndWeights(t *testing.T) {
	for _, c := range []struct {
		from *lab.Problem
		edit Edit
		want string
	}{
		{open(t, "3:123"), Edit{Action: "toggle", Vertices: []int{1, 0, 0}}, "1/2*x1^2*x2 + x1*x2*x3"},
		{open(t, "3:12"), Edit{Action: "toggle", Vertices: []int{2, 2}}, "x1*x2 + 1/2*x3^2"},
		{open(t, "3:112123"), Edit{Action: "toggle", Vertices: []int{0, 1, 0}}, "x1*x2*x3"},
		{open(t, "3:1223"), Edit{Action: "setWeight", Vertices: []int{0, 1}, Weight: " −010/4"}, "-5/2*x1*x2 + x2*x3"},
		{open(t, "3:1223"), Edit{Action: "setWeight", Vertices: []int{0, 2}, Weight: "0.1"}, "x1*x2 + 1/10*x1*x3 + x2*x3"},
		{open(t, "3:1223"), Edit{Action: "setWeight", Vertices: []int{0, 1}, Weight: "0"}, "x2*x3"},
		{polynomial(t, hypergraph.Mixed, "1 12"), Edit{Action: "toggle", Vertices: []int{0, 1, 1}}, "x1 + 2*x1*x2 + 3*x1*x2^2"},
		{polynomial(t, hypergraph.Polynomial, "2: 11 -1:23"), Edit{Action: "delete", Vertices: []int{1}}, "2 + x1^2"},
	} {
		source, err := ApplyEdit(arranged(t, c.from), c.edit)
		if err != nil {
			t.Fatal(err)
		}
		if got := open(t, source.Text).Statement().Polynomial; got != c.want {
			t.Errorf("%+v gives %q, which is %s; want %s", c.edit, source.Text, got, c.want)
		}
	}
}

func TestAnEditKeepsTheGoal(t *testing.T) {
	source, err := ApplyEdit(open(t, "iterated-design"), Edit{Action: "delete", Vertices: []int{1, 1, 4}})
	if err != nil || source.Recurse != "1,3,4,6" {
		t.Errorf("got %q, %v", source.Recurse, err)
	}
	minimised := &lab.Problem{Graph: testkit.Must(open(t, "fano").Graph.Minimized())}
	if source, err = ApplyEdit(arranged(t, minimised), Edit{Action: "add"}); err != nil || !source.Minimize {
		t.Errorf("got %+v, %v", source.Goal, err)
	}
}

func TestBadEditsAreRefused(t *testing.T) {
	problem := open(t, "turan-pattern")
	for _, weight := range []string{"", "heavy", "1/0", "1e999999999", "0x10", "1.2.3", strings.Repeat("9", 101)} {
		_, err := ApplyEdit(problem, Edit{Action: "setWeight", Vertices: []int{0, 1, 2}, Weight: weight})
		testkit.Refused(t, err, "a weight is a number such as")
	}
	_, err := ApplyEdit(problem, Edit{Action: "toggle", Vertices: []int{0, 0}})
	testkit.Refused(t, err, "an edge has 3 vertices, not 2")
}
