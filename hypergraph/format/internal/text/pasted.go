package text

import (
	"strings"
	"unicode"
)

// Unpaste removes what copying leaves round a text: Markdown's code fences, a terminal's colours, knitr's marks, and
// invisible characters at either end. It keeps every line, so that their numbers hold.
func Unpaste(content string) string {
	content = strings.Trim(content, ByteOrderMark+"\u200b")
	if !strings.Contains(content, "```") && !strings.Contains(content, "\x1b[") {
		return uncomment(content)
	}
	var clean strings.Builder
	clean.Grow(len(content))
	for line := range strings.Lines(content) {
		if isFence(line) {
			line = "\n"
		}
		for {
			before, after, found := strings.Cut(line, "\x1b[")
			clean.WriteString(before)
			if !found {
				break
			}
			rest, coloured := strings.CutPrefix(strings.TrimLeft(after, "0123456789;"), "m")
			if line = rest; !coloured {
				clean.WriteString("\x1b[")
				line = after
			}
		}
	}
	return uncomment(clean.String())
}

// uncomment keeps only what R has printed, if knitr or reprex has marked that with "##" or "#>" and the rest is code.
// R's output is known by the first row's number, or by a header that leaves room for the rows' names.
func uncomment(content string) string {
	var printed strings.Builder
	isR, first := false, true
	for line := range strings.Lines(content) {
		trimmed := strings.TrimSpace(line)
		switch mark, _ := CutWord(trimmed); {
		case mark == "##" || mark == "#>":
			line = strings.TrimPrefix(strings.TrimLeft(line, " \t")[2:], " ")
			row, rest := CutWord(trimmed[2:])
			isR = isR || strings.HasPrefix(row, "[") && strings.ContainsAny(row, "1") || IsOneOf(row, "1 1:") && !first && rest != "" || first && strings.HasPrefix(line, "  ") && rest != ""
			first = false
		case trimmed == "" || IsComment(trimmed) && !strings.HasPrefix(trimmed, "# edge list v"),
			first && unicode.IsLetter(rune(trimmed[0])) && (!strings.ContainsAny(trimmed, " \t,;|-") || strings.Contains(trimmed, "<-") || strings.Contains(mark, "(")):
			line = "\n"
		default:
			return content
		}
		printed.WriteString(line)
	}
	if !isR {
		return content
	}
	return printed.String()
}

// isFence reports backticks and perhaps the name of a language. A line of graph6 can start with backticks too,
// but then it is 89 characters long.
func isFence(line string) bool {
	line = strings.TrimSpace(line)
	language := strings.TrimSpace(strings.TrimLeft(line, "`"))
	return strings.HasPrefix(line, "```") && len(line) <= 24 && (language == "" || unicode.IsLetter(rune(language[0]))) &&
		strings.TrimFunc(language, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) == ""
}

var invisible = strings.NewReplacer("\u0085", "\n", "\u2028", "\n", "\u2029", "\n", "\f", "\n", ByteOrderMark, "", "\u200b", "")

// Tidy turns Unicode's other line endings into "\n", and drops the marks that only editors and joined files leave.
// It is for text that a person may have typed: in a program's strings, these characters are data.
func Tidy(content string) string {
	for _, mark := range []string{"\f", "\u0085", "\u2028", "\u2029", "\u200b", ByteOrderMark} {
		if strings.Contains(content, mark) {
			return invisible.Replace(content)
		}
	}
	return content
}

// Narrow turns the full-width characters of East Asian keyboards into ASCII, and unbreakable spaces
// into plain ones. Full-width punctuation stays where ASCII marks already part the labels.
func Narrow(content string, ns *Notes) string {
	if !strings.Contains(content, "\xef") && !strings.Contains(content, "\u00a0") && !strings.Contains(content, "、") {
		return content
	}
	punctuation, changed := !strings.ContainsAny(content, ",;\t"), 0
	content = strings.Map(func(r rune) rune {
		const offset = '！' - '!'
		switch {
		case r == '\u00a0':
			return ' '
		case r == '、' && punctuation:
			changed++
			return ','
		case '！' <= r && r <= '～' && (punctuation || unicode.IsLetter(r) || unicode.IsDigit(r)):
			changed++
			return r - offset
		}
		return r
	}, content)
	ns.Tally("Read %s as ASCII.", changed, "full-width character")
	return content
}
