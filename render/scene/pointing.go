package scene

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

// This file finds the edge that a pointer means, and lights it. The page lights its term in the formula.

// litEdge lists the vertices of the edge that the pointer is on, here or in the page's formula.
func (s *Scene) litEdge() []int32 {
	if s.hoveredEdge != nil {
		return s.hoveredEdge
	}
	return s.settings.Edge
}

// hoverEdgeAt notes the edge under a pointer, unless that is on a vertex or holds a tool.
func (s *Scene) hoverEdgeAt(x, y float32) {
	var edge []int32
	switch {
	case s.hovered != none || s.settings.Tool != "orbit":
	case s.settings.Matrix:
		// The columns are those of the last picture, and a new frame may have come since.
		if e := int(s.matrix.columnAt(x, y)); e != none && e < len(s.shares.Ends) {
			edge = s.shares.Edge(e)
		}
	case s.loupe.circle.holds(x, y):
		edge = s.loupe.edgeAt(point{x, y})
	default:
		edge = s.main.edgeAt(point{x, y})
	}
	if !slices.Equal(edge, s.hoveredEdge) {
		s.hoveredEdge, s.changed = slices.Clone(edge), true
	}
}

// outlines yields edges with their corners on the screen: those that were painted or, on a surface, the frame's listed ones.
func (p *painter) outlines() iter.Seq2[[]int32, []point] {
	return func(yield func([]int32, []point) bool) {
		var corners []point
		for i := range p.polygons {
			corners = corners[:0]
			for _, slot := range p.cornersOf(&p.polygons[i]) {
				corners = append(corners, p.spots[slot].at())
			}
			if e := p.polygons[i].edge; e < p.edges.count && !yield(slices.Sorted(slices.Values(p.edges.edge(e))), corners) {
				return
			}
		}
		for _, l := range p.loops {
			const sides = 24
			corners = corners[:0]
			for i := range sides {
				corners = append(corners, point{l.x, l.y}.offset(2*math.Pi*float32(i)/sides, l.radius))
			}
			if l.edge < p.edges.count && !yield(p.edges.edge(l.edge), corners) {
				return
			}
		}
		for e := 0; p.figure.Levels != nil && e < len(p.shares.Ends); e++ {
			if !yield(p.shares.Edge(e), p.projectEdge(p.shares.Edge(e))) {
				return
			}
		}
	}
}

// projectEdge returns an edge's vertices on the screen, in order round their middle.
func (p *painter) projectEdge(edge []int32) (corners []point) {
	for _, v := range edge {
		x, y, _ := p.view.project(p.figure.Points[v])
		corners = append(corners, point{x, y})
	}
	middle := meanOf(corners)
	slices.SortFunc(corners, func(a, b point) int { return cmp.Compare(middle.angleTo(a), middle.angleTo(b)) })
	return corners
}

func meanOf(points []point) (mean point) {
	for i, at := range points {
		mean = mean.towards(at, 1/float32(i+1))
	}
	return mean
}

// edgeAt returns, of the edges at a point, the one whose middle is nearest. An edge with weight beats one without.
func (p *painter) edgeAt(at point) (best []int32) {
	var least float32 = math.MaxFloat32
	for edge, corners := range p.outlines() {
		middle := meanOf(corners)
		miss := geom.Hypot(middle.x-at.x, middle.y-at.y)
		if slices.ContainsFunc(edge, func(v int32) bool { return p.shades.weights[v] == 0 }) {
			miss += p.settings.Width
		}
		if miss < least && covers(corners, at, p.em()) && !slices.ContainsFunc(edge, p.hidden) {
			best, least = edge, miss
		}
	}
	return best
}

// covers reports whether a point lies in a polygon or close to a side, since an edge may be only a line.
func covers(corners []point, at point, em float32) (inside bool) {
	for i, a := range corners {
		b := corners[(i+1)%len(corners)]
		along := ((at.x-a.x)*(b.x-a.x) + (at.y-a.y)*(b.y-a.y)) / ((b.x-a.x)*(b.x-a.x) + (b.y-a.y)*(b.y-a.y) + 1e-9)
		if nearest := a.towards(b, geom.Clamp(along, 0, 1)); (disc{nearest.x, nearest.y, 4 * em}).holds(at.x, at.y) {
			return true
		}
		if a.y > at.y != (b.y > at.y) && at.x < a.x+(b.x-a.x)*(at.y-a.y)/(b.y-a.y) {
			inside = !inside
		}
	}
	return inside
}

// paintLitEdge outlines the lit edge in front of everything, and rings its vertices.
func (p *painter) paintLitEdge() {
	lit := p.litEdge()
	if len(lit) == 0 || slices.ContainsFunc(lit, func(v int32) bool { return !p.has(v) }) {
		return
	}
	corners, em := p.projectEdge(lit), p.em()
	for edge, painted := range p.outlines() {
		if slices.Equal(edge, lit) {
			corners = painted
			break
		}
	}
	side := func(i int, c rgb) (end, end) {
		a, b := corners[i], corners[(i+1)%len(corners)]
		return end{a.x, a.y, inFront, c}, end{b.x, b.y, inFront, c}
	}
	middle := meanOf(corners)
	for i := range corners {
		a, b := side(i, p.theme.accent)
		p.translucent.translucentTriangle(0.4, end{middle.x, middle.y, inFront, p.theme.accent}, a, b)
		p.front.line(a, b, 4*em, 1)
	}
	for _, v := range lit {
		s := p.trueSpot(v)
		d := disc{s.x, s.y, max(p.radius(&s), 3*em)}
		p.paintBall(&p.front, d, s.colour, s.presence, inFront)
		p.front.ring(disc{d.x, d.y, d.radius + em}, 3*em, p.theme.accent, 1)
	}
}
