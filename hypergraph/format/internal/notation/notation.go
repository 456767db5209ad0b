// Package notation reads hypergraphs as papers and programs write them: sets, lists, matrices and polynomials.
//
// Reading has these steps, none of which repairs its input:
//
//  1. lexer.go, transcript.go and parser.go cut the text and match its brackets.
//  2. statements.go, printed.go, yaml.go, values.go and calls.go turn each language into the same labels, keys and lists.
//  3. parts.go finds the list that holds the edges, and rows.go, records.go and flat.go gather its rows.
//  4. readings.go lists what those rows can be. Package format chooses.
//
// marks.go tells notation from a table, and a polynomial from a list. formula.go reads a polynomial.
package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/draft"
	"github.com/lagrangian-lab/lagrangian/hypergraph/format/internal/text"
)

// Read reads sets, lists, matrices or a polynomial. If several readings are valid, the error is a [draft.Readings].
func Read(in *draft.Input) (d *draft.Draft, err error) {
	defer catch(&err)
	t := parse(withoutQuotes(in.Data))
	top := results(t.top)
	if t.isFormula(top) {
		if in.Table+in.Columns+in.WeightColumn != "" {
			t.failf(top[0], "this is a polynomial, which has no rows or columns: leave out the options for tables")
		}
		return t.polynomial(top), nil
	}
	r := &reader{tree: t, in: in, isResult: t.top.has(prompt) && len(top) > 0 && !followsPrompt(t.top, top[0])}
	whole := value{kind: group, items: r.document(top), text: strings.TrimSpace(t.text)}
	t.nodes, t.top = nil, nil // the values hold all that is needed
	if in.Extension() == ".json" && len(whole.items) == 1 && whole.items[0].isDictionary() && len(whole.items[0].items) == 0 {
		t.reject(whole, `holds no hypergraph: expected "incidences" (HIF), "edge-dict" (XGI) or a list of edges`)
	}
	r.readRows(r.findEdges(whole, true))
	return r.result()
}

// result lists the readings of the rows, with the notes that hold for all of them.
func (r *reader) result() (*draft.Draft, error) {
	if r.shape = r.measure(); r.entries == len(r.Ends) && r.shape.width == 2 {
		r.checkSparse()
	}
	if w := r.weights; len(w.items) == len(r.Ends) && w.isFlat() && r.Weights == nil && w.all(func(v value) bool { return !v.isKeyed() && isNumber(v.text) }) {
		r.Weights = r.labels(w)
	} else if len(w.items) > 0 && r.in.Weighted {
		r.reject(w, "must be a list of %s, in the order of the edges", text.Count(len(r.Ends), "weight"))
	}
	r.Tally("Ignored the directions of %s.", r.arrows, "edge")
	if r.ignored > 0 {
		r.Addf("Ignored %s beside the edges, starting with %s.", text.Count(r.ignored, "value"), r.firstIgnored)
	}
	readings, err := r.readings()
	if r.in.ListAll && r.in.Sample == nil && r.meaning != draft.Edges { // the import dialog shows the rows, and offers what else they could be
		others, _ := r.asTable(r.in.Options, r.in.Table)
		for _, d := range others {
			d.Rank, readings = draft.Doubtful, append(readings, d)
		}
	}
	for _, d := range readings {
		if r.unsplit == nil {
			d.Indexed, d.Notes = r.Indexed, slices.Concat(r.Notes, d.Notes)
		}
	}
	if len(readings) == 0 {
		return nil, err
	} else if len(readings) > 1 || readings[0].Rank != draft.Likely {
		return nil, readings
	}
	return readings[0], nil
}

// withoutQuotes blanks out the quotation marks round a whole list or formula, as a program prints it in a string.
func withoutQuotes(source string) string {
	s := strings.TrimSpace(source)
	if len(s) < 4 || s[0] != '"' && s[0] != '\'' || !strings.Contains("{[", s[1:2]) && !strings.Contains(s, "+") || strings.IndexByte(s[1:], s[0]) != len(s)-2 {
		return source
	}
	return strings.ReplaceAll(source, s[:1], " ")
}

// failure carries an error out of the recursion, as in go/parser. It never leaves the package.
type failure struct{ error }

func catch(err *error) {
	switch p := recover().(type) {
	case nil:
	case failure:
		*err = p.error
	default:
		panic(p)
	}
}

func check(err error) {
	if err != nil {
		panic(failure{err})
	}
}

// failf stops the reading, and names the line and the position of the node.
func (t *tree) failf(at node, format string, args ...any) {
	before := t.text[:at.start]
	position := 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
	check(text.Faultf(t.lineAt(at.start), "at position %d, %s", position, fmt.Sprintf(format, args...)))
}

// fail stops at a value, which the format quotes.
func (t *tree) fail(v value, format string) { t.failf(node{start: v.at}, format, text.Quote(v.text)) }

// reject stops at a value, with a sentence that starts with it.
func (t *tree) reject(v value, predicate string, args ...any) {
	t.failf(node{start: v.at}, "%s %s", text.Quote(v.text), fmt.Sprintf(predicate, args...))
}

const (
	notEvaluated = "would have to be worked out: list the edges themselves"
	outside      = "stands among the edges but outside their brackets"
	notFound     = "found no list of edges in %s"
)

func (t *tree) quote(p ...node) string { return text.Quote(t.source(p...)) }

// lineAt counts from the place that it was last asked about, which is nearly always close by.
func (t *tree) lineAt(at int32) int {
	t.breaks += strings.Count(t.text[min(t.counted, at):at], "\n") - strings.Count(t.text[at:max(t.counted, at)], "\n")
	t.counted = at
	return t.breaks + 1
}
