package draft

import (
	"fmt"
	"path"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// Input is what a reader works on.
type Input struct {
	Options
	Data string // the bytes as they came, or, once decoded, UTF-8 with "\n" line endings

	ListAll bool // list also the readings for which there is no evidence

	// Readers leave here what the import dialog shows, even when they fail.
	Sheets []string // the names of a workbook's sheets; Index chooses one
	Sample *Sample  // the first rows of a table
}

// Sample is the start of a table, as it was cut into cells.
type Sample struct {
	Rows  [][]string
	Lines []int // of each row
}

// Extension is the name's ending in lower case, without ".gz".
func (in *Input) Extension() string {
	return path.Ext(strings.TrimSuffix(strings.ToLower(in.Name), ".gz"))
}

// Reader is one format.
type Reader struct {
	Name    string
	Endings string            // of file names, separated by spaces
	Marked  func(string) bool // the text says that it is in this format; may be nil
	Read    func(*Input) (*Draft, error)
	Exact   bool // every character of a label counts, so the text is not tidied
	Tabular bool // a declared format that also takes the options for tables

	IsBinary   func(string) bool // of the bytes, before they are decoded; may be nil
	ReadBinary func(*Input) (*Draft, error)
}

// ManyGraphsError reports a file of several graphs. [Options.Index] chooses one.
type ManyGraphsError struct{ Count int }

func (e *ManyGraphsError) Error() string {
	return fmt.Sprintf("the input holds %d graphs: choose one by its index, from 1 to %d", e.Count, e.Count)
}

func CheckIndex(index, graphs int) error {
	switch {
	case graphs == 0:
		return text.Faultf(0, "the input holds no graph")
	case index == 0 && graphs > 1:
		return &ManyGraphsError{graphs}
	case index > graphs:
		return text.Faultf(0, "the input holds %s, so there is no graph %d", text.Count(graphs, "graph"), index)
	}
	return nil
}

// PickLine finds the line that Options.Index asks for, in a text with a graph on each.
func PickLine(in *Input, comment func(string) bool) (*text.Lines, error) {
	l := text.Lines{Rest: in.Data, Comment: comment}
	var picked text.Lines
	graphs := 0
	for l.Next() {
		if graphs++; graphs == max(in.Index, 1) {
			picked = l
		}
	}
	return &picked, CheckIndex(in.Index, graphs)
}

// Options are format.Options, where each field is described.
type Options struct {
	Name, Format string
	R, Index     int

	Table     string
	Header    *int
	Footer    *int
	Columns   string
	EdgesIn   string
	Separator string
	Hash      string
	Prefix    string

	Pattern, Weighted, Mixed bool
	WeightColumn             string
}

// The values of Options.Table.
const (
	Edges       = "edges"
	Adjacency   = "adjacency"
	Incidence   = "incidence"
	Memberships = "memberships"
	Neighbours  = "neighbours"
	Lists       = "lists"   // each cell is an edge, such as "1,2,3"
	Compact     = "compact" // each cell is an edge of one-character vertices, such as 123

	Tables = Edges + " " + Adjacency + " " + Incidence + " " + Memberships + " " + Neighbours + " " + Lists + " " + Compact
)

// Separators are the names that Options.Separator takes.
const Separators = "tab semicolon bar comma space aligned links records any none"

// Readings is the error of a reader that finds several valid readings and no rule to choose by.
// Package format drops those that the options rule out, and asks the user if the others differ.
// Each draft needs its own Summary and Pinned.
type Readings []*Draft

func (Readings) Error() string { return "the input can be read in several ways" }

// Rank says how well the evidence supports a valid reading.
type Rank int

// The ranks, best first.
const (
	Likely   Rank = iota // taken, unless another Likely reading differs
	Possible             // taken only if the chosen r leaves no other
	Doubtful             // only offered
)
