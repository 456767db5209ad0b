package notation

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// changingWords say that the sets beside them are not the edges as they stand.
const changingWords = `complement complementary minus plus except without not non missing remove removed removing delete deleted deleting
	add added adding together union orbit orbits cyclic cyclically shifts rotations permutations mod modulo base generated
	parts partition between their images blow blowup link shadow dual transpose transposed more omitted etc subsets`

// document gives the values of the whole text: YAML, printed rows, relations, or else lists among statements and prose.
func (r *reader) document(top phrase) (parts []value) {
	if len(top) == 0 {
		check(text.Faultf(0, "the input holds no list of edges"))
	}
	if len(top) > 2 && r.source(top[:2]...) == "---" && r.isYAML(top[2:]) {
		top = top[2:]
	}
	if g := top.last(); len(top) <= 3 && g.bracket == '{' && g.count > 0 && r.isIndex(r.inside(g)[0], "[#,#]") && r.isPrinted(r.inside(g)) {
		top = r.inside(g) // Octave prints a cell array in braces
	}
	if r.isYAML(top) {
		r.inProse = true
		return []value{r.block(top, 0, false)}
	}
	switch top = r.withBareSets(top); {
	case r.isPrinted(top):
		return r.printouts(top)
	case len(top) > 2 && top[0].kind == word && top[1].bracket == '(' && !r.inside(top[1]).has(group) &&
		top[len(top)-2].bracket == '(' && r.source(top.last()) == "." && !top.has(assign):
		return r.relations(top)
	}
	// A statement ends at a separator or with its line. A name at the end of a line goes with the next.
	for from, i := 0, 1; i <= len(top); i++ {
		if i == len(top) || top[i].separator != 0 || startsLine(top[i]) && top[i-1].kind != assign && top[i].kind != assign {
			parts, from = r.appendStatement(parts, top[from:i]), i
		}
	}
	return r.withoutMentions(parts)
}

// withBareSets puts braces round the items that end a line such as "E = 123, 124" or "The edges are 123 and 124."
func (r *reader) withBareSets(top phrase) phrase {
	all := top[:0] // which never outgrows what has been read
	for line := range top.split(func(n node) bool { return startsLine(n) && n.separator == 0 }) {
		at, rest := len(line), phrase(nil)
		if at > 1 && r.source(line.last()) == "." {
			line, rest, at = line[:at-1], line[at-1:], at-1
		}
		for at > 0 && line[at-1].kind != assign && line[at-1].kind != colon && !text.IsOneOf(r.source(line[at-1]), "edges are") {
			at--
		}
		items := line[at:]
		isNamed := at > 0 && roleOf(r.source(line[:at]...)) != noRole || len(line)+len(rest) == len(top) && (at > 0 || hasCommas(items))
		if isNamed && len(items) > 1 && !items.has(group) && slices.ContainsFunc(items[1:], afterGap) {
			if end := &items[len(items)-1]; end.kind == number && r.text[end.end-1] == '.' {
				end.end-- // the full stop of a sentence
			}
			set := node{kind: group, bracket: '{', gap: max(items[0].gap, spaced), start: items[0].start, end: items.last().end}
			set.first, set.count = int32(len(r.nodes)), int32(len(items))
			r.nodes, line, r.inProse = append(r.nodes, items...), append(line[:at:at], set), true
		}
		all = append(append(all, line...), rest...)
	}
	return all
}

// relations reads HyperBench and Prolog, which name each edge as if it were a call: e1(a,b,c), e2(a,b,d).
func (r *reader) relations(p phrase) (edges []value) {
	for p = slices.DeleteFunc(p, func(n node) bool { return r.source(n) == "." }); len(p) > 0; p = p[2:] {
		if len(p) < 2 || p[0].kind != word || p[1].bracket != '(' {
			r.reject(r.unread(p...), "is not a relation such as e1(a, b, c)")
		}
		if edge := r.list(p[1]); !text.IsOneOf(r.source(p[0]), "vertex node") {
			edge.call = holder
			edges = append(edges, edge)
		}
	}
	return edges
}

// withoutMentions leaves out a list that only names the others: E = {e1, e2} beside e1 = {…}, or Graph(edges) beside edges = […].
func (r *reader) withoutMentions(parts []value) []value {
	names, unexplained := map[string]bool{}, 0
	for _, v := range parts {
		if names[v.key] = v.isKeyed() && v.isList(); names[v.key] && v.call == noCall && roleOf(v.key) == noRole {
			unexplained++
		}
	}
	isName := func(v value) bool { return v.kind == word && names[v.text] }
	return slices.DeleteFunc(parts, func(v value) bool {
		mentions := v.has(isName) && (v.call != noCall || roleOf(v.key) == edgesRole)
		if mentions && (!v.all(isName) || len(v.items) < unexplained) {
			r.reject(v, notEvaluated)
		}
		r.isGraph = r.isGraph || mentions && v.call == graph && len(v.items) == 1
		return mentions
	})
}

// appendStatement adds the lists of a statement, each with the words that lead up to it as its key.
func (r *reader) appendStatement(parts []value, p phrase) []value {
	if text.IsOneOf(r.source(p[0]), "import using") || r.source(p[0]) == "from" && len(p) > 2 && r.source(p[2]) == "import" ||
		len(p) > 2 && strings.HasPrefix(r.text[p[1].start:], ":: ") && !p.has(assign) && !strings.ContainsAny(r.source(p[1:]...), digits) || // the type of a name
		len(p) == 1 && p[0].bracket == '[' && roleOf(strings.Trim(r.source(p...), "[]")) != noRole && !strings.ContainsAny(r.source(p...), `, "'`) { // TOML's [[edges]]
		r.ignore(r.unread(p...))
		return parts
	}
	if len(parts) > 0 && repeatsName(r.source(p...), parts[len(parts)-1].key) {
		return parts
	}
	if len(p) > 2 && p[1].kind == assign && startsLine(p[2]) && p.last().kind == number {
		p = p[2:] // the name above the entries of a sparse matrix
	}
	if v, ok := r.weightedLine(p); ok {
		return append(parts, v)
	}
	from := 0
	for i := range p {
		start, isData := r.listAt(p, from, i)
		if !isData {
			continue
		}
		v := r.evaluate(p[start : i+1])
		switch v.key, from = r.keyOf(p[from:start], len(parts)), i+1; {
		case !v.isList():
			r.reject(v, notEvaluated)
		case v.call == addsEdges && !v.isFlat():
			parts = append(parts, v.items...)
		case v.call != setup && (len(v.items) > 0 || v.bracket != '(' || v.call == noCall): // not G = Graph()
			parts = append(parts, v)
		}
	}
	if at := p.index(assign); from == 0 && at > 0 && (at == len(p)-2 && p.last().kind != group || r.isRange(p[at+1:])) { // a setting
		v := r.evaluate(p[at+1:])
		if v.kind == other || v.kind == word && !text.IsOneOf(strings.ToLower(v.text), "true false") {
			r.reject(r.unread(p...), notEvaluated)
		}
		v.key = r.keyOf(p[:at+1], 0)
		return append(parts, v)
	}
	if from < len(p) {
		r.readRemark(p[from:], from > 0, parts)
	}
	return parts
}

// repeatsName reports a statement that only shows or exports the list above it, as in "H = …; H".
func repeatsName(statement, key string) bool {
	for _, lead := range [...]string{"module.exports = ", "export default ", "return "} {
		statement = strings.TrimPrefix(statement, lead)
	}
	return statement == key || strings.HasSuffix(key, " "+statement) && text.IsOneOf(strings.TrimSuffix(key, " "+statement), "const let var")
}

// weightedLine reads "{1, 2, 3}: 0.5", or an entry of a sparse matrix: "(1,2) 1", "(1,2) -> 1".
func (r *reader) weightedLine(p phrase) (value, bool) {
	if len(p) < 2 || p[0].kind != group || p.last().kind != number || !startsLine(p[0]) {
		return value{}, false
	}
	weight, bracket := p[1:], byte('(')
	if p[0].bracket == '(' && !weight.has(colon, assign) {
		bracket = entryBracket
	}
	if k := weight[0].kind; k == colon || k == assign || k == link {
		weight = weight[1:]
	}
	if p[1].gap == glued && len(weight) == len(p)-1 || !isNumber(r.source(weight...)) {
		return value{}, false
	}
	return listOf(bracket, r.evaluate(p[:1]), r.evaluate(weight)), true
}

// listAt tells whether p[i] is a list of data, and where it starts with its function.
// Other brackets belong to a name, as in E(H) = …, or to a remark.
func (r *reader) listAt(p phrase, from, i int) (start int, isData bool) {
	g := p[i]
	if g.kind != group || i > from && r.source(p[i-1]) == "^" {
		return 0, false
	}
	end := i + 1
	for end < len(p) && end < i+4 && p[end].gap == glued && p[end].kind == group {
		end++
	}
	content, isCalled := r.inside(g), i > from && p[i-1].kind == word && g.gap == glued
	if start = i; i > from+1 && p[i-1].gap == glued && r.isCall(p[i-2:i+1]) {
		start = i - 2
	} else if isCalled {
		start = i - 1
	}
	isType := isCalled && i+1 < len(p) && r.isCall(p[i-1:i+2]) && (!hasCommas(content) || !content.has(number))
	isBullet := i == 0 && len(p) > 1 && r.isBullet(p[:1]) && p[1].count > 1
	isNamed := end < len(p) && (p[end].kind == assign && (isCalled || i > from && p[i-1].kind == group || !hasCommas(content) && (!content.has(number, group) || p[from:i].has(colon))) ||
		p[end].kind == colon && end < len(p)-1 && !hasCommas(content))
	isSymbol := g.bracket == '(' && len(content) == 2 && withoutFonts(r.source(content[0])+r.source(content[1])) == "VE" ||
		isCalled && len(content) == 1 && content[0].kind == word && len(withoutFonts(r.source(p[i-1]))) == 1 // E(H)
	isRemark := g.bracket == '(' && i > from && !isCalled && !joins(p[i-1]) && !content.has(group) && !hasCommas(content) && r.hasLongWord(content)
	return start, !isType && !isBullet && !isNamed && !isSymbol && !isRemark
}

// isBullet reports a mark before an item, such as "-", "1.", "2)" or "(a)".
func (t *tree) isBullet(p phrase) bool {
	s := t.source(p...)
	return text.IsOneOf(s, "- * • and .") || prefixLength(s, "#.", "#)") == len(s) || len(p) == 1 && p[0].bracket == '(' && p[0].count == 1 && (len(s) <= 5 || strings.Trim(s, "(ivx)") == "")
}

// keyOf checks what stands before a list: prose, a name, a bullet, or the number of its line. It returns what may name the list.
func (r *reader) keyOf(lead phrase, listsBefore int) string {
	switch {
	case len(lead) == 0, r.isBullet(lead):
		return ""
	case startsLine(lead[0]) && text.IsOneOf(r.source(lead...), strconv.Itoa(listsBefore)+" "+strconv.Itoa(listsBefore+1)):
		return "" // the number of the line
	case len(lead) == 1 && startsLine(lead[0]) && (lead[0].kind == word && strings.ContainsAny(r.source(lead...), digits) || text.IsNatural(r.source(lead...))):
		return r.source(lead...)
	case len(lead) == 1 && lead[0].kind == number:
		r.reject(r.unread(lead...), outside)
	}
	sign := lead.last()
	if sign.kind == assign || sign.kind == colon || sign.kind == link {
		lead = lead[:len(lead)-1]
	} else if r.checkProse(lead); listsBefore > 0 && roleOf(r.source(lead...)) == noRole {
		r.reject(r.unread(lead...), outside)
	}
	switch {
	case len(lead) == 0 && listsBefore > 0 && sign.kind == assign:
		r.failf(sign, "two lists are said to be equal: give only one")
	case len(lead) == 0:
		return ""
	case sign.kind != assign:
		r.checkProse(lead)
		r.inProse = r.inProse || len(lead) > 1 || sign.kind != colon
	case sign.gap == glued && text.IsOneOf(r.source(lead.last()), "+ - | ! * < >") && lead.last().gap != glued: // E += …
		r.reject(r.unread(lead[0], sign), notEvaluated)
	default: // any formula may stand before "=", since the list equals it
		r.checkWords(lead)
	}
	_, key := r.label(lead)
	return key
}

// readRemark accounts for words that no list follows on their line: a title above the lists, or the rest of a sentence.
func (r *reader) readRemark(p phrase, afterList bool, parts []value) {
	if p.last().kind == colon || r.source(p.last()) == "." {
		if p = p[:len(p)-1]; len(p) == 0 {
			return
		}
	} else if last := parts[max(len(parts)-1, 0):]; startsLine(p[0]) && len(last) > 0 && last[0].isList() &&
		(p.has(number) || !strings.Contains(r.text[min(max(last[0].at, p[0].start-maxArgument), p[0].start):p[0].start], "\n\n")) { // an empty line sets a greeting apart
		r.reject(r.unread(p...), outside)
	}
	if afterList && p[0].gap == glued && text.IsOneOf(r.source(p...), "' .' .T ^T ^t ^{T}") {
		r.failf(p[0], "the matrix is transposed: write it with an edge in each row")
	}
	if afterList && p[0].gap == glued && (p[0].kind != other || len(p) > 1 && p[1].gap == glued) { // as in […].reshape(2, 3)
		r.reject(r.unread(p...), notEvaluated)
	}
	r.checkProse(p)
	if !p.has(assign) && (!r.hasLongWord(p) && r.source(p[0]) != "Hi" && !p.has(group) || p.last().kind == number && len(parts) > 0) {
		r.reject(r.unread(p...), outside)
	}
	r.inProse = true
	r.ignore(r.unread(p...))
}

func (t *tree) hasLongWord(p phrase) bool {
	return slices.ContainsFunc(p, func(n node) bool { return n.kind == word && len(strings.TrimRight(t.source(n), digits+"_")) > 2 })
}

// checkProse fails unless p is only words, which say nothing that changes the edges.
func (t *tree) checkProse(p phrase) {
	t.checkWords(p)
	for i, n := range p {
		switch {
		case i > 0 && p[i-1].kind == power:
		case n.kind == assign && i+2 < len(p) && p[i+1].kind == word:
			t.reject(t.unread(p[max(i-1, 0):]...), notEvaluated) // E = A x B
		case n.kind == word, n.kind == number, n.kind == quoted, n.kind == colon, n.kind == assign, n.kind == power, n.kind == superscript:
		case n.kind == group:
			t.checkWords(t.inside(n))
		case n.kind == minus && i > 0 && n.gap == glued, n.kind == other && strings.Contains(".!?", t.source(n)):
		default:
			t.reject(t.unread(p[i:]...), notEvaluated)
		}
	}
}

func (t *tree) checkWords(p phrase) {
	for i, n := range p {
		if n.kind == word || n.kind == quoted {
			t.checkName(t.source(n), n.start, i+2 < len(p) && p[i+2].kind == word)
		}
	}
}

// checkName refuses the changing words. "All" is one if more words follow: "all triples from", but not "all edges:".
func (t *tree) checkName(name string, at int32, goesOn bool) {
	for w := range strings.FieldsFuncSeq(strings.ToLower(withoutFonts(name)), func(c rune) bool { return strings.ContainsRune(`_-"' `, c) }) {
		if text.IsOneOf(w, changingWords) || w == "all" && goesOn {
			t.fail(value{text: w, at: at}, "the word %s may change which sets are edges: list only the edges themselves")
		}
	}
}
