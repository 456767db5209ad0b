package scene

import (
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/meshgen"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
	"github.com/lagrangian-lab/lagrangian/solver"
)

// unseen says what keeps a vertex from being seen in the last picture, if anything does.
func unseen(s *Scene, v int32) string {
	p := s.painterOf(v)
	i := slices.IndexFunc(p.dots, func(d dot) bool { return d.vertex == v })
	if i < 0 {
		return "has no dot"
	}
	d := p.dots[i]
	switch {
	case !(box{0, 0, s.settings.Width, s.settings.Height - s.settings.Footer}).holds(boxAround(d.x, d.y, d.radius, d.radius)):
		return "is off the stage"
	case p == &s.main && s.loupe.circle.holds(d.x, d.y):
		return "is under the loupe"
	case p.hidden(v):
		return "is behind a face"
	}
	// The picture itself says which balls and discs come later.
	var above []disc
	for _, layer := range p.layers(nil) {
		for _, corner := range layer.Vertices {
			radius := float32(math.Mod(float64(corner.Custom2), shapeBall))
			mark, shape := disc{corner.SrcX, corner.SrcY, radius}, corner.Custom2-radius
			opaque := layer.Kind == Marks && corner.Custom0 != 0 && (shape == shapeBall || shape == shapeSolid && corner.ColorA == 1)
			switch {
			case !opaque:
			case apart(mark, d.disc) == 0 && geom.Abs(radius-d.radius) < 0.01:
				above = []disc{}
			case above != nil && apart(mark, d.disc) < float64(radius+d.radius):
				above = append(above, mark)
			}
		}
	}
	const samples = 50
	uncovered := 0
	for k := range samples {
		at := point{d.x, d.y}.offset(goldenAngle*float32(k), d.radius*geom.Sqrt((float32(k)+0.5)/samples))
		if !slices.ContainsFunc(above, func(mark disc) bool { return mark.holds(at.x, at.y) }) {
			uncovered++
		}
	}
	if above == nil || uncovered < samples/4 || d.radius < 1 {
		return fmt.Sprintf("shows %d of %d parts of a dot of radius %v", uncovered, samples, d.radius)
	}
	return ""
}

// checkSeen ends a run at each of some points, on a laptop and on a phone.
func checkSeen(t *testing.T, name string, data Data, points []solver.Point) *Scene {
	t.Helper()
	s, phone := newScene(t, data), laptop
	phone.Width, phone.Height = 390, 380
	for _, settings := range []Settings{laptop, phone} {
		s.Configure(settings)
		for run, point := range points {
			weights := make([]float32, len(s.figure.Points))
			for i, v := range point.Vertices {
				weights[v] = float32(point.Weights[i])
			}
			if err := s.SetFrame(Frame{Weights: weights}); err != nil {
				t.Fatal(err)
			}
			for range 3 {
				s.Advance(time.Hour)
			}
			s.Paint(1)
			for _, v := range point.Vertices {
				if why := unseen(s, v); why != "" {
					t.Errorf("%s, %v wide, run %d: vertex %d %s", name, settings.Width, run, v, why)
				}
			}
		}
	}
	return s
}

// endsOfRuns returns the different points at which GPA ends from several seeds.
func endsOfRuns(t *testing.T, g *hypergraph.Hypergraph) (points []solver.Point) {
	t.Helper()
	for seed := range uint64(4) {
		result, err := solver.Solve(t.Context(), g, solver.Options{Starts: 1, Seed: seed + 1})
		if err != nil {
			t.Fatal(err)
		}
		points = append(points, result.Runs[0].Point)
	}
	return slices.CompactFunc(points, func(a, b solver.Point) bool { return slices.Equal(a.Vertices, b.Vertices) })
}

func TestEveryVertexWithWeightIsSeenAtTheEndOfARun(t *testing.T) {
	for _, spec := range []string{
		"toy", "fano", "petersen", "icosphere:0", "icosphere:1", "icosphere:2", "icosphere:3", "icosphere:5", "spiked-sphere:1", "spiked-sphere:4",
		"complete:4,3", "complete:10,3", "complete:32,2", "complete:100,2", "sunflower:3,4", "sunflower:50,10", "fstar:1", "fstar:10",
		"tight-cycle:12,3", "tight-cycle:100,4", "tight-cycle:2000,3", "colex:11,4", "colex:84,3", "turan:12,4", "turan:60,5",
		"random:12,3,0.2,1", "random:30,3,0.1,2", "random:100,2,0.1,3", "random:400,2,0.01,3",
	} {
		f, err := meshgen.Generate(spec)
		if err != nil {
			t.Fatal(err)
		}
		points := endsOfRuns(t, f.Graph)
		if f.Positions != nil {
			checkSeen(t, spec, family(t, spec), points)
		}
		for dimensions := 2; dimensions <= 3 && f.Graph.N() <= 500; dimensions++ {
			data := family(t, spec)
			data.Surface, data.Flat = false, dimensions == 2
			if data.Positions, err = meshgen.Layout(t.Context(), f.Graph, dimensions, 1); err != nil {
				t.Fatal(err)
			}
			checkSeen(t, fmt.Sprint(spec, " in ", dimensions, " dimensions"), data, points)
		}
	}
}

func TestAllFourVerticesOfASpikeAreSeen(t *testing.T) {
	for level := range 8 {
		spec := fmt.Sprint("spiked-sphere:", level)
		data := family(t, spec)
		corners := slices.Compact(slices.Sorted(slices.Values(data.Edges[len(data.Edges)-9:])))
		s := checkSeen(t, spec, data, []solver.Point{{Vertices: corners, Weights: []float64{0.25, 0.25, 0.25, 0.25}}})
		boxes := labelsOf(s.Paint(1))
		for i, v := range corners {
			d := s.painterOf(v).discOf(v)
			onAnother := func(u int32) bool { return s.painterOf(u).discOf(u).holds(d.x, d.y) }
			if boxes[v] == (box{}) || slices.ContainsFunc(corners[:i], onAnother) {
				t.Errorf("%s: vertex %d has no label, or lies on another", spec, v)
			}
		}
	}
}

func TestVerticesInOnePlaceAreAllSeen(t *testing.T) {
	data := Data{R: 2, Flat: true, Positions: []float32{0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0}, Edges: []int32{0, 1, 0, 2, 1, 2, 2, 3}}
	checkSeen(t, "a triangle in a point", data, []solver.Point{{Vertices: []int32{0, 1, 2}, Weights: []float64{0.3, 0.3, 0.4}}})
}
