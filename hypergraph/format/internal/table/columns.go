package table

import (
	"math"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// atBest lowers the layouts to the given evidence.
func atBest(e evidence, layouts []layout) []layout {
	for i := range layouts {
		layouts[i].evidence = max(layouts[i].evidence, e)
	}
	return layouts
}

// asEdges lists the choices of the columns that hold the vertices of each row's edge. There is at least one.
func (t *body) asEdges() (layouts []layout) {
	switch {
	case t.given != nil:
		return likely.in(t.givenOr(nil)...)
	case t.in.Extension() == ".gmt" && len(t.columns) > 2: // gene sets, each after its name and its description
		return sure.in(where(t.usable, func(c int) bool { return c >= 2 || c == t.usable[len(t.usable)-1] })...)
	case t.keyed && len(t.usable) > 1:
		if layouts = t.byTypes(t.usable[1:]); 2*t.sharing(0, nil).distinct <= len(t.sampled) && t.sharing(0, nil).distinct > 1 {
			atBest(possible, layouts) // keys that recur may be the fields of records
		}
	default:
		layouts = t.byNames()
	}
	// The first few columns are offered where the options or the header ask for fewer.
	for _, r := range []int{len(layouts[0].columns) - 1, 2} {
		if all := layouts[0].columns; !t.ragged && 2 <= r && r < len(all) && (t.in.ListAll && len(all) <= 5 || t.in.R == r || t.misnamed != nil) {
			layouts = append(layouts, doubtful.in(all[:r]...)...)
		}
	}
	return layouts
}

// byNames takes the columns that the header names as vertices. Where it names none, the types of the others decide.
func (t *body) byNames() []layout {
	open := where(t.usable, func(c int) bool {
		// A column called row or id that repeats its values is no index.
		return t.role(c) < neighboursRole || c < 2 && t.role(c) == indexRole && t.titles[c] != "" && !allDistinct(t.columnOf(t.sampled, c))
	})
	switch {
	case t.named == nil && (len(open) >= 2 || t.names == nil):
		return t.byTypes(open)
	case t.named == nil: // two columns may be an edge's two ends, whatever they are called
		if open = where(t.usable, func(c int) bool { return t.role(c) != indexRole && t.role(c) < weightRole }); len(open) < 2 {
			open = where(t.usable, func(c int) bool {
				return t.role(c) != indexRole || len(t.usable) == 2 || c == t.usable[len(t.usable)-1]
			})
		}
		if len(open) == 2 && slices.ContainsFunc(open, func(c int) bool { return t.role(c) == groupRole }) {
			return likely.in(open...)
		}
		return atBest(possible, t.byTypes(open))
	}
	// A column beside the named ones holds vertices too if it has their labels.
	named, unclear, first := slices.Clone(t.named), []int(nil), t.names[t.named[0]]
	endpoints := first.role == sourceRole || first.role == targetRole
	for _, c := range head(where(open, func(c int) bool { _, found := slices.BinarySearch(t.named, c); return !found && t.holdsLabels(c) }), hypergraph.MaxR) {
		switch words := t.columns[c].words > 0; {
		case t.names[c].alias || words != (t.columns[named[0]].words > 0) && !first.isDefault():
		case first.isDefault() && t.role(c).holdsVertices(), words && !endpoints && t.mixes(c, t.named):
			named = append(named, c)
		case t.mixes(c, t.named) && (words || !endpoints), c >= len(t.titles) && t.ragged, t.role(c).holdsVertices() && !endpoints:
			unclear = append(unclear, c)
		}
	}
	slices.Sort(named)
	layouts := likely.in(named...)
	if first.isDefault() {
		layouts = t.byTypes(named)
	}
	if unclear != nil {
		layouts = append(layouts, likely.in(slices.Sorted(slices.Values(slices.Concat(named, unclear)))...)...)
	}
	return layouts
}

// byTypes takes the first run of columns with labels of one kind. That is likely if each of the others shows what it is.
func (t *body) byTypes(columns []int) []layout {
	if len(columns) < 2 {
		return likely.in(columns...)
	}
	if t.namesRows(columns) {
		columns = columns[1:]
	}
	labels := where(columns, t.holdsLabels)
	if len(labels) < 2 {
		// Labels such as 1.1 recur, and coordinates do not.
		if s := t.sharing(columns[0], columns[1:]); len(labels) == 0 && s.distinct < len(t.sampled) || s.shared > 0 && len(columns) == 2 || len(columns) == 1 {
			return likely.in(columns...)
		}
		return []layout{{evidence: doubtful, columns: columns, doubt: text.Faultf(int(t.rows[0].line), "fewer than two columns hold labels: the others hold decimals, dates or truth values")}}
	}
	plain := where(labels, func(c int) bool { return !t.measures(c, labels) })
	if len(plain) < 2 {
		plain = labels
	}
	run, timed := t.firstRun(columns, plain), slices.ContainsFunc(columns, func(c int) bool { return t.columns[c].dates > 0 || t.columns[c].all(huge) })
	all := layout{evidence: possible, columns: labels, doubt: text.Faultf(int(t.rows[0].line), "the columns hold labels of different kinds")}
	switch {
	case len(run) == len(labels):
		return t.withinRun(run, timed && len(run) < len(columns))
	case run == nil:
		return []layout{all}
	case t.distinctRows(run) == 1 && len(t.rows) > 1, t.isApex(labels[0]) && len(run) == len(labels)-1:
		return likely.in(labels...) // a sunflower or a cone: x y 1, x y 2
	}
	e := likely
	for _, c := range head(where(labels, func(c int) bool { return c < run[0] || c > run[len(run)-1] }), hypergraph.MaxR) {
		weight := c > run[0] && (timed || t.isNumeric(c) && (t.in.Weighted || t.distinctRows(run) == t.distinctRows(append(slices.Clone(run), c))))
		if !weight && slices.Contains(plain, c) && !t.isAttribute(c, run) && !isCounter(t.columnOf(t.sampled, c)) {
			e = possible
		}
	}
	return append(atBest(e, t.withinRun(run, timed)), all)
}

// namesRows reports a first column such as 1), 2) or e1, e2, or the letter that starts the lines of DIMACS.
func (t *body) namesRows(columns []int) bool {
	first, second := t.columnOf(t.sampled, columns[0]), columns[1]
	prefix, suffix, counted := counts(first)
	switch {
	case !counted || len(first) < 2 || len(suffix) > 1:
		return first[0] == "e" && len(slices.Compact(first)) == 1 && t.isNumeric(second) && len(columns) > 2
	case suffix == ")" || suffix == "]" || suffix == "." && t.columns[second].some&whole == 0:
		return true
	}
	return len(columns) > 2 && prefix != "" && t.sharing(columns[0], columns[1:]).shared == 0 &&
		(t.isNumeric(second) && len(first) > 2 || (namesEdges(first) || parseName(prefix).role == indexRole) && !strings.HasPrefix(t.word(t.cell(t.rows[0], second)), prefix))
}

// isApex reports a column that holds only one letter, of those that name a variable.
func (t *body) isApex(c int) bool {
	return text.IsOneOf(t.word(t.cell(t.rows[0], c)), "u v w x y z ∞") && t.sharing(c, nil).distinct == 1
}

// measures reports whole numbers that are times or weights: as large as Unix times, or, after the first two
// columns, unlike those in being negative, written as 2.0, or beyond the count of vertices.
func (t *body) measures(c int, labels []int) bool {
	col, pair := t.columns[c], t.columns[labels[0]].some|t.columns[labels[1]].some
	return col.all(huge) || c > labels[1] && t.isNumeric(c) &&
		(col.all(whole) && pair&whole == 0 && col.filled == len(t.rows) || col.some&^pair&negative != 0 || t.vertices > 0 && t.largest(c) > float64(t.vertices))
}

// firstRun finds two or more neighbours among the columns that are labels, and all hold numbers or all hold words.
// A column that holds both shows that the labels are of no one kind, and then they are all one run.
func (t *body) firstRun(columns, labels []int) (run []int) {
	if slices.ContainsFunc(labels, func(c int) bool { return t.columns[c].words > 0 && t.columns[c].some&(integer|whole) != 0 }) {
		return labels
	}
	for _, c := range columns {
		_, label := slices.BinarySearch(labels, c)
		if len(run) > 0 && (!label || t.isNumeric(c) != t.isNumeric(run[0])) {
			if len(run) > 1 {
				break
			}
			run = nil
		}
		if label {
			run = append(run, c)
		}
	}
	if len(run) < 2 {
		return nil
	}
	return run
}

// withinRun lists the choices among columns of one kind. All of them hold vertices, unless the first counts
// the rows or gives their sizes, or the last holds weights, or one keeps to itself.
func (t *body) withinRun(run []int, timed bool) []layout {
	all := likely.in(run...)
	if len(run) < 3 && (len(run) < 2 || !t.in.Mixed) || len(run) > 2*hypergraph.MaxR {
		return all
	}
	first, repeats := t.columnOf(t.sampled, run[0]), t.repeats(run)
	if (t.ragged || repeats && !t.in.Pattern && len(t.rows) > 1 || t.vertices > 0) && !slices.ContainsFunc(t.rows, func(r row) bool { v, _ := text.ParseNatural(t.word(t.cell(r, run[0]))); return v != r.width()-run[0]-1 }) {
		return append(likely.in(run[1:]...), doubtful.in(run...)...)
	}
	// The first column is no counter in the pattern 112, 223, 331, nor in a cyclic design, where the second steps too.
	switch prefix, _, counted := counts(first); {
	case !counted || len(run) < 3 || len(first) < 2:
	case repeats && prefix == "" && len(first)*len(run) >= 12 && !slices.Equal(first, t.columnOf(t.sampled, run[1])):
		return append(t.withinRun(run[1:], timed), doubtful.in(run...)...)
	case repeats && prefix == "":
		all = append(all, atBest(possible, t.withinRun(run[1:], timed))...)
	case (len(first) >= 5 || len(first) == 4 && first[0] == "0") && !t.steps(run[1]):
		all = append(all, t.withinRun(run[1:], timed)...)
	}
	front := run[:len(run)-1]
	if e := t.weighsEdges(run, repeats, timed); e == sure {
		return slices.Concat(all[1:], likely.in(front...), possible.in(run...))
	} else if e != none {
		all = append(all, e.in(front...)...)
	}
	for _, c := range run {
		if !repeats && len(run) > 2 && t.keepsApart(c, without(run, c)) {
			if t.isAttribute(c, without(run, c)) {
				return append(likely.in(without(run, c)...), possible.in(run...)...)
			}
			all = append(all, likely.in(without(run, c)...)...)
		}
	}
	if repeats && len(run) <= 5 && len(run) > 2 && !t.ragged {
		all = slices.Concat(all, doubtful.in(front...), doubtful.in(run[1:]...), doubtful.in(run[:2]...))
	}
	return all
}

// weighsEdges weighs the signs that the last column of a run holds weights.
func (t *body) weighsEdges(run []int, repeats, timed bool) evidence {
	last, front := run[len(run)-1], run[:len(run)-1]
	if !t.isNumeric(last) || t.ragged || t.role(last).holdsVertices() {
		return none
	}
	calledW, s := last < len(t.titles) && strings.EqualFold(t.titles[last], "w"), t.sharing(last, front)
	switch {
	case len(t.weightColumns(run)) == 0 && (t.in.Weighted && t.lastWeights == nil || len(run) == 3 && t.saysWeighted()):
		return sure
	case !repeats && calledW && t.ascends(run) && t.distinctRows(front) < t.distinctRows(run): // an edge has only one weight
	case !repeats: // where a header or a time shows that this is more than a list, a column unlike the others is in question
		if (timed || t.names != nil && !t.names[last].isDefault() || calledW) && len(t.weightColumns(run)) == 0 && (s.shared == 0 || !t.ascends(run) && (!t.mixes(last, front) || t.ascends(front) && len(t.rows) > 5)) {
			return likely
		}
	case !t.in.Pattern && !t.in.Mixed && (s.distinct == 1 && len(t.rows) > 1 && text.IsOneOf(t.word(t.cell(t.rows[0], last)), "1 1.0") || !t.repeats(front) && (t.vertices > 0 || calledW)):
		return likely
	case !t.repeats(front):
		return possible
	}
	return none
}

// saysWeighted looks for the word in the file's name and opening comments.
func (t *body) saysWeighted() bool {
	start := t.in.Data[:min(len(t.in.Data), 2000)]
	first := text.FirstLine(start, text.IsComment)
	said := strings.ToLower(t.in.Name + " " + start[:max(0, len(start)-len(first.Rest)-len(first.Text)-1)])
	return strings.Contains(said, "weighted") && !slices.ContainsFunc([]string{"unweighted", "not weighted", "non-weighted", "hyper"},
		func(denial string) bool { return strings.Contains(said, denial) })
}

// keepsApart reports a column that shares no label with the others, and is unlike them: numbers far from
// the rest, or a few words such as "friend" and "foe".
func (t *body) keepsApart(c int, others []int) bool {
	s, column := t.sharing(c, others), t.columnOf(t.sampled, c)
	related := t.sharing(others[0], others[1:]).shared > 0
	switch {
	case s.shared > 0 || len(column) < 2 || t.role(c).holdsVertices() && t.role(others[0]).holdsVertices() && !related:
		return false
	case t.isNumeric(c):
		return related && len(column) >= 4 && s.distinct > 1 && (t.largest(c) > 3*t.largest(others...) || 3*t.largest(c) < t.largest(others[0]) && c > others[0])
	case areSymbols(column) || s.distinct == 1 && c < others[0]:
		return false
	}
	few, unlike := 3*s.distinct <= len(column)+3, shapeOf(column[0]) != shapeOf(t.word(t.cell(t.rows[0], others[0])))
	return few && c > others[0] && (unlike && (related || c < others[1]) || related && len(column) > 5 && !t.ascends([]int{others[len(others)-1], max(c, others[len(others)-1])})) ||
		len(column) > 2 && related && t.names != nil && !t.names[c].isDefault() && (few || unlike || len(column) > 5 || !t.ascends(t.usable))
}

// isAttribute reports a column of words under a name of its own, beside columns that share their labels, but not with it.
func (t *body) isAttribute(c int, run []int) bool {
	return t.names != nil && !t.names[c].isDefault() && t.columns[c].words > 0 && (len(t.rows) >= convincingRows && !t.ascends(t.usable) || t.isNumeric(run[0])) &&
		t.sharing(c, run).shared == 0 && t.sharing(run[0], run[1:]).shared > 0
}

// steps reports a column that mostly goes up by one from row to row.
func (t *body) steps(c int) bool {
	last := -2
	return 2*count(t.columnOf(t.sampled, c), func(w string) bool {
		before := last
		last, _ = text.ParseNatural(strings.TrimLeftFunc(w, func(r rune) bool { return r > '9' }))
		return last == before+1
	}) >= len(t.sampled)
}

// ascends reports rows whose cells are in order, as the vertices of an edge often are.
func (t *body) ascends(columns []int) bool {
	return !slices.ContainsFunc(t.sampled, func(r row) bool {
		return !slices.IsSortedFunc(t.pick(nil, r, columns), func(a, b int32) int { return draft.CompareLabels(t.word(a), t.word(b)) })
	})
}

func (t *body) largest(columns ...int) float64 {
	most := math.Inf(-1)
	for _, id := range t.cellsIn(columns) {
		if x, ok := text.ParseReal(t.word(id)); ok {
			most = max(most, x)
		}
	}
	return most
}

// weightColumns lists the columns beside the vertices that may hold the weights, best first.
func (t *body) weightColumns(vertices []int) []int {
	if t.weight >= 0 || t.lastWeights != nil {
		return where([]int{t.weight}, func(c int) bool { return c >= 0 })
	}
	sorted := slices.Sorted(slices.Values(vertices))
	beside := head(where(t.usable, func(c int) bool { _, taken := slices.BinarySearch(sorted, c); return !taken && t.columns[c].filled > 0 }), sampleColumns)
	for _, wanted := range []func(c int) bool{
		func(c int) bool { return t.names != nil && strings.Contains(t.names[c].series, "weight") },
		func(c int) bool { return t.role(c) == weightRole },
		func(c int) bool {
			col := t.columns[c]
			return col.some&attributes != 0 || t.isNumeric(c) && !col.all(huge) && t.role(c) == unknownRole && (c > vertices[0] || col.some&decimal != 0)
		},
	} {
		if found := where(beside, wanted); len(found) > 0 {
			return found
		}
	}
	return nil
}
