package format

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/declared"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/notation"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/table"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// typedReaders read what a person may have typed or a program printed. Their marks are less sure than a file's ending.
var typedReaders = []draft.Reader{
	{Name: "adjlist", Endings: ".adjlist", Marked: isAdjacencyList, Read: readAdjacencyList},
	{Name: "flagmatic", Marked: notation.IsFlagmatic, Read: notation.ReadFlagmatic},
	{Name: "sets", Endings: ".json .yaml .yml .dzn", Marked: notation.Marked, Read: notation.Read},
}

// readers are in the order in which their marks are looked for.
var readers = slices.Concat([]draft.Reader{{Name: "edgelist", Marked: table.IsLiteral, Read: table.ReadEdgeList}}, declaredReaders, typedReaders)

var aliases = map[string]string{
	"csv": "edgelist", "tsv": "edgelist", "sparse6": "graph6", "digraph6": "graph6", "hs": "pace", "htd": "pace",
	"matrixmarket": "mtx", "matrix-market": "mtx", "latex": "sets", "python": "sets", "matlab": "sets", "xgi-json": "xgi",
	"net": "pajek", "graphviz": "dot", "excel": "xlsx",
}

// readerNamed finds a format by its name, another name for it, or the ending of its files.
func readerNamed(name string) *draft.Reader {
	name = strings.ToLower(name)
	return findReader(func(r draft.Reader) bool {
		return r.Name == name || r.Name == aliases[name] || text.IsOneOf("."+name, r.Endings)
	})
}

func findReader(matches func(draft.Reader) bool) *draft.Reader {
	if i := slices.IndexFunc(readers, matches); i >= 0 {
		return &readers[i]
	}
	return nil
}

// parse reads the input in the chosen format, or else the one that it has.
func parse(in *draft.Input) (*draft.Draft, error) {
	var chosen *draft.Reader
	if text.IsOneOf(strings.ToLower(in.Format), "json hgr") {
		in.Name = "." + in.Format // these endings stand for several formats
	} else if in.Format != "" {
		chosen = readerNamed(in.Format)
	}
	if r := findReader(func(r draft.Reader) bool {
		return r.IsBinary != nil && (chosen == nil || chosen.Name == r.Name) && r.IsBinary(in.Data)
	}); r != nil {
		return readWith(r, r.ReadBinary, in)
	}
	if err := declared.RefuseForeignBytes(in.Data); err != nil {
		return nil, err
	}
	if err := text.CheckWords(in.Data); err != nil && !isLargeGraph6(in.Data) {
		return nil, err
	}
	var decoding text.Notes
	content, err := text.Decode(in.Data, &decoding)
	if err != nil {
		// A binary STL file has no mark but its length, which is wrong if the file is damaged.
		if stl := readerNamed("stl"); chosen == stl || chosen == nil && in.Extension() == ".stl" {
			return readWith(stl, stl.ReadBinary, in)
		}
		return nil, cmp.Or(declared.RefuseForeignText(in.Data), declared.RefuseForeignEnding(in.Extension()), err)
	}
	in.Data = text.Unpaste(content)
	d, err := parseText(in, chosen, &decoding)
	if err == nil && d.Labels != nil { // elsewhere the code page touches only comments
		d.Notes = append(decoding, d.Notes...)
	}
	return d, err
}

// parseText trusts, in turn, the caller, a declared format's mark, the name, and the shape of the content.
// Once it has found a format it tries no other.
func parseText(in *draft.Input, r *draft.Reader, decoding *text.Notes) (*draft.Draft, error) {
	exact := in.Data
	tidied, narrowing := tidy(exact)
	in.Data = tidied
	if r == nil {
		r = findReader(func(r draft.Reader) bool {
			return !isAmong(typedReaders, &r) && r.Marked != nil && (r.Exact && r.Marked(exact) || r.Marked(in.Data))
		})
	}
	if r == nil {
		if err := declared.RefuseForeignText(in.Data); err != nil {
			return nil, err
		}
	}
	byEnding := r == nil && !hasTableOptions(in)
	if byEnding {
		if err := declared.RefuseForeignEnding(in.Extension()); err != nil {
			return nil, err
		}
		r = findReader(func(r draft.Reader) bool {
			return isAmong(declaredReaders, &r) && text.IsOneOf(in.Extension(), r.Endings) && !contradicts(in.Data, r.Name)
		})
	}
	if r != nil && r.Exact {
		in.Data = exact
	} else {
		*decoding = append(*decoding, narrowing...)
	}
	if r == nil {
		return parseTyped(in)
	}
	d, err := readWith(r, r.Read, in)
	if syntax, ok := errors.AsType[*text.SyntaxError](err); ok && byEnding {
		err = text.Faultf(syntax.Line, "%s (the name ends in %s, so the format is %s: choose another if that is wrong)", syntax.Cause, in.Extension(), r.Name)
		if r.Name == "metis" { // edge lists are often named .graph
			if list, _ := table.ReadEdgeList(in); list != nil && len(list.Ends) > 0 {
				list.Format, list.Pinned.Format, list.Rank, list.Doubt = "edgelist", "edgelist", draft.Doubtful, err
				return nil, draft.Readings{list}
			}
		}
	}
	return d, err
}

// contradicts reports a text that is not even a damaged file of the format that its name's ending gives.
// A workbook is no text. A METIS graph starts with counts, of which one may be wrong, but not both.
func contradicts(content, format string) bool {
	if strings.TrimSpace(content) == "" || format != "metis" {
		return strings.TrimSpace(content) != "" && text.IsOneOf(format, "xlsx ods")
	}
	l := text.FirstLine(content, text.IsComment)
	first, second := l.Word(), l.Word()
	n, counted := text.ParseNatural(first)
	m, _ := text.ParseNatural(second)
	if !counted && !text.IsNatural(second) {
		return first != "" && (second != "" || strings.ContainsAny(first, ",;"))
	}
	return counted && m > n*(n-1)/2 && (n <= 1 || strings.Count(strings.TrimSpace(l.Rest), "\n") >= 2*n)
}

// tidy undoes what editors and keyboards do to a text. The strings of JSON hold exactly what their writer meant.
func tidy(content string) (tidied string, notes text.Notes) {
	tidied = text.Tidy(content)
	if !table.IsLiteral(tidied) {
		tidied = text.Narrow(tidied, &notes)
	}
	if tidied != content && json.Valid([]byte(content)) {
		return content, nil
	}
	return tidied, notes
}

// parseTyped reads text that declares no format.
func parseTyped(in *draft.Input) (*draft.Draft, error) {
	r := findReader(func(r draft.Reader) bool { return isAmong(typedReaders, &r) && r.Marked != nil && r.Marked(in.Data) })
	if r == nil {
		r = findReader(func(r draft.Reader) bool { return isAmong(typedReaders, &r) && text.IsOneOf(in.Extension(), r.Endings) })
	}
	if r == nil {
		return readUnmarked(in)
	}
	return readWith(r, r.Read, in)
}

func isAmong(list []draft.Reader, r *draft.Reader) bool {
	return slices.ContainsFunc(list, func(other draft.Reader) bool { return other.Name == r.Name })
}

func hasTableOptions(in *draft.Input) bool {
	return in.Table != "" || in.Header != nil || in.Footer != nil || in.Columns != "" || in.EdgesIn != "" || in.Separator != "" || in.Hash != "" || in.Prefix != ""
}

// readWith reads with one of r's functions, and gives what it reads the name of r.
func readWith(r *draft.Reader, read func(*draft.Input) (*draft.Draft, error), in *draft.Input) (*draft.Draft, error) {
	if hasTableOptions(in) && isAmong(declaredReaders, r) && !r.Tabular {
		return nil, text.Faultf(0, "the input is in the format %s, which fixes its own layout: leave out the options for tables, or choose the format edgelist", r.Name)
	}
	d, err := read(in)
	return named(r.Name, d, err)
}

func named(format string, d *draft.Draft, err error) (*draft.Draft, error) {
	if err == nil {
		d.Format = format
	}
	if readings, ok := errors.AsType[draft.Readings](err); ok {
		for _, reading := range readings {
			reading.Format = format
		}
	}
	return d, err
}

// isAdjacencyList reports the time that NetworkX writes on the second line. Its lists of several lines have attributes too.
func isAdjacencyList(content string) bool {
	l := text.FirstLine(content, nil)
	return strings.HasPrefix(l.Text, "#") && l.Next() && strings.HasPrefix(l.Text, "# GMT ") && !strings.Contains(content, "{")
}

// readAdjacencyList reads NetworkX's .adjlist: a vertex, then its neighbours.
func readAdjacencyList(in *draft.Input) (*draft.Draft, error) {
	if notation.Marked(in.Data) {
		in.Table = draft.Neighbours
		return notation.Read(in)
	}
	given := in.Options
	defer func() { in.Options = given }()
	in.Table, in.Header, in.Footer = cmp.Or(in.Table, draft.Neighbours), cmp.Or(in.Header, new(0)), cmp.Or(in.Footer, new(0))
	return table.ReadEdgeList(in)
}

// isLargeGraph6 reports the one format in which a word may be huge. It spells a large number of vertices with a tilde.
func isLargeGraph6(data string) bool { return strings.Contains(data, "~") && declared.IsGraph6(data) }
