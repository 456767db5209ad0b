package export

import (
	"context"
	"encoding/csv"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/lagrangian-lab/lagrangian/hypergraph"
	"github.com/lagrangian-lab/lagrangian/internal/lab"
	"github.com/lagrangian-lab/lagrangian/internal/latex"
	"github.com/lagrangian-lab/lagrangian/internal/testkit"
	"github.com/lagrangian-lab/lagrangian/solver/certify"
)

// solved is a tetrahedron on the first four labels, and an isolated vertex for each further one.
func solved(t *testing.T, labels ...string) *lab.Outcome {
	t.Helper()
	edges := []int32{0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3}
	if len(labels) < 4 {
		edges = nil
	}
	g, err := hypergraph.New(len(labels), 3, edges, labels)
	if err != nil {
		t.Fatal(err)
	}
	o, err := lab.Solve(context.Background(), &lab.Problem{Name: "my_file\n.csv", Graph: g, Notes: []string{"one\n\\two"}},
		lab.Options{Starts: 3, Seed: 1, Search: time.Minute}, lab.Watcher{})
	if err != nil {
		t.Fatal(err)
	}
	return o
}

func written(t *testing.T, write func(io.Writer, *lab.Outcome) error, o *lab.Outcome) string {
	t.Helper()
	var text strings.Builder
	if err := write(&text, o); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func records(t *testing.T, text string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\ufeff"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func mustHold(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("missing %q in\n%s", part, text)
		}
	}
}

func TestWeightsCSV(t *testing.T) {
	got := written(t, WeightsCSV, solved(t, "a", "b", "c", "d", "e"))
	const quarter = ",0.25,0.1875,3,\"\t1/4\"\n"
	want := "vertex,weight,gradient,degree,exact\n" +
		"a" + quarter + "b" + quarter + "c" + quarter + "d" + quarter + "e,0,0,0,\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestLogCSVHoldsEveryIterate(t *testing.T) {
	o := solved(t, "a", "b", "c", "d")
	rows := records(t, written(t, LogCSV, o))[1:]
	for _, run := range o.Starts.Runs {
		for i, it := range run.Trace {
			row := rows[0]
			value, _ := strconv.ParseFloat(row[2], 64)
			if row[0] != strconv.Itoa(run.Index+1) || row[1] != strconv.Itoa(i) || value != it.Value || (row[8] == "converged") != (i == run.Iterations) {
				t.Fatalf("start %d, iterate %d: %v", run.Index+1, i, row)
			}
			rows = rows[1:]
		}
	}
	if len(rows) > 0 {
		t.Errorf("%d rows too many", len(rows))
	}
}

func TestLabelsStayTextInLaTeX(t *testing.T) {
	text := written(t, LaTeX, solved(t, `\input{x}`, "$&#%_^~", "<a|b>\"'`--", "x\n\ny"))
	mustHold(t, text, `\lambda(G) = \frac{1}{16} \approx 0.0625`, "exact argument", `\texttt{my\_file\textbackslash{}n.csv}`, `% one\n\two`,
		`$1/4$ & \raggedright \texttt{\textbackslash{}input\{x\}}, \texttt{\$\&\#\%\_\textasciicircum{}\textasciitilde{}}, `+
			`\texttt{\textless{}a\textbar{}b\textgreater{}\symbol{34}\textquotesingle{}\textasciigrave{}-{}-{}}, `+
			`\texttt{x\textbackslash{}n\textbackslash{}ny} \tabularnewline`)
	if strings.Contains(text, "labelchar") {
		t.Errorf("a macro that nothing uses in\n%s", text)
	}
}

func TestLaTeXCompiles(t *testing.T) {
	text := written(t, LaTeX, solved(t, "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~", "Erdős Wałęsa Þórð", "Nguyễn Москва 甲 λ 😀", strings.Repeat("long", 40)))
	mustHold(t, text, latex.Definitions(latex.Escape("é")), `Erd\labelchar{ő}{0151}s`, `long\allowbreak{}long`)
	mustCompile(t, text)
}

func mustCompile(t *testing.T, text string) {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "result.tex"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "pdflatex", "-draftmode", "-interaction=nonstopmode",
		`\documentclass{article}\begin{document}\input{result}\input{result}\end{document}`)
	command.Dir = dir
	if log, err := command.CombinedOutput(); err != nil || strings.Contains(string(log), "Overfull") {
		t.Errorf("%v:\n%s", err, log)
	}
}

func TestOnlyAnExactProofClaimsEquality(t *testing.T) {
	o := solved(t, "a", "b", "c", "d")
	o.Answer.Proof = certify.ToTolerance
	mustHold(t, written(t, LaTeX, o), `\lambda(G) \approx \frac{1}{16}`, "10^{-9}")
	mustHold(t, written(t, Text, o), "λ ≈ 1/16", "1e-9")
	o.Answer = certify.Result{Point: o.Answer.Point, Lambda: 2.0 / 3e5, Lower: 2.0 / 3e5, Upper: 1.0 / 3}
	mustHold(t, written(t, LaTeX, o), `6.66666666666 \times 10^{-6} \le \lambda(G) \le 0.333333333334`, "not proved")
	mustHold(t, written(t, Text, o), "at least 6.66666666666e-06 and at most 0.333333333334", "not proved")
}

func TestOutwardRoundingKeepsBoundsTrue(t *testing.T) {
	for _, x := range []float64{0, 0.1, math.Nextafter(0.1, 0), math.Nextafter(0.1, 1), 1.0 / 27, 2.0 / 3, 1e-200 / 7, -2.0 / 3, -1e30 / 7} {
		below, _ := strconv.ParseFloat(roundOutward(x, -1), 64)
		above, _ := strconv.ParseFloat(roundOutward(x, 1), 64)
		if below > x || above < x || above-below > 2e-11*math.Abs(x) {
			t.Errorf("%v is shown as between %v and %v", x, below, above)
		}
	}
}

func TestSurdsInLaTeX(t *testing.T) {
	if got, want := latexExact("(5-2*sqrt(13))/6"), `(5-2\sqrt{13})/6`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTextLeavesTheTerminalAlone(t *testing.T) {
	text := written(t, Text, solved(t, "\x1b[2J", "\u009b0m", "a\u202eb", "x, y\r"))
	mustHold(t, text, `1/4 on \x1b[2J, \u009b0m, a\u202eb, "x, y\r"`, `my_file\n.csv`)
	if strings.ContainsAny(text, "\x1b\u009b\u202e\r") {
		t.Errorf("control characters in %q", text)
	}
}

func TestNoEdges(t *testing.T) {
	mustHold(t, written(t, LaTeX, solved(t)), `\lambda(G) = 0.`)
	mustHold(t, written(t, Text, solved(t)), "λ = 0 ", "no edges")
	if rows := records(t, written(t, WeightsCSV, solved(t, "a"))); len(rows) != 2 {
		t.Errorf("got %v, want a header and one vertex", rows)
	}
}

func solvedPolynomial(t *testing.T, kind hypergraph.Kind, edges string, goal lab.Goal) *lab.Outcome {
	t.Helper()
	problem := &lab.Problem{Graph: testkit.Must(testkit.Problem(kind, edges))}
	if err := problem.SetGoal(goal); err != nil {
		t.Fatal(err)
	}
	o, err := lab.Solve(t.Context(), problem, lab.Options{Starts: 3, Seed: 1, Search: time.Minute}, lab.Watcher{})
	if err != nil {
		t.Fatal(err)
	}
	return o
}

func TestAnIteratedPatternIsStated(t *testing.T) {
	o := solvedPolynomial(t, hypergraph.Pattern, "112", lab.Goal{Recurse: "2"})
	mustHold(t, written(t, Text, o), "w = 1/2*x1^2*x2", "repeated inside part 2", "w/(1 - x2^3)", "2*sqrt(3)-3 ≈ 0.464101615138")
	latex := written(t, LaTeX, o)
	mustHold(t, latex, `$w = \frac{1}{2} x_{1}^{2} x_{2}$`, `The largest value of $w/(1 - x_{2}^{3})$`, `The density is $3!\,\lambda(G)`)
	mustCompile(t, latex)
}

func TestAMinimumIsBoundedFromBelow(t *testing.T) {
	o := solvedPolynomial(t, hypergraph.Polynomial, "-4:12 11 22", lab.Goal{Minimize: true})
	mustHold(t, written(t, Text, o), "smallest value of w", "-1/2 ≈ -0.5", "Minima")
	mustHold(t, written(t, WeightsCSV, o), "1,0.5,-1,2,\"\t1/2\"\n")
	o.Answer.Proof, o.Answer.Lower = certify.Unproved, -2e20/3
	mustHold(t, written(t, Text, o), "at least -6.66666666667e+19 and at most -1/2 ≈ -0.5", "2!·λ ≤ -1")
	mustHold(t, written(t, LaTeX, o), `-6.66666666667 \times 10^{19} \le \lambda(G) \le `, "upper bound is the best value found", "to be the minimum")
}
