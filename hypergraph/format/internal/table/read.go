package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// ReadEdgeList reads delimited text: a plain list of edges, or a table from a spreadsheet or a program.
func ReadEdgeList(in *draft.Input) (*draft.Draft, error) {
	if IsLiteral(in.Data) {
		return readLiteral(in.Data)
	}
	return result(listText(in))
}

// Read lists the readings of the grid. Unless there is just one, and it is Likely, they come as [draft.Readings].
func (g *Grid) Read(in *draft.Input) (*draft.Draft, error) {
	readings, err := g.list(in)
	in.Sample = g.sample()
	return result(readings, err)
}

func result(readings draft.Readings, err error) (*draft.Draft, error) {
	switch {
	case len(readings) == 0:
		return nil, err
	case len(readings) == 1 && readings[0].Rank == draft.Likely:
		return readings[0], nil
	}
	return nil, readings
}

func isLikely(d *draft.Draft) bool { return d.Rank == draft.Likely }

// listText lists the readings under each separator in turn, while none is Likely and cells are left that hold another.
// The error is the reason why there is none.
func listText(in *draft.Input) (all draft.Readings, reason error) {
	content, dialects := sniff(in)
	for i, d := range dialects {
		readings, g, err := listDialect(in, content, d)
		if g == nil {
			return nil, err
		}
		settled := slices.ContainsFunc(readings, isLikely)
		if i == 0 || settled {
			in.Sample = g.sample()
		}
		if settled && !d.rival {
			// Lists in cells that were possible under an earlier separator stay so.
			for _, earlier := range all {
				if earlier.Rank == draft.Possible && earlier.Pinned.Table == draft.Lists {
					earlier.Rank = draft.Likely
				}
			}
			return append(readings, all...), nil
		}
		all, reason = append(all, readings...), cmp.Or(reason, err)
		if i == 0 && !settled && g.trimmable {
			all = append(listTrimmed(in, content, d, reason), all...)
		}
		if !d.rival && !slices.ContainsFunc(g.types, func(t cellType) bool { return t&joined != 0 }) {
			break
		}
	}
	return all, reason
}

// listTrimmed offers the readings in which a key is cut off the first label of each row, or a weight off the last.
func listTrimmed(in *draft.Input, content string, d dialect, reason error) (all draft.Readings) {
	if in.Prefix == "" && !d.keyed && !d.numbered {
		keyed := d
		keyed.keyed = true
		if readings, g, _ := listDialect(in, content, keyed); len(readings) > 0 && len(g.rows) > 0 && g.rows[len(g.rows)/2].keyed {
			all = readings
		}
	}
	if in.WeightColumn == "" {
		weighted := *in
		weighted.WeightColumn, d.weighted = "last", true
		readings, _, _ := listDialect(&weighted, content, d)
		all = append(all, where(readings, func(r *draft.Draft) bool {
			return len(r.Weights) > 0 && !slices.ContainsFunc(r.Weights, func(w string) bool { return !text.IsNumber(w) })
		})...)
	}
	all = where(all, isLikely)
	doubtAll(all, reason)
	return all
}

func doubtAll(readings draft.Readings, reason error) {
	for _, d := range readings {
		d.Rank, d.Doubt = draft.Doubtful, reason
	}
}

// listDialect cuts with one separator. It cuts again if what it took for comments could be labels.
func listDialect(in *draft.Input, content string, d dialect) (draft.Readings, *Grid, error) {
	c, err := cut(content, d)
	if err != nil {
		return nil, nil, err
	}
	readings, err := c.grid.list(in)
	for _, r := range readings {
		if r.Pinned.Separator, r.Pinned.Prefix, r.Pinned.Hash = d.separator, d.prefix(), "comment"; d.hashLabels {
			r.Pinned.Hash = "label"
		}
		r.Tally("Ignored the directions of %s.", c.arrows, "edge")
		if c.rowLike && len(r.Labels) > 0 && !text.IsInteger(r.Labels[r.N-1]) && c.hashes > min(1, len(c.grid.caption)) {
			r.Tally("Skipped %s with no space after the mark.", c.hashes, "comment")
		}
		if len(c.grid.rows) == 0 && in.Table == "" && c.comments > 0 && !saysEmpty(c.grid.caption) {
			r.Rank, r.Doubt = draft.Doubtful, text.Faultf(0, "every line is a comment, so there are no edges: remove the marks before the lines that hold them")
		}
	}
	if omission := findOmission(content, len(c.grid.rows)); omission != nil && in.Table == "" {
		doubtAll(readings, omission)
		return readings, c.grid, omission
	}
	lost := !slices.ContainsFunc(readings, isLikely)
	if d.hashLabels || in.Hash != "" || c.hashes == 0 || !c.rowLike && !lost {
		return readings, c.grid, err
	}
	d.hashLabels = true
	others, g, _ := listDialect(in, content, d)
	for _, other := range others {
		if isLikely(other) && len(other.Ends) > 0 {
			other.Summary += ", with labels that start with # or %"
			if readings = append(readings, other); lost {
				c.grid = g
			}
			if len(other.Labels) > 0 && text.IsInteger(other.Labels[0]) && lost { // edges that were commented out
				other.Rank = draft.Doubtful
			}
		}
	}
	return readings, c.grid, err
}

// saysEmpty reports a comment such as "# no edges", which stands for an empty drawing in the page's links.
func saysEmpty(comment []string) bool {
	return slices.ContainsFunc(head(comment, 3), func(w string) bool { return text.IsOneOf(strings.ToLower(w), "no nothing empty") })
}

// list lists the readings under each heading. The error is the reason why there is none.
func (g *Grid) list(in *draft.Input) (all draft.Readings, reason error) {
	p := newPage(g, in)
	headings, open := p.headings(in)
	for _, rows := range headings {
		readings, err := newBody(p, in, rows).list()
		all, reason = append(all, readings...), cmp.Or(reason, err)
	}
	if g.miscut != nil { // leaving out a row or a column does not cure that
		doubtAll(all, g.miscut)
		reason = g.miscut
	}
	if !open || !in.ListAll && slices.ContainsFunc(all, isLikely) {
		return all, reason
	}
	// What is left to offer is one more row of heading, or one fewer.
	other := headings[0] - 1
	if other < 0 || headings[0] < len(p.rows)-1 && !in.ListAll {
		other += 2
	}
	if other < len(p.rows) {
		readings, _ := newBody(p, in, other).list()
		for _, d := range readings {
			if isLikely(d) && len(d.Ends) > 0 {
				d.Rank, d.Doubt, all = draft.Doubtful, reason, append(all, d)
			}
		}
	}
	return all, reason
}

// list builds the layouts, best first. The error is the reason why the first one fails.
func (t *body) list() (all draft.Readings, reason error) {
	if len(t.rows) == 0 && t.header+t.footer > 0 {
		return nil, text.Faultf(0, "the table has a heading, but no rows below it")
	}
	if err := t.readColumnOptions(); err != nil {
		return nil, err
	}
	for _, l := range t.layouts() {
		if l.evidence > likely && !t.in.ListAll && slices.ContainsFunc(all, t.settles) {
			break
		}
		d, err := t.build(l)
		if err != nil {
			reason = cmp.Or(reason, err)
			continue
		}
		d.Rank = max(d.Rank, l.evidence.rank())
		all, reason = append(all, d), cmp.Or(reason, d.Doubt, l.doubt)
		// Many zeros among the weights may mark the pairs that are not edges.
		if zeros := count(head(d.Weights, evidenceRows), isZero); zeros > 0 && 4*zeros >= min(len(d.Ends), evidenceRows) && !t.in.Weighted && t.given == nil {
			weighted := *d
			weighted.Pinned.Weighted, weighted.Summary = true, d.Summary+", without the rows of weight 0"
			all = append(all, &weighted)
		}
	}
	for _, d := range all {
		d.Doubt = reason
	}
	if reason == nil && len(all) == 0 {
		reason = fmt.Errorf("the table cannot be read as %s with its edges in the %s", cmp.Or(t.in.Table, "anything"), cmp.Or(t.in.EdgesIn, "rows"))
	}
	return all, reason
}

// settles reports a Likely reading that the chosen r does not rule out.
func (t *body) settles(d *draft.Draft) bool {
	for edge := range d.Edges {
		if t.in.R == 0 || len(edge) == t.in.R {
			return isLikely(d)
		}
	}
	return false
}
