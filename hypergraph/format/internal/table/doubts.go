package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// A wrong cut often gives a valid list of edges. This file finds the signs that it leaves in the result.

// findMiscut gives a reason to think that the labels, which have these uses and types, were cut in the wrong places.
func (b *builder) findMiscut(uses []int32, types cellType) error {
	if types&word == 0 || len(b.d.Ends) == 0 {
		return nil
	}
	for side := 0; side < 2 && types&affixed != 0; side++ {
		if id := b.findAffix(uses, side == 1); id != blank {
			return text.Faultf(b.lineOf(id), "the cell %s seems to hold a label together with a number or a remark: put a separator between the two", text.Quote(b.word(id)))
		}
	}
	switch {
	case b.spaced && b.titles == nil && types&^affixed == word && b.areFullNames():
		return text.Faultf(b.d.Line(0), "the words seem to be first names and surnames: put commas between the vertices")
	case b.titles == nil && slices.Max(uses) == 1 && b.shareWords():
		return text.Faultf(b.d.Line(0), "no two edges share a vertex, but their labels share words, so a cell may hold several vertices")
	}
	return nil
}

// shareWords reports labels that are made of a few words, in new combinations.
func (b *builder) shareWords() bool {
	labels, uses, all := head(b.d.Pins, evidenceRows), map[string]int{}, 0
	for _, id := range labels {
		if words := strings.FieldsFunc(b.word(id), func(r rune) bool { return strings.ContainsRune(" ,;/-+", r) }); len(words) > 2 {
			for _, w := range words {
				uses[w]++
			}
			all += len(words)
		}
	}
	shared := 0
	for _, n := range uses {
		shared += min(n-1, 1)
	}
	return all > len(labels) && 2*len(uses) <= all && 2*shared > len(uses)
}

// areFullNames reports rows such as "Ann Lee Bo Chen", in which every second word always follows the same word.
func (b *builder) areFullNames() bool {
	before := map[int32]int32{}
	for edge := range b.d.Edges {
		for i, id := range edge {
			previous, w := int32(blank), []rune(b.word(id))
			if i%2 == 1 {
				previous = edge[i-1]
			}
			if known, seen := before[id]; seen && known != previous || len(edge)%2 == 1 || len(edge) < 4 || len(w) < 2 || !unicode.IsUpper(w[0]) || !unicode.IsLower(w[len(w)-1]) {
				return false
			}
			before[id] = previous
		}
	}
	return len(b.d.Ends) > 2 && 3*len(before) <= 2*len(b.d.Pins)
}

// findOddRow gives a reason to think that some row is no edge like the others, or that an edge was taken for a title.
func (b *builder) findOddRow(uses []int32) error {
	isLabel := func(w string) bool {
		id := slices.Index(head(b.words.Words, 10*evidenceRows), w)
		return id >= 0 && id < len(uses) && uses[id] > 0
	}
	for _, r := range head(b.Grid.rows, maxHeading) {
		words := head(strings.Fields(b.word(b.cell(r, 0))), sampleColumns)
		if int(r.line) <= b.header && b.in.Header == nil && len(words) > 1 && 2*count(words, isLabel) > len(words) {
			return text.Faultf(int(r.line), "this row holds vertices, but is not laid out like those below it")
		}
	}
	if b.kind != draft.Edges || b.inColumns || len(b.layout.columns) == 0 {
		return nil
	}
	isPhrase := func(id int32) bool { return strings.Contains(b.word(id), " ") }
	long := where(b.sampled, func(r row) bool { return r.width() > 1 })
	phrases := count(long, func(r row) bool { return slices.ContainsFunc(b.pick(nil, r, b.layout.columns), isPhrase) })
	for i, r := range long {
		switch ids := b.pick(nil, r, b.layout.columns); {
		case r.keyed != long[0].keyed, r.bulleted != long[0].bulleted:
			return text.Faultf(int(r.line), "this row does not start in the same way as line %d, so one of them may not be an edge", long[0].line)
		case i > 0 && len(ids) > 0 && b.cell(r, 0) == blank && b.layout.columns[0] == 0 && len(b.layout.columns) == 2:
			return text.Faultf(int(r.line), "the first cell is empty, so the row may belong to the one above")
		case i > 2 && len(ids) > 1 && r.line > long[i-1].line+1 && 3*phrases < len(long) && slices.ContainsFunc(ids, isPhrase) && len(long) < evidenceRows &&
			!slices.ContainsFunc(ids, func(id int32) bool { return uses[id] > 1 }):
			return text.Faultf(int(r.line), "this row stands apart and shares no vertex, so it may be a remark")
		}
	}
	return nil
}

// findOmission looks at the last lines for a remark such as "13 more rows" or "etc.", or a tally of more rows than there are.
func findOmission(content string, rows int) error {
	content = strings.TrimRight(content, " \t\n")
	for range maxFooter {
		start := strings.LastIndexByte(content, '\n') + 1
		words := splitName(content[start:min(len(content), start+200)])
		has := func(list string) bool {
			return slices.ContainsFunc(words, func(w string) bool { return text.IsOneOf(w, list) })
		}
		tally := 0
		if len(words) > 1 && words[1] == "rows" && !text.IsDigit(content[start]) {
			tally, _ = text.ParseNatural(words[0])
		}
		if tally > rows || text.IsOneOf(strings.Join(words, "_"), "etc and_so_on") && rows > 1 ||
			has("more omitted showing shown") && has("row rows lines edges entries columns variable variables") && slices.ContainsFunc(words, text.IsNatural) {
			return text.Faultf(strings.Count(content, "\n")+1, "%s says that a part of the table is left out: give the whole table", text.Quote(strings.TrimSpace(content[start:])))
		}
		content = content[:max(0, start-1)]
	}
	return nil
}
