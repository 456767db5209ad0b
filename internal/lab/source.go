// Package lab is the pipeline that the page and the command share. It reads a
// source as a problem, solves the problem, and reports the result.
package lab

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format"
	"github.com/lagrangian-lab/lagrangian/meshgen"
)

// Problem is a hypergraph, with the name, positions and notes that came with it.
type Problem struct {
	Name      string
	Graph     *hypergraph.Hypergraph
	Format    string    // empty for a family
	Positions []float32 // x, y, z for each vertex; nil if the source has none
	Faces     []int32   // for a surface, the edges in polygon order
	Notes     []string
	Isolated  int              // vertices of the source that SetAsideIsolated has taken out of Graph
	Reading   *format.Reading  // how a file or a string was understood; nil for a family
	Offers    []format.Reading // the other problems that its unused weights, repeats or sizes would give
}

// Open reads a source as the command names it: "-" for stdin, a file, a family or a Flagmatic string.
func Open(source string, stdin io.Reader, o format.Options) (*Problem, error) {
	if source == "-" {
		o.Name = ""
		return Read(stdin, o)
	}
	if NamesSpec(source) {
		return FromSpec(source, o)
	}
	file, err := OpenFile(source)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	o.Name = filepath.Base(source)
	return Read(file, o)
}

// NamesSpec reports whether a source is a family or a Flagmatic string. A file
// wins over a family of the same name, but a folder does not.
func NamesSpec(source string) bool {
	info, err := os.Stat(source)
	return isSpec(source) && (err != nil || info.IsDir())
}

// OpenFile opens a source that is neither a family nor a Flagmatic string.
func OpenFile(source string) (*os.File, error) {
	switch info, err := os.Stat(source); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%q is no file, and %s", source, noSuchFamily())
	case err == nil && info.IsDir():
		return nil, fmt.Errorf("%q is a folder, not a file", source)
	}
	return os.Open(source)
}

// FromSpec builds a family, such as "icosphere:3", or a Flagmatic string.
func FromSpec(spec string, o format.Options) (*Problem, error) {
	if isFlagmatic(spec) {
		o.Name = ""
		problem, err := Read(strings.NewReader(spec), o)
		if err == nil {
			problem.Name = spec
		}
		return problem, err
	}
	if !meshgen.IsFamily(spec) {
		return nil, fmt.Errorf("%.40q is %s", spec, noSuchFamily())
	}
	figure, err := meshgen.Generate(spec)
	if err != nil {
		return nil, err
	}
	if r := figure.Graph.R(); o.R != 0 && o.R != r {
		return nil, fmt.Errorf("%s has no edges of size %d: its edges have size %d", spec, o.R, r)
	}
	if o.Index > 1 {
		return nil, fmt.Errorf("%s is one hypergraph, so it has no number %d", spec, o.Index)
	}
	return &Problem{Name: spec, Graph: figure.Graph, Positions: figure.Positions, Faces: figure.Faces}, nil
}

// Read reads a file or typed text in any format.
func Read(r io.Reader, o format.Options) (*Problem, error) {
	file, err := format.Read(r, o)
	if err != nil {
		return nil, err
	}
	return &Problem{
		Name: o.Name, Graph: file.Graph, Format: file.Format,
		Positions: file.Positions, Faces: file.Faces, Notes: file.Notes,
		Reading: &file.Reading, Offers: file.Offers,
	}, nil
}

func isSpec(source string) bool {
	return isFlagmatic(source) || meshgen.IsFamily(source)
}

func isFlagmatic(source string) bool {
	count, edges, found := strings.Cut(source, ":")
	if len(count) == 1 && 'a' <= count[0] && count[0] <= 'z' { // 10 to 35 vertices, unless it is a drive
		return found && !strings.ContainsAny(edges, `\/.`) && strings.ContainsAny(edges, "123456789")
	}
	return found && count != "" && strings.Trim(count, "0123456789") == ""
}

func noSuchFamily() string {
	var names []string
	for _, family := range meshgen.Families() {
		names = append(names, family.Name)
	}
	return "neither a Flagmatic string nor a family (" + strings.Join(names, ", ") + ")"
}

// manyIsolated is the number of isolated vertices from which they are set aside.
const manyIsolated = 100_000

// SetAsideIsolated takes the isolated vertices out of an r-graph that consists mostly of them. They cannot change λ,
// but every iteration would pay for them, and a header can declare millions in a few bytes.
func (p *Problem) SetAsideIsolated() {
	g := p.Graph
	if g.N() < manyIsolated || g.Kind() != hypergraph.Plain || p.Positions != nil {
		return
	}
	var used []int32
	for v, degree := range g.Degrees() {
		if degree > 0 || v == 0 && g.M() == 0 { // the weights need a vertex to stand on
			used = append(used, int32(v))
		}
	}
	if isolated := g.N() - len(used); isolated >= max(manyIsolated, len(used)) {
		p.Graph, p.Isolated = g.Induced(used), isolated
		p.Notes = append(p.Notes, fmt.Sprintf("Set aside %d isolated vertices, which do not change λ.", isolated))
	}
}
