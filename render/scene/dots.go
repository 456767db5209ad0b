package scene

import (
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

const (
	dotBudget = 20000
	// dottedSide is the length in pixels of a surface's sides from which every vertex has a dot. Below it, the colour of the faces shows the weight.
	dottedSide = 15
	// depthTestedCount is how many of the heaviest vertices are tested against a surface, to be labelled or shown through it.
	depthTestedCount = 12
)

// dotSizes are radii in pixels.
type dotSizes struct {
	zero  float32 // the hollow ring of a weight of zero
	least float32 // a weight just above zero
	extra float32 // added at the top of the scale

	wholePart float32 // of a part of a blow-up that has all the weight
}

// dotSizes makes area grow with weight. The total area is bounded, so that
// evenly spread weight gives small dots and gathered weight stands out, at any n.
func (p *painter) dotSizes() dotSizes {
	em, spacing := p.em(), p.figure.Spacing*p.view.scale
	w, h := p.drawingArea().size()
	// The points of a cloud lie closer on the screen than in space.
	apart := min(spacing, 3*p.view.scale/geom.Sqrt(float32(len(p.figure.Points)+1)))
	d := dotSizes{least: geom.Clamp(0.075*apart, em, 5.5*em)}
	d.least = max(d.least, min(0.14*apart, 3*em))
	d.zero = d.least
	largest := geom.Clamp(0.24*spacing, 9*em, min(21*em, max(0.042*min(w, h), 10*em)))
	if p.figure.Levels != nil {
		// The faces where the weight has gathered may be far larger than most.
		gathered := p.focus.framedRadius * p.view.scale * geom.Ramp(p.shades.high(), 0.1, 0.2)
		if p.focus.knotted {
			gathered = max(gathered, legibleRadius*em) // for the vertices outside the loupe
		}
		largest = geom.Clamp(max(0.25*spacing, 0.22*gathered), 3.5*em, largest)
		d.least = geom.Clamp(0.075*spacing, 1.4*em, 5.5*em)
		d.zero = d.least * geom.Ramp(spacing, 46*em, 54*em) * geom.Lerp(0.65, 1, geom.Ramp(spacing, 80*em, 140*em))
	}
	d.extra = min(largest-d.least, max(2*em, 0.22*min(p.view.scale, 3*p.camera.fitScale)*geom.Sqrt(p.shades.high())))
	return d
}

func (p *painter) radius(s *spot) float32 {
	growth := geom.Sqrt(s.tone)
	if p.shades.scale.log {
		growth = s.tone * s.tone * s.tone
	}
	radius := geom.Lerp(p.sizes.zero, p.sizes.least+p.sizes.extra*growth, s.presence) * s.gain
	if p.blowUp > 0 {
		return geom.Lerp(radius, p.partRadius(s.vertex), p.easedBlowUp())
	}
	return radius
}

func (p *painter) addDot(s *spot) {
	radius := p.radius(s)
	if s.inFace && len(p.spots) > labelAllUpTo {
		// Light dots shrink as the surface turns away, or they would roughen its outline.
		radius *= geom.Max(geom.Ramp(s.facing, 0.05, 0.45), geom.Ramp(s.tone, 0.25, 0.6))
	}
	if radius > 0.5 && p.view.window.overlaps(boxAround(s.x, s.y, radius, radius)) {
		p.dots = append(p.dots, dot{disc{s.x, s.y, radius}, s.vertex, s.nearness, s.tone + zeroShade*(1-s.presence)})
	}
}

func (p *painter) collectDots() {
	f, n := p.figure, len(p.figure.Points)
	surface := f.Levels != nil
	complete := n <= p.budget(dotBudget)
	if surface {
		complete = p.level == 0 && f.Spacing*p.view.scale >= dottedSide
	}
	if !complete {
		for _, v := range slices.Concat(p.shades.heavy, p.shades.fading) {
			s := p.trueSpot(v)
			if behind := f.Convex && p.view.toEye(f.Points[v]).Dot(f.Points[v]) < 0; !behind && (!surface || s.tone > 0.4 || p.shades.support <= heavyCount) {
				p.addDot(&s)
			}
		}
	}
	switch {
	case surface && complete:
		for i := range p.spots {
			p.addDot(&p.spots[i])
		}
		// Vertices in no face are not among the spots.
		for v := range int32(min(n, p.budget(dotBudget))) {
			if len(f.Levels[0].Around(v)) == 0 {
				s := p.trueSpot(v)
				p.addDot(&s)
			}
		}
	case !surface:
		// A prime stride visits each vertex once, in an order that is a fair sample wherever it stops.
		for i := 0; i < min(n, scanBudget) && len(p.dots) < p.budget(dotBudget); i++ {
			s := p.trueSpot(int32(int64(i) * 2147483647 % int64(n)))
			p.addDot(&s)
		}
	}
}

func (p *painter) paintDots() {
	p.collectDots()
	p.keys = p.keys[:0]
	crowded := len(p.figure.Points) > labelAllUpTo || p.figure.Flat
	few := p.blowUp == 0 && p.shades.support <= heavyCount && (p.figure.Levels == nil || p.shades.support <= outlinedUpTo)
	for _, d := range p.dots {
		switch {
		case few && d.shade >= 0:
			// Each of a few vertices with weight must be seen, so they go on top, and the lightest, which are the smallest, last.
			p.keys = append(p.keys, key(1-0.4*d.shade))
		case few:
			p.keys = append(p.keys, key(d.shade-zeroShade+0.25*d.nearness))
		case crowded:
			// In a crowd the heavy vertices go on top, wherever they are.
			p.keys = append(p.keys, key(0.6*(d.shade-zeroShade)+0.25*d.nearness))
		default:
			p.keys = append(p.keys, key(d.nearness))
		}
	}
	p.stacked = p.stacked[:0]
	var raise float32
	var depthTested []int32
	if p.needsDepth() {
		raise, depthTested = 2*p.clearance(), p.labelled()
	}
	for _, i := range p.order.ascending(p.keys) {
		d := &p.dots[i]
		colour, nearness := rampColour(d.shade), d.nearness+raise
		if crowded && !p.figure.Flat && p.figure.Levels == nil {
			// The back of a cloud is paler, to set it apart from the front.
			colour = colour.mix(p.theme.background, 0.6*geom.Ramp(d.nearness, 0.5, 0.15)*geom.Ramp(d.shade, 1, 0.55))
		}
		// The depth image is imprecise at an outline, and a labelled dot must agree with its label.
		if raise > 0 && slices.Contains(depthTested, d.vertex) {
			if nearness = inFront; p.hidden(d.vertex) {
				continue
			}
		}
		if few && d.shade >= 0 && p.stack(d) {
			// A small ball has no rim of its own to part it from the one beneath.
			p.marks.round(disc{d.x, d.y, d.radius + 0.7*p.em()}, 1, shapeSolid, p.theme.background.mix(p.theme.foreground, 0.15), 1, nearness)
		}
		p.paintBall(&p.marks, d.disc, colour, geom.Min(1-d.shade/zeroShade, 1), nearness)
	}
}

// stack shrinks a dot until it leaves much of each earlier one uncovered. It reports whether it lies on any.
func (p *painter) stack(d *dot) (overlaps bool) {
	for _, under := range p.stacked {
		if gap := geom.Hypot(d.x-under.x, d.y-under.y); gap < under.radius+d.radius {
			d.radius, overlaps = geom.Min(d.radius, geom.Max(0.5*under.radius+0.25*gap, 0.75*gap)), true
		}
	}
	p.stacked = append(p.stacked, d.disc)
	return overlaps
}

// paintBall draws a vertex, which shrinks away as the part that it becomes in a blow-up grows.
func (p *painter) paintBall(b *batch, d disc, colour rgb, filled, nearness float32) {
	if p.blowUp > 0 {
		d.radius = min(d.radius, p.sizes.least+p.sizes.extra) * (1 - p.easedBlowUp())
	}
	if d.radius > 0 {
		b.ball(d, colour, filled, nearness)
	}
}

// showsThrough reports whether a vertex shows through a surface that hides it, as gathered weight does.
func (p *painter) showsThrough(v int32) bool {
	return p.shades.weights[v] > 0 && p.shades.support <= depthTestedCount && p.shades.support < len(p.figure.Points)
}

func (p *painter) paintHiddenWeight() {
	for _, v := range p.shades.heavy {
		if p.showsThrough(v) && p.hidden(v) {
			s := p.trueSpot(v)
			d := disc{s.x, s.y, p.radius(&s)}
			p.front.disc(d, s.colour, 0.4*s.presence)
			p.front.ring(d, p.em(), p.theme.foreground, 0.35*s.presence)
			p.addDot(&s)
		}
	}
}

// ringHighlighted marks the lit vertex and the selected ones.
func (p *painter) ringHighlighted() {
	em := p.em()
	for _, v := range p.highlighted() {
		s := p.trueSpot(v)
		d := disc{s.x, s.y, max(p.radius(&s), 3*em)}
		var alpha float32 = 1
		if p.hidden(v) {
			alpha = 0.45
		} else {
			p.paintBall(&p.front, d, s.colour, s.presence, inFront)
		}
		if slices.Contains(p.settings.Selection, v) {
			p.front.ring(disc{d.x, d.y, d.radius + 4.5*em}, 6*em, p.theme.accent, alpha)
		} else {
			p.front.ring(disc{d.x, d.y, d.radius + 3.5*em}, 2.5*em, p.theme.accent, alpha)
		}
	}
}

// vertexAt returns the vertex that a pointer means, within reach pixels of its dot, or none.
func (s *Scene) vertexAt(x, y, reach float32) int32 {
	if s.settings.Matrix {
		return s.matrix.vertexAt(x, y)
	}
	p := &s.main
	if s.loupe.circle.holds(x, y) {
		p = &s.loupe
	}
	type candidate struct {
		vertex int32
		miss   float32
	}
	var near []candidate
	for _, d := range p.dots {
		if gap := geom.Hypot(d.x-x, d.y-y); gap < d.radius+reach {
			// Inside a dot beats beside one; then the nearest centre wins, with an allowance for large dots.
			miss := gap - d.radius/2
			if gap < d.radius {
				miss -= reach + d.radius
			}
			near = append(near, candidate{d.vertex, miss})
		}
	}
	for i := range p.spots {
		if spot := &p.spots[i]; spot.inFace {
			if gap := geom.Hypot(spot.x-x, spot.y-y); gap < reach+4 {
				near = append(near, candidate{s.shades.source(p.level, spot.vertex), gap})
			}
		}
	}
	slices.SortStableFunc(near, func(a, b candidate) int { return int(1024 * (a.miss - b.miss)) })
	behind := int32(none)
	for _, c := range near[:min(len(near), 32)] {
		if !p.hidden(c.vertex) {
			return c.vertex
		}
		if behind == none && p.showsThrough(c.vertex) {
			behind = c.vertex
		}
	}
	return behind
}
