package notation

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// isDash reports the dash before an item of YAML.
func (t *tree) isDash(n node) bool { return prefixLength(t.text[n.start:], "- ") > 0 }

// keyEnd is the place of the colon after a key on the first line of p, or -1.
func (t *tree) keyEnd(p phrase) int {
	for i, n := range p {
		if i > 0 && startsLine(n) || n.kind == group {
			break
		}
		if i > 0 && prefixLength(t.text[n.start:], ": ") > 0 {
			return i
		}
	}
	return -1
}

func (t *tree) column(n node) int {
	return int(n.start) - 1 - strings.LastIndexByte(t.text[:n.start], '\n')
}

// isYAML reports lines that each start with a dash or a key, are nested, and have brackets only round a whole value.
func (t *tree) isYAML(p phrase) (nested bool) {
	for line := range p.split(startsLine) {
		at := line.index(group)
		if !t.isDash(line[0]) && t.keyEnd(line) < 0 || at > 0 && at < len(line)-1 && line[at-1].kind != word {
			return false
		}
		nested = nested || t.isDash(line[0]) || t.column(line[0]) > t.column(p[0])
	}
	return nested
}

// block reads the items or the keys that stand in the column in which p starts.
func (t *tree) block(p phrase, depth int, inList bool) value {
	isList, column := t.isDash(p[0]), 0
	if !isList && t.keyEnd(p) < 0 {
		return t.item(p, node{})
	}
	if column = t.column(p[0]); depth > text.MaxDepth {
		t.failf(p[0], "lists are nested deeper than the limit of %d", text.MaxDepth)
	}
	var items []value
	for entry := range p.split(func(n node) bool { return startsLine(n) && t.column(n) <= column && (isList || !t.isDash(n)) }) {
		at, item := 0, value{kind: word, at: entry[0].start}
		if !isList {
			at = t.keyEnd(entry)
		}
		if at < 0 || t.isDash(entry[0]) != isList || t.column(entry[0]) != column {
			t.reject(t.unread(entry...), "is not laid out as the lines above it are")
		}
		// An item of a list within a list is one label, whatever marks it holds.
		if rest := entry[at+1:]; isList && inList && len(rest) > 1 && rest[0].kind == word && t.keyEnd(rest) < 0 && !slices.ContainsFunc(rest, startsLine) {
			item = value{kind: word, text: t.source(rest...), at: rest[0].start}
		} else if len(rest) > 0 {
			item = t.block(rest, depth+1, isList)
		}
		if !isList {
			item = keyed(t.evaluate(entry[:at]), item)
		}
		items = append(items, item)
	}
	return listOf(map[bool]byte{true: '[', false: '{'}[isList], items...)
}
