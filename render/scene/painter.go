package scene

import (
	"github.com/lagrangian-lab/lagrangian/render/internal/figure"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

// spot is a vertex as it falls on the screen.
type spot struct {
	end              // its colour is that of its weight
	vertex   int32   // in the numbering of the level being painted
	gain     float32 // enlargement by perspective
	tone     float32 // its place on the legend
	presence float32 // 0 at a weight of exactly zero, else 1; between only in a blend
	light    float32 // on a smooth surface
	facing   float32 // and the cosine of the angle at which it is seen there
	inFace   bool    // a corner of a face that was painted
	pinned   bool    // a corner of an edge that stands apart from its vertex
}

// dot is a vertex that was painted as one.
type dot struct {
	disc
	vertex   int32
	nearness float32
	shade    float32
}

// painter paints one view, and remembers enough of it for picking and labels.
type painter struct {
	*Scene
	view   view
	ratio  float32
	circle disc // the loupe that this view is seen through, if any

	level   int
	spots   []spot
	slots   []int32 // slots[v] is v's place in spots, if the spot there says so: it never needs clearing
	dots    []dot
	stacked []disc // the dots with weight, in the order of painting, while they are few
	faces   []face // of a surface
	chunks  []*figure.Chunk
	sizes   dotSizes

	edgesShown  int
	polygons    []polygon // of a network
	corners     []int32
	sides       []side
	loops       []loop
	partCorners [][]point // of each edge of a blow-up
	joined      pairSet
	keys        []uint16
	order       sorter

	// Back to front. Only a surface has anything solid, and only front ignores its depth.
	solid, back, translucent, marks, front batch
}

func (p *painter) reset() {
	p.spots, p.dots, p.faces, p.circle, p.level, p.edgesShown = p.spots[:0], p.dots[:0], p.faces[:0], disc{}, 0, 0
	p.polygons, p.loops = p.polygons[:0], p.loops[:0]
	for _, b := range []*batch{&p.solid, &p.back, &p.translucent, &p.marks, &p.front} {
		b.reset(p.ratio)
	}
}

func (p *painter) paint(v view, ratio float32) {
	p.view, p.ratio = v, ratio
	p.reset()
	if n := len(p.figure.Points); len(p.slots) < n {
		p.slots = make([]int32, n)
	}
	if p.sizes = p.dotSizes(); p.blowUp > 0 {
		p.sizeParts()
	}
	if p.figure.Levels != nil {
		p.paintSurface()
	} else {
		p.paintNetwork()
	}
	p.paintDots()
	p.paintHiddenWeight()
	p.paintDiagram()
	p.paintLitEdge()
	p.ringHighlighted()
}

// needsDepth says whether one face may hide another, or a mark.
func (p *painter) needsDepth() bool { return len(p.faces) > 0 && !p.figure.Convex }

func (p *painter) layers(layers []Layer) []Layer {
	add := func(kind LayerKind, b *batch, tested bool, ink rgb, width float32) {
		if len(b.indices) > 0 {
			clip := [3]float32{p.circle.x * p.ratio, p.circle.y * p.ratio, p.circle.radius * p.ratio}
			layers = append(layers, Layer{kind, b.vertices, b.indices, tested, clip, [4]float32{ink.r, ink.g, ink.b, width * p.ratio / 2}})
		}
	}
	tested := p.needsDepth()
	if tested {
		add(Depth, &p.solid, false, rgb{}, 0)
	}
	rim := p.theme.foreground.mix(p.theme.background, 0.15)
	add(Faces, &p.solid, tested, p.theme.mesh, p.meshWidth())
	add(Marks, &p.back, false, rim, 0)
	add(Faces, &p.translucent, tested, rgb{}, 0)
	add(Marks, &p.marks, tested, rim, 1.3*p.em())
	add(Marks, &p.front, false, rim, 1.3*p.em())
	return layers
}

// slot projects a vertex of the level being painted, once a frame, and returns its place in spots.
func (p *painter) slot(v int32, points []geom.Vec) int32 {
	if i := p.slots[v]; int(i) < len(p.spots) && p.spots[i].vertex == v {
		return i
	}
	i := len(p.spots)
	p.slots[v] = int32(i)
	p.spots = append(p.spots, spot{})
	p.locate(&p.spots[i], v, points[v], p.shades.at(p.level, v))
	return int32(i)
}

// trueSpot projects a vertex of the hypergraph itself, whatever the level.
func (p *painter) trueSpot(v int32) (s spot) {
	p.locate(&s, v, p.figure.Points[v], p.shades.at(0, v))
	return s
}

func (p *painter) locate(s *spot, v int32, at geom.Vec, shade float32) {
	s.x, s.y, s.gain = p.view.project(at)
	s.vertex, s.nearness = v, p.view.nearness(at, s.gain)
	s.tone, s.presence = geom.Max(shade, 0), geom.Min(1-shade/zeroShade, 1)
	s.colour = rampColour(s.tone)
}

// lineColour is a spot's colour, moved far enough from the background to draw a line in.
func (p *painter) lineColour(s *spot) rgb {
	if p.settings.Dark {
		return s.colour.mix(p.theme.foreground, 0.3*(1-s.tone))
	}
	return s.colour.mix(rgb{0.36, 0.27, 0.02}, 0.42*s.tone*s.tone)
}

// sorter orders items by small keys, in linear time and keeping ties in order.
type sorter struct{ sorted []int32 }

const keyCount = 2048

// key maps [0, 1] to the keys.
func key(x float32) uint16 { return uint16(geom.Clamp(x, 0, 1) * (keyCount - 1)) }

// ascending returns the indices of the keys, valid until the next call.
func (s *sorter) ascending(keys []uint16) []int32 {
	var next [keyCount + 1]int32
	for _, k := range keys {
		next[k+1]++
	}
	for k := range keyCount {
		next[k+1] += next[k]
	}
	if cap(s.sorted) < len(keys) {
		s.sorted = make([]int32, len(keys), len(keys)*3/2)
	}
	s.sorted = s.sorted[:len(keys)]
	for i, k := range keys {
		s.sorted[next[k]] = int32(i)
		next[k]++
	}
	return s.sorted
}
