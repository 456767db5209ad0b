package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// cellType is what a cell looks like, as a set of flags.
type cellType uint16

const (
	integer    cellType = 1 << iota // 12, 007, -3
	whole                           // 7.0, 1e+05
	decimal                         // 0.5, 2,5, 1/2, 40%
	date                            // 2024-01-05, 12:30
	boolean                         // True
	missing                         // NA
	attributes                      // {'weight': 3}
	word                            // anything else

	negative // of a whole number
	huge     // of a whole number: as large as a Unix time
	joined   // unquoted, and holds another separator: 1 2, or a;b
	affixed  // unquoted, and could be a label with a key or a remark: 1.Ann, Cy (new)
	syntax   // unquoted, and looks like part of a formula: {{1

	number   = integer | whole | decimal
	anything = ^cellType(0)
)

func classify(s string, quoted bool) cellType {
	t := baseType(s)
	if t&(integer|whole) != 0 {
		x, _ := text.ParseReal(s)
		if x < 0 {
			t |= negative
		} else if x >= 1e8 {
			t |= huge
		}
	}
	if !quoted && t&(word|decimal) != 0 && isJoined(s) {
		t |= joined
	}
	if t&word != 0 && hasAffix(s, quoted) {
		t |= affixed
	}
	if t&word != 0 && (!quoted && (IsNotation(s) || s[0] == '"' || len(s) > 1 && strings.Trim(s, "+*^=") == "") || isSheetError(s) || text.IsOneOf(s, ".. ... … ⋮ ⋯")) {
		t |= syntax
	}
	return t
}

// swapMarks turns 1.250,5 into 1,250.5.
var swapMarks = strings.NewReplacer(".", ",", ",", ".")

func baseType(s string) cellType {
	above, below, _ := strings.Cut(s, "/")
	switch {
	case text.IsInteger(s):
		return integer
	case text.IsNumber(s) && !strings.Contains(s, ","):
		if _, ok := text.WholeValue(s); ok {
			return whole
		}
		return decimal
	case text.IsNumber(strings.TrimSuffix(s, "%")), text.IsInteger(above) && text.IsNatural(below),
		strings.Contains(s, ".") && strings.Contains(s, ",") && (text.HasThousands(s) || text.HasThousands(swapMarks.Replace(s))):
		return decimal
	case isDate(s):
		return date
	case len(s) <= 5 && text.IsOneOf(strings.ToLower(s), "true false"):
		return boolean
	case len(s) <= 7 && text.IsOneOf(s, `NA N/A n/a #N/A <NA> NaN nan NULL null None missing \N -`):
		return missing
	case len(s) > 1 && s[0] == '{' && s[len(s)-1] == '}' && (s == "{}" || strings.Contains(s, `':`) || strings.Contains(s, `":`)),
		s[0] == '[' && s[len(s)-1] == ']' && strings.Contains(s, "="), namedWeight(s) != "":
		return attributes
	}
	return word
}

// namedWeight gives the number in "(weight 2)", "weight: 2" or "w=2", and otherwise "".
func namedWeight(s string) string {
	s, _ = unbracket(s)
	for _, name := range [...]string{"weight ", "weight:", "weight=", "w=", "w ="} {
		if text.HasPrefixFold(s, name) {
			if value := strings.TrimLeft(s[len(name):], " :="); text.IsNumber(value) {
				return value
			}
		}
	}
	return ""
}

// IsNotation reports a sign of arithmetic, an equation, a sentence in LaTeX, or a cell whose brackets do not match.
func IsNotation(cell string) bool {
	if cell == "+" || cell == "=" || strings.Count(cell, "$") > 1 && strings.Contains(cell, " ") || strings.Contains(cell, " = ") || strings.HasPrefix(cell, "<") && !strings.Contains(cell, ">") {
		return true
	}
	depth := 0
	for i := range len(cell) {
		switch cell[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
	}
	return depth != 0
}

// isJoined reports a cell that would be several under another separator. "Smith, J" and "Ann Lee" are not.
func isJoined(s string) bool {
	for i := range len(s) - 1 {
		if strings.IndexByte(";|\t", s[i]) >= 0 || s[i] == ',' && s[i+1] != ' ' && !isLocant(s[i+1:]) {
			return true
		}
	}
	key, _, assigned := strings.Cut(s, "=")
	return strings.HasSuffix(s, ":") || assigned && key != "" && !strings.ContainsAny(key, "</") || strings.Contains(s, " ") && areSymbols(splitList(s))
}

// isLocant reports what follows the comma in a chemical's name, such as 1,3-butadiene.
func isLocant(s string) bool {
	place, name, _ := strings.Cut(s[:min(len(s), 12)], "-")
	return len(name) > 4 && strings.Trim(place, "0123456789,N'") == "" && strings.Trim(name[:5], alphabets[1]) == ""
}

// areSymbols reports several numbers, or several short names such as a, b or v1, v2.
func areSymbols(parts []string) bool {
	return len(parts) > 1 && !slices.ContainsFunc(parts, func(part string) bool {
		letters := []rune(strings.TrimRight(part, "0123456789_"))
		return len(letters) > 1 || len(letters) == 1 && !unicode.IsLetter(letters[0]) || text.IsNatural(part) != text.IsNatural(parts[0])
	})
}

// isConnector reports what people put between the vertices of an edge, or before them.
func isConnector(s string) bool {
	return s != "" && len(s) <= 3 && !text.IsDigit(s[0]) && text.IsOneOf(s, `- -- --- -> --> <- <-> => – — → ↔ ~ & | \\ • ◦`)
}

// unbracket takes the brackets off a list, as Python and R print one into a cell.
func unbracket(cell string) (inner string, bracketed bool) {
	inner = cell
	for _, call := range []string{"frozenset(", "set(", "c(", "(", "[", "{"} {
		if rest, ok := strings.CutPrefix(inner, call); ok && rest != "" && strings.IndexByte(")]}", rest[len(rest)-1]) >= 0 {
			inner, bracketed = rest[:len(rest)-1], true
		}
	}
	return inner, bracketed
}

// isList reports several labels in brackets.
func isList(cell string) bool {
	_, bracketed := unbracket(cell)
	return bracketed && len(splitList(cell)) > 1
}

// splitList takes a cell apart at the first kind of mark that it holds.
func splitList(cell string) []string {
	cell, bracketed := unbracket(cell)
	parts := []string{cell}
	if at := slices.IndexFunc(listMarks, func(mark string) bool { return strings.Contains(cell, mark) }); at >= 0 && (!bracketed || at <= 3) {
		parts = strings.Split(cell, listMarks[at])
	}
	for i := range parts {
		if parts[i] = strings.TrimSpace(parts[i]); len(parts[i]) > 1 && strings.IndexByte(`'"`, parts[i][0]) >= 0 && strings.HasSuffix(parts[i], parts[i][:1]) {
			parts[i] = parts[i][1 : len(parts[i])-1]
		}
	}
	return slices.DeleteFunc(parts, func(part string) bool { return part == "" || isConnector(part) })
}

// listMarks may part the vertices in a cell. Within brackets only the first four do.
var listMarks = []string{";", "|", ",", " ", "<->", "->", "--", "→", "↔", "–", "—", "-", ":", "/", "+"}

// counts reports words that count up by one from 0 or 1, between the same prefix and suffix: 1), 2) or e0, e1.
func counts(words []string) (prefix, suffix string, ok bool) {
	at := strings.IndexAny(strings.Join(head(words, 1), ""), "0123456789")
	if at < 0 {
		return "", "", false
	}
	digits, suffix := draft.CutDigits(words[0][at:])
	prefix = words[0][:at]
	start, _ := text.ParseNatural(digits)
	for i, w := range words {
		w, before := strings.CutPrefix(w, prefix)
		w, after := strings.CutSuffix(w, suffix)
		if n, natural := text.ParseNatural(w); !natural || !before || !after || n != start+i {
			return "", "", false
		}
	}
	return prefix, suffix, start <= 1
}

// isCounter reports the bare numbers 0, 1, 2, … or 1, 2, 3, ….
func isCounter(words []string) bool {
	prefix, suffix, ok := counts(words)
	return ok && prefix == "" && (suffix == "" || suffix == ".0")
}

func allDistinct(words []string) bool {
	seen := make(map[string]bool, len(words))
	for _, w := range words {
		if seen[w] || w == "" {
			return false
		}
		seen[w] = true
	}
	return true
}

// isDate reports 12:30, 2024-01-05, 5/1/2024, 05-Jan-24 or January 5, 2024, whatever follows.
func isDate(s string) bool {
	hours, rest := draft.CutDigits(s)
	if minutes, _ := draft.CutDigits(strings.TrimPrefix(rest, ":")); len(rest) > 2 && rest[0] == ':' {
		return hours != "" && len(hours) <= 2 && len(minutes) == 2
	}
	if len(s) < 8 || hours == "" && !text.IsNatural(s[len(s)-2:]) {
		return false
	}
	parts := strings.FieldsFunc(s[:min(len(s), 20)], func(r rune) bool { return strings.ContainsRune(" -,./T", r) })
	if len(parts) < 3 || !text.IsNatural(parts[2]) {
		return false
	}
	isMonth := func(w string) bool {
		return len(w) >= 3 && strings.Contains(" january february march april may june july august september october november december", " "+strings.ToLower(w))
	}
	first, second := text.IsNatural(parts[0]), text.IsNatural(parts[1])
	return first && isMonth(parts[1]) || isMonth(parts[0]) && second ||
		first && second && len(parts[1]) <= 2 && (len(parts[0]) == 4 || len(parts[2]) == 4) && strings.Contains("-/.", rest[:1]) && strings.HasPrefix(rest[1+len(parts[1]):], rest[:1])
}

// isSheetError reports text that starts with what a spreadsheet shows for a formula that failed.
func isSheetError(s string) bool {
	return s[0] == '#' && slices.ContainsFunc([]string{"#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#N/A"},
		func(mark string) bool { return strings.HasPrefix(s, mark) })
}
