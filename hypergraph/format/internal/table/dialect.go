package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// dialect is how a text is cut into cells.
type dialect struct {
	separator  string // as in Options.Separator
	keyed      bool   // a line may start with a key, as in "e1: a b c"
	bareKeys   bool   // and need not end in a colon: "1.Ann, Bob"
	numbered   bool   // the lines are the items of a list: "1. Ann, Bob"
	weighted   bool   // a line ends in its weight, with or without a separator before that
	hashLabels bool   // a word such as #tag is a label, not a comment
	given      bool   // the caller has named the separator, so no cell holds another
	rival      bool   // its readings stand beside those of the next dialect
}

// delimiters are in the order in which they are preferred, since a comma is the likeliest to be part of a label.
var delimiters = []struct {
	name string
	mark byte
}{{"tab", '\t'}, {"semicolon", ';'}, {"bar", '|'}, {"comma", ','}}

// delimiter is the character that ends a cell, or 0 if runs of white space do.
func (d dialect) delimiter() byte {
	for _, known := range delimiters {
		if known.name == d.separator {
			return known.mark
		}
	}
	if len(d.separator) == 1 && d.separator != " " {
		return d.separator[0]
	}
	return 0
}

// prefix is the value of Options.Prefix that gives this dialect.
func (d dialect) prefix() string {
	return map[[2]bool]string{{false, false}: "none", {true, false}: "key", {false, true}: "number", {true, true}: "both"}[[2]bool{d.keyed, d.numbered}]
}

// The dialect is found from so many lines, and so many bytes of each.
const sniffedLines, sniffedBytes = 200, 4096

var boxBars = strings.NewReplacer("│", "|", "║", "|", "┃", "|", "┆", "|")

// sniff gives the text to cut, and the dialects to try, best first.
func sniff(in *draft.Input) (content string, dialects []dialect) {
	content, given := in.Data, in.Separator
	if strings.ContainsAny(content[:min(len(content), sniffedBytes)], "│║┃") {
		content = boxBars.Replace(content)
	}
	if first := text.FirstLine(content, nil); len(first.Text) == 5 && text.HasPrefixFold(first.Text, "sep=") && first.Text[4] != '"' {
		given, content = cmp.Or(given, first.Text[4:]), strings.Repeat("\n", first.Number)+first.Rest // Excel's way to name the separator
	}
	var lines []string
	rows, keys, items, framed, glued := 0, 0, 0, 0, haveKeys(content)
	for l := (text.Lines{Rest: content}); len(lines) < sniffedLines && l.Next(); {
		line := l.Text[:min(len(l.Text), sniffedBytes)]
		if isRule(line) || isComment(line, true) {
			continue
		}
		if isFramed(line) {
			framed++
		}
		line = strings.TrimPrefix(strings.TrimPrefix(line, "•"), "◦") // a word processor puts a tab after its bullets
		if rest := withoutNumber(line); rest != line && strings.HasPrefix(strings.TrimLeft(line, "( "), strconv.Itoa(items+1)) {
			line, items = rest, items+1
		}
		if _, rest, found := cutKey(line, glued); found && rows < sniffedLines {
			line, keys = rest, keys+1
		}
		if rows++; in.Header == nil || l.Number > *in.Header {
			lines = append(lines, strings.TrimLeft(strings.TrimRight(outsideQuotes(line), " \t,;|"), " \t|"))
		}
	}
	separators := []string{given}
	if given == "" {
		separators = findSeparators(content, lines)
		if 2*framed > rows { // the marks within a frame belong to its cells
			separators = separators[max(0, slices.Index(separators, "bar")):]
		}
		// Records whose names are not known could be blocks of a plain list.
		if g := cutRecords(content); g != nil && in.Header == nil && (knownNames(g.Names) > 1 || areLetters(g.Names)) {
			separators = []string{"records"}
		} else if g != nil && in.Header == nil {
			separators = append([]string{"records"}, separators...)
		}
	}
	for _, s := range separators {
		// The keys are counted whatever is skipped, so that a pinned header changes nothing.
		keyed, numbered := 2*keys > min(rows, sniffedLines) && s != ":", 2*items > rows
		bare := !keyed
		if in.Prefix != "" {
			keyed, numbered = text.IsOneOf(in.Prefix, "key both"), text.IsOneOf(in.Prefix, "number both")
		}
		dialects = append(dialects, dialect{s, keyed, bare, numbered, in.WeightColumn == "last", in.Hash == "label", given != "", given == "" && (s == "-" || s == "records")})
	}
	return content, dialects
}

// findSeparators lists each separator that most lines hold, and then white space.
func findSeparators(content string, lines []string) (separators []string) {
	if tail := lines[len(lines)/2:]; len(lines) > 2 && len(tail[0]) > 2 && !slices.ContainsFunc(tail, func(line string) bool {
		return len(line) != len(tail[0]) || strings.Trim(line, "01") != ""
	}) {
		return []string{"none"} // a matrix whose entries are run together
	}
	lines = where(lines, func(line string) bool { return strings.ContainsAny(line, " \t,;|") })
	most := func(has func(string) bool) bool {
		// Titles may outnumber the rows of a short table.
		n, last := count(lines, has), len(lines)-1
		return 2*n > len(lines) || n > 0 && has(lines[last]) && (2*n == len(lines) || n >= 2 && has(lines[last-1]))
	}
	linked, mixed := areLinked(lines)
	if linked {
		separators = append(separators, "links")
	}
	for _, known := range delimiters {
		if most(func(line string) bool { return strings.IndexByte(line, known.mark) >= 0 }) && (known.mark != ',' || !mixed && !endInDecimals(lines)) {
			separators = append(separators, known.name)
		}
	}
	if !linked && most(func(line string) bool { return strings.Contains(line, " / ") }) {
		separators = append(separators, "/")
	}
	if separators == nil && areDashed(lines) {
		separators = append(separators, "-")
	}
	if areAligned(lines) || widen(content) != "" {
		separators = append(separators, "aligned")
	}
	return append(separators, "space", "any")
}

// endInDecimals reports lines such as "1 2 0,5", where each comma is in a last number, and a zero beside one shows that it is a point.
func endInDecimals(lines []string) bool {
	return slices.ContainsFunc(lines, func(line string) bool {
		return strings.Contains(line, " 0,") || strings.Contains(line, ",0") && !strings.HasSuffix(line, ",0")
	}) &&
		!slices.ContainsFunc(lines, func(line string) bool {
			at := strings.LastIndexByte(line, ' ')
			return strings.Contains(line, ",") && (at < 0 || strings.Contains(line[:at], ",") || !text.IsNumber(line[at+1:]))
		})
}

// withoutNumber takes "1. ", "1) " or "(1) " off the start of a line.
func withoutNumber(line string) string {
	digits, rest := draft.CutDigits(strings.TrimLeft(line, "( "))
	if digits != "" && (strings.HasPrefix(rest, ". ") || strings.HasPrefix(rest, ") ")) && strings.TrimSpace(rest[2:]) != "" {
		return strings.TrimLeft(rest[2:], " ")
	}
	return line
}

// outsideQuotes blanks out what is in quotes or brackets, and cuts off a comment.
func outsideQuotes(line string) string {
	var out []byte
	quoted, depth := false, 0
	for i := range len(line) {
		switch c := line[i]; {
		case c == '"' && (quoted || strings.Contains(line[i+1:], `"`)):
			quoted = !quoted
			out = append(out, 'q')
		case quoted:
		case c == '(' || c == '[' || c == '{':
			depth++
		case depth > 0 && (c == ')' || c == ']' || c == '}'):
			depth--
			out = append(out, 'q')
		case depth > 0:
		case i > 0 && line[i-1] == ' ' && isComment(line[i:], true):
			return string(out)
		default:
			out = append(out, c)
		}
	}
	return string(out)
}

// isComment reports text that starts with a comment's mark. With hashLabels, #tag and a column named # do not.
func isComment(s string, hashLabels bool) bool {
	return text.IsComment(s) && !isSheetError(s) && (!hashLabels || len(s) == 1 || strings.IndexByte(" #%/!-=", s[1]) >= 0)
}

// isFramed reports a row of a drawn table.
func isFramed(line string) bool { return len(line) > 1 && line[0] == '|' && line[len(line)-1] == '|' }

// isRule reports a line that is drawn across a table.
func isRule(line string) bool {
	return !text.IsDigit(line[0]) && (len(line) >= 3 && strings.ContainsAny(line, "-=_─═") && strings.TrimFunc(line, func(r rune) bool {
		return strings.ContainsRune("-=_+|: \t", r) || '─' <= r && r <= '╿'
	}) == "" || line == `\hline`)
}

// haveKeys reports lines such as "e1:a,b,c", which each start with a different word and hold several cells after it.
func haveKeys(content string) bool {
	var keys []string
	for l := (text.Lines{Rest: content}); len(keys) < sniffedLines && l.Next(); {
		if isComment(l.Text, true) || keys == nil && l.Number == 1 && !strings.ContainsAny(l.Text, ":=,;") { // or a title
			continue
		}
		key, rest, found := cutKey(l.Text[:min(len(l.Text), sniffedBytes)], true)
		if !found || text.IsDigit(key[0]) || !strings.ContainsAny(rest, " ,;") {
			return false
		}
		keys = append(keys, key)
	}
	return len(keys) > 1 && allDistinct(keys)
}

// cutKey splits a line such as "e1: a b c", "Edge 1: a b", "Red team - a, b", "e1 = a b" or "1:2,3".
// If the lines are known to have keys, no space is needed after the mark.
func cutKey(line string, known bool) (key, rest string, found bool) {
	const longest = 60
	at := strings.IndexAny(line[:min(len(line), longest)], ":=")
	if before, after, dashed := strings.Cut(line, " - "); at < 0 && dashed && strings.Contains(after, ", ") && !strings.Contains(after, " - ") {
		at, line = len(before), before+": "+after
	}
	if at < 1 {
		return "", "", false
	}
	key, rest = strings.TrimSpace(line[:at]), line[at+1:]
	first, second := text.CutWord(key)
	labels, weight, again := strings.Cut(rest, ": ")
	apart := known && !strings.ContainsAny(labels, ":=") || rest == "" || text.SpaceAt(rest, 0) > 0 || text.IsNatural(key) && strings.ContainsAny(rest, " ,") && strings.Trim(rest, "0123456789 ,") == ""
	named := second == "" || len(first) > 1 && !text.IsNatural(first) && (text.IsNatural(strings.TrimSpace(second)) || strings.Contains(rest, ", "))
	return key, strings.TrimSpace(rest), key != "" && apart && named && !strings.ContainsAny(key, ",;|\"{([") && (!again || baseType(weight) == decimal)
}
