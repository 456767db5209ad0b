package notation

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m, 1000) }

const (
	k4minus  = "1 2 3; 1 2 4; 1 3 4"
	letters  = "a b c; a b d; a c d"
	triangle = "1 2; 1 3; 2 3"
	paw      = "1 2; 1 3; 2 3; 3 4"
)

// examples holds the texts that have each reading, as spell writes it. " | " parts the readings of a text that has several.
type examples map[string][]string

// refusals holds, for a part of each message, the texts that must give it.
type refusals map[string][]string

// spell writes the distinct edges in order, as "1 2 3; 3/4: 1 2 4", and then the vertices that are in none.
func spell(d *draft.Draft) string {
	label := func(v int32) string {
		if d.Labels == nil {
			return countTo(int(v)+1, 1)[0]
		}
		return strings.ReplaceAll(d.Labels[v], " ", "·")
	}
	type edge struct {
		pins   []int32
		weight string
	}
	var edges []edge
	for pins := range d.Edges {
		e := edge{pins: slices.Sorted(slices.Values(pins))}
		if i := len(edges); i < len(d.Weights) && d.Weights[i] != "" && d.Weights[i] != "1" {
			e.weight = d.Weights[i] + ": "
		}
		edges = append(edges, e)
	}
	slices.SortFunc(edges, func(a, b edge) int { return slices.Compare(a.pins, b.pins) })
	var parts []string
	for _, e := range edges {
		var labels []string
		for _, v := range e.pins {
			labels = append(labels, label(v))
		}
		parts = append(parts, strings.TrimSpace(e.weight+strings.Join(labels, " ")))
	}
	parts = slices.Compact(parts)
	for v := range int32(d.N) {
		if !slices.Contains(d.Pins, v) {
			parts = append(parts, "("+label(v)+")")
		}
	}
	return strings.Join(parts, "; ")
}

// readAll spells each distinct reading of a text that is likely. If none is, the error says why.
func readAll(source string, o draft.Options) (string, error) {
	read := Read
	if IsFlagmatic(source) {
		read = ReadFlagmatic
	} else if o.Format == "" && !Marked(source) {
		return "", errors.New("not notation")
	}
	d, err := read(&draft.Input{Data: source, Options: o})
	readings, several := errors.AsType[draft.Readings](err)
	if err == nil {
		readings = draft.Readings{d}
	} else if !several {
		return "", err
	}
	var all []string
	for _, d := range readings {
		if d.Rank == draft.Likely {
			all = append(all, spell(d))
		}
	}
	if all == nil {
		return "", readings[0].Doubt
	}
	return strings.Join(slices.Compact(all), " | "), nil
}

func (e examples) check(t *testing.T, o draft.Options) {
	t.Helper()
	for want, sources := range e {
		for _, source := range sources {
			if got, err := readAll(source, o); got != want || err != nil {
				t.Errorf("%q: got %q, %v; want %q", source, got, err, want)
			}
		}
	}
}

func (r refusals) check(t *testing.T, o draft.Options) {
	t.Helper()
	for cause, sources := range r {
		for _, source := range sources {
			if got, err := readAll(source, o); err == nil || !strings.Contains(err.Error(), cause) {
				t.Errorf("%.200q: got %.200q, %v; want the error %q", source, got, err, cause)
			}
		}
	}
}

func TestTablesAreLeftAlone(t *testing.T) {
	refusals{"not notation": {
		"", "1 2 3\n1 2 4", "a b c", "123, 124", "1-2, 2-3", "a-b\nb-c", "a - b", "Ann - Bob", "ab - cd\ncd - ef", "1+2+3\n1+2+4", "a+b\nb+c", "1: 2 3\n2: 1 3\n3: 1 2 ",
		"1 2 {}\n2 3 {}", "1 2 {'weight': 3}", "1,2,{'weight': 3}\n2,3,{'weight': 1}", "a b {'pos': [(1, 2)]}\nb c {}", "(0, 0) (0, 1) {}\n(0, 0) (1, 0) {}",
		"f(x) g(x)\nf(x) h(x)", "[a],b\n[a],c", "=SUM(A1),b\n=SUM(A1),c", "<img/src=x/onerror=alert(1)>,=1+1,c", "C++ Java\nJava C#", "Na+ Cl-\nK+ Cl-",
		"id,members\n1,\"[1, 2, 3]\"", "Friends (Ann, Bob)\nAnn Bob\nBob Cyd", "Results (2023, 2024)\n1 2 3\n1 2 4", "[Edges]\n1 2\n2 3",
		"Ann (CEO),Bob (CTO)\nBob (CTO),Cyd (CFO)", "Paris (France)\tRome (Italy)", "HLA-A*02 HLA-B*07\nHLA-B*07 HLA-C*01", "1.0e+00 2.0e+00\n2.0e+00 3.0e+00",
		"sep=;\na;b", "Triples on {1, 2, 3, 4}\n1 2 3\n1 2 4", "Authors + papers\na,b\nb,c", "H = (V, E)\n1 2\n2 3", "u,v,weight (kg)\n1,2,3", "a b weight=3\nb c weight=4", "x1 x2 x3", "ab cd", "v1v2 v2v3\nv2v3 v3v4", "n=4\n1 2\n2 3", "> a b\n> b c",
		"Smith (J, K)\tBob\nBob\tLee (A, B)", "1 -> 2\n2 -> 3", "CD4+ T,CD8+ T", "A+B,C\nC,D", "1 2 -1\n2 3 +1", "A + B,C\nC,D",
	}}.check(t, draft.Options{})
}

func TestFaultsOfSyntax(t *testing.T) {
	refusals{
		"line 2: at position 1, the bracket { is never closed":                {"{{1,2},\n{2,3"},
		"line 2: at position 5, the bracket ] does not match the ( on line 2": {"[(1,2),\n(2,3]]"},
		"line 1: at position 8, the bracket } closes nothing":                 {"{{é,2}}}"},
		"a quotation mark is not closed":                                      {"[['a', 'b]]"},
		"nothing stands between two commas":                                   {"[[1,,2]]"},
		"nested deeper than the limit of 200":                                 {strings.Repeat("[", 1000), "x*y+" + strings.Repeat("(", 1000)},
		"the ranges hold more labels than the limit":                          {"[[1..99999999999]]", "[" + strings.Repeat("[1..999999],", 100) + "]"},
		"more vertices than the limit":                                        {"([99999999], {123})"},
	}.check(t, draft.Options{})
}

// Links and saved work store the options of a reading, so these must give the same reading with no question.
func TestPinnedOptionsGiveTheSameReading(t *testing.T) {
	for _, table := range []examples{sets, literals, printed, polynomials} {
		for _, source := range slices.Concat(slices.Collect(maps.Values(table))...) {
			if !IsFlagmatic(source) {
				checkPinned(t, source)
			}
		}
	}
}

func checkPinned(t interface{ Errorf(string, ...any) }, source string) {
	d, err := Read(&draft.Input{Data: source})
	readings, _ := errors.AsType[draft.Readings](err)
	if err == nil {
		readings = draft.Readings{d}
	}
	for _, d := range readings {
		if again, err := readAll(source, d.Pinned); again != spell(d) {
			t.Errorf("%q with %+v: got %q, %v; want %q", source, d.Pinned, again, err, spell(d))
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, table := range []map[string][]string{sets, literals, printed, polynomials, badLists, badPolynomials} {
		for _, sources := range table {
			for _, source := range sources {
				f.Add(source, uint8(0))
			}
		}
	}
	f.Fuzz(func(t *testing.T, source string, flags uint8) {
		o := draft.Options{Mixed: flags&1 != 0, Pattern: flags&2 != 0, Table: []string{"", draft.Edges, draft.Neighbours, draft.Incidence}[flags>>2&3]}
		Marked(source)
		for _, read := range []func(*draft.Input) (*draft.Draft, error){Read, ReadFlagmatic} {
			d, err := read(&draft.Input{Data: source, Options: o})
			if err != nil {
				continue
			}
			if slices.ContainsFunc(d.Pins, func(v int32) bool { return v < 0 || int(v) >= d.N }) || !slices.IsSorted(d.Ends) || len(d.Weights) > len(d.Ends) {
				t.Errorf("the draft is not consistent: %+v", d)
			}
		}
	})
}
