package notation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// value is data, with the differences between the languages taken out.
// Its kind is word, number or quoted for a label, group for a list, and other for what would have to be worked out.
type value struct {
	items   []value
	text    string // the label, which is "" for a missing value; otherwise the source
	key     string // what names the value, or ""
	at      int32  // in the source
	kind    kind
	bracket byte     // of a list. The sign of a link or a range stands in for one
	call    function // what a list was passed to
	after   byte     // ';', '\n' for a line break with no comma, '.' for dots that stand for this label, or else 0
}

// The brackets of the lists that are written with none.
const (
	rangeBracket   = ':' // 1:3
	linkBracket    = '-' // 1 -- 2
	arrowBracket   = '>' // 1 -> 2
	productBracket = '*' // a*b*c
	runBracket     = 'r' // lists in a row, which [tree.each] gives one by one
	entryBracket   = 'e' // a place in a sparse matrix, and its value
)

func (v value) isList() bool  { return v.kind == group }
func (v value) isLabel() bool { return v.kind == word || v.kind == number || v.kind == quoted }
func (v value) isKeyed() bool { return v.key != "" }
func (v value) isFlat() bool  { return v.isList() && !v.has(value.isList) }
func (v value) name() string  { return strings.ToLower(v.key) }

// isDictionary reports a list whose items have keys, or empty braces.
func (v value) isDictionary() bool {
	return len(v.items) > 0 && v.items[0].isKeyed() || len(v.items) == 0 && v.bracket == '{'
}

func (v value) has(is func(value) bool) bool { return slices.ContainsFunc(v.items, is) }
func (v value) all(is func(value) bool) bool {
	return !v.has(func(item value) bool { return !is(item) })
}

// where lists the items for which a test holds.
func (v value) where(is func(value) bool) []value {
	return slices.DeleteFunc(slices.Clone(v.items), func(item value) bool { return !is(item) })
}

// listOf makes a list of items that have no brackets of their own. There is at least one.
func listOf(bracket byte, items ...value) value {
	return value{kind: group, bracket: bracket, items: items, text: items[0].text, at: items[0].at}
}

// unread is the value of a phrase before anything is known of it.
func (t *tree) unread(p ...node) value { return value{text: t.source(p...), at: p[0].start} }

// evaluate gives the value of a phrase that has no key.
func (t *tree) evaluate(p phrase) value {
	v := t.unread(p...)
	switch k := p[0].kind; {
	case len(p) == 1 && (k == number || k == dots):
		v.kind = k
	case len(p) == 1 && k == group:
		return unwrapped(t.list(p[0]))
	case t.isCall(p):
		return t.apply(p)
	case t.isRange(p):
		v.items = []value{t.evaluate(p[:1]), {kind: dots}, t.evaluate(p[2:])}
		if t.fill(&v) {
			v.kind, v.bracket = group, rangeBracket
		}
	case t.isLink(p):
		v.kind, v.bracket = group, linkBracket
		if p[1].kind == times {
			v.bracket = productBracket
		} else if text.IsOneOf(t.source(p[1]), `-> --> → \to \rightarrow \[DirectedEdge]`) {
			v.bracket = arrowBracket
		}
		for pair := range slices.Chunk(p, 2) {
			v.items = append(v.items, t.evaluate(pair[:1]))
		}
	default:
		v.kind, v.text = t.label(p)
	}
	return v
}

// list evaluates the content of a pair of brackets.
func (t *tree) list(g node) value {
	v, p := t.unread(g), t.inside(g)
	v.kind, v.bracket = group, g.bracket
	if len(p) == 1 && p[0].bracket == matrixBracket && g.bracket == '{' { // the array only lays the set out
		p = withoutCellMarks(t.inside(p[0]))
	} else if g.bracket == matrixBracket || g.bracket == tabularBracket {
		return t.cells(g)
	}
	if g.bracket == '<' && len(p) > 2 && t.source(p[1]) == "|" { // Magma's Graph<4 | {1, 2}, {2, 3}>
		v.items = []value{t.evaluate(p[:1]), listOf('[', t.items(p[2:], g, hasCommas(p))...)}
		return v
	}
	v.items = t.items(p, g, hasCommas(p))
	if t.fill(&v); v.has(func(item value) bool { return item.after == ';' }) {
		v.items = spliced(v.items)
	}
	return v
}

// items cuts the content of a group into values. Where commas part them, spaces do not.
func (t *tree) items(p phrase, within node, commas bool) []value {
	items := make([]value, 0, len(p))
	for len(p) > 0 {
		end := 1
		for end < len(p) && p[end].separator == 0 && !t.startsItem(p, end, commas) {
			end++
		}
		item := p[:end]
		if p = p[end:]; commas && len(item) > 1 && len(p) == 0 && t.source(item[end-2]) == "and" { // {123, 124 and 134}
			if item, p = item[:end-2], item[end-1:]; len(item) == 0 {
				continue
			}
		}
		if len(p) == 0 && t.isRange(item) && item[1].kind == dots && !slices.ContainsFunc(items, value.isList) { // GAP's [1, 3 .. 9]
			return append(items, t.evaluate(item[:1]), t.evaluate(item[1:2]), t.evaluate(item[2:]))
		}
		v := value{kind: number, text: t.source(item[0]), at: item[0].start}
		if len(item) > 1 || item[0].kind != number { // a long list is mostly numbers
			v = t.item(item, within)
		}
		if item[0].separator == ';' {
			v.after = ';'
		} else if item[0].separator == 0 && startsLine(item[0]) {
			v.after = '\n'
		}
		items = append(items, v)
	}
	return items
}

// joins reports a sign that makes one item of what stands on its two sides.
func joins(n node) bool { return n.kind >= assign && n.kind <= power && n.kind != minus }

// startsItem reports that p[i], which follows no separator, starts an item all the same.
func (t *tree) startsItem(p phrase, i int, commas bool) bool {
	before, n := p[i-1], p[i]
	dash := n.gap == spaced && (before.kind == minus || n.kind == minus && i+1 < len(p) && p[i+1].gap == spaced)
	if joins(before) || joins(n) && (n.kind != colon || n.gap != newLine) || dash {
		return false
	}
	return n.gap == newLine || !commas && (n.gap == spaced || i == 1 && before.kind == group && n.kind == group)
}

// item evaluates a phrase that may start with a key.
func (t *tree) item(p phrase, within node) value {
	for i := len(p) - 2; i > 0; i-- {
		isRange := within.bracket != '{' && p[i-1].kind == number && p[i+1].kind == number
		isRule := (p[i-1].kind == group) != (p[i+1].kind == group) || within.bracket == '{' && t.text[within.start] == '<' // 1 -> {2, 3}
		if p[i].kind == assign || p[i].kind == colon && !isRange && !joins(p[i-1]) || p[i].kind == link && isRule {
			if key := t.evaluate(p[:i]); key.kind != other {
				return keyed(key, t.evaluate(p[i+1:]))
			}
			break
		}
	}
	return t.evaluate(p)
}

// keyed names a value. A key that is a list, as in (1, 2): 0.5, is no name, and makes a pair with the value.
func keyed(key, v value) value {
	if key.isList() {
		return listOf('(', key, v)
	}
	v.key = cmp.Or(key.text, " ")
	return v
}

// unwrapped looks through brackets that only hold one list: ({1, 2}), [1:3], \left[\begin{array}…\right] or MATLAB's {[1 2]}.
func unwrapped(v value) value {
	if len(v.items) != 1 || !v.items[0].isList() || v.items[0].isKeyed() {
		return v
	}
	switch inner := v.items[0]; {
	case v.bracket == '{' && inner.bracket == '[':
		inner.call = holder
		return inner
	case inner.bracket == rangeBracket, inner.bracket == matrixBracket, (v.bracket == '(' || v.bracket == '<') && inner.bracket != '(':
		return inner
	}
	return v
}

// isRange reports 1:3, or 1..3.
func (t *tree) isRange(p phrase) bool {
	return len(p) == 3 && (p[1].kind == colon || p[1].kind == dots) && text.IsNatural(t.source(p[0])) && text.IsNatural(t.source(p[2]))
}

// maxFilled limits the labels that ranges and dots stand for, since a short text can ask for any number.
const maxFilled = 1_000_000

// fill replaces dots before the last item, if the numbers before them, such as 1, 3, lead to it in equal steps.
func (t *tree) fill(v *value) bool {
	known := len(v.items) - 2
	if known < 1 || v.items[known].kind != dots {
		return false
	}
	last, step := v.items[known+1], 1
	end, ok := text.ParseNatural(last.text)
	first, _ := text.ParseNatural(v.items[0].text)
	for i, item := range v.items[:known] {
		n, isNatural := text.ParseNatural(item.text)
		if i == 1 {
			step = n - first
		}
		if !ok || !isNatural || n > end || step < 1 || n != first+i*step || (end-n)%step != 0 {
			return false
		}
	}
	if t.filled += (end - first) / step; t.filled > maxFilled {
		t.reject(*v, "is too long: the ranges hold more labels than the limit of %d", maxFilled)
	}
	v.items, last.after = v.items[:known], '.'
	for n := first + known*step; n <= end; n += step {
		last.text = strconv.Itoa(n)
		v.items = append(v.items, last)
	}
	return true
}

// isLink reports "1 <-> 2", "a-b-c" or "x1*x2*x3", but not "Jean-Luc".
func (t *tree) isLink(p phrase) bool {
	if len(p) < 3 || len(p)%2 == 0 || p[1].kind != minus && p[1].kind != times && (p[1].kind != link || len(p) > 3) {
		return false
	}
	for i := 0; i < len(p); i += 2 {
		if k := p[i].kind; i > 0 && t.source(p[i-1]) != t.source(p[1]) || k != word && k != quoted && (k != number || p[1].kind == times) ||
			p[1].kind == minus && p[1].gap == glued && !isShortLabel(t.source(p[i])) {
			return false
		}
	}
	return true
}

// label reads a phrase as one vertex or number. Its kind is other if it is neither.
func (t *tree) label(p phrase) (kind, string) {
	switch s := t.source(p...); {
	case len(p) == 1 && p[0].kind == quoted && s[0] > unicode.MaxASCII:
		return quoted, s[len("“") : len(s)-len("”")]
	case len(p) == 1 && p[0].kind == quoted:
		s, _ = text.CutString(s)
		return quoted, s
	case s == "." || s == "⋅": // R and Julia print the zeros of a sparse matrix so
		return number, "0"
	case p[0].kind == number && s == t.source(p[0])+"L": // R's integers
		return number, t.source(p[0])
	case len(p) == 3 && p[0].kind == number && p[1].kind == divide && p[2].kind == number:
		return number, t.source(p[0]) + "/" + t.source(p[2])
	case text.IsOneOf(s, "None null NULL nil nothing missing NA nan NaN Null"):
		return word, ""
	case t.isOneName(p):
		return word, plainSubscripts(strings.ReplaceAll(withoutFonts(strings.TrimPrefix(s, ":")), "−", "-"))
	default:
		return other, s
	}
}

// isOneName reports unquoted text that names one vertex: v_1, x[1], -3, Jean-Luc, Ann Lee. It must not be a formula or several labels.
func (t *tree) isOneName(p phrase) bool {
	isName := p[0].kind == word && len(p) > 1 && !isShortLabel(t.source(p[0])) && !text.IsOneOf(t.source(p[0]), "and or not for all")
	for i, n := range p {
		switch {
		case i > 0 && afterGap(n) && (!isName || n.separator != 0 || startsLine(n) || text.IsOneOf(t.source(n), "and or for in if")):
			return false
		case n.kind == word, n.kind == number, n.kind == superscript, n.kind == power && i > 0:
		case n.kind == group && i > 0 && (p[i-1].kind == power || n.bracket == '[' && n.count == 1 && p[0].kind == word):
		case n.kind == minus && i+1 < len(p) && p[i+1].gap == glued && (i == 0 || isName), n.kind == colon && i == 0, n.kind == divide && isName:
		case n.kind == other && strings.Contains("#@.'∞", t.source(n)), n.kind == other && unicode.Is(unicode.So, []rune(t.source(n))[0]):
		default:
			return false
		}
	}
	return true
}
