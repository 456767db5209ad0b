package scene

import (
	"math"
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

const (
	// labelAllUpTo is the most vertices that all have labels. With more, the heavy ones do.
	labelAllUpTo = 50
	labelBudget  = 60
	// labelHeight is in units of the page's type size.
	labelHeight = 1.1
	labelSides  = 12
)

// Overlay is what the page writes over the picture, in HTML.
type Overlay struct {
	// Labels has seven numbers for each: the vertex, the label's centre, the
	// dot's centre and radius, and 1 if the vertex has weight, else 0. An index of n or
	// more stands for the weight of the edge with that number less n, and its radius is 0.
	Labels []float32 `json:"labels"`
	// Hovered is the centre and radius of the hovered vertex's dot, or empty.
	Hovered []float32 `json:"hovered"`
	// HoveredEdge lists the vertices of the edge under the pointer, ascending, or is empty.
	HoveredEdge []int32   `json:"hoveredEdge"`
	Captions    []Caption `json:"captions"`
	// EdgesShown is fewer than the hypergraph's edges if some were left out or merged.
	EdgesShown int `json:"edgesShown"`
	// Scrolls says that some rows or columns of the matrix are out of view.
	Scrolls bool `json:"-"`

	// Low and High are the ends of the legend, and Even is the place of 1/n between them, from 0 to 1.
	Low  float32 `json:"low"`
	High float32 `json:"high"`
	Even float32 `json:"even"`

	// Pose is the user's camera, or nil while it follows the weight.
	Pose *Pose `json:"pose"`
}

// Caption is a short text in small type. Its middle is at the height Y, and its Anchor at X.
type Caption struct {
	Text   string  `json:"text"`
	X      float32 `json:"x"`
	Y      float32 `json:"y"`
	Anchor string  `json:"anchor" oneof:"start middle end"`
}

// Ramp returns the legend's colours for CSS, evenly spaced.
func Ramp() []string {
	colours := make([]string, len(viridis))
	for i, c := range viridis {
		colours[i] = c.css()
	}
	return colours
}

func (s *Scene) overlay() Overlay {
	even := []float32{1 / float32(max(1, len(s.figure.Points)))}
	s.shades.scale.fill(even, even)
	o := Overlay{HoveredEdge: s.hoveredEdge, EdgesShown: s.main.edgesShown, Low: s.shades.scale.low, High: s.shades.scale.high, Even: even[0]}
	if s.settings.Matrix {
		s.annotateMatrix(&o)
	} else if o.Labels = s.placeLabels(); s.has(s.hovered) {
		d := s.painterOf(s.hovered).discOf(s.hovered)
		o.Hovered = []float32{d.x, d.y, d.radius}
	}
	if pose := s.camera.goal; s.camera.userMoved {
		o.Pose = &pose
	}
	return o
}

func (p *painter) discOf(v int32) disc {
	s := p.trueSpot(v)
	return disc{s.x, s.y, p.radius(&s)}
}

// painterOf returns the loupe if it shows v, else the main view.
func (s *Scene) painterOf(v int32) *painter {
	if circle := s.loupe.circle; circle.radius > 0 {
		if d := s.loupe.discOf(v); circle.holds(d.x, d.y) {
			return &s.loupe
		}
	}
	return &s.main
}

// labelled lists the vertices to label, the most important first.
func (s *Scene) labelled() []int32 {
	list, n := s.highlighted(), len(s.figure.Points)
	add := func(v int32) {
		if len(list) < labelBudget && !slices.Contains(list, v) {
			list = append(list, v)
		}
	}
	for _, v := range s.litEdge() {
		if s.has(v) {
			add(v)
		}
	}
	count := depthTestedCount
	if s.figure.Levels == nil && s.shades.support <= labelBudget {
		count = labelBudget
	}
	for _, v := range s.shades.heavy[:min(count, len(s.shades.heavy))] {
		// Among many vertices, the heaviest gets a label only once it is clearly heavy.
		if w := s.shades.weights[v]; n <= labelAllUpTo || s.shades.support <= count || w > 0.02 && w > 3/float32(n) {
			add(v)
		}
	}
	if n <= labelAllUpTo {
		for v := range int32(n) {
			add(v)
		}
	} else if p := &s.main; s.camera.userMoved && s.camera.now.Zoom > 2 && len(p.dots) <= labelBudget {
		for _, d := range p.dots {
			add(d.vertex)
		}
	}
	return list
}

// placeLabels gives each label the best free place round its dot. One with no free place is left out.
func (s *Scene) placeLabels() []float32 {
	type item struct {
		disc
		vertex int32
		in     *painter
	}
	var items []item
	var dots, taken []box
	for _, v := range s.labelled() {
		p := s.painterOf(v)
		d := p.discOf(v)
		if (p.showsThrough(v) && s.focus.side.Dot(p.view.out) > 0.6 || !p.hidden(v)) && p.view.window.overlaps(boxAround(d.x, d.y, 1, 1)) && (p == &s.loupe || !s.loupe.circle.holds(d.x, d.y)) {
			items, dots = append(items, item{d, v, p}), append(dots, boxAround(d.x, d.y, 0.8*d.radius, 0.8*d.radius))
		}
	}
	stage := box{0, 0, s.settings.Width, s.settings.Height - s.settings.Footer}
	ringed := s.highlighted()
	sides := map[int32]int{}
	var labels []float32
	for _, it := range items {
		halfWidth, halfHeight := s.labelWidth(int(it.vertex))/2+2*s.em(), labelHeight*s.settings.Rem/2
		gap := it.radius + 2.5*s.em() + it.in.clearanceAround(it.vertex)
		if slices.Contains(ringed, it.vertex) {
			gap += 6 * s.em()
		}
		crowding := it.in.crowding(it.vertex, it.disc)
		if side, ok := s.labelSides[it.vertex]; ok {
			crowding[side] -= 0.25
		}
		best, place := none, box{}
		for side, cost := range crowding {
			// The box touches the circle of radius gap, near enough, in any direction.
			dx, dy := directions[side][0], directions[side][1]
			b := boxAround(it.x+dx*gap+geom.Clamp(1.25*dx, -1, 1)*halfWidth, it.y+dy*gap+geom.Clamp(1.25*dy, -1, 1)*halfHeight, halfWidth, halfHeight)
			if (best == none || cost < crowding[best]) && stage.holds(b) && !slices.ContainsFunc(taken, b.overlaps) && !slices.ContainsFunc(dots, b.overlaps) {
				best, place = side, b
			}
		}
		if at, ok := it.in.labelInLoop(it.vertex, it.disc, halfWidth); ok {
			best, place = 0, boxAround(at.x, at.y, halfWidth, halfHeight)
		}
		if best != none {
			var hasWeight float32
			if s.shades.weights[it.vertex] > 0 {
				hasWeight = 1
			}
			x, y := place.middle()
			sides[it.vertex], taken = best, append(taken, place)
			labels = append(labels, float32(it.vertex), x, y, it.x, it.y, max(it.radius, 0.01), hasWeight)
		}
	}
	s.labelSides = sides
	return s.main.placeEdgeLabels(labels, append(taken, dots...))
}

var directions = func() (d [labelSides][2]float32) {
	for side := range d {
		sin, cos := math.Sincos(2 * math.Pi * float64(side) / labelSides)
		d[side] = [2]float32{float32(sin), -float32(cos)}
	}
	return d
}()

// crowding is the cost of a label on each side of a vertex: high along its lines, a little lower away from the middle.
func (p *painter) crowding(v int32, at disc) (cost [labelSides]float32) {
	avoid := func(x, y, weight float32) {
		length := geom.Hypot(x-at.x, y-at.y) + 1e-6
		for side, d := range directions {
			along := (d[0]*(x-at.x) + d[1]*(y-at.y)) / length
			cost[side] = max(cost[side], weight*(geom.Ramp(along, 0.6, 1)+0.3*(1+along)))
		}
	}
	edges := p.edges
	if p.figure.Levels != nil {
		edges.set(p.figure.R, slices.Concat(p.facesAround(v)...), nil)
	}
	for e := range min(edges.count, 2000/edges.r) {
		if !slices.Contains(edges.edge(e), v) {
			continue
		}
		for _, other := range edges.edge(e) {
			if x, y, _ := p.view.project(p.figure.Points[other]); other != v {
				weight := float32(1)
				if p.shades.weights[other] > 0 && len(p.figure.Points) > labelAllUpTo {
					weight = 3
				}
				avoid(x, y, weight)
			}
		}
	}
	for _, l := range p.loops {
		if l.vertex == v {
			avoid(l.x, l.y, 2)
		}
	}
	x, y := p.view.x, p.view.y
	if p.focus.members != nil && len(p.figure.Points) > labelAllUpTo {
		x, y, _ = p.view.project(p.focus.centre)
	}
	length := geom.Hypot(x-at.x, y-at.y) + 1e-6
	for side, d := range directions {
		cost[side] += 0.4 * (d[0]*(x-at.x) + d[1]*(y-at.y)) / length
	}
	return cost
}
