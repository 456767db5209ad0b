package scene

import (
	"math"
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/figure"
	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

const (
	// legibleRadius is the size on the screen, in pixels, at which a group of vertices needs no help to be seen.
	legibleRadius = 34
	// surfaceZoom is the closest that the camera goes to a solid by itself. Past it the outline is lost, so a loupe opens.
	surfaceZoom = 1.45
	networkZoom = 8
	openSeconds = 0.35
)

type ball struct {
	centre geom.Vec
	radius float32
}

// focus is the place where the weight has gathered, if it has.
type focus struct {
	ball
	members []int32 // none while the weight is spread out
	settled bool    // they hold nearly all of it; till then the camera only turns
	knotted bool    // the ball holds only those of them that would be a blot, such as the foot of a thin spike
	// framedRadius is the radius that the camera allows for. On a surface it is that of one
	// face, where the run will end, so that the camera does not go in and out again.
	framedRadius float32
	side         geom.Vec // the direction to look from; zero if any will do

	mark  ball    // follows the ball smoothly, since that changes in jumps
	shown float32 // how far the mark has faded in
}

// find looks for a few vertices that hold most of the weight: on a surface, close to the heaviest one.
func (c *focus) find(f *figure.Figure, s *shades) {
	before := c.members
	if c.members = nil; s.support == 0 {
		return
	}
	heaviest, reach, longest := s.heavy[0], float32(math.MaxFloat32), float32(math.MaxFloat32)
	if f.Levels != nil {
		longest = longestSideAt(f.Levels[0], heaviest)
		reach = max(min(3*f.Levels[0].Side, 1.2), 2*longest)
	}
	var mass float32
	for _, v := range s.heavy[:min(len(s.heavy), 100)] {
		// Once few vertices have weight, even the lightest must be in the picture.
		if (s.support <= labelBudget || s.weights[v] >= 0.02*s.weights[heaviest]) && f.Points[v].Sub(f.Points[heaviest]).Len() < reach {
			c.members, mass = append(c.members, v), mass+s.weights[v]
		}
	}
	c.settled = mass > 0.9
	dominant := f.Levels != nil && len(f.Points) > labelAllUpTo && mass > max(0.12, 4*float32(len(c.members))/float32(len(f.Points)))
	most := max(len(f.Points)/3, f.R)
	if f.Levels != nil {
		// A small solid can hide any of its vertices.
		most = max(most, min(depthTestedCount, len(f.Points)-1))
	}
	if !c.settled && !dominant || len(c.members) > most {
		c.members = nil
		return
	}
	if slices.Sort(c.members); !slices.Equal(before, c.members) {
		c.centre, c.radius = enclose(f, c.members)
		c.framedRadius, c.side = min(c.radius, 0.55*longest), clearestDirection(f, c.members, c.centre)
		knot := knotAmong(f, c.members, c.radius)
		if c.knotted = knot != nil && f.Levels != nil; c.knotted {
			c.centre, c.radius = enclose(f, knot)
			c.framedRadius = c.radius
		}
	}
}

func longestSideAt(l *figure.Level, v int32) float32 {
	var longest float32 = 1e-4
	for _, t := range l.Around(v) {
		for _, u := range l.Triangles[3*t:][:3] {
			longest = geom.Max(longest, l.Points[u].Sub(l.Points[v]).Len())
		}
	}
	return longest
}

func enclose(f *figure.Figure, vertices []int32) (centre geom.Vec, radius float32) {
	for _, v := range vertices {
		centre = centre.Add(f.Points[v].Scale(1 / float32(len(vertices))))
	}
	for _, v := range vertices {
		radius = max(radius, f.Points[v].Sub(centre).Len())
	}
	if radius == 0 {
		radius = f.Spacing
	}
	return centre, max(radius, 1e-4)
}

// knotAmong returns the vertices round the closest two of some, if they lie far closer together than the whole do.
func knotAmong(f *figure.Figure, vertices []int32, whole float32) []int32 {
	gap, first := 0.25*whole, none
	for i, u := range vertices {
		for _, v := range vertices[:i] {
			// No loupe can part two vertices in one place.
			if length := f.Points[u].Sub(f.Points[v]).Len(); length > 1e-4 && length < gap {
				gap, first = length, int(u)
			}
		}
	}
	if first == none || len(vertices) > depthTestedCount {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(vertices), func(v int32) bool { return f.Points[v].Sub(f.Points[first]).Len() > 2*gap })
}

func (c *focus) advance(seconds float32, wanted bool) bool {
	before, moving := c.shown, c.mark != c.ball
	t, step := min(seconds/glideSeconds, 1), c.centre.Sub(c.mark.centre)
	c.mark = ball{c.mark.centre.Add(step.Scale(t)), geom.Lerp(c.mark.radius, c.radius, t)}
	if gap := step.Len() + geom.Abs(c.mark.radius-c.radius); before == 0 || t == 1 || gap < 0.004*c.radius || gap > 6*c.radius {
		c.mark = c.ball
	}
	if !wanted {
		seconds = -2 * seconds
	}
	c.shown = geom.Clamp(c.shown+seconds/openSeconds, 0, 1)
	return moving && c.shown > 0 || c.shown != before || wanted && c.shown < 1
}

// follow aims the camera at the weight, unless the user has moved it or is using a tool.
func (s *Scene) follow() {
	c := &s.camera
	if c.userMoved || s.settings.Tool == "edit" || s.settings.Tool == "weigh" {
		return
	}
	switch f := &s.focus; {
	case f.members == nil:
		c.goal = s.poseFacing(geom.Vec{})
	case f.settled:
		c.goal = s.poseFor(f.centre, f.framedRadius, f.side, true)
	default:
		c.goal = s.poseFacing(f.side)
	}
}

// obliqueView turns a direction to the eye, and then up and to the right: a solid looks flat when seen square on.
func obliqueView(direction geom.Vec, angle float32) geom.Rotation {
	return geom.Facing(direction).Then(geom.About(geom.Vec{X: -0.8, Y: 0.6}, angle))
}

// poseFacing shows the whole figure from a side, or as it is turned now if none is given.
func (s *Scene) poseFacing(side geom.Vec) Pose {
	pose := s.camera.home
	pose.Turn = s.camera.goal.Turn
	if side != (geom.Vec{}) {
		pose.Turn = obliqueView(side, sideAngle)
	}
	if !s.figure.Convex && pose.Turn != s.camera.home.Turn {
		bounds := s.outline(s.unitView(pose.Turn))
		w, h := bounds.size()
		roomW, roomH := s.drawingArea().size()
		pose.X, pose.Y = bounds.middle()
		pose.Zoom = geom.Clamp(min(roomW/(w+1e-6), roomH/(h+1e-6))/s.camera.fitScale, minZoom/2, 1)
	}
	return pose
}

// poseFor frames a ball. With loupe, one that is too small for that is left to the loupe.
func (s *Scene) poseFor(centre geom.Vec, radius float32, side geom.Vec, loupe bool) Pose {
	pose, fit := s.poseFacing(side), s.camera.fitScale
	w, h := s.drawingArea().size()
	v := s.unitView(pose.Turn)
	x, y, gain := v.project(centre)
	pixels := radius * gain * fit
	switch {
	case s.figure.Levels == nil && len(s.figure.Points) <= labelAllUpTo:
	case s.figure.Levels == nil:
		pose.Zoom = geom.Clamp(0.24*min(w, h)/pixels, pose.Zoom, networkZoom)
		pull := geom.Ramp(pose.Zoom, 1, 1.3)
		pose.X, pose.Y = geom.Lerp(pose.X, x, pull), geom.Lerp(pose.Y, y, pull)
	case !loupe || !s.focus.knotted && pixels*surfaceZoom > 1.05*legibleRadius*s.em():
		pose.Zoom = geom.Clamp(1.5*legibleRadius*s.em()/pixels, pose.Zoom, surfaceZoom)
		// The top stays in the picture like a horizon, so long as that keeps the ball well inside.
		halfW, halfH := w/2/fit/pose.Zoom, h/2/fit/pose.Zoom
		pose.Y = min(pose.Y, s.outline(v).top-0.02+halfH)
		if pose.Zoom > 1 {
			pose.X, pose.Y = geom.Clamp(pose.X, x-0.6*halfW, x+0.6*halfW), geom.Clamp(pose.Y, y-0.6*halfH, y+0.6*halfH)
		}
	default:
		// Move the figure aside for the loupe, as far as the stage allows.
		width, _ := s.outline(v).size()
		pose.X += geom.Clamp(w/2/fit/pose.Zoom-width/2, 0, 0.5)
	}
	return pose
}

// lookAt brings a vertex into plain view, as the user's own choice.
func (s *Scene) lookAt(v int32) {
	p, before := s.figure.Points[v], s.camera.goal
	pose := s.poseFor(p, s.figure.Spacing, clearestDirection(s.figure, []int32{v}, p), false)
	if before.Zoom > pose.Zoom {
		view := s.unitView(pose.Turn)
		pose.X, pose.Y, _ = view.project(p)
		pose.Zoom = before.Zoom
	}
	s.camera.goal, s.camera.userMoved = pose, true
}
