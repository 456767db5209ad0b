package scene

import (
	"math"
	"slices"
	"testing"

	"github.com/lagrangian-lab/lagrangian/internal/drawing"
)

// showShares shows a family with weights that grow with the vertex, and lists its edges from the last to the first.
func showShares(t *testing.T, spec string, settings Settings) (*Scene, *Picture) {
	t.Helper()
	data, shares := family(t, spec), &drawing.Terms{}
	edges := slices.Collect(slices.Chunk(data.Edges, data.R))
	for i, edge := range slices.Backward(edges) {
		shares.Add(slices.Sorted(slices.Values(edge)), float32(i+1)/float32(len(edges)*len(edges)))
	}
	s := newScene(t, data)
	s.Configure(settings)
	weights := make([]float32, len(s.figure.Points))
	for v := range weights {
		weights[v] = float32(2*v) / float32(len(weights)*len(weights))
	}
	if err := s.SetFrame(Frame{Weights: weights, Shares: shares}); err != nil {
		t.Fatal(err)
	}
	return s, settle(t, s)
}

func asMatrix(width, height float32) Settings {
	settings := laptop
	settings.Width, settings.Height, settings.Matrix = width, height, true
	return settings
}

func TestAMatrixThatFitsKeepsTheOrderOfVerticesAndEdges(t *testing.T) {
	s, picture := showShares(t, "complete:6,3", asMatrix(850, 600))
	m := &s.matrix
	first := s.shares.Edge(int(m.columns.inView()[0]))
	if !slices.Equal(m.rows.inView(), []int32{0, 1, 2, 3, 4, 5}) || m.columns.size != 20 || !slices.Equal(first, []int32{0, 1, 2}) {
		t.Errorf("rows %v, and %d columns from %v", m.rows.inView(), m.columns.size, first)
	}
	if len(labelsOf(picture)) != 6 || math.Abs(float64(m.bars[0])-0.05) > 1e-6 || m.bars[19] != 1 {
		t.Errorf("%d labels, and bars %v", len(labelsOf(picture)), m.bars)
	}
}

func TestALargerMatrixStartsWithTheHeaviestAndScrollsToTheRest(t *testing.T) {
	s, _ := showShares(t, "icosphere:2", asMatrix(850, 600))
	m := &s.matrix
	if m.rows.inView()[0] != 161 || m.columns.inView()[0] != 0 {
		t.Errorf("it starts with row %d and column %d", m.rows.inView()[0], m.columns.inView()[0])
	}
	dragFrom(s, disc{400, 300, 0}, -1e5, -1e5)
	settle(t, s)
	if !slices.Contains(m.rows.inView(), 0) || !slices.Contains(m.columns.inView(), 319) {
		t.Errorf("a drag ends at rows %v and columns %v", m.rows.inView(), m.columns.inView())
	}
	s.Handle(Input{Kind: "look", Vertex: 100})
	if _, labelled := labelsOf(settle(t, s))[100]; !labelled || s.camera.userMoved {
		t.Error("looking at a vertex must bring its row into view, and leave the camera alone")
	}
}

func TestTheMatrixStaysOnAStageOfAnySize(t *testing.T) {
	for _, spec := range []string{"toy", "complete:12,3", "icosphere:4"} {
		for _, size := range [][2]float32{{1, 1}, {390, 360}, {850, 520}, {1900, 1000}} {
			_, picture := showShares(t, spec, asMatrix(size[0], size[1]))
			checkDrawable(t, picture)
			for v, label := range labelsOf(picture) {
				if size[0] > 1 && !(box{0, 0, size[0], size[1] - laptop.Footer}).holds(label) {
					t.Errorf("%s at %v: the label of %d is at %v", spec, size, v, label)
				}
			}
		}
	}
}

func TestPointingAtTheMatrixFindsAVertexOrAnEdge(t *testing.T) {
	s, _ := showShares(t, "complete:6,3", asMatrix(850, 600))
	head, _ := s.rowDisc(4)
	s.Handle(Input{Kind: "down", X: head.x, Y: head.y})
	if events := s.Handle(Input{Kind: "up", X: head.x, Y: head.y}); events[len(events)-1].Vertex != 4 {
		t.Errorf("a click on a row gave %v", events)
	}
	s.Handle(Input{Kind: "move", X: s.matrix.columns.middle(1), Y: head.y})
	if got := settle(t, s).Overlay.HoveredEdge; !slices.Equal(got, []int32{0, 1, 3}) {
		t.Errorf("the second column is %v", got)
	}
}

func TestPointingAtTheDrawingFindsTheEdgeInFront(t *testing.T) {
	for _, spec := range []string{"icosphere:1", "petersen", "sunflower:4,3"} {
		s, _ := showShares(t, spec, laptop)
		found := 0
		for e := range s.shares.Ends {
			edge := s.shares.Edge(e)
			middle := meanOf(s.main.projectEdge(edge))
			s.Handle(Input{Kind: "move", X: middle.x, Y: middle.y})
			switch hidden, same := slices.ContainsFunc(edge, s.main.hidden), slices.Equal(s.hoveredEdge, edge); {
			case same && hidden:
				t.Errorf("%s: %v was found behind the surface", spec, edge)
			case same:
				found++
			}
		}
		if share := float64(found) / float64(len(s.shares.Ends)); share < 0.3 || s.figure.Levels == nil && share < 1 {
			t.Errorf("%s: only %d edges were found at their middles", spec, found)
		}
		if s.Handle(Input{Kind: "leave"}); s.hoveredEdge != nil {
			t.Errorf("%s: an edge stays lit", spec)
		}
	}
}

func TestANegativeTermKeepsItsSignAndIsNoShareOfW(t *testing.T) {
	s, _ := showShares(t, "complete:3,2", asMatrix(850, 600))
	s.shares.Weights = []float32{-0.5, 0.46, 0.04}
	var texts []string
	for _, caption := range s.Paint(1).Overlay.Captions[3:] {
		texts = append(texts, caption.Text)
	}
	if !slices.Equal(texts, []string{"share", "4%", "46%", "−50%"}) {
		t.Errorf("got %q", texts)
	}
}

func TestTheDrawingLightsTheEdgesOfALink(t *testing.T) {
	settings := laptop
	settings.Selection = []int32{3}
	s, _ := showShares(t, "toy", settings)
	if err := s.SetFrame(Frame{Weights: randomWeights(s), Link: true}); err != nil {
		t.Fatal(err)
	}
	settle(t, s)
	if lit := slices.DeleteFunc(s.main.polygons, func(g polygon) bool { return !g.lit }); len(lit) != 4 {
		t.Errorf("%d edges are lit, want the 4 through the vertex", len(lit))
	}
}

func TestAnEdgeWhoseVerticesAreInLineCanBePointedAt(t *testing.T) {
	line := []point{{0, 0}, {50, 0}, {100, 0}}
	if !covers(line, point{20, 3}, 1) || covers(line, point{20, 9}, 1) {
		t.Error("a pointer must find it from 3 pixels away, and not from 9")
	}
}
