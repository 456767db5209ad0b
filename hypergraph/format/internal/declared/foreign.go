package declared

import (
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

const (
	unpack     = "unpack it first"
	saveSheet  = "save it as .xlsx, .ods or CSV"
	exportList = "export it as an edge list"
	exportMesh = "convert it to OBJ, OFF, PLY or STL, or list its cells one to a line"
)

// RefuseForeignBytes names the kinds of binary file that people try by mistake.
func RefuseForeignBytes(data string) error {
	for _, f := range [...]struct{ magic, kind, advice string }{
		{"PK\x03\x04", "a zip archive, but not a whole .xlsx or .ods workbook", unpack},
		{"\xd0\xcf\x11\xe0", "an older Office document (.xls), or one that is locked with a password", saveSheet},
		{"BZh91AY&SY", "compressed with bzip2", unpack},
		{"\xfd7zXZ\x00", "compressed with xz", unpack},
		{"\x28\xb5\x2f\xfd", "compressed with zstd", unpack},
		{"7z\xbc\xaf", "a 7-Zip archive", unpack},
		{"%PDF-", "a PDF document", "paste the edges as text"},
		{"{\\rtf", "rich text", "save it as plain text"},
		{"MATLAB 5.0 MAT", "a MATLAB data file", "save the matrix with writematrix"},
		{"MATLAB 7.3 MAT", "a MATLAB data file", "save the matrix with writematrix"},
		{"\x93NUMPY", "a NumPy array", "save it with savetxt"},
		{"\x89HDF", "an HDF5 file", exportList},
		{"\x80\x04\x95", "a Python pickle", exportList},
		{"\x80\x05\x95", "a Python pickle", exportList},
		{"version https://git-lfs", "a Git LFS pointer", "fetch the file that it stands for"},
	} {
		if strings.HasPrefix(data, f.magic) {
			return text.Faultf(0, "the input is %s: %s", f.kind, f.advice)
		}
	}
	if len(data) > 512 && data[257:262] == "ustar" && data[511] == 0 {
		return text.Faultf(0, "the input is a tar archive: %s", unpack)
	}
	return nil
}

// foreignFormat is a text format that is not read, and whose lines could pass for a table's.
type foreignFormat struct {
	name, advice string
	endings      string
	// marks are the ways in which it starts, with | between them. They are in lower case, with one space between words.
	marks string
}

var foreignFormats = [...]foreignFormat{
	{"VTK", exportMesh, ".vtk .vtu .vtp", "# vtk datafile|<vtkfile"},
	{"a Gmsh or Fluent mesh", exportMesh, ".msh", "$meshformat|$nod |$nodes "},
	{"a Medit mesh", exportMesh, ".meshb", "meshversionformatted"},
	{"an MFEM mesh", exportMesh, "", "mfem mesh|mfem nc mesh"},
	{"an Abaqus mesh", exportMesh, "", "*heading|*node 1|*node,"},
	{"a Nastran mesh", exportMesh, ".bdf .nas .fem", "begin bulk|$ nastran"},
	{"an SU2 mesh", exportMesh, ".su2", "ndime="},
	{"a Netgen mesh", exportMesh, ".vol", "mesh3d "},
	{"a Tecplot mesh", exportMesh, ".tec", `variables = "`},
	{"a mesh of TetGen or Triangle", exportMesh, ".ele .node .smesh", ""},
	{"a finite element mesh", exportMesh, ".avs .ugrid .unv .mdpa .f3grid .post .dato .gts", "begin modelpartdata|!permas"},
	{"VRML", exportMesh, ".wrl .vrml", "#vrml|#inventor|#x3d"},
	{"a CAD drawing", exportMesh, ".dxf .step .iges", "iso-10303|0 section "},
	{"a Geomview object other than one OFF mesh", exportMesh, "", "{ list |list {|appearance {|{ appearance"},
	{"UCINET's DL", exportList, ".dl", "dl n=|dl n =|dl nr=|dl nr =|dl,n=|dl, n=|dl, n =|dl format"},
	{"GDF", exportList, ".gdf", "nodedef>|edgedef>"},
	{"a LEDA graph", exportList, ".lgr .gw .leda", "leda.graph"},
	{"a Tulip graph", exportList, ".tlp", "(tlp "},
	{"Netdraw's VNA", exportList, ".vna", "*node data|*tie data"},
	{"a Mermaid diagram", exportList, ".mmd", "graph td |graph td;|graph tb |graph lr |graph lr;|graph rl |graph bt |flowchart td|flowchart tb|flowchart lr"},
	{"a gSpan graph database", exportList, "", "t # 0 |t # 1 "},
	{"a SteinLib problem", exportList, ".stp", "33d32945|section graph |section comment "},
	{"a TSPLIB problem", exportList, ".tsp .hcp .atsp", ""},
	{"a Harwell-Boeing matrix", "convert it to Matrix Market", ".hb .rb .rsa .rua .psa", ""},
	{"a binary code of plantri", "convert it to graph6", "", ">>planar_code|>>multi_code|>>edge_code"},
	{"an SQL script", "run it, and export its table as CSV", ".sql", "pragma foreign_keys|begin transaction;"},
	{"RDF", exportList, ".ttl .nt .rdf", "@prefix "},
	otherXML,
}

var otherXML = foreignFormat{"an XML or HTML document of another kind than GraphML and GEXF", exportList, "", "<?xml|<!doctype|<!--|<html"}

func (f foreignFormat) refuse() error {
	return text.Faultf(0, "the input is %s, and that format is not read here: %s", f.name, f.advice)
}

// RefuseForeignText refuses a text that starts with the mark of a format that is not read.
func RefuseForeignText(content string) error {
	isPreamble := func(line string) bool { return text.IsComment(line) || strings.HasPrefix(line, "TITLE") }
	// Some marks are comments, and others come after comments or a title.
	for _, comment := range []func(string) bool{nil, isPreamble} {
		start := strings.Join(strings.Fields(strings.ToLower(opening(text.FirstLine(content, comment)))), " ") + " "
		for _, f := range foreignFormats {
			for mark := range strings.SplitSeq(f.marks, "|") {
				if mark != "" && strings.HasPrefix(start, mark) {
					return f.refuse()
				}
			}
		}
	}
	// XML needs no declaration, but <a, b> and <a> <b> are not XML: only XML closes its first element.
	// If that closes within the first line and more cells follow, it is a label such as <i>E. coli</i>.
	if root := xmlRoot(content); root != "" {
		first, rest, closed := strings.Cut(strings.TrimSpace(content), "</"+root+">")
		if closed && (strings.Contains(first, "\n") || strings.Count(first, "<") > 2 || rest == "" || strings.IndexByte("<\n", rest[0]) >= 0) {
			return otherXML.refuse()
		}
	}
	return nil
}

// RefuseForeignEnding refuses a name with the ending of a format that is not read.
func RefuseForeignEnding(ending string) error {
	for _, f := range foreignFormats {
		if text.IsOneOf(ending, f.endings) {
			return f.refuse()
		}
	}
	return nil
}
