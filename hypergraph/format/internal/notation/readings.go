package notation

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/table"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// readings lists what the rows can be. The options decide first, then the notation, and then the shape of the rows.
func (r *reader) readings() (draft.Readings, error) {
	o := r.in.Options
	if r.Summary == runTogether && (o.Table == draft.Compact || o.Table == draft.Lists) {
		o.Table = draft.Edges // the items are split already
	}
	for _, ends := range [...][]string{{"source", "target"}, {"from", "to"}, {"tail", "head"}} {
		if r.isNamed && o.Table+o.Columns == "" && slices.Contains(r.names, ends[0]) && slices.Contains(r.names, ends[1]) {
			o.Columns = strings.Join(ends, ",") // whatever the other fields of these links hold
		}
	}
	asksForCells := r.names != nil || r.isTable || o.Header != nil || o.Columns+o.WeightColumn+o.EdgesIn != ""
	switch meaning := cmp.Or(o.Table, r.meaning); {
	case r.unsplit != nil:
		return r.asSplits()
	case meaning == draft.Neighbours && !asksForCells && r.owners() != nil:
		return r.asNeighbours(r.owners()), nil
	case asksForCells, o.Table != "" && o.Table != draft.Edges:
		return r.asTable(o, o.Table)
	case meaning == draft.Neighbours:
		return nil, text.Faultf(int(r.Lines[0]), "not every list of neighbours says whose they are")
	case r.meaning == draft.Edges && !r.shape.decimals, r.Weights != nil, len(r.Ends) == 0:
		return r.asEdges()
	case o.Table != "":
		return r.asRows(o)
	}
	neighbours, certain := r.ifNeighbours()
	if certain {
		return neighbours, nil
	}
	columns, certain := r.ifColumns(o)
	if certain {
		return append(columns, neighbours...), nil
	}
	rows, err := r.asRows(o)
	return slices.Concat(rows, columns, neighbours), err
}

// ifNeighbours reads each row as the neighbours of a vertex, if it could be. That is certain
// in a graph, and where each key lists exactly the keys that list it.
func (r *reader) ifNeighbours() (readings draft.Readings, certain bool) {
	owners, keyed := r.owners(), len(r.keys) > 0
	if owners == nil || !keyed && (len(r.Ends) < 2 || len(r.words.Words) < len(r.Ends)/2) {
		return nil, false
	}
	var forward, backward []uint64
	loops := false
	for i, owner := range owners {
		for _, v := range r.Edge(i) {
			forward, backward = append(forward, uint64(owner)<<32|uint64(v)), append(backward, uint64(v)<<32|uint64(owner))
			if loops = loops || v == owner; loops && !keyed {
				return nil, false
			}
		}
	}
	slices.Sort(forward)
	slices.Sort(backward)
	agree := len(forward) > 0 && slices.Equal(forward, backward) && !r.shape.repeats
	certain = keyed && agree && !loops || r.isGraph && !r.shape.repeats && (keyed || r.shape.width != 2)
	// Keys could be vertices if they occur in the rows, or are numbers above rows that are not distinct edges of one size.
	couldBe := keyed && !loops && !r.shape.repeats && len(r.Pins) > 0 && (slices.Min(owners) <= slices.Max(r.Pins) || r.pinWeights != nil ||
		!slices.ContainsFunc(r.words.Words, func(w string) bool { return !text.IsNatural(w) }) && (r.shape.width == 0 || listsTwice(&r.Draft)))
	if !certain && !agree && !couldBe {
		return nil, false
	}
	return r.asNeighbours(owners), certain
}

// ifColumns reads each column as an edge, where the notation allows that or the rows are no edges. That is certain if they are none.
func (r *reader) ifColumns(o draft.Options) (readings draft.Readings, certain bool) {
	s := r.shape
	isWide := s.width > 2*len(r.Ends)+1 && !o.Pattern && !o.Mixed && (s.repeats || listsTwice(&r.Draft))
	if !r.ordered || s.width == 0 || len(r.Ends) < 2 || len(r.Ends) > maxFields || s.likeMatrix && s.repeats ||
		!r.maybeColumns && !isWide && (len(r.Ends) >= s.width || s.repeats || !listsTwice(&r.Draft)) {
		return nil, false
	}
	o.EdgesIn = "columns"
	readings, _ = r.asTable(o, draft.Edges)
	readings = slices.DeleteFunc(readings, func(d *draft.Draft) bool {
		return d.Rank != draft.Likely || len(r.Ends) > 2 && listsTwice(d) || !s.repeats && repeatsVertex(d)
	})
	return readings, len(readings) > 0 && (s.repeats && !o.Pattern || s.width == 1) && !o.Mixed
}

// asRows takes plain rows for edges, and leaves the others to the rules for tables.
func (r *reader) asRows(o draft.Options) (draft.Readings, error) {
	s, free := r.shape, o.Table == "" && !o.Pattern && !o.Mixed
	switch {
	case o.Table == "" && r.isGraph && s.width > 2:
		return r.asTable(o, draft.Adjacency)
	case o.Table == "" && s.symmetric && !s.repeats && !s.decimals:
		edges, _ := r.asEdges()
		matrix, _ := r.asTable(o, draft.Adjacency)
		return append(edges, matrix...), nil
	case s.width != 1 && s.decimals, s.width > 1 && r.ordered && (s.twoKinds || s.header || (s.repeats && s.width > 2 || s.likeMatrix) && !o.Pattern && !o.Mixed):
		return r.asTable(o, o.Table)
	case free && s.repeats && s.likeMatrix: // Mathematica writes a matrix in braces, so this may also be a pattern, unless it would list an edge twice
		matrices, err := r.asTable(o, "")
		if pattern, _ := r.asEdges(); !listsTwice(pattern[0]) && (err == nil || s.width != len(r.Ends)) {
			return append(pattern, matrices...), nil
		}
		return matrices, err
	}
	return r.asEdges()
}

// asEdges takes each row for an edge. In sets, a repeated vertex makes a pattern. In lists it could as well be a weight or an entry of a matrix.
func (r *reader) asEdges() (draft.Readings, error) {
	d := &draft.Draft{Lines: r.Lines, Weights: r.Weights, Multisets: r.Multisets || !r.ordered, Summary: cmp.Or(r.Summary, "a list of edges")}
	d.Pinned.Table, d.Pins, d.Ends = draft.Edges, make([]int32, 0, len(r.Pins)), make([]int32, len(r.Ends))
	repeats, anyEdge := draft.NewRepeatFinder(len(r.words.Words)), len(r.Ends) == 0
	for i := range r.Ends {
		start := len(d.Pins)
		d.Pins = append(d.Pins, r.Edge(i)...)
		edge := slices.DeleteFunc(d.Pins[start:], func(id int32) bool { return r.words.Words[id] == "" })
		d.Pins, d.Ends[i] = d.Pins[:start+len(edge)], int32(start+len(edge))
		again := repeats.In(edge)
		if again >= 0 && len(edge) > 2 && !d.Multisets && !r.in.Pattern && !r.in.Mixed {
			return nil, text.Faultf(int(r.Lines[i]), "%s occurs twice in one list: choose the option pattern if an edge may repeat a vertex", text.Quote(r.words.Words[again]))
		}
		anyEdge = anyEdge || len(edge) > 2 || len(edge) == 2 && (again < 0 || r.in.Pattern) || len(edge) > 0 && r.in.Mixed
	}
	if doubt := r.doubtOfEdges(anyEdge); doubt != "" && r.in.Table == "" {
		d.Rank, d.Doubt = draft.Doubtful, text.Faultf(int(r.Lines[0]), "%s", doubt)
	}
	r.nameVertices(d, nil)
	return draft.Readings{d}, nil
}

// doubtOfEdges says why valid edges should be confirmed, or is "".
func (r *reader) doubtOfEdges(anyEdge bool) string {
	all := func(is func(string) bool) bool {
		return len(r.Pins) > 0 && !slices.ContainsFunc(r.Pins, func(id int32) bool { return !is(r.words.Words[id]) })
	}
	switch {
	case !anyEdge:
		return "no list holds two different vertices, so there would be no edges"
	case r.isResult && len(r.Ends) == 1:
		return "the result is one list, which may be a size or the vertices: give the edges without the commands"
	case r.maybeFamily && !r.ordered && len(r.Ends) > 1 && all(isRising):
		return "each set could be a hypergraph with its vertices run together: if so, keep only one"
	case len(r.keys) > 0 && all(func(label string) bool { return prefixLength(label, "e#", "e_#") > 0 }):
		return "the lists seem to name the edges that hold each vertex: list the vertices of each edge"
	}
	return ""
}

// asSplits offers the ways to read items such as 1210: a vertex for each character, vertices of one and two digits, or one label each.
func (r *reader) asSplits() (all draft.Readings, _ error) {
	for _, pinned := range []draft.Options{{Table: draft.Compact, Pattern: r.ordered && r.shape.repeats && len(slices.Compact(slices.Clone(r.Pins))) < len(r.Pins)}, {Table: draft.Lists}, {Table: draft.Edges, Separator: "comma"}} {
		in := *r.in
		in.Table, in.Separator, in.Pattern, in.ListAll = pinned.Table, pinned.Separator, in.Pattern || pinned.Pattern, false
		if d, err := Read(&in); err == nil {
			d.Pinned, d.Doubt, all = pinned, r.unsplit, append(all, d)
		}
	}
	return all, r.unsplit
}

// owners gives the vertex whose neighbours each row would list: its key, or else its place among the vertices. It is nil if there is none.
func (r *reader) owners() (ids []int32) {
	labels := r.keys
	if len(labels) == 0 && r.meaning == draft.Neighbours {
		labels = r.listedVertices()
	}
	if first := r.firstNumber(); len(labels) == 0 && !slices.ContainsFunc(r.words.Words, func(w string) bool {
		n, ok := text.ParseNatural(w)
		return !ok || n >= first+len(r.Ends)
	}) && (len(r.words.Words) >= len(r.Ends)/2 || r.in.Table != "") {
		labels = countTo(first, len(r.Ends))
	}
	for i := 0; i < len(labels) && len(labels) == len(r.Ends); i++ {
		ids = append(ids, r.words.ID(labels[i]))
	}
	return ids
}

func (r *reader) asNeighbours(owners []int32) draft.Readings {
	d := &draft.Draft{Summary: "lists of neighbours"}
	d.Pinned.Table = draft.Neighbours
	for i, owner := range owners {
		for _, v := range r.Edge(i) {
			check(d.AddPair(int(r.Lines[i]), owner, v))
		}
	}
	if slices.ContainsFunc(r.pinWeights, isNumber) {
		d.Weights = r.pinWeights
	}
	r.nameVertices(d, owners)
	return draft.Readings{d}
}

// asTable hands the rows to the rules for tables, as a table of the given kind or of any.
func (r *reader) asTable(o draft.Options, kind string) (draft.Readings, error) {
	grid := table.Grid{Names: r.names, Bare: !r.isTable && !r.shape.header}
	for i, line := range r.Lines {
		for _, id := range r.Edge(i) {
			check(grid.Add(int(line), r.words.Words[id]))
		}
		grid.EndRow(int(line))
	}
	in := *r.in
	in.Options, in.Table = o, kind
	d, err := grid.Read(&in)
	r.in.Sample = in.Sample
	readings, several := errors.AsType[draft.Readings](err)
	if err == nil {
		readings = draft.Readings{d}
	} else if !several {
		return nil, err
	}
	for _, d := range readings {
		if r.Weights != nil && d.Weights == nil && len(d.Ends) == len(r.Ends) {
			d.Weights = r.Weights
		}
		if d.Labels != nil && r.vertices.text != "" && d.Pinned.Table != draft.Adjacency && d.Pinned.Table != draft.Incidence {
			for i, v := range d.Pins {
				d.Pins[i] = r.words.ID(d.Labels[v])
			}
			r.nameVertices(d, nil)
		}
	}
	return readings, nil
}

// nameVertices labels a draft whose pins index the words. The vertices that the text lists join it if they include all in its edges.
func (r *reader) nameVertices(d *draft.Draft, ids []int32) {
	isListed := map[int32]bool{}
	for _, label := range r.listedVertices() {
		isListed[r.words.ID(label)] = true
	}
	stray := slices.IndexFunc(d.Pins, func(id int32) bool { return !isListed[id] })
	if stray >= 0 && len(isListed) > 0 && (r.mustCover || slices.ContainsFunc(d.Pins, func(id int32) bool { return isListed[id] })) {
		r.fail(value{text: r.words.Words[d.Pins[stray]], at: r.vertices.at}, "an edge has the vertex %s, which is not among the vertices given here")
	}
	for id := range isListed {
		if stray < 0 {
			ids = append(ids, id)
		}
	}
	d.NameVertices(r.words.Words, ids)
}

// firstNumber is where numbered vertices start: at 1, unless there is a 0.
func (r *reader) firstNumber() int {
	if slices.Contains(r.words.Words, "0") {
		return 0
	}
	return 1
}

func countTo(first, count int) []string {
	labels := make([]string, count)
	for i := range labels {
		labels[i] = strconv.Itoa(first + i)
	}
	return labels
}

// shape is what the rows have in common.
type shape struct {
	width      int  // of every row; 0 if they differ
	repeats    bool // a label occurs twice in a row
	decimals   bool // a number is not written as a plain whole number: 0.5, 7.0, 07
	twoKinds   bool // the rows start with names and end with numbers, or the other way round
	header     bool // the first row has words that occur nowhere else, and that stand above numbers or name the ends of an edge
	likeMatrix bool // only zeros and ones, or square with zeros on the diagonal
	symmetric  bool // and that too, with zeros on the diagonal
}

func (r *reader) measure() shape {
	if len(r.Ends) == 0 {
		return shape{}
	}
	words := r.words.Words
	s := shape{width: int(r.Ends[0]), twoKinds: true}
	s.decimals = slices.ContainsFunc(words, func(w string) bool { return isNumber(w) && (!text.IsInteger(w) || len(w) > 1 && w[0] == '0') })
	// The labels are numbered as they first appear, so those of the first row come first.
	s.header = len(r.Ends) > 1 && s.width > 1 && len(r.Pins) > s.width && slices.Min(r.Pins[s.width:]) >= int32(s.width) && !slices.ContainsFunc(words[:s.width], isNumber) &&
		(isNumber(words[len(words)-1]) || text.IsOneOf((value{key: words[0]}).stem(), endNames) && text.IsOneOf((value{key: words[1]}).stem(), endNames))
	binary := !slices.ContainsFunc(words, func(w string) bool { return !text.IsOneOf(strings.ToLower(w), "0 1 true false") })
	hollow, lastRow := s.width == len(r.Ends), make([]int, len(words))
	for i := range r.Ends {
		row := r.Edge(i)
		if len(row) != s.width {
			s.width = 0
		}
		for _, id := range row {
			s.repeats, lastRow[id] = s.repeats || lastRow[id] == i+1 && words[id] != "", i+1
		}
		hollow = hollow && i < len(row) && words[row[i]] == "0"
		s.twoKinds = s.twoKinds && len(row) > 2 && words[row[len(row)-1]] != "" && isNumber(words[row[0]]) != isNumber(words[row[len(row)-1]])
	}
	s.likeMatrix = len(r.Ends) > 1 && s.width > 1 && max(s.width, len(r.Ends)) > 2 && (binary || hollow)
	s.symmetric = s.likeMatrix && hollow
	for at := 0; s.symmetric && at < len(r.Pins); at++ {
		s.symmetric = r.Pins[at] == r.Pins[at%s.width*s.width+at/s.width]
	}
	return s
}

func repeatsVertex(d *draft.Draft) bool {
	repeats := draft.NewRepeatFinder(d.N)
	for edge := range d.Edges {
		if repeats.In(edge) >= 0 {
			return true
		}
	}
	return false
}

func listsTwice(d *draft.Draft) bool {
	var edges [][]int32
	for edge := range d.Edges {
		edges = append(edges, slices.Sorted(slices.Values(edge)))
	}
	slices.SortFunc(edges, slices.Compare)
	return len(slices.CompactFunc(edges, slices.Equal)) < len(d.Ends)
}

// checkSparse refuses the entries of a sparse matrix unless they are a graph's: symmetric, or all on one side of the diagonal.
func (r *reader) checkSparse() {
	seen, above, below := map[[2]int32]bool{}, false, false
	for row := range r.Edges {
		order := draft.CompareLabels(r.words.Words[row[0]], r.words.Words[row[1]])
		seen[[2]int32(row)], above, below = true, above || order <= 0, below || order >= 0
	}
	for place := range seen {
		if above && below && !seen[[2]int32{place[1], place[0]}] {
			check(text.Faultf(int(r.Lines[0]), "the sparse matrix is neither symmetric nor triangular, so it could be an incidence matrix: print it in full"))
		}
	}
}
