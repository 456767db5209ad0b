package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// This file finds the signs that a cell is more or less than one label, or that the rows are not all there.

// cutPrefix takes what could be a key or an item's number off the first cell: "red:Ann", "1.Ann", "(a) Ann", "Edge 1 Ann".
func cutPrefix(s, separators string) (prefix, rest string, found bool) {
	for i := 0; i < len(s)-1 && strings.IndexByte(separators, s[i]) < 0; i++ {
		if c := s[i]; c == ':' || c == '=' || s[i+1] == ' ' && strings.IndexByte("0123456789.)]", c) >= 0 ||
			c == '.' && i < 9 && text.IsNatural(s[:i]) && !text.IsDigit(s[i+1]) {
			return s[:i+1], strings.TrimLeft(s[i+1:], " "), true
		}
	}
	return "", s, false
}

// withoutPrefix also takes off a bullet, or the stars of bold type.
func withoutPrefix(cell string) string {
	_, rest, _ := cutPrefix(cell, "")
	return strings.Trim(strings.TrimLeft(rest, "-•"), "*")
}

// withoutSuffix takes what could be a weight or a remark off a cell: "Cy (new)", "Cy: 2", "Cy 0.5", "Cy x2", "Cy!".
func withoutSuffix(cell string) string {
	if at := strings.IndexAny(cell, "(["); at >= 0 && (at == 0 || cell[at-1] == ' ') {
		cell = cell[:at]
	} else if at := strings.LastIndexAny(cell, " :"); at > 0 && (cell[at] == ':' || cell[at-1] == ':' || strings.ContainsAny(cell[at:], "0123456789")) {
		cell = cell[:at]
	}
	return strings.TrimRight(cell, " :.!?")
}

// findMiscut gives a reason to think that the labels, which have these uses and types, were cut in the wrong places.
func (b *builder) findMiscut(uses []int32, types cellType) error {
	if b.spaced && b.titles == nil && types == word && b.areFullNames() {
		return text.Faultf(int(b.rows[0].line), "the words seem to be first names and surnames: put commas between the vertices")
	}
	if types&affixed == 0 {
		return nil
	}
	for _, atEnd := range []bool{false, true} {
		if id := b.findAffix(uses, atEnd); id != blank {
			return text.Faultf(b.lineOf(id), "the cell %s seems to hold a key, a weight or a remark: put a separator between that and the label", text.Quote(b.word(id)))
		}
	}
	return nil
}

// findAffix finds a first label of a row, or a last one, that would merge with another without its affix.
// If a label with an affix also stands elsewhere in a row, affixes are part of the labels.
func (b *builder) findAffix(uses []int32, atEnd bool) int32 {
	outer, without := make([]int32, len(uses)), withoutPrefix
	for edge := range b.d.Edges {
		if atEnd {
			edge, without = edge[len(edge)-1:], withoutSuffix
		}
		outer[edge[0]]++
	}
	seen, merged := map[string]int32{"": blank}, int32(blank)
	for id, n := range uses {
		w, core := b.words.Words[id], b.words.Words[id]
		if n == 0 {
			continue
		} else if outer[id] > 0 && b.is(int32(id), affixed) {
			core = without(w)
		}
		if core != w && outer[id] < n {
			return blank
		}
		// Team 1 and Team 2 are two labels, and so are any others under a header, unless Team is a label too.
		other, found := seen[core]
		switch distinct := b.titles != nil || atEnd && text.IsNatural(strings.TrimSpace(w[len(core):])); {
		case !found:
			seen[core] = int32(id)
		case core == w:
			merged = other
		case !distinct || b.word(other) == core:
			merged = int32(id)
		}
	}
	return merged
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
