package steps

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format"
	"github.com/lagrangian-lab/lagrangian/internal/proof"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"
	"github.com/lagrangian-lab/lagrangian/meshgen"
	"github.com/lagrangian-lab/lagrangian/solver"
	"github.com/lagrangian-lab/lagrangian/solver/certify"
)

// stopsAfter ends a search after some polls, so that no test depends on time.
type stopsAfter struct {
	context.Context
	polls int
}

func (c *stopsAfter) Err() error {
	if c.polls--; c.polls < 0 {
		return context.Canceled
	}
	return nil
}

const enough = 400

func search(ctx context.Context, g *hypergraph.Hypergraph, polls int) certify.Result {
	starts, _ := solver.Solve(ctx, g, solver.Options{Seed: 1, Starts: 3})
	return certify.Certify(&stopsAfter{ctx, polls}, g, starts.Runs, certify.Options{Budget: time.Hour, Seed: 1})
}

// told searches for so many polls, and checks all that must hold of the steps.
func told(t *testing.T, g *hypergraph.Hypergraph, polls int) ([]Step, certify.Result, *proof.Trace) {
	t.Helper()
	trace := new(proof.Trace)
	result := search(proof.WithTrace(t.Context(), trace), g, polls)
	steps := Of(g, result, trace)
	checkBounds(t, g, result, steps)
	for _, step := range steps {
		checkStage(t, g, step)
		if !strings.HasSuffix(step.Text, ".") || strings.Contains(step.Text, "%!") || strings.Contains(step.Text, "  ") {
			t.Errorf("%s: %q", step.Title, step.Text)
		}
	}
	for _, b := range trace.Bounds {
		checkPiece(t, g, b.Piece)
	}
	return steps, result, trace
}

func load(t *testing.T, source string) *hypergraph.Hypergraph {
	t.Helper()
	if meshgen.IsFamily(source) {
		figure, err := meshgen.Generate(source)
		if err != nil {
			t.Fatal(err)
		}
		return figure.Graph
	}
	file, err := format.Read(strings.NewReader(source), format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Graph
}

func sign(g *hypergraph.Hypergraph) float64 {
	if g.Minimizes() {
		return -1
	}
	return 1
}

func checkBounds(t *testing.T, g *hypergraph.Hypergraph, result certify.Result, steps []Step) {
	t.Helper()
	s, last := sign(g), math.Inf(1)
	for _, step := range steps {
		if step.Bound == nil {
			continue
		}
		bound := s * step.Bound.Value
		if bound > last || bound < s*result.Lambda {
			t.Errorf("%s: the bound %v follows %v, and the value is %v", step.Title, s*bound, s*last, result.Lambda)
		}
		if fraction, ok := new(big.Rat).SetString(step.Bound.Fraction); ok {
			if value, _ := fraction.Float64(); math.Abs(value-step.Bound.Value) > 1e-15*math.Abs(value) {
				t.Errorf("%s: the bound %v is written as %v", step.Title, step.Bound.Value, fraction)
			}
		}
		last = bound
	}
	if reported := max(s*result.Upper, s*result.Lower); last != reported {
		t.Errorf("the last bound is %v, and the report's is %v", s*last, s*reported)
	}
	if end := steps[len(steps)-1].Title; (end == "A gap remains") != (result.Proof == certify.Unproved) ||
		(end == "The bound meets the value") != (result.Proof == certify.ByExactArgument) {
		t.Errorf("proof %d ends with %q", result.Proof, end)
	}
}

// checkStage checks that a step shows true weightings with their true values, and does what its words say.
func checkStage(t *testing.T, g *hypergraph.Hypergraph, step Step) {
	t.Helper()
	valueAt := func(weights []float64) float64 {
		total := 0.0
		for _, weight := range weights {
			total += weight
		}
		if math.Abs(total-1) > 1e-9 || slices.Min(weights) < 0 || !slices.IsSorted(step.Vertices) {
			t.Fatalf("%s: %v on %v is no weighting", step.Title, weights, step.Vertices)
		}
		return solver.NewPolynomial(g).Value(solver.Point{Vertices: step.Vertices, Weights: weights}.Dense(g.N()))
	}
	end, joins := valueAt(step.Weights), (&teller{g: g}).joins
	if err := step.Diagram.Check(g.N()); err != nil {
		t.Fatal(err)
	}
	for pair := range slices.Chunk(step.Diagram.Pairs, 2) {
		if !joins(pair[0], pair[1]) {
			t.Errorf("%s: %v is no pair of the shadow", step.Title, pair)
		}
	}
	if k := len(step.Vertices); strings.Contains(step.Text, "that is lit") && len(step.Diagram.Pairs) != min(k*(k-1), 2*maxPairs) {
		t.Errorf("%s: %v is no clique", step.Title, step.Vertices)
	}
	part := g.Induced(step.Vertices)
	place := func(v int32) int32 { return int32(slices.Index(step.Vertices, v)) }
	if apart := step.Diagram.Apart; apart != nil && (&teller{g: part}).joins(place(apart[0]), place(apart[1])) {
		t.Errorf("%s: %v share an edge", step.Title, apart)
	}
	for _, class := range step.Diagram.Twins {
		for _, v := range class[1:] {
			if u, v := place(class[0]), place(v); !dominates(part, u, v) || !dominates(part, v, u) {
				t.Errorf("%s: %v are not twins", step.Title, class)
			}
		}
	}
	for pair := range slices.Chunk(step.Diagram.Arrows, 2) {
		if !dominates(part, place(pair[0]), place(pair[1])) {
			t.Errorf("%s: of %v, the first does not dominate", step.Title, pair)
		}
	}
	if step.Slide == nil {
		return
	}
	values, s := step.Slide.Values, sign(g)
	if math.Abs(values[0]-valueAt(step.Slide.From)) > 1e-9 || math.Abs(values[len(values)-1]-end) > 1e-3*math.Abs(end)+1e-9 {
		t.Errorf("%s: the values %v are not w", step.Title, values)
	}
	for stop, value := range values {
		if step.Bound != nil && s*value > s*step.Bound.Value+1e-9 {
			t.Errorf("%s: w = %v is beyond the bound %v", step.Title, value, step.Bound.Value)
		}
		// The way to the best weighting may pass anything, and its step says nothing of it.
		if strings.HasPrefix(step.Slide.Name, "Towards") || stop == 0 {
			continue
		}
		rise := s * (value - values[stop-1])
		switch {
		case strings.Contains(step.Text, "straight line"):
			if rise < -1e-12 || math.Abs(rise-s*(values[1]-values[0])) > 1e-12 {
				t.Errorf("%s: %v is no straight line that does not lose", step.Title, values)
			}
		case strings.Contains(step.Text, "on the way"):
			if s*values[0] > s*end+1e-12 || rise > 1e-12 && stop+1 < len(values) && s*(value-values[stop+1]) > 1e-12 {
				t.Errorf("%s: %v loses or has a peak", step.Title, values)
			}
		case rise < -1e-12: // "never lowers w", or "its best weight is"
			t.Errorf("%s: w loses along %v", step.Title, values)
		}
	}
}

func dominates(g *hypergraph.Hypergraph, u, v int32) bool {
	for edge := range g.Edges() {
		if at := slices.Index(edge, v); at >= 0 && !slices.Contains(edge, u) {
			other := slices.Clone(edge)
			other[at] = u
			if slices.Sort(other); !g.Has(other) {
				return false
			}
		}
	}
	return true
}

func checkPiece(t *testing.T, g *hypergraph.Hypergraph, p proof.Piece) {
	t.Helper()
	left := union(slices.Concat(p.Twins...), p.Apex)
	part := g.Induced(left)
	for _, v := range p.Apex {
		if part.Degrees()[slices.Index(left, v)] != part.M() {
			t.Errorf("%d is not in every edge on %v", v, left)
		}
	}
}

func titles(steps []Step) string {
	var all []string
	for _, step := range steps {
		all = append(all, step.Title)
	}
	return strings.Join(all, "; ")
}

func TestEachWayThatAProofEnds(t *testing.T) {
	for _, c := range []struct {
		source string
		polls  int
		titles string // some that must occur, in order
		words  string
	}{
		{"icosphere:2", enough, "The weighting found; The shadow; Weight gathers on a clique; The largest clique; Twins share equally; The bound meets", "C(3,\u00a03)/3³ =\u00a01/27"},
		{"icosphere:5", enough, "The weighting found; The shadow; Weight gathers on a clique; The largest clique; Twins share equally; The bound meets", "w is at most 1/3! =\u00a01/6"},
		{"toy", enough, "Weight gathers on a clique", "at least as good as any point between"},
		{"toy", enough, "The largest clique", "4 groups (not drawn)"},
		{"fano", enough, "Bound w region by region", "The rest fit in complete hypergraphs, whose λ is known exactly, and these show that λ is at most 1/27."},
		{"x*y - x^2 - y^2 - z^2", enough, "from the coefficients", "largest values. So λ is at most 1/4."},
		{"2*x*y + 2*y*z + 2*x*z - x^2", enough, "from the coefficients", "and equal weights. So λ is at most 2/3."},
		{"x^2*y - z^3", enough, "from the coefficients", "largest values. So λ is at most 4/27."},
		{"x^2 + y^2 + x*y", enough, "from the coefficients", "the largest of these. So λ is at most 1."},
		{"icosphere:2", 0, "A limit on the cliques; Fill the clique with edges; A gap remains", "would join only 960 pairs, and a clique of 45 vertices would need 990"},
		{"toy", enough, "The largest clique; Twins share equally; The bound meets", "4 vertices with every possible edge, and no larger clique"},
		{"spiked-sphere:4", enough, "The largest clique; Twins share equally; The bound meets", "So λ is exactly 1/16."},
		{"complete:5,3", enough, "The weighting found; All vertices are twins; The bound meets", "C(5,\u00a03)/5³ =\u00a02/25"},
		{"5:1223344515", enough, "The largest clique; Twins share equally; The bound meets", "Motzkin and Straus"},
		{"4:123124134", enough, "A vertex in every edge; Twins merge; Compare with a complete hypergraph; The bound meets", "· 2²/3³ =\u00a04/81"},
		{"{12a, 13b, 14c, 23d, 24e, 34f}", enough, "Only small cliques are left; The bound meets", "No clique of more than 3 vertices holds an edge."},
		{"fano", enough, "The shadow; Bound w region by region; The bound meets", "all 7 form one clique"},
		{"colex:11,4", enough, "Twins merge; One vertex dominates another; Bound w region by region; Close the last gap; The bound meets", "Vertices 2 and 3 are twins"},
		{"3:112223331123", enough, "from the coefficients; A sum of squares; Close the last gap; The bound meets", "So λ is exactly 5/54."},
		{"random:16,3,0.5,1", enough, "sum of squares; ", "with rounding allowed for"},
		{"6:123456", enough, "The largest clique; Twins share equally", "every 3-graph that has an edge, and no clique of 4"},
		{"5:123124134125135", enough, "Set spare vertices aside; A vertex in every edge", "leaves 4 of the 5 vertices"},
		{"random:60,3,0.3,1", enough, "The link of the heaviest vertex; A gap remains", "Motzkin–Straus"},
		{"x*y - x^2 - y^2/2", enough, "A sum of squares; Close the last gap", "So λ is exactly −1/10."},
	} {
		steps, _, _ := told(t, load(t, c.source), c.polls)
		text := ""
		for _, step := range steps {
			text += fmt.Sprintf("\n%s: %s", step.Title, step.Text)
		}
		if !strings.Contains(titles(steps), c.titles) || !strings.Contains(text, c.words) {
			t.Errorf("%s lacks %q or %q:%s", c.source, c.titles, c.words, text)
		}
	}
}

func TestRandomProblems(t *testing.T) {
	rng, met := rand.New(rand.NewPCG(1, 2)), map[proof.Rule]bool{}
	for i := range 450 {
		var g *hypergraph.Hypergraph
		if n, r := 4+rng.IntN(7), 2+rng.IntN(3); i%3 > 0 {
			g = load(t, fmt.Sprintf("random:%d,%d,%.2f,%d", n, r, 0.05+0.9*rng.Float64()*rng.Float64(), i))
		} else {
			g = testkit.RandomProblem(rng, testkit.Kinds[rng.IntN(len(testkit.Kinds))], 2+n/2, min(r, 3)).Build()
		}
		if g.M() == 0 {
			continue
		}
		polls := []int{0, 1, 2, 40, 40, 40}[rng.IntN(6)]
		steps, result, trace := told(t, g, polls)
		for _, b := range trace.Bounds {
			met[b.Rule] = true
		}
		// A longer search may find a better value, which no bound of the short one may rule out.
		if longer := search(t.Context(), g, 40); polls == 40 && !reflect.DeepEqual(result, longer) {
			t.Error("keeping a trace changed the result")
		} else if last := steps[len(steps)-1].Bound.Value; sign(g)*longer.Lambda > sign(g)*last {
			t.Errorf("the bound %v rules out the value %v", last, longer.Lambda)
		}
		if t.Failed() {
			t.Fatalf("problem %d: %s", i, titles(steps))
		}
	}
	for rule := range proof.Equality + 1 {
		if !met[rule] && rule != proof.Links { // which takes a large hypergraph
			t.Errorf("no problem used rule %d", rule)
		}
	}
}

func TestNoEdges(t *testing.T) {
	g := testkit.Must(hypergraph.New(3, 2, nil, nil))
	if got := titles(Of(g, search(t.Context(), g, 0), new(proof.Trace))); got != "No edges" {
		t.Errorf("the steps are %s", got)
	}
}
