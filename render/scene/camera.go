package scene

import (
	"math"

	"github.com/lagrangian-lab/lagrangian/render/internal/figure"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

const (
	// eyeDistance is in radii of the figure. The eye never comes closer: zooming narrows its view, so nothing is ever behind it.
	eyeDistance = 5
	minZoom     = 0.5
	// glideSeconds is the time constant of each of the camera's two stages of smoothing.
	glideSeconds = 0.14
)

var (
	upright = geom.Rotation{W: 1}
	// threeQuarterView shows three sides of a box.
	threeQuarterView = geom.Facing(geom.Vec{X: 0.42, Y: 0.33, Z: 0.85}.Unit())
)

// Pose is where the camera stands.
type Pose struct {
	Turn geom.Rotation `json:"turn"`
	// X and Y are the projected point in the middle of the stage.
	X    float32 `json:"x"`
	Y    float32 `json:"y"`
	Zoom float32 `json:"zoom"` // 1 fits the figure to the stage
}

// towards blends the width of the view, not the zoom, so that a point in both views stays in all between.
func (p Pose) towards(q Pose, t float32) Pose {
	return Pose{p.Turn.Towards(q.Turn, t), geom.Lerp(p.X, q.X, t), geom.Lerp(p.Y, q.Y, t), 1 / geom.Lerp(1/p.Zoom, 1/q.Zoom, t)}
}

func (p Pose) near(q Pose) bool {
	return (p.Turn.Gap(q.Turn)+geom.Hypot(p.X-q.X, p.Y-q.Y))*q.Zoom+geom.Abs(p.Zoom/q.Zoom-1) < 0.002
}

// camera glides to its goal. now moves towards lead, and lead towards goal, so that motion starts and ends gently even if the goal jumps.
type camera struct {
	now, lead, goal Pose
	home            Pose
	fitScale        float32 // pixels to a unit at zoom 1
	userMoved       bool    // the user has moved it, so it does not follow the weight
}

func (c *camera) jump(p Pose) { c.now, c.lead, c.goal = p, p, p }

func (c *camera) advance(seconds float32) bool {
	if c.now == c.goal {
		return false
	}
	t := 1 - float32(math.Exp(float64(-seconds/glideSeconds)))
	c.lead = c.lead.towards(c.goal, t)
	c.now = c.now.towards(c.lead, t)
	if c.now.near(c.goal) && c.lead.near(c.goal) {
		c.jump(c.goal)
	}
	return true
}

type box struct{ left, top, right, bottom float32 }

func boxAround(x, y, halfWidth, halfHeight float32) box {
	return box{x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight}
}

// emptyBox overlaps nothing, and grows to hold exactly the points given to with.
var emptyBox = box{math.MaxFloat32, math.MaxFloat32, -math.MaxFloat32, -math.MaxFloat32}

func (b box) with(x, y float32) box {
	return box{geom.Min(b.left, x), geom.Min(b.top, y), geom.Max(b.right, x), geom.Max(b.bottom, y)}
}

func (b box) overlaps(c box) bool {
	return b.left < c.right && c.left < b.right && b.top < c.bottom && c.top < b.bottom
}

func (b box) holds(c box) bool {
	return b.left <= c.left && c.right <= b.right && b.top <= c.top && c.bottom <= b.bottom
}

func (b box) middle() (x, y float32) { return (b.left + b.right) / 2, (b.top + b.bottom) / 2 }
func (b box) size() (w, h float32)   { return b.right - b.left, b.bottom - b.top }

// view projects the figure on to the screen.
type view struct {
	right, up, out geom.Vec
	x, y           float32 // where the origin falls
	scale          float32 // pixels to a unit, level with the origin
	lens           float32 // 1/eyeDistance, or 0 for no perspective
	window         box
}

func (s *Scene) unitView(turn geom.Rotation) view {
	v := view{right: turn.Undo(geom.Vec{X: 1}), up: turn.Undo(geom.Vec{Y: 1}), out: turn.Undo(geom.Vec{Z: 1}), scale: 1}
	if !s.figure.Flat {
		v.lens = 1.0 / eyeDistance
	}
	return v
}

func (s *Scene) view(p Pose) view {
	v := s.unitView(p.Turn)
	x, y := s.drawingArea().middle()
	v.scale = s.camera.fitScale * p.Zoom
	v.x, v.y = x-p.X*v.scale, y-p.Y*v.scale
	v.window = box{0, 0, s.settings.Width, s.settings.Height}
	return v
}

// project also returns how much perspective enlarges things at p.
func (v *view) project(p geom.Vec) (x, y, gain float32) {
	gain = 1 / (1 - v.out.Dot(p)*v.lens)
	return v.x + v.right.Dot(p)*gain*v.scale, v.y - v.up.Dot(p)*gain*v.scale, gain
}

// nearness runs from 0 at the back of the unit ball to 1 at its front, and is linear on the screen across any triangle.
func (v *view) nearness(p geom.Vec, gain float32) float32 { return (v.out.Dot(p)*gain + 1.01) / 2.27 }

// unproject is the point under a pixel that is as near to the eye as level is.
func (v *view) unproject(x, y float32, level geom.Vec) geom.Vec {
	z := v.out.Dot(level)
	k := (1 - z*v.lens) / v.scale
	return v.right.Scale((x - v.x) * k).Add(v.up.Scale((v.y - y) * k)).Add(v.out.Scale(z))
}

// toEye points from p towards the eye.
func (v *view) toEye(p geom.Vec) geom.Vec { return v.out.Sub(p.Scale(v.lens)) }

// drawingArea is the part of the stage that the figure may fill, with a margin for dots and labels.
func (s *Scene) drawingArea() box {
	w, h := s.settings.Width, max(s.settings.Height-s.settings.Footer, s.settings.Height/2)
	margin := min(0.04*min(w, h), 24*s.em())
	top := margin
	if len(s.figure.Points) <= labelAllUpTo {
		margin = min(0.12*min(w, h), 46*s.em())
		// Pins and loops stand outside the dots, and the parts of a blow-up bring their own margin.
		margin = min(margin*geom.Lerp(1+s.edges.overhang, 0.65, s.easedBlowUp()), 0.3*min(w, h))
		// A vertex and its label must clear the page's buttons in the top corner.
		top = max(margin, min(68*s.em(), 0.24*h))
	}
	return box{margin, top, w - margin, h - margin*0.8}
}

// outline bounds the projected figure, from a sample if it is large.
func (s *Scene) outline(v view) box {
	points := s.figure.Points
	for _, level := range s.figure.Levels {
		if len(points) > 20000 {
			points = level.Points
		}
	}
	bounds := emptyBox
	for i := 0; i < len(points); i += 1 + len(points)/50000 {
		x, y, _ := v.project(points[i])
		bounds = bounds.with(x, y)
	}
	return bounds
}

// fit finds the pose and scale that fill the stage.
func (s *Scene) fit() {
	f, home := s.figure, Pose{Turn: upright, Zoom: 1}
	switch n := len(f.Points); {
	case f.Modelled && (f.Shell == 0 || n < 12):
		home.Turn = threeQuarterView
	case f.Convex && n <= 20:
		// With so few vertices, most views put one on top of another at the outline.
		home.Turn = obliqueView(frontSide(f.Levels[0]), 0.1)
	}
	bounds := boxAround(0, 0, 1.02, 1.02)
	if len(f.Points) > 1 && !f.Convex {
		bounds = s.outline(s.unitView(home.Turn))
	}
	home.X, home.Y = bounds.middle()
	w, h := bounds.size()
	if f.Levels != nil && !f.Flat {
		// A solid will be turned, and must still fit then, or nearly.
		w, h = max(w, 1.7), max(h, 1.7)
	}
	if s.blowUp > 0 {
		parts := 2 * largestPart * s.partGap(s.unitView(home.Turn)) * s.easedBlowUp()
		w, h = w+parts, h+parts
	}
	roomW, roomH := s.drawingArea().size()
	s.camera.home, s.camera.fitScale = home, min(roomW/max(w, 0.5), roomH/max(h, 0.5))
}

// frontSide is the direction of the middle of the side that lies most nearly along +z.
func frontSide(l *figure.Level) (best geom.Vec) {
	for i, v := range l.Triangles {
		next := l.Triangles[i/3*3+(i+1)%3]
		if d := l.Points[v].Add(l.Points[next]).Unit(); d.Z > best.Z {
			best = d
		}
	}
	return best
}

func (s *Scene) overflows() bool {
	v := s.view(s.camera.home)
	return len(s.figure.Points) > 0 && !v.window.holds(s.outline(v))
}

// setUserPose moves the camera for the user, which stops it following the weight, and keeps the figure from being lost off the stage.
func (s *Scene) setUserPose(p Pose, glide bool) {
	c := &s.camera
	p.X, p.Y = geom.Clamp(p.X, -1.2, 1.2), geom.Clamp(p.Y, -1.2, 1.2)
	c.userMoved, c.goal, s.changed = true, p, true
	if glide {
		c.lead = p
	} else {
		c.jump(p)
	}
}

// basePose is the pose that the user's next move builds on: a key's on where the camera is heading, a drag's on where it is.
func (s *Scene) basePose(glide bool) Pose {
	if glide {
		return s.camera.goal
	}
	return s.camera.now
}

// orbit turns the figure so that its front follows a drag. A flat one slides instead.
func (s *Scene) orbit(dx, dy float32, glide bool) {
	length := geom.Hypot(dx, dy)
	if s.figure.Flat || length == 0 {
		s.pan(dx, dy, glide)
		return
	}
	p := s.basePose(glide)
	angle := length / (s.camera.fitScale * geom.Max(p.Zoom*1.25, 1)) * (1 + 0.8/geom.Max(p.Zoom*p.Zoom, 1))
	p.Turn = p.Turn.Then(geom.About(geom.Vec{X: dy / length, Y: dx / length}, angle))
	s.setUserPose(p, glide)
}

func (s *Scene) pan(dx, dy float32, glide bool) {
	p := s.basePose(glide)
	p.X -= dx / (s.camera.fitScale * p.Zoom)
	p.Y -= dy / (s.camera.fitScale * p.Zoom)
	s.setUserPose(p, glide)
}

// zoom keeps the point under a pixel in its place, except that zooming out also brings the figure back to the middle.
func (s *Scene) zoom(factor, x, y float32, glide bool) {
	p, home := s.basePose(glide), s.camera.home
	zoom := geom.Clamp(p.Zoom*factor, minZoom, s.maxZoom())
	if zoom < p.Zoom {
		stay := geom.Ramp(1-1/zoom, 0, max(1-1/p.Zoom, 1e-6))
		p.X, p.Y = geom.Lerp(home.X, p.X, stay), geom.Lerp(home.Y, p.Y, stay)
	} else {
		midX, midY := s.drawingArea().middle()
		shift := (1/p.Zoom - 1/zoom) / s.camera.fitScale
		p.X, p.Y = p.X+(x-midX)*shift, p.Y+(y-midY)*shift
	}
	p.Zoom = zoom
	s.setUserPose(p, glide)
}

// maxZoom puts neighbouring vertices well apart.
func (s *Scene) maxZoom() float32 { return geom.Clamp(0.8/s.figure.Spacing, 6, 2000) }
