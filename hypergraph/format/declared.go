package format

import (
	"errors"
	"fmt"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/declared"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/mesh"
)

// declaredReaders read the formats that a file declares, by a mark in its content or by its name.
var declaredReaders = []draft.Reader{
	{Name: "xlsx", Endings: ".xlsx .xlsm .xltx", Tabular: true, Read: rare("xlsx"), IsBinary: declared.IsXLSX, ReadBinary: rare("xlsx")},
	{Name: "ods", Endings: ".ods .ots", Tabular: true, Read: rare("ods"), IsBinary: declared.IsODS, ReadBinary: rare("ods")},
	{Name: "mtx", Endings: ".mtx .mm", Tabular: true, Marked: declared.IsMatrixMarket, Read: declared.ReadMatrixMarket},
	{Name: "konect", Endings: ".konect", Marked: declared.IsKonect, Read: declared.ReadKonect},
	{Name: "hif", Endings: ".hif", Exact: true, Marked: declared.IsHIF, Read: declared.ReadHIF},
	{Name: "xgi", Exact: true, Marked: declared.IsXGI, Read: declared.ReadXGI},
	{Name: "graphml", Endings: ".graphml .graphmlz", Exact: true, Marked: declared.IsGraphML, Read: rare("graphml")},
	{Name: "gexf", Endings: ".gexf", Exact: true, Marked: declared.IsGEXF, Read: rare("gexf")},
	{Name: "gml", Endings: ".gml", Exact: true, Marked: declared.IsGML, Read: rare("gml")},
	{Name: "dot", Endings: ".dot .gv", Exact: true, Marked: declared.IsDOT, Read: rare("dot")},
	{Name: "pajek", Endings: ".paj .pajek", Exact: true, Marked: declared.IsPajek, Read: rare("pajek")},
	{Name: "ply", Endings: ".ply", Marked: mesh.IsPLY, Read: mesh.ReadPLY, IsBinary: mesh.IsBinaryPLY, ReadBinary: mesh.ReadPLY},
	{Name: "off", Endings: ".off .coff .noff", Marked: mesh.IsOFF, Read: mesh.ReadOFF, IsBinary: mesh.IsBinaryOFF, ReadBinary: mesh.ReadBinaryOFF},
	{Name: "pace", Marked: declared.IsPACE, Read: declared.ReadPACE},
	{Name: "dimacs", Endings: ".clq .col .dimacs", Marked: declared.IsDIMACS, Read: declared.ReadDIMACS, IsBinary: declared.IsBinaryDIMACS, ReadBinary: declared.ReadBinaryDIMACS},
	{Name: "stl", Endings: ".stl", Marked: mesh.IsSTL, Read: mesh.ReadSTL, IsBinary: mesh.IsBinarySTL, ReadBinary: mesh.ReadBinarySTL},
	{Name: "obj", Endings: ".obj", Marked: mesh.IsOBJ, Read: mesh.ReadOBJ},
	{Name: "graph6", Endings: ".g6 .s6 .d6 .graph6 .sparse6", Marked: declared.IsGraph6, Read: declared.ReadGraph6},
	{Name: "hmetis", Endings: ".hgr .hmetis", Read: declared.ReadHMETIS},
	{Name: "metis", Endings: ".metis .graph .chaco", Read: declared.ReadMETIS},
	{Name: "lg", Endings: ".lg .lgz", Marked: declared.IsLG, Read: rare("lg")},
	{Name: "igraph", Marked: declared.IsIgraph, Read: rare("igraph")},
	{Name: "showg", Marked: declared.IsShowg, Read: rare("showg")},
	{Name: "html", Tabular: true, Marked: declared.IsHTMLTable, Read: rare("html")},
	{Name: "hgf", Endings: ".hgf", Read: rare("hgf")},
	{Name: "ncol", Endings: ".ncol", Read: rare("ncol")},
	{Name: "lgl", Endings: ".lgl", Read: rare("lgl")},
	{Name: "sif", Endings: ".sif", Read: rare("sif")},
	{Name: "tgf", Endings: ".tgf", Read: rare("tgf")},
}

// rare gives one of the readers that the build tag "lean" leaves out, to keep the page's first download small.
// In a lean build it fails with [errors.ErrUnsupported], and the page then fetches a complete one.
func rare(name string) func(*draft.Input) (*draft.Draft, error) {
	return func(in *draft.Input) (*draft.Draft, error) {
		if read := rareReaders[name]; read != nil {
			return read(in)
		}
		return nil, fmt.Errorf("this build has no reader for the format %s: %w", name, errors.ErrUnsupported)
	}
}
