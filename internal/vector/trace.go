package vector

import (
	"math"
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/scene"
)

// This file reads a picture's layers as the shaders in render/shaders do, and returns shapes in place of pixels.

const (
	// ratio is the device pixels to a CSS pixel at which the scene is painted, since the painter widens lines to one of them.
	ratio = 2
	// A face or a line has one colour unless it is this long, in pixels, and the colours at its ends are this far apart.
	gradientLength, gradientContrast = 24, 0.05
)

// The shapes of marks, as package scene numbers them.
const (
	solidMark = iota
	ballMark
	ringMark
	shadowMark
)

// corner is a corner of a face, or an end of a line.
type corner struct {
	point
	nearness float64
	colour   colour
}

type tracer struct {
	window    box // shapes are cut off here, since TeX has no room for the coordinates of a close view
	ground    colour
	gradients bool
	depth     depthImage

	layer  *scene.Layer
	shapes []shape
}

func (t *tracer) trace(picture *scene.Picture) (groups []group) {
	var clip [3]float32
	for i := range picture.Layers {
		t.layer, t.shapes = &picture.Layers[i], nil
		switch t.layer.Kind {
		case scene.Depth:
			t.depth.fill(t.window, t.triangles())
		case scene.Faces:
			t.traceFaces()
		case scene.Marks:
			t.traceMarks()
		}
		if groups == nil || clip != t.layer.Clip {
			groups = append(groups, group{})
		}
		last := &groups[len(groups)-1]
		last.shapes = append(last.shapes, t.shapes...)
		if clip = t.layer.Clip; clip[2] > 0 {
			last.clip = &shape{points: []point{pixel(clip[0], clip[1])}, radius: float64(clip[2]) / ratio}
		}
	}
	return groups
}

func pixel(x, y float32) point { return point{float64(x) / ratio, float64(y) / ratio} }

// ink returns the colour and the width of the layer's mesh lines or rims.
func (t *tracer) ink() (colour, float64) {
	ink := t.layer.Ink
	return rgb(ink[0], ink[1], ink[2]), 2 * float64(ink[3]) / ratio
}

func (t *tracer) add(s shape) {
	if s.opacity >= 0.005 && len(s.points) > 0 && !s.bounds().within(t.window).empty() {
		t.shapes = append(t.shapes, s)
	}
}

func (t *tracer) hidden(at point, nearness float64) bool {
	return t.layer.Tested && t.depth.hides(at, nearness)
}

func (t *tracer) triangles() [][3]corner {
	triangles := make([][3]corner, len(t.layer.Indices)/3)
	for i, index := range t.layer.Indices {
		v := &t.layer.Vertices[index]
		alpha := max(v.ColorA, 1e-9)
		triangles[i/3][i%3] = corner{pixel(v.DstX, v.DstY), float64(v.SrcX), rgb(v.ColorR/alpha, v.ColorG/alpha, v.ColorB/alpha)}
	}
	return triangles
}

func (t *tracer) traceFaces() {
	triangles := t.triangles()
	vertex := func(i, k int) *scene.Vertex { return &t.layer.Vertices[t.layer.Indices[3*i+k]] }
	if _, meshWidth := t.ink(); meshWidth > 0 {
		for _, i := range t.depth.paintingOrder(triangles, t.layer.Tested) {
			t.traceSolid(triangles[i], [3]*scene.Vertex{vertex(i, 0), vertex(i, 1), vertex(i, 2)})
		}
		return
	}
	for i, c := range triangles {
		if face, middle := t.face(c), middleOf(c); len(face.points) >= 3 && !t.hidden(middle.point, middle.nearness) {
			if face.opacity = float64(vertex(i, 0).ColorA); len(t.shapes) == 0 || !t.shapes[len(t.shapes)-1].absorb(face) {
				t.add(face)
			}
		}
	}
}

func middleOf(c [3]corner) corner {
	return c[0].towards(c[1], 1.0/2).towards(c[2], 1.0/3)
}

func (a corner) towards(b corner, t float64) corner {
	return corner{a.point.towards(b.point, t), a.nearness + (b.nearness-a.nearness)*t, a.colour.mix(b.colour, t)}
}

// face fills a triangle. Its three colours become a gradient between the two that differ most.
func (t *tracer) face(c [3]corner) shape {
	s := shape{points: t.window.clip([]point{c[0].point, c[1].point, c[2].point}), filled: true, fill: middleOf(c).colour, opacity: 1}
	contrast := func(i int) float64 { return c[i].colour.distance(c[(i+1)%3].colour) }
	first := 0
	for i := range c {
		if contrast(i) > contrast(first) {
			first = i
		}
	}
	a, b, other := c[first], c[(first+1)%3], c[(first+2)%3]
	ab, ao := b.sub(a.point), other.sub(a.point)
	if !t.gradients || contrast(first) < gradientContrast || math.Abs(ab.cross(ao)) < gradientLength*gradientLength || len(s.points) < 3 {
		return s
	}
	// The gradient's parameter is 0 at a, 1 at b, and at the other corner that of the nearest colour.
	square := func(x float64) float64 { return x * x }
	between := 0.5 + (square(contrast((first+2)%3))-square(contrast((first+1)%3)))/(2*square(contrast(first)))
	slope := ab.times(between).sub(ao).turned().times(1 / ab.cross(ao))
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range s.points {
		low, high = min(low, slope.dot(p.sub(a.point))), max(high, slope.dot(p.sub(a.point)))
	}
	start := s.points[0]
	at := func(place float64) point {
		return start.add(slope.times((place - slope.dot(start.sub(a.point))) / slope.dot(slope)))
	}
	s.gradient = &gradient{at(low), at(high), []colour{a.colour.mix(b.colour, low), a.colour.mix(b.colour, high)}}
	return s
}

// absorb joins a triangle to a polygon of the same colour that it continues, so that no seam shows between them.
func (s *shape) absorb(triangle shape) bool {
	if s.gradient != nil || triangle.gradient != nil || len(triangle.points) != 3 || s.opacity != triangle.opacity || s.fill.distance(triangle.fill) > 0.002 {
		return false
	}
	n := len(s.points)
	for i, a := range s.points {
		b := s.points[(i+1)%n]
		j, k := slices.Index(triangle.points, a), slices.Index(triangle.points, b)
		// A larger polygon grows only as a fan about its first point, so that it does not overlap itself.
		if j < 0 || k < 0 || j == k || n > 3 && i < n-1 {
			continue
		}
		tip, own := triangle.points[3-j-k], s.points[(i+n-1)%n]
		if b.sub(a).cross(tip.sub(a))*b.sub(a).cross(own.sub(a)) < 0 {
			s.points = slices.Insert(s.points, i+1, tip)
			return true
		}
	}
	return false
}

// traceSolid draws a face of a surface with its mesh lines. The stroke also covers the seams between faces.
func (t *tracer) traceSolid(c [3]corner, v [3]*scene.Vertex) {
	face := t.face(c)
	if len(face.points) < 3 {
		return
	}
	ink, width := t.ink()
	var line colour
	for i := range c {
		towards, strength := ink, float64(v[i].Custom3)
		if strength < 0 {
			towards = colour{1, 1, 1}
		}
		line = line.mix(c[i].colour.mix(towards, math.Abs(strength)), 1/float64(i+1))
	}
	// A side that lies inside its polygon is at a distance from its own ends, and has no line.
	inner := []bool{v[1].Custom0 > 0, v[2].Custom1 > 0, v[0].Custom2 > 0}
	if !slices.Contains(inner, true) {
		face.stroke, face.width = line, width
		t.add(face)
		return
	}
	face.stroke, face.width = face.fill, width/2
	t.add(face)
	for i := range c {
		a, b := c[(i+1)%3], c[(i+2)%3]
		if a.colour, b.colour = line, line; !inner[i] {
			from, to := t.window.span(a.point, b.point)
			t.line(a, b, from, to, width, 1)
		}
	}
}

func (t *tracer) traceMarks() {
	indices := t.layer.Indices
	for len(indices) > 0 {
		v := t.layer.Vertices[indices[0]:]
		// The two triangles of a quadrilateral share two vertices. Only a line's have no offset along it.
		quad := len(indices) >= 6 && indices[3] == indices[1]
		if quad && v[0].Custom0 == 0 {
			t.traceLine(v[:4])
		} else {
			t.traceRound(&v[0])
		}
		if indices = indices[3:]; quad {
			indices = indices[3:]
		}
	}
}

// traceLine draws the parts of a line that no face hides.
func (t *tracer) traceLine(v []scene.Vertex) {
	end := func(p, q *scene.Vertex) corner {
		return corner{pixel((p.DstX+q.DstX)/2, (p.DstY+q.DstY)/2), float64(p.Custom3), rgb(p.ColorR, p.ColorG, p.ColorB)}
	}
	a, b := end(&v[0], &v[1]), end(&v[2], &v[3])
	width, opacity := 2*float64(v[0].Custom2)/ratio, float64(v[0].ColorA)
	from, to := t.window.span(a.point, b.point)
	if !t.layer.Tested || !(from < to) {
		t.line(a, b, from, to, width, opacity)
		return
	}
	aside := pixel(v[0].SrcX, v[0].SrcY).sub(a.point).times(ratio)
	steps := math.Ceil((to - from) * b.sub(a.point).length())
	start := from
	for i := 0.0; i < steps; i++ {
		if at := a.towards(b, from+(to-from)*(i+0.5)/steps); t.hidden(at.add(aside), at.nearness) {
			t.line(a, b, start, from+(to-from)*i/steps, width, opacity)
			start = from + (to-from)*(i+1)/steps
		}
	}
	t.line(a, b, start, to, width, opacity)
}

// line draws the part of a line between two fractions of its length.
func (t *tracer) line(a, b corner, from, to, width, opacity float64) {
	a, b = a.towards(b, from), a.towards(b, to)
	length := b.sub(a.point).length()
	switch {
	case !(from < to && length > 0.05):
	case t.gradients && length > gradientLength && a.colour.distance(b.colour) > gradientContrast:
		side := b.sub(a.point).turned().times(width / 2 / length)
		outline := []point{a.add(side), b.add(side), b.sub(side), a.sub(side)}
		t.add(shape{points: outline, filled: true, gradient: &gradient{a.point, b.point, []colour{a.colour, b.colour}}, opacity: opacity})
	default:
		t.add(shape{points: []point{a.point, b.point}, stroke: a.colour.mix(b.colour, 0.5), width: width, opacity: opacity})
	}
}

func (t *tracer) traceRound(v *scene.Vertex) {
	kind := int(v.Custom2+1) / 4096
	centre, radius := pixel(v.SrcX, v.SrcY), (float64(v.Custom2)-4096*float64(kind))/ratio
	fill, alpha, extra := rgb(v.ColorR, v.ColorG, v.ColorB), float64(v.ColorA), float64(v.Custom3)
	switch {
	case kind <= ballMark && t.hidden(centre, extra), !(radius > 0):
	case kind == solidMark:
		t.add(disc(centre, radius, fill, alpha))
	case kind == ballMark:
		t.add(t.ball(centre, radius, fill, alpha))
	case kind == ringMark:
		t.add(shape{points: []point{centre}, radius: radius, stroke: fill, width: 2 * extra / ratio, opacity: alpha})
	case kind == shadowMark:
		// Slide programs have no blur, so a few faint discs stand for it.
		const discs = 8
		for i := range discs {
			t.add(disc(centre, max(0, radius+0.7*extra/ratio*(1-2*float64(i)/(discs-1))), fill, alpha/discs))
		}
	}
}

// ball is flat, so that all of it has the colour of the legend. It is a hollow ring where filled is 0.
func (t *tracer) ball(centre point, radius float64, body colour, filled float64) shape {
	ink, width := t.ink()
	rim := body.mix(ink.mix(colour{0.1, 0.11, 0.17}, smoothstep(0.35, 0.6, body[1])), 0.75*smoothstep(2.5*width, 6.5*width, radius))
	ring := t.ground.mix(ink, 0.3+0.32*smoothstep(width, 3.5*width, radius))
	width = min(width, (0.6-0.3*filled)*radius)
	s := disc(centre, radius-width/2, t.ground.mix(body, filled), 1)
	s.stroke, s.width = ring.mix(rim, filled), width
	return s
}

func smoothstep(low, high, x float64) float64 {
	t := clamp((x-low)/(high-low+1e-9), 0, 1)
	return t * t * (3 - 2*t)
}
