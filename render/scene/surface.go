package scene

import (
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/figure"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

const (
	// faceBudget is how many triangles may be in view before a coarser level takes over.
	// A sphere has half of it, since only the front half of it is counted.
	faceBudget = 26000
	// finestSide is the length in pixels below which finer triangles would show nothing more.
	finestSide = 2.5
	// outlinedUpTo is the largest support whose edges are picked out in bold.
	outlinedUpTo = 48
)

// face is a triangle that was painted.
type face struct {
	triangle int32
	slots    [3]int32
	normal   geom.Vec // towards the eye
}

// inView reports whether anything within some bounds may be seen.
func (p *painter) inView(c *figure.Bounds) bool {
	if c.OnShell && p.figure.Shell > 0 && p.view.out.Dot(c.Centre)+c.Radius < 0.8*p.view.lens*p.figure.Shell*p.figure.Shell {
		return false
	}
	x, y, gain := p.view.project(c.Centre)
	// Perspective stretches a ball a little, and enlarges its near side.
	radius := c.Radius * gain * p.view.scale * (1.1 + c.Radius/2)
	return p.view.window.overlaps(boxAround(x, y, radius, radius))
}

// chooseLevel returns the finest level that fits the budget, and by how many times even that one exceeds it.
func (p *painter) chooseLevel() (level, excess int) {
	levels, budget := p.figure.Levels, p.budget(faceBudget)
	if p.figure.Shell > 0 {
		budget /= 2
	}
	for level = len(levels) - 1; ; level-- {
		count := 0
		p.chunks = levels[level].Select(p.chunks[:0], p.inView)
		for _, c := range p.chunks {
			count += len(c.Triangles)
		}
		switch {
		case count > budget && level == len(levels)-1:
			return level, count / (2 * budget)
		case count > budget:
			return level + 1, 0
		case level == 0 || levels[level-1].Side*p.view.scale < finestSide:
			return level, 0
		}
	}
}

func (p *painter) paintSurface() {
	var excess int
	p.level, excess = p.chooseLevel()
	l := p.figure.Levels[p.level]
	p.edgesShown = len(l.Triangles) / 3 / (p.figure.R - 2) / (1 + excess)
	p.chunks = l.Select(p.chunks[:0], p.inView)
	for _, c := range p.chunks {
		for k := 0; k < len(c.Triangles); k += 1 + excess {
			p.collectFace(l, c.Triangles[k], c.OnShell && p.figure.Shell > 0)
		}
	}
	// Or the next, smaller hypergraph would keep this one's memory active.
	clear(p.chunks[:cap(p.chunks)])
	for i := range p.spots {
		s := &p.spots[i]
		normal := l.Normals[s.vertex]
		if normal.Dot(p.view.toEye(l.Points[s.vertex])) < 0 {
			normal = normal.Scale(-1)
		}
		s.light, s.facing = p.lightOn(normal), normal.Dot(p.view.toEye(l.Points[s.vertex]))
	}

	lines := 0.12 + 0.24*geom.Ramp(l.Side*p.view.scale, 5, 40) + 0.2*geom.Ramp(l.Side*p.view.scale, 60, 200)
	if p.level > 0 {
		lines *= 0.85
	}
	if p.figure.Convex {
		for i := range p.faces {
			p.paintFace(l, &p.faces[i], lines)
		}
	} else {
		// The depth image settles most of the order; sorting settles what its ten bits cannot.
		p.keys = p.keys[:0]
		for _, f := range p.faces {
			p.keys = append(p.keys, key((p.spots[f.slots[0]].nearness+p.spots[f.slots[1]].nearness+p.spots[f.slots[2]].nearness)/3))
		}
		for _, i := range p.order.ascending(p.keys) {
			p.paintFace(l, &p.faces[i], lines)
		}
	}
	p.paintContours(l)
	p.outlineSupport()
	p.lightFaces()
}

func (p *painter) collectFace(l *figure.Level, t int32, onShell bool) {
	a, b, c := l.Corners(t)
	corner := l.Points[a]
	normal := l.Points[b].Sub(corner).Cross(l.Points[c].Sub(corner))
	if normal.Dot(p.view.toEye(corner)) < 0 {
		normal = normal.Scale(-1)
	}
	if onShell && normal.Dot(corner) < 0 {
		return
	}
	p.faces = append(p.faces, face{t, [3]int32{p.slot(a, l.Points), p.slot(b, l.Points), p.slot(c, l.Points)}, normal.Unit()})
}

// lightOn is the brightness of a face, lit from over the viewer's left shoulder.
func (p *painter) lightOn(normal geom.Vec) float32 {
	v := &p.view
	lit := 0.75*normal.Dot(v.out) + 0.52*normal.Dot(v.up) - 0.41*normal.Dot(v.right)
	return geom.Lerp(p.theme.shadow, 1.03, geom.Ramp(lit, -0.35, 1))
}

func (p *painter) meshWidth() float32 {
	if p.figure.Levels == nil {
		return 0
	}
	return p.em() * geom.Lerp(0.9, 1.6, geom.Ramp(p.figure.Levels[p.level].Side*p.view.scale, 20, 200))
}

func (p *painter) paintFace(l *figure.Level, f *face, lines float32) {
	corners := [3]*spot{&p.spots[f.slots[0]], &p.spots[f.slots[1]], &p.spots[f.slots[2]]}
	a, b, c := corners[0], corners[1], corners[2]
	area := geom.Abs((b.x-a.x)*(c.y-a.y)-(b.y-a.y)*(c.x-a.x)) * p.ratio
	heights := [3]float32{area / (geom.Hypot(b.x-c.x, b.y-c.y) + 1e-9), area / (geom.Hypot(a.x-c.x, a.y-c.y) + 1e-9), area / (geom.Hypot(a.x-b.x, a.y-b.y) + 1e-9)}
	// An edge counts towards w only while all its vertices have weight, and only then has its full colour.
	active := geom.Min(a.presence, geom.Min(b.presence, c.presence))
	var away [3]float32 // pushes a side out of reach of the mesh line
	if l.Diagonals != nil {
		for i := range away {
			away[i] = float32(l.Diagonals[f.triangle]>>i&1) * 99
		}
		first := int(f.triangle) / (p.figure.R - 2) * p.figure.R
		for _, v := range p.figure.Edges[first:][:p.figure.R] {
			active = geom.Min(active, 1-p.shades.at(0, v)/zeroShade)
		}
	}
	flat := p.lightOn(f.normal)
	var whiten float32 // on a deep tint, lines show better in white
	if !p.settings.Dark {
		whiten = 2.1
	}
	out := p.solid.triangle()
	for i, s := range corners {
		if s.inFace = true; p.level > 0 {
			// A coarse face is no edge, so each corner is coloured by its own weight.
			active = s.presence
		}
		// Smooth where the surface bends gently, faceted at a crease.
		light := geom.Lerp(flat, s.light, geom.Ramp(geom.Abs(l.Normals[s.vertex].Dot(f.normal)), 0.96, 0.995))
		tint := s.presence * geom.Lerp(0.16+0.14*s.tone, 0.34+0.64*geom.Sqrt(s.tone), active)
		colour := p.theme.surface.mix(p.theme.surfaceBase, active).mix(s.colour, tint).shaded(light)
		distance := away
		distance[i] += heights[i]
		out[i].set(s.x*p.ratio, s.y*p.ratio, s.nearness, 0, colour, 1, distance[0], distance[1], distance[2], lines*(1-whiten*active))
	}
}

// paintContours draws the borders and the folds where the surface turns from
// the eye. That also smooths the only sides at which a face has no neighbour to blend with.
func (p *painter) paintContours(l *figure.Level) {
	colour := p.theme.surface.shaded(p.theme.shadow).mix(p.theme.mesh, 0.4)
	for i := range p.faces {
		f := &p.faces[i]
		if p.figure.Convex && f.normal.Dot(p.view.out) > p.view.lens+2*l.Side {
			continue
		}
		for corner := range int32(3) {
			tip, a, b := &p.spots[f.slots[corner]], &p.spots[f.slots[(corner+1)%3]], &p.spots[f.slots[(corner+2)%3]]
			if far := l.Across(f.triangle, corner); far != none {
				x, y, _ := p.view.project(l.Points[far])
				if ((b.x-a.x)*(tip.y-a.y)-(b.y-a.y)*(tip.x-a.x))*((b.x-a.x)*(y-a.y)-(b.y-a.y)*(x-a.x)) <= 0 {
					continue
				}
			}
			p.marks.line(end{a.x, a.y, a.nearness + lift, colour}, end{b.x, b.y, b.nearness + lift, colour}, 1.3*p.em(), 1)
			p.marks.testAwayFrom(tip.x, tip.y)
		}
	}
}

// lift raises a mark off the face that it lies on, in units of nearness.
const lift = 0.004

// facesAround lists the edges at a vertex that are not on the far side of a convex surface.
func (p *painter) facesAround(v int32) (edges [][]int32) {
	l, r, last := p.figure.Levels[0], p.figure.R, none
	for _, t := range l.Around(v) {
		normal, at := l.Normal(t), l.Points[v]
		if e := int(t) / (r - 2); e != last && len(edges) < litBudget && (!p.figure.Convex || normal.Dot(at)*normal.Dot(p.view.toEye(at)) > 0) {
			edges, last = append(edges, p.figure.Edges[e*r:][:r]), e
		}
	}
	return edges
}

// outlineSupport draws the edges that carry weight in bold, once they are few.
func (p *painter) outlineSupport() {
	if p.shades.support > outlinedUpTo || p.level > 0 {
		return
	}
	width := p.em() * geom.Clamp(p.figure.Spacing*p.view.scale/25, 1, 2.6)
	for _, v := range p.shades.heavy {
		for _, edge := range p.facesAround(v) {
			if edge[0] != v {
				continue
			}
			var strength float32 = 1
			for _, u := range edge {
				strength = min(strength, p.shades.at(0, u))
			}
			if alpha := geom.Ramp(strength, 0.3, 0.8); alpha > 0 {
				p.outlineFace(edge, width, alpha, p.lineColour)
			}
		}
	}
}

// lightFaces picks out the edges at the lit vertex.
func (p *painter) lightFaces() {
	v := p.lit()
	if v == none {
		return
	}
	accent := func(*spot) rgb { return p.theme.accent }
	for _, edge := range p.facesAround(v) {
		p.outlineFace(edge, 2*p.em(), 1, accent)
	}
	l := p.figure.Levels[0]
	for _, f := range p.faces {
		if p.level == 0 && slices.Contains(p.figure.Edges[int(f.triangle)/(p.figure.R-2)*p.figure.R:][:p.figure.R], v) {
			a, b, c := l.Corners(f.triangle)
			p.translucent.translucentTriangle(0.35, p.raised(a, accent), p.raised(b, accent), p.raised(c, accent))
		}
	}
}

func (p *painter) outlineFace(edge []int32, width, alpha float32, colour func(*spot) rgb) {
	for i, v := range edge {
		p.marks.line(p.raised(v, colour), p.raised(edge[(i+1)%len(edge)], colour), width, alpha)
	}
}

func (p *painter) raised(v int32, colour func(*spot) rgb) end {
	s := p.trueSpot(v)
	return end{s.x, s.y, s.nearness + p.clearance(), colour(&s)}
}

// clearance is how far a true vertex may lie beneath the surface as painted, in units of nearness.
func (p *painter) clearance() float32 {
	if p.level > 0 {
		return lift + p.figure.Levels[p.level].Side/3
	}
	return lift + 1/p.view.scale
}

// hidden reports whether the surface covers a vertex.
func (p *painter) hidden(v int32) bool {
	if p.figure.Levels == nil {
		return false
	}
	if l := p.figure.Levels[0]; p.figure.Convex {
		return len(l.Around(v)) > 0 && len(p.facesAround(v)) == 0
	}
	at := p.figure.Points[v]
	return blocked(p.figure.Levels[p.level], at, p.view.toEye(at).Unit(), 2*p.clearance())
}
