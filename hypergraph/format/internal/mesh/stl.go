package mesh

import (
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// A binary STL file has a header of any 80 bytes and a count, then 50 bytes a triangle.
const stlHeader, stlTriangle = 84, 50

// welder makes one vertex of corners at exactly the same position, since STL shares none.
type welder struct {
	draft.Draft
	vertices map[[3]float64]int32 // 0 and -0 are one key
}

func newWelder() *welder {
	return &welder{draft.Draft{Mesh: true}, map[[3]float64]int32{}}
}

func (w *welder) add(line int, xyz [3]float64) error {
	v, ok := w.vertices[xyz]
	if !ok {
		v = int32(w.N)
		w.vertices[xyz] = v
		if err := addPosition(&w.Draft, line, xyz); err != nil {
			return err
		}
	}
	w.Pins = append(w.Pins, v)
	return draft.CheckListed(line, 0, len(w.Pins))
}

func (w *welder) done() *draft.Draft {
	if w.N < len(w.Pins) {
		w.Addf("Welded %s into %s, by exact position.", text.Count(len(w.Pins), "corner"), text.Count(w.N, "vertex"))
	}
	for face := range w.Edges {
		if len(face) == 3 && (face[0] == face[1] || face[1] == face[2] || face[2] == face[0]) {
			w.SizeHint = "Some triangles have two corners at one position."
		}
	}
	return &w.Draft
}

// IsBinarySTL goes by the length, because a binary file may start with "solid" too.
func IsBinarySTL(data string) bool {
	if len(data) < stlHeader {
		return false
	}
	b := bytesReader{rest: data[stlHeader-4:]}
	triangles := b.count()
	b.skip(stlTriangle * int64(triangles))
	return !b.short && (b.rest == "" || triangles > 0 && len(b.rest) < stlTriangle && isPadding(b.rest))
}

// ReadBinarySTL reads the triangles that the header counts.
func ReadBinarySTL(in *draft.Input) (*draft.Draft, error) {
	if len(in.Data) < stlHeader {
		return nil, text.Faultf(0, "the input is too short for the header of a binary STL file")
	}
	b := bytesReader{rest: in.Data[stlHeader-4:]}
	triangles, room := b.count(), len(b.rest)/stlTriangle
	if err := draft.CheckCounts(0, 0, triangles); err != nil {
		return nil, err
	}
	if room < triangles {
		return nil, text.CutShort(0, triangles, room, "triangle")
	}
	if room > triangles && !isPadding(b.rest[stlTriangle*triangles:]) {
		return nil, text.RunsOn(0, triangles, "triangle")
	}
	w := newWelder()
	for range triangles {
		b.skip(12) // the normal
		for range 3 {
			if err := w.add(0, [3]float64{b.float32(), b.float32(), b.float32()}); err != nil {
				return nil, err
			}
		}
		b.skip(2)
		if err := w.EndEdge(0); err != nil {
			return nil, err
		}
	}
	return w.done(), nil
}

// IsSTL reports a text that opens a solid and then a facet.
func IsSTL(content string) bool {
	l := &words{Lines: text.FirstLine(content, text.IsComment), freeForm: true}
	if !text.HasPrefixFold(l.Text, "solid") {
		return false
	}
	skipSolidName(l.Lines)
	return l.more() && (text.HasPrefixFold(l.Text, "facet") || text.HasPrefixFold(l.Text, "endsolid"))
}

// skipSolidName passes over the rest of the line, or up to a facet: STL needs no line breaks.
func skipSolidName(l *text.Lines) {
	for l.Text != "" {
		word, rest := text.CutWord(l.Text)
		if next, _ := text.CutWord(rest); strings.EqualFold(word, "facet") && strings.EqualFold(next, "normal") {
			l.Text = strings.TrimSpace(l.Text)
			return
		}
		l.Text = rest
	}
}

// ReadSTL reads the facets of every solid in a text file.
func ReadSTL(in *draft.Input) (*draft.Draft, error) {
	w := newWelder()
	l := &words{Lines: &text.Lines{Rest: in.Data, Comment: text.IsComment}, freeForm: true}
	solid, facet := 0, 0 // the lines on which the open ones began
	for l.more() {
		var err error
		word := l.Word()
		if strings.EqualFold(word, "end") {
			word += l.Word() // some writers put "end solid"
		}
		switch strings.ToLower(word) {
		case "solid":
			solid = l.Number
			skipSolidName(l.Lines)
		case "endsolid":
			solid = 0
			skipSolidName(l.Lines)
		case "facet":
			if facet != 0 {
				return nil, text.Faultf(facet, "this facet has no endfacet")
			}
			facet = l.Number
		case "normal":
			// Writers spell a missing normal in many ways, or leave it out.
			for i := 0; i < 3 && l.more() && !text.HasPrefixFold(strings.TrimSpace(l.Text), "outer"); i++ {
				l.Word()
			}
		case "color":
			l.Text = ""
		case "outer", "loop", "endloop":
		case "vertex":
			var xyz [3]float64
			if facet == 0 {
				err = l.Faultf("this vertex is outside any facet")
			} else if xyz, err = l.point(3); err == nil {
				err = w.add(l.Number, xyz)
			}
		case "endfacet":
			facet, err = 0, w.EndEdge(l.Number)
		default:
			err = l.Faultf("%s is not a word of STL", text.Quote(word))
		}
		if err != nil {
			return nil, err
		}
	}
	if facet != 0 {
		return nil, text.Faultf(facet, "the input ends inside this facet")
	}
	d := w.done()
	if solid != 0 && !isClosed(d) { // some programs leave the last line out
		return nil, text.Faultf(solid, "this solid has no endsolid and its surface is open, so the input may be cut short")
	}
	return d, nil
}

// isClosed reports a surface in which each side belongs to an even number of faces.
func isClosed(d *draft.Draft) bool {
	open := map[[2]int32]bool{}
	for face := range d.Edges {
		for i, u := range face {
			v := face[(i+1)%len(face)]
			if side := [2]int32{min(u, v), max(u, v)}; open[side] {
				delete(open, side)
			} else if u != v {
				open[side] = true
			}
		}
	}
	return len(d.Ends) > 0 && len(open) == 0
}
