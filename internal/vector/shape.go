package vector

import (
	"fmt"
	"math"
	"strconv"
)

// point is in CSS pixels, with y downwards.
type point struct{ x, y float64 }

func (a point) add(b point) point     { return point{a.x + b.x, a.y + b.y} }
func (a point) sub(b point) point     { return point{a.x - b.x, a.y - b.y} }
func (a point) times(k float64) point { return point{k * a.x, k * a.y} }
func (a point) dot(b point) float64   { return a.x*b.x + a.y*b.y }
func (a point) cross(b point) float64 { return a.x*b.y - a.y*b.x }
func (a point) length() float64       { return math.Sqrt(a.dot(a)) }
func (a point) turned() point         { return point{-a.y, a.x} }

func (a point) towards(b point, t float64) point { return a.add(b.sub(a).times(t)) }

type box struct{ min, max point }

// emptyBox holds nothing, and grows to hold exactly what is given to with.
var emptyBox = box{point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}}

func (b box) with(c box) box {
	return box{point{min(b.min.x, c.min.x), min(b.min.y, c.min.y)}, point{max(b.max.x, c.max.x), max(b.max.y, c.max.y)}}
}

func (b box) within(c box) box {
	return box{point{max(b.min.x, c.min.x), max(b.min.y, c.min.y)}, point{min(b.max.x, c.max.x), min(b.max.y, c.max.y)}}
}

func (b box) grown(x, y float64) box { return box{b.min.sub(point{x, y}), b.max.add(point{x, y})} }
func (b box) size() point            { return b.max.sub(b.min) }
func (b box) empty() bool            { return !(b.min.x <= b.max.x && b.min.y <= b.max.y) }

func (b box) corners() []point {
	return []point{b.min, {b.max.x, b.min.y}, b.max, {b.min.x, b.max.y}}
}

func boundsOf(points ...point) box {
	b := emptyBox
	for _, p := range points {
		b = b.with(box{p, p})
	}
	return b
}

// clip returns the part of a convex polygon that lies in the box (Sutherland and Hodgman).
func (b box) clip(polygon []point) []point {
	if bounds := boundsOf(polygon...); bounds.within(b) == bounds {
		return polygon
	}
	corners := b.corners()
	for k, from := range corners {
		side := corners[(k+1)%4].sub(from)
		var inside []point
		for i, p := range polygon {
			q := polygon[(i+1)%len(polygon)]
			here, next := side.cross(p.sub(from)), side.cross(q.sub(from))
			if here >= 0 {
				inside = append(inside, p)
			}
			if here*next < 0 {
				inside = append(inside, p.towards(q, here/(here-next)))
			}
		}
		polygon = inside
	}
	return polygon
}

// span returns the part of the line from p at 0 to q at 1 that lies in the box. It has none unless from < to.
func (b box) span(p, q point) (from, to float64) {
	from, to = 0, 1
	for _, axis := range [][4]float64{{p.x, q.x, b.min.x, b.max.x}, {p.y, q.y, b.min.y, b.max.y}} {
		enter, leave := (axis[2]-axis[0])/(axis[1]-axis[0]), (axis[3]-axis[0])/(axis[1]-axis[0])
		from, to = max(from, min(enter, leave)), min(to, max(enter, leave))
	}
	return from, to
}

// colour has red, green and blue in [0, 1].
type colour [3]float64

func rgb(r, g, b float32) colour { return colour{float64(r), float64(g), float64(b)} }

func parseColour(css string) colour {
	code, _ := strconv.ParseUint(css[1:], 16, 32)
	return colour{float64(code>>16) / 255, float64(code>>8&255) / 255, float64(code&255) / 255}
}

func (c colour) mix(d colour, t float64) colour {
	return colour{c[0] + (d[0]-c[0])*t, c[1] + (d[1]-c[1])*t, c[2] + (d[2]-c[2])*t}
}

func (c colour) distance(d colour) float64 {
	return math.Sqrt((c[0]-d[0])*(c[0]-d[0]) + (c[1]-d[1])*(c[1]-d[1]) + (c[2]-d[2])*(c[2]-d[2]))
}

func (c colour) hex() string {
	channel := func(i int) int { return int(255*clamp(c[i], 0, 1) + 0.5) }
	return fmt.Sprintf("%06x", channel(0)<<16|channel(1)<<8|channel(2))
}

func clamp(x, low, high float64) float64 { return min(max(x, low), high) }

// gradient has evenly spaced colours between two points.
type gradient struct {
	from, to point
	stops    []colour
}

// shape is a circle if it has one point, a line if it has two, and otherwise a polygon.
type shape struct {
	points   []point
	radius   float64
	opacity  float64
	filled   bool
	fill     colour
	gradient *gradient // in place of fill
	width    float64   // of the stroke; 0 for none
	stroke   colour
	rounded  bool // a line has round ends
}

func disc(centre point, radius float64, fill colour, opacity float64) shape {
	return shape{points: []point{centre}, radius: radius, filled: true, fill: fill, opacity: opacity}
}

func rectangle(b box, fill colour, opacity float64) shape {
	return shape{points: b.corners(), filled: true, fill: fill, opacity: opacity}
}

func (s *shape) bounds() box {
	reach := s.radius + s.width/2
	return boundsOf(s.points...).grown(reach, reach)
}

// group is some shapes, back to front.
type group struct {
	clip   *shape // what they stay within, if anything
	shapes []shape
}

// number writes x with at most some decimal places.
func number(x float64, places int) string {
	scale := math.Pow10(places)
	return strconv.FormatFloat(math.Round(x*scale)/scale+0, 'f', -1, 64)
}
