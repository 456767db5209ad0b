package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// symbol is one letter or digit of a word, with its index: v_1v_2 has two symbols, and so has xy.
type symbol struct {
	letter, index string
	written       string
}

// withoutFonts reduces \mathbf{x}_1 to x_1, and the italic 𝑥 of a PDF to x.
func withoutFonts(s string) string {
	if strings.Contains(s, "\xf0\x9d") {
		s = strings.Map(func(r rune) rune {
			if '𝐀' <= r && r <= '𝟿' {
				r, _ = utf8.DecodeRuneInString(norm.NFKC.String(string(r)))
			}
			return r
		}, s)
	}
	for from := 0; len(s) < maxArgument; {
		at := strings.IndexByte(s[from:], '\\')
		if at < 0 {
			break
		}
		at += from
		name, _, _ := strings.Cut(s[at:], "{")
		length := bracedLength(s[at+len(name):])
		if from = at + 1; length > 0 && text.IsOneOf(name, fontMacros) {
			argument := s[at+len(name):][:length]
			s, from = s[:at]+strings.TrimSpace(argument[1:length-1])+s[at+len(name)+length:], at
		}
	}
	return s
}

// symbols splits a word in which nothing parts the vertices. It returns nil for any other text.
// Where digits are vertices, as in 12a, they are not the index of the letter before them.
func symbols(s string, digitsAreVertices bool) (all []symbol) {
	for s != "" && len(all) < maxArgument {
		r, size := utf8.DecodeRuneInString(s)
		if r == '\\' && lexMacro(s).kind == word {
			size = len(s) - len(strings.TrimLeftFunc(s[1:], unicode.IsLetter))
			size += bracedLength(s[size:])
		} else if !unicode.IsLetter(r) && (!digitsAreVertices || !text.IsDigit(s[0]) && r != '∞') {
			return nil
		}
		index, rest := cutIndex(s[size:], !digitsAreVertices)
		primed := strings.TrimLeft(rest, "'’′")
		all = append(all, symbol{s[:size] + rest[:len(rest)-len(primed)], index, s[:len(s)-len(primed)]})
		s = primed
	}
	if s != "" {
		return nil
	}
	return all
}

// cutIndex reads the index that s starts with: 1, _1, _{1,2}, _i or ₁.
func cutIndex(s string, plainDigits bool) (index, rest string) {
	var parts []string
	for {
		after, lowered := strings.CutPrefix(s, "_")
		r, size := utf8.DecodeRuneInString(after)
		length := digitsEnd(after, 0)
		switch {
		case length > 0 && (lowered || plainDigits):
		case strings.ContainsRune(subscriptDigits, r):
			length = len(after) - len(strings.TrimLeft(after, subscriptDigits))
		case lowered && r == '{' && bracedLength(after) > 2:
			length = bracedLength(after)
		case lowered && unicode.IsLetter(r) && (len(after) == size || strings.HasPrefix(after[size+1:], "_")):
			length = size
		default:
			return strings.Join(parts, ","), s
		}
		parts, s = append(parts, plainIndex(after[:length])), after[length:]
	}
}

func plainIndex(s string) string {
	if text.IsNatural(s) {
		return s
	}
	return strings.Join(strings.Fields(toDigits(strings.Trim(s, "{}[]()"), subscriptDigits)), "")
}

func (s symbol) indexed() bool { return s.index != "" }
func (s symbol) bare() bool    { return s.index == "" }

// inOrder reports letters in alphabetical order, as people write abc and xxy but seldom a name.
func inOrder(word []symbol) bool {
	return slices.IsSortedFunc(word, func(a, b symbol) int { return strings.Compare(a.letter, b.letter) })
}

// isName reports a word that is surely not a product of its letters: Ann, alice, node1.
func isName(word []symbol) bool {
	bare := slices.IndexFunc(word, symbol.indexed)
	if bare >= 0 {
		return bare >= 3
	}
	capital := func(s symbol) bool { return s.letter != strings.ToLower(s.letter) }
	return len(word) > 2 && capital(word[0]) && !slices.ContainsFunc(word[1:], capital) || len(word) > 4 && !inOrder(word)
}

// isShortLabel reports a number or a single letter, with or without an index. It tells a-b from Jean-Luc, and "a b" from "Ann Lee".
func isShortLabel(label string) bool { return text.IsNatural(label) || len(symbols(label, false)) == 1 }

// plainSubscripts gives v_{1} and v_1 one spelling, and likewise v_10 and v_{10}.
func plainSubscripts(label string) string {
	if !strings.Contains(label, "_{") {
		return label
	}
	switch word := symbols(label, false); {
	case len(word) != 1:
		return label
	case len(word[0].index) == 1:
		return word[0].letter + "_" + word[0].index
	default:
		return word[0].letter + "_{" + word[0].index + "}"
	}
}
