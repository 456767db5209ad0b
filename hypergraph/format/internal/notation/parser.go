package notation

import (
	"iter"
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

const (
	maxNodes  = 16_000_000 // limits the tree, which is held in memory
	keptItems = 1000       // of a long list. The lists after these are only checked, and kept as a run
)

// gap is the white space before a node.
type gap uint8

const (
	glued gap = iota
	spaced
	newLine
)

// node is a token, or a group with its brackets. Separators and white space belong to the node after them.
type node struct {
	kind         kind
	bracket      byte // of a group
	separator    byte // ',' or ';', or 0 for none
	gap          gap
	start, end   int32 // in the text
	first, count int32 // of a group: its content, in tree.nodes
}

// phrase is nodes that follow each other in one group.
type phrase []node

// tree is a text with its brackets matched. It holds no decision about what they mean.
type tree struct {
	text  string
	nodes []node
	top   phrase

	fromConsole bool // a caption or the mark of a result was passed over
	filled      int  // labels that ranges stand for

	counted int32 // a place in the text, for lineAt
	breaks  int   // the line breaks before it
}

func (t *tree) inside(g node) phrase { return t.nodes[g.first : g.first+g.count] }

// source is the text of some nodes, as it was typed.
func (t *tree) source(p ...node) string { return t.text[p[0].start:p[len(p)-1].end] }

// split yields the parts of p. Each node for which starts holds begins a new part.
func (p phrase) split(starts func(node) bool) iter.Seq[phrase] {
	return func(yield func(phrase) bool) {
		from := 0
		for i := 1; i <= len(p); i++ {
			if i == len(p) || starts(p[i]) {
				if !yield(p[from:i]) {
					return
				}
				from = i
			}
		}
	}
}

func afterGap(n node) bool   { return n.separator != 0 || n.gap != glued }
func startsLine(n node) bool { return n.gap == newLine }
func hasCommas(p phrase) bool {
	return slices.ContainsFunc(p, func(n node) bool { return n.separator == ',' })
}

// index is the place of the first node of one of the kinds, or -1.
func (p phrase) index(kinds ...kind) int {
	return slices.IndexFunc(p, func(n node) bool { return slices.Contains(kinds, n.kind) })
}

func (p phrase) has(kinds ...kind) bool { return p.index(kinds...) >= 0 }
func (p phrase) last() node             { return p[len(p)-1] }

// parser builds a tree.
type parser struct {
	tree
	at        int
	pending   phrase // the content of the groups that are still open
	inCommand bool   // a prompt began this statement
}

func parse(source string) *tree {
	p := &parser{tree: tree{text: source}}
	p.parseContent(node{}, 0)
	p.top = p.pending
	return &p.tree
}

// next returns the token at the current place, within the given bracket.
func (p *parser) next(bracket byte, atLineStart bool) token {
	rest, previous := p.text[p.at:], byte('\n')
	if p.at > 0 {
		previous = p.text[p.at-1]
	}
	if atLineStart {
		if t, ok := lexLineStart(rest, bracket != 0, p.inCommand); ok {
			p.fromConsole = p.fromConsole || t.kind == space
			return t
		}
	}
	t := lex(rest, previous)
	switch {
	case t.kind == other && rest[0] == '>' && bracket == '<':
		return token{closer, '<', 1}
	case t.kind == other && rest[0] == '<' && opensAngle(rest):
		return token{opener, '<', 1}
	case t.kind == other && rest[0] == '|' && bracket == '[': // MiniZinc's [| 1, 2 | 2, 3 |]
		t.kind = semicolon
	case t.kind == cellEnd && bracket != matrixBracket && bracket != tabularBracket:
		t.kind = space
	case t.kind == rowEnd && bracket != matrixBracket && bracket != tabularBracket:
		t.kind = newline
	}
	return t
}

// opensAngle tells Magma's <1, 2> from "less than".
func opensAngle(s string) bool {
	at := strings.IndexAny(s[1:min(len(s), maxArgument)], "<>,|:=")
	return at >= 0 && (s[1+at] == ',' || s[1+at] == '|')
}

// parseContent adds to pending all that stands between the opening bracket and its partner.
func (p *parser) parseContent(open node, depth int) {
	if depth > text.MaxDepth {
		p.failf(open, "brackets are nested deeper than the limit of %d", text.MaxDepth)
	}
	base := len(p.pending)
	var n node // gathers the gap and the separator until its token comes
	if depth == 0 {
		n.gap = newLine
	}
	for p.at < len(p.text) {
		t := p.next(open.bracket, n.gap == newLine && (p.at == 0 || p.text[p.at-1] == '\n'))
		n.kind, n.bracket, n.start, n.end = t.kind, t.bracket, int32(p.at), int32(p.at+t.length)
		p.at += t.length
		switch t.kind {
		case space:
			n.gap = max(n.gap, spaced)
			continue
		case newline:
			n.gap, p.inCommand = newLine, p.inCommand && depth > 0
			continue
		case comma, semicolon:
			if t.kind == comma && n.separator == ',' {
				p.failf(n, "nothing stands between two commas")
			}
			if depth > 0 && len(p.pending)-base > keptItems && !p.inCommand {
				p.joinRun()
			}
			n.separator = max(n.separator, ",;"[t.kind-comma])
			continue
		case dots:
			if n.gap != newLine && p.continuesRow(open, p.pending[base:], n) {
				p.at += strings.IndexByte(p.text[p.at:], '\n') + 1
				n.gap = spaced
				continue
			}
		case prompt:
			p.inCommand = true
		case unclosed:
			p.failf(n, "a quotation mark is not closed on its line")
		case opener:
			n = p.parseGroup(n, depth+1)
		case closer:
			if t.bracket == open.bracket {
				return
			}
			if depth > 0 {
				p.failf(n, "the bracket %s does not match the %s on line %d", p.source(n), p.source(open), p.lineAt(open.start))
			}
			if before := p.pending; len(before) == 0 || before.last().kind != number || !startsLine(before.last()) {
				p.failf(n, "the bracket %s closes nothing", p.source(n))
			}
			n.kind = other // of a numbered line, "1)"
		}
		if p.pending = append(p.pending, n); len(p.pending)+len(p.nodes) > maxNodes {
			p.failf(n, "there are more labels and brackets than the limit of %d: use an edge list", maxNodes)
		}
		n = node{}
	}
	if depth > 0 {
		p.failf(open, "the bracket %s is never closed", p.source(open))
	}
}

func (p *parser) parseGroup(open node, depth int) node {
	base := len(p.pending)
	p.parseContent(open, depth)
	open.kind, open.end = group, int32(p.at)
	open.first, open.count = int32(len(p.nodes)), int32(len(p.pending)-base)
	p.nodes, p.pending = append(p.nodes, p.pending[base:]...), p.pending[:base]
	return open
}

// joinRun forgets the content of the latest item, if that is a pair of brackets. Such items in a row become one node.
func (p *parser) joinRun() {
	last := len(p.pending) - 1
	g := &p.pending[last]
	if g.kind != group || g.separator != ',' || g.bracket == runBracket {
		return
	}
	p.nodes, g.bracket, g.first, g.count = p.nodes[:g.first], runBracket, 0, 0
	if before := &p.pending[last-1]; before.bracket == runBracket {
		before.end, p.pending = g.end, p.pending[:last]
	}
}

// each yields the items of a list. It parses those of a run again, one at a time.
func (t *tree) each(list value) iter.Seq[value] {
	return func(yield func(value) bool) {
		for _, v := range list.items {
			if v.bracket != runBracket && !yield(v) {
				return
			}
			p := parser{tree: tree{text: t.text, filled: t.filled}, at: int(v.at)}
			for v.bracket == runBracket && p.at < int(v.at)+len(v.text) {
				open, from := p.next('[', false), int32(p.at)
				if p.at += open.length; open.kind == opener {
					p.nodes = p.nodes[:0]
					item := p.list(p.parseGroup(node{bracket: open.bracket, start: from, end: int32(p.at)}, 1))
					if item.call, t.filled = max(item.call, v.call), p.filled; !yield(unwrapped(item)) {
						return
					}
				}
			}
		}
	}
}

// continuesRow tells MATLAB's "..." at the end of a line from dots that stand for edges left out.
func (p *parser) continuesRow(open node, before phrase, n node) bool {
	if p.source(n) != "..." || !strings.HasPrefix(strings.TrimLeft(p.text[p.at:], " \t"), "\n") {
		return false
	}
	if len(before) == 0 || n.separator == ';' || open.bracket == 0 && before.last().kind >= plus {
		return true
	}
	inCellArray := open.bracket == '{' && before.last().bracket == '['
	return inCellArray || open.bracket == '[' && before.last().kind != group
}
