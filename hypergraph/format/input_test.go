package format

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/lagrangian-lab/lagrangian/internal/testkit"
)

var allExamples = map[string][]example{
	"edgelist": slices.Concat(edgeListExamples, affixExamples), "adjlist": adjacencyListExamples, "sets": setsExamples, "flagmatic": flagmaticExamples,
	"hif": hifExamples, "xgi": xgiExamples, "dimacs": dimacsExamples, "pace": paceExamples, "hmetis": hmetisExamples,
	"metis": metisExamples, "mtx": mtxExamples, "konect": konectExamples, "graph6": graph6Examples,
	"obj": objExamples, "off": offExamples, "ply": plyExamples, "stl": stlExamples,
	"graphml": graphMLExamples, "gexf": gexfExamples, "gml": gmlExamples, "dot": dotExamples, "pajek": pajekExamples,
	"lg": lgExamples, "hgf": hgfExamples, "ncol": ncolExamples, "lgl": lglExamples, "sif": sifExamples, "tgf": tgfExamples,
	"xlsx": xlsxExamples, "ods": odsExamples, "html": htmlExamples, "igraph": igraphExamples, "showg": showgExamples,
}

func gzipped(text string) string {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	fmt.Fprint(z, text)
	z.Close()
	return packed.String()
}

func encoded(e encoding.Encoding) func(string) string {
	return func(text string) string {
		data, err := e.NewEncoder().String(text)
		if err != nil {
			panic(err)
		}
		return data
	}
}

func TestEveryTextReadsTheSameHoweverSaved(t *testing.T) {
	ending := func(with string) func(string) string {
		return func(text string) string { return strings.ReplaceAll(text, "\n", with) }
	}
	variants := map[string]func(string) string{
		"CRLF": ending("\r\n"), "CR": ending("\r"), "trailing spaces": ending(" \n"), "gzip": gzipped,
		"byte-order mark": encoded(unicode.UTF8BOM),
		"UTF-16LE":        encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":        encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"bare UTF-16LE":   encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"bare UTF-16BE":   encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32":          encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"a code fence":    func(text string) string { return "```text\n" + text + "\n```\n" },
		"empty lines":     func(text string) string { return "\n\n" + text + "\n\n\x1a" },
	}
	for _, format := range Names() {
		if len(allExamples[format]) == 0 {
			t.Errorf("%s has no examples", format)
		}
		for _, e := range allExamples[format] {
			if e.fault != "" || e.ask != "" || !utf8.ValidString(e.text) || strings.Contains(e.text, "\x00") || strings.Contains(e.want, "\n") {
				continue
			}
			for name, vary := range variants {
				if f, err := readText(vary(e.text), e.Options); err != nil {
					t.Errorf("%q with %s: %v", e.text, name, err)
				} else if got := spell(f.Graph); got != e.want {
					t.Errorf("%q with %s: got %q, want %q", e.text, name, got, e.want)
				}
			}
		}
	}
}

func TestLegacyCodePages(t *testing.T) {
	checkExamples(t, "edgelist", []example{
		{text: encoded(charmap.Windows1252)("Zoë;Øyvind\nZoë;€"), want: "Zoë Øyvind/Zoë €", note: "Windows-1252"},
		{text: encoded(charmap.Windows1251)("Иван Пётр"), want: "Иван Пётр", note: "Windows-1251"},
		{text: "Zoë Léa Andr\xe9", want: "André Léa Zoë", note: "1 byte"},
		{text: "\x81 \x8d", want: "\u0081 \u008d", note: "Windows-1252"},
		{text: "\xff\xfea\x00\n\x00b", fault: "line 2: the input begins as UTF-16"},
		{text: gzipped("1 2\n2 3\n")[:20], fault: "damaged or cut short"},
	})
}

// allocated is the memory that f asks for in all.
func allocated(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

type oversized struct{ io.Reader }

func (oversized) Len() int { return MaxBytes + 1 }

func TestRefusalsComeBeforeTheMemory(t *testing.T) {
	inputs := map[string]io.Reader{
		"a gzip that swells": strings.NewReader(strings.Repeat(gzipped(strings.Repeat("1 2\n", 1<<20)), 100)),
		"too many bytes":     oversized{},
	}
	for _, header := range []string{
		"OFF\n4000000 20000000 0\n0 0 0", "p edge 4000000 20000000\ne 1 2", "p hs 4000000 20000000\n1 2",
		mm + "coordinate real general\n4000000 4000000 20000000\n1 2 3", "16\np edge 4000000 1\n\x00", ">>graph6<<~~??N???",
		"ply\nformat binary_big_endian 1.0\nelement face 9\nproperty list int int vertex_indices\nend_header\n\x00\xf0\x00\x00",
		"OFF BINARY\n\x00\x30\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00", "V = [99999999], E = {12}",
	} {
		inputs[header] = strings.NewReader(header)
	}
	for name, r := range inputs {
		var err error
		if used := allocated(func() { _, err = Read(r, Options{}) }); err == nil || used > 4<<20 {
			t.Errorf("%q: the error %v after %d bytes", name, err, used)
		}
	}
}

func TestTooManyLinesAreRefusedUnread(t *testing.T) {
	text := strings.Repeat("1\n", 24_000_000+1)
	var err error
	if used := allocated(func() { _, err = readText(text, Options{}) }); err == nil || used > uint64(len(text))+4<<20 {
		t.Errorf("the error %v after %d bytes", err, used)
	}
}

func TestLimitOnR(t *testing.T) {
	var edge strings.Builder
	for v := range 41 {
		fmt.Fprint(&edge, v+1, " ")
	}
	checkExamples(t, "edgelist", []example{
		{text: edge.String(), fault: "the limit on r is 40"},
		{text: edge.String() + "\n1 2", Options: Options{R: 2}, want: "1 2", note: "Left out 39 vertices"},
	})
}

// BenchmarkShuffledEdgeList reads the 924,176 triples of 178 vertices.
func BenchmarkShuffledEdgeList(b *testing.B) {
	var rows []string
	for i := 1; i <= 178; i++ {
		for j := 1; j < i; j++ {
			for k := 1; k < j; k++ {
				rows = append(rows, fmt.Sprintln(j, i, k))
			}
		}
	}
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	text := strings.Join(rows, "")
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		if f, err := readText(text, Options{}); err != nil || f.Graph.M() != len(rows) {
			b.Fatal(err)
		}
	}
}

func TestAHugeWordIsRefusedUnread(t *testing.T) {
	_, err := readText("1 2\n"+strings.Repeat("a", 17<<20), Options{})
	testkit.Refused(t, err, "line 2: a word is longer than the limit of 16 MiB")
	_, err = readText("1 "+strings.Repeat("2", 2<<20), Options{})
	testkit.Refused(t, err, "line 1: a cell is longer than the limit of 1 MiB")
}
