package network

import (
	"slices"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// ReadIgraph reads a graph as igraph prints it in R or Python: a summary, and then edges "a--b" or lists "a -- b, c".
// Spaces may part labels or be within them, so the summary's count of edges must confirm the reading.
func ReadIgraph(in *draft.Input) (*draft.Draft, error) {
	g, l := &graph{in: in}, text.FirstLine(in.Data, func(line string) bool { return !strings.HasPrefix(line, "IGRAPH ") && !strings.HasPrefix(line, "+ ") })
	header, promised := l.Number, 0
	for _, w := range strings.Fields(strings.Replace(strings.Split(l.Text, " -- ")[0], "/", " ", 1)) {
		if n, ok := text.ParseNatural(w); ok {
			promised = n // the last number is the count of edges
		}
	}
	for l.Comment = nil; l.Text != "" && (l.Text[0] != '+' || !strings.Contains(l.Text, " edge") || strings.HasPrefix(l.Text, "+ attr")); {
		l.Next()
	}
	commas := strings.Contains(l.Text, "names") && !strings.HasPrefix(strings.TrimSpace(l.Rest), "[")
	var from, last string
	for l.Next() && !strings.HasPrefix(l.Text, ">") {
		line := l.Text
		if _, rest, numbered := strings.Cut(line, "] "); numbered && line[0] == '[' {
			line = rest
		}
		if commas { // short lists stand side by side
			line = strings.ReplaceAll(line, "  ", ",")
		}
		g.directed += strings.Count(line, "->")
		for i, piece := range strings.Split(strings.ReplaceAll(line, "->", "--"), "--") {
			if i > 0 { // the label before a link starts the edges after it
				from, last = last, ""
			}
			for label := range strings.FieldsFuncSeq(piece, func(r rune) bool { return commas && r == ',' || !commas && r == ' ' }) {
				if label = strings.TrimSpace(label); label == "" {
					continue
				}
				if last != "" {
					if err := g.connect(l.Number, "", from, last); err != nil {
						return nil, err
					}
				}
				last = label
			}
		}
	}
	if last != "" {
		if err := g.connect(l.Number, "", from, last); err != nil {
			return nil, err
		}
	}
	if lists := strings.Contains(in.Data[strings.LastIndex(in.Data, "\n+")+1:], " -- ") && g.directed == 0; g.edges() != promised && (!lists || g.edges() != 2*promised) {
		return nil, text.Faultf(header, "igraph counts %s, but its printout shows %d: save the graph with write_graph", text.Count(promised, "edge"), g.edges())
	}
	return g.named(), nil
}

// ReadShowg reads what nauty's showg -e prints for each graph: a title, "n m", and then m pairs, several to a line.
func ReadShowg(in *draft.Input) (*draft.Draft, error) {
	g := &graph{in: in, draft: draft.Draft{FromZero: true, Indexed: true}}
	for l := text.FirstLine(in.Data, nil); l.Text != ""; l.Next() {
		if !strings.HasPrefix(l.Text, "Graph ") || !l.Next() {
			return nil, l.Faultf(`expected a title such as "Graph 1, order 6." above the counts of vertices and edges`)
		}
		header, wanted := l.Number, g.nextGraph()
		n, m, err := draft.ReadCounts(l)
		if err != nil {
			return nil, err
		}
		for k := range 2 * m {
			if !l.HasWord() && !l.Next() {
				return nil, text.CutShort(header, m, k/2, "edge")
			}
			v, err := l.Natural("a vertex")
			if err != nil || v > n {
				return nil, l.Faultf("expected a vertex from 0 to %d", n-1)
			}
			if wanted {
				if g.draft.Pins = append(g.draft.Pins, int32(v)); k%2 == 1 {
					_ = g.draft.EndEdge(l.Number) // ReadCounts has checked m
				}
			}
		}
		if l.HasWord() {
			return nil, text.RunsOn(l.Number, m, "edge")
		}
		if wanted {
			g.draft.N = n
		}
	}
	// The option -o1 numbers the vertices from 1.
	if slices.Contains(g.draft.Pins, int32(g.draft.N)) {
		if g.draft.FromZero = false; slices.Contains(g.draft.Pins, 0) {
			return nil, text.Faultf(0, "the edges use more vertices than the %d that the header gives", g.draft.N)
		}
		for i := range g.draft.Pins {
			g.draft.Pins[i]--
		}
	}
	return &g.draft, draft.CheckIndex(in.Index, g.graphs)
}
