// Package latex writes users' text so that LaTeX sets it as text, whatever it holds.
package latex

import (
	"fmt"
	"strings"
	"unicode"
)

// escapes also covers what prints as another character in LaTeX's default encoding, joins into
// a ligature, or is made active by babel.
var escapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, `{`, `\{`, `}`, `\}`, `$`, `\$`, `&`, `\&`, `#`, `\#`, `%`, `\%`, `_`, `\_`,
	`^`, `\textasciicircum{}`, `~`, `\textasciitilde{}`, `<`, `\textless{}`, `>`, `\textgreater{}`, `|`, `\textbar{}`,
	`"`, `\symbol{34}`, "`", `\textasciigrave{}`, `'`, `\textquotesingle{}`, `--`, `-{}-{}`, `,,`, `,{},{}`,
)

// Escape takes text without control characters. The result may use a macro, which Definitions provides.
func Escape(text string) string {
	var out strings.Builder
	for _, r := range escapes.Replace(text) {
		if r <= unicode.MaxASCII {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, `\labelchar{%c}{%04X}`, r, r)
		}
	}
	return out.String()
}

// Definitions returns the lines that must come before a body with escaped text in it.
func Definitions(body string) string {
	if strings.Contains(body, `\labelchar{`) {
		return labelChar
	}
	return ""
}

// labelChar sets a character beyond ASCII, or its code if the document cannot. pdfLaTeX would stop at
// one that it does not know, and its default typewriter font has other signs in the places of some accents.
const labelChar = `% A character that the document has no font for is shown by its code.
\providecommand{\labelchar}[2]{\ifdefined\Umathchar\iffontchar\font"#2 #1\else[U+#2]\allowbreak\fi
  \else\ifcsname u8:\detokenize{#1}\endcsname
    {\ifnum\pdfstrcmp{\encodingdefault}{OT1}=0 \fontencoding{T1}\selectfont\fi#1}\else[U+#2]\allowbreak\fi\fi}%
`
