package notation

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

const runTogether = "edges with their vertices run together"

// lines cuts a flat list into the rows of a matrix, at its semicolons and at the line breaks that have no comma.
func (v value) lines() (rows []value) {
	for from, i := 0, 1; i <= len(v.items); i++ {
		if i == len(v.items) || v.items[i].after == ';' || v.items[i].after == '\n' {
			rows, from = append(rows, listOf(v.bracket, v.items[from:i]...)), i
		}
	}
	if len(rows) == len(v.items) {
		return nil
	}
	return rows
}

// readFlat reads a list that holds no lists. It is a matrix if it has rows. Otherwise each item is an edge if it can be one, or else the list is a single edge.
func (r *reader) readFlat(list value) {
	rows := list.lines()
	isMatrix := len(rows) > 1 && (list.bracket == '[' || rows[1].items[0].after == ';')
	switch {
	case !isMatrix && r.in.Separator == "" && r.readSplit(list):
	case len(rows) > 1:
		for _, row := range rows {
			r.addRow(row)
		}
		r.ordered = r.ordered || !isMatrix
	case list.bracket == '{' && list.items[len(list.items)-1].after == '.':
		r.reject(list, notEvaluated)
	default:
		labels := r.labels(list)
		isOdd := func(label string) bool {
			return strings.ContainsAny(label, ",;([{.^") && !strings.Contains(label, "_{")
		}
		// A repeat, apart from its first place, shows edges that were run together.
		scattered := len(slices.Compact(slices.Sorted(slices.Values(labels)))) < len(slices.Compact(slices.Clone(labels)))
		if r.inProse || r.isGraph || len(labels) == 1 && !r.in.Mixed || scattered || slices.ContainsFunc(labels, isOdd) {
			r.reject(list, "is one flat list: put each edge in brackets of its own")
		}
		r.meaning, r.Summary = draft.Edges, "one edge"
		r.addRow(list)
	}
}

// readSingletons reads (123), (124) or {{123}, {124}}, where each edge has brackets but nothing parts its vertices.
func (r *reader) readSingletons(list value) bool {
	if len(list.items) < 2 || r.in.Mixed || !list.all(func(v value) bool { return v.isFlat() && v.call == noCall && len(v.items) == 1 }) {
		return false
	}
	flat := value{kind: group, bracket: '['}
	for _, v := range list.items {
		flat.items = append(flat.items, v.items[0])
	}
	return r.readSplit(flat)
}

// isRising reports three or more digits in order, as an edge such as 124 has.
func isRising(s string) bool { return len(s) > 2 && text.IsNatural(s) && slices.IsSorted([]byte(s)) }

func (r *reader) isCompact(v value) bool { return v.bracket == '{' && v.isFlat() && r.split(v) != nil }

// readSplit reads each item as an edge, if it can. It notes a doubt where the items could as well be numbers or words.
func (r *reader) readSplit(list value) bool {
	edges := r.split(list)
	if r.in.Table == draft.Lists && edges != nil && r.doubtOfSplit(list, edges) != nil {
		if edges = splitRising(list); edges == nil {
			r.reject(list, "does not split into rising numbers of one and two digits")
		}
	} else if r.in.Table == "" && edges != nil {
		r.unsplit = r.doubtOfSplit(list, edges)
	}
	for i, edge := range edges {
		row := value{bracket: list.bracket, at: list.items[i].at}
		for _, label := range edge {
			row.items = append(row.items, value{kind: word, text: label})
		}
		r.addRow(row)
	}
	if edges != nil {
		r.meaning, r.Summary = draft.Edges, runTogether
		r.Addf("Read each of %s as an edge with its vertices run together: the first is {%s}.", text.Count(len(edges), "item"), strings.Join(edges[0], ", "))
	}
	return edges != nil
}

// doubtOfSplit finds an item that no one would write for an edge of single characters. In a pattern the repeats
// stand together, as in 112, and where 0 is a vertex some edge starts with it. 1210, 120 and 11 are more likely to hold larger numbers.
func (r *reader) doubtOfSplit(list value, edges [][]string) error {
	hasZero := slices.ContainsFunc(edges, func(edge []string) bool { return edge[0] == "0" }) || slices.Contains(r.listedVertices(), "0")
	for i, edge := range edges {
		distinct := len(slices.Compact(slices.Sorted(slices.Values(edge))))
		isPattern := list.bracket == '{' && len(edge) > 2 && distinct == len(slices.Compact(slices.Clone(edge))) && (text.IsDigit(edge[0][0]) || slices.IsSorted(edge))
		if v := list.items[i]; !strings.ContainsAny(v.text, " ,-") && (!hasZero && slices.Contains(edge, "0") || distinct < len(edge) && !isPattern && !r.in.Pattern && !r.in.Mixed) {
			return text.Faultf(r.lineAt(v.at), "it is not clear that each character of %s is a vertex", text.Quote(v.text))
		}
	}
	return nil
}

// split reads {123, 124}, {abc, abd}, {v_1v_2, v_2v_3} or {1 2 3, 1 2 4}, in which each item is an edge.
// It returns nil if the items are the labels of a single edge.
func (r *reader) split(list value) (edges [][]string) {
	if list.has(func(v value) bool { return v.text == "" || v.after == '.' || len(v.text) > maxArgument || v.isKeyed() }) {
		return nil
	}
	if edges = splitAtSpaces(list); edges != nil {
		return edges
	}
	digitsAreVertices := list.has(func(v value) bool { return text.IsDigit(v.text[0]) || strings.Contains(v.text, "∞") })
	uses := map[string]int{} // how many items hold each vertex
	sure, sameSize, longest := true, true, 0
	for _, v := range list.items {
		word := symbols(withoutFonts(v.text), digitsAreVertices)
		if word == nil || len(word) == 1 && !r.in.Mixed ||
			!digitsAreVertices && isName(word) && (len(word) <= 4 || word[0].letter != strings.ToLower(word[0].letter) && v.text != strings.ToUpper(v.text)) {
			return nil
		}
		edge := make([]string, len(word))
		for i, s := range word {
			if edge[i] = plainSubscripts(s.written); !slices.Contains(edge[:i], edge[i]) {
				uses[edge[i]]++
			}
		}
		sure = sure && (digitsAreVertices || !slices.ContainsFunc(word, symbol.bare) || inOrder(word) && !isName(word))
		edges, longest = append(edges, edge), max(longest, len(edge))
		sameSize = sameSize && len(edge) == len(edges[0])
	}
	// Edges share vertices. Where nothing else says that the items are edges, each must share one with another.
	linked := !slices.ContainsFunc(edges, func(edge []string) bool {
		return !slices.ContainsFunc(edge, func(v string) bool { return uses[v] > 1 })
	})
	if longest > 1 && (sure && list.bracket == '{' || linked && (sure || sameSize) && list.call != holder) {
		return edges
	}
	return nil
}

var spaces = strings.NewReplacer(`\,`, " ", `\;`, " ", `\ `, " ", "~", " ", ",", " ", "-", " ")

// splitAtSpaces reads items such as "1 2 3", "a,b,c", "a-b" and "v_1 v_2", but not "Ann Lee".
func splitAtSpaces(list value) (edges [][]string) {
	for _, v := range list.items {
		edge := strings.Fields(spaces.Replace(withoutFonts(v.text)))
		if len(edge) < 2 || v.kind != quoted && strings.Contains(v.text, "-") || slices.ContainsFunc(edge, func(label string) bool { return !isShortLabel(label) }) {
			return nil
		}
		for i := range edge {
			edge[i] = plainSubscripts(edge[i])
		}
		edges = append(edges, edge)
	}
	return edges
}

// splitRising reads 129 and 1210 as {1, 2, 9} and {1, 2, 10}: edges of one size, the largest that fits, whose vertices rise and may have two digits.
func splitRising(list value) (edges [][]string) {
	for size := len(list.items[0].text); size > 1; size-- {
		if edges = nil; list.all(func(v value) bool {
			var edge []string
			for s := v.text; len(s) >= size-len(edge) && len(edge) < size; {
				width := 1 + len(s)/(2*(size-len(edge))) // 2 once all that are left must have two digits
				edge, s = append(edge, s[:min(width, 2)]), s[min(width, 2):]
			}
			edges = append(edges, edge)
			return text.IsNatural(v.text) && strings.Join(edge, "") == v.text && len(edge) == size && !slices.ContainsFunc(edge[1:], func(label string) bool { return label[0] == '0' }) &&
				slices.IsSortedFunc(edge, draft.CompareLabels) && len(slices.Compact(slices.Clone(edge))) == size
		}) {
			return edges
		}
	}
	return nil
}
