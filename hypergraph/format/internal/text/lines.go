package text

import (
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Lines walks through a text that has one record a line.
type Lines struct {
	Rest    string
	Comment func(line string) bool // tells which trimmed lines to pass over; may be nil
	Number  int                    // of the current line, from 1
	Text    string                 // the current line, trimmed
}

// Advance moves to the next line that is not a comment. It may be blank.
func (l *Lines) Advance() bool {
	for l.Rest != "" {
		l.Text, l.Rest, _ = strings.Cut(l.Rest, "\n")
		l.Text = strings.TrimSpace(l.Text)
		l.Number++
		if l.Text == "" || l.Comment == nil || !l.Comment(l.Text) {
			return true
		}
	}
	l.Text = ""
	return false
}

// Next moves to the next line that is neither blank nor a comment.
func (l *Lines) Next() bool {
	for l.Advance() {
		if l.Text != "" {
			return true
		}
	}
	return false
}

// Word takes the next word of the current line. It is empty at the line's end and at a comment.
func (l *Lines) Word() string {
	var w string
	if w, l.Text = CutWord(l.Text); w != "" && IsComment(w) {
		w, l.Text = "", ""
	}
	return w
}

// HasWord reports whether the current line has another word.
func (l *Lines) HasWord() bool {
	peek := *l
	return peek.Word() != ""
}

// Words takes the rest of the current line, if that is at most limit words; else one word more.
func (l *Lines) Words(limit int) []string {
	var all []string
	for w := l.Word(); w != "" && len(all) <= limit; w = l.Word() {
		all = append(all, w)
	}
	return all
}

func (l *Lines) Faultf(format string, args ...any) error { return Faultf(l.Number, format, args...) }

// Natural takes the next word as a whole number; what names it in an error.
func (l *Lines) Natural(what string) (int, error) {
	w := l.Word()
	if w == "" {
		return 0, l.Faultf("%s is missing", what)
	}
	n, ok := ParseNatural(w)
	if !ok {
		return 0, l.Faultf("%s must be a whole number, not %s", what, Quote(w))
	}
	return n, nil
}

// Vertex reads w as one of n vertices numbered from 1, and returns it numbered from 0.
func (l *Lines) Vertex(w string, n int) (int32, error) {
	v, ok := ParseNatural(w)
	switch {
	case w == "":
		return 0, l.Faultf("a vertex is missing")
	case !ok:
		return 0, l.Faultf("%s is not a vertex number", Quote(w))
	case v < 1 || v > n:
		return 0, l.Faultf("there is no vertex %s: the header gives %s, numbered from 1", w[:min(len(w), 20)], Count(n, "vertex"))
	}
	return int32(v - 1), nil
}

func IsComment(line string) bool {
	return line[0] == '#' || line[0] == '%' || strings.HasPrefix(line, "//")
}

// FirstLine is the first line that is neither blank nor a comment.
func FirstLine(content string, comment func(string) bool) *Lines {
	l := &Lines{Rest: content, Comment: comment}
	l.Next()
	return l
}

func LineAt(content string, offset int) int { return 1 + strings.Count(content[:offset], "\n") }

// SpaceAt is the length of the white space character at s[i], or 0.
func SpaceAt(s string, i int) int {
	if c := s[i]; c < utf8.RuneSelf {
		if c == ' ' || '\t' <= c && c <= '\r' {
			return 1
		}
		return 0
	}
	if r, size := utf8.DecodeRuneInString(s[i:]); unicode.IsSpace(r) {
		return size
	}
	return 0
}

func CutWord(s string) (word, rest string) {
	start := 0
	for start < len(s) && SpaceAt(s, start) > 0 {
		start += SpaceAt(s, start)
	}
	end := start
	for end < len(s) && SpaceAt(s, end) == 0 {
		end++
	}
	return s[start:end], s[end:]
}

func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// ParseNatural reads digits. A number too large for any limit comes back as math.MaxInt32.
func ParseNatural(s string) (int, bool) {
	n := int64(0)
	for i := range len(s) {
		if !IsDigit(s[i]) {
			return 0, false
		}
		n = min(n*10+int64(s[i]-'0'), math.MaxInt32)
	}
	return int(n), s != ""
}

func IsNatural(s string) bool {
	_, ok := ParseNatural(s)
	return ok
}

// ParseReal reads a decimal number, also with a decimal comma or Fortran's exponent.
// It refuses the words, such as "inf", and the hexadecimal that strconv would take.
func ParseReal(s string) (float64, bool) {
	for i := range len(s) {
		switch c := s[i]; {
		case IsDigit(c), c == '.', c == '-', c == '+', c == 'e', c == 'E':
		case c == ',' && i > 0 && len(s) < 64:
			s = s[:i] + "." + s[i+1:]
		case (c == 'D' || c == 'd') && len(s) < 64 && strings.Contains(s[:i], "."):
			s = s[:i] + "e" + s[i+1:]
		default:
			return 0, false
		}
	}
	x, err := strconv.ParseFloat(s, 64)
	return x, err == nil
}

func HasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}

// IsOneOf reports whether word is in a list separated by spaces.
func IsOneOf(word, list string) bool {
	for from := 0; word != "" && from < len(list); from++ {
		at := strings.Index(list[from:], word)
		if at < 0 {
			break
		}
		from += at
		if end := from + len(word); (from == 0 || list[from-1] <= ' ') && (end == len(list) || list[end] <= ' ') {
			return !strings.ContainsAny(word, " \n")
		}
	}
	return false
}

func IsInteger(s string) bool { return IsNatural(strings.TrimPrefix(s, "-")) }

// MaxDepth limits the nesting of brackets.
const MaxDepth = 200

// CutString reads the string that opens text, in either kind of quotes. The length is 0 if it is not closed.
func CutString(content string) (value string, length int) {
	escaped := false
	for i := 1; i < len(content) && content[i] != '\n'; i++ {
		switch content[i] {
		case '\\':
			i, escaped = i+1, true
		case content[0]:
			if escaped {
				return unescape(content[1:i]), i + 1
			}
			return content[1:i], i + 1
		}
	}
	return "", 0
}

// unescape leaves a string as it is if its escapes are not JSON's.
func unescape(inner string) string {
	var value string
	if json.Unmarshal([]byte(`"`+inner+`"`), &value) != nil {
		return strings.ReplaceAll(inner, `\'`, "'")
	}
	return value
}

// WholeValue spells a number such as 007, 7.0 or 7e0 as plain digits.
func WholeValue(s string) (string, bool) {
	x, ok := ParseReal(s)
	if !ok || x != math.Trunc(x) || math.Abs(x) > 1e15 {
		return "", false
	}
	return strconv.FormatInt(int64(x), 10), true
}

// IsNumber reports an integer of any length, or a decimal number.
func IsNumber(s string) bool {
	_, ok := ParseReal(s)
	return ok || IsInteger(s)
}

// HasThousands reports a number with commas between its thousands, such as 1,250 or 1,250,000.5.
func HasThousands(s string) bool {
	whole, decimals, _ := strings.Cut(strings.TrimLeft(s, "+-"), ".")
	first, rest, found := strings.Cut(whole, ",")
	for group := range strings.SplitSeq(rest, ",") {
		if len(group) != 3 || !IsNatural(group) {
			return false
		}
	}
	return found && len(first) <= 3 && IsNatural(first) && first[0] != '0' && IsNatural("0"+decimals)
}
