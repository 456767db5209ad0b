package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format"
	"github.com/lagrangian-lab/lagrangian/internal/export"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/meshgen"
)

// source is the argument and the flags that solve, view and gen share.
type source struct{ options format.Options }

func (s *source) addTo(command *cobra.Command) {
	command.Long += "\n\n" + sourceHelp()
	command.Args = func(_ *cobra.Command, args []string) error {
		if len(args) != 1 {
			return fmt.Errorf("%s takes one SOURCE (a file, - or a family such as toy), not %d", command.Name(), len(args))
		}
		return s.validate(command)
	}
	flags := command.Flags()
	flags.SortFlags = false
	for _, flag := range readingFlags {
		if flag.isSwitch {
			flags.Bool(flag.name, false, flag.usage)
		} else {
			flags.String(flag.name, "", flag.usage)
		}
	}
}

// readingFlags stay text until package format reads them, so that the command and the page accept the same values.
var readingFlags = []struct {
	name, usage string
	isSwitch    bool
}{
	{"r", "keep the edges of size `N` from a file with several sizes", false},
	{"index", "read graph or sheet `N`, from 1, of a file with several", false},
	{"format", "read the file as the format `NAME`, whatever it looks like", false},
	{"table", "the `KIND` of table: edges, adjacency, incidence, memberships, neighbours, lists or compact", false},
	{"header", "skip `N` lines at the top; 0 says that the first line is data", false},
	{"footer", "skip `N` rows at the bottom", false},
	{"columns", "the `COLUMNS` that hold vertices, by number from 1 or by name; for memberships, the edge's and then the vertex's", false},
	{"edges-in", "`WHERE` the edges of a list or an incidence matrix are: rows or columns", false},
	{"separator", "`NAME` of the separator: tab, semicolon, bar, comma, space, aligned, links, records, any or none; or one character", false},
	{"hash", "`WHAT` a word such as #tag is: comment or label", false},
	{"prefix", "`WHAT` stands before the cells of a line: key (e1:), number (1.), both or none", false},
	{"pattern", "let a vertex occur several times in an edge", true},
	{"mixed", "count edges of all sizes together", true},
	{"weighted", "count each edge with its weight", true},
	{"weight-column", "the `COLUMN` that holds the weights, by number or by name, or last", false},
}

func (s *source) validate(command *cobra.Command) error {
	for _, flag := range readingFlags {
		given := command.Flag(flag.name)
		if given.Changed && given.Value.String() == "" && flag.name != "format" { // as from a script's unset variable
			return fmt.Errorf("--%s needs a value", flag.name)
		}
		if err := s.options.Set(flag.name, given.Value.String()); err != nil {
			return fmt.Errorf("--%w", err)
		}
	}
	// To the readers, 0 means that nothing was chosen.
	if command.Flags().Changed("r") && s.options.R == 0 {
		return errors.New("r must be at least 2, not 0")
	}
	if command.Flags().Changed("index") && s.options.Index == 0 {
		return errors.New("graphs are counted from 1, so there is no graph 0")
	}
	return s.options.Validate()
}

// open adds to an error the flags that would answer it.
func (s *source) open(command *cobra.Command, name string) (*lab.Problem, error) {
	promptForEdges(command, name)
	problem, err := lab.Open(name, command.InOrStdin(), s.options)
	if err == nil {
		return problem, nil
	}
	var choices []format.Reading
	if ambiguous, ok := errors.AsType[*format.AmbiguousError](err); ok {
		choices = ambiguous.Choices
	} else if mixed, ok := errors.AsType[*format.MixedSizesError](err); ok {
		if choices = mixed.Choices; len(choices) > 0 && choices[0].Options.R != 0 {
			err = fmt.Errorf("%w, as in --r %d", err, choices[0].Options.R)
		}
	} else if errors.As(err, new(*format.ManyGraphsError)) {
		err = fmt.Errorf("%w, as in --index 1", err)
	}
	return nil, failure{inSource(name, err), choices}
}

func promptForEdges(command *cobra.Command, source string) {
	if source == "-" && isTerminal(command.InOrStdin()) {
		command.PrintErrln("Type one edge a line, then Ctrl-D.")
	}
}

// inSource names the file in which a syntax error lies.
func inSource(source string, err error) error {
	if errors.As(err, new(*format.SyntaxError)) && source != "-" {
		return fmt.Errorf("%s: %w", source, err)
	}
	return err
}

// printChoices lists readings, each under the flags that select it.
func printChoices(w io.Writer, choices []format.Reading) {
	for _, choice := range choices {
		fmt.Fprintf(w, "\n  %s\n      %s\n      %s\n", export.Printable(choice.Flags), export.Printable(choice.Summary), export.Printable(choice.Preview()))
	}
}

func sourceHelp() string {
	var help strings.Builder
	help.WriteString("SOURCE is a file, - for standard input, a Flagmatic string such as 4:123124134, or a family:\n\n")
	for _, family := range meshgen.Families() {
		spec, mark := family.Name, ":"
		for _, p := range family.Parameters {
			spec, mark = spec+mark+strings.ToUpper(p.Name), ","
		}
		fmt.Fprintf(&help, "  %-26s %s\n", spec, family.Title)
	}
	names := format.Names()
	help.WriteString("\nA file may be gzipped. Its format is found from its name and content:\n")
	for row := range slices.Chunk(names, 10) {
		help.WriteString("\n  " + strings.Join(row, " "))
	}
	return help.String()
}
