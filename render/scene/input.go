package scene

import (
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

// Input is something that the user did, or that the page asks for on their behalf.
type Input struct {
	// Kind is one of:
	//	"down", "move", "up", "cancel", "leave"  a pointer at X, Y
	//	"wheel"    zoom by the factor Amount about X, Y
	//	"zoom"     zoom by the factor Amount about the hovered vertex, the weight or the middle
	//	"arrow"    one step along X, Y: orbit, or with a tool, act on the hovered vertex
	//	"walk"     hover over the vertex Amount places further on
	//	"enter"    pick the hovered vertex, or a free place
	//	"look"     bring Vertex into view
	//	"reset"    give the camera back
	//	"restore"  put the camera at Pose
	Kind    string  `json:"kind" oneof:"down move up cancel leave wheel zoom arrow walk enter look reset restore"`
	Pointer int     `json:"pointer,omitzero"`
	X       float32 `json:"x,omitzero"`
	Y       float32 `json:"y,omitzero"`
	Amount  float32 `json:"amount,omitzero"`
	Touch   bool    `json:"touch,omitzero"`
	Slide   bool    `json:"slide,omitzero"` // a drag pans instead of orbiting
	Vertex  int32   `json:"vertex,omitzero"`
	Pose    Pose    `json:"pose,omitzero"`
}

// Event is what an Input came to mean.
type Event struct {
	Kind   string     `json:"kind" oneof:"hover pick moved nudged"`
	Vertex int32      `json:"vertex"` // -1 for none
	At     [3]float64 `json:"at"`     // in the coordinates of Data
	Amount float32    `json:"amount"` // of a nudge, as a fraction of the stage's height, upwards
}

type pointer struct {
	id   int
	x, y float32
}

// gesture is the pointers that are down, and what they are doing.
type gesture struct {
	pointers []pointer
	dragging bool // it has gone too far to be a click
	slide    bool
	holding  bool // a tool has hold of the vertex held
	held     int32
}

// Handle acts on an input.
func (s *Scene) Handle(in Input) []Event {
	before := s.hovered
	var events []Event
	if s.settings.Matrix && s.moveInMatrix(in) {
		in.Kind = ""
	}
	switch in.Kind {
	case "down":
		events = s.press(in)
	case "move":
		events = s.move(in)
	case "up", "cancel":
		events = s.release(in)
	case "leave":
		if len(s.gesture.pointers) == 0 {
			s.hovered = none
		}
	case "wheel":
		s.hovered = none
		s.zoom(in.Amount, in.X, in.Y, false)
	case "zoom":
		s.zoomOnFocus(in.Amount)
	case "arrow":
		events = s.arrow(in.X, in.Y)
	case "walk":
		s.walk(int(in.Amount))
	case "enter":
		x, y := s.freePlace()
		events = []Event{s.pick(s.hovered, x, y)}
	case "look":
		if s.has(in.Vertex) {
			s.lookAt(in.Vertex)
		}
	case "reset":
		s.fit()
		s.camera.goal, s.camera.userMoved, s.changed = s.camera.home, false, true
		s.follow()
	case "restore":
		s.setUserPose(in.Pose, false)
	}
	if pointing := in.Kind == "move" && !in.Touch && len(s.gesture.pointers) == 0 || in.Kind == "up" && !s.gesture.dragging; pointing {
		s.hoverEdgeAt(in.X, in.Y)
	} else if s.hoveredEdge != nil {
		s.hoveredEdge, s.changed = nil, true
	}
	if s.hovered != before {
		s.changed = true
		events = slices.Insert(events, 0, Event{Kind: "hover", Vertex: s.hovered})
	}
	return events
}

// reach is how far a pointer may miss a dot, and half of it how far a click may wander.
func (in Input) reach() float32 {
	if in.Touch {
		return 18
	}
	return 8
}

func (s *Scene) press(in Input) []Event {
	g := &s.gesture
	g.pointers = append(slices.DeleteFunc(g.pointers, func(p pointer) bool { return p.id == in.Pointer }), pointer{in.Pointer, in.X, in.Y})
	if len(g.pointers) > 1 {
		events := s.releaseVertex()
		g.dragging, s.hovered = true, none
		return events
	}
	g.held, g.dragging, g.slide = s.vertexAt(in.X, in.Y, in.reach()), false, in.Slide
	g.holding = g.held != none && !in.Slide && (s.settings.Tool == "edit" || s.settings.Tool == "weigh")
	if g.holding {
		s.hovered = g.held
	} else if in.Touch {
		s.hovered = none
	}
	return nil
}

func (s *Scene) move(in Input) []Event {
	g := &s.gesture
	i := slices.IndexFunc(g.pointers, func(p pointer) bool { return p.id == in.Pointer })
	if i < 0 {
		if len(g.pointers) == 0 && !in.Touch {
			s.hovered = s.vertexAt(in.X, in.Y, in.reach())
		}
		return nil
	}
	last := g.pointers[i]
	dx, dy := in.X-last.x, in.Y-last.y
	if !g.dragging && geom.Hypot(dx, dy) < in.reach()/2 {
		return nil
	}
	g.pointers[i].x, g.pointers[i].y, g.dragging = in.X, in.Y, true
	switch {
	case s.settings.Matrix:
		s.scrollMatrix(dx, dy)
	case len(g.pointers) > 1:
		other := g.pointers[1-min(i, 1)]
		s.pan(dx/2, dy/2, false)
		spread := (geom.Hypot(in.X-other.x, in.Y-other.y) + 1) / (geom.Hypot(last.x-other.x, last.y-other.y) + 1)
		s.zoom(spread, (in.X+other.x)/2, (in.Y+other.y)/2, false)
	case g.holding && s.settings.Tool == "weigh":
		return []Event{{Kind: "nudged", Vertex: g.held, Amount: -dy / s.settings.Height}}
	case g.holding:
		s.shift(g.held, dx, dy)
	case g.slide:
		s.hovered = none
		s.pan(dx, dy, false)
	default:
		s.hovered = none
		s.orbit(dx, dy, false)
	}
	return nil
}

func (s *Scene) release(in Input) []Event {
	g := &s.gesture
	count := len(g.pointers)
	if g.pointers = slices.DeleteFunc(g.pointers, func(p pointer) bool { return p.id == in.Pointer }); len(g.pointers) == count {
		return nil
	}
	if events := s.releaseVertex(); g.dragging || g.slide || in.Kind == "cancel" {
		return events
	}
	s.hovered = g.held
	return []Event{s.pick(g.held, in.X, in.Y)}
}

// releaseVertex lets go of a vertex, and reports where a drag has left it.
func (s *Scene) releaseVertex() []Event {
	g := &s.gesture
	moved := g.holding && g.dragging && s.settings.Tool == "edit"
	if g.holding = false; !moved {
		return nil
	}
	return []Event{s.moved(g.held)}
}

func (s *Scene) moved(v int32) Event {
	return Event{Kind: "moved", Vertex: v, At: s.figure.Placement.World(s.figure.Points[v])}
}

func (s *Scene) pick(v int32, x, y float32) Event {
	view := s.view(s.camera.now)
	at := view.unproject(x, y, geom.Vec{})
	if s.has(v) {
		at = s.figure.Points[v]
	}
	return Event{Kind: "pick", Vertex: v, At: s.figure.Placement.World(at)}
}

// shift moves a vertex across the screen, but not off it or near the eye.
func (s *Scene) shift(v int32, dx, dy float32) {
	view, at := s.view(s.camera.now), s.figure.Points[v]
	x, y, _ := view.project(at)
	to := view.unproject(geom.Clamp(x+dx, 8, s.settings.Width-8), geom.Clamp(y+dy, 8, s.settings.Height-8), at)
	if length := to.Len(); !s.figure.Flat && length > eyeDistance/2 {
		to = to.Scale(eyeDistance / 2 / length)
	}
	s.figure.Move(v, to)
	s.changed = true
}

func (s *Scene) arrow(dx, dy float32) []Event {
	switch {
	case s.hovered != none && s.settings.Tool == "edit":
		s.shift(s.hovered, 16*dx, 16*dy)
		return []Event{s.moved(s.hovered)}
	case s.hovered != none && s.settings.Tool == "weigh" && dy != 0:
		return []Event{{Kind: "nudged", Vertex: s.hovered, Amount: -0.04 * dy}}
	}
	s.orbit(40*dx, 40*dy, true)
	return nil
}

func (s *Scene) zoomOnFocus(factor float32) {
	view := s.view(s.basePose(true))
	x, y := s.drawingArea().middle()
	if s.hovered != none {
		x, y, _ = view.project(s.figure.Points[s.hovered])
	} else if s.needsMarker() {
		x, y, _ = view.project(s.focus.centre)
	}
	s.zoom(factor, x, y, true)
}

// walk steps through the vertices by number. On a large hypergraph the heavy ones come first.
func (s *Scene) walk(steps int) {
	n := len(s.figure.Points)
	if n == 0 {
		return
	}
	var first []int32
	if n > labelAllUpTo {
		first = s.shades.heavy
	}
	order := append(make([]int32, 0, n), first...)
	listed := make([]bool, n)
	for _, v := range first {
		listed[v] = true
	}
	for v := range n {
		if !listed[v] {
			order = append(order, int32(v))
		}
	}
	place := slices.Index(order, s.hovered)
	if place < 0 && steps < 0 {
		place = 0
	}
	s.hovered = order[((place+steps)%n+n)%n]
	if s.settings.Matrix {
		s.scrollToRow(s.hovered)
		return
	}
	atOutline := s.figure.Shell > 0 && s.figure.Points[s.hovered].Unit().Dot(s.main.view.out) < 0.4
	if d := s.painterOf(s.hovered).discOf(s.hovered); atOutline || s.main.hidden(s.hovered) || !s.main.view.window.holds(boxAround(d.x, d.y, 8, 8)) {
		s.lookAt(s.hovered)
	}
}

// freePlace finds room for a new vertex: the point of a spiral that is furthest from every dot.
func (s *Scene) freePlace() (x, y float32) {
	room := s.drawingArea()
	midX, midY := room.middle()
	w, h := room.size()
	var widest float32 = -1
	for i := range 60 {
		d, out := directions[5*i%labelSides], 0.45*min(w, h)*geom.Sqrt(float32(i)/60)
		px, py, gap := midX+d[0]*out, midY+d[1]*out, w
		for _, dot := range s.main.dots {
			gap = geom.Min(gap, geom.Hypot(dot.x-px, dot.y-py))
		}
		if gap > widest {
			x, y, widest = px, py, gap
		}
	}
	return x, y
}
