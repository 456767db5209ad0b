package scene

import (
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

func TestZeroDiffersFromTheSmallestWeight(t *testing.T) {
	for _, log := range []bool{false, true} {
		s, settings := newScene(t, family(t, "petersen")), laptop
		settings.Log = log
		s.Configure(settings)
		showWeights(t, s, []float32{0, 1e-44, 0.01, 0.3, 0.69, 0, 0, 0, 0, 0})
		zero, tiny := s.main.trueSpot(0), s.main.trueSpot(1)
		if zero.presence != 0 || tiny.presence != 1 {
			t.Errorf("log %v: zero is filled by %v, and a tiny weight by %v", log, zero.presence, tiny.presence)
		}
		for v := int32(1); v < 4; v++ {
			if s.main.trueSpot(v).tone >= s.main.trueSpot(v+1).tone || s.main.discOf(v).radius >= s.main.discOf(v+1).radius {
				t.Errorf("log %v: vertex %d is as bright or as large as the heavier one after it", log, v)
			}
		}
	}
}

func TestTheLegendMarksEvenWeight(t *testing.T) {
	s := newScene(t, family(t, "petersen"))
	if o := showWeights(t, s, equalWeightsOn(s, 0, 1)).Overlay; o.High != 0.5 || o.Even != 0.2 {
		t.Errorf("the top is %v, and 1/n is at %v", o.High, o.Even)
	}
}

func TestABlendCanBeInterruptedWithoutAJump(t *testing.T) {
	s := newScene(t, family(t, "toy"))
	showWeights(t, s, equalWeightsOn(s, 0))
	_ = s.SetFrame(Frame{Weights: equalWeightsOn(s, 1), BlendMs: 400})
	s.Advance(200 * time.Millisecond)
	half := s.shades.at(0, 1)
	_ = s.SetFrame(Frame{Weights: equalWeightsOn(s, 2), BlendMs: 400})
	if half <= 0.1 || half >= 0.9 || s.shades.at(0, 1) != half {
		t.Errorf("half way it was %v, and then %v", half, s.shades.at(0, 1))
	}
	if settle(t, s); s.shades.at(0, 1) != zeroShade || s.shades.at(0, 2) != 1 || s.Advance(time.Second) {
		t.Error("the blend did not end, exactly, at the last frame")
	}
}

func TestReducedMotionCuts(t *testing.T) {
	s, settings := newScene(t, family(t, "icosphere:5")), laptop
	settings.Still = true
	s.Configure(settings)
	_ = s.SetFrame(Frame{Weights: equalWeightsOn(s, s.figure.Edges[30000:30003]...), BlendMs: 900})
	s.Advance(time.Millisecond)
	if s.Paint(1); s.loupe.circle.radius == 0 || s.Advance(time.Millisecond) {
		t.Error("the first picture was not the final one")
	}
}

func TestDetailIsBoundedAndRefinesOnZoom(t *testing.T) {
	small, large := newScene(t, family(t, "icosphere:5")), newScene(t, family(t, "icosphere:7"))
	reference := vertexCount(showWeights(t, small, randomWeights(small)))
	if got := vertexCount(showWeights(t, large, randomWeights(large))); got > reference*11/10 {
		t.Errorf("%d vertices, against %d for a sphere 16 times coarser", got, reference)
	}
	for range 12 {
		large.Handle(Input{Kind: "wheel", X: 425, Y: 270, Amount: 1.3})
		if got := vertexCount(large.Paint(1)); got > 2*reference {
			t.Errorf("%d vertices at zoom %v", got, large.camera.now.Zoom)
		}
	}
	if got := large.Paint(1).Overlay.EdgesShown; got != 327680 {
		t.Errorf("zoomed in, the level has %d edges", got)
	}
}

func TestCoarseLevelsKeepEveryHeavyVertex(t *testing.T) {
	s := newScene(t, family(t, "icosphere:6"))
	weights := randomWeights(s)
	var heavy []int32
	for v := int32(7); int(v) < len(weights); v += 401 {
		weights[v], heavy = 0.005, append(heavy, v)
	}
	showWeights(t, s, weights)
	for _, v := range heavy {
		d := s.main.discOf(v)
		if !s.main.hidden(v) && s.figure.Points[v].Dot(s.main.view.out) > 0.3 && s.vertexAt(d.x, d.y, 8) != v {
			t.Errorf("vertex %d cannot be picked", v)
		}
		if parent := s.figure.Levels[0].Parent[v]; s.main.level == 0 || s.shades.at(1, parent) < 0.99 {
			t.Errorf("vertex %d does not tint level %d", v, s.main.level)
		}
	}
}

func TestACrowdedNetworkKeepsItsHeaviestEdges(t *testing.T) {
	s := newScene(t, family(t, "complete:40,3"))
	shown := showWeights(t, s, equalWeightsOn(s, 5, 17, 31)).Overlay.EdgesShown
	if shown >= 9880 || s.main.polygons[0].active != 1 || s.main.polygons[1].active != 0 {
		t.Errorf("%d edges are shown, led by %+v", shown, s.main.polygons[:2])
	}
}

func TestAPolygonPassesThroughAllItsVertices(t *testing.T) {
	// Vertex 3 lies inside the hull of its edge, and vertex 4, which is not in the edge, in the notch.
	s := newScene(t, Data{R: 4, Flat: true, Positions: []float32{-2, 0, 0, 2, 0, 0, 0, 4, 0, 0, 1, 0, 0, 0.3, 0}, Edges: []int32{0, 1, 2, 3}})
	showWeights(t, s, randomWeights(s))
	var ring []int32
	for _, slot := range s.main.corners {
		ring = append(ring, s.main.spots[slot].vertex)
	}
	if at := slices.Index(ring, 3); len(ring) != 4 || ring[(at+2)%4] != 2 {
		t.Errorf("the outline goes %v", ring)
	}
}

func TestLabelsAreAllPlacedAndApart(t *testing.T) {
	for _, spec := range []string{"toy", "petersen", "fano", "complete:10,3", "sunflower:3,4", "turan:24,3", "fstar:2"} {
		s := newScene(t, family(t, spec))
		boxes := labelsOf(showWeights(t, s, randomWeights(s)))
		if len(boxes) != len(s.figure.Points) {
			t.Errorf("%s: %d of %d labels", spec, len(boxes), len(s.figure.Points))
		}
		for v, b := range boxes {
			for u, other := range boxes {
				if d := s.main.discOf(u); u != v && b.overlaps(other) || b.overlaps(boxAround(d.x, d.y, d.radius/2, d.radius/2)) {
					t.Errorf("%s: the label of %d covers vertex %d or its label", spec, v, u)
				}
			}
		}
	}
}

// checkFollows puts the weight on faces all over a surface, and expects to see each with its labels.
func checkFollows(t *testing.T, name string, s *Scene, atLeast float64) {
	t.Helper()
	r, seen, total := s.figure.R, 0, 0
	m := len(s.figure.Edges) / r
	for e := 0; e < m; e += 1 + m/12 {
		edge := s.figure.Edges[e*r:][:r]
		picture := showWeights(t, s, equalWeightsOn(s, edge...))
		checkDrawable(t, picture)
		boxes := labelsOf(picture)
		for _, v := range edge {
			d := s.painterOf(v).discOf(v)
			if _, ok := boxes[v]; ok && s.vertexAt(d.x, d.y, 8) == v {
				seen++
			}
			total++
		}
	}
	if float64(seen) < atLeast*float64(total) {
		t.Errorf("%s: %d of %d weighted vertices are labelled and can be picked", name, seen, total)
	}
}

func TestTheCameraFindsTheWeightOnAnySide(t *testing.T) {
	for _, spec := range []string{"icosphere:0", "icosphere:2", "icosphere:3", "icosphere:6", "spiked-sphere:4"} {
		checkFollows(t, spec, newScene(t, family(t, spec)), 1)
	}
}

func TestCorpusMeshes(t *testing.T) {
	paths, _ := filepath.Glob(testkit.Corpus(t, "corpus/mesh/*/*"))
	if len(paths) == 0 {
		t.Fatal("the corpus has no meshes")
	}
	for _, path := range paths {
		content, err := os.Open(path)
		if err != nil {
			t.Fatal(err)
		}
		file, err := format.Read(content, format.Options{Name: path})
		content.Close()
		if err == nil && len(file.Faces) > 0 {
			// Some faces lie inside their model, where no camera can see them.
			checkFollows(t, filepath.Base(path), newScene(t, Data{R: file.Graph.R(), Positions: file.Positions, Edges: file.Faces, Surface: true}), 0.6)
		}
	}
}

func TestNothingUpsetsThePicture(t *testing.T) {
	nan, inf := float32(math.NaN()), float32(math.Inf(1))
	coincident := Data{R: 3, Positions: make([]float32, 24), Edges: []int32{0, 1, 2, 2, 3, 4}, Surface: true}
	scenes := []Data{
		{}, {Flat: true}, {Positions: []float32{5, 5, 5}}, coincident,
		{R: 2, Positions: []float32{nan, 0, 0, inf, 1, 0}, Edges: []int32{0, 1}},
		{R: 4, Positions: []float32{0, 0, 0, 1, 0, 0, 2, 0, 0, 3, 0, 0}, Edges: []int32{0, 2, 1, 3}, Surface: true},
		family(t, "toy"), family(t, "fano"), family(t, "icosphere:1"), family(t, "spiked-sphere:3"), family(t, "tight-cycle:90,5"),
	}
	kinds := []string{"down", "move", "move", "up", "cancel", "leave", "wheel", "zoom", "arrow", "walk", "enter", "look", "reset"}
	random := rand.New(rand.NewPCG(3, 4))
	s := newScene(t, Data{})
	for range 6000 {
		n := len(s.figure.Points)
		switch random.IntN(25) {
		case 0:
			load(t, s, scenes[random.IntN(len(scenes))], random.IntN(2) == 0)
		case 1:
			weights := randomWeights(s)
			if e, r := s.figure.Edges, s.figure.R; len(e) > 0 && random.IntN(2) == 0 {
				weights = equalWeightsOn(s, e[random.IntN(len(e)/r)*r:][:1+random.IntN(r)]...)
			}
			_ = s.SetFrame(Frame{Weights: weights, BlendMs: 100 * random.Float32()})
		case 2:
			settings := laptop
			settings.Width, settings.Height = []float32{0, 40, 390, 1400}[random.IntN(4)], []float32{0, 360, 900}[random.IntN(3)]
			settings.Tool, settings.Log = []string{"orbit", "edit", "weigh"}[random.IntN(3)], random.IntN(2) == 0
			settings.Highlight, settings.Selection = random.Int32N(20)-1, []int32{random.Int32N(20)}
			s.Configure(settings)
		default:
			in := Input{Kind: kinds[random.IntN(len(kinds))], Pointer: random.IntN(3), X: 900 * random.Float32(), Y: 600 * random.Float32(), Amount: 0.3 + 2*random.Float32(), Vertex: random.Int32N(20)}
			if n > 0 && random.IntN(2) == 0 {
				d := s.view(s.camera.now)
				in.X, in.Y, _ = d.project(s.figure.Points[random.IntN(n)])
			}
			for _, event := range s.Handle(in) {
				if int(event.Vertex) >= n || math.IsNaN(event.At[0]) {
					t.Fatalf("%+v gave %+v", in, event)
				}
			}
		}
		if s.Advance(150*time.Millisecond) && random.IntN(2) == 0 {
			checkDrawable(t, s.Paint(1.5))
		}
	}
}

func TestLog2IsClose(t *testing.T) {
	for x := 1e-30; x < 2; x *= 1.37 {
		if got := geom.Log2(float32(x)); math.Abs(float64(got)-math.Log2(x)) > 0.008 {
			t.Fatalf("Log2(%v) = %v", x, got)
		}
	}
}

func BenchmarkPaint(b *testing.B) {
	for _, spec := range []string{"icosphere:5", "icosphere:8", "tight-cycle:20000,3"} {
		s := newScene(b, family(b, spec))
		showWeights(b, s, randomWeights(s))
		b.Run(spec, func(b *testing.B) {
			for b.Loop() {
				s.Paint(1)
			}
		})
	}
}

func TestZeroHasTheSameColourAtEveryLevel(t *testing.T) {
	brightest := func(spec string) (c rgb) {
		s := newScene(t, family(t, spec))
		for _, v := range showWeights(t, s, equalWeightsOn(s)).Layers[0].Vertices {
			c = rgb{max(c.r, v.ColorR), max(c.g, v.ColorG), max(c.b, v.ColorB)}
		}
		return c
	}
	if fine, coarse := brightest("icosphere:5").css(), brightest("icosphere:6").css(); fine != coarse {
		t.Errorf("%s in full, %s when simplified", fine, coarse)
	}
}

func TestTheCameraDoesNotGoInAndOutAsTheWeightGathers(t *testing.T) {
	for _, spec := range []string{"icosphere:3", "icosphere:4"} {
		s := newScene(t, family(t, spec))
		l := s.figure.Levels[0]
		var star []int32
		for _, face := range l.Around(300) {
			star = append(star, l.Triangles[3*face:][:3]...)
		}
		showWeights(t, s, equalWeightsOn(s, slices.Compact(slices.Sorted(slices.Values(star)))...))
		early := s.camera.now.Zoom
		if showWeights(t, s, equalWeightsOn(s, star[:3]...)); s.camera.now.Zoom < 0.95*early {
			t.Errorf("%s: the zoom went to %v, and back to %v", spec, early, s.camera.now.Zoom)
		}
	}
}
