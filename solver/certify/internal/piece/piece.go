// Package piece holds small hypergraphs in a form that merges twins, and the
// exact reductions that shrink them.
package piece

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/lagrangian-lab/lagrangian/solver"
)

// A Piece is a hypergraph whose vertices fall into classes of twins: swapping
// two of a class changes nothing. So it is given by the types of its edges,
// which say how many vertices an edge takes from each class.
//
// Vertices that lay in every edge have been taken out of the edges, into the apex.
// Classes come in order of falling degree. A Piece is immutable.
type Piece struct {
	R       int
	classes [][]int32
	apex    []int32

	// A type is written in unary: class c owns the bits fields[c], and sets as
	// many of the lowest as the edge takes vertices.
	types  []uint64 // ascending
	fields []uint64
	below  []uint64 // by class: the classes that it dominates, as bits
}

// Classes returns the number of classes.
func (p *Piece) Classes() int { return len(p.classes) }

// Twins returns the vertices of each class. The caller must not change them.
func (p *Piece) Twins() [][]int32 { return p.classes }

// Apex returns the vertices that lay in every edge. The caller must not change them.
func (p *Piece) Apex() []int32 { return p.apex }

// Size returns the number of vertices outside the apex.
func (p *Piece) Size() int {
	size := 0
	for _, class := range p.classes {
		size += len(class)
	}
	return size
}

// Work estimates the work of making p.
func (p *Piece) Work() int { return 2000 + 60*len(p.types)*(p.R+len(p.classes)) }

// Vertices returns all vertices, those of the apex too, ascending.
func (p *Piece) Vertices() []int32 {
	vertices := append(slices.Concat(p.classes...), p.apex...)
	slices.Sort(vertices)
	return vertices
}

// Sizes returns the number of vertices in each class.
func (p *Piece) Sizes() []int {
	sizes := make([]int, len(p.classes))
	for c, class := range p.classes {
		sizes[c] = len(class)
	}
	return sizes
}

// Key describes p without its vertices' names. Pieces with equal keys are
// isomorphic, and isomorphic pieces usually have equal keys.
func (p *Piece) Key() string {
	key := []byte{byte(p.R), byte(len(p.apex)), byte(len(p.classes))}
	for _, class := range p.classes {
		key = binary.AppendUvarint(key, uint64(len(class)))
	}
	last := uint64(0)
	for _, t := range p.types {
		key, last = binary.AppendUvarint(key, t-last), t
	}
	return string(key)
}

// Coefficient returns a Bernstein coefficient of R!·w, as a polynomial in the
// total weights of the classes, each shared equally. It rounds at most 2R times.
func (p *Piece) Coefficient(powers []uint8) float64 {
	value, t := 1.0, uint64(0)
	for c, power := range powers {
		size := len(p.classes[c])
		if int(power) > size {
			return 0
		}
		for i := range int(power) {
			value *= float64(size-i) / float64(size)
			t = p.plus(t, c)
		}
	}
	if !p.has(t) {
		return 0
	}
	return value
}

// Point returns the weighting with these totals for the classes, and the best
// weight for the apex. If totals is nil, all vertices outside the apex weigh the same.
func (p *Piece) Point(totals []float64) solver.Point {
	r := float64(p.R + len(p.apex))
	point := solver.Point{Vertices: p.Vertices()}
	point.Weights = slices.Repeat([]float64{1 / r}, len(point.Vertices))
	for c, class := range p.classes {
		weight := 1 / float64(p.Size())
		if totals != nil {
			weight = totals[c] / float64(len(class))
		}
		for _, v := range class {
			at, _ := slices.BinarySearch(point.Vertices, v)
			point.Weights[at] = weight * float64(p.R) / r
		}
	}
	return point
}

// Uncovered returns two classes that no edge joins, if there are any.
func (p *Piece) Uncovered() (c, d int, ok bool) {
	for c := len(p.classes) - 1; c > 0; c-- {
		var joined uint64
		for _, t := range p.types {
			if t&p.fields[c] != 0 {
				joined |= t
			}
		}
		for d := c - 1; d >= 0; d-- {
			if joined&p.fields[d] == 0 {
				return c, d, true
			}
		}
	}
	return 0, 0, false
}

// Dominates reports whether every edge with a vertex of d stays an edge when a
// vertex of c, that it lacks, takes its place.
func (p *Piece) Dominates(c, d int) bool { return p.below[c]>>d&1 != 0 }

// Below returns for each class a later one that it dominates, or -1 if it
// dominates none. It favours long chains, which rule out the most.
func (p *Piece) Below() []int {
	below, chain := make([]int, len(p.classes)), make([]int, len(p.classes))
	for c := len(below) - 1; c >= 0; c-- {
		below[c] = -1
		for d := c + 1; d < len(below); d++ {
			if p.Dominates(c, d) && chain[d] >= chain[c] {
				below[c], chain[c] = d, chain[d]+1
			}
		}
	}
	return below
}

// Without returns p without class c, reduced.
func (p *Piece) Without(c int) *Piece {
	q := *p
	q.types = make([]uint64, 0, len(p.types))
	for _, t := range p.types {
		if t&p.fields[c] == 0 {
			q.types = append(q.types, t)
		}
	}
	return q.reduced()
}

// IsEmpty reports whether p has no edge.
func (p *Piece) IsEmpty() bool { return len(p.types) == 0 }

func (p *Piece) has(t uint64) bool {
	_, found := slices.BinarySearch(p.types, t)
	return found
}

// count returns how many vertices a type takes from class c.
func (p *Piece) count(t uint64, c int) int { return bits.OnesCount64(t & p.fields[c]) }

// plus returns the type with one more vertex of class c.
func (p *Piece) plus(t uint64, c int) uint64 {
	free := p.fields[c] &^ t
	return t | free&-free
}

// minus returns the type with one vertex fewer of class c.
func (p *Piece) minus(t uint64, c int) uint64 {
	return t &^ (1 << (bits.Len64(t&p.fields[c]) - 1))
}

// assignBits gives each class its bits, and reports whether they fit in a word.
func (p *Piece) assignBits() bool {
	p.fields = make([]uint64, len(p.classes))
	used := 0
	for c, class := range p.classes {
		width := min(len(class), p.R)
		p.fields[c] = (1<<width - 1) << used
		used += width
	}
	return used <= 64
}
