package workspace

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"

	"github.com/lagrangian-lab/lagrangian/solver"
)

// open reads text if it has several lines, and otherwise builds a family or a Flagmatic string.
func open(t *testing.T, source string) *lab.Problem {
	t.Helper()
	text := strings.NewReader(source)
	if strings.Contains(source, "\n") {
		source = "-"
	}
	problem, err := lab.Open(source, text, format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

func solved(t *testing.T, source string) (*Session, []Trace) {
	t.Helper()
	session := NewSession(open(t, source), lab.DefaultOptions())
	runs := make([]Trace, 10)
	if _, err := session.RunStarts(t.Context(), func(run Trace) { runs[run.Index] = run }); err != nil {
		t.Fatal(err)
	}
	return session, runs
}

func TestScrubbingUnderAMemoryCapGivesTheTrueIterates(t *testing.T) {
	session, runs := solved(t, "icosphere:3")
	h, _ := session.replayer()
	h.limit = 10_000
	g := session.Problem.Graph
	polynomial := solver.NewPolynomial(g)
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		run := runs[random.IntN(3)]
		iteration := random.IntN(len(run.Values))
		point, err := session.Iterate(t.Context(), IterateID{run.Index, iteration})
		if err != nil {
			t.Fatal(err)
		}
		if w := polynomial.Value(point.Dense(g.N())); math.Abs(w-run.Values[iteration]) > 1e-12*w {
			t.Fatalf("run %d, iteration %d: w = %v, but the trace has %v", run.Index, iteration, w, run.Values[iteration])
		}
		if h.bytes > h.limit {
			t.Fatalf("the history holds %d bytes", h.bytes)
		}
	}
}

func TestAddedRunStartsAtTheScaledWeights(t *testing.T) {
	session, _ := solved(t, "toy")
	run, err := session.AddRun(t.Context(), []int32{0, 1, 2}, []float64{2, 1, 1})
	if err != nil || run.Index != 10 || run.Values[0] != 1.0/32 {
		t.Fatalf("got %+v, %v", run, err)
	}
	row, err := session.Vertex(t.Context(), IterateID{10, 0}, 3)
	if want := (VertexRow{3, "4", 0, 5.0 / 16, 4}); err != nil || row != want {
		t.Errorf("got %+v, %v; want %+v", row, err, want)
	}
	_, err = session.AddRun(t.Context(), []int32{0}, []float64{0})
	testkit.Refused(t, err, "sum above 0")
}

func TestThePageTakesFewerStarts(t *testing.T) {
	_, err := ParseOptions(map[string]string{"starts": "201"})
	testkit.Refused(t, err, "from 1 to 200 on the page")
}

func TestStoppedSearchLosesNothing(t *testing.T) {
	session, _ := solved(t, "random:40,3,0.5,1")
	first, _ := session.Search(t.Context(), 200*time.Millisecond, nil)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	second, _ := session.Search(ctx, time.Minute, nil)
	if second.Lambda < first.Lambda || second.Upper > first.Upper {
		t.Errorf("[%v, %v] widened to [%v, %v]", first.Lambda, first.Upper, second.Lambda, second.Upper)
	}
}

func TestTableSortsSearchesAndReveals(t *testing.T) {
	session, _ := solved(t, "toy")
	twelve := int32(11)
	for _, c := range []struct {
		query TableQuery
		want  []string
	}{
		{TableQuery{Sort: "label", Descending: true, Count: 4}, []string{"12", "11", "10", "9"}},
		{TableQuery{Sort: "degree", Descending: true, Count: 4}, []string{"4", "8", "12", "1"}},
		{TableQuery{Sort: "label", Search: "2", Count: 4, Offset: 40}, []string{"2", "12"}},
		{TableQuery{Sort: "label", Count: 5, Reveal: &twelve}, []string{"11", "12"}},
		{TableQuery{Search: "none", Count: 5}, nil},
	} {
		view, err := session.Table(t.Context(), IterateID{}, c.query)
		var got []string
		for _, row := range view.Rows {
			got = append(got, row.Label)
		}
		if err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%+v: got %v, %v; want %v", c.query, got, err, c.want)
		}
	}
}

func TestEditsRoundTripThroughText(t *testing.T) {
	problem := open(t, "a b c\na b d\n")
	placed := Placement{}
	for _, c := range []struct {
		edit Edit
		n, m int
	}{
		{Edit{Action: "toggle", Vertices: []int{3, 2, 0}}, 4, 3},
		{Edit{Action: "add", At: &[3]float32{7, 8, 0}}, 5, 3},
		{Edit{Action: "none"}, 5, 3},
	} {
		if _, err := Arrange(t.Context(), problem, placed, 0); err != nil {
			t.Fatal(err)
		}
		edited, err := ApplyEdit(problem, c.edit)
		if err != nil {
			t.Fatal(err)
		}
		problem, placed = open(t, edited.Text), edited.Placed
		if g := problem.Graph; g.N() != c.n || g.M() != c.m {
			t.Fatalf("after %+v: n = %d, m = %d", c.edit, g.N(), g.M())
		}
	}
	if placed["5"] != [3]float32{7, 8, 0} {
		t.Errorf("the new vertex is at %v", placed["5"])
	}
}

func TestDeletingAVertexTakesItsEdges(t *testing.T) {
	edited, err := ApplyEdit(open(t, "toy"), Edit{Action: "delete", Vertices: []int{3}})
	if err != nil {
		t.Fatal(err)
	}
	if g := open(t, edited.Text).Graph; g.N() != 11 || g.M() != 9 || g.Label(3) != "5" {
		t.Errorf("got %q", edited.Text)
	}
}
