package scene

import (
	"cmp"
	"slices"

	"github.com/lagrangian-lab/lagrangian/render/internal/geom"
)

// The matrix has a row for each vertex and a column for each listed edge, under a bar for the edge's share.
// Rows that all fit stay in their own order, so that only the colours move. Otherwise the heaviest come
// first, and the rest are reached by scrolling. The same holds for the columns.

// allRowsUpTo is the most vertices that all have a row. With more, those of the listed edges do.
const allRowsUpTo = 1000

// axis is the rows or the columns of the matrix.
type axis struct {
	items       []int32 // vertices, or places in the frame's shares
	first, size int     // of those in view
	start, step float32 // in pixels
	scroll      float32 // in items
}

// arrange fits the items into some room, with a step between least and most. It reports whether all are in view.
func (a *axis) arrange(room, least, most float32) bool {
	a.size = min(len(a.items), max(int(room/least), 1))
	a.step = geom.Clamp(room/float32(max(a.size, 1)), least, most)
	a.scroll = geom.Clamp(a.scroll, 0, float32(len(a.items)-a.size))
	a.first = int(a.scroll + 0.5)
	return a.size == len(a.items)
}

func (a *axis) inView() []int32 { return a.items[a.first:][:a.size] }

// middle is the pixel in the middle of the item at a place in items.
func (a *axis) middle(place int) float32 { return a.start + (float32(place-a.first)+0.5)*a.step }

func (a *axis) end() float32 { return a.start + float32(a.size)*a.step }

// at returns the item at a pixel, or none.
func (a *axis) at(pixel float32) int32 {
	if pixel < a.start || !(pixel < a.end()) {
		return none
	}
	return a.inView()[min(int((pixel-a.start)/a.step), a.size-1)]
}

// matrix is the layout of the matrix, as it was last painted.
type matrix struct {
	rows, columns axis
	rowOf         map[int32]int // a vertex's place in rows.items
	left, top     float32       // of the rows' labels, and of the tallest bar
	labelWidth    float32       // of the widest label so far, so that the columns do not shift to and fro
	numbered      bool          // there is room for each row's weight as a number

	bars, fromBars []float32 // the heights of the columns in view, from 0 to 1, and where their blend began
}

func (s *Scene) arrangeMatrix() {
	m, rem, weights := &s.matrix, s.settings.Rem, s.shades.weights
	m.rows.items, m.columns.items = m.rows.items[:0], m.columns.items[:0]
	if len(weights) > allRowsUpTo {
		m.rows.items = slices.Compact(slices.Sorted(slices.Values(s.shares.Vertices)))
	} else {
		for v := range int32(len(weights)) {
			m.rows.items = append(m.rows.items, v)
		}
	}
	for e := range int32(len(s.shares.Ends)) {
		m.columns.items = append(m.columns.items, e)
	}

	// The page's buttons and its note lie along the top.
	top, bottom := 3.7*rem, s.settings.Height-s.settings.Footer-1.2*rem
	bars := geom.Clamp(0.17*(bottom-top), 1.6*rem, 6*rem)
	if !m.rows.arrange(bottom-top-bars, 1.05*rem, 2.75*rem) {
		slices.SortStableFunc(m.rows.items, func(u, v int32) int { return cmp.Compare(weights[v], weights[u]) })
	}
	m.top = top + max(0, bottom-top-bars-float32(m.rows.size)*m.rows.step)/2
	m.rows.start = m.top + bars
	m.rowOf = make(map[int32]int, len(m.rows.items))
	for place, v := range m.rows.items {
		m.rowOf[v] = place
	}
	for _, v := range m.rows.inView() {
		m.labelWidth = max(m.labelWidth, s.labelWidth(int(v)))
	}

	m.numbered = s.settings.Width-m.labelWidth > 28*rem
	head := max(m.labelWidth+2*rem, 2.6*rem)
	if m.numbered {
		head += 3.4 * rem
	}
	room := s.settings.Width - head - 2*rem
	// Columns that must scroll anyway may as well be wide enough to read.
	least := 0.3 * rem
	if float32(len(m.columns.items))*least > room {
		least = 0.7 * rem
	}
	if m.columns.arrange(room, least, 3.25*rem) {
		slices.SortFunc(m.columns.items, func(e, f int32) int { return slices.Compare(s.shares.Edge(int(e)), s.shares.Edge(int(f))) })
	}
	m.left = rem + max(0, room-float32(m.columns.size)*m.columns.step)/2
	m.columns.start = m.left + head
}

// rowDisc is the place of the dot that heads a vertex's row. It reports whether that is in view.
func (s *Scene) rowDisc(v int32) (disc, bool) {
	m, rem := &s.matrix, s.settings.Rem
	place, ok := m.rowOf[v]
	d := disc{m.left + m.labelWidth + rem, m.rows.middle(place), min(0.44*m.rows.step, 0.7*rem)}
	return d, ok && place >= m.rows.first && place < m.rows.first+m.rows.size
}

// vertexAt returns the vertex whose row begins under a pointer, or none.
func (m *matrix) vertexAt(x, y float32) int32 {
	if x < m.left-8 || x >= m.columns.start {
		return none
	}
	return m.rows.at(y)
}

// columnAt returns the column under a pointer, or none.
func (m *matrix) columnAt(x, y float32) int32 {
	if y < m.top || y > m.rows.end() {
		return none
	}
	return m.columns.at(x)
}

// scrollMatrix makes the matrix follow a drag.
func (s *Scene) scrollMatrix(dx, dy float32) {
	m := &s.matrix
	m.columns.scroll -= dx / max(m.columns.step, 1)
	m.rows.scroll -= dy / max(m.rows.step, 1)
	s.hovered, s.changed = none, true
}

// moveInMatrix acts on an input that would move the camera, and reports whether it was one.
func (s *Scene) moveInMatrix(in Input) bool {
	m := &s.matrix
	switch in.Kind {
	case "wheel":
		// The wheel moves the rows, unless they all fit or it is over the bars.
		if pixels := 350 * geom.Log2(in.Amount); in.Y > m.rows.start && m.rows.size < len(m.rows.items) {
			s.scrollMatrix(0, pixels)
		} else {
			s.scrollMatrix(pixels, 0)
		}
	case "arrow":
		s.scrollMatrix(-8*in.X*m.columns.step, -4*in.Y*m.rows.step)
	case "look":
		s.scrollToRow(in.Vertex)
	case "reset":
		m.rows.scroll, m.columns.scroll, s.changed = 0, 0, true
	case "zoom":
	default:
		return false
	}
	return true
}

func (s *Scene) scrollToRow(v int32) {
	if place, ok := s.matrix.rowOf[v]; ok {
		rows := &s.matrix.rows
		rows.scroll, s.changed = geom.Clamp(rows.scroll, float32(place-rows.size+1), float32(place)), true
	}
}
