package scene

import (
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/internal/drawing"
)

func showDiagram(t *testing.T, s *Scene, d *drawing.Diagram, vertices ...int32) *Picture {
	t.Helper()
	if err := s.SetFrame(Frame{Weights: equalWeightsOn(s, vertices...), BlendMs: 200, Diagram: d}); err != nil {
		t.Fatal(err)
	}
	picture := settle(t, s)
	checkDrawable(t, picture)
	return picture
}

func TestADiagramIsDrawnUntilTheNextFrame(t *testing.T) {
	for _, spec := range []string{"toy", "icosphere:2", "icosphere:5"} {
		data := family(t, spec)
		s, edge := newScene(t, data), data.Edges[:3]
		plain := vertexCount(showDiagram(t, s, nil, edge...))
		for _, d := range []drawing.Diagram{{Pairs: edge[:2]}, {Apart: edge[:2]}, {Arrows: edge[:2]}, {Twins: [][]int32{edge}, Merged: 1}} {
			if vertexCount(showDiagram(t, s, &d, edge...)) <= plain {
				t.Errorf("%s: %+v adds nothing", spec, d)
			}
		}
		if after := vertexCount(showDiagram(t, s, nil, edge...)); after != plain {
			t.Errorf("%s: %d vertices are drawn after a diagram, and %d before", spec, after, plain)
		}
	}
}

func TestTwinsMergeIntoOneDisc(t *testing.T) {
	s, class := newScene(t, family(t, "complete:5,3")), []int32{0, 1, 2}
	places := func(merged float32) int {
		showDiagram(t, s, &drawing.Diagram{Twins: [][]int32{class}, Merged: merged}, class...)
		centres := map[[2]int]bool{}
		for _, v := range s.main.front.vertices {
			if int(v.Custom2)/4096*4096 == shapeBall {
				centres[[2]int{int(v.SrcX + 0.25), int(v.SrcY + 0.25)}] = true
			}
		}
		return len(centres)
	}
	if before, after := places(0), places(1); before != 3 || after != 1 {
		t.Errorf("three twins are in %d places, and then in %d", before, after)
	}
}

func TestADiagramMustFitTheHypergraph(t *testing.T) {
	s := newScene(t, family(t, "toy"))
	for cause, d := range map[string]drawing.Diagram{"only one end": {Arrows: []int32{1}}, "no position": {Twins: [][]int32{{0, 12}}}} {
		if err := s.SetFrame(Frame{Weights: randomWeights(s), Diagram: &d}); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%+v gives %v", d, err)
		}
	}
}
