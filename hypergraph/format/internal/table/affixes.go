package table

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// An affix is a key, a weight or a remark that shares its cell with the first or the last label of a row.

// hasAffix also reports a remark that fills its cell, such as (new). With a comma, as in (0, 1), it is a point of a grid.
func hasAffix(cell string, quoted bool) bool {
	if _, bracketed := unbracket(cell); bracketed {
		return !strings.Contains(cell, ",")
	}
	return !quoted && (withoutPrefix(cell) != cell || withoutSuffix(cell) != cell)
}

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

// withoutPrefix also takes off a bullet, or the stars of bold type. Of "(iv)" nothing is left.
func withoutPrefix(cell string) string {
	if _, bracketed := unbracket(cell); bracketed {
		return ""
	}
	for found := true; found; {
		_, cell, found = cutPrefix(cell, "")
	}
	return strings.Trim(strings.TrimLeft(cell, "-•"), "*")
}

// withoutSuffix cuts a cell where a name would not go on: "Cy (new)", "Cy: 2", "Cy 0.5", "Cy x2", "Cy is late", "Cy!".
func withoutSuffix(cell string) string {
	if _, bracketed := unbracket(cell); bracketed {
		return ""
	}
	first, _ := utf8.DecodeRuneInString(cell)
	for i := 1; i < len(cell)-1; i++ {
		if c := cell[i]; c == ':' || c == ' ' {
			next, _ := utf8.DecodeRuneInString(cell[i+1:])
			if c == ':' || !unicode.IsLetter(next) || unicode.IsLower(next) && (!unicode.IsLower(first) || i == 1 || text.IsDigit(cell[len(cell)-1])) {
				cell = cell[:i]
			}
		}
	}
	return strings.TrimRight(cell, " :.!?")
}

// mayBeName reports a suffix that often sets labels apart, as in "Team 1", "GO:1" and "Port of Spain".
func mayBeName(suffix string) bool {
	return len(suffix) > 1 && suffix[1] != ' ' && (suffix[0] == ':' || text.IsNatural(suffix[1:]) || unicode.IsLetter([]rune(suffix)[1]))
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
	seen, merged := map[string]int32{}, int32(blank)
	if b.spaced {
		seen[""] = blank // a remark in brackets is a cell of its own
	}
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
		switch distinct := b.titles != nil || atEnd && mayBeName(w[len(core):]); {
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
