package vector

import (
	"encoding/xml"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/meshgen"
	"github.com/lagrangian-lab/lagrangian/render/scene"
)

var laptop = scene.Settings{Width: 850, Height: 600, Footer: 52, Rem: 16, Ground: [3]float32{1, 1, 1}, Tool: "orbit", Highlight: -1}

func family(t *testing.T, spec string) scene.Data {
	t.Helper()
	f, err := meshgen.Generate(spec)
	if err != nil {
		t.Fatal(err)
	}
	data := scene.Data{R: f.Graph.R(), Positions: f.Positions, Edges: f.Faces, Flat: f.Flat, Surface: f.Faces != nil}
	if !data.Surface {
		for edge := range f.Graph.Edges() {
			data.Edges = append(data.Edges, edge...)
		}
	}
	return data
}

// newStage shares the weight among some vertices, or at random among all.
func newStage(t *testing.T, data scene.Data, support ...int32) *Stage {
	t.Helper()
	n := len(data.Positions) / 3
	s := &Stage{
		Subject: Subject{N: n, M: len(data.Edges) / data.R, Surface: data.Surface}, Settings: laptop,
		Label: func(v int) string { return "v" + strconv.Itoa(v) }, LabelWidth: func(int) float32 { return 20 },
	}
	s.Scene = scene.New(s.LabelWidth)
	s.Scene.Configure(laptop)
	show, err := s.Scene.Load(data, false)(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	show()
	weights, random := make([]float32, n), rand.New(rand.NewPCG(1, 1))
	for v := range weights {
		if support == nil {
			weights[v] = 2 * random.Float32() / float32(n)
		} else if slices.Contains(support, int32(v)) {
			weights[v] = 1 / float32(len(support))
		}
	}
	if err := s.Scene.SetFrame(scene.Frame{Weights: weights}); err != nil {
		t.Fatal(err)
	}
	s.Settle()
	return s
}

// wordsIn parses an SVG file, and returns its texts without their halos.
func wordsIn(t *testing.T, svg string) []string {
	t.Helper()
	var file struct {
		Groups []struct {
			Texts []string `xml:"text"`
		} `xml:"g"`
	}
	if err := xml.Unmarshal([]byte(svg), &file); err != nil {
		t.Fatal(err)
	}
	return file.Groups[len(file.Groups)-1].Texts
}

func allShapes(d *drawing) (shapes []shape) {
	for _, g := range d.groups {
		shapes = append(shapes, g.shapes...)
	}
	return shapes
}

func TestEveryDotIsWhereTheSceneHasIt(t *testing.T) {
	s := newStage(t, family(t, "toy"), 8, 9, 10, 11)
	d, overlay := s.paint(true)
	if len(overlay.Labels) != 7*12 {
		t.Fatalf("the labels are %v", overlay.Labels)
	}
	for label := range slices.Chunk(overlay.Labels, 7) {
		want := map[float32]string{0: "ffffff", 1: "fde725"}[label[6]]
		if !slices.ContainsFunc(allShapes(d), func(c shape) bool {
			miss := c.points[0].sub(point{float64(label[3]), float64(label[4])}).length() + math.Abs(c.radius+c.width/2-float64(label[5]))
			return len(c.points) == 1 && miss < 0.01 && c.fill.hex() == want
		}) {
			t.Errorf("there is no dot of colour %s for %v", want, label)
		}
	}
	if words := wordsIn(t, s.SVG()); !slices.Contains(words, "v11") || !slices.Equal(words[12:], []string{"1/n", "0", "> 0", "weight", "0.25"}) {
		t.Errorf("the words are %q", words)
	}
}

func TestAGradientHasTheColoursOfTheCorners(t *testing.T) {
	tr := tracer{window: box{max: point{500, 500}}, gradients: true}
	black, white := colour{}, colour{1, 1, 1}
	corners := [3]corner{{point{50, 300}, 0, black.mix(white, 0.3)}, {point{20, 10}, 0, black}, {point{400, 90}, 0, white}}
	g := tr.face(corners).gradient
	for _, c := range corners {
		along := g.to.sub(g.from)
		if got := g.stops[0].mix(g.stops[1], c.sub(g.from).dot(along)/along.dot(along)); got.distance(c.colour) > 1e-9 {
			t.Errorf("%v has the colour %v", c, got)
		}
	}
}

func TestAFanOfOneColourIsOnePolygon(t *testing.T) {
	s := newStage(t, scene.Data{R: 4, Flat: true, Positions: []float32{0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}, Edges: []int32{0, 1, 2, 3}}, 0, 1, 2, 3)
	d, _ := s.paint(true)
	if faces := slices.DeleteFunc(allShapes(d), func(c shape) bool { return len(c.points) < 3 }); len(faces) != 1 {
		t.Errorf("the faces are %v", faces)
	}
}

// A small face lies in front of the far end of a long one, whose middle is the nearer. A third is wholly hidden.
func TestFacesArePaintedAfterWhatTheyCover(t *testing.T) {
	at := func(x, y, nearness float64) corner { return corner{point: point{x, y}, nearness: nearness} }
	triangles := [][3]corner{
		{at(60, 45, 0.1), at(70, 45, 0.1), at(65, 55, 0.1)},
		{at(10, 20, 0.4), at(30, 20, 0.4), at(20, 80, 0.4)},
		{at(0, 50, 0.1), at(100, 0, 0.9), at(100, 100, 0.9)},
	}
	var depth depthImage
	depth.fill(box{max: point{100, 100}}, triangles)
	if got := depth.paintingOrder(triangles, true); !slices.Equal(got, []int{2, 1}) {
		t.Errorf("the order is %v", got)
	}
}

func TestASurfaceHidesTheDotsAndLinesBehindIt(t *testing.T) {
	// The weight is on a wide triangle, which stands in front of two small ones.
	data := scene.Data{R: 3, Surface: true, Edges: []int32{0, 1, 2, 3, 4, 5, 4, 5, 6}, Positions: []float32{
		-9, -6, 1, 9, -6, 1, 0, 9, 1, -1, -1, 0, 1, -1, 0, 0, 1, 0, 1.5, 1, 0,
	}}
	d, _ := newStage(t, data, 0, 1, 2).paint(false)
	count := map[int]int{}
	for _, c := range allShapes(d) {
		count[len(c.points)]++
	}
	// Each of the three sides is drawn as a border, and again in bold.
	if count[1] != 3 || count[2] != 6 || count[3] != 1 {
		t.Errorf("by their numbers of points, the shapes are %v", count)
	}
}

func TestACloseViewStaysWithinTeXsLengths(t *testing.T) {
	for _, spec := range []string{"spiked-sphere:5", "fano"} {
		s := newStage(t, family(t, spec))
		s.Scene.Handle(scene.Input{Kind: "wheel", X: 425, Y: 270, Amount: 1000})
		d, _ := s.paint(true)
		shapes := allShapes(d)
		outside := func(c shape) bool { return c.bounds().within(d.frame.grown(60, 60)) != c.bounds() }
		if len(shapes) == 0 || slices.ContainsFunc(shapes, outside) {
			t.Errorf("%s: the shapes are %v", spec, shapes)
		}
	}
}

func TestTikZFitsItsBudgetAndSaysWhatItLeavesOut(t *testing.T) {
	for spec, note := range map[string]string{"icosphere:6": "faces stand for 81,920 edges", "complete:45,3": "heaviest of 14,190 edges", "complete:200,2": "heaviest of 19,900 edges"} {
		s := newStage(t, family(t, spec))
		before := s.SVG()
		tex := s.TikZ()
		if paths := strings.Count(tex, `\path`) + texGradient*strings.Count(tex, `\pgftext`); paths < 1000 || paths > texBudget+10 || !strings.Contains(tex, note) {
			t.Errorf("%s has %d paths, and ends with %s", spec, paths, tex[len(tex)-300:])
		}
		if s.SVG() != before {
			t.Errorf("%s: the scene has stayed coarse", spec)
		}
	}
}

func TestTikZFitsEvenIfNoFacesCanBeMerged(t *testing.T) {
	soup, random := scene.Data{R: 3, Surface: true}, rand.New(rand.NewPCG(1, 1))
	for v := range int32(3 * 7000) {
		soup.Positions = append(soup.Positions, float32(v/3%150)+random.Float32(), float32(v/3/150)+random.Float32(), random.Float32())
		soup.Edges = append(soup.Edges, v)
	}
	if paths := strings.Count(newStage(t, soup).TikZ(), `\path`); paths < 1000 || paths > 2*texBudget+10 {
		t.Errorf("there are %d paths", paths)
	}
}

func TestAForkLeavesItsStageAlone(t *testing.T) {
	s := newStage(t, family(t, "icosphere:1"), 0, 1, 2)
	s.Scene.Handle(scene.Input{Kind: "wheel", X: 300, Y: 200, Amount: 2})
	before, fork := s.SVG(), s.Fork(960, 540, 18)
	_ = fork.Scene.SetFrame(scene.Frame{Weights: slices.Repeat([]float32{1.0 / 42}, 42)})
	fork.Settle()
	if pose := fork.Scene.Paint(1).Overlay.Pose; pose == nil || *pose != *s.Scene.Paint(1).Overlay.Pose {
		t.Errorf("the fork's camera is %v", pose)
	}
	if sheet := fork.Frame(); !strings.Contains(sheet.SVG, `viewBox="0 0 960 540"`) || s.SVG() != before {
		t.Error("the fork has the wrong size, or has changed the stage")
	}
}

func TestWeightsAreWrittenAsOnThePage(t *testing.T) {
	for weight, want := range map[float32]string{1: "1", 1.0 / 3: "0.333", 0.001: "0.001", 1e-4: "10⁻⁴", 2.54e-10: "2.5×10⁻¹⁰"} {
		if got := formatWeight(weight); got != want {
			t.Errorf("%v is written %s", weight, got)
		}
	}
}

var awkward = []string{
	"<script>&amp;]]>", `$x_1^2$ 100% #1 ~`, `\input{/no/file}`, `\end{document}`, "}{ ^^M \"'`", "é ą ß Ж", "αβ Ω x₁² ≤", "漢字 😀", "a\x00\x1b\xff\uffff", "a\n\nb", ";,[]=", "",
}

func awkwardStage(t *testing.T) *Stage {
	s := newStage(t, family(t, "toy"))
	s.Label = func(v int) string { return awkward[v] }
	s.Title = strings.Join(awkward, "\n")
	s.Settings.Log = true
	s.Scene.Configure(s.Settings)
	return s
}

func TestLabelsStayTextInSVG(t *testing.T) {
	words := wordsIn(t, awkwardStage(t).SVG())
	for _, want := range append(slices.Clone(awkward[:8]), "a\ufffd\ufffd\ufffd\ufffd", "a  b", "≤ 10⁻⁴") {
		if !slices.Contains(words, want) {
			t.Errorf("%q is not among %q", want, words)
		}
	}
}

func TestTikZCompilesAloneAndInsideADocument(t *testing.T) {
	if _, err := exec.Command("kpsewhich", "tikz.sty").Output(); err != nil {
		t.Skip("LaTeX with TikZ is not installed")
	}
	folder, figure := t.TempDir(), awkwardStage(t).TikZ()
	for _, part := range []string{`\textbackslash{}input\{/no/file\}`, `\(\alpha\)`, `\labelchar{漢}{6F22}`} {
		if !strings.Contains(figure, part) {
			t.Errorf("%s is missing", part)
		}
	}
	const document = "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\noindent\\input{figure}\\newpage\\resizebox{3cm}{!}{\\input{figure}}\\newpage\\noindent\n"
	for _, file := range []struct{ name, text, pages string }{{"figure.tex", figure, "(1 page"}, {"paper.tex", document + figure + `\end{document}`, "(3 pages"}} {
		if err := os.WriteFile(filepath.Join(folder, file.name), []byte(file.text), 0o600); err != nil {
			t.Fatal(err)
		}
		command := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", file.name)
		command.Dir = folder
		if log, err := command.Output(); err != nil || !strings.Contains(string(log), file.pages) || strings.Contains(string(log), "Overfull") {
			t.Errorf("%s: %v\n%s", file.name, err, log)
		}
	}
}
