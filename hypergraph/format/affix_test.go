package format

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// People type keys, weights and remarks beside an edge in many ways. Such a list may be asked about or refused,
// but it is never read as another hypergraph.
func TestDecoratedLinesAreNeverMisread(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 3000 {
		s := newSample(random)
		if strings.Contains(s.labels[0], " ") || len(s.edges) < 4 {
			continue
		}
		key := pick(random, "", "", "", "", "e%d:", "e%d: ", "e%d=", "e%d = ", "Edge %d: ", "%d. ", "%d) ", "(%d) ", "[%d] ", "T%d:")
		trailer := pick(random, "", "", " (%d)", " (%d.5)", " [%d.5]", " (weight %d)", " weight %d", " w=%d", ": %d.5", " %d.5", " (note %d)", "  # %d")
		separator, brackets := pick(random, ",", ", ", " ", "; ", " - "), pick(random, "%s", "%s", "%s", "{%s}", "(%s)")
		var lines []string
		for i, edge := range s.edges {
			line := key + fmt.Sprintf(brackets, strings.Join(edge, separator)) + strings.ReplaceAll(trailer, "%d", fmt.Sprint(1+random.IntN(9)))
			lines = append(lines, strings.Replace(line, "%d", fmt.Sprint(i+1), 1))
		}
		text := strings.Join(lines, "\n")
		// Text that no two labels differ in only renames vertices.
		vertices := len(slices.Compact(slices.Sorted(slices.Values(slices.Concat(s.edges...)))))
		if f, err := readText(text, Options{}); err == nil && !holdsEdges(f, s.edges) && (f.Graph.N() != vertices || f.Graph.M() != len(s.edges) || f.Graph.R() != len(s.edges[0])) {
			t.Errorf("%q: misread as %s (%s)", text, f.Reading.Summary, f.Reading.Preview())
		}
	}
}
