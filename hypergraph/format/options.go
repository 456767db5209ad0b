package format

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// Options tell [Read] what the content alone cannot. The zero value suits most input.
type Options struct {
	Name   string // the file's name, a hint to its format; may be empty
	Format string // one of [Names]; empty finds it from the name and the content
	R      int    // keep the edges of this size; 0 requires them all to have one size
	Index  int    // which graph or sheet of several, from 1; 0 requires there to be only one

	// These say how to read a table. Each is worked out from the content when it is empty.
	Table     string // "edges", "adjacency", "incidence", "memberships", "neighbours", "lists" or "compact"
	Header    *int   // how many lines stand above the data; 0 says that the first line is data
	Footer    *int   // how many rows stand below the data
	Columns   string // the columns that hold vertices, by number from 1 or by name: "1,2", "from,to", "2-5", "2-"
	EdgesIn   string // "rows" or "columns": where the edges of a list or of an incidence matrix are
	Separator string // "tab", "semicolon", "bar", "comma", "space", "aligned", "links", "records", "any", "none", or one character
	Hash      string // "comment" or "label": what a word such as #tag or %tag is
	Prefix    string // "key", "number", "both" or "none": what may stand before the cells of a line, as "e1:" and "1." do

	Pattern      bool   // a vertex may occur several times in an edge
	Weighted     bool   // each edge counts with its weight
	Mixed        bool   // edges of all sizes count together, and repeats count too
	WeightColumn string // the column of a table that holds the weights, by number or by name, or "last"
}

// option is a field of Options, under the key that the command's flags and the page's address share.
type option struct {
	key     string
	field   any
	allowed string // the values of a string, separated by spaces; empty allows any
}

func (o *Options) fields() []option {
	return []option{
		{"format", &o.Format, ""},
		{"index", &o.Index, ""},
		{"separator", &o.Separator, ""},
		{"hash", &o.Hash, "comment label"},
		{"prefix", &o.Prefix, "key number both none"},
		{"table", &o.Table, draft.Tables},
		{"header", &o.Header, ""},
		{"footer", &o.Footer, ""},
		{"columns", &o.Columns, ""},
		{"edges-in", &o.EdgesIn, "rows columns"},
		{"r", &o.R, ""},
		{"pattern", &o.Pattern, ""},
		{"mixed", &o.Mixed, ""},
		{"weighted", &o.Weighted, ""},
		{"weight-column", &o.WeightColumn, ""},
	}
}

// value spells the option, and is empty if it is not set.
func (f option) value() string {
	switch p := f.field.(type) {
	case *string:
		return *p
	case *int:
		if *p != 0 {
			return strconv.Itoa(*p)
		}
	case **int:
		if *p != nil {
			return strconv.Itoa(**p)
		}
	case *bool:
		if *p {
			return "1"
		}
	}
	return ""
}

func (f option) set(value string) (err error) {
	number := func() int {
		n, ok := text.ParseNatural(cmp.Or(value, "0"))
		if !ok {
			err = fmt.Errorf("%s must be a whole number, not %s", f.key, text.Quote(value))
		}
		return n
	}
	switch p := f.field.(type) {
	case *string:
		*p = value
	case *int:
		*p = number()
	case **int:
		if *p = nil; value != "" {
			*p = new(number())
		}
	case *bool:
		if *p, err = strconv.ParseBool(cmp.Or(value, "0")); err != nil {
			err = fmt.Errorf("%s must be 1 or 0, not %s", f.key, text.Quote(value))
		}
	}
	return err
}

// Set sets the option that has the given key in [Options.Values]. An empty value clears it.
func (o *Options) Set(key, value string) error {
	for _, f := range o.fields() {
		if f.key == key {
			return f.set(value)
		}
	}
	return fmt.Errorf("there is no option %s for reading", text.Quote(key))
}

// Values lists the options that are set, apart from Name, under the names of the command's flags.
// A switch that is on has the value "1".
func (o Options) Values() map[string]string {
	values := map[string]string{}
	for _, f := range o.fields() {
		if value := f.value(); value != "" {
			values[f.key] = value
		}
	}
	return values
}

// with returns o, with the options that are set in other put over its own.
func (o Options) with(other Options) Options {
	for key, value := range other.Values() {
		_ = o.Set(key, value) // Set accepts what Values writes
	}
	return o
}

// flags spells the options as a shell would pass them to the command.
func (o Options) flags() string {
	var words []string
	for _, f := range o.fields() {
		value := f.value()
		if value == "" {
			continue
		}
		words = append(words, "--"+f.key)
		if strings.Trim(strings.ToLower(value), "abcdefghijklmnopqrstuvwxyz0123456789,-_.") != "" {
			value = "'" + strings.ReplaceAll(value, "'", `'\''`) + "'"
		}
		if _, isSwitch := f.field.(*bool); !isSwitch {
			words = append(words, value)
		}
	}
	return strings.Join(words, " ")
}

// Validate reports an option that no input could satisfy.
func (o Options) Validate() error {
	switch {
	case o.R != 0 && (o.R < 2 || o.R > hypergraph.MaxR):
		return fmt.Errorf("r must be from 2 to %d, not %d", hypergraph.MaxR, o.R)
	case o.Index < 0:
		return fmt.Errorf("graphs are counted from 1, so there is no graph %d", o.Index)
	case o.Format != "" && readerNamed(o.Format) == nil:
		return fmt.Errorf("unknown format %s: the formats are %s", text.Quote(o.Format), strings.Join(Names(), ", "))
	case o.Header != nil && *o.Header < 0, o.Footer != nil && *o.Footer < 0:
		return fmt.Errorf("a header or a footer cannot have fewer than 0 lines")
	case len(o.Separator) > 1 && !text.IsOneOf(o.Separator, draft.Separators), o.Separator == `"`, o.Separator == "\n":
		return fmt.Errorf("the separator must be one ASCII character or one of %s, not %s", listWords(draft.Separators), text.Quote(o.Separator))
	}
	for _, f := range o.fields() {
		if value := f.value(); f.allowed != "" && value != "" && !slices.Contains(strings.Fields(f.allowed), value) {
			return fmt.Errorf("%s must be one of %s, not %s", f.key, listWords(f.allowed), text.Quote(value))
		}
	}
	return nil
}

func listWords(words string) string { return strings.ReplaceAll(words, " ", ", ") }
