package vector

import (
	"math"
	"slices"
)

const (
	// depthSamples is the size of the depth image.
	depthSamples = 1_200_000
	// depthTolerance is how far behind a face a mark may lie and still be seen, as in the shaders.
	depthTolerance = 0.0012
)

// depthImage knows the nearest face at each of a grid of samples. A vector format has only the order of
// painting to hide things with, so this finds that order, and what to leave out.
type depthImage struct {
	origin        point
	scale         float64 // samples to a pixel
	width, height int
	nearness      []float32
	face          []int32
}

func (d *depthImage) fill(window box, triangles [][3]corner) {
	size := window.size()
	d.origin, d.scale = window.min, math.Sqrt(depthSamples/(size.x*size.y))
	d.width, d.height = int(size.x*d.scale)+1, int(size.y*d.scale)+1
	n := d.width * d.height
	d.nearness, d.face = slices.Grow(d.nearness[:0], n)[:n], slices.Grow(d.face[:0], n)[:n]
	clear(d.nearness)
	for i, c := range triangles {
		d.scan(c, func(first, last int, nearness, step float32) {
			for k := first; k <= last; k++ {
				if nearness > d.nearness[k] {
					d.nearness[k], d.face[k] = nearness, int32(i)
				}
				nearness += step
			}
		})
	}
}

// scan gives the samples that a triangle covers, row by row, with its nearness at the first and the step to the next.
func (d *depthImage) scan(c [3]corner, row func(first, last int, nearness, step float32)) {
	var p [3]point
	for i := range c {
		p[i] = c[i].sub(d.origin).times(d.scale)
	}
	u, v := p[1].sub(p[0]), p[2].sub(p[0])
	if !(math.Abs(u.cross(v)) > 1e-9) {
		return
	}
	slope := u.times(c[2].nearness - c[0].nearness).sub(v.times(c[1].nearness - c[0].nearness)).turned().times(1 / u.cross(v))
	bounds := boundsOf(p[:]...)
	for y := max(0, math.Ceil(bounds.min.y)); y <= min(bounds.max.y, float64(d.height-1)); y++ {
		left, right := math.Inf(1), math.Inf(-1)
		for i, a := range p {
			if b := p[(i+1)%3]; (a.y <= y) != (b.y <= y) {
				x := a.x + (b.x-a.x)*(y-a.y)/(b.y-a.y)
				left, right = min(left, x), max(right, x)
			}
		}
		if left, right = max(0, math.Ceil(left)), min(math.Floor(right), float64(d.width-1)); left <= right {
			start := int(y) * d.width
			row(start+int(left), start+int(right), float32(c[0].nearness+slope.dot(point{left, y}.sub(p[0]))), float32(slope.x))
		}
	}
}

func (d *depthImage) hides(at point, nearness float64) bool {
	p := at.sub(d.origin).times(d.scale).add(point{0.5, 0.5})
	inside := p.x >= 0 && p.y >= 0 && p.x < float64(d.width) && p.y < float64(d.height)
	return inside && nearness+depthTolerance < float64(d.nearness[int(p.y)*d.width+int(p.x)])
}

// paintingOrder lists the triangles that can be seen, each after all that it covers. They are those that filled the
// image, unless none is tested. Faces that cut through each other have no such order, and one of them wins.
func (d *depthImage) paintingOrder(triangles [][3]corner, tested bool) (order []int) {
	due, covered := make([]bool, len(triangles)), make([][]int, len(triangles))
	for i, c := range triangles {
		// A small face may fall between the samples.
		if middle := middleOf(c); !tested || !d.hides(middle.point, middle.nearness) {
			due[i] = true
		}
		if !tested {
			continue
		}
		d.scan(c, func(first, last int, nearness, step float32) {
			for k := first; k <= last; k++ {
				front := d.face[k]
				if list := covered[front]; int(front) == i {
					due[i] = true
				} else if d.nearness[k] > nearness+1e-5 && (len(list) == 0 || list[len(list)-1] != i) {
					covered[front] = append(list, i)
				}
				nearness += step
			}
		})
	}
	var paint func(i int)
	paint = func(i int) {
		if due[i] {
			due[i] = false
			for _, behind := range covered[i] {
				paint(behind)
			}
			order = append(order, i)
		}
	}
	for i := range triangles {
		paint(i)
	}
	return order
}
