package drawing

import (
	"errors"
	"slices"
)

// A Diagram is what a step of a proof draws over the hypergraph.
type Diagram struct {
	Pairs  []int32   `json:"pairs,omitempty"`  // two vertices each, joined by a line. All that is not in a pair is dimmed
	Apart  []int32   `json:"apart,omitempty"`  // two vertices that share no edge, joined by dashes
	Arrows []int32   `json:"arrows,omitempty"` // two vertices each, from the first to the second
	Twins  [][]int32 `json:"twins,omitempty"`  // classes, each drawn as its members merging
	Merged float32   `json:"merged,omitempty"` // how far they have merged, from 0 to 1
}

// Check reports a diagram that does not fit n vertices. A nil diagram passes.
func (d *Diagram) Check(n int) error {
	if d == nil {
		return nil
	}
	if len(d.Pairs)%2+len(d.Apart)%2+len(d.Arrows)%2 > 0 {
		return errors.New("a line of the diagram has only one end")
	}
	for _, list := range append([][]int32{d.Pairs, d.Apart, d.Arrows}, d.Twins...) {
		if slices.ContainsFunc(list, func(v int32) bool { return v < 0 || int(v) >= n }) {
			return errors.New("the diagram has a vertex with no position")
		}
	}
	return nil
}
