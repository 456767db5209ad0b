package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m, 2000) }

// example is an input with what reading it must give. The examples also seed the fuzz targets.
type example struct {
	text string
	Options
	want  string // as spell writes it
	note  string // part of a note or of the summary; empty if there must be no notes
	ask   string // the input needs a question, and the choice with these flags gives want
	fault string // part of the error
}

// spell writes the edges as "1 2 3/1 2 4", with any isolated vertices last. A weight other than 1 comes first, as in "1:2* a b".
func spell(g *hypergraph.Hypergraph) string {
	var rows []string
	for term := range g.Terms() {
		var labels []string
		if !isOne(term.Weight) {
			labels = append(labels, strings.Replace(term.Weight.RatString(), "/", ":", 1)+"*")
		}
		for _, v := range term.Vertices {
			labels = append(labels, strings.ReplaceAll(g.Label(int(v)), " ", "·"))
		}
		rows = append(rows, strings.Join(labels, " "))
	}
	for v, degree := range g.Degrees() {
		if degree == 0 {
			rows = append(rows, strings.ReplaceAll(g.Label(v), " ", "·"))
		}
	}
	return strings.Join(rows, "/")
}

func readText(text string, o Options) (*File, error) { return Read(strings.NewReader(text), o) }

func parseFlags(name, flags string) (o Options, err error) {
	o.Name = name
	for flag := range strings.SplitSeq(" "+flags, " --") {
		if key, value, _ := strings.Cut(strings.TrimSpace(flag), " "); key != "" {
			err = cmp.Or(err, o.Set(key, strings.Trim(cmp.Or(value, "1"), "'")))
		}
	}
	return o, err
}

// withFlags reads the text as the command would with these flags.
func withFlags(text, name, flags string) (*File, error) {
	o, err := parseFlags(name, flags)
	if err != nil {
		return nil, err
	}
	return readText(text, o)
}

// answer follows the choice that an example names.
func answer(e example, err error) (*File, error) {
	question, ok := errors.AsType[*AmbiguousError](err)
	if !ok {
		return nil, fmt.Errorf("no question, but %w", cmp.Or(err, errors.New("a reading")))
	}
	var offered []string
	for _, choice := range question.Choices {
		if offered = append(offered, choice.Flags); strings.Contains(choice.Flags+" ", e.ask) {
			return withFlags(e.text, e.Name, choice.Flags)
		}
	}
	return nil, fmt.Errorf("the choices are %q", offered)
}

// checkPinned checks that a reading's options give it again, without the file's name, and that its offers hold.
func checkPinned(t failer, text string, f *File) {
	pinned := f.Reading.Options
	pinned.Name = ""
	if again, err := readText(text, pinned); err != nil || !slices.Equal(canonical(again.Graph), canonical(f.Graph)) {
		t.Fatalf("%q: %s does not give the same again: %v", text, pinned.flags(), err)
	}
	for _, offer := range f.Offers {
		if other, err := withFlags(text, f.Reading.Options.Name, offer.Flags); err != nil || other.Reading.Preview() != offer.Preview() {
			t.Fatalf("%q: the offer %s does not give %s: %v", text, offer.Flags, offer.Preview(), err)
		}
	}
}

func checkExamples(t *testing.T, format string, examples []example) {
	t.Helper()
	for _, e := range examples {
		f, err := readText(e.text, e.Options)
		if e.ask != "" {
			f, err = answer(e, err)
		}
		if err != nil || e.fault != "" {
			if err == nil {
				t.Errorf("%q: read %q as %s %q, want the error %q", e.text, spell(f.Graph), f.Format, f.Notes, e.fault)
			} else if e.fault == "" || !strings.Contains(err.Error(), e.fault) {
				t.Errorf("%q: the error %q, want %q", e.text, err, e.fault+e.want)
			}
			continue
		}
		checkFile(t, f)
		notes := strings.Join(f.Notes, " ")
		if got := spell(f.Graph); got != e.want || f.Format != format || !strings.Contains(notes+f.Reading.Summary, e.note) || e.note == "" && notes != "" {
			t.Errorf("%q:\n got %q as %s, noting %q\nwant %q as %s, noting %q", e.text, got, f.Format, notes+" "+f.Reading.Summary, e.want, format, e.note)
		}
		checkPinned(t, e.text, f)
	}
}

func TestMixedSizes(t *testing.T) {
	const text = "a b\nb a\nb c\nc d e\nx\n"
	_, err := readText(text, Options{})
	mixed, ok := errors.AsType[*MixedSizesError](err)
	if want := []SizeCount{{2, 2}, {3, 1}}; !ok || !slices.Equal(mixed.Counts, want) {
		t.Fatalf("got %v, want the counts %v", err, want)
	}
	checkExamples(t, "edgelist", []example{
		{text: text, Options: Options{R: 3}, want: "c d e/x", note: "left out 3 edges of other sizes. Left out 2 vertices"},
		{text: text, Options: Options{R: 2}, want: "a b/b c/x", note: "Merged 1 repeated edge."},
		{text: text, Options: Options{R: 4}, fault: "no edge has 4 vertices; the edges have several sizes (2 of size 2, 1 of size 3)"},
		{text: "1 2 3", Options: Options{R: 2}, fault: "no edge has 2 vertices: they all have 3"},
		{text: "1 2 3", Options: Options{R: 1}, fault: "r must be from 2"},
		{text: "1 2 3", Options: Options{Index: 2}, fault: "holds one graph"},
		{text: "1 2 3", Options: Options{Format: "docx"}, fault: `unknown format "docx"`},
	})
}

func TestTypedErrors(t *testing.T) {
	_, err := readText("Bw\nBo\n", Options{})
	if many, ok := errors.AsType[*ManyGraphsError](err); !ok || many.Count != 2 {
		t.Errorf("got %v, want a count of 2 graphs", err)
	}
	_, err = readText("c\r\np edge 2 1\r\n\r\ne 1 3\r\n", Options{})
	if syntax, ok := errors.AsType[*SyntaxError](err); !ok || syntax.Line != 4 {
		t.Errorf("got %v, want a fault on line 4", err)
	}
}
