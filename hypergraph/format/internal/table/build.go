package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// SinglesNote starts the one note that a plain list with isolated vertices gets.
const SinglesNote = "A single label is a vertex, not an edge: "

// builder makes the draft of one layout. Until nameVertices, its pins are indices of the grid's words.
type builder struct {
	*body
	layout
	d       *draft.Draft
	weight  int     // the column of the weights, or -1
	singles []int32 // vertices that stand alone
	first   int32   // the line of the first of those
}

// build makes the draft of a layout, or gives the reason why the table does not have it.
func (t *body) build(l layout) (*draft.Draft, error) {
	b := &builder{body: t, layout: l, d: &draft.Draft{Notes: slices.Clone(t.notes)}, weight: -1}
	read := map[string]func() error{
		draft.Edges: b.readEdges, draft.Lists: b.readLists, draft.Compact: b.readLists, draft.Memberships: b.readMemberships,
		draft.Neighbours: b.readNeighbours, draft.Adjacency: b.readAdjacency, draft.Incidence: b.readIncidence,
	}[l.kind]
	if err := read(); err != nil {
		return nil, err
	}
	d, pin := b.d, &b.d.Pinned
	pin.Table, pin.Columns, pin.EdgesIn = l.kind, spellColumns(l.columns), "rows"
	if l.inColumns {
		pin.EdgesIn = "columns"
	}
	if !t.isMarked() {
		pin.Header, pin.Footer = new(t.header), new(t.footer)
	}
	d.Roles = slices.Repeat([]string{"ignored"}, min(len(t.columns), sampleColumns))
	setRole := func(role string, columns ...int) {
		for _, c := range columns {
			if 0 <= c && c < len(d.Roles) {
				d.Roles[c] = role
			}
		}
	}
	setRole("vertex", l.columns...)
	setRole("weight", b.weight)
	switch {
	case l.kind == draft.Memberships:
		setRole("edge", l.columns[0])
	case l.inColumns, l.kind == draft.Lists, l.kind == draft.Compact:
		setRole("edge", l.columns...)
	}
	if (l.kind == draft.Adjacency || l.kind == draft.Incidence) && l.columns[0] > 0 {
		setRole("name", l.columns[0]-1)
	}
	if b.weight >= 0 {
		pin.WeightColumn = strconv.Itoa(b.weight + 1)
		d.Summary += ", with weights in " + t.sayColumns(b.weight)
	} else if t.lastWeights != nil {
		pin.WeightColumn = "last"
		d.Summary += ", each ending in its weight"
	}
	if t.header > 0 {
		d.Summary += fmt.Sprintf(", after line %d", t.header)
	}
	if t.footer > 0 {
		first := t.Grid.rows[len(t.Grid.rows)-t.footer]
		d.Addf("Ignored %s below the table, from line %d.", text.Count(t.footer, "row"), first.line)
	}
	return d, nil
}

// findWeights chooses the column of the weights. A choice that matters must be clear.
func (b *builder) findWeights() error {
	candidates := b.weightColumns(b.layout.columns)
	if len(candidates) > 1 && b.in.Weighted {
		return fmt.Errorf("the weights could be in any of the %s: choose one with the option weight-column", b.sayColumns(candidates...))
	}
	if len(candidates) > 0 {
		b.weight = candidates[0]
	}
	return nil
}

// weightOf is the weight in row i as it was written, or "".
func (b *builder) weightOf(i int) string {
	switch {
	case b.lastWeights != nil:
		return b.word(b.lastWeights[i])
	case b.weight < 0:
		return ""
	}
	id := b.cell(b.rows[i], b.weight)
	if !b.is(id, attributes) {
		return b.word(id)
	} else if value := namedWeight(b.word(id)); value != "" {
		return value
	}
	_, value, _ := strings.Cut(strings.ReplaceAll(b.word(id), `"`, "'"), "'weight':")
	value = value[:max(0, strings.IndexAny(value, ",}"))]
	return strings.Trim(value[strings.IndexByte(value, '(')+1:], " )'") // NumPy prints np.float64(0.5)
}

// add makes an edge of the vertices, with the weight of row i. One vertex alone is an edge only among mixed sizes.
func (b *builder) add(i int, ids ...int32) error {
	line := b.rows[i].line
	if len(ids) < 2 && (len(ids) == 0 || !b.in.Mixed) {
		if len(ids) == 1 {
			b.singles, b.first = append(b.singles, ids[0]), cmp.Or(b.first, line)
		}
		return nil
	}
	b.d.Pins = append(b.d.Pins, ids...)
	err := b.d.EndEdge(int(line))
	if weight := b.weightOf(i); weight != "" {
		b.d.Weigh(weight)
	}
	return err
}

// members appends the vertices in some columns of a row. With split, a cell may list several.
func (t *body) members(ids []int32, r row, columns []int, split bool) ([]int32, error) {
	if !split {
		return t.pick(ids, r, columns), nil
	}
	for _, cell := range t.pick(nil, r, columns) {
		for _, part := range splitList(t.word(cell)) {
			id, err := t.intern(int(r.line), part, false)
			if err != nil {
				return nil, err
			}
			ids = append(ids, id)
		}
	}
	return ids, nil
}

// readEdges makes an edge of each row, or of each column.
func (b *builder) readEdges() error {
	columns := b.layout.columns
	var ids []int32
	if b.inColumns {
		b.d.Summary = "a list of edges, one in each column"
		for _, c := range columns {
			ids = ids[:0]
			for _, r := range b.rows {
				ids = b.pick(ids, r, []int{c})
			}
			if err := b.add(0, ids...); err != nil {
				return err
			}
		}
		return b.finishEdges()
	}
	if b.d.Summary = "a list of edges"; len(columns) > 0 && len(columns) < len(b.body.columns) {
		b.d.Summary += " in " + b.sayColumns(columns...)
	}
	if err := b.findWeights(); err != nil {
		return err
	}
	b.d.Pins, b.d.Ends, b.d.Lines = make([]int32, 0, len(b.cells)), make([]int32, 0, len(b.rows)), make([]int32, 0, len(b.rows))
	for i, r := range b.rows {
		if ids = b.pick(ids[:0], r, columns); len(ids) == 0 && r.width() == 1 && b.is(b.cell(r, 0), decimal) {
			b.doubt(text.Faultf(int(r.line), "the number %s stands alone: put a weight beside its edge", text.Quote(b.word(b.cell(r, 0)))))
		}
		if err := b.add(i, ids...); err != nil {
			return err
		}
	}
	if b.misnamed != nil && b.in.Columns == "" {
		b.doubt(b.misnamed)
	}
	return b.finishEdges()
}

// readLists makes an edge of each cell: of its parts, or of its characters.
func (b *builder) readLists() (err error) {
	if b.d.Summary = "a list of vertices in each cell"; b.kind == draft.Compact {
		b.d.Summary, b.d.Multisets = "an edge in each cell, with a character for each vertex", true
	}
	if len(b.layout.columns) < len(b.body.columns) {
		b.d.Summary += " of " + b.sayColumns(b.layout.columns...)
	}
	if err := b.findWeights(); err != nil {
		return err
	}
	for i, r := range b.rows {
		for _, cell := range b.pick(nil, r, b.layout.columns) {
			parts := splitList(b.word(cell))
			if b.kind == draft.Compact {
				parts = strings.Split(b.word(cell), "")
			}
			ids := make([]int32, len(parts))
			for j, part := range parts {
				if ids[j], err = b.intern(int(r.line), part, false); err != nil {
					return err
				}
			}
			if err := b.add(i, ids...); err != nil {
				return err
			}
		}
	}
	return b.finishEdges()
}

// readMemberships gathers the rows that name the same edge.
func (b *builder) readMemberships() error {
	if len(b.layout.columns) != 2 {
		return fmt.Errorf("memberships need two columns, the edge's and then the vertex's, not %d", len(b.layout.columns))
	}
	edge, vertex := b.layout.columns[0], b.layout.columns[1]
	b.d.Summary = fmt.Sprintf("memberships, with the edge in %s and its vertex in %s", b.sayColumns(edge), b.sayColumns(vertex))
	if err := b.findWeights(); err != nil {
		return err
	}
	// A matrix that was unfolded into rows lists its zeros too.
	order := slices.DeleteFunc(draft.EveryID(len(b.rows)), func(i int32) bool { return isZero(b.weightOf(int(i))) })
	b.d.Tally("Left out %s whose value is 0.", len(b.rows)-len(order), "row")
	names, name := make([]int32, len(b.rows)), int32(blank)
	for i, r := range b.rows {
		if b.cell(r, edge) != blank || b.cell(r, vertex) == blank || 2*b.body.columns[edge].filled > len(b.rows) {
			name = b.cell(r, edge)
		}
		names[i] = name // a sheet may name an edge only in its first row
	}
	slices.SortStableFunc(order, func(i, j int32) int { return cmp.Compare(names[i], names[j]) })
	var ids []int32
	var uneven error
	for at, i := range order {
		r := b.rows[i]
		if names[i] == blank {
			return text.Faultf(int(r.line), "this membership names no edge in %s", b.sayColumns(edge))
		}
		if ids = b.pick(ids, r, []int{vertex}); at+1 < len(order) && names[order[at+1]] == names[i] {
			if next := int(order[at+1]); b.weightOf(next) != b.weightOf(int(i)) && uneven == nil {
				uneven = text.Faultf(int(b.rows[next].line), "the edge %s has another weight here than on line %d", text.Quote(b.word(names[i])), r.line)
			}
			continue
		}
		if err := b.add(int(i), ids...); err != nil {
			return err
		}
		ids = ids[:0]
	}
	if uneven != nil {
		if b.d.Weights, b.weight = nil, -1; b.in.Weighted {
			return uneven
		}
	}
	return b.nameVertices()
}

// readNeighbours joins the first vertex of each row to each of the others.
func (b *builder) readNeighbours() (err error) {
	if len(b.layout.columns) == 0 {
		return errors.New("no column holds vertices")
	}
	b.d.Summary = "lists of neighbours, each after its vertex"
	key, rest := b.layout.columns[0], slices.Sorted(slices.Values(b.layout.columns[1:]))
	listing, _ := b.listing(rest...)
	split := len(rest) == 1 && (listing <= possible || b.role(rest[0]) == neighboursRole)
	var ids []int32
	for i, r := range b.rows {
		vertex := b.cell(r, key)
		if vertex == blank {
			return text.Faultf(int(r.line), "this list of neighbours has no vertex in %s", b.sayColumns(key))
		}
		if ids, err = b.members(ids[:0], r, rest, split); err != nil {
			return err
		}
		b.singles = append(b.singles, vertex)
		for _, id := range ids {
			if err := b.add(i, vertex, id); err != nil {
				return err
			}
		}
	}
	return b.nameVertices()
}

// doubt keeps a reading from being taken, unless the caller asked for its kind.
func (b *builder) doubt(reason error) {
	if b.in.Table != b.kind {
		b.d.Rank, b.d.Doubt = draft.Doubtful, cmp.Or(b.d.Doubt, reason)
	}
}

// finishEdges holds a list of edges to its rule that no vertex stands twice in an edge. In a graph that is a loop.
func (b *builder) finishEdges() error {
	d := b.d
	if len(b.singles) > 0 {
		d.Addf(SinglesNote+"found %d, the first on line %d (%s).", len(b.singles), b.first, text.Quote(b.word(b.singles[0])))
	}
	if err := b.nameVertices(); err != nil || b.in.Pattern || b.in.Mixed || d.Multisets {
		return err
	}
	repeats, uniform := draft.NewRepeatFinder(d.N), true
	var fault error
	for i := range d.Ends {
		edge := d.Edge(i)
		if uniform = uniform && len(edge) == len(d.Edge(0)); len(edge) > 2 && fault == nil {
			if v := repeats.In(edge); v >= 0 {
				fault = text.Faultf(d.Line(i), "the vertex %s stands twice in one edge", text.Quote(d.Label(v)))
			}
		}
	}
	switch {
	case fault == nil:
	case !uniform:
		b.doubt(fault)
	case b.evidence <= likely && !b.inColumns:
		d.Rank, d.Doubt, d.Pinned.Pattern = draft.Doubtful, fault, true
	default:
		return fault
	}
	return nil
}
