package declared

import (
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// IsHTMLTable reports HTML with the rows of a table in it.
func IsHTMLTable(content string) bool {
	return text.IsOneOf(strings.ToLower(xmlRoot(content)), "html head body meta style div table tr") && (strings.Contains(content, "<td") || strings.Contains(content, "<TD"))
}

// IsIgraph reports the first line that igraph prints for a graph or for its edges, perhaps after the command.
func IsIgraph(content string) bool {
	first := text.FirstLine(content, func(line string) bool { return text.IsComment(line) || line[0] == '>' }).Text
	return strings.HasPrefix(first, "IGRAPH ") && strings.Contains(first, " --") || strings.HasPrefix(first, "+ ") && strings.Contains(first, " edges from ")
}

// IsShowg reports nauty's "Graph 1, order 6." above a line of counts that starts with that order.
func IsShowg(content string) bool {
	l := text.FirstLine(content, nil)
	title := l.Words(4)
	if len(title) != 4 || title[0] != "Graph" || title[2] != "order" || !l.Next() {
		return false
	}
	counts := l.Words(2)
	return len(counts) == 2 && counts[0]+"." == title[3] && text.IsNatural(counts[1])
}
