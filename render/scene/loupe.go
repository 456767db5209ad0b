package scene

import "github.com/lagrangian-lab/lagrangian/render/internal/geom"

// seenIn is where a ball falls in a view.
func (b ball) seenIn(v view) disc {
	x, y, gain := v.project(b.centre)
	return disc{x, y, b.radius * gain * v.scale}
}

// needsMarker says whether the weight has gathered somewhere in sight, and is easy to miss.
func (s *Scene) needsMarker() bool {
	if s.focus.members == nil || !s.focus.settled || len(s.figure.Points) <= labelAllUpTo || s.settings.Tool == "edit" {
		return false
	}
	v := s.view(s.camera.now)
	d, framed := s.focus.seenIn(v), ball{s.focus.centre, s.focus.framedRadius}.seenIn(s.view(s.camera.goal))
	facing := s.figure.Levels == nil || s.figure.Flat || s.focus.side.Dot(v.out) > 0.6
	return facing && v.window.overlaps(boxAround(d.x, d.y, 1, 1)) && framed.radius < legibleRadius*s.em()
}

// markFocus rings the weight, and on a surface magnifies it in a loupe.
func (s *Scene) markFocus() {
	if s.focus.shown == 0 {
		return
	}
	p, em := &s.main, s.em()
	shown := s.focus.shown * s.focus.shown * (3 - 2*s.focus.shown)
	weight := s.focus.mark.seenIn(p.view)
	ring := disc{weight.x, weight.y, weight.radius + 14*em + (1-shown)*20*em}
	p.front.ring(ring, 5*em, s.theme.background, 0.7*shown)
	p.front.ring(ring, 2*em, s.theme.accent, shown)
	if s.figure.Levels == nil {
		return
	}

	rest := s.loupePlace()
	circle := disc{geom.Lerp(ring.x, rest.x, shown), geom.Lerp(ring.y, rest.y, shown), shown * rest.radius}
	p.front.tangents(ring, circle, 1.2*em, s.theme.accent, 0.75*shown)
	p.front.shadow(disc{circle.x, circle.y + 5*em, circle.radius}, 16*em, 0.28*shown)
	p.front.disc(circle, s.theme.background, 1)

	v := p.view
	magnify := max(1, 0.44*circle.radius/weight.radius)
	v.scale *= magnify
	v.x, v.y = circle.x+(v.x-weight.x)*magnify, circle.y+(v.y-weight.y)*magnify
	v.window = boxAround(circle.x, circle.y, circle.radius, circle.radius)
	s.loupe.paint(v, p.ratio)
	s.loupe.circle = circle
	s.loupe.front.ring(disc{circle.x, circle.y, max(0, circle.radius-em)}, 3.5*em, s.theme.accent, 1)
}

// loupePlace is the first corner that will be clear of the weight, or the furthest from it.
func (s *Scene) loupePlace() (place disc) {
	w, h, em := s.settings.Width, s.settings.Height-s.settings.Footer, s.em()
	radius := max(min(0.19*w, 0.27*h), 0.22*min(w, h), 1)
	right := min(w-radius-10*em, w/2+0.46*h+0.35*radius)
	top := radius + max(10*em, 0.06*h*geom.Ramp(w/h, 1, 1.4))
	// The page's buttons lie along the top on the right.
	belowButtons := min(max(top, radius+46*em), h-top)
	goal := s.view(s.camera.goal)
	weight := s.focus.seenIn(goal)
	var widest float32 = -1
	for _, corner := range []disc{{right, belowButtons, radius}, {right, h - top, radius}, {w - right, h - top, radius}, {w - right, top, radius}} {
		gap := geom.Hypot(corner.x-weight.x, corner.y-weight.y)
		for _, v := range s.focus.members {
			x, y, _ := goal.project(s.figure.Points[v])
			gap = min(gap, geom.Hypot(corner.x-x, corner.y-y)+weight.radius)
		}
		if gap > radius+weight.radius+24*em {
			return corner
		}
		if gap > widest {
			place, widest = corner, gap
		}
	}
	return place
}
