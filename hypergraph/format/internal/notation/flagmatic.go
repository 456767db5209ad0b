package notation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

const (
	flagmaticDigits = "123456789abcdefghijklmnopqrstuvwxyz" // the vertices, from 1
	maxFlagmatic    = 1 << 20                               // characters
)

// flagmatic is a string such as "4:123124", taken apart.
type flagmatic struct {
	n     int
	edges string
	size  int  // of the edges, if they were typed apart; otherwise 0
	r     int  // as the name of a call gives it; otherwise 0
	flag  bool // it ended with a number of labelled vertices, as in "(2)"
}

// flagmaticNumber reads a count, which Flagmatic writes as one character: "a" for 10.
func flagmaticNumber(s string) (int, bool) {
	if at := strings.Index(flagmaticDigits, s); len(s) == 1 && at >= 0 {
		return at + 1, true
	}
	return text.ParseNatural(s)
}

// cutFlagmatic also takes the string in quotes, or in a call such as ThreeGraphFlag("4:123124").
func cutFlagmatic(line string) (f flagmatic, ok bool) {
	line = strings.Trim(strings.TrimRight(line, ",."), "$")
	if name, argument, called := strings.Cut(line, "("); called && (strings.HasSuffix(name, "GraphFlag") || strings.HasSuffix(name, "BlowupConstruction")) {
		if line = strings.TrimSuffix(argument, ")"); argument == line {
			return f, false
		}
		if name = name[strings.LastIndexAny(name, " =")+1:]; strings.HasPrefix(name, "Three") {
			f.r = 3
		} else if strings.HasPrefix(name, "Graph") {
			f.r = 2
		}
	}
	head, edges, found := strings.Cut(strings.Trim(line, `"'`), ":")
	if at := strings.IndexByte(edges, '('); at >= 0 && strings.HasSuffix(edges, ")") {
		if _, f.flag = flagmaticNumber(edges[at+1 : len(edges)-1]); f.flag {
			edges = edges[:at]
		}
	}
	if f.n, ok = flagmaticNumber(head); !ok || !found {
		return f, false
	}
	if f.edges = edges; strings.ContainsAny(edges, " ,") && len(edges) <= maxFlagmatic {
		groups := strings.Fields(strings.ReplaceAll(edges, ",", " "))
		if len(groups) == 0 || slices.ContainsFunc(groups, func(g string) bool { return len(g) < 2 || len(g) != len(groups[0]) || len(g) == 2 && g[0] == g[1] }) {
			return f, false
		}
		f.edges, f.size = strings.Join(groups, ""), len(groups[0])
	}
	// "x:ab" and "4: 15 16" are rows of an edge list.
	if !text.IsNatural(head) && f.edges != "" && !strings.ContainsAny(f.edges, "123456789") || (f.size > 0 || !text.IsNatural(head)) && !f.inRange() {
		return f, false
	}
	return f, strings.Trim(f.edges, "0"+flagmaticDigits) == ""
}

func (f flagmatic) inRange() bool {
	return f.n <= len(flagmaticDigits) && strings.Trim(f.edges, flagmaticDigits[:f.n]) == ""
}

// IsFlagmatic tells these strings from an edge list such as "1:2" by the range of the digits.
func IsFlagmatic(content string) bool {
	l := text.Lines{Rest: content, Comment: text.IsComment}
	rows, plain := 0, true
	for ; rows < 100 && l.Next(); rows++ {
		f, ok := cutFlagmatic(l.Text)
		if !ok || len(f.edges) == 1 {
			return false
		}
		plain = plain && f.inRange() && f.size == 0
	}
	return rows == 1 || rows > 1 && plain
}

// ReadFlagmatic reads "n:" and then the edges with nothing between them, so r has to be worked out.
func ReadFlagmatic(in *draft.Input) (*draft.Draft, error) {
	l, err := draft.PickLine(in, text.IsComment)
	if err != nil {
		return nil, err
	}
	f, ok := cutFlagmatic(l.Text)
	n, edges := f.n, f.edges
	switch {
	case !ok:
		return nil, l.Faultf("a Flagmatic string is the number of vertices, a colon and the edges, as in 4:123124134")
	case n > len(flagmaticDigits):
		return nil, l.Faultf("a Flagmatic string has one character for a vertex, so at most %d vertices", len(flagmaticDigits))
	case len(edges) > maxFlagmatic:
		return nil, l.Faultf("a Flagmatic string is limited to %d characters", maxFlagmatic)
	}
	d := &draft.Draft{N: n, Indexed: true, Multisets: true}
	for _, c := range edges {
		v := strings.IndexRune(flagmaticDigits[:n], c)
		if v < 0 {
			return nil, l.Faultf("there is no vertex %c: the Flagmatic string gives %s, numbered from 1", c, text.Count(n, "vertex"))
		}
		d.Pins = append(d.Pins, int32(v))
	}
	if f.flag {
		d.Addf("Ignored the flag's labelling of its first vertices.")
	}
	if edges == "" {
		return d, nil
	}
	r := cmp.Or(in.R, f.r)
	if f.size > 0 {
		r = f.size
		d.Addf("Read the line as a Flagmatic string with its edges typed apart.")
	}
	if r == 0 {
		if r = chooseFlagmaticSize(d); r == 0 {
			return nil, l.Faultf("the %s of this Flagmatic string divide into edges of no size r without repeating a vertex or an edge, "+
				"and are no pattern of triples: choose r", text.Count(len(edges), "digit"))
		}
	} else if len(edges)%r != 0 {
		return nil, l.Faultf("the %s of this Flagmatic string do not divide into edges of size %d", text.Count(len(edges), "digit"), r)
	}
	d.Pinned.R, d.Ends = r, everyEnd(len(edges), r)
	return d, nil
}

func everyEnd(pins, r int) (ends []int32) {
	for end := r; end <= pins; end += r {
		ends = append(ends, int32(end))
	}
	return ends
}

// chooseFlagmaticSize takes 3 if that fits without repeats, or else the least r that does, or else 3 for a pattern, or else 0.
func chooseFlagmaticSize(d *draft.Draft) int {
	fits := func(r int, asPattern bool) bool {
		edges := &draft.Draft{N: d.N, Pins: d.Pins, Ends: everyEnd(len(d.Pins), r)}
		return len(d.Pins)%r == 0 && (asPattern || !repeatsVertex(edges)) && !listsTwice(edges)
	}
	var sizes []string
	chosen := 0
	for r := 2; r <= d.N; r++ {
		if fits(r, false) {
			if sizes = append(sizes, strconv.Itoa(r)); chosen == 0 || r == 3 {
				chosen = r
			}
		}
	}
	if len(sizes) > 1 {
		d.Addf("The Flagmatic string fits r = %s: took r = %d. Choose r to read it otherwise.", strings.Join(sizes, " or "), chosen)
	}
	if chosen == 0 && fits(3, true) {
		return 3
	}
	return chosen
}
