package scene

import (
	"slices"

	"github.com/lagrangian-lab/lagrangian/internal/drawing"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

// diagram is what a step of a proof draws over the picture.
type diagram struct {
	drawing.Diagram
	mergedBefore float32 // the twins merge along with the blend of the weights
}

func (s *Scene) merged() float32 {
	return geom.Lerp(s.diagram.mergedBefore, s.diagram.Merged, s.shades.mix)
}

// setDiagram must come before the weights of its frame begin to blend.
func (s *Scene) setDiagram(d *drawing.Diagram) {
	if s.diagram = (diagram{mergedBefore: s.merged()}); d != nil {
		s.diagram.Diagram = *d
	}
}

// twinColours tell the classes apart, and are unlike the colours of the weights (from Okabe and Ito's palette).
var twinColours = [...]rgb{hex(0xd55e00), hex(0xcc79a7), hex(0x56b4e9), hex(0xe69f00)}

func (p *painter) paintDiagram() {
	d, em := &p.diagram, p.em()
	if len(d.Pairs) > 0 {
		p.paintPairs(d.Pairs)
	}
	for pair := range slices.Chunk(d.Apart, 2) {
		from, to := p.between(pair, p.theme.background)
		p.front.line(from, to, 6*em, 0.7)
		from.colour = p.theme.negative
		p.front.dashed(from, to, 3*em, 1, 12*em)
	}
	for pair := range slices.Chunk(d.Arrows, 2) {
		from, to := p.between(pair, p.theme.accent)
		p.front.arrow(from, to, 3.5*em)
	}
	var taken []disc
	for _, v := range p.shades.heavy {
		if len(d.Twins) > 0 {
			taken = append(taken, p.discOf(v))
		}
	}
	for i, class := range d.Twins {
		taken = append(taken, p.paintTwins(class, twinColours[i%len(twinColours)], taken))
	}
}

// paintPairs dims the picture, and draws some pairs with their vertices over it.
func (p *painter) paintPairs(pairs []int32) {
	window, em := p.view.window, p.em()
	_, middle := window.middle()
	_, height := window.size()
	p.front.line(end{window.left, middle, inFront, p.theme.background}, end{window.right, middle, inFront, p.theme.background}, height+2, 0.68)

	vertices := slices.Compact(slices.Sorted(slices.Values(pairs)))
	vertices = slices.DeleteFunc(vertices, func(v int32) bool { return !p.showsThrough(v) && p.hidden(v) })
	var ends []end
	var length float32 = 1
	for pair := range slices.Chunk(pairs, 2) {
		_, first := slices.BinarySearch(vertices, pair[0])
		if _, second := slices.BinarySearch(vertices, pair[1]); first && second {
			if a, b := p.discOf(pair[0]), p.discOf(pair[1]); window.overlaps(emptyBox.with(a.x, a.y).with(b.x, b.y)) {
				ends = append(ends, end{a.x, a.y, inFront, p.theme.accent}, end{b.x, b.y, inFront, p.theme.accent})
				length += min(geom.Hypot(a.x-b.x, a.y-b.y), height)
			}
		}
	}
	// Lines are thinner and fainter where they are many, and thinner where they are short.
	space := geom.Clamp(3000*em/length, 0.05, 1)
	width := min(em*(0.9+3.1*space), 0.2*length/float32(len(ends)+1))
	for line := range slices.Chunk(ends, 2) {
		p.front.line(line[0], line[1], width, min(1, 0.2+2.5*space))
	}
	for _, v := range vertices {
		if s := p.trueSpot(v); p.radius(&s) > 0.5 {
			p.paintBall(&p.front, p.discOf(v), s.colour, s.presence, inFront)
		}
	}
}

// between returns the ends of a line from one dot to another, which keep clear of the dots and their rings.
func (p *painter) between(pair []int32, colour rgb) (from, to end) {
	a, b := p.discOf(pair[0]), p.discOf(pair[1])
	near := func(a, b disc) end {
		t := min((a.radius+9*p.em())/(geom.Hypot(a.x-b.x, a.y-b.y)+1e-6), 0.4)
		return end{geom.Lerp(a.x, b.x, t), geom.Lerp(a.y, b.y, t), inFront, colour}
	}
	return near(a, b), near(b, a)
}

func (b *batch) arrow(from, to end, width float32) {
	b.line(from, to, width, 1)
	scale := min(4*width/(geom.Hypot(to.x-from.x, to.y-from.y)+1e-6), 0.5)
	dx, dy := (from.x-to.x)*scale, (from.y-to.y)*scale
	for _, side := range []float32{0.55, -0.55} {
		b.line(end{to.x + dx - side*dy, to.y + dy + side*dx, inFront, to.colour}, to, width, 1)
	}
	b.disc(disc{to.x, to.y, width / 2}, to.colour, 1)
}

// paintTwins rings the vertices of a class, and moves a copy of each to a place where they become
// one disc. It returns that disc, which keeps off those that are taken if it can.
func (p *painter) paintTwins(class []int32, colour rgb, taken []disc) disc {
	em, merged := p.em(), p.merged()
	var middle disc
	for _, v := range class {
		d, share := p.discOf(v), 1/float32(len(class))
		middle = disc{middle.x + d.x*share, middle.y + d.y*share, middle.radius + d.radius*share}
	}
	place := freePlace(middle, taken)
	place.radius = middle.radius * min(geom.Sqrt(float32(len(class))), 2)
	for _, d := range taken {
		place.radius = min(place.radius, max(geom.Hypot(d.x-place.x, d.y-place.y)-d.radius-5*em, 0.7*middle.radius))
	}
	for _, v := range class {
		d := p.discOf(v)
		p.front.dashed(end{d.x, d.y, inFront, colour}, end{place.x, place.y, inFront, colour}, 2.5*em, min(0.9, 12/float32(len(class))), 7*em)
		p.front.ring(disc{d.x, d.y, d.radius + 2*em}, 3*em, colour, 1)
	}
	for _, v := range class {
		d := p.discOf(v)
		moved := disc{geom.Lerp(d.x, place.x, merged), geom.Lerp(d.y, place.y, merged), geom.Lerp(0.6*d.radius, place.radius, merged*merged)}
		p.front.ball(moved, colour, 1, inFront)
	}
	return place
}

// freePlace moves a disc aside if its middle is covered, and there is room nearby.
func freePlace(d disc, taken []disc) disc {
	covered := func(at disc) bool {
		return slices.ContainsFunc(taken, func(t disc) bool { return geom.Hypot(t.x-at.x, t.y-at.y) < t.radius+d.radius/2 })
	}
	for _, side := range directions {
		if aside := (disc{d.x + 3.5*d.radius*side[0], d.y + 3.5*d.radius*side[1], d.radius}); covered(d) && !covered(aside) {
			return aside
		}
	}
	return d
}
