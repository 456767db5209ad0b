package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// kind is the class of a token.
type kind uint8

const (
	other kind = iota // a sign with no meaning here; it may be part of a label
	word
	number
	quoted
	group // a pair of brackets with all that they hold
	assign
	colon
	link // joins the two ends of an edge
	dots
	plus
	minus
	times
	divide
	power
	superscript
	fraction
	cellEnd // LaTeX's &
	rowEnd  // LaTeX's \\
	prompt  // starts a command in a transcript

	// The parser turns these into groups, and into the gaps between nodes.
	opener
	closer
	comma
	semicolon
	space
	newline
	unclosed // a quotation mark without its partner
)

// Brackets are known by their opening character. LaTeX's environments and Mathematica's associations have none.
const (
	matrixBracket  = 'm'
	tabularBracket = 't'
)

// token is what the lexer finds at one place.
type token struct {
	kind    kind
	bracket byte // of an opener or a closer
	length  int
}

// signs are the tokens with a fixed spelling.
var signs = func() map[string]token {
	all := map[string]token{}
	add := func(k kind, bracket byte, spellings string) {
		for s := range strings.FieldsSeq(spellings) {
			all[s] = token{k, bracket, len(s)}
		}
	}
	add(opener, '(', `( ⟨ \langle`)
	add(closer, '(', `) ⟩ \rangle`)
	add(opener, '[', `\lbrack ⎡ ⎢ ⎣`)
	add(closer, '[', `\rbrack ⎤ ⎥ ⎦`)
	add(opener, '{', `{ \{ \lbrace ⦃ <|`)
	add(closer, '{', `} \} \rbrace ⦄ @} |>`)
	add(semicolon, 0, `;`)
	add(assign, 0, `= := <- => ≔ \coloneqq \triangleq`)
	add(colon, 0, `: \colon`)
	add(link, 0, "<-> -> -- --> — → ↔ \uf3d4 \uf3d5 "+`\[UndirectedEdge] \[DirectedEdge] \to \rightarrow \leftrightarrow \sim`)
	add(dots, 0, `.. ... … ⋯ ⋮ ⋱ \dots \ldots \cdots \vdots \ddots \dotsc \dotsb`)
	add(plus, 0, `+`)
	add(minus, 0, `- − –`)
	add(times, 0, `* .* · ⋅ ∙ × ∗ \cdot \times \ast \*`)
	add(divide, 0, `/ // ⁄ ∕`)
	add(power, 0, `^ .^ ** ˆ`)
	add(fraction, 0, `\frac \dfrac \tfrac \nicefrac`)
	add(cellEnd, 0, `&`)
	add(rowEnd, 0, `\\ \cr \tabularnewline`)
	add(space, 0, `$ ~ `+"` \u2062 "+`\, \; \: \! \[ \] \( \) \left. \right. \left \right \big \Big \bigg \Bigg \bigl \bigr \Bigl \Bigr \biggl \biggr
		\Biggl \Biggr \quad \qquad \displaystyle \textstyle \allowbreak \nonumber \notag \hline \toprule \midrule \bottomrule \endhead \endfirsthead
		\centering \small \footnotesize \noindent \item \newline \cal \bf \rm`)
	all["{@ "], all["{@\n"], all["#{"] = token{opener, '{', 2}, token{opener, '{', 2}, token{opener, '{', 2} // Magma, Clojure
	return all
}()

const (
	// The argument of these macros is layout, or text that is no data.
	layoutMacros = `\label \tag \caption \cline \cmidrule \hspace \vspace \phantom \documentclass \usepackage \cite \ref \eqref`
	// These only change the look of their argument.
	fontMacros = `\mathcal \mathbf \mathrm \mathit \mathsf \mathtt \mathbb \mathscr \mathfrak \boldsymbol \bm \vec \text \textbf \textit \texttt \textrm \emph \mbox \operatorname`
	// These make another name of their argument.
	accentMacros = `\bar \overline \hat \tilde`
	greekNames   = `alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau phi varphi chi psi omega`

	superscriptDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	subscriptDigits   = "₀₁₂₃₄₅₆₇₈₉"
	digits            = "0123456789"
)

// lex returns the token at the start of s, which is not empty. previous is the byte before it.
func lex(s string, previous byte) token {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case r == ',': // these three spare a long list the search below
		return token{kind: comma, length: 1}
	case r == '[' && prefixLength(s, "[]int", "[][]int") == 0:
		return token{opener, '[', 1}
	case r == ']':
		return token{closer, '[', 1}
	case r == '\n':
		return token{kind: newline, length: 1}
	case unicode.IsSpace(r):
		return token{kind: space, length: size}
	case text.IsDigit(s[0]), r == '.' && len(s) > 1 && text.IsDigit(s[1]) && previous != '.':
		return token{kind: number, length: numberLength(s)}
	case r > unicode.MaxASCII && smallFractions[r] != nil:
		return token{kind: number, length: size}
	case unicode.IsLetter(r) && r != 'ˆ', r == '_':
		return token{kind: word, length: wordLength(s, 0)}
	case strings.ContainsRune(superscriptDigits, r):
		return token{kind: superscript, length: len(s) - len(strings.TrimLeft(s, superscriptDigits))}
	case strings.ContainsRune(`"“‘`, r), r == '\'' && !strings.ContainsRune(")]}."+digits, rune(previous)):
		return lexQuoted(s, r, size)
	case r == '\\':
		return lexMacro(s)
	case strings.HasPrefix(s, "<class '") && strings.Contains(s[:min(len(s), 20)], ">,"): // the type in a Python defaultdict
		return token{kind: space, length: strings.Index(s, ">,") + 2}
	case r == '[', strings.HasPrefix(s, "!!python/tuple"): // the types of Go and PyYAML
		return token{kind: space, length: prefixLength(s, "[]", "!!python/tuple")}
	case strings.HasPrefix(s, "#<Set:"): // Ruby
		return token{opener, '<', len("#<Set:")}
	}
	if length := commentLength(s, previous); length > 0 {
		return token{kind: space, length: length}
	}
	for length := min(len(s), 3); length > 0; length-- {
		if t, ok := signs[s[:length]]; ok {
			return t
		}
	}
	return token{kind: other, length: size}
}

func digitsEnd(s string, at int) int {
	for at < len(s) && text.IsDigit(s[at]) {
		at++
	}
	return at
}

func numberLength(s string) int {
	at := digitsEnd(s, 0)
	if strings.HasPrefix(s[at:], ".") && !strings.HasPrefix(s[at:], "..") {
		at = digitsEnd(s, at+1)
	}
	if at+1 < len(s) && s[at]|0x20 == 'e' {
		exponent := at + 1
		if s[exponent] == '+' || s[exponent] == '-' {
			exponent++
		}
		if end := digitsEnd(s, exponent); end > exponent {
			return end
		}
	}
	return at
}

// wordLength goes on from s[at] over letters, digits, subscripts, primes and the dots of a name such as np.array.
func wordLength(s string, at int) int {
	for at < len(s) {
		r, size := utf8.DecodeRuneInString(s[at:])
		switch next, _ := utf8.DecodeRuneInString(s[at+size:]); {
		case r == '_':
			size += bracedLength(s[at+1:])
		case r == '.' && unicode.IsLetter(next):
		case r == 'ˆ', !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) && !strings.ContainsRune(subscriptDigits+"'’′", r):
			return at
		}
		at += size
	}
	return at
}

// maxArgument is the most bytes in a subscript, or in the argument of a macro that is passed over.
const maxArgument = 400

// bracedLength is the length of an {argument} at the start of s, or 0.
func bracedLength(s string) int {
	depth := 0
	for i := range min(len(s), maxArgument) {
		switch s[i] {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth <= 0 && i == 0 {
			break
		}
		if depth == 0 {
			return i + 1
		}
	}
	return 0
}

func lexQuoted(s string, mark rune, size int) token {
	if mark > unicode.MaxASCII {
		mark++ // the closing partner of a curly quotation mark
	}
	escaped := false
	for i, r := range s[size:] {
		switch {
		case r == '\n':
			return token{kind: unclosed, length: size + i}
		case r == mark && !escaped:
			return token{kind: quoted, length: size + i + size}
		}
		escaped = r == '\\' && !escaped
	}
	return token{kind: unclosed, length: len(s)}
}

func lexMacro(s string) token {
	length := 1
	for length < len(s) && 'a' <= s[length]|0x20 && s[length]|0x20 <= 'z' {
		length++
	}
	if length == 1 && len(s) > 1 {
		_, size := utf8.DecodeRuneInString(s[1:])
		length += size
	}
	name, argument := s[:length], bracedLength(s[length:])
	// Mathematica's \[UndirectedEdge] and LaTeX's \right. go on past the macro's name.
	for _, end := range [...]int{len(`\[UndirectedEdge]`), len(`\[DirectedEdge]`), length + 1, length} {
		if t, ok := signs[s[:min(end, len(s))]]; ok {
			if t.kind == rowEnd {
				t.length += prefixLength(s[t.length:], "[#pt]", "[#mm]", "[#ex]", "[#.#ex]", "[#em]", "[#.#em]")
			}
			return t
		}
	}
	switch {
	case name == `\ ` && !strings.HasPrefix(s, `\ {`), name == "\\\n": // before a plain brace, it takes a set away
		return token{kind: space, length: length}
	case name == `\begin`, name == `\end`:
		return lexEnvironment(s, name == `\begin`, length+argument)
	case text.IsOneOf(name, layoutMacros):
		return token{kind: space, length: length + argument}
	case text.IsOneOf(name, fontMacros), text.IsOneOf(name, accentMacros):
		return token{kind: word, length: wordLength(s, length+argument)}
	case text.IsOneOf(strings.ToLower(name[1:]), greekNames), name == `\infty`, name == `\set`, name == `\pmatrix`:
		return token{kind: word, length: wordLength(s, length)}
	}
	return token{kind: other, length: length}
}

// lexEnvironment takes a matrix or a table for a pair of brackets. Other environments only lay their content out.
func lexEnvironment(s string, begins bool, length int) token {
	name, t := s[:length], token{kind: space}
	switch {
	case strings.Contains(name, "matrix"), strings.Contains(name, "{array"):
		t = token{kind: closer, bracket: matrixBracket}
	case strings.Contains(name, "tabular"), strings.Contains(name, "longtable"):
		t = token{kind: closer, bracket: tabularBracket}
	}
	if begins && t.kind == closer {
		t.kind = opener
	}
	if begins && (strings.Contains(name, "tab") || strings.Contains(name, "{array") || strings.Contains(name, "alignat")) {
		if rest := s[length:]; strings.HasPrefix(rest, "[") {
			length += strings.IndexByte(rest[:min(len(rest), 8)], ']') + 1 // its place on the page
		}
		for !strings.Contains(name, "{table") && bracedLength(s[length:]) > 0 {
			length += bracedLength(s[length:]) // its width and its columns
		}
	}
	t.length = length
	return t
}

// commentLength is the length of a comment at the start of s, or 0.
func commentLength(s string, previous byte) int {
	for _, marks := range [...][2]string{{"(* ", "*)"}, {"/*", "*/"}} {
		if strings.HasPrefix(s, marks[0]) {
			if end := strings.Index(s[2:min(len(s), maxArgument)], marks[1]); end >= 0 {
				return end + 4
			}
		}
	}
	if s[0] != '#' && s[0] != '%' && !strings.HasPrefix(s, "//") || strings.HasPrefix(s, "#{") && previous != '\n' ||
		!strings.ContainsRune(" \t\n,;)]}", rune(previous)) {
		return 0
	}
	line, _, _ := strings.Cut(s, "\n")
	// Mathematica applies a function with //, and Julia divides with it.
	operand := strings.Trim(line, "/ ;")
	rest := strings.TrimLeft(operand, digits+" ")
	if s[0] == '/' && previous != '\n' && (operand == "Transpose" || rest != operand && (rest == "" || strings.ContainsAny(rest[:1], "*+-)"))) {
		return 0
	}
	return len(line)
}

// prefixLength is the length of the first template that s starts with, or 0. A # in it stands for digits, and a space may be the end of the line.
func prefixLength(s string, templates ...string) int {
next:
	for _, template := range templates {
		at := 0
		for i := range len(template) {
			switch end := digitsEnd(s, at); {
			case template[i] == '#' && end > at:
				at = end
			case template[i] == ' ' && i == len(template)-1 && (at == len(s) || s[at] == '\n'):
			case template[i] != '#' && at < len(s) && s[at] == template[i]:
				at++
			default:
				continue next
			}
		}
		return at
	}
	return 0
}
