package mesh

import (
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// objKeywords are the statements of Wavefront OBJ that hold nothing for a hypergraph.
const objKeywords = "vt vn vp g o s mg mtllib usemtl maplib usemap lod bevel c_interp d_interp shadow_obj trace_obj vc vw t " +
	"cstype deg bmat step parm trim hole scrv sp end con ctech stech"

func objWords(content string) *words {
	return &words{Lines: &text.Lines{Rest: content, Comment: text.IsComment}, hashComments: true}
}

// IsOBJ reports that the first lines are statements of OBJ, with some sign that they are not a list of edges.
func IsOBJ(content string) bool {
	l := objWords(content)
	vertices, isMesh := 0, false // "v 1 2 3" alone could be an edge
	for rows := 0; rows < 200 && (vertices < 3 || !isMesh) && l.nextLine(); rows++ {
		switch keyword := l.Word(); {
		case keyword == "v":
			isMesh = isMesh || strings.ContainsAny(l.Text, ".-")
			if _, err := l.point(3); err != nil {
				return false
			}
			vertices++
		case text.IsOneOf(keyword, "f l mtllib vn vt o g"):
			isMesh = true
		case keyword != "p" && !text.IsOneOf(keyword, objKeywords):
			return false
		}
	}
	return vertices > 100 || vertices > 0 && isMesh
}

// ReadOBJ reads the vertices (v) and faces (f). Without faces, the segments of its lines (l) are the edges.
func ReadOBJ(in *draft.Input) (*draft.Draft, error) {
	d, segments := &draft.Draft{Mesh: true}, &draft.Draft{}
	highest, highestLine := int32(-1), 0 // a face may come before its vertices
	ignored := 0
	l := objWords(in.Data)
	for l.nextLine() {
		joinContinued(l.Lines)
		var err error
		switch keyword := l.Word(); keyword {
		case "v":
			var xyz [3]float64
			if xyz, err = l.point(3); err == nil {
				err = addPosition(d, l.Number, xyz)
			}
		case "f", "fo", "l":
			previous := int32(-1)
			for w := l.Word(); w != "" && err == nil && len(d.Pins) <= draft.MaxPins; w = l.Word() {
				var v int32
				if v, err = objVertex(l.Lines, w, d.N); v > highest {
					highest, highestLine = v, l.Number
				}
				if keyword != "l" {
					d.Pins = append(d.Pins, v)
				} else if previous >= 0 && err == nil {
					err = segments.AddPair(l.Number, previous, v)
				}
				previous = v
			}
			if keyword != "l" && err == nil {
				err = d.EndEdge(l.Number)
			}
		case "p", "curv", "curv2", "surf":
			ignored++
		default:
			if text.IsOneOf(keyword, objKeywords) {
				break
			}
			// Programs add statements of their own. One that could list vertices, or calls another file, may hold faces.
			arguments := l.Words(1)
			if ignored++; d.N == 0 || len(keyword) < 2 || keyword == "call" || strings.ContainsAny(keyword, "0123456789") ||
				len(arguments) > 1 && text.IsNatural(strings.ReplaceAll(arguments[0]+arguments[1], "/", "")) {
				err = l.Faultf("%s starts no statement of OBJ, such as v or f", text.Quote(keyword))
			}
		}
		if err != nil {
			return nil, err
		}
	}
	if int(highest) >= d.N {
		return nil, text.Faultf(highestLine, "there is no vertex %d: the mesh has %s", highest+1, text.Count(d.N, "vertex"))
	}
	useSegments(d, segments)
	d.Tally("Ignored %s of points, curves, surfaces or another kind.", ignored, "statement")
	return d, nil
}

// objVertex reads "v", "v/vt" or "v//vn". A negative number counts back from the latest vertex.
func objVertex(l *text.Lines, corner string, seen int) (int32, error) {
	number, _, _ := strings.Cut(corner, "/")
	digits, back := strings.CutPrefix(number, "-")
	v, ok := text.ParseNatural(digits)
	switch {
	case !ok:
		return 0, l.Faultf("%s is not a vertex number", text.Quote(corner))
	case v == 0:
		return 0, l.Faultf("there is no vertex 0: OBJ numbers them from 1")
	case back && v > seen:
		return 0, l.Faultf("there is no vertex -%d: the mesh has %s so far", v, text.Count(seen, "vertex"))
	case back:
		return int32(seen - v), nil
	}
	return int32(v - 1), nil
}

// joinContinued joins the lines that follow while the current one ends in a backslash.
func joinContinued(l *text.Lines) {
	if !strings.HasSuffix(l.Text, `\`) {
		return
	}
	var joined strings.Builder
	for more := true; more; more = more && l.Advance() {
		var piece string
		piece, more = strings.CutSuffix(l.Text, `\`)
		joined.WriteString(piece + " ")
	}
	l.Text = joined.String()
}
