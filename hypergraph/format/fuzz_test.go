package format

import (
	"math/rand/v2"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
)

// fuzz checks that a reader neither panics nor returns something inconsistent, and that what it
// reads can be written and read again. With no format, it checks the choice among them all.
func fuzz(f *testing.F, format string) {
	for name, examples := range allExamples {
		for _, e := range examples {
			if name == format || format == "" {
				f.Add(e.text, uint8(e.R), uint8(e.Index))
			}
		}
	}
	if format == "" {
		f.Add(gzipped("1 2 3\n"), uint8(0), uint8(0))
		f.Add("\xff\xfe1\x00 \x002\x00", uint8(0), uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, r, index uint8) {
		checkAnything(t, text, Options{Format: format, R: int(r % 6), Index: int(index % 3)})
	})
}

func checkAnything(t *testing.T, text string, o Options) {
	defer func() {
		if p := recover(); p != nil {
			t.Fatalf("%q with %+v: %v\n%s", text, o, p, debug.Stack())
		}
	}()
	file, err := readText(text, o)
	if err != nil || file.Graph.N() > 1000 || file.Graph.Kind() != hypergraph.Plain {
		return
	}
	checkFile(t, file)
	checkRoundTrip(t, file.Graph, "edgelist")
	if file.Graph.Kind() == hypergraph.Plain {
		checkRoundTrip(t, file.Graph, "hif")
	}
}

// The text box is read as one types, so every beginning of an input gets read, and many slips.
func TestHalfTypedAndDamagedInput(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, format := range Names() {
		examples := allExamples[format]
		for _, e := range examples {
			for end := range min(len(e.text), 300) {
				checkAnything(t, e.text[:end], e.Options)
			}
			for range 20 {
				text := e.text
				for range 1 + random.IntN(3) {
					donor := examples[random.IntN(len(examples))].text
					at, from := random.IntN(len(text)+1), random.IntN(len(donor)+1)
					text = text[:at] + donor[from:min(from+random.IntN(6), len(donor))] + text[min(at+random.IntN(6), len(text)):]
				}
				checkAnything(t, text, Options{Format: []string{"", format}[random.IntN(2)]})
			}
		}
	}
}

// FuzzTableOptions checks that every choice that is offered under any options gives what its preview shows.
func FuzzTableOptions(f *testing.F) {
	flags := []string{
		"", "--table edges", "--table adjacency", "--table incidence", "--table memberships", "--table neighbours", "--table lists",
		"--table compact", "--header 0", "--header 1", "--footer 1", "--columns 2,1", "--columns 2-", "--columns 1", "--edges-in columns",
		"--separator none", "--hash label", "--pattern", "--mixed", "--weighted", "--weight-column 1", "--weight-column last", "--r 2",
	}
	f.Add("0\t\tn\n\t\t0", uint8(0), uint8(0))
	for i, e := range edgeListExamples {
		f.Add(e.text, uint8(i), uint8(i/3))
	}
	f.Fuzz(func(t *testing.T, text string, first, second uint8) {
		o, err := parseFlags("", flags[int(first)%len(flags)]+" "+flags[int(second)%len(flags)]+" --format edgelist")
		if err != nil {
			t.Fatal(err)
		}
		seen := Inspect(strings.NewReader(text), o)
		if seen.Reading != nil {
			seen.Candidates = append(seen.Candidates, *seen.Reading)
		}
		for _, choice := range seen.Candidates {
			if file, err := readText(text, choice.Options); err != nil || file.Reading.Preview() != choice.Preview() {
				t.Fatalf("%q: %s does not give %s: %v", text, choice.Options.flags(), choice.Preview(), err)
			}
		}
	})
}

func FuzzAnyFormat(f *testing.F)     { fuzz(f, "") }
func FuzzEdgeList(f *testing.F)      { fuzz(f, "edgelist") }
func FuzzAdjacencyList(f *testing.F) { fuzz(f, "adjlist") }
func FuzzSets(f *testing.F)          { fuzz(f, "sets") }
func FuzzFlagmatic(f *testing.F)     { fuzz(f, "flagmatic") }
func FuzzHIF(f *testing.F)           { fuzz(f, "hif") }
func FuzzXGI(f *testing.F)           { fuzz(f, "xgi") }
func FuzzDIMACS(f *testing.F)        { fuzz(f, "dimacs") }
func FuzzPACE(f *testing.F)          { fuzz(f, "pace") }
func FuzzHMETIS(f *testing.F)        { fuzz(f, "hmetis") }
func FuzzMETIS(f *testing.F)         { fuzz(f, "metis") }
func FuzzMatrixMarket(f *testing.F)  { fuzz(f, "mtx") }
func FuzzKonect(f *testing.F)        { fuzz(f, "konect") }
func FuzzGraph6(f *testing.F)        { fuzz(f, "graph6") }
func FuzzOBJ(f *testing.F)           { fuzz(f, "obj") }
func FuzzOFF(f *testing.F)           { fuzz(f, "off") }
func FuzzPLY(f *testing.F)           { fuzz(f, "ply") }
func FuzzSTL(f *testing.F)           { fuzz(f, "stl") }
