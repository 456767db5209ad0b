package scene

import (
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

const (
	// cornerBudget bounds the edges of a network that are painted, times their size.
	cornerBudget = 15000
	// scanBudget bounds the corners or vertices that are tried in the search for some in view.
	scanBudget = 150000
	// overdrawBudget is how many times over the edges may cover the stage. More would be unreadable, and slow.
	overdrawBudget = 24
	// litBudget is the most edges that light up at one vertex.
	litBudget = 200
	// dashedUpTo is the most sides among which those of negative terms are dashed.
	dashedUpTo = 400
)

// polygon is an edge of a network that will be painted.
type polygon struct {
	style
	edge        int
	first, size int     // of its slots in corners, which go round it
	opacity     float32 // of its face, as it was painted
	middle      end     // the mean of its corners
	active      float32 // the least presence of a corner
	strength    float32 // about the geometric mean of their tones
	lit         bool
}

// extent measures how widely some edges lie on the screen, and how much of it they cover between them.
type extent struct{ weight, x, y, squares, covered float32 }

func (s *extent) add(x, y, weight float32) {
	s.weight, s.x, s.y, s.squares = s.weight+weight, s.x+weight*x, s.y+weight*y, s.squares+weight*(x*x+y*y)
}

// area is about the area of the patch that they lie in, from the variance of their corners.
func (s *extent) area(limit float32) float32 {
	k := 1 / (s.weight + 1e-9)
	return geom.Clamp(4*(s.squares*k-(s.x*s.x+s.y*s.y)*k*k), 1, limit)
}

// coverage is how crowded the picture is, with all its edges and with those that have weight.
type coverage struct {
	all, active extent
	length      float32
}

func (p *painter) paintNetwork() {
	p.corners, p.keys = p.corners[:0], p.keys[:0]
	if p.blowUp > 0 {
		p.placePartCorners()
	}
	w, h := p.view.window.size()
	lit, tried := p.lit(), 0
	var total coverage
	if lit != none {
		for e := 0; e < p.edges.count && len(p.polygons)+len(p.loops) < litBudget; e++ {
			if slices.Contains(p.edges.edge(e), lit) {
				p.collectPolygon(e, true, &total)
			}
		}
	}
	litCount := len(p.polygons) + len(p.loops)
	for _, e := range p.edges.ranked {
		if len(p.corners)+4*len(p.loops) >= p.budget(cornerBudget) || tried*p.edges.r >= scanBudget || total.all.covered > overdrawBudget*w*h && tried >= 500 || total.length > overdrawBudget*w*h/4 {
			break
		}
		tried++
		if lit == none || litCount == litBudget || !slices.Contains(p.edges.edge(int(e)), lit) {
			p.collectPolygon(int(e), false, &total)
		}
	}
	p.edgesShown = tried

	// The more the edges overlap, the fainter each one is.
	var dim float32 = 1
	if litCount > 0 {
		dim = 0.45
	}
	room, activeArea := total.all.area(w*h), total.active.area(w*h)
	activeFill := dim * geom.Clamp(0.5*activeArea/(total.active.covered+1), 0.016, 0.46)
	inactiveFill := dim * geom.Clamp(0.1*room/(total.all.covered+1), 0, 0.1)
	litFill := geom.Clamp(1.6/float32(litCount+1), 0.03, 0.3)
	if p.edges.r > 2 {
		for _, i := range p.order.ascending(p.keys) {
			p.fillPolygon(&p.polygons[i], activeFill, inactiveFill, litFill)
		}
	}
	if p.blowUp > 0 {
		p.paintParts()
	}
	p.strokePolygons(dim, room, activeArea)
	if p.edges.terms != nil || p.blowUp > 0 {
		p.ringRecursive()
		p.paintPins()
	}
}

func (p *painter) cornersOf(g *polygon) []int32 { return p.corners[g.first:][:g.size] }

func (p *painter) collectPolygon(e int, lit bool, total *coverage) {
	edge := p.edges.edge(e)
	switch {
	case len(edge) == 0: // a constant
		return
	case p.edges.terms != nil && isLoop(edge) && p.blowUp == 0:
		p.paintLoop(e, edge, lit)
		return
	}
	g := polygon{style: p.edges.style(e), edge: e, first: len(p.corners), size: len(edge), active: 1, lit: lit}
	bounds, share := emptyBox, 1/float32(len(edge))
	var least, sum float32 = 1, 0
	pinned := p.edges.terms != nil || p.blowUp > 0
	for i, v := range edge {
		slot := p.slot(v, p.figure.Points)
		if pinned {
			slot = p.corner(slot, e, edge, i)
		}
		s := &p.spots[slot]
		p.corners, bounds = append(p.corners, slot), bounds.with(s.x, s.y)
		g.middle.x, g.middle.y, g.middle.nearness = g.middle.x+s.x*share, g.middle.y+s.y*share, g.middle.nearness+s.nearness*share
		g.active, least, sum = geom.Min(g.active, s.presence), geom.Min(least, s.tone), sum+s.tone*share
	}
	if bounds.right < 0 || bounds.bottom < 0 || bounds.left > p.view.window.right || bounds.top > p.view.window.bottom {
		p.corners = p.corners[:g.first]
		return
	}
	g.strength = geom.Sqrt(least * sum)
	corners := p.corners[g.first:]
	if len(corners) > 3 {
		p.sortByAngle(corners, g.middle)
	}
	var area, length float32
	for i, slot := range corners {
		a, b := &p.spots[slot], &p.spots[corners[(i+1)%len(corners)]]
		area += geom.Abs((a.x-g.middle.x)*(b.y-g.middle.y)-(a.y-g.middle.y)*(b.x-g.middle.x)) / 2
		length += geom.Hypot(a.x-b.x, a.y-b.y) / 2
	}
	w, h := p.view.window.size()
	area, length = geom.Min(area, w*h), geom.Min(length, w+h)
	opacity := g.active * (0.3 + 0.7*g.strength)
	for _, slot := range corners {
		x, y := p.spots[slot].x-w/2, p.spots[slot].y-h/2
		total.all.add(x, y, 1)
		total.active.add(x, y, opacity)
	}
	total.all.covered, total.active.covered, total.length = total.all.covered+area, total.active.covered+area*opacity, total.length+length
	// Back to front, but what has weight goes over what has none.
	p.polygons, p.keys = append(p.polygons, g), append(p.keys, key((g.middle.nearness+g.active)/2))
}

// sortByAngle sorts corners by their angle from the middle. The polygon then
// passes through every one and never crosses itself, which a hull would not promise.
func (p *painter) sortByAngle(corners []int32, middle end) {
	angle := func(slot int32) float32 {
		dx, dy := p.spots[slot].x-middle.x, p.spots[slot].y-middle.y
		turn := dx / (geom.Abs(dx) + geom.Abs(dy) + 1e-9)
		if dy < 0 {
			return 2 + turn
		}
		return -turn
	}
	for i := 1; i < len(corners); i++ {
		for j, own := i, angle(corners[i]); j > 0 && angle(corners[j-1]) > own; j-- {
			corners[j], corners[j-1] = corners[j-1], corners[j]
		}
	}
}

func (p *painter) fillPolygon(g *polygon, active, inactive, lit float32) {
	corners := p.cornersOf(g)
	g.opacity = g.fill * geom.Lerp(inactive, active*geom.Lerp(p.theme.thinnest, 1, g.strength), g.active)
	alpha := g.opacity
	if g.lit {
		alpha = lit
	}
	// Fainter than this, eight bits would round the colour to something else.
	if alpha < 0.008 || g.size < 3 {
		return
	}
	at := func(i int) geom.Vec { return p.figure.Points[p.spots[corners[i]].vertex] }
	var light float32 = 1
	if !p.figure.Flat {
		normal := at(1).Sub(at(0)).Cross(at(2).Sub(at(0))).Unit()
		if normal.Dot(p.view.out) < 0 {
			normal = normal.Scale(-1)
		}
		light = geom.Max(p.lightOn(normal), 0.7)
	}
	corner := func(i int) end {
		s := &p.spots[corners[i%len(corners)]]
		e := s.end
		if g.negative {
			e.colour = p.theme.negative
		} else if p.settings.Dark {
			e.colour = p.lineColour(s)
		}
		if e.colour = p.theme.faint.mix(e.colour, g.active).shaded(light); g.lit {
			e.colour = p.theme.accent
		}
		return e
	}
	if len(corners) == 3 {
		p.translucent.translucentTriangle(alpha, corner(0), corner(1), corner(2))
		return
	}
	middle := g.middle
	for i := range corners {
		middle.colour = middle.colour.mix(corner(i).colour, 1/float32(i+1))
	}
	for i := range corners {
		p.translucent.translucentTriangle(alpha, middle, corner(i), corner(i+1))
	}
}

// side joins two spots, and belongs to the heaviest polygon that has it.
type side struct{ from, to, polygon int32 }

// strokePolygons draws each side once, the heaviest on top.
func (p *painter) strokePolygons(dim, room, activeArea float32) {
	em, lit := p.em(), p.lit()
	var length, activeLength float32 = 1, 1
	p.joined.reset(len(p.corners))
	p.sides = p.sides[:0]
	for i := range p.polygons {
		g := &p.polygons[i]
		corners := p.cornersOf(g)
		for k, from := range corners {
			// A term of two vertices is nothing but its side, so it is drawn even where a larger term has that side too.
			if to := corners[(k+1)%g.size]; from != to && p.joined.add(from, to) || g.size == 2 && k == 0 && p.edges.terms != nil {
				p.sides = append(p.sides, side{from, to, int32(i)})
				own := geom.Min(geom.Hypot(p.spots[from].x-p.spots[to].x, p.spots[from].y-p.spots[to].y), p.settings.Width)
				length, activeLength = length+own, activeLength+own*g.active*(0.3+0.7*g.strength)
			}
		}
	}
	// These are 1 while the lines are sparse, and fall as they crowd the picture.
	space, activeSpace := geom.Clamp(0.025*room/length/em, 0.003, 1), geom.Clamp(0.04*activeArea/activeLength/em, 0.03, 1)
	for _, s := range slices.Backward(p.sides) {
		g, from, to := &p.polygons[s.polygon], &p.spots[s.from], &p.spots[s.to]
		var bold float32 = 2.2
		if g.size == 2 {
			bold = 6
		}
		width := g.width * em * geom.Lerp(0.7+0.7*space, 0.8+(0.35+0.65*g.strength)*bold*activeSpace, g.active)
		alpha := dim * geom.Lerp(0.8*geom.Sqrt(space), geom.Min(1.3*geom.Sqrt(activeSpace), 1)*(0.7+0.3*g.strength), g.active)
		a, b := from.end, to.end
		a.colour, b.colour = p.edgeColour(g, from), p.edgeColour(g, to)
		if g.lit {
			width, alpha = geom.Max(width, em*(1.2+1.2*space)), 0.95
			if from.vertex != lit && to.vertex != lit {
				// Sides away from the vertex are fainter, or in a dense hypergraph everything would be lit alike.
				width, alpha = 0.6*width, 0.25+0.6*space*space
			}
		}
		// What is further away is thinner and paler.
		perspective := from.gain * to.gain
		width, alpha = width*perspective, geom.Min(alpha*perspective*perspective, 1)
		// In a crowd the dashes would cost many triangles, and could not be seen.
		if g.negative && len(p.sides) <= dashedUpTo {
			p.marks.dashed(a, b, width, alpha, 10*em+2*width)
		} else {
			p.marks.line(a, b, width, alpha)
		}
	}
}

// pairSet is a hash set of unordered pairs. It is several times faster than a map, and allocates nothing in a frame.
type pairSet struct{ table []uint64 }

func (s *pairSet) reset(capacity int) {
	size := 16
	for size < 2*capacity {
		size *= 2
	}
	s.table = slices.Grow(s.table[:0], size)[:size]
	clear(s.table)
}

// add reports whether the pair is new.
func (s *pairSet) add(a, b int32) bool {
	pair := uint64(min(a, b))<<32 | uint64(max(a, b)+1)
	mask := uint64(len(s.table) - 1)
	for i := pair * 0x9e3779b97f4a7c15 >> 40 & mask; s.table[i] != pair; i = (i + 1) & mask {
		if s.table[i] == 0 {
			s.table[i] = pair
			return true
		}
	}
	return false
}
