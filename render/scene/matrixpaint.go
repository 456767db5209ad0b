package scene

import (
	"math"
	"slices"
	"strconv"

	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

func (p *painter) paintMatrix(ratio float32) {
	p.ratio = ratio
	p.reset()
	p.arrangeMatrix()
	m := &p.matrix
	p.edgesShown = len(m.columns.items)
	for i, v := range m.rows.inView() {
		p.paintRow(v, i)
	}
	m.bars = m.bars[:0]
	for i, e := range m.columns.inView() {
		var from float32
		if i < len(m.fromBars) {
			from = m.fromBars[i]
		}
		m.bars = append(m.bars, geom.Lerp(from, geom.Abs(p.shares.Weights[e])/p.largestShare(), p.shades.mix))
		p.paintColumn(int(e), m.columns.middle(m.columns.first+i), m.bars[i])
	}
	gap := 0.45 * p.settings.Rem
	p.paintScrollBar(&m.columns, func(at float32) end { return end{at, m.rows.end() + gap, inFront, p.theme.faint} })
	p.paintScrollBar(&m.rows, func(at float32) end { return end{m.columns.end() + gap, at, inFront, p.theme.faint} })
}

// largestShare is the share that the tallest bar stands for.
func (s *Scene) largestShare() float32 {
	if len(s.shares.Weights) == 0 || s.shares.Weights[0] == 0 {
		return 1
	}
	return geom.Abs(s.shares.Weights[0])
}

func (b *batch) rectangle(r box, c rgb, alpha float32) {
	corner := func(x, y float32) end { return end{x, y, inFront, c} }
	b.translucentTriangle(alpha, corner(r.left, r.top), corner(r.right, r.top), corner(r.right, r.bottom))
	b.translucentTriangle(alpha, corner(r.left, r.top), corner(r.right, r.bottom), corner(r.left, r.bottom))
}

func (p *painter) paintRow(v int32, place int) {
	m, em := &p.matrix, p.em()
	head, _ := p.rowDisc(v)
	stripe := box{m.left - 6*em, head.y - m.rows.step/2, m.columns.end(), head.y + m.rows.step/2}
	if slices.Contains(p.highlighted(), v) {
		p.translucent.rectangle(stripe, p.theme.accent, 0.2)
	} else if (m.rows.first+place)%2 == 0 {
		p.translucent.rectangle(stripe, p.theme.faint, 0.11)
	}
	s := p.trueSpot(v)
	head.radius = geom.Lerp(3.5*em, head.radius, s.presence*(0.15+0.85*geom.Sqrt(s.tone)))
	p.marks.ball(head, s.colour, s.presence, inFront)
}

// paintColumn draws an edge as a line through a dot for each of its vertices, under a bar of some height.
func (p *painter) paintColumn(e int, x, height float32) {
	m, em, edge := &p.matrix, p.em(), p.shares.Edge(e)
	colour, half := p.theme.accent, m.columns.step/2
	if p.shares.Weights[e] < 0 {
		colour = p.theme.negative
	}
	// While a vertex is lit, the edges without it recede.
	var alpha float32 = 1
	if lit := p.lit(); lit != none && !slices.Contains(edge, lit) {
		alpha = 0.2
	}
	if lit := p.litEdge(); len(lit) > 0 && slices.Equal(edge, lit) {
		p.translucent.rectangle(box{x - half, m.top, x + half, m.rows.end()}, p.theme.accent, 0.22)
	}
	if base := m.rows.start - 3*em; height > 0 {
		width := min(0.76*half, 13*em)
		p.translucent.rectangle(box{x - width, base - max(height*(base-m.top), em), x + width, base}, colour, alpha*(0.45+0.55*height))
	}

	span, active := emptyBox, float32(1)
	for _, v := range edge {
		span, active = span.with(x, m.rows.middle(m.rowOf[v])), min(active, p.trueSpot(v).presence)
	}
	if p.link && p.shares.Weights[e] != 0 {
		active = 1 // a derivative's term does not need the weight of its own vertex
	}
	radius := geom.Clamp(0.8*min(half, m.rows.step/2), 1.5*em, 9*em) * geom.Lerp(0.6, 1, active)
	// The line of an edge with a vertex out of view runs on to the border.
	if from, to := max(span.top, m.rows.start), min(span.bottom, m.rows.end()); from < to {
		colour = p.theme.faint.mix(colour, active*(0.3+0.7*height))
		p.marks.line(end{x, from, inFront, colour}, end{x, to, inFront, colour}, max(em, radius*(0.25+0.3*height)), alpha*geom.Lerp(0.35, 0.55+0.4*height, active))
	}
	for i, v := range edge {
		head, inView := p.rowDisc(v)
		if !inView {
			continue
		}
		// A repeated vertex has a dot for each time, one under another.
		count, before := repeats(edge, i)
		d := disc{x, head.y, min(radius, 0.48*m.rows.step/float32(count))}
		d.y += d.radius * float32(2*before+1-count)
		if s := p.trueSpot(v); active > 0.5 && alpha == 1 {
			p.marks.ball(d, s.colour, s.presence, inFront)
		} else {
			p.marks.disc(d, p.theme.background.mix(p.theme.faint.mix(p.lineColour(&s), 0.6*s.presence), 0.2+0.45*alpha), 1)
		}
	}
}

// paintScrollBar shows which part of an axis is in view, unless all of it is.
func (p *painter) paintScrollBar(a *axis, at func(pixel float32) end) {
	if a.size == len(a.items) {
		return
	}
	pixel := func(place int) float32 { return geom.Lerp(a.start, a.end(), float32(place)/float32(len(a.items))) }
	p.marks.line(at(a.start), at(a.end()), 4*p.em(), 0.2)
	p.marks.line(at(pixel(a.first)), at(pixel(a.first+a.size)), 4*p.em(), 0.9)
}

// annotateMatrix labels the rows, and gives the weights and the shares as numbers where there is room.
func (s *Scene) annotateMatrix(o *Overlay) {
	m, rem := &s.matrix, s.settings.Rem
	o.Scrolls = m.rows.size < len(m.rows.items) || m.columns.size < len(m.columns.items)
	for _, v := range m.rows.inView() {
		d, _ := s.rowDisc(v)
		weight := s.shades.weights[v]
		o.Labels = append(o.Labels, float32(v), m.left+m.labelWidth-s.labelWidth(int(v))/2, d.y, d.x, d.y, d.radius, float32(math.Ceil(float64(min(weight, 1)))))
		if m.numbered {
			o.Captions = append(o.Captions, Caption{shortWeight(weight), d.x + rem, d.y, "start"})
		}
		if v == s.hovered {
			o.Hovered = []float32{d.x, d.y, d.radius}
		}
	}
	if m.columns.size == 0 {
		return
	}
	x, base := m.columns.start-0.3*rem, m.rows.start-3*s.em()
	title := "share"
	if m.numbered && !s.link && slices.Min(s.shares.Weights) >= 0 {
		title = "share of w"
	}
	o.Captions = append(o.Captions, Caption{title, x, base - 0.45*rem, "end"})
	if m.columns.step < 2.6*rem {
		o.Captions = append(o.Captions, Caption{percentage(geom.Abs(s.shares.Weights[0])), x, m.top + 0.3*rem, "end"})
		return
	}
	for i, e := range m.columns.inView() {
		y := geom.Lerp(base, m.top, m.bars[i]) - 0.55*rem
		o.Captions = append(o.Captions, Caption{percentage(s.shares.Weights[e]), m.columns.middle(m.columns.first + i), y, "middle"})
	}
}

func shortWeight(weight float32) string {
	switch {
	case weight == 0:
		return "0"
	case weight < 0.0005:
		return "< 0.001"
	}
	return strconv.FormatFloat(float64(weight), 'f', 3, 32)
}

// percentage gives a share to two digits or so.
func percentage(share float32) string {
	value := 100 * float64(share)
	switch {
	case value <= -0.001:
		return "−" + percentage(-share)
	case value == 0 || value >= 9.95:
		return strconv.FormatFloat(value, 'f', 0, 64) + "%"
	case value < 0.001:
		return "< 0.001%"
	}
	return strconv.FormatFloat(value, 'g', 2, 64) + "%"
}
