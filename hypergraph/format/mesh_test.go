package format

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"
)

const (
	corners     = "0 0 0\n1 0 0\n0 1 0\n0 0 1\n"
	objCorners  = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"
	twoFaces    = "3 0 2 1\n3 0 1 3\n"
	twoFromZero = "0 1 2/0 1 3"
	twoFromOne  = "1 2 3/1 2 4"
)

var cornerValues = []float32{0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}

func oneLine(text string) string { return strings.ReplaceAll(text, "\n", " ") }

func pack(order binary.ByteOrder, values ...any) string {
	var data []byte
	for _, v := range values {
		var err error
		if data, err = binary.Append(data, order, v); err != nil {
			panic(err)
		}
	}
	return string(data)
}

func plyHeader(encoding, elements string) string {
	return "ply\nformat " + encoding + " 1.0\ncomment made up\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n" + elements + "end_header\n"
}

const plyFaces = "element face 2\nproperty list uchar int vertex_indices\n"

func binaryPLY(encoding string, order binary.ByteOrder) string {
	return plyHeader(encoding, plyFaces+"property short flags\n") +
		pack(order, cornerValues, uint8(3), []int32{0, 2, 1}, int16(-1), uint8(3), []int32{0, 1, 3}, int16(13))
}

func binarySTL(header string, count uint32) string {
	return header + strings.Repeat(" ", 80-len(header)) + pack(binary.LittleEndian, count,
		[]float32{0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0}, uint16(0), []float32{0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}, uint16(0))
}

func facet(a, b, c string) string {
	return "facet normal nan nan nan\nouter loop\nvertex " + a + "\nvertex " + b + "\nvertex " + c + "\nendloop\nendfacet\n"
}

var objExamples = []example{
	{text: "mtllib a.mtl\no thing\n" + objCorners + "vn 0 0 1\nf 1//1 3//1 2//1\nf 1/1 2/1 4/1 # last\n", want: twoFromOne},
	{text: objCorners + "f -4 -2 -3\nf 1 \\\n 2 4", want: twoFromOne},
	{text: "f 1 2 3\n" + objCorners, want: "1 2 3/4"},
	{text: objCorners + "l 1 2 3 1", want: triangle + "/4", note: "3 line segments as edges"},
	{text: objCorners + "f 1 2 3\nl 1 4", want: "1 2 3/4", note: "Ignored 1 line segment"},
	{text: objCorners + "f 1 2 3#4", want: "1 2 3/4"},
	{text: objCorners + "f 1 2 3\ncrease 0.5 on", want: "1 2 3/4", note: "Ignored 1 statement"},
	{text: objCorners + "f 1 2 3\nface 1 2 4", fault: `line 6: "face" starts no statement`},
	{text: objCorners + "f 1 2 3\nF 1 2 4", fault: `line 6: "F" starts no statement`},
	{text: objCorners + "f 1 2 9", fault: "line 5: there is no vertex 9"},
	{text: objCorners + "f 0 1 2", fault: "line 5: there is no vertex 0"},
	{text: objCorners + "f 1 2 -5", fault: "line 5: there is no vertex -5"},
	{text: objCorners + "f 1 2 3\nv 1 2", fault: "line 6: a coordinate is missing"},
	{text: "v 1e39 0 0", Options: Options{Name: "a.obj"}, fault: "not a finite number"},
	{text: "1 2 3", Options: Options{Name: "a.obj"}, fault: "starts no statement"},
}

var binaryOFF = "OFF BINARY\n" + pack(binary.BigEndian, []int32{4, 2, 0}, cornerValues, []int32{3, 0, 2, 1, 0, 3, 0, 1, 3, 1}, float32(1))

var offExamples = []example{
	{text: "OFF\n# comment\n4 2 0\n" + corners + twoFaces, want: twoFromZero},
	{text: "OFF4 2 0\n" + corners + "3 0 2 1 255 0 0\n3 0 1 3 0.5 0.5 0.5 1", want: twoFromZero},
	{text: "4 2 0\n" + corners + twoFaces, Options: Options{Name: "a.off"}, want: twoFromZero},
	{text: "COFF 4 2 0\n" + strings.ReplaceAll(corners, "\n", " 1 1 1 1\n") + twoFaces, want: twoFromZero},
	{text: "nOFF\n2\n3 1 0\n0 0\n1 0\n0 1\n3 0 1 2", want: "0 1 2"},
	{text: "4OFF\n4 2 0\n" + strings.ReplaceAll(corners, "\n", " 1\n") + twoFaces, want: twoFromZero, note: "first three"},
	{text: "OFF\n4 2 0#c\n" + corners + "3 0 2 1#x\n3 0 1 3", want: twoFromZero},
	{text: "{ = OFF\n4 2 0\n" + corners + twoFaces + "} # end", want: twoFromZero},
	{text: "{OFF 4 2 0 " + oneLine(corners+twoFaces) + "}", want: twoFromZero},
	{text: "OFF\n4\n2\n0\n" + strings.ReplaceAll(corners+twoFaces, " ", "\n"), want: twoFromZero},
	{text: "COFF\n4 2\n" + strings.ReplaceAll(corners, "\n", " 1 1 1 1 ") + "3 0\n2 1 255 0 0\n3 0 1 3 7", want: twoFromZero},
	{text: "OFF\n4 2 0\n" + strings.ReplaceAll(corners, "\n", " 255 0 0\n") + twoFaces, want: twoFromZero},
	{text: "OFF\n4 4 0\n" + corners + "3 0 2 1 0 0 0", fault: "promises 4 faces, but the input ends after 1"},
	{text: "{ OFF\n4 2 0\n" + corners + twoFaces, fault: "line 1: this { needs a }"},
	{text: binaryOFF, want: twoFromZero},
	{text: binaryOFF[:len(binaryOFF)-6], fault: "promises 2 faces"},
	{text: "OFF\n4 3 0\n" + corners + twoFaces, fault: "line 2: the header promises 3 faces, but the input ends after 2"},
	{text: "OFF\n4 1 0\n" + corners + twoFaces, fault: "line 8"},
	{text: "OFF\n4 2 0\n" + corners + "3 0 1\n3 0 1 2", fault: "line 7: a vertex of the face is missing"},
	{text: "OFF\n4 1 0\n" + corners + "3 1 2 4", fault: "line 7: face number 1 names vertex 4"},
	{text: "OFF\n2000000000 2000000000 0\n", fault: "limit"},
}

var plyExamples = []example{
	{text: plyHeader("ascii", plyFaces) + corners + twoFaces, want: twoFromZero},
	{text: binaryPLY("binary_little_endian", binary.LittleEndian), want: twoFromZero},
	{text: plyHeader("ascii", plyFaces) + oneLine(corners+twoFaces), want: twoFromZero},
	{text: plyHeader("ascii", plyFaces) + strings.ReplaceAll(corners+twoFaces, " ", "\n"), want: twoFromZero},
	{text: strings.Replace(binaryPLY("\tbinary_little_endian", binary.LittleEndian), "ply\n", "ply\ncomment end_header "+strings.Repeat("x", 70000)+"\n", 1), want: twoFromZero},
	{text: binaryPLY("binary_big_endian", binary.BigEndian), want: twoFromZero},
	{text: plyHeader("ascii", "element tristrips 1\nproperty list int int vertex_indices\n") + corners + "5 2 1 0 3 -1", want: twoFromZero},
	{text: plyHeader("ascii", "element edge 1\nproperty int vertex1\nproperty int vertex2\n") + corners + "0 3", want: "0 3/1/2", note: "as edges"},
	{text: plyHeader("ascii", plyFaces) + corners + "3 0 2 1 9\n3 0 1 3", want: twoFromZero, note: "end of 1 line"},
	{text: plyHeader("ascii", plyFaces) + corners + "3 0 2 1", fault: "line 8: the header promises 2 faces"},
	{text: plyHeader("ascii", plyFaces) + corners + twoFaces + twoFaces, fault: "line 17: the input goes on"},
	{text: plyHeader("ascii", plyFaces) + corners + "3 0 2 -1\n", fault: "names vertex -1"},
	{text: plyHeader("ascii", "element face 1\nproperty int a\n") + corners + "1", fault: "vertex_indices"},
	{text: plyHeader("binary_big_endian", plyFaces) + "\x00", fault: "promises 4 vertices"},
	{text: "ply\nformat ascii 1.0\nelement vertex 1\n0 0 0", fault: "end_header"},
}

var stlExamples = []example{
	{text: "solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nend loop\nend facet\nend solid a", want: "1 2 3"},
	{text: "solid a b\n" + facet("0 0 0", "0 1 0", "1 0 0") + "endsolid\nSOLID\n" + facet("-0 0.0 0", "1e0 0 0", "0 0 1") + "endsolid x", want: "1 2 3/1 3 4", note: "6 corners into 4"},
	{text: "solid\n" + facet("0 0 0", "0 1 0", "1 0 0") + facet("0 0 0", "1.00000001 0 0", "0 0 1") + "endsolid", want: "1 2 3/1 4 5", note: "Welded"},
	{text: "solid\n" + facet("0 0 0", "0 1 0", "1 0 0"), fault: "line 1: this solid has no endsolid"},
	{text: "solid\n" + facet("0 0 0", "1 0 0", "0 1 0") + facet("0 0 0", "1 0 0", "0 0 1") + facet("0 0 0", "0 1 0", "0 0 1") + facet("1 0 0", "0 1 0", "0 0 1"), want: "1 2 3/1 2 4/1 3 4/2 3 4", note: "Welded"},
	{text: "solid\nendsolid"},
	{text: strings.ReplaceAll("solid a\n"+facet("0 0 0", "0 1 0", "1 0 0")+"endsolid a\nsolid b\n"+facet("0 0 0", "0 1 0", "0 0 1")+"endsolid", "\n", " "), want: twoFromOne, note: "Welded"},
	{text: "solid facet\n" + strings.ReplaceAll(facet("0 0 0", "0 1 0", "1 0 0"), " ", "\n") + "endsolid", want: "1 2 3"},
	{text: "solid\n" + strings.ReplaceAll(facet("0 0 0", "0 1 0", "1 0 0"), " nan", "") + "endsolid", want: "1 2 3"},
	{text: "solid\n" + facet("0 0 0", "0 1", "1 0 0"), fault: `line 6: a coordinate must be a number, not "vertex"`},
	{text: binarySTL("solid, but binary", 2), want: "1 2 3/1 3 4", note: "Welded"},
	{text: binarySTL("", 3), Options: Options{Name: "a.stl"}, fault: "promises 3 triangles"},
	{text: binarySTL("", 1), Options: Options{Format: "stl"}, fault: "goes on"},
	{text: binarySTL("", 1<<31), Options: Options{Name: "a.stl"}, fault: "limit"},
	{text: "solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0", fault: "line 2: the input ends inside"},
}

func TestOBJ(t *testing.T) { checkExamples(t, "obj", objExamples) }
func TestOFF(t *testing.T) { checkExamples(t, "off", offExamples) }
func TestPLY(t *testing.T) { checkExamples(t, "ply", plyExamples) }
func TestSTL(t *testing.T) { checkExamples(t, "stl", stlExamples) }

func TestMeshesKeepPositionsAndPolygonOrder(t *testing.T) {
	for _, text := range []string{
		objExamples[0].text, offExamples[0].text, binaryOFF, plyExamples[0].text, plyExamples[1].text, plyExamples[5].text,
		"v 9 9 9\n" + objCorners + "f 1 2 3 4\nf 2 4 3\nf 3 4 2\nf 2 3 5",
	} {
		f, err := readText(text, Options{R: 3})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(f.Positions, cornerValues) || !slices.Equal(f.Faces, []int32{0, 2, 1, 0, 1, 3}) {
			t.Errorf("%q: positions %v, faces %v", text, f.Positions, f.Faces)
		}
	}
}
